# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# Holds the table and the examples of Documentation/languages.md against the simulator.

# shellcheck source=tests/harness/simulated.sh
. "$top/tests/harness/simulated.sh"

LANGUAGES=$top/Documentation/languages.md

# The chip decides how many letters the driver can draw. The page names these below its table.
chip_with_rom()
{
	case $1 in
	0d) echo st7032 ;;
	c) echo pcf2116 ;;
	r) echo pcf2119 ;;
	us2066*) echo us2066 ;;
	*) echo hd44780-pcf8574 ;;
	esac
}

roms_of_the_table()
{
	sed -n 's/^| Language | Letters |//p' "$LANGUAGES" | tr -d '`|'
}

# table_cell ROM LETTERS
table_cell()
{
	local shown place replaced=0

	shown=$(lcdctl simulate --chip "$(chip_with_rom "$1")" --rom "$1" --size 16x2 --text - -- \
		lcdctl print --wrap "$2") || return
	shown=${shown//$'\n'/}
	for ((place = 0; place < ${#2}; place++)); do
		[[ ${shown:place:1} == "${2:place:1}" ]] || ((++replaced))
	done
	if [[ $shown == *'?'* ]]; then
		echo lost
	else
		echo "${replaced/#0/✓}"
	fi
}

the_table_is_what_the_simulator_shows()
{
	local row language letters rom measured rows=0

	while IFS= read -r row; do
		IFS='|' read -r _ language letters _ <<<"$row"
		measured="|$language|$letters|"
		for rom in $(roms_of_the_table); do
			measured+=" $(table_cell "$rom" "${letters// /}") |"
		done
		same "$measured" "$row"
		((++rows))
	done < <(grep '^|' "$LANGUAGES" | tail -n +3)
	((rows)) || fail 'the page has no table'
}

the_table_has_every_rom()
{
	diff <(sed -n 's/^\[\(.*\)\].*/\1/p' "$top/drivers/auxdisplay/auxlcd/render/roms.txt" | sort) \
		<(roms_of_the_table | xargs -n 1 | sort)
}

# Each block "sh" must print the block "text" that follows it, but for blanks at the ends.
the_examples_print_what_the_page_says()
{
	local line kind='' block='' printed='' examples=0

	while IFS= read -r line; do
		if [[ $line != '```'* ]]; then
			block+=$line$'\n'
			continue
		fi
		case $kind in
		sh) printed=$(bash -ec "$block" </dev/null | sed 's/ *$//') ;;
		text) same "$printed" "${block%$'\n'}" && ((++examples)) ;;
		esac
		kind=${line#'```'} block=
	done <"$LANGUAGES"
	same "$examples" "$(grep -cx '```sh' "$LANGUAGES")"
}

on_the_host the_table_is_what_the_simulator_shows the_table_has_every_rom \
	the_examples_print_what_the_page_says
