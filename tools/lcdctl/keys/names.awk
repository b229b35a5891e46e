# SPDX-License-Identifier: GPL-2.0
# Turns the compiler's list of the macros of <linux/input.h> into the rows of a table of key names.
$2 ~ /^(KEY|BTN)_/ && $2 !~ /^KEY_(MAX|RESERVED)$/ && $3 ~ /^[0-9]/ {
	name = tolower($2)
	sub(/^key_/, "", name)
	printf "{ %s, \"%s\" },\n", $2, name
}
