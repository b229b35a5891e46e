#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl menu, adjust and key, with Linux's own drivers for buttons and knobs.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"
# shellcheck source=tests/harness/buttons.sh
. "$GUEST/tests/harness/buttons.sh"

USB=3 HOST=25 HDMI=30
# Linux gives every remote control two axes, and repeats its keys.
REMOTE=(1:{2,103,108,352,174,114,115,116} 2:0 2:1 20:0)

with_display()
{
	attach "${1-hd44780-pcf8574}"
	put /dev/lcd0 beneath
}

# begin ARGUMENT...: of lcdctl, in the background.
begin()
{
	lcdctl "$@" <"${ITEMS-/dev/null}" >answer 2>&1 &
	asking=$!
	settle 0.5
}

# answers STATUS WORDS
answers()
{
	local status=0

	settle
	[[ ! -e /proc/$asking/fd/0 ]] || fail "it is still asking: $(<"$EMU/d/glass")"
	wait "$asking" || status=$?
	same "$status $(xargs <answer)" "$1 $2"
	shows beneath
}

# device BUS PRODUCT TYPE:CODE...: its events are written to $events.
device()
{
	exec {events}> >(lcdtest input "$@")
	settle
}

# strike CODE...: on the last of those devices.
strike()
{
	local code

	for code; do
		printf '1 %s %s\n' "$code" 1 "$code" 0 >&"$events"
		settle
	done
}

node_of()
{
	echo /dev/input/"$(basename /sys/bus/platform/devices/"$1"/input/input*/event*)"
}

test_four_buttons()
{
	with_display
	buttons up down enter esc
	begin menu Jazz Rock Off
	shows '>Jazz| Rock'
	press down down
	shows ' Rock|>Off'
	press up enter
	answers 0 Rock
	begin menu Jazz Rock Off
	press esc
	answers 4 ''
	begin menu --timeout 2 Jazz Rock Off
	settle 1
	press up
	settle 1.2
	shows ' Rock|>Off'
	settle 0.5
	answers 5 ''
}

test_down_and_enter_are_enough()
{
	with_display
	buttons down enter
	begin menu Jazz Rock Off
	press down down down down
	hold down 0.75
	press enter
	answers 0 Jazz
	begin adjust --value 5 --max 10 Level
	press down
	hold down 0.85
	hold enter 1
	answers 4 '4 5 6 5'
	# Enter goes down before Down is up.
	begin menu Jazz Rock Off
	emu line "${KEY_LINES[down]}" 0
	settle 0.1
	press enter
	emu line "${KEY_LINES[down]}" 1
	answers 0 Rock
}

test_up_and_down_are_enough()
{
	with_display
	buttons up down
	# Its keys are of no use to someone at the panel.
	device $HOST 1 "${REMOTE[@]}"
	begin menu Jazz Rock Off
	press up
	hold down 1
	answers 0 Off
	begin adjust
	press up up
	hold up 1
	answers 4 '1 2 0'
}

test_a_knob_that_can_be_pressed()
{
	local kind

	for kind in relative-axis rollover; do
		with_display
		knob $kind
		buttons enter
		begin menu Jazz Rock Off
		turn -2
		shows '>Rock| Off'
		press enter
		answers 0 Rock
		begin adjust --value 50 --step 10 --unit % Volume
		turn 3
		reads 'Volume       80%|████████████▊'
		turn -1
		press enter
		answers 0 '60 70 80 70'
		begin key
		turn 1
		answers 0 turn-right
		detach_all
	done
}

test_the_plate()
{
	local button

	with_display adafruit-rgb-plate
	begin menu Jazz Rock Off
	# Down, and then Right.
	for button in 4 0 2 0; do
		emu d press $button
		settle
	done
	answers 0 Rock
}

test_ten_thousand_items()
{
	with_display rw1063
	knob relative-axis
	buttons down up enter
	seq 10000 >items
	ITEMS=items begin menu
	hold down 15
	shows ' 9997| 9998| 9999|>10000'
	turn -150 0.01
	shows '>1| 2| 3| 4'
	turn 25
	press enter
	answers 0 26
}

test_a_long_item_scrolls_beside_its_marker()
{
	with_display
	buttons up down enter
	begin menu 'Symphony No. 9, From the New World' 'The Art of the Fugue'
	shows '>Symphony No. 9,| The Art of the'
	settle 1.2
	[[ $(<"$EMU/d/glass") == '>'*'hony No. 9, '*$'\n The Art of the'* ]]
	press down
	shows ' Symphony No. 9,|>The Art of the'
	kill -KILL "$asking"
	answers 137 ''
}

test_the_first_press_under_an_alert_only_brings_the_menu_back()
{
	with_display
	buttons up down enter
	begin menu Keep 'Shut down, and that at once'
	press down
	lcdctl print --for 1 ALERT
	shows ALERT
	press enter
	shows ' Keep|>Shut down, and'
	press up enter
	settle 1
	answers 0 Keep
	begin adjust
	lcdctl print --for 1 ALERT
	press up up enter
	settle 1
	answers 0 1
}

test_the_first_press_only_lights_a_dark_display()
{
	with_display
	buttons up down enter
	store backlight_timeout_s 3
	begin menu Jazz Rock
	settle 3
	holds '!backlight'
	press enter
	holds backlight
	# A key that changes nothing keeps it lit too.
	settle 2
	press up up
	settle 2.5
	press down enter
	answers 0 Rock
	lcdctl backlight off
	begin key
	press up down
	answers 0 down
}

# The console is one more reader of the device.
test_no_other_reader_gets_the_keys()
{
	with_display
	BUTTON_PROPERTIES='autorepeat;' buttons down enter
	exec {console}<"$(node_of button-enter)"
	begin key
	exits 1 'another program has taken the keys of /dev/input/event' key
	hold enter 1
	answers 0 enter
	same "$(dd iflag=nonblock status=none bs=4096 count=1 <&$console 2>/dev/null | wc -c)" 0
	press enter
	(($(dd iflag=nonblock status=none bs=4096 count=1 <&$console | wc -c)))
}

test_it_leaves_a_keyboard_and_a_power_button_alone()
{
	local keyboard

	with_display
	buttons power
	device $HDMI 1 "${REMOTE[@]}"
	# A mouse, a keyboard's second part with its media keys, and that keyboard.
	device $USB 1 1:272 2:0 2:1 2:8
	device $USB 2 1:115 1:353 2:6
	device $USB 2 1:{16,30,44,57,28,103,108}
	exits 1 'no buttons, knob or remote control' key --timeout 1
	keyboard=$(find /dev/input -name 'event*' | sort -V | tail -n 1)
	begin menu --input "$keyboard" Jazz Rock
	strike 108 28
	answers 0 Rock

	buttons playpause
	begin key
	strike 28
	press power playpause
	answers 0 playpause
	exits 1 'none of the keys can move' menu Jazz
}

test_a_remote_control()
{
	with_display
	device $HOST 1 "${REMOTE[@]}"
	begin adjust --final --value 10 Bass
	strike 115 115 108 352
	answers 0 11
	begin menu Jazz Rock
	strike 174
	answers 4 ''
	begin menu Jazz Rock
	pkill -f 'lcdtest input'
	answers 1 'lcdctl: /dev/input/event0 has no more keys, or has been unplugged'
}

test_a_missing_permission_is_named()
{
	with_display
	buttons enter
	chgrp video /dev/lcd0 "$(node_of button-enter)"
	chmod 660 "$(node_of button-enter)"
	install -m 755 "$(command -v lcdctl)" .
	[[ $(setpriv --reuid=1000 --regid=1000 --clear-groups ./lcdctl key 2>&1) == \
		*'may not read the keys of /dev/input/event'*'adduser "'?'USER" video'* ]]
}

test_a_knob_without_a_button()
{
	with_display
	knob relative-axis
	exits 1 'none of the keys can choose.*keycode=28' menu Jazz
	begin adjust --timeout 1
	turn 2
	settle 1
	answers 5 '1 2'
}

# Each command follows the one before at once.
test_python()
{
	with_display
	buttons up down enter
	PYTHONPATH=$GUEST/tools/python python3 -c 'import auxlcd
print(auxlcd.key(timeout=0.1), auxlcd.menu([1, 2]), auxlcd.adjust("Heat", 20, step=0.5), auxlcd.key(),
      auxlcd.read()[0], flush=True)
auxlcd.menu("abc")' >answer 2>&1 &
	asking=$!
	settle 2
	press down enter up enter down
	shows '>a| b'
	kill -KILL $asking
	answers 137 'None 2 20.5 down beneath'
}

test_a_python_loop_loses_no_step()
{
	with_display
	knob relative-axis
	PYTHONPATH=$GUEST/tools/python python3 -c 'import auxlcd, time
print(sum(time.sleep(0.2) or 1 for _ in iter(lambda: auxlcd.key(timeout=3), None)))' >answer 2>&1 &
	asking=$!
	settle 2
	turn 10 0.05
	settle 6
	answers 0 10
}

run_tests
