#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl doctor holds what is saved against what runs, and names the line.

# shellcheck source=tests/harness/computers.sh
. "$GUEST/tests/harness/computers.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

# The suite would otherwise have the console, which is a terminal.
exec </dev/null

a_pi_with()
{
	be_a_pi
	printf '%s\n' "$@" >$CONFIG
	emu plug d hd44780 16x2 backpack at=1:0x27
}

# finds PATTERN: a problem, whose cure is not a new setup.
finds()
{
	exits 1 "$1" doctor
	never_says $'run: sudo lcdctl setup\n' doctor
}

test_a_line_before_the_reboot()
{
	a_pi_with dtoverlay=hd44780-pcf8574
	finds "line 1 of $CONFIG has a display at 0x27 on bus 1, which is not running.*fix: reboot"
	without_the_header_bus exits 0 'set up already.*a reboot is needed' setup --yes
	exits 0 'set up already.*now and after every reboot' setup --yes
	exits 0 'no problem found' doctor
	never_says doctor setup --yes
}

test_a_changed_height_before_the_reboot()
{
	a_pi_with dtoverlay=hd44780-pcf8574
	reboot
	echo dtparam=display_height=4 >>$CONFIG
	finds "line 1 of $CONFIG gives height=4, but height=2 is running.*fix: reboot"
	exits 0 'a reboot is needed for: height' setup --yes
}

test_a_setting_that_was_changed_while_it_runs()
{
	a_pi_with dtoverlay=hd44780-pcf8574
	reboot
	store marquee_ms 70
	exits 0 'note: .*marquee_ms=70 is running.*lcdctl set -d 0 marquee_ms=70' doctor
	lcdctl setup --yes
	same "$(<$SYS/marquee_ms)" 70
}

test_a_line_that_is_too_long()
{
	a_pi_with ''
	lcdctl setup --yes
	sed -i 's/number=0$/&,backlight_timeout_s=60/' $CONFIG
	reboot || true
	exits 1 "line 5 of $CONFIG is too long.*lcdctl setup mend it" doctor
	lcdctl setup --yes
	reboot
	same "$(<$SYS/backlight_timeout_s)" 60
	exits 0 'no problem found' doctor
}

test_a_comment_at_the_end_of_a_line()
{
	a_pi_with 'dtoverlay=hd44780-pcf8574, display_width=8 # mine'
	reboot || true
	exits 1 'line 1 .* has a space or a comment.*setup mend it' doctor
	never_says 'fix: reboot' doctor
	lcdctl setup --yes
	reboot
	same "$(<$SYS/width)" 8
	exits 0 'no problem found' doctor
}

test_lines_that_do_not_count()
{
	a_pi_with dtoverlay=hd44780-pfc8574
	finds 'line 1 .* hd44780-pfc8574, which does not exist.*write hd44780-pcf8574'
	printf '%s\n' '[none]' '[pi4]' dtoverlay=hd44780-pcf8574 >$CONFIG
	finds 'line 3 .* does not count here: it is under \[none\]'
	printf '%s\n' dtoverlay=hd44780-pcf8574,width=20 dtoverlay= dtparam=rom=a02 >$CONFIG
	finds "line 1 .* has no parameter 'width'.*line 3 .* has no effect.*lcdctl set rom=a02"
}

test_a_line_for_another_model()
{
	local file=/sys/firmware/devicetree/base/compatible

	a_pi_with '[pi5]' dtoverlay=hd44780-pcf8574
	printf 'raspberrypi,3-model-b\0brcm,bcm2837\0' >compatible
	mount -n --bind compatible $file
	lcdctl doctor >findings || true
	lcdctl setup --yes >said || true
	umount -n $file
	grep -q 'line 2 .* under \[pi5\]' findings
	refused grep already said
	PI_MODEL=pi3 reboot
	put /dev/lcd0 '\fHello'
	shows Hello
}

test_lines_that_will_not_work()
{
	a_pi_with dtoverlay=splc780d,display_width=40
	finds 'line 1 .* will not work: size 40x4 is impossible.*lcdctl set'
	emu d unplug
	exits 1 'set up already.*size 40x4 is impossible.*lcdctl set' setup --yes
}

test_lines_that_are_in_each_others_way()
{
	a_pi_with dtoverlay=hd44780-pcf8574 dtparam=i2c_arm=off
	finds 'line 2 .* turns I2C off'
	printf '%s\n' dtoverlay=ws0010 dtoverlay=rw1063-spi >$CONFIG
	finds 'line 2 .*: GPIO 20 is given to another display, by line 1'
	printf '%s\n' dtoverlay=rw1063 dtoverlay=us2066 >$CONFIG
	finds 'line 2 .*: line 1 .* has a display at 0x3c on bus 1 already'
	printf '%s\n' dtoverlay=i2c-gpio,bus=3 dtoverlay=rw1063,i2c3 >$CONFIG
	finds 'line 2 .*: i2c3 names a controller'
}

test_lists_in_modprobe_d()
{
	be_another_board
	emu plug d hd44780 16x2 backpack at=1:0x27
	lcdctl setup --yes
	sed -i 's/width=16/width=8/' $OPTIONS
	finds "line 2 of $OPTIONS gives width=8, but width=16 is running"
	rmmod auxlcd-i2c
	finds "line 2 of $OPTIONS has a display .* not running.*sudo modprobe auxlcd-i2c"
	sed -i 's/width=8/display_&/' $OPTIONS
	finds "line 2 of $OPTIONS: the driver has no parameter 'display_width'"
	sed -i 's/display_width=8/width=wide/' $OPTIONS
	finds "line 2 of $OPTIONS: 'wide' is no value for width"
	exits 0 'now and after every reboot' set width=16
	exits 0 'no problem found' doctor
}

test_a_plain_file_is_no_display()
{
	a_pi_with dtoverlay=hd44780-pcf8574
	reboot
	mv /dev/lcd0 /dev/away
	finds '/dev/lcd0 is missing'
	touch /dev/lcd0
	exits 1 'plain file' print hi
	mv /dev/away /dev/lcd0
}

test_a_program_has_turned_the_display_off()
{
	a_pi_with dtoverlay=hd44780-pcf8574
	reboot
	put /dev/lcd0 '\e[Ld'
	lcdctl print hi
	finds 'a program has turned lcd0 off'
	eval "$(lcdctl doctor | sed -n 's/.*fix: printf/printf/p')"
	settle
	shows hi
	exits 0 'no problem found' doctor
}

run_tests
