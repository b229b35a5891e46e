# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# lcdctl's commands that draw, on a simulated display. tests/behaviour/lcdctl.sh has a real one.

# shellcheck source=tests/harness/simulated.sh
. "$top/tests/harness/simulated.sh"

each_command_has_its_own_help()
{
	local command

	while read -r command _; do
		exits 0 "^Usage: lcdctl $command" "$command" --help
	done < <(lcdctl --help | grep '^  ')
	exits 0 '^Usage: lcdctl bar .OPTION.* PERCENT.*  -w, --width N ' bar --help
	refused grep -q -e --wrap <(lcdctl bar --help)
}

print_lays_text_out()
{
	lcdctl print --clear -x 3 -y 1 two words
	lcdctl print -a right $'u\u0308\u200b!'
	lcdctl print -y 2 -a center mid
	lcdctl print -y 1 -w 4 --align right 7
	shows '                  ü!|   7wo words|        mid'
	echo 'The quick brown fox jumps over the supercalifragilistically lazy' | lcdctl print -cW
	shows 'The quick brown fox|jumps over the|supercalifragilistic|ally lazy'
	lcdctl print -c -5°C -x 1 -.5
	shows ' -5°C -.5'
	lcdctl print -c -a right $'👍🏽x\u0e31'
	reads '                 👍xั'
	exits 0 'cut to fit' print -c 123456789012345678901
	exits 0 'cut to fit' print -c -y 3 $'a\nb'
	exits 2 'outside lcd0' print -x 20 a
	exits 2 'too much' print -x 10 -w 11 a
	exits 1 'missing: No such file' print -f missing
}

text_stays_text()
{
	store encoding raw
	lcdctl print -c $'ä\e[2J\f\a.'
	reads 'ä^[[2J^L^G.'
	lcdctl print --escapes $'ä\e[2Jb'
	reads b
}

files_as_users_save_them()
{
	local encoding ends mark

	for encoding in UTF-8 UTF-16LE UTF-16BE CP1252; do
		for ends in '\n' '\r\n' '\r'; do
			for mark in '' '\ufeff'; do
				[[ $encoding$mark != CP1252?* ]] || continue
				printf '%b' "${mark}Grüße €5$ends$ends" '“23°”' "$ends" |
					iconv -f UTF-8 -t $encoding >file
				lcdctl print --clear --file file
				reads 'Grüße €5||"23°"'
			done
		done
	done
	printf '\xff\xfea' >file
	exits 1 'not valid UTF-16' print -f file
}

completion()
{
	local COMP_WORDS COMP_CWORD COMPREPLY case

	# shellcheck source=tools/lcdctl/lcdctl.bash
	. "$GUEST/tools/lcdctl/lcdctl.bash"
	for case in 'doc:doctor' 'print --al:--align' '-d l:lcd0' 'backlight of:off' \
		'setup --dry:--dry-run' 'setup --chip us:us2066'; do
		read -ra COMP_WORDS <<<"lcdctl ${case%:*}"
		COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
		_lcdctl
		same "${COMPREPLY[*]}" "${case#*:}"
	done
}

big_digits_can_be_tall_and_aligned()
{
	printf 'old text here and%s' ' there' >/dev/lcd0
	lcdctl big --height 4 --align right -- -1.7
	shows '             ▀█  ▀▀█|          ▄▄  █    █|              █    █|             ▄█▄▄  █'
}

bar_and_big_refuse_what_they_cannot_draw()
{
	exits 2 'needs 23 columns' big 123456
	exits 2 'digits' big abc
	exits 2 '2 or 4' big -H 3 1
	exits 2 'and 4 rows' big -H 4 -y 1 1
	exits 2 'percentage' bar 101
}

simulated '--chip rw1063 --size 20x4' each_command_has_its_own_help print_lays_text_out text_stays_text \
	files_as_users_save_them completion big_digits_can_be_tall_and_aligned \
	bar_and_big_refuse_what_they_cannot_draw
