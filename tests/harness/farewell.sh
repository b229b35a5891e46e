#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The core's last words. The kernel ends with them, so the host reads the result.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

attach "$CHIP"
if [[ -n $FAREWELL ]]; then
	store farewell "$FAREWELL"
	printf '\033[L+' >/dev/lcd
	echo mine >/dev/lcd0
	[[ $FAREWELL == dark ]] || lcdctl backlight off
fi
emu last-words
echo "# finished"
lcdtest halt "$HOW"
