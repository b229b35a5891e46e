#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Scripts and signs that a ROM has, lacks, or has under another name.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

# from_the_font ROW: how many of its cells come from CGRAM.
from_the_font()
{
	sed -n "$1p" $EMU/d/codes | grep -o '\b0.' | wc -l
}

test_kana()
{
	attach rw1063
	put /dev/lcd '\fラジオ\nこんにちは\nパン、ケーキ。\nカ'$'\u3099'
	shows 'ﾗｼﾞｵ|ｺﾝﾆﾁﾊ|ﾊ°ﾝ､ｹｰｷ｡|ｶﾞ'
	lcdctl print -c -a right $'ガカ\u3099'
	lcdctl print -y 1 -w 4 --wrap 'ラララジオ'
	shows '                ｶﾞｶﾞ|ﾗﾗﾗ|ｼﾞｵ'
}

test_small_capitals_stand_in_before_a_letter_misleads()
{
	local second

	attach rw1063
	printf '\f' >/dev/lcd
	echo 'Температура: 23°C' >/dev/lcd
	settle
	put /dev/lcd 'Влажность: 45%\n'
	put /dev/lcd 'Давление: 760 мм'
	same "$(tr -cd '[:alpha:]' <$EMU/d/glass | tr -d 'TeapyCBocbHM\200-\377')" ''
	head -n 3 $EMU/d/codes >before
	for second in {0..9}; do
		put /dev/lcd0 "\\e[4H12:00:0$second"
		head -n 3 $EMU/d/codes | cmp - before
	done
}

test_the_european_and_cyrillic_roms()
{
	from_parameters rw1063 20x4 '' rom=0b rom=0b
	put /dev/lcd0 '\fäöüé'
	shows äöüé
	detach_all
	from_parameters rw1063 20x4 '' rom=cyrillic rom=cyrillic
	put /dev/lcd0 '\fСъешь ещё этих\nмягких булок\n{}'
	shows $'Cъeшь eщё этиx|мягкиx бyлoк|\ue007\ue006'
}

test_signs()
{
	attach rw1063
	put /dev/lcd '\f☀️ +8°C\nCO₂ 415 ★ ♫\n🔒⏸₽╭'
	reads '☀ +8°C|CO₂ 415 ★ ♫|🔒⏸₽╭'
	same "$(from_the_font 1) $(from_the_font 2) $(from_the_font 3)" '1 3 4'
}

test_glyphs_hold_their_slots_only_on_the_glass()
{
	local glyph

	attach rw1063
	for glyph in {0..7}; do
		printf '\033[LG%d1f0%d;' "$glyph" "$glyph" >/dev/lcd
	done
	put /dev/lcd '\fé€\0\x01\x02\x03\x04\x05\x06\x07'
	begins_with_codes '65 45 00'
	put /dev/lcd '\e[Lx2;\e[Lk'
	has_dots 0 02040e111f100f00
	same "$(from_the_font 1)" 2
	put /dev/lcd '\x07\x06'
	has_dots 0 02040e111f100f00
	has_dots 2 1f07000000000000
	has_dots 3 1f06000000000000
}

test_another_encoding_is_named_once()
{
	local encoding

	for encoding in CP1252 UTF-16LE; do
		attach rw1063
		put /dev/lcd '\fGrüße'
		lcdctl test >/dev/null
		same "$(<$SYS/not_utf8)" 0
		echo "$([[ $encoding == CP1252 ]] && echo Grüße) Hi" | iconv -t $encoding | tee /dev/lcd >/dev/lcd0
		logged 1 'not UTF-8.*encoding.*lcdctl print -f'
		exits 0 'not UTF-8.*lcdctl print -f.*encoding' doctor
		store encoding cp1252
		same "$(<$SYS/not_utf8)" 0
		detach_all
		check_kernel
	done
}

run_tests
