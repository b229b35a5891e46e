#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The kernel's own hd44780 driver: it proves the emulator, and we are held against it.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

STREAMS=250

# Leaves in the file "reference" what the kernel's driver makes of the random streams.
record_reference()
{
	emu plug d hd44780 20x4 backpack at=2:0x27
	kernel_on_backpack 20x4
	settle 5
	lcdtest replay /dev/lcd $STREAMS >reference
	holds "$(cut -d: -f2- reference | sort -u | wc -l) > STREAMS / 2"
	check_emulator
	detach_all
}

# The first two tests need the charlcd core to themselves, so the order matters.
test_the_kernels_driver_shows_text_on_the_emulator()
{
	emu plug d hd44780 20x4 backpack at=2:0x27
	kernel_on_backpack 20x4
	shows "Linux-$(uname -r)"
	put /dev/lcd 'one\ntwo\nthree\nC:\\dir ~me 23\xdf'
	shows 'one|two|three|C:¥dir →me 23°'
	put /dev/lcd '\e[LG2011f0a0000000000;\f\x02\e[LR'
	has_dots 1 011f0a0000000000
	holds 'shift == 39 && messages > 500'
}

test_loaded_after_the_kernels_driver_we_offer_lcd0()
{
	emu plug k hd44780 16x2 backpack at=2:0x27
	kernel_on_backpack 16x2
	attach rw1063
	logged 1 '/dev/lcd belongs to another driver: use /dev/lcd0'
	put /dev/lcd0 ours
	put /dev/lcd theirs
	shows ours
	DISPLAY_NAME=k shows theirs
	same "$(grep -c lcd /proc/misc)" 2
	lcdctl doctor | grep -q '/dev/lcd is taken'
}

# replays_alike NAME NODE
replays_alike()
{
	[[ -e reference ]] || record_reference
	if [[ $1 == backpack ]]; then
		attach hd44780-pcf8574@100:20x4
	else
		emu plug d rw1063 20x4 i2c at=1:0x3c
		on_i2c '"rockworks,rw1063"' 0x3c 'backlight-gpios = <&gpio 12 0>;'
		modprobe auxlcd-i2c
	fi
	store encoding raw
	store refresh_ms 0
	lcdtest replay "$2" $STREAMS | diff reference - | head -n 4 >differences
	same "$(<differences)" ''
}

test_random_streams_match_on_the_backpack()
{
	replays_alike backpack /dev/lcd
}

test_random_streams_match_on_the_rw1063()
{
	replays_alike rw1063 /dev/lcd
}

test_random_streams_match_through_lcd0()
{
	replays_alike rw1063 /dev/lcd0
}

test_the_emulator_loses_what_comes_too_soon()
{
	emu bus 2 clock-frequency=100000 untold-frequency=400000
	emu plug d rw1063 20x4 i2c at=2:0x3c
	modprobe auxlcd-i2c bus=2 addr=0x3c chip=rw1063
	emu d forgive
	put /dev/lcd0 '\fabcdefgh'
	holds 'lost >= 4'
	emu d forgive
}

test_the_emulator_counts_a_write_that_runs_off_the_end()
{
	local step

	attach rw1063
	store refresh_ms 0
	settle
	for step in 'command 0xe7' 'data 0x41' 'data 0x42'; do
		holds 'breaches == 0'
		emu d "$step"
	done
	holds 'breaches == 1'
	emu d forgive
}

run_tests
