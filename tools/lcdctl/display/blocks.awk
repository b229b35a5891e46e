# SPDX-License-Identifier: GPL-2.0
# Turns blocks.txt into the rows of a table in C.
BEGIN { FS = "|" }

!/^#/ {
	printf "{ \"%s\", {", $1
	for (i = 2; i < NF; i++)
		printf " L\"%s\",", $i
	print " } },"
}
