#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The core's last words. The kernel ends with them, so the host reads the result.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

attach "$CHIP"
emu last-words
echo "# finished"
sync
lcdtest halt "$HOW"
