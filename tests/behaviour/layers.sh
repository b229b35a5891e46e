#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Pop-ups, pages and blinking. tests/unit/layers-test.c has their cursors, glyphs and timers.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

TITLE='A forty-character line scrolls along now'

with_display()
{
	attach "${1:-rw1063}"
	store refresh_ms 0
	put /dev/lcd0 '\fbeneath'
}

# page TEXT [FLAG...]: a program that writes once, and goes on running.
page()
{
	# shellcheck disable=SC2016 # for the other shell
	lcdctl page "${@:2}" -- sh -c 'echo "$0"; exec sleep 100' "$1" &
	settle 0.1
}

end_programs()
{
	# shellcheck disable=SC2046 # they are several
	kill -KILL $(jobs -p)
	wait 2>/dev/null
	settle 0.1
}

test_random_sequences_follow_the_rules()
{
	with_display
	lcdtest layers "${SEED:-1}" "${ROUNDS:-1500}"
}

test_a_popup_covers_a_program_that_repaints_and_gives_its_text_back()
{
	with_display
	for second in {1..9}; do
		printf '\f12:00:0%s' "$second" >/dev/lcd
		sleep 1
	done &
	settle 0.5
	lcdctl print --for 2 'Volume 45'
	shows 'Volume 45'
	emu d zero
	settle 1.9
	reads 'Volume 45'
	holds 'bytes == 0'
	settle 0.2
	shows '12:00:03'
	end_programs
}

test_printf_is_enough_and_the_newest_is_on_top()
{
	with_display
	printf '\033[>3000Ulong' >/dev/lcd0
	put /dev/lcd0 '\e[>1;3;1;3w\e[>1000Ushort'
	shows 'losho'
	settle 1
	shows long
	settle 2
	shows beneath
	put /dev/lcd0 '\e[?1049h!'
	shows 'beneath!'
	put /dev/ttyLCD0 '\e[>1000U?'
	same "$(<$SYS/layers)" ''
}

test_one_file_goes_into_a_popup_and_back()
{
	with_display
	exec {node}>/dev/lcd0
	printf '\033[2Hmine\033[>Uabove' >&$node
	settle 10
	shows above
	printf '\033[>J again' >&$node
	settle
	shows 'beneath|mine again'
}

test_the_flags_of_a_popup()
{
	with_display
	lcdctl print --for 0.5 -x 2 -w 3 -H 1 -a right x
	shows 'be  xth'
	lcdctl print --for 0.5 --clear -y 1 all
	shows '|all'
	lcdctl print --for 0.5 ''
	shows ''
	settle 0.6
	lcdctl window -x 4 -H 1 -w 2 -- lcdctl print --for 1 in
	shows beneinh
	settle 1
	lcdctl print --for 1 -H 1 Volume
	lcdctl bar --for 1 -y 1 10
	lcdctl big --for 1 -y 2 -x 1 .
	reads 'Volume|██|| ▂'
	exits 2 'put -- before' page sh -c true
	exits 2 "from 0.001 to 86400, not '0'" print --for 0 x
	exits 2 "not 'nan'" print --for nan x
	exits 2 'height needs --for' print -H 1 x
	exits 2 'height 4 is too much' print --for 1 -y 1 -H 4 x
	exits 2 'from 0.1' page --turn 0.01 -- true
}

test_a_marquee_scrolls_on_beneath_and_within()
{
	with_display
	lcdctl print --marquee "$TITLE"
	lcdctl print --for 3 --marquee "${TITLE^^}"
	settle 1.6
	shows 'ORTY-CHARACTER LINE'
	settle 1.5
	shows "${TITLE:8:20}"
}

test_a_popup_and_its_end_send_only_what_differs()
{
	with_display
	put /dev/lcd0 '\fVolume 44\nand more'
	emu d zero
	put /dev/lcd0 '\e[>1000UVolume 45\nand more'
	holds 'bytes == 5'
	settle 1
	holds 'bytes == 10'
}

test_a_page_appears_whole_and_goes_with_its_program()
{
	with_display
	lcdctl page -- sh -c 'sleep 0.3; echo page; sleep 100 & sleep 0.3; exit 7' &
	watch_first_row 100
	same "$seen" 'beneath|page|beneath|'
	wait $! || same $? 7
	pkill -x sleep

	page killed
	shows killed
	end_programs
	shows beneath
	same "$(<$SYS/layers)" ''
	exits 127 missing page -- missing
}

test_pages_take_turns()
{
	with_display
	page one
	page two --turn 1
	settle 4.7
	shows one
	settle 0.2
	shows two
	settle 1
	shows one
	settle 5
	shows two
	end_programs
}

test_pages_side_by_side_show_together_each_with_its_glyph()
{
	with_display
	for column in 0 1; do
		echo "1$column" >"glyph$column"
		lcdctl page -x $column -w 1 -H 1 -- \
			sh -c "lcdctl glyph 0 glyph$column; printf '\\0'; exec sleep 100" &
	done
	settle
	reads $'\ue000\ue000neath'
	has_dots 0 1000000000000000
	has_dots 1 1800000000000000
	end_programs
}

test_a_stale_page_hides_until_its_program_writes_again()
{
	with_display
	lcdctl page --stale 2 -- sh -c 'while :; do printf "\fsame"; sleep 1; done' &
	settle 10.5
	shows same
	kill -STOP $!
	settle 1.6
	shows beneath
	exits 0 'a page of sh .*hidden until it is written' list
	kill -CONT $!
	settle
	shows same
	end_programs
}

test_what_a_page_runs_draws_there()
{
	with_display
	export PYTHONPATH=$GUEST/tools/python
	lcdctl page -x 2 -- sh -c 'python3 -c "import auxlcd; auxlcd.CharLCD().write_string(\"py\")"
		lcdctl print -y 1 ctl >/dev/null; lcdctl -d lcd0 print -y 2 named
		lcdctl window -y 3 -x 1 -- echo window; exec sleep 100' &
	settle 2
	shows 'bepy|  ctl|  named|   window'
	end_programs
	shows beneath
}

test_list_and_doctor_tell_whose_it_is_and_one_command_removes_all()
{
	with_display
	page one
	first=$!
	page two
	lcdctl print --for 60 -y 3 alert
	exits 0 "lcd0.*
  a pop-up of lcdctl .* on 20x1 cells from column 0, row 3: shown
  a page of sh .pid $first. on the whole display: shown
  a page of sh .pid $!. on the whole display: waiting for its turn" list
	exits 0 'covers the pattern' test
	put /dev/lcd0 '\fbeneath'
	exits 0 "note: lcd0 has a page of sh .pid $first.*fix: .*clear --layers" doctor
	exec {node}>/dev/lcd0
	printf '\033[>Pmine' >&$node
	lcdctl clear --layers
	shows beneath
	refused printf late >&$node
	AUXLCD_WINDOW='lcd0 0 0 20 4' AUXLCD_PAGE=7 exits 1 'page of lcd0 .* has gone' print late
	settle 11
	shows beneath
	never_says 'a page' list
	end_programs
}

test_past_the_limit_there_is_an_error_and_no_text_is_misplaced()
{
	local count

	with_display
	for ((count = 0; count < 64; count++)); do
		exec {node}>/dev/lcd0
		printf '\033[>;;%sP' $((count + 1)) >&$node
	done
	exits 1 'too many layers.*clear --layers' print --for 1 x
	exits 1 'too many layers' page -- echo x
	exec {refused}>/dev/lcd0
	[[ $(printf '\033[>1000U' 2>&1 >&$refused) == *'No space'* ]]
	refused printf 'second line' >&$refused
	same "$(wc -l <$SYS/layers)" 64
	exec {node}>&-
	[[ $(printf '\033[>;;1P' 2>&1 >&$refused) == *'File exists'* ]]
	shows beneath
	lcdctl print --for 1 fits
	shows fits
}

test_a_volume_knob_never_reaches_the_limit()
{
	local turn

	with_display
	for ((turn = 0; turn < 400; turn++)); do
		printf '\033[>1;1;1;%sw\033[>5000U%s' $((20 - turn % 20)) $turn >/dev/lcd0
		settle 0.01
	done
	(($(wc -l <$SYS/layers) <= 20))
	settle 5
	shows beneath
}

test_a_popup_lights_the_light_and_turning_pages_do_not()
{
	with_display hd44780-pcf8574
	page one --turn 1
	page two --turn 1
	store backlight_timeout_s 3
	settle 3.1
	holds '!backlight'
	put /dev/lcd0 covered
	settle 3
	holds '!backlight'
	lcdctl print --for 2 one
	holds backlight
	settle 3.1
	holds '!backlight'
	end_programs
	holds '!backlight'
}

test_text_blinks_once_a_second()
{
	local node

	with_display
	for node in /dev/lcd0 /dev/ttyLCD0; do
		put /dev/lcd0 '\f'
		put $node 'Set \e[5m21\e[0m C \e[38;5;5mx'
		watch_first_row 190
		same "$seen" 'Set 21 C x|Set    C x|Set 21 C x|Set    C x|Set 21 C x|'
	done
	put /dev/lcd0 '\f'
	lcdctl print --blink on
	put /dev/lcd0 ' still'
	watch_first_row 50
	same "$seen" 'on still|   still|'
}

test_nothing_is_sent_while_the_display_is_off()
{
	with_display
	lcdctl print -y 3 --marquee --blink "$TITLE"
	page one -H 1 --turn 1
	page two -H 1 --turn 1
	put /dev/lcd0 '\e[Ld'
	emu d zero
	settle 5
	holds 'bytes == 0'
	put /dev/lcd0 '\e[LD'
	settle 1
	holds 'bytes > 50'
	end_programs
}

test_a_dark_oled_is_left_alone()
{
	with_display us2066
	lcdctl print --marquee "$TITLE"
	put /dev/lcd0 '\e[L-'
	emu d zero
	settle 5
	holds 'bytes == 0'
}

test_long_times_end_within_a_second()
{
	with_display hd44780-pcf8574
	lcdctl print --for 700 long
	store backlight_timeout_s 600
	# The test's own sleep is punctual, unlike a long timer of the kernel.
	sleep 599.5
	holds backlight
	sleep 1
	holds '!backlight'
	sleep 99
	shows long
	sleep 1
	shows beneath
}

test_a_layer_outlives_its_display()
{
	with_display
	exec {node}>/dev/lcd0
	printf '\033[>1F\033[>P\033[?7777h%s\f' "$TITLE" >&$node
	lcdctl print --for 60 --marquee "$TITLE"
	detach_all
	refused printf late >&$node
	exec {node}>&-
	with_display
	shows beneath
}

run_tests
