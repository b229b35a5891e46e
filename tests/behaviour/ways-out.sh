#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Races every way in to a display against every way for it to go. This file runs in real time.
# The kernel's own checks of memory, locks and timers are the judge, and the display must work
# again each time that it is back.

# shellcheck source=tests/harness/ways.sh
. "$GUEST/tests/harness/ways.sh"

WAYS_OUT=(unbind rmmod adapter overlay suspend shutdown)

CPUS=(/sys/devices/system/cpu/cpu[0-9]*)

is_gone()
{
	local path

	for path in /dev/{lcd0,ttyLCD0} "$SYS" "$LED"; do
		refused compgen -G "$path"
	done
}

unbind_keys()
{
	[[ ! -e /sys/bus/platform/drivers/auxlcd-keys/plate-keys ]] ||
		echo plate-keys >/sys/bus/platform/drivers/auxlcd-keys/unbind
}

unbind()
{
	unbind_keys
	echo "$device" >"/sys/bus/$bus/drivers/$driver/unbind"
}

out_by_unbind()
{
	unbind
	is_gone
	echo "$device" >"/sys/bus/$bus/drivers/$driver/bind"
}

out_by_rmmod()
{
	rmmod "${modules[@]}"
	is_gone
	# This one refuses to go while one of its nodes is open.
	[[ $board != own-node ]] || rmmod auxlcd 2>/dev/null || true
	load_modules
}

# On a PC, the kernel does not unbind those who use a GPIO or pin controller that goes. Its pinctrl
# core would then use freed memory for the keys, whichever driver has them, so those go first.
out_by_adapter()
{
	compgen -G "/sys/bus/platform/devices/plate-keys/supplier:*" >/dev/null || unbind_keys
	echo "$adapter" >"/sys/bus/platform/drivers/lcdemu-$adapter/unbind"
	[[ $bus != platform || ! -e /sys/bus/platform/devices/$device/driver ]] || unbind
	is_gone
	echo "$adapter" >"/sys/bus/platform/drivers/lcdemu-$adapter/bind"
	[[ $bus != platform ]] || echo "$device" >/sys/bus/platform/drivers_probe
}

out_by_overlay()
{
	emu remove-overlays
	is_gone
	add_to_the_tree
}

out_by_suspend()
{
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

# The nodes outlast a shutdown, but nothing may reach the bus. tests/host/last-race.sh has a real one.
out_by_shutdown()
{
	emu shut-down "$device"
	emu d zero
	all_get_through_again
	settle 0.02
	holds 'instructions == 0'
	out_by_unbind
}

# race WAY-OUT WAY-IN...
race()
{
	local round

	echo "$*"
	pester "${@:2}"
	for ((round = 0; round < ${ROUNDS:-1}; round++)); do
		"out_by_$1"
		wait_for_the_display
		all_get_through_again
	done
	stop_pestering
}

still_works()
{
	# A controller that loses its bus in the middle of a byte may take the next ones amiss.
	emu d forgive
	store encoding auto
	# The virtual backpack holds back what a start changes for up to 0.3 s, and then draws it.
	settle 0.5
	lcdtest put /dev/lcd0 '\e[>X\ecIt works'
	settle 1
	shows 'It works'
}

# all_at_once BOARD
all_at_once()
{
	local way_out

	set_up_board "$1"
	list_ways
	for way_out in "${WAYS_OUT[@]}"; do
		race "$way_out" "${ways[@]}"
	done
	still_works
}

# The charlcd core stays once it has been used, so this comes first.
test_all_at_once_without_the_charlcd_core()
{
	all_at_once own-node
	detach_all
	rmmod auxlcd
}

test_all_at_once_on_i2c()
{
	all_at_once i2c
}

test_all_at_once_on_gpio()
{
	all_at_once gpio
}

test_all_at_once_on_spi()
{
	all_at_once spi
}

test_all_at_once_on_the_plate()
{
	all_at_once plate
}

test_the_table_has_every_file_and_no_other()
{
	local path

	set_up_board i2c
	list_ways
	same ${#ways[@]} $((${#WAYS_IN[@]} - 1))
	# shellcheck disable=SC2231 # the LED's name is a pattern
	for path in "$SYS"/* $LED/*; do
		# These are the driver core's and the LED core's alone.
		[[ -f $path && ! $path =~ /(dev|uevent|max_brightness)$ ]] || continue
		[[ " ${ways[*]} " == *"/${path##*/} "* ]] || fail "no row has $path"
	done
}

# Each way in has the CPUs to itself, with two processes.
test_each_pair_on_several_cpus()
{
	local board way way_out

	for board in i2c plate; do
		set_up_board $board
		list_ways
		for way in "${ways[@]}"; do
			[[ $board == i2c || $way == keys* ]] || continue
			for way_out in "${WAYS_OUT[@]}"; do
				race "$way_out" "$way" "$way"
			done
		done
		still_works
		detach_all
	done
}

((${#CPUS[@]} > 1)) || SKIP=several_cpus
run_tests
