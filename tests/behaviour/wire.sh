#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What each chip gets on the wire, and how much. Documentation/chips.md has the sources of the times.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

# is_paced STEP INSTRUCTIONS: as starts_with, but no gap may be much longer than it has to be.
# STEP is the most microseconds that the bus takes for an instruction. On I2C that includes a stop, a
# start and the address, because a new message begins after each wait.
is_paced()
{
	local step word gap wait slack=$1

	starts_with "$2"
	{
		read -r word gap
		for step in ${2#* }; do
			read -r word gap
			wait=0
			[[ $step != */* ]] || wait=${step#*/}
			((gap <= wait * 9 / 8 + slack)) || fail "$step came after $gap us"
		done
	} <$EMU/d/log
}

# sends VARIANT STEP START REFRESH: how the start of an empty display begins, and a refresh.
sends()
{
	attach "$1"
	printf '\fx' >/dev/lcd0
	is_paced "$2" "$3"
	settle
	emu d zero
	store refresh_ms 1000
	settle 1.5
	is_paced "$2" "$4"
	check_emulator
	detach_all
}

test_the_hd44780_and_its_relatives()
{
	sends rw1063@400 75 '38/40000 08/100 01/100 06/10000 0c/100' '38 06 02 d78/1080'
	sends rw1063-spi 50 '38/40000 08/100 01/100 06/10000 0c/100' '38 06 02 d78/1080'
	sends aip31068@400 80 '38/40000 08 01 06/2180 0c' '38 06 02 d78/2180'
	sends gpio8 135 '38/40000 38/4100 38/100 38 08 01 06/4100 0c' \
		'38 38/4100 38/100 38 06 02 d78/4100'
	sends hd44780-pcf8574@400 145 '3f/40000 3f/4100 3f/100 2f 28 08 01 06/4100 0c' \
		'38 3f 3f 3f/100 2f 28 06 02 d78/4100'
}

test_philips()
{
	local registers='35 02 04 08 10 42 a0 34'

	sends pcf2116 295 '38/4000 38/2000 38/2000 38/50 08 01 06/2000 0c' '38 06 02 df8'
	sends pcf2119@400 75 "34/4000 34/2000 34/2000 34/50 08 $registers 01 06/1180 da0" \
		"34 $registers 06 02 df8"
}

test_sitronix()
{
	sends st7032@400 75 '38/40000 08 39 14 70 52 69 38 01/200000 06/1180 0c' \
		'38 39 14 70 52 69 38 06 02 d78/1180'
	# With a supply to switch on, the wait for the reset comes twice.
	sends st7036-spi 50 '38/80000 08 39 15 72 55 6e 38 01/200000 06/1180 0c' \
		'38 39 15 72 55 6e 38 06 02 d78/1180'
}

test_oleds()
{
	local registers='78 3a 08 06 80 79 81 80 da 10 d5 70 d9 78 db 20 23 00 78 38'

	sends ws0010 110 '0f/500000 8f 0f 0f 0f 0f 0f 2f 28/6200 08 28 17 01/500 02/6200 06/6200 0c' \
		'0c 02/200 28/6200 17 0c/500 06 02 d78/6200'
	sends us2066 295 "3a/10000 $registers 08 3a 72 d08 38 01 06/2000 0c" \
		"38 3a $registers 0c 06 02 d78/2000"
}

# The same sixty random frames must never cost more than this. A row has the variant, its bytes,
# and its longest message in microseconds, which shows that no message is cut short without need.
test_the_cost_of_random_frames()
{
	local row name bytes longest

	for row in 'rw1063 1990 7220' 'rw1063@400:20x4 2970 3537' 'pcf2116@100:12x4 1925 3800' \
		'hd44780-pcf8574 5764 7940' 'hd44780-pcf8574@400 7025 6552' 'hd44780-mcp23008 5880 7940' \
		'aip31068@400 4137 72' 'gpio8 1449 0' 'ws0010 2756 0' 'st7036-spi 1399 0'; do
		read -r name bytes longest <<<"$row"
		attach "$name"
		lcdtest cost 7 60
		holds "bytes <= $bytes && longest_us == $longest"
		check_emulator
		detach_all
	done
}

# A line left high would feed a module whose supply is cut. Line 12 is the light's.
test_gpio_lines_rest_low()
{
	attach gpio8
	put /dev/lcd0 '\f\xff\e[L-'
	same $(($(<$EMU/lines))) 0
}

test_spi_is_never_faster_than_the_chip()
{
	emu plug d rw1063 16x2 spi
	overlay '&spi0 { #address-cells = <1>; #size-cells = <0>; lcd@0 { reg = <0>;
		compatible = "rockworks,rw1063"; spi-max-frequency = <50000000>;
		display-width-chars = <16>; display-height-chars = <2>; rs-gpios = <&gpio 20 0>; }; };'
	modprobe auxlcd-spi
	put /dev/lcd0 '\fHello'
	shows Hello
	# A byte takes 5.12 us at 1.5625 MHz.
	holds 'wire_us * 100 / bytes >= 505 && wire_us * 100 / bytes <= 515'
}

# The same frames on buses with limits. A row has the bus's clock, its limit, and the bytes.
test_the_cost_of_random_frames_on_awkward_buses()
{
	local row hz limit bytes

	for row in '100000 longest-write=2 4005' '100000 longest-write=3 2918' \
		'100000 longest-write=4 2590' '400000 longest-write=4 3385' '1000000 longest-write=0 4161' \
		'100000 smbus-functions=0x08000000 1835' '100000 smbus-functions=0x00100000 4005'; do
		read -r hz limit bytes <<<"$row"
		from_parameters rw1063 16x2 "clock-frequency=$hz $limit"
		lcdtest cost 7 60
		holds "bytes <= $bytes"
		check_emulator
		detach_all
	done
}

# A row has what an SMBus adapter can do, and the bytes that one state of the port then takes.
test_a_single_byte_on_smbus()
{
	local row

	for row in 0x08000000:3 0x00100000:3 0x00140000:2; do
		from_parameters hd44780-pcf8574 16x2 "smbus-functions=${row%:*}"
		settle
		emu d zero
		put /dev/lcd0 '\e[L-'
		holds "!backlight && bytes == ${row#*:}"
		put /dev/lcd0 '\e[L+'
		holds 'backlight && instructions == 0'
		detach_all
	done
}

run_tests
