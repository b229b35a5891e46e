#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Tests that go wrong on purpose, each followed by one that needs what it has spoilt.
# tests/host/harness.sh runs this file, and knows which are to fail.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

shows_hello()
{
	attach rw1063
	put /dev/lcd '\fHello'
	shows Hello
}

hold_dev_lcd()
{
	attach rw1063
	exec {held}>/dev/lcd
	sleep 1000 >&$held &
}

take_the_bus_away()
{
	echo i2c >/sys/bus/platform/drivers/lcdemu-i2c/unbind
}

test_passes_and_leaves_a_process()
{
	hold_dev_lcd
}

test_after_the_process()
{
	shows_hello
}

test_fails_halfway()
{
	hold_dev_lcd
	echo pca9546 0x70 >/sys/bus/i2c/devices/i2c-1/new_device
	false
	echo 0x70 >/sys/bus/i2c/devices/i2c-1/delete_device
}

test_after_the_failure()
{
	refused test -e /sys/bus/i2c/devices/1-0070
	shows_hello
}

test_passes_but_leaves_no_bus()
{
	take_the_bus_away
}

test_panics_the_kernel()
{
	shows_hello
	emu last-words
	lcdtest halt poweroff
}

test_after_the_panic()
{
	shows_hello
}

run_tests
