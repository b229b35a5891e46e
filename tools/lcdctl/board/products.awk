# SPDX-License-Identifier: GPL-2.0
# Prints a row of "struct product" for each overlay's source, the commonest product first.
#
# The controller, address and size come from the overlay's nodes. What only lcdctl needs stands in
# its first comment, as lines of "Key: value". A file that it includes gives the keys that it lacks.
#
#   Sold as                  the module, in the words of a shop
#   Rank                     its place among the products; the commonest has the lowest
#   Port                     I2C, SPI or parallel
#   Usual addresses          those that it leaves the factory with (default: the overlay's)
#   Usual size               as in 16x2 (default: the overlay's)
#   Other ROMs               those that it is also sold with
#   Variant                  settings to try if the usual ones give no text; there may be several
#   Screw                    "yes" if a potentiometer sets its contrast
#   Advice                   what else to try if it shows nothing
#   Replaces stock overlay   the overlay of the kernel's own driver that has the same pins

function between(line, opening, closing) {
	line = substr(line, index(line, opening) + 1)
	return substr(line, 1, index(line, closing) - 1)
}

function read_key(line,    key) {
	key = substr(line, 4, index(line, ":") - 4)
	line = substr(line, index(line, ":") + 2)
	if (!(key in keys))
		keys[key] = line
	else if (key == "Variant")
		keys[key] = keys[key] ";" line
}

function read_source(folder, name,    line, previous) {
	while ((getline line <(folder name)) > 0) {
		if (line ~ /^\/include\//)
			read_source(folder, between(line, "\"", "\""))
		else if (line ~ /^ \* [A-Z][A-Za-z ]*: /)
			read_key(line)
		else if (line ~ /compatible = / && previous ~ /lcd(@[0-9a-f]+)? \{$/)
			keys["compatible"] = between(line, "\"", "\"")
		else if (line ~ /reg = <0x/)
			keys[previous ~ /led-controller/ ? "light" : "address"] = between(line, "<", ">")
		else if (line ~ /display-width-chars = </)
			keys["width"] = between(line, "<", ">")
		else if (line ~ /display-height-chars = </)
			keys["height"] = between(line, "<", ">")
		previous = line
	}
	close(folder name)
}

function text(member, value) {
	return value == "" ? "" : "\t." member " = \"" value "\",\n"
}

function number(member, value) {
	return value == "" ? "" : "\t." member " = " value ",\n"
}

function or_else(key, otherwise) {
	return key in keys ? keys[key] : otherwise
}

function add_row(path,    name, rank) {
	split("", keys)
	name = path
	sub(/.*\//, "", name)
	read_source(substr(path, 1, length(path) - length(name)), name)
	sub(/-overlay\.dts$/, "", name)
	rank = keys["Rank"] + 0
	if (!rank || rank in rows || keys["Sold as"] == "" || keys["compatible"] == "") {
		print path ": it needs \"Sold as\", a \"Rank\" of its own, and a compatible" >"/dev/stderr"
		exit 1
	}
	if (rank > last_rank)
		last_rank = rank
	rows[rank] = text("name", name) text("sold_as", keys["Sold as"]) \
		number("port", "PORT_" toupper(keys["Port"])) text("compatible", keys["compatible"]) \
		number("address", keys["address"]) number("light_address", keys["light"]) \
		text("usual_addresses", or_else("Usual addresses", keys["address"])) \
		text("size", or_else("Usual size", keys["width"] "x" keys["height"])) \
		text("other_roms", keys["Other ROMs"]) text("variants", keys["Variant"]) \
		number("has_screw", keys["Screw"] == "yes" ? "true" : "") \
		text("advice", keys["Advice"]) text("stock_overlay", keys["Replaces stock overlay"])
}

BEGIN {
	for (i = 1; i < ARGC; i++)
		add_row(ARGV[i])
	for (i = 1; i <= last_rank; i++)
		if (i in rows)
			print "{\n" rows[i] "},"
}
