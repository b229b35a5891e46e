#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The examples of Documentation/guide.md, as they stand in its text. Each test wires up what its
# section assumes, and follows that section to its end.

# From version 25 on, Debian's pip reads this as it starts, and the reader's /etc is empty.
CERTIFICATES=/etc/ssl/certs/ca-certificates.crt
[[ ! -e $CERTIFICATES ]] || cp $CERTIFICATES "$TMPDIR/certificates"

# shellcheck source=tests/harness/guide-reader.sh
. "$GUEST/tests/harness/guide-reader.sh"

[[ ! -e $TMPDIR/certificates ]] || install -D "$TMPDIR/certificates" $CERTIFICATES

export PIP_NO_INDEX=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_NO_CACHE_DIR=1 PYTHONDONTWRITEBYTECODE=1
mount -n -t tmpfs tmpfs /usr/local

# replace_the_module_by MODEL...
replace_the_module_by()
{
	detach_all
	emu plug d "$@"
}

stop_the_clock()
{
	provide date "exec $(command -v date) -d '2026-12-20 12:34:56' \"\$@\""
}

test_a_new_pi()
{
	be_a_pi
	plug_a_1602
	open_section 'A new Pi and a 1602 with a backpack'
	# tests/install/routes.sh runs this block, in a system that it may change.
	pass_over 'make install'
	follow_to_the_end
}

test_a_module_with_i2c_built_in()
{
	be_a_pi
	emu plug d rw1063 20x4 i2c at=1:0x3c
	open_section 'An RW1063 or PCF2116 module'
	follow_to_the_end
	same "$(<"$EMU/pwm_permille")" 950
}

test_a_setting()
{
	be_a_pi
	emu plug d hd44780 20x4 backpack at=1:0x27
	lcdctl setup --yes
	open_section 'Changing a setting'
	follow_to_the_end
}

test_a_clock()
{
	a_pi_whose_1602_is_set_up
	mkdir /usr/local/bin
	provide hostname 'echo 192.0.2.17 2001:db8::17'
	stop_the_clock
	open_section 'The IP address and a clock'
	follow_to_the_end
	store refresh_ms 0
	emu d zero
	settle 3
	holds 'bytes == 0'
}

test_a_marquee()
{
	a_pi_whose_1602_is_set_up
	open_section 'A long title that scrolls'
	follow_to --marquee
	# Each item is followed by 0.2 s, and the picture is to fall between two steps.
	settle 1.55
	follow_to_the_end
	[[ $(</dev/lcd0) == *'Dvorak     12:35' && $(</dev/lcd0) != Symphony* ]]
	same "$(<"$SYS/marquee_ms")" 150
}

test_a_glyph_and_a_bar()
{
	a_pi_whose_1602_is_set_up
	open_section 'A character of your own and a progress bar'
	follow_to_the_end
}

test_an_existing_script()
{
	a_pi_whose_1602_is_set_up
	open_section 'A script that you already have'
	follow_to rplcd.svg
	replace_the_module_by rw1063 20x4 i2c at=1:0x3c
	echo dtoverlay=rw1063 >"$CONFIG"
	reboot
	follow_to_the_end
}

test_two_displays_and_two_programs()
{
	a_pi_whose_1602_is_set_up
	emu plug e rw1063 20x4 i2c at=1:0x3c
	stop_the_clock
	open_section 'Two displays or two programs'
	follow_to 'sudo reboot'
	grep -q 'hd44780-pcf8574.*number=0' "$CONFIG"
	grep -q 'rw1063.*number=1' "$CONFIG"
	follow_to 'tail -f'
	# Where tail cannot use inotify, it looks once a second.
	settle 1
	follow_to_the_end
}

test_dimming()
{
	be_a_pi
	emu plug d rw1063 20x4 i2c at=1:0x3c
	echo dtoverlay=rw1063 >"$CONFIG"
	reboot
	open_section 'Dimming and a timeout'
	follow_to good-night.svg
	same "$(<"$EMU/pwm_permille")" 302
	settle 68
	same "$(<"$EMU/pwm_permille")" 0
	shows 'Good night'
	follow_to 'Good morning'
	same "$(<"$EMU/pwm_permille")" 302
	follow_to_the_end
	same "$(<"$EMU/pwm_permille")" 0
}

test_symptoms()
{
	a_pi_whose_1602_is_set_up rom=0b
	emu d unplug
	reboot
	open_section 'When it shows the wrong thing'
	expected_status=1 follow_to 'lcdctl doctor'
	follow_to problem:
	emu d replug
	settle 2
	follow_to_the_end
}

test_a_pc()
{
	be_a_pc
	emu bus 2 label=i2c-tiny-usb+at+bus+001+device+005 below=usb1
	emu plug d hd44780 16x2 backpack at=2:0x27
	open_section 'Another board or a PC'
	follow_to_the_end
}

test_each_section_has_a_test()
{
	opens_each_section
}

run_tests
