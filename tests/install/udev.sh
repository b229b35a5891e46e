#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# On four arm64 CPUs: what udev and the installed rule do beside the charlcd core.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

start_udev()
{
	/lib/systemd/systemd-udevd --daemon
}

# The core registers once for each boot, so this comes first.
test_a_late_display_keeps_its_banner()
{
	start_udev
	udevadm trigger --settle --action=add --subsystem-match=i2c
	test -d /sys/module/auxlcd_i2c
	refused test -e /dev/lcd
	emu plug d rw1063 20x4 i2c at=1:0x3c
	udevadm wait --timeout=60 /dev/lcd0
	udevadm settle

	test -d /sys/devices/virtual/misc/lcd
	sync /dev/lcd0
	grep -q ^Linux- $EMU/d/glass
	echo Hello >/dev/lcd
	echo '23°C Grün' >/dev/lcd
	sync /dev/lcd0
	shows 'Hello|23°C Grün'
}

test_the_core_is_told_of_the_light_so_the_first_off_arrives()
{
	start_udev
	attach hd44780-pcf8574@100
	udevadm settle
	sync /dev/lcd0
	holds backlight
	printf '\033[L-' >/dev/lcd
	sync /dev/lcd0
	holds '!backlight'
}

run_tests
