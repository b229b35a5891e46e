# SPDX-License-Identifier: GPL-2.0
# Turns font.txt into an array of struct glyph for each of its sections.

function row_value(dots,    i, value)
{
	if (dots !~ /^[.#][.#][.#][.#][.#]$/)
		fail("\"" dots "\" is not five of # and .")
	for (i = 1; i <= 5; i++)
		value = value * 2 + (substr(dots, i, 1) == "#")
	return value
}

function add_glyph(heading, rows,    words, stand_in, readable)
{
	stand_in = split(heading, words, " ") > 1 ? words[2] : "(?)"
	readable = length(stand_in) == 1 ? "true" : "false"
	if (stand_in ~ /^\(.\)$/)
		stand_in = substr(stand_in, 2, 1)
	add_row(code_point(words[1]), sprintf("%d, %s, {%s }", code_point(stand_in), readable, rows))
}

BEGIN { FS = "\t" }

rows_left {
	if (NF != columns)
		fail("this sheet needs eight rows of " columns " glyphs")
	for (i = 1; i <= NF; i++)
		dots[i] = dots[i] " " row_value($i) ","
	if (!--rows_left)
		for (i = 1; i <= NF; i++)
			add_glyph(headings[i], dots[i])
	next
}

/^(# |#$|$)/ { next }

/^\[[a-z_]+\]$/ {
	print_table("struct glyph " section)
	section = substr($0, 2, length($0) - 2)
	next
}

{
	columns = split($0, headings)
	split("", dots)
	rows_left = 8
}

END {
	if (!failed && rows_left)
		fail("the last sheet is cut short")
	print_table("struct glyph " section)
}
