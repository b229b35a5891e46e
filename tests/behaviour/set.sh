#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl set and lcdctl setup change a running display, and the change lasts through a reboot.

# shellcheck source=tests/harness/computers.sh
. "$GUEST/tests/harness/computers.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

# The suite would otherwise have the console, which is a terminal.
exec </dev/null

says_hello_on_four_rows()
{
	printf '\f' >/dev/lcd
	echo Hello >/dev/lcd
	settle
	shows Hello
	put /dev/lcd '2\n3\n45678901234567890123'
	shows 'Hello|2|3|45678901234567890123'
}

a_wrong_size_is_corrected()
{
	emu plug d hd44780 20x4 backpack at=1:0x27
	exits 0 'now and after every reboot' setup --yes --size 16x2
	exits 0 'It is saved, now and after every reboot' set size=20x4
	says_hello_on_four_rows
	reboot
	says_hello_on_four_rows
	exits 0 'no problem found' doctor
}

test_a_wrong_size_is_corrected_in_config_txt()
{
	be_a_pi
	a_wrong_size_is_corrected
	grep -q display_width=20 $CONFIG
}

test_a_wrong_size_is_corrected_in_modprobe_d()
{
	be_another_board
	a_wrong_size_is_corrected
	grep -q width=20 $OPTIONS
}

test_setup_changes_a_running_display()
{
	be_another_board
	emu plug d hd44780 20x4 backpack at=1:0x27
	lcdctl setup --yes --size 16x2
	exits 0 'set up already.*It is saved, now and' setup --yes --addr 0x27 --size 20x4
	says_hello_on_four_rows
}

test_a_display_from_the_device_tree_takes_some_settings_at_once()
{
	be_a_pi
	emu plug d st7032 16x2 i2c at=1:0x3e
	lcdctl setup --yes --chip st7032 --supply 3.3
	reboot
	exec {node}>/dev/lcd0
	exits 0 'now and after every reboot' set contrast=100 long_lines=wrap marquee_ms=70 \
		backlight_timeout_s=9 farewell=dark
	same "$(cat $SYS/{contrast,long_lines,marquee_ms,backlight_timeout_s,farewell} | xargs)" '100 wrap 70 9 dark'
	exits 0 'a reboot is needed for: width, glyph_slots\.' set width=8 glyph_slots=5 contrast=
	same "$(<$SYS/contrast) $(<$SYS/width)" '50 16'
	exits 0 'a reboot is needed for: .*auxdisplay' set auxdisplay=1
	store marquee_ms 80
	exits 0 'width=8 +\(running: 16\).*contrast=50 +\(default\).*marquee_ms=70 +\(running: 80\)' set
	# Its programs went on all the while.
	echo on >&$node
	exec {node}>&-
	reboot
	never_says running set
	same "$(<$SYS/width)" 8
}

test_a_wrong_address_in_the_device_tree_is_corrected_at_once()
{
	be_a_pi
	emu plug d hd44780 20x4 backpack at=1:0x3f
	echo dtoverlay=hd44780-pcf8574,display_width=20,display_height=4 >$CONFIG
	reboot
	exits 0 'now and after every reboot' set --yes addr=0x3f
	says_hello_on_four_rows
	exits 0 'no problem found' doctor
	exits 0 'nothing answers at 0x27' set --yes addr=
	exits 0 'now and after every reboot' set --yes addr=0x3f
	reboot
	says_hello_on_four_rows
}

test_one_display_changes_and_the_other_goes_on()
{
	be_another_board
	emu plug d rw1063 20x4 i2c at=1:0x3c
	lcdctl setup --yes
	emu plug e st7036 20x2 i2c at=1:0x3d
	lcdctl setup --yes --chip st7036 --supply 3.3
	exec {node}>/dev/lcd0
	exits 0 'now and after' set -d lcd1 width=16 marquee_ms=70
	exits 0 removed setup --undo --yes --number 1
	echo on >&$node
	exec {node}>&-
	same "$(echo /dev/lcd?*)" /dev/lcd0

	# The list of contrasts has an empty entry, for a default that depends on the other settings.
	lcdctl setup --yes --chip st7036 --supply 3.3
	emu plug f pcf2119 16x2 i2c at=1:0x3a
	lcdctl setup --yes --chip pcf2119 --contrast 9
	reboot
	same "$(cat /sys/class/misc/lcd{1,2}/contrast | xargs)" '67 9'
}

a_greeting_arrives()
{
	lcdctl set "greeting=$1"
	reboot
	settle
	shows "${1//$'\n'/|}"
	never_says running set
}

test_greetings_arrive_as_typed()
{
	local computer

	emu plug d rw1063 20x4 i2c at=1:0x3c rom=a02
	for computer in be_another_board be_a_pi; do
		$computer
		reboot
		lcdctl setup --yes --rom a02
		a_greeting_arrives "It's  a, b=c #1"
		a_greeting_arrives $' a\\b\n$(two)'
	done
	a_greeting_arrives 'Say "hi", x'
}

a_new_module_takes_the_place()
{
	emu plug d hd44780 16x2 backpack at=1:0x27
	lcdctl setup --yes
	lcdctl set farewell=dark
	emu reset
	emu plug d hd44780 20x4 backpack at=1:0x3f
	reboot
	exits 2 'nothing answers there.*take its place.*--yes' setup --chip hd44780-pcf8574 --size 20x4
	exits 0 '/dev/lcd1' setup --dry-run --number 1
	exits 0 $'takes its place.*now and after every reboot.*/dev/lcd$' setup --yes --size 20x4
	says_hello_on_four_rows
	reboot
	says_hello_on_four_rows
	same "$(echo /dev/lcd?*) $(<$SYS/farewell)" '/dev/lcd0 dark'
}

test_a_new_module_takes_the_place_of_a_silent_one_on_a_pi()
{
	be_a_pi
	a_new_module_takes_the_place
}

test_a_new_module_takes_the_place_of_a_silent_one_elsewhere()
{
	be_another_board
	a_new_module_takes_the_place
}

test_setup_saves_a_display_that_modprobe_has_started()
{
	be_a_pi
	emu plug d hd44780 20x4 backpack at=1:0x27
	modprobe auxlcd-i2c bus=1 addr=0x27 chip=hd44780-pcf8574 width=20 height=4 farewell=keep
	exits 0 'lcd0 is not saved.*lcdctl setup' doctor
	exits 0 'now and after every reboot' setup --yes
	reboot
	says_hello_on_four_rows
	same "$(<$SYS/farewell)" keep
}

test_the_adapter_is_unplugged_meanwhile()
{
	be_a_pc
	emu bus 2 label=i2c-tiny-usb+at+bus+001+device+005 below=usb1
	emu plug d hd44780 20x4 backpack at=2:0x27
	lcdctl setup --yes --size 16x2
	emu reset
	exits 0 'starts when bus i2c-tiny-usb is there' set size=20x4
	emu plug d hd44780 20x4 backpack at=3:0x27
	emu bus 3 label=i2c-tiny-usb+at+bus+001+device+006 below=usb1
	settle 3
	says_hello_on_four_rows
}

test_a_silent_display_of_another_kind_stays()
{
	be_another_board
	emu plug e st7032 16x2 i2c at=1:0x3e
	lcdctl setup --yes --chip st7032 --supply 5
	exits 3 'is set up as st7032. To change that, add --number 0' setup --yes --chip aip31068
	emu e unplug
	emu plug d rw1063 20x4 i2c at=1:0x3c
	exits 0 'of another kind, and stays.*/dev/lcd1' setup --yes --chip rw1063 --bus 1 --addr 0x3c
	exits 0 'share one greeting' set -d 1 greeting=Hi
}

test_buses_that_are_missing_or_taken()
{
	be_a_pi
	emu bus 2 label=i2c-tiny-usb below=usb1
	emu plug d hd44780 16x2 backpack at=2:0x27
	mkdir /etc/mod{probe,ules-load}.d
	echo auxlcd-i2c >/etc/modules-load.d/auxlcd.conf
	echo 'options auxlcd-i2c bus=wrong addr=0x27 chip=hd44780-pcf8574 wait=1' >$OPTIONS
	reboot
	exits 1 'there is no bus 9' set --yes bus=9
	exits 1 'there is no bus 5' set --yes bus=5
	exits 0 'now and after' set --yes bus=/dev/i2c-2
	exits 1 'taken by a real bus' set --yes virtual_bus=1
	exits 1 'its own virtual bus' set --yes bus=1 virtual_bus=1
	exits 0 'loses that name' set --yes number=2
	exits 0 'none has the number 0.*no problem found' doctor
}

test_a_display_that_the_driver_has_refused_needs_a_reboot()
{
	be_a_pi
	emu plug d hd44780 20x4 backpack at=1:0x27
	echo dtoverlay=hd44780-pcf8574,display_width=200 >$CONFIG
	reboot
	exits 0 'a reboot is needed' set --yes size=20x4
	reboot
	says_hello_on_four_rows
}

test_a_module_on_gpio_pins()
{
	be_a_pi
	emu plug d splc780d 20x4 gpio4
	exits 0 'from the next boot on' setup --yes --chip splc780d --size 16x2
	reboot
	exits 0 'a reboot is needed for: width, height' set size=20x4 marquee_ms=70
	same "$(<$SYS/marquee_ms)" 70
	reboot
	says_hello_on_four_rows
	exits 0 'a reboot is needed for: pin_en\.' set pin_en=5
	exits 0 'pin_en=5 +\(running: 21\)' set
}

run_tests
