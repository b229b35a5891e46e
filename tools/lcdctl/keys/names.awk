# SPDX-License-Identifier: GPL-2.0
# Turns the compiler's list of the macros of <linux/input.h> into the rows of a table of key names.

# These only mark where a range of keys begins or ends.
$2 ~ /^KEY_(MAX|RESERVED)$/ || $2 ~ /^BTN_(MISC|MOUSE|JOYSTICK|GAMEPAD|DIGI|WHEEL|TRIGGER_HAPPY)$/ { next }

$2 ~ /^(KEY|BTN)_/ && $3 ~ /^[0-9]/ {
	name = tolower($2)
	sub(/^key_/, "", name)
	printf "{ %s, \"%s\" },\n", $2, name
}
