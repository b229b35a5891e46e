#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The virtual bus itself: its number, its addresses, and its life.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

DRIVER=/sys/bus/i2c/drivers/auxlcd-i2c
BUS=/sys/bus/i2c/devices/i2c-30

from_the_tree()
{
	emu plug d rw1063 20x4 i2c at=1:0x3c
	on_i2c '"rockworks,rw1063"' 0x3c "virtual-bus = <$1>;"
	modprobe auxlcd-i2c
}

says_hello()
{
	lcdtest library "${1:-30}" c=3332280c0106 t=Hello
	settle
	shows Hello
	logged 0 'not for the usual backpack'
}

# The charlcd core stays once it has been used, so this comes first.
test_the_module_takes_a_bus_with_it_that_a_client_has_kept()
{
	modprobe auxlcd use_charlcd=0
	from_the_tree 30
	echo pcf8574 0x20 >$BUS/new_device
	exec {held}<>/dev/i2c-30
	detach_all
	refused rmmod auxlcd
	exec {held}>&-
	settle 3
	test -e $BUS
	rmmod auxlcd
	refused test -e $BUS
}

test_a_display_has_none_unless_it_is_asked_for()
{
	attach rw1063
	refused test -e $SYS/virtual_bus
	same "$(echo /dev/i2c-*)" /dev/i2c-1
}

test_it_answers_where_a_backpack_can_and_disturbs_nothing()
{
	local method

	from_parameters rw1063 16x2 '' '' 'virtual_bus=30 greeting=Hi'
	settle
	emu d zero
	for method in -q -r; do
		same "$(i2cdetect -y $method 30 | cut -c4- | tail -n +2 | grep -o '[0-9a-f][0-9a-f]' | xargs)" \
			"$(echo 2{0..7} 3{8,9,a,b,c,d,e,f})"
	done
	settle 0.3
	holds 'bytes == 0'
	shows Hi
}

test_smbus_transfers()
{
	from_the_tree 30
	lcdtest library 30 c=3332280c0106
	i2cset -y 30 0x38 0x4d 0x49
	i2cset -y 30 0x20 0x8d 0x6d89 w
	i2cset -y 30 0x3f 0x69 0x9d 0x99 i
	settle
	shows Hi
	same "$(i2cget -y 30 0x27 0x5a w)" 0x5a5a
	refused i2ctransfer -y 30 'r?@0x27'
}

test_it_answers_only_while_it_has_a_display()
{
	local begun

	from_the_tree 0
	says_hello 0
	same "$(<$SYS/virtual_bus)" 0
	begun=${EPOCHREALTIME/./}
	echo 1-003c >$DRIVER/unbind
	refused i2cget -y 0 0x27
	echo 1-003c >$DRIVER/bind
	((${EPOCHREALTIME/./} - begun < 500000))
	test -c /dev/i2c-0
	detach_all

	begun=${EPOCHREALTIME/./}
	from_parameters rw1063 16x2 '' '' virtual_bus=1048575
	test -c /dev/i2c-1048575
	rmmod auxlcd-i2c
	refused i2cget -y 1048575 0x27
	((${EPOCHREALTIME/./} - begun < 500000))
}

test_an_open_bus_outlives_its_display_and_serves_the_next()
{
	local begun

	from_the_tree 30
	exec {held}<>/dev/i2c-30
	lcdtest library 30 c=3332280c0106 c=40 d=0102030405060708 c=80 d=00 t=old c=0e01 d=00 t=kept
	begun=${EPOCHREALTIME/./}
	detach_all
	((${EPOCHREALTIME/./} - begun < 500000))
	refused i2cget -y 30 0x27
	settle 200

	from_parameters pcf2116 16x2 '' '' 'virtual_bus=30 greeting=Hi'
	settle
	shows $'\ue000kept'
	lcdtest library 30 t=!
	settle
	shows $'\ue000kept!'
	has_dots 0 0102030405060708
	holds 'cursor_cell == 6'

	detach_all
	exec {held}>&-
}

test_the_text_of_a_program_that_has_ended_does_not_come_back()
{
	from_the_tree 30
	says_hello
	detach_all
	from_parameters rw1063 16x2 '' '' 'virtual_bus=30 greeting=Hi'
	settle
	shows Hi
}

# The display takes some milliseconds to go, for it has a frame to send.
test_a_bus_that_is_opened_while_its_display_goes_is_taken_over()
{
	local ms line='bus=1 addr=0x3c chip=rw1063 virtual_bus=30'

	emu plug d rw1063 20x4 i2c at=1:0x3c
	modprobe auxlcd-i2c
	echo "$line" >$DRIVER/new_display
	for ms in {00..20}; do
		printf '\f%080d' "1$ms" >/dev/lcd0
		echo "$line" >$DRIVER/delete_display &
		settle "0.0${ms}1"
		exec {held}<>/dev/i2c-30
		wait $!
		echo "$line" >$DRIVER/new_display
		says_hello
		exec {held}>&-
	done
}

test_the_number_of_an_unplugged_adapter_that_is_still_open()
{
	modprobe auxlcd
	emu bus 6
	exec {held}<>/dev/i2c-6
	emu remove-bus 6 {held}>&- &
	settle
	emu plug d rw1063 20x4 i2c at=1:0x3c
	modprobe auxlcd-i2c bus=1 addr=0x3c chip=rw1063 virtual_bus=6
	logged 1 'virtual_bus=6 is taken'
	exec {held}>&-
	wait $!
	settle 2
	rmmod auxlcd-i2c
	modprobe auxlcd-i2c bus=1 addr=0x3c chip=rw1063 virtual_bus=6
	says_hello 6
}

test_the_largest_transfer_comes_out_right()
{
	from_the_tree 30
	says_hello
	# It has 86,016 shifts to the left, which is 16 more than whole turns of 40.
	lcdtest shifts 30 1
	settle
	shows '||    Hello'
}

test_the_addresses_after_the_first_line_lead_into_the_second()
{
	from_the_tree 30
	emu plug e hd44780 20x4 backpack at=1:0x27
	settle
	for bus in 30 1; do
		lcdtest library $bus p=5000 c=3332280c0106 t=one c=a8 t=two c=bf t=x
	done
	settle
	shows 'one|two||   x'
	DISPLAY_NAME=e shows 'one|two||   x'
	emu e forgive
}

# speaks ADDRESS MESSAGE...: each is a list of bytes.
speaks()
{
	local message

	for message in "${@:2}"; do
		# shellcheck disable=SC2086 # they are several
		i2cset -y 30 "$1" $message
	done
}

test_a_zero_before_each_byte_is_no_other_protocol()
{
	local nibble messages=()

	from_the_tree 30
	says_hello
	for nibble in 4 1 4 2 4 3 4 4 4 5 4 6; do
		messages+=("0 0x${nibble}9" "0 0x${nibble}d" "0 0x${nibble}9")
	done
	speaks 0x27 "${messages[@]}"
	settle
	shows HelloABCDEF
	logged 0 'not for the usual backpack'
}

test_text_shows_although_each_message_ends_in_a_start()
{
	from_the_tree 30
	says_hello
	for _ in {1..6}; do
		# Address 0, the letter J, and a function set.
		i2ctransfer -y 30 w12@0x27 0x8c 0x88 0x0c 0x08 0x4d 0x49 0xad 0xa9 0x2c 0x28 0x8c 0x88
		settle 0.1
	done
	shows Jello
}

test_another_protocol_gets_one_message()
{
	local letter native=() mcp23008=() other_pins=()

	for letter in 4{8,5,c,c,f} 20 5{7,2} 6{f,c,4,1,5,9,e,7} 3{1,2,3,4}; do
		native+=("0x40 0x$letter")
		mcp23008+=("0x09 $((0x86 | 0x${letter:0:1} << 3))" "0x09 $((0x82 | 0x${letter:0:1} << 3))")
		other_pins+=("0x5${letter:0:1} 0x4${letter:0:1}" "0x5${letter:1} 0x4${letter:1}")
	done
	for letter in native mcp23008 other_pins; do
		local -n transfers=$letter

		from_the_tree 30
		says_hello
		same "$(<$SYS/not_backpack)" 0
		speaks 0x3e "${transfers[@]}" "${transfers[@]}"
		logged 1 'i2c-30 .* not for the usual backpack.*/dev/lcd0'
		exits 1 'i2c-30 .* another kind of module.*fix: .*PCF8574.*/dev/lcd0' doctor
		lcdtest library 30 c=3332280c0106 t=0123456789abcdef
		same "$(<$SYS/not_backpack)" 0
		detach_all
		check_kernel
	done
}

test_a_number_that_is_taken_gets_one_message()
{
	local taken adapter=/sys/bus/platform/drivers/lcdemu-i2c

	# Bus 1 is in the device tree, but its driver has yet to come.
	echo i2c >$adapter/unbind
	for taken in 2 1; do
		from_parameters rw1063 16x2 '' '' virtual_bus=$taken
		logged 1 "virtual_bus=$taken is taken"
		put /dev/lcd0 "\\f$taken"
		shows $taken
		exits 1 'lcd0 has no virtual bus.*fix: give virtual_bus' doctor
		detach_all
	done
	echo i2c >$adapter/bind
}

test_each_display_has_its_own()
{
	emu plug e rw1063 20x4 i2c at=1:0x3c
	emu plug d rw1063 20x4 i2c at=1:0x3d
	emu plug f rw1063 20x4 i2c at=1:0x3e
	emu plug g rw1063 20x4 i2c at=1:0x3f
	modprobe auxlcd-i2c bus=1 addr=0x3c,0x3d,0x3e,0x3f chip=rw1063 virtual_bus=30,31,-1,30
	says_hello 31
	logged 1 '1-003f: virtual_bus=30 is taken'
	same "$(cat "${SYS%0}"?/virtual_bus | xargs)" '30 31 none'
	exits 1 'found: /dev/i2c-31, the virtual bus of lcd1' doctor
	mv /dev/i2c-30{,.away}
	exits 1 'lcd0 has no /dev/i2c-30.*modprobe i2c-dev' doctor
	mv /dev/i2c-30{.away,}
}

test_a_number_that_cannot_be()
{
	from_the_tree 1048576
	refused test -e /dev/lcd0
	logged 1 'virtual-bus 1048576 is impossible: give 0 to 1048575'
}

test_a_display_of_ours_on_the_virtual_bus()
{
	from_the_tree 30
	echo hd44780-pcf8574 0x27 >$BUS/new_device
	put /dev/lcd1 '\fGrüße é\nworld'
	settle 6
	shows $'Grüβe \ue007|world'
	echo 1-003c >$DRIVER/unbind
	put /dev/lcd1 '\fback'
	echo 1-003c >$DRIVER/bind
	settle 2
	shows back
	echo 0x27 >$BUS/delete_device
}

# on_relay NUMBER TO OWN: a backpack's display that sits on bus TO, and has the virtual bus OWN.
on_relay()
{
	overlay "&{/} { relay-$1 { compatible = \"lcdemu,i2c\"; relay-to = <$2>;
		#address-cells = <1>; #size-cells = <0>;
		lcd@27 { compatible = \"hit,hd44780-pcf8574\"; reg = <0x27>; virtual-bus = <$3>; }; }; };"
}

# It needs an answer before it gets its bus. So a first display lends it one, and then leaves.
test_a_display_on_its_own_virtual_bus_harms_nothing()
{
	from_the_tree 30
	on_relay 1 30 31
	on_relay 2 31 32
	echo 1-003c >$DRIVER/unbind
	on_relay 3 32 30
	on_relay 4 33 33
	test -c /dev/i2c-30
	refused test -e /dev/i2c-33

	# Each of three displays now draws on the next, in a ring.
	put /dev/lcd1 '\fring\e[LC\e[L-'
	settle 12
	same "$(cat "${SYS%0}"?/online | xargs)" '1 1 1'
}

test_it_leaves_no_timer_behind_in_the_middle_of_a_frame()
{
	from_the_tree 30
	says_hello
	lcdtest library 30 c=01
	echo 1-003c >$DRIVER/unbind
	settle 1
	shows ''
}

run_tests
