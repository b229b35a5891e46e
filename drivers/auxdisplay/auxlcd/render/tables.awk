# SPDX-License-Identifier: GPL-2.0
# What font.awk and roms.awk share. They run with LC_ALL=C, so that every awk counts bytes.

BEGIN {
	for (i = 1; i < 256; i++)
		byte_value[sprintf("%c", i)] = i
}

function fail(why)
{
	printf "%s:%d: %s\n", FILENAME, FNR, why >"/dev/stderr"
	failed = 1
	exit 1
}

function hex(digits,    i, value)
{
	for (i = 1; i <= length(digits); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return value
}

# Of one character in UTF-8, or of "U+" and its number.
function code_point(text,    i, size, value)
{
	if (text ~ /^U\+[0-9A-F]+$/)
		return hex(substr(text, 3))
	value = byte_value[substr(text, 1, 1)]
	size = value < 128 ? 1 : value < 224 ? 2 : value < 240 ? 3 : 4
	if (length(text) != size)
		fail("\"" text "\" is not one character")
	if (size > 1)
		value %= 2 ^ (7 - size)
	for (i = 2; i <= size; i++)
		value = value * 64 + byte_value[substr(text, i, 1)] % 64
	return value
}

# Keeps the rows of a table in the order of their characters, for bsearch().
function add_row(character, text,    i)
{
	for (i = row_count++; i && row_key[i - 1] >= character; i--) {
		if (row_key[i - 1] == character)
			fail(sprintf("U+%04X is there twice", character))
		row_key[i] = row_key[i - 1]
		row_text[i] = row_text[i - 1]
	}
	row_key[i] = character
	row_text[i] = text
}

function print_table(declaration,    i)
{
	if (!row_count)
		return
	print "static const " declaration "[] = {"
	for (i = 0; i < row_count; i++)
		printf "\t{ 0x%04x, %s },\n", row_key[i], row_text[i]
	print "};"
	row_count = 0
}
