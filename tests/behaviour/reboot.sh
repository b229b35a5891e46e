#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The stand-in for a reboot, by which other suites judge what lcdctl has saved.

# shellcheck source=tests/harness/computers.sh
. "$GUEST/tests/harness/computers.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

# boots_with LINE...
boots_with()
{
	printf '%s\n' "$@" >$CONFIG
	reboot
	settle
}

a_board_whose_options_are()
{
	be_another_board
	mkdir /etc/mod{probe,ules-load}.d
	echo auxlcd-i2c >/etc/modules-load.d/auxlcd.conf
	echo "options auxlcd-i2c $1" >$OPTIONS
}

test_only_what_config_txt_says_lasts()
{
	be_a_pi
	emu plug d rw1063 20x4 i2c at=1:0x3c
	emu plug e pcf2116 16x2 i2c at=1:0x3a
	boots_with 'dtoverlay=rw1063,greeting=\x22Hi\x2c\x20you\x22' dtparam=marquee_ms=70
	shows '"Hi, you"'
	store marquee_ms 500
	echo pcf2116 0x3a >/sys/bus/i2c/devices/i2c-1/new_device
	[[ -c /dev/lcd1 ]]
	reboot
	same "$(echo /dev/lcd?*) $(<$SYS/marquee_ms)" '/dev/lcd0 70'
	boots_with ''
	same "$(echo /dev/lcd?* /sys/module/auxlcd_*)" '/dev/lcd?* /sys/module/auxlcd_*'
}

test_each_overlay_gets_its_modules()
{
	local name

	be_a_pi
	for name in "$GUEST"/overlays/*; do
		name=${name##*/} name=${name%.dtbo}
		echo "$name"
		attach "$name"
		boots_with "dtoverlay=$name,greeting=Hi"
		shows Hi
		[[ $name != *-plate || -e /sys/bus/platform/devices/plate-keys/driver ]]
		check_emulator
		detach_all
	done
}

test_the_model_chooses_the_lines()
{
	be_a_pi
	emu plug d rw1063 20x4 i2c at=1:0x3c
	boots_with dtoverlay=rw1063 '[pi4]' dtparam=greeting=Four '[pi5]' dtparam=greeting=Five
	shows Four
	PI_MODEL=pi5 reapply_config
	settle
	shows Five
}

test_a_wrong_parameter_fails_it_and_the_rest_applies()
{
	be_a_pi
	emu plug d rw1063 20x4 i2c at=1:0x3c
	echo dtoverlay=rw1063,colour=red,greeting=Hi >$CONFIG
	refused reboot
	settle
	shows Hi
}

test_a_pc_does_not_read_config_txt()
{
	be_a_pc
	emu plug d rw1063 20x4 i2c at=1:0x3c
	boots_with dtoverlay=rw1063
	holds 'messages == 0'
}

test_modprobe_d_is_read_anew()
{
	emu plug d rw1063 20x4 i2c at=1:0x3c
	a_board_whose_options_are 'bus=1 addr=0x3c chip=rw1063 greeting=Hi'
	reboot
	settle
	shows Hi
	a_board_whose_options_are 'bus=1 addr=0x3c chip=rw1063 width=wide'
	refused reboot
}

run_tests
