# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154,SC2016 # tests/run sets the folders; many texts are for other shells
# lcdctl menu, adjust and key in the simulator, and the examples of Documentation/keys.md.

# shellcheck source=tests/harness/simulated.sh
. "$top/tests/harness/simulated.sh"
# shellcheck source=tests/harness/blocks.sh
. "$top/tests/harness/blocks.sh"

the_choice_is_printed_and_the_old_screen_returns()
{
	echo beneath >/dev/lcd
	lcdctl menu --title Style --selected Rock Jazz Rock Off >choice &
	comes_to_show 'Style|>Rock'
	press down down
	comes_to_show 'Style|>Jazz'
	press enter
	wait $!
	same "$(<choice)" Jazz
	shows beneath
	press up right esc left
	same "$(lcdctl menu --index a b c)" 2
	exits 4 '^$' menu a
	exits 4 '^$' menu a
	exits 5 '^$' menu --timeout 0.05 a
	exits 5 '^$' key --timeout 0.05
	press playpause
	same "$(lcdctl key)" playpause
	shows beneath
	exits 1 'pop-up .* has gone' menu Unseen &
	comes_to_show '>Unseen'
	exits 1 'another program has taken the keys' key
	lcdctl clear --layers
	press enter
	wait $!
}

# The driver would take these for one line with a running time in it.
a_long_item_starts_anew_after_one_that_is_alike()
{
	store marquee_ms 100
	lcdctl menu -H 1 {1,2}' The Art of the Fugue, and a good deal more of it' &
	comes_to_match '^>[^1]*good'
	store marquee_ms 10000
	press down
	comes_to_show '>2 The Art of th'
	kill $!
}

a_menu_keeps_to_its_rectangle()
{
	printf 'one\ntwo' >/dev/lcd
	lcdctl window -y 1 -- sh -c 'echo Mode; lcdctl menu -x 5 -w 5 --title Unseen Automatic Off >choice' &
	comes_to_show 'one|Mode >Auto'
	press turn-right
	comes_to_show 'one|Mode >Off'
	press ok
	wait $!
	same "$(<choice)" Off
}

items_stay_text()
{
	printf '\033[2Ja\tb\r\nGr\374\337e\n\201\0z\n\n-n' >items
	lcdctl menu <items >choice &
	comes_to_show '>^[[2Ja b| Grüße'
	press down enter down down enter up enter
	wait $!
	cmp choice <(printf 'Gr\374\337e\n')
	cmp <(lcdctl menu <items) <(printf '\201\0z\n')
	same "$(lcdctl menu <items)" -n
	press enter
	cmp <(printf 'ab\0c' | lcdctl menu) <(printf 'ab\0c\n')
}

lists_as_users_save_them()
{
	local encoding

	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		printf '\xef\xbb\xbfGrüße\r\nzwei\r\n' | iconv -f UTF-8 -t $encoding >items
		press enter up enter
		same "$(lcdctl menu <items) $(lcdctl menu <items)" 'Grüße zwei'
	done
	press up enter up enter
	same "$(printf 'old\rMac\r' | lcdctl menu)" Mac
	same "$(seq -f '%0200g' 10000 | lcdctl menu --index)" 9999
}

a_number_stays_within_its_limits()
{
	press up up up down left enter
	same "$(lcdctl adjust --min -1 --max 0.15 --value 0 --step 0.1 | xargs)" '0.10 0.15 0.05 -0.05'
	press turn-right turn-right esc up enter
	exits 4 $'^1\n2\n0$' adjust
	same "$(lcdctl adjust --final --value 7)" 8
	lcdctl adjust --value 21.5 --max 43 --unit °C Wanted temperature &
	comes_to_show 'Wanted te 21.5°C|████████'
	kill $!
	comes_to_show ''
}

bad_input()
{
	exits 2 'needs items' menu </dev/null
	exits 2 'two columns' menu -w 1 a
	exits 2 "min takes a number.*'1e3'" adjust --min 1e3
	exits 2 'less than --max' adjust --min 5 --max 5
	exits 2 'do not fit' adjust -w 2
	exits 2 'more than 0' adjust --step 0
	exits 2 'not from 0 to 100' adjust --value 101
	exits 2 '/dev/null has no keys' key --input /dev/null
	exits 1 'missing: No such file' key --input missing
	echo down >names
	exits 1 'names has no more keys' menu --input names a b
	exits 2 "no key is called 'dwon'" simulate --keys dwon -- true
	head -c 17M /dev/zero | exits 1 'larger than 16 MiB' menu
}

the_first_press_only_lights_it()
{
	lcdctl backlight off
	press up down
	same "$(lcdctl key --input /dev/input/event0)" down
	same "$(</sys/class/leds/lcd0::backlight/brightness)" 1
}

menus_nest_as_the_manual_says()
{
	block_with 'lcdctl menu --title' keys.md >nested.sh
	printf '#!/bin/sh\necho "$@" >>calls' | install /dev/stdin mpc
	PATH=.:$PATH lcdctl simulate --keys 'enter esc enter down enter down enter up enter esc' -- sh nested.sh
	same "$(xargs <calls)" 'clear load Rock play volume 55'
}

python_as_the_manual_says()
{
	block_with 'auxlcd.menu(' keys.md >panel.py
	same "$(lcdctl simulate --keys 'enter down enter up up enter' -- python3 panel.py | xargs)" \
		'enter Heat 20.5 21.0'
	block_with 'auxlcd.big(' drawing.md >drawing.py
	lcdctl simulate --size 20x4 --text python -- python3 drawing.py
	block_with 'lcdctl big' drawing.md | lcdctl simulate --size 20x4 --text shell -- sh -e
	grep -q Copying shell
	diff python shell
}

simulated '' the_choice_is_printed_and_the_old_screen_returns \
	a_long_item_starts_anew_after_one_that_is_alike a_menu_keeps_to_its_rectangle items_stay_text \
	lists_as_users_save_them a_number_stays_within_its_limits bad_input the_first_press_only_lights_it
on_the_host menus_nest_as_the_manual_says python_as_the_manual_says
