#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Displays from module parameters: waiting for them, naming their bus, and their pins.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

DRIVER=/sys/bus/i2c/drivers/auxlcd-i2c

appears_within_5_s()
{
	refused test -e /dev/lcd0
	settle 5
	put /dev/lcd0 '\fthere'
	shows there
}

test_wait_for_the_bus_and_then_for_the_module()
{
	modprobe auxlcd-i2c bus=2 addr=0x3c chip=rw1063 wait=1
	logged 1 'waiting for I2C bus 2'
	exits 1 'bus=2, which fits no I2C bus.*fix: plug' doctor
	settle 100
	emu bus 2
	settle 100
	emu plug d rw1063 20x4 i2c at=2:0x3c
	appears_within_5_s
	logged 1 'no answer'
}

test_wait_for_the_module_and_then_for_the_bus()
{
	modprobe auxlcd-i2c bus=2 addr=0x3c chip=rw1063 wait=1
	emu plug d rw1063 20x4 i2c at=2:0x3c
	settle 100
	refused test -e /dev/lcd0
	emu bus 2
	settle 5
	put /dev/lcd '\fthere'
	shows there
}

test_only_the_displays_with_wait_stay()
{
	modprobe auxlcd-i2c bus=1,1,2 addr=0x3c,0x3d,0x3c chip=rw1063 wait=0,1,0
	same "$(cd /sys/bus/i2c/devices && echo 1-*)" 1-003d
	emu plug e rw1063 20x4 i2c at=2:0x3c
	emu bus 2
	emu plug d rw1063 20x4 i2c at=1:0x3d
	appears_within_5_s
	DISPLAY_NAME=e holds 'messages == 0'
}

test_a_wrong_value_is_refused_once_although_it_waits()
{
	refused modprobe auxlcd-i2c bus=1 addr=0x3c chip=rw1063 width=99 wait=1
	modprobe auxlcd-i2c bus=2 addr=0x3c chip=rw1063 width=98 wait=1
	emu bus 2
	settle
	emu bus 3
	settle
	logged 1 98x4
	refused test -e /sys/bus/i2c/devices/2-003c
}

# The adapter comes back with another number, and with another end to its name.
test_a_usb_adapter_is_unplugged_and_plugged_in_again()
{
	emu plug first hd44780 16x2 backpack at=2:0x27
	emu plug d hd44780 16x2 backpack at=5:0x27
	emu bus 2 label=CP2112+SMBus+Bridge+on+hidraw0
	modprobe auxlcd-i2c bus=CP2112_SMBus addr=0x27 chip=hd44780-pcf8574 wait=1 virtual_bus=30
	put /dev/lcd0 '\fbefore'
	DISPLAY_NAME=first shows before
	# Another adapter's arrival changes nothing.
	emu bus 3
	settle
	logged 0 'Failed to register'
	emu remove-bus 2
	refused test -e /dev/lcd0
	emu bus 5 label=CP2112+SMBus+Bridge+on+hidraw3
	settle 5
	put /dev/lcd '\fafter'
	shows after
	test -c /dev/i2c-30
}

test_an_unsuitable_adapter_has_the_number_once()
{
	emu bus 2 smbus-functions=0x00010000
	modprobe auxlcd-i2c bus=2 addr=0x3c chip=rw1063 wait=1
	emu remove-bus 2
	emu bus 2 smbus-functions=0x00010000
	settle
	logged 2 'cannot write two bytes'
	emu remove-bus 2
	emu plug d rw1063 20x4 i2c at=2:0x3c
	emu bus 2
	settle 2
	put /dev/lcd0 '\fthere'
	shows there
}

# Each round lets another of the allocations fail. Once the probe has run, the display must come.
test_a_probe_that_lacks_memory_is_tried_again()
{
	local nth failed_probes=0 line='bus=1 addr=0x3e chip=grove-lcd-rgb-v5 wait=1'

	echo 0 >/sys/kernel/debug/failslab/verbose
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	emu plug d aip31068 16x2 i2c at=1:0x3e light=sgm31323 light-at=0x30
	modprobe auxlcd-i2c
	exec {new}>$DRIVER/new_display {fail_nth}>/proc/self/fail-nth
	for ((nth = 1; nth < 200; nth++)); do
		printf %s $nth >&$fail_nth
		{ printf %s "$line" >&$new; } 2>/dev/null || true
		printf 0 >&$fail_nth
		read_log
		if [[ ${log[*]} == *'auxlcd-i2c'*'1-003e'* ]]; then
			[[ -c /dev/lcd0 ]] || ((++failed_probes))
			settle 2
			[[ -c /dev/lcd0 ]] || fail "allocation $nth: ${log[*]}"
		fi
		tell delete_display "$line" 2>/dev/null || true
		emu forget-log
	done
	((failed_probes >= 10))
}

# Its start takes long, because the bus is slow.
test_a_slow_start_holds_up_no_other_bus()
{
	local begun

	emu bus 2 untold-frequency=1000
	emu plug d hd44780 16x2 backpack at=2:0x27
	modprobe auxlcd-i2c
	tell new_display 'bus=2 addr=0x27 chip=hd44780-pcf8574' &
	settle 0.1
	begun=${EPOCHREALTIME/./}
	exec {other}<>/dev/i2c-1
	((${EPOCHREALTIME/./} - begun < 1000))
	refused test -e /dev/lcd0
	exec {other}<&-
	wait $!
	test -c /dev/lcd0
}

# The first display takes long to go, which keeps the mux's channel half deleted meanwhile.
test_a_display_does_not_join_a_channel_that_is_being_deleted()
{
	local channel

	emu bus 2 untold-frequency=1000
	echo pca9546 0x70 >/sys/bus/i2c/devices/i2c-2/new_device
	channel=$(readlink /sys/bus/i2c/devices/2-0070/channel-3)
	channel=${channel##*-}
	emu plug e rw1063 20x4 i2c at=2:0x3d channel=3
	emu plug d rw1063 20x4 i2c at=2:0x3c channel=3
	modprobe auxlcd-i2c
	echo rw1063 0x3d >"/sys/bus/i2c/devices/i2c-$channel/new_device"
	printf '\f%080d' 7 >/dev/lcd0
	echo 2-0070 >/sys/bus/i2c/drivers/pca954x/unbind &
	settle 0.05
	test -e "/sys/bus/i2c/devices/i2c-$channel"
	refused tell new_display "bus=$channel addr=0x3c chip=rw1063"
	wait $!
	holds 'messages == 0'
}

test_it_waits_for_the_channel_of_a_mux()
{
	emu bus 2
	emu plug d rw1063 20x4 i2c at=2:0x3c channel=1
	modprobe auxlcd-i2c bus=i2c-2-mux_\(chan_id_1 addr=0x3c chip=rw1063 wait=1
	echo pca9546 0x70 >/sys/bus/i2c/devices/i2c-2/new_device
	settle 2
	put /dev/lcd0 '\fthere'
	shows there
}

test_without_wait_it_does_not_come_back()
{
	from_parameters rw1063 20x4 ''
	emu remove-bus 2
	emu bus 2
	settle 5
	refused test -e /dev/lcd0
}

test_a_bus_by_the_device_above_it()
{
	local name

	emu bus 2 label=mv64xxx_i2c+adapter below=1c2ac00.i2c
	emu bus 3 label=mv64xxx_i2c+adapter below=1c2b000.i2c
	emu plug d rw1063 20x4 i2c at=3:0x3c
	refused modprobe auxlcd-i2c bus=mv64xxx addr=0x3c chip=rw1063
	logged 1 'bus=mv64xxx fits both i2c-2 and i2c-3'
	refused modprobe auxlcd-i2c bus=1c2b000 addr=0x3c chip=rw1063
	logged 1 'no I2C bus 1c2b000'
	holds 'messages == 0'

	# The channels of a mux are below that device too.
	echo pca9546 0x70 >/sys/bus/i2c/devices/i2c-3/new_device
	for name in 1c2b000.i2c i2c-3 0x3; do
		modprobe auxlcd-i2c bus=$name addr=0x3c chip=rw1063
		test $SYS/device -ef /sys/bus/i2c/devices/3-003c
		rmmod auxlcd-i2c
	done
}

test_a_backpack_with_other_pins()
{
	emu plug d hd44780 16x2 backpack at=1:0x27 pins=65470123 light-low
	modprobe auxlcd-i2c bus=1 addr=0x27 chip=hd44780-pcf8574 pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 \
		pin_en=4 pin_rw=5 pin_rs=6 pin_bl=7 bl_active_low=1
	put /dev/lcd0 '\fHello'
	shows Hello
	holds backlight
	put /dev/lcd0 '\e[L-'
	holds '!backlight'
}

test_a_pin_that_is_given_twice_or_out_of_range()
{
	local backpack=(bus=1 addr=0x27 chip=hd44780-pcf8574)

	emu plug d hd44780 16x2 backpack at=1:0x27
	refused modprobe auxlcd-i2c "${backpack[@]}" pin_rs=4
	logged 1 'pin 4 is used twice, by pin_rs and pin_d4'
	refused modprobe auxlcd-i2c "${backpack[@]}" pin_d7=8
	logged 1 'pin 8 is impossible for pin_d7: give 0 to 7'
	refused modprobe auxlcd-i2c "${backpack[@]}" pin_bl=-1
	logged 1 'pin -1 is impossible for pin_bl'
	holds 'messages == 0'
}

test_an_entry_of_a_list_can_ask_for_the_default()
{
	emu plug d rw1063 20x4 i2c at=1:0x3c
	emu plug e rw1063 16x2 i2c at=1:0x3d
	modprobe auxlcd-i2c bus=1 addr=0x3c,0x3d chip=rw1063 width=0,16 height=0,2 rom=,a02 \
		marquee_ms=0,20 number=-1,4
	logged 1 '/dev/lcd0: RW1063, 20x4, ROM a00'
	logged 1 '/dev/lcd4: RW1063, 16x2, ROM a02'
	same "$(<$SYS/marquee_ms)" 300
}

tell()
{
	echo "$2" >"$DRIVER/$1"
}

test_a_display_is_added_and_deleted_while_another_goes_on()
{
	attach rw1063
	exec {first}>/dev/lcd0
	emu plug e hd44780 16x1 backpack at=1:0x27 split
	tell new_display 'bus=1 addr=0x27 chip=hd44780-pcf8574 height=1 split=Y greeting="Hello, new world"'
	DISPLAY_NAME=e shows 'Hello, new world'
	# The next probe reads the same parameters, whose text is no longer in the writer's buffer.
	tell unbind 1-0027
	tell bind 1-0027
	has_rows /dev/lcd1 'Hello, new world'
	refused tell new_display 'bus=1 addr=0x27 chip=rw1063'
	logged 1 'addr=0x27 is given twice'

	refused tell delete_display 'bus=1 addr=0x3c'
	refused tell delete_display 'bus=2 addr=0x27'
	tell delete_display 'bus=1 addr=0x27'
	refused test -e /sys/bus/i2c/devices/1-0027
	printf '\fstill here' >&$first
	settle
	shows 'still here'
}

test_bad_lines_for_new_display()
{
	local case

	modprobe auxlcd-i2c
	for case in 'colour=red:unknown parameter "colour"' 'width=wide:"wide" is no value for width' \
		'split=maybe:no value for split' 'rom:no value for rom' ':bus= is missing' \
		'bus=1 addr=0x3c:chip= is missing' 'bus=1 addr=0x3c chip=rw1063:no answer'; do
		refused tell new_display "${case%%:*}"
		logged 1 "${case#*:}"
	done
	refused tell delete_display bus=1
	logged 1 'addr= is missing'
}

test_a_name_fits_from_its_start_and_an_underscore_only_a_space()
{
	local name

	emu bus 2 label=a-b+c
	emu plug d rw1063 20x4 i2c at=2:0x3c
	for name in a_b a-b-c b_c a-b_c_d; do
		refused modprobe auxlcd-i2c bus=$name addr=0x3c chip=rw1063
		logged 1 "no I2C bus $name:"
	done
	modprobe auxlcd-i2c bus=a-b_c addr=0x3c chip=rw1063
	rmmod auxlcd-i2c
	emu bus 3 label=a-b
	emu bus 4 label=a-b
	refused modprobe auxlcd-i2c bus=a- addr=0x3c chip=rw1063
	logged 1 'fits both i2c-2 and i2c-3'
}

test_one_bad_word_spoils_a_line_for_new_display()
{
	emu plug d rw1063 20x4 i2c at=1:0x3c
	modprobe auxlcd-i2c
	refused tell new_display 'colour=red bus=1 addr=0x3c chip=rw1063'
	refused test -e /dev/lcd0
	tell new_display '  bus=1 addr=0x3c chip=rw1063 virtual_bus=30 voltage_generator=n split=0'
	test -c /dev/i2c-30
	tell delete_display 'bus=1 addr=0x3c'
	refused i2cget -y 30 0x27
}

test_an_empty_entry_of_a_list_asks_for_the_default()
{
	emu plug d st7032 16x2 i2c at=1:0x3e
	emu plug e pcf2119 16x1 i2c at=1:0x3a
	modprobe auxlcd-i2c bus=1 addr=0x3e,0x3a chip=st7032,pcf2119 contrast=,70 height=,1 wait=1, \
		supply_mv=3300,
	same "$(cat /sys/class/misc/lcd[01]/{contrast,height} | xargs)" '50 70 2 1'
	same "$(cat /sys/module/auxlcd_i2c/parameters/{addr,contrast,wait} | xargs)" '62,58 ,70 Y,N'
	rmmod auxlcd-i2c
	refused modprobe auxlcd-i2c bus=1 addr=0x3e chip=st7032 contrast=dark
	refused modprobe auxlcd-i2c bus=1 addr=0x3e chip=st7032 wait=maybe
}

test_a_listed_display_tells_its_parameters()
{
	local line driver=/sys/bus/i2c/drivers/auxlcd-i2c

	attach rw1063
	refused test -e $SYS/device/parameters
	emu plug e pcf2116 16x2 i2c at=1:0x3a
	echo 'greeting="Hi, you" bus=1 addr=0x3a chip=PCF2116 width=0 height=1' >$driver/new_display
	line=$(<$driver/1-003a/parameters)
	same "$line" 'bus="1" addr=58 chip="pcf2116" height=1 greeting="Hi, you"'
	echo "$line" >$driver/delete_display
	echo "$line" >$driver/new_display
	same "$(<$driver/1-003a/parameters)" "$line"
}

run_tests
