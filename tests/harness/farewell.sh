#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The farewell. The kernel ends with it, so the host reads the result.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

modprobe auxlcd "use_charlcd=$USE_CHARLCD"
attach "$CHIP"
# shellcheck disable=SC2034 # for settle
mkfifo never && exec {never}<>never
if [[ -n $FAREWELL ]]; then
	store farewell "$FAREWELL"
	printf '\033[L+' >/dev/lcd
	echo mine >/dev/lcd0
	[[ $FAREWELL == dark ]] || lcdctl backlight off
fi
# Nobody has opened /dev/lcd then, so the core has not made its first clear yet.
[[ -n $FAREWELL ]] || printf '\fa text that fills\nboth of the rows' >/dev/lcd0
lcdctl print --for 60 'a pop-up'
[[ -z $TRIGGER ]] || echo "$TRIGGER" >/sys/class/leds/lcd0::backlight/trigger
# From here on the controller is silent, but the chip that makes its light is not.
[[ $CHIP != waveshare* ]] || { emu d nak 1000000 && put /dev/lcd0 unheard; }
emu last-words
echo "# finished"
lcdtest halt "$HOW"
