# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Takes an example out of the manual.

# block_with TEXT PAGE: prints the first fenced block of that page which has the text.
block_with()
{
	awk -v wanted="$1" '/^```/ { if (inside && index(block, wanted)) { found = 1; exit } inside = !inside; block = ""; next }
		{ block = block $0 "\n" }
		END { printf "%s", found ? block : ""; exit !found }' "$GUEST/Documentation/$2"
}
