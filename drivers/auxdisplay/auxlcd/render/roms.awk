# SPDX-License-Identifier: GPL-2.0
# Turns roms.txt into a table for each ROM, and the list of them all.

function add_entry(text, code, is_second)
{
	if (text != "--")
		add_row(text == "SP" ? 32 : code_point(text), code ", " is_second)
}

function end_rom()
{
	if (row_count)
		list = list sprintf("\t{ \"%s\", rom_%s, %d },\n", name, name, row_count)
	print_table("struct auxlcd_rom_entry rom_" name)
}

# The line of column numbers begins with a space.
/^(#| |$)/ { next }

/^\[[a-z0-9]+\]$/ {
	end_rom()
	name = substr($0, 2, length($0) - 2)
	next
}

$1 ~ /^[1-9A-F]x$/ && NF == 17 {
	for (i = 0; i < 16; i++)
		add_entry($(i + 2), hex(substr($1, 1, 1)) * 16 + i, "false")
	next
}

$1 ~ /^[1-9A-F][0-9A-F]$/ && NF == 2 {
	add_entry($2, hex($1), "true")
	next
}

{ fail("this is neither a row of sixteen nor a code with its second meaning") }

END {
	end_rom()
	printf "const struct auxlcd_rom auxlcd_roms[] = {\n%s\t{ }\n};\n", list
}
