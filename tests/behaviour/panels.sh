#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Whole front panels on real buttons: the two examples, and LCDd's own menu.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"
# shellcheck source=tests/harness/blocks.sh
. "$GUEST/tests/harness/blocks.sh"
# shellcheck source=tests/harness/buttons.sh
. "$GUEST/tests/harness/buttons.sh"
# shellcheck source=tests/harness/examples.sh
. "$GUEST/tests/harness/examples.sh"

GLASS=$EMU/d/glass
ip link set lo up

test_the_music_player()
{
	attach hd44780-pcf8574
	buttons up down enter
	# The emulator knows the dots of a user glyph, but not what they stand for.
	GLASS=/dev/lcd0 the_music_player
}

test_the_servers_status()
{
	attach hd44780-pcf8574
	the_servers_status
}

test_the_menu_of_lcdd()
{
	local keys

	attach adafruit-rgb-plate
	keys=/dev/input/$(basename /sys/bus/platform/devices/plate-keys/input/input*/event*)
	mkdir drivers
	ln -s "$GUEST/build/auxlcd.so" "$(find "$PROGRAMS" /usr/lib* -name linux_input.so -print -quit)" drivers
	block_with linux_input keys.md |
		sed "s|^\[server]|&\nDriverPath=$PWD/drivers/\nBind=127.0.0.1|; s|^Device=.*|Device=$keys|" >LCDd.conf
	PATH=$PROGRAMS/usr/sbin:$PATH LCDd -f -s 0 -c LCDd.conf >/dev/null &
	trap 'kill $!; wait' EXIT
	settle 2
	emu d press 16
	settle
	emu d press 0
	GLASS=/dev/lcd0 comes_to_match Options
}

run_tests
