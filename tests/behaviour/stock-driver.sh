#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Beside the kernel's hd44780, whose module loads after ours.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

test_an_enabled_node_gets_dev_lcd()
{
	emu plug k hd44780 16x2 backpack at=2:0x27
	emu plug e pcf2116 16x2 i2c at=1:0x3a
	describe_kernels_backpack 16x2
	attach rw1063
	on_i2c '"nxp,pcf2116"' 0x3a
	refused test -e /dev/lcd
	logged 1 '/dev/lcd belongs to another driver'

	modprobe hd44780
	put /dev/lcd theirs
	put /dev/lcd0 ours
	DISPLAY_NAME=k shows theirs
	shows ours
	same "$(head -n 100 /proc/misc | grep -c lcd)" 3
}

test_a_disabled_node_does_not()
{
	overlay '&{/} { lcd { compatible = "hit,hd44780"; status = "disabled"; }; };'
	attach rw1063
	put /dev/lcd ours
	shows ours
}

run_tests
