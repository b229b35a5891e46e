#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What a program for a backpack draws through the virtual bus. tests/lcdtest/library.c has the steps.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

# The start of the most copied library, and a frame of 20x4 that fills every cell.
START=(c=03030302280c0106 s=200)
FRAME=(c=80 t=ABCDEFGHIJKLMNOPQRST c=c0 t=abcdefghijklmnopqrst c=94 t=01234567890123456789
	c=d4 t=zyxwvutsrqponmlkjihg)

# with_bus CHIP WxH [PLUG OPTIONS [PARAMETERS]]
with_bus()
{
	from_parameters "$1" "$2" clock-frequency=100000 "${3-}" "virtual_bus=30 ${4-}"
	store refresh_ms 0
}

# Nothing may take longer than this to show.
program()
{
	lcdtest library 30 "$@"
	settle 0.3
}

test_codes_mean_rom_a00_on_every_chip()
{
	local chip

	for chip in rw1063 pcf2116 pcf2119 st7032 us2066 ws0010-pcf8574 hd44780-mcp23008; do
		with_bus $chip 16x2
		program "${START[@]}" c=48 d=0102030405060708 c=80 d=09 t=21 d=df t=C c=c0 d=e15c7efe10ff
		reads $'\ue00121°C|ä¥→  █'
		has_dots 0 0102030405060708
		[[ $chip == pcf* ]] || [[ $(<$EMU/d/glass) == *21°C* ]] || fail "$(<$EMU/d/glass)"
		check_emulator
		detach_all
	done
}

test_a_shape_that_is_no_character()
{
	with_bus rw1063 16x2
	program "${START[@]}" d=e7f9
	begins_with_codes 'e7 f9'
	detach_all
	with_bus pcf2116 16x2
	program "${START[@]}" d=e7e9eaebedf0f1f8f9
	reads 'g¹jx£pqxy'
}

test_random_streams_give_the_glass_of_the_emulators_backpack()
{
	local row size split

	for row in 20x4 16x2 '16x1 split' 16x1 40x2; do
		read -r size split <<<"$row"
		with_bus hd44780-pcf8574 "$size" "$split" "${split:+split=1}"
		emu plug r hd44780 "$size" backpack at=2:0x27 "$split"
		lcdtest ports "${SEED:-${size%x*}}" 120
		emu r forgive
		check_emulator
		detach_all
	done
}

test_each_start_works_from_each_state()
{
	local start before

	with_bus rw1063 16x2
	for start in c=03030302 c=3332 n=3332; do
		# Eight bits; four; between two nibbles; in CGRAM, backwards, shifted and dark.
		for before in c=33 c=28 n=4 c=4005181808; do
			program $before $start c=280c0106 "t=$before" c=c0 "t=$start"
			shows "$before|$start"
		done
	done
}

test_it_asks_for_no_pauses()
{
	with_bus rw1063 16x2
	i2ctransfer -y 30 w24@0x3f 0x3c 0x38 0x3c 0x38 0x3c 0x38 0x2c 0x28 0x2c 0x28 0x8c 0x88 \
		0x0c 0x08 0x1c 0x18 0x4d 0x49 0x8d 0x89 0x6d 0x69 0x9d 0x99
	settle 0.04
	shows Hi
}

test_a_40x4_has_its_second_e_on_the_pin_of_rw()
{
	with_bus hd44780-pcf8574 40x4
	program "${START[@]}" e=2 "${START[@]}" t=c c=c0 t=d e=1 t=a c=c0 t=b
	shows 'a|b|c|d'
	emu d zero
	program c=01 e=2 c=01 t=c c=c0 t=d e=1 t=a c=c0 t=b
	holds 'bytes == 0'
	program e=2 c=01
	shows 'a|b'
	i2cset -y 30 0x27 0xfe
	same "$(i2cget -y 30 0x27)" 0xfe
}

# read_byte PORT: two strobes with R/W high, and a read during each.
read_byte()
{
	local strobe=(w1@0x27 $(($1 | 4)) r1 w1 "$1")

	i2ctransfer -y 30 "${strobe[@]}" "${strobe[@]}" | xargs
}

test_a_program_that_reads()
{
	with_bus rw1063 16x2
	program "${START[@]}" c=50 d=15 c=c5 t=Az c=c5
	same "$(i2cget -y 30 0x27)" 0x58
	same "$(read_byte 0xfa)" '0x4e 0x5e'
	same "$(read_byte 0xfb) $(read_byte 0xfb)" '0x4f 0x1f 0x7f 0xaf'
	program t=! c=50
	same "$(read_byte 0xfa)" '0x1e 0x0e'
	same "$(read_byte 0xfb)" '0x1f 0x5f'
	shows '|     Az!'
}

test_clear_and_the_same_text_sends_nothing()
{
	local pause

	with_bus hd44780-pcf8574 20x4
	program "${START[@]}" "${FRAME[@]}"
	emu d watch
	for pause in p=0 p=300 p=5000; do
		program $pause c=01 "${FRAME[@]}" c=0101 "${FRAME[@]}"
		program $pause n=3332 c=2808 s=50 c=010c06 "${FRAME[@]}"
		holds 'bytes == 0'
	done
	program "${START[@]}" "${FRAME[@]}"
	holds 'bytes == 0'
}

test_clear_and_other_text_changes_each_cell_once()
{
	with_bus rw1063 20x4
	program "${START[@]}" t=T=20 c=c0 t=Goodbye
	emu d watch
	lcdtest library 30 p=5000 c=01 t=T=21 c=c0 t=Good
	settle 0.13
	shows 'T=21|Good'
	holds 'most_changes == 1 && blanked == 3'
}

# shows_after MILLISECONDS TEXT: and not 15 ms sooner. A timer of this kernel may be 10 ms late.
shows_after()
{
	emu d zero
	settle "0.$(printf %03d $(($1 - 15)))"
	holds 'bytes == 0'
	settle 0.04
	shows "$2"
}

test_the_pauses_that_end_a_frame()
{
	with_bus rw1063 20x4
	program "${START[@]}"
	lcdtest library 30 p=0 t=Hello
	shows_after 25 Hello
	lcdtest library 30 p=0 c=01 t=Hell
	shows_after 240 Hell
	lcdtest library 30 p=0 c=01 t=Hi
	shows_after 100 Hi
	# Nothing of the old text is left, so there is no more to wait for.
	lcdtest library 30 p=0 c=01 t=Ho
	shows_after 25 Ho
	lcdtest library 30 forever c=80 t=never &
	shows_after 200 never
	kill $!
}

test_each_frame_of_a_sign_that_moves_shows()
{
	local column steps=() frames='|'

	with_bus hd44780-pcf8574 16x2
	program "${START[@]}"
	for column in {0..15}; do
		steps+=(c=01 "c=$(printf %x $((0x80 + column)))" t=o s=80)
		frames+=$(printf "%$((column + 1))s|" o)
	done
	lcdtest library 30 "${steps[@]}" &
	watch_first_row 170
	same "$seen" "$frames"
}

test_text_that_is_cleared_briefly_blinks_with_a_lower_clear_ms()
{
	local blink=(t=Hi s=200 c=01 s=200)

	with_bus rw1063 16x2 '' clear_ms=100
	program "${START[@]}"
	lcdtest library 30 "${blink[@]}" "${blink[@]}" "${blink[@]}" &
	watch_first_row 130
	same "$seen" '|Hi||Hi||Hi||'
	store clear_ms 0
	program t=Hi
	lcdtest library 30 c=01
	settle 0.04
	shows ''
}

test_lcdctl_shows_its_own_text_but_no_half_frame()
{
	with_bus rw1063 16x2
	program "${START[@]}" t=script
	lcdtest library 30 c=01 t=sc
	lcdctl print -y 1 other
	shows 'script|other'
}

test_a_zero_before_each_byte_does_not_keep_the_light_on()
{
	local port messages=()

	with_bus hd44780-pcf8574 16x2 '' backlight_timeout_s=2
	program "${START[@]}"
	for port in 0x8c 0x88 0x0c 0x08 0x4d 0x49 0x1d 0x19; do
		messages+=(w2@0x27 0 "$port")
	done
	for _ in {1..4}; do
		i2ctransfer -y 30 "${messages[@]}"
		settle 1
	done
	shows A
	holds '!backlight'
}

# This kernel's clock stands still while a program computes, so all of this time is sleep.
test_a_loop_without_sleep_keeps_the_pace_of_a_real_bus()
{
	local began=${EPOCHREALTIME/./}

	with_bus rw1063 16x2
	python3 -c 'import smbus; bus = smbus.SMBus(30); [bus.write_byte(39, 8) for _ in range(10000)]'
	((${EPOCHREALTIME/./} - began > 1500000)) || fail "it took $((${EPOCHREALTIME/./} - began)) us"
}

test_a_frame_costs_little_more_than_a_write()
{
	local row

	for row in rw1063:110 hd44780-pcf8574:400; do
		with_bus "${row%:*}" 20x4
		program "${START[@]}"
		emu d zero
		program p=500 "${FRAME[@]}"
		holds "bytes <= ${row#*:}"
		detach_all
	done
}

test_a_clear_shows_in_time_whatever_follows()
{
	local after

	with_bus hd44780-pcf8574 20x4
	for after in s=1000 c=01 'c=28 c=01' c=0c 'l=0 l=1' 'c=40 d=00' 'c=28 c=80 d=20'; do
		program "${START[@]}" t=\ old "${FRAME[@]:2}"
		# shellcheck disable=SC2086 # several steps
		lcdtest library 30 c=01 forever $after &
		settle 0.3
		shows ''
		kill $! && { wait $! || true; }
	done
}

test_a_program_that_never_pauses_lags_little()
{
	local first shown

	with_bus hd44780-pcf8574 20x4
	for first in c=01 c=80; do
		lcdtest library 30 "${START[@]}" forever $first m= &
		settle 1
		for _ in {1..40}; do
			settle 0.023
			read -r shown <$EMU/d/glass
			((${EPOCHREALTIME/./} / 1000 - shown < 300)) || fail "$shown at $EPOCHREALTIME"
		done
		kill $! && { wait $! || true; }
	done
}

test_the_modes_of_a_start_show_without_text()
{
	with_bus rw1063 16x2
	program c=3332280f01c3
	holds 'cursor && blink && cursor_cell == 19'
	program c=2808
	holds '!on'
}

test_it_is_one_more_writer()
{
	with_bus rw1063 20x4
	put /dev/lcd '\f\nbeside \xdf'
	program c=3332280c06c9 t=you c=80 t=script
	printf '\033[3Hecho' >/dev/lcd0
	program c=80 t=S
	shows 'Script|beside ° you|echo'

	# A read has the truth at once, and whoever waits for the glass gets it there too.
	lcdtest library 30 c=01
	reads ''
	shows 'Script|beside ° you|echo'
	sync /dev/lcd0
	shows ''

	program t=healed
	emu d power-cycle
	store refresh_ms 1000
	settle 1.5
	shows healed
}

test_the_light_follows_its_pin_and_times_out()
{
	with_bus hd44780-pcf8574 16x2 '' greeting=Hi
	program l=0
	holds '!backlight'
	program l=1
	holds backlight
	shows Hi

	put /dev/lcd0 '\e[L-'
	program c=3332280c01 t=same
	holds backlight
	store backlight_timeout_s 2
	for _ in {1..5}; do
		program "${START[@]}" t=same
	done
	holds '!backlight'
	program c=01 t=other
	holds backlight
}

test_the_cursor_shows_in_the_first_and_the_last_cell_and_not_beyond()
{
	with_bus rw1063 20x4
	program "${START[@]}" t=x c=0f80
	holds 'cursor && blink && cursor_cell == 0'
	program c=e7
	holds 'cursor && blink && cursor_cell == 79'
	program c=40
	holds '!cursor && !blink'
}

test_the_last_glyph_has_two_codes()
{
	with_bus rw1063 16x2
	program "${START[@]}" c=78 d=0102030405060708 c=80 d=070f
	reads $'\ue007\ue007'
}

test_clear_and_the_same_text_keeps_the_corners_of_a_40x4()
{
	local corners=(c=01 e=2 c=01 s=210 c=e7 t=z e=1 t=a)

	with_bus hd44780-pcf8574 40x4
	program "${START[@]}" e=2 "${START[@]}" e=1 "${corners[@]}"
	emu d zero
	program "${corners[@]}"
	holds 'bytes == 0'
}

run_tests
