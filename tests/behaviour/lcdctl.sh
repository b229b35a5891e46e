#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl, and the example. tests/host/drawing.sh has the tests that need no kernel.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

VERSION=$(<"$GUEST/drivers/auxdisplay/auxlcd/VERSION")

test_without_a_display()
{
	exits 0 Usage --help
	exits 0 "^lcdctl .* $VERSION$" --version
	exits 2 'unknown command' frobnicate
	exits 2 'no command'
	exits 0 '^--chip takes.*hd44780-pcf8574 +1602' setup --chip help
	exits 2 'does not take --wrap' bar --wrap 5
	exits 2 'too few' bar
	exits 3 'no display' list
	exits 3 'no display' print x
}

# load_with_version MODULE FIELD [PARAMETER...]: a copy in which FIELD replaces "version=...",
# which is not the end of "srcversion=...".
load_with_version()
{
	LC_ALL=C sed "s/\([^c]\)version=$VERSION\x00/\1$2\x00/" \
		"$GUEST/drivers/auxdisplay/auxlcd/$1.ko" >"$1.ko"
	insmod "$1.ko" "${@:3}"
}

# It unloads auxlcd, so it comes before the first display.
test_doctor_finds_an_older_module()
{
	modprobe charlcd
	load_with_version auxlcd "untold_=$VERSION"
	exits 1 "module auxlcd is version 1.0, but $VERSION is installed.*fix: reboot" doctor
	rmmod auxlcd

	modprobe auxlcd
	load_with_version auxlcd-spi "version=${VERSION//[0-9]/0}"
	exits 1 "module auxlcd_spi is version 0[.0]+, but $VERSION is installed" doctor
	rmmod auxlcd-spi
	load_with_version auxlcd-spi "version=${VERSION//[0-9]/9}"
	refused grep -q 'is version' <(lcdctl doctor)
}

test_list_and_show()
{
	emu plug e pcf2116 16x2 i2c at=1:0x3a
	attach rw1063
	on_i2c '"nxp,pcf2116"' 0x3a
	emu e unplug
	exits 1 'lcd1 does not answer at i2c-1 0x3a' -d 1 print waiting
	exits 0 'lcd0 +20x4 +RW1063 +i2c-1 0x3c +online, 0 errors, also /dev/lcd.*lcd1 .*offline' list
	exits 0 '^waiting' show --display /dev/lcd1
	exits 3 "no display 'lcd7'" -d lcd7 show
}

test_print()
{
	attach rw1063
	lcdctl print --clear -y 1 -a right $'Gru\u0308n'
	shows '|                Grün'
}

test_scroll()
{
	attach pcf2116
	lcdctl print -c top
	lcdctl scroll -y 1 -i 1000 'A forty-character line scrolls along now' &
	settle 2
	shows 'top|A forty-characte'
	settle 2.5
	shows 'top|forty-character'
	wait $!
	shows 'top|crolls along now'
}

test_bar_big_and_pattern()
{
	attach rw1063
	lcdctl bar -c -w 10 46%
	reads '████▌'
	has_dots 4 1c1c1c1c1c1c1c1c
	lcdctl big -c -y 1 10:8
	reads '|🮂█  █🮂█·█〓█|▂█▂ █▂█·█▂█'
	exits 0 '\. _ ｱ ä +rom=a00' test
	same "$(lcdctl test | sed '/us2066/d; s/ *rom=.*//' | sort | uniq -d)" ''
	begins_with_codes '30 20 41 42 78 79 20 30 24 40 20 31 32 33 20 2e 86 b1 e1 ff'
	reads '0 ABxy 0$@ 123 .�ｱä█|1 äöü°µ\~[_]é€  äöü█|2 abcdefghijklmnopq█|3123456789 12345678█'
}

test_glyph()
{
	attach pcf2116
	printf '.#.#.\r\n#####\r\n\r\n  #\r\n' | lcdctl glyph 12
	lcdctl print $'\ue00c'
	has_dots 0 0a1f000400000000
	exits 1 'line 2 .*beyond' glyph 0 <<<$'#\n######'
	exits 1 "line 1 .* has 'q'" glyph 0 <<<q
	exits 2 'from 0 to 15' glyph 16
}

test_contrast_and_backlight()
{
	attach st7032
	lcdctl contrast 100
	exits 0 '^100$' contrast
	settle
	holds 'contrast == 63'
	exits 2 'from 0 to 100' contrast 101
	detach_all
	attach hd44780-pcf8574
	exits 1 potentiometer contrast 50
	lcdctl backlight off
	holds '!backlight'
	lcdctl backlight on
	holds backlight
}

test_doctor_before_there_is_a_display()
{
	MODPROBE_OPTIONS="-d $TMPDIR" exits 1 'not built for this kernel.*fix: .*linux-headers-' doctor

	emu plug d rw1063 20x4 i2c at=1:0x3d
	apply_overlay "$GUEST/dts/rw1063.dtbo"
	exits 1 'not loaded.*fix: sudo modprobe auxlcd_i2c' doctor
	modprobe auxlcd-i2c
	exits 1 'nothing answered at i2c-1 0x3c.*fix: check power.*detect --bus 1' doctor
	exits 1 'nothing answers at i2c-1 0x3e' doctor --bus 1 --addr 0x3e
	holds 'messages == 0'
	exits 1 'something answers at i2c-1 0x3d' doctor --bus 1 --addr 0x3d
	holds 'messages == 1 && bytes == 1'
}

test_doctor_with_a_display()
{
	attach pcf2119
	exits 0 'charlcd core.*one program.*escapes.*write to /dev/lcd0.*use_charlcd=0.*no problem found' doctor
	store contrast 3
	exits 1 'contrast of lcd0 is only 3.*fix: lcdctl' doctor
	emu d unplug
	put /dev/lcd0 x
	exits 1 'nothing answers at i2c-1 0x3a' doctor
	install -m 755 "$(command -v lcdctl)" .
	setpriv --reuid=1000 ./lcdctl doctor | grep -A1 'may not write to /dev/lcd0' | grep -q video
	detach_all

	overlay '&{/} { fast { compatible = "lcdemu,i2c"; clock-frequency = <400000>; }; };'
	emu plug d pcf2116 16x2 i2c at=2:0x3a
	modprobe auxlcd-i2c bus=2 addr=0x3a chip=pcf2116
	exits 1 'too fast: 400 kHz.*100000.*potentiometer.*add voltage_generator' doctor
	detach_all

	from_parameters pcf2116 16x2 '' '' voltage_generator=1
	exits 0 'bus of lcd0 is unknown.*generator of lcd0 is on' doctor
}

test_doctor_finds_a_plain_file()
{
	echo Hello >/dev/lcd0
	lcdctl doctor >findings || true
	rm /dev/lcd0
	grep -A1 '/dev/lcd0 is a plain file' findings | grep -q 'fix: sudo rm /dev/lcd0'
}

test_the_status_example()
{
	attach pcf2116
	echo 47600 >sensor
	SENSOR=sensor "$GUEST/examples/lcd-status" &
	settle 4.5
	# The first row has kept scrolling, though each second wrote it again.
	[[ $(</dev/lcd0) =~ dress.*🌡\ 47°C\ \ [0-9:]{8}$ ]] || fail "$(</dev/lcd0)"
	kill $!
	settle
	[[ $(</dev/lcd0) != *°C* ]] || fail 'its screen has stayed'
}

run_tests
