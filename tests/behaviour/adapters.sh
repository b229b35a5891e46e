#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Adapters that do not declare their limits, and the kernel's own drivers for two real ones.

# shellcheck source=tests/harness/computers.sh
. "$GUEST/tests/harness/computers.sh"
# shellcheck source=tests/harness/usb.sh
. "$GUEST/tests/harness/usb.sh"

# The suite would otherwise have the console, which is a terminal.
exec </dev/null

# shows_a_full_frame LETTER: on a 20x4, and without an error.
shows_a_full_frame()
{
	local row

	printf -v row "$1%.0s" {1..20}
	put /dev/lcd0 "\\f$row\\n$row\\n$row\\n$row"
	settle 1
	shows "$row|$row|$row|$row"
}

# from_scan_to_replugging ADAPTER NAME
from_scan_to_replugging()
{
	be_a_pc
	emu plug d hd44780 20x4 backpack at=7:0x27
	emu plug relays hd44780 16x2 backpack at=7:0x20
	plug_adapter "$1"
	exits 0 '0x20 answers.*0x27 answers' detect
	DISPLAY_NAME=relays holds 'messages == 1 && bytes == 1'
	exits 0 "bus=$2 addr=0x27.*now and after every reboot" setup --yes --addr 0x27 --size 20x4
	shows_a_full_frame a
	settle 30
	shows_a_full_frame b
	same "$(<$SYS/errors)" 0
	logged 0 offline

	unplug_adapter
	refused test -e /dev/lcd0
	# Another adapter takes its number meanwhile.
	emu bus "$usb_bus"
	plug_adapter "$1"
	settle 2
	shows_a_full_frame c
	unplug_adapter
}

test_a_cp2112()
{
	from_scan_to_replugging cp2112 CP2112_SMBus_Bridge
}

test_an_mcp2221()
{
	from_scan_to_replugging mcp2221 MCP2221_usb-i2c_bridge
}

test_each_kind_of_module_behind_each_of_them()
{
	local adapter module

	for adapter in cp2112 mcp2221; do
		for module in rw1063:'rw1063 20x4 i2c' hd44780-mcp23008:'hd44780 20x4 mcp23008 pins=10273456'; do
			emu plug d "${module#*:}" at=7:0x3c
			plug_adapter $adapter
			modprobe auxlcd-i2c "bus=$usb_bus" addr=0x3c "chip=${module%%:*}" width=20 height=4
			shows_a_full_frame a
			logged 0 'offline|no answer'
			check_emulator
			unplug_adapter
			detach_all
		done
	done
}

test_settings_outlast_replugging()
{
	be_a_pc
	emu plug d st7032 16x2 i2c at=7:0x3e
	plug_adapter mcp2221
	lcdctl setup --yes --chip st7032 --supply 3.3
	lcdctl contrast 70
	lcdctl set contrast=70 farewell=dark
	unplug_adapter
	plug_adapter mcp2221
	settle 2
	same "$(<$SYS/contrast) $(<$SYS/farewell)" '70 dark'
	unplug_adapter
}

test_without_the_user_a_relay_board_is_not_taken_for_the_display()
{
	be_a_pc
	emu plug d hd44780 16x2 backpack at=7:0x3f
	plug_adapter cp2112
	exits 3 "Name the module's address with --addr" setup --yes
	emu plug relays hd44780 16x2 backpack at=7:0x20
	exits 2 '0x20 may be no display.*--addr' setup --yes
	lcdctl setup --yes --addr 0x3f
	unplug_adapter

	emu d unplug
	plug_adapter cp2112
	exits 2 '0x20 may be no display.*--addr' setup --yes
	DISPLAY_NAME=relays holds 'messages == reads'
	unplug_adapter
}

test_a_second_adapter_of_the_same_kind()
{
	be_a_pc
	emu bus 2 label=OSIF+at+bus+001+device+005 below=usb1
	emu plug d hd44780 20x4 backpack at=2:0x27
	lcdctl setup --yes --size 20x4
	emu bus 3 label=OSIF+at+bus+002+device+003 below=usb2
	exits 1 'bus=OSIF fits several adapters.*lcdctl set -d 0 bus=N' doctor
	never_says 'fix: reboot' doctor
	exits 0 'now and after every reboot' set -d 0 bus=2
	grep -q bus=lcdemu-i2c.2 $OPTIONS
}

test_any_limit_is_found_exactly()
{
	local row limit

	for row in rw1063:100000 rw1063:400000 hd44780-pcf8574:400000; do
		for limit in 2 3 26 27 61; do
			from_parameters "${row%:*}" 20x4 "clock-frequency=${row#*:}"
			emu d longest $limit
			shows_a_full_frame a
			logged 1 "at most $limit bytes"
			emu d forgive
			shows_a_full_frame b
			check_emulator
			detach_all
			check_kernel
		done
	done
}

test_a_loose_wire_does_not_leave_it_on_short_messages()
{
	from_parameters rw1063 20x4 clock-frequency=100000
	emu d longest 5
	shows_a_full_frame a
	emu d mend
	settle 16
	store refresh_ms 0
	emu d zero
	shows_a_full_frame b
	holds 'messages == 1'
}

test_a_limit_that_wavers_is_not_followed_up_and_down()
{
	local limit

	from_parameters hd44780-pcf8574 20x4 clock-frequency=100000
	for limit in 26 24 26 24 26 24 26 24; do
		emu d longest $limit
		settle 16
		shows_a_full_frame "${limit:1}"
	done
	same "$(<$SYS/errors)" 1
	emu d forgive
}

test_one_failure_of_a_long_message_shortens_nothing()
{
	from_parameters rw1063 20x4 clock-frequency=100000
	store refresh_ms 0
	emu d cut 50
	shows_a_full_frame a
	emu d zero
	shows_a_full_frame b
	holds 'messages == 1'
	logged 0 'at most'
}

test_an_adapter_that_refuses_empty_messages()
{
	be_another_board
	emu bus 2 no-empty=1
	emu plug d hd44780 16x2 backpack at=2:0x27
	emu plug e rw1063 20x4 i2c at=2:0x3c
	exits 0 'cannot safely ask 0x3a to 0x3f.*0x27 answers' detect --bus 2
	holds 'messages == 1 && reads == 1'
	DISPLAY_NAME=e holds 'messages == 0'
	logged 1 'no zero length'
}

test_an_eeproms_addresses_are_only_read()
{
	local name

	be_another_board
	emu plug d aip31068 16x2 i2c at=1:0x3e
	emu plug protect hd44780 16x2 backpack at=1:0x30
	emu plug memory hd44780 16x2 backpack at=1:0x50
	exits 0 '0x3e answers' detect
	exits 2 'answers at 0x30 too.*--chip grove-lcd-rgb-v5' setup --yes
	exits 1 'something answers at i2c-1 0x50' doctor --bus 1 --addr 0x50
	exits 0 0x50 setup --dry-run --chip rw1063 --addr 0x50
	for name in protect memory; do
		DISPLAY_NAME=$name holds 'messages > 0 && reads == messages'
	done
}

# Each row is an adapter's name before and after it is plugged into another socket.
test_a_saved_name_fits_in_any_socket()
{
	local row

	for row in CH341+I2C+USB+bus+001+device+005:CH341+I2C+USB+bus+002+device+017 \
		dln2-i2c-1-2.3-0:dln2-i2c-2-1-0 OSIF+at+bus+001+device+005:OSIF+at+bus+003+device+002 \
		0071A2F3:0071A2F3; do
		be_a_pc
		emu bus 2 "label=${row%:*}" below=usb1
		emu plug d hd44780 20x4 backpack at=2:0x27
		lcdctl setup --yes --size 20x4
		emu reset
		emu plug d hd44780 20x4 backpack at=3:0x27
		emu bus 3 "label=${row#*:}" below=usb2
		settle 2
		shows_a_full_frame a
		detach_all
	done
}

run_tests
