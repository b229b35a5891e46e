#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Lines that are longer than a row.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

TITLE='A forty-character line scrolls along now'

# in_view TEXT: the first row is a part of it, and not its start.
in_view()
{
	local row

	IFS= read -r row <$EMU/d/glass
	[[ ${1:1}"   $1" == *"$row"* && $1 != "$row"* ]] || fail "'$row' is not well into '$1'"
}

test_cut_or_wrapped()
{
	local node

	same "$(<$SYS/long_lines) $(<$SYS/marquee_ms)" 'cut 300'
	put /dev/lcd "\\f$TITLE"
	settle 3
	shows "${TITLE:0:20}"
	store long_lines wrap
	for node in /dev/lcd /dev/lcd0; do
		put /dev/lcd0 '\e[?7l\ec'
		put $node "$TITLE"
		shows "${TITLE:0:20}|${TITLE:20}"
	done
	refused store long_lines fold
	refused store marquee_ms 0
	same "$(<$SYS/long_lines)" wrap
}

test_a_row_scrolls_on_every_node()
{
	local node

	store long_lines marquee
	for node in /dev/lcd /dev/lcd0 /dev/ttyLCD0; do
		put /dev/lcd0 '\ec'
		settle 1
		printf '%s\nstill\n' "$TITLE" >$node
		settle 0.7
		shows "${TITLE:0:20}|still"
		settle 0.65
		shows "${TITLE:2:20}|still"
		reads "${TITLE:2:20}|still"
	done
}

test_a_step_costs_its_row_and_a_short_line_nothing()
{
	store refresh_ms 0
	store long_lines marquee
	store marquee_ms 1000
	put /dev/lcd "\\f$TITLE\\n1\\n2\\n3"
	settle 3
	emu d zero
	settle 10
	holds 'messages == 10 && bytes <= 10 * (20 + 4)'
	put /dev/lcd '\e[Hshort'
	emu d zero
	settle 30
	shows "short${TITLE:5:15}|1|2|3"
	holds 'bytes == 0'
}

test_repainting_does_not_restart_it()
{
	local node second

	store long_lines marquee
	for node in /dev/lcd /dev/lcd0; do
		for second in {5..10}; do
			printf '\f0:%d %s\n%d' "$second" "$TITLE" "$second" >$node
			settle 1
		done
		shows "${TITLE:12:20}|10"
		put $node "\\fNew: $TITLE"
		shows "New: ${TITLE:0:15}"
		put $node '\fshort'
	done
}

test_glyph_slots_follow_the_view()
{
	store long_lines marquee
	store marquee_ms 1000
	put /dev/lcd0 '\fąćęłńśźż and far from those, БДЖЗИЛЯЮ and no more of those'
	settle 31.5
	reads 'БДЖЗИЛЯЮ and no more'
	[[ $(<$EMU/d/codes) =~ ^(0[0-7]\ ){8}20 ]] || fail "$(<$EMU/d/codes)"
}

test_cutting_again_stops_it()
{
	store long_lines marquee
	put /dev/lcd0 "\\f$TITLE"
	settle 2
	in_view "$TITLE"
	store long_lines cut
	settle
	shows "${TITLE:0:20}"
}

test_a_field_from_lcdctl()
{
	put /dev/lcd0 '\f<            > clock\n'
	lcdctl print --marquee -x 1 -w 12 "$TITLE"
	settle 1.35
	shows "<${TITLE:2:12}> clock"
	put /dev/lcd0 'next\e[1;16H12:00'
	settle 0.1
	shows "<${TITLE:3:12}> 12:00|next"
	lcdctl print --marquee -x 1 -w 12 -a right short
	settle 3
	shows '<       short> 12:00|next'
	lcdctl print -cm "$TITLE"
	settle 2
	in_view "$TITLE"
	lcdctl print -w 20 plain
	settle 2
	shows plain
	[[ $(lcdctl print -m "$(printf '%0257d' 0)" 2>&1) == *'cut to 256'* ]]
}

run_tests rw1063
