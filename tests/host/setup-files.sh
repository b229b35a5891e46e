# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# What "lcdctl setup --root" does to the files of a system image, as people have them.

# shellcheck source=tests/harness/images.sh
. "$top/tests/harness/images.sh"

# round_trip TEXT [FOLDER]: our lines follow the user's bytes, and --undo leaves those alone.
round_trip()
{
	new_image "$@"
	setup "${BACKPACK[@]}"
	cmp -n "$(stat -c %s "$image/original")" "$image/original" "$config"
	cmp "$image/original" "$config.before-lcdctl"
	tr -d '\r' <"$config" | sed -n '/^# Written by lcdctl setup/,$p' >"$image/ours"
	grep -x -A9 '\[all\]' "$image/ours" | grep -x "$OUR_LINE,number=0"
	refuses 0 'set up already' "${BACKPACK[@]}"
	setup --undo
	cmp "$image/original" "$config"
	refuses 0 'nothing to undo' --undo
}

crlf_stays_crlf()
{
	new_image 'arm_boost=1\r\n'
	setup "${BACKPACK[@]}"
	setup --chip rw1063 --addr 0x3c
	[[ $(grep -c $'\r$' "$config") == "$(wc -l <"$config")" ]]
	grep $'^dtoverlay=rw1063,.*,number=1\r$' "$config"
	cmp "$image/original" "$config.before-lcdctl"
}

i2c_is_turned_on_once()
{
	new_image 'dtparam=audio=on,i2c_arm=on\n'
	setup "${BACKPACK[@]}"
	has "$config" dtparam=audio=on,i2c_arm=on '[all]' "$OUR_LINE,number=0" dtoverlay=
	# This parameter is for one model alone, and ours must not fall to the overlay above it.
	new_image '#dtparam=i2c_arm=on\n[cm4]\ndtparam=i2c_arm=on\ndtoverlay=dwc2\n'
	setup "${BACKPACK[@]}"
	has "$config" '[cm4]' dtparam=i2c_arm=on dtoverlay=dwc2 '[all]' dtoverlay= dtparam=i2c_arm=on \
		"$OUR_LINE,number=0" dtoverlay=
}

later_lines_stay_for_every_model()
{
	new_image '[pi4]\narm_boost=1\n'
	setup "${BACKPACK[@]}"
	echo dtparam=spi=on >>"$config"
	setup --chip rw1063 --addr 0x3c
	grep -v '^#' "$config" | grep -x -B1 dtparam=spi=on | grep -x dtoverlay=
	setup --undo
	has "$config" '[pi4]' arm_boost=1 '[all]' dtparam=spi=on
}

an_old_line_of_ours()
{
	new_image 'include extra.txt\ninclude missing.txt\n[none]\ndtoverlay=hd44780-pcf8574\n'
	printf 'dtoverlay=rw1063\r\ndtparam=addr=0x3d\r\ndtoverlay=pcf2116:i2c3,number=1\r\n' |
		tee "$image/extra.txt" >"${config%/*}/extra.txt"
	refuses 0 'set up already, by line 1 of .*/extra.txt' --chip rw1063 --addr 0x3d
	refuses 0 'set up already, by line 3' --chip pcf2116 --addr 0x3a --bus 3
	refuses 2 'number 1 is taken by line 3' "${BACKPACK[@]}" --number 1
	setup "${BACKPACK[@]}"
	grep -x "$OUR_LINE,number=2" "$config"
	cmp "$image/extra.txt" "${config%/*}/extra.txt"
}

a_file_that_includes_itself()
{
	round_trip 'include config.txt\n'
}

a_stock_line()
{
	new_image 'dtoverlay=hd44780-i2c-lcd,addr=0x27\ndtoverlay=hd44780-lcd,pin_rs=4\n'
	refuses 1 "kernel's own hd44780 driver by line 1 .*put a #" "${BACKPACK[@]}"
	refuses 1 "GPIO 4 is given to the kernel's own .* by line 2" --chip st7036-spi --supply 3.3 --pins rs=4
	setup --chip rw1063 --addr 0x3c | grep "/dev/lcd belongs to the kernel's own"
}

no_line_is_longer_than_98_columns()
{
	new_image 'dtparam=i2c_arm=on\r\n'
	setup --chip splc780d --size 40x4 --rom cyrillic --contrast 100 --number 63 \
		--pins pwm=12,rs=27,rw=26,en=25,en2=24,bl=23,d4=22,d5=21,d6=20,d7=19
	[[ $(wc -L <"$config") -le 97 ]]
	[[ $(grep -v '^#' "$config" | tail -n +3 | sed 's/^dt[a-z]*=//' | tr -s '\r\n,' ' ') == \
		'splc780d display_width=40 display_height=4 rom=cyrillic contrast=100 pin_pwm=12 pin_rs=27 pin_rw=26 pin_en=25 pin_en2=24 pin_bl=23 pin_d4=22 pin_d5=21 pin_d6=20 pin_d7=19 number=63 ' ]]
}

# Each word that setup writes for each product is a parameter of that product's overlay.
every_overlay_has_our_parameters()
{
	local overlay flags name

	for overlay in "$guest"/dts/*.dtbo; do
		name=$(basename "$overlay" .dtbo)
		flags=(--size 16x1 --split --supply 5 --contrast 9)
		[[ $name == ws0010* ]] || flags+=(--rom ascii)
		[[ $name =~ spi$|gpio$|^splc|^ws0010$ ]] || flags+=(--addr 0x20 --bus 3)
		[[ ! $name =~ pcf8574|mcp23008 ]] || flags+=(--light-low --pins 'rs=2,en=0,rw=1')
		[[ $name != us2066 ]] || flags+=(--gpio-supply)
		new_image 'dtparam=i2c_arm=on\n'
		setup --chip "$name" "${flags[@]}"
		grep -v '^#' "$config" | tail -n +3 | sed '$d; s/^dtoverlay=[^,]*,//; s/^dtparam=//' |
			tr , '\n' | sed 's|=.*||; s|^|/__overrides__ |' | xargs fdtget "$overlay"
	done
}

unusual_files_are_refused()
{
	new_image 'arm_boost=1\n'
	chmod a-w "$config"
	refuses 1 'read-only.*chmod' "${BACKPACK[@]}"
	refuses 0 "will be added to $config.*$OUR_LINE" "${BACKPACK[@]}" --dry-run
	new_image '\xff\xfea\0\n\0'
	refuses 1 UTF-16 "${BACKPACK[@]}"
	new_image ''
	rm -r "${config%/*}/overlays"
	refuses 1 'hd44780-pcf8574.dtbo is missing' "${BACKPACK[@]}"
	new_image ''
	setup "${BACKPACK[@]}"
	refuses 0 'will go from' --undo --dry-run
	sed -i '$d' "$config"
	refuses 1 'has lost the line' --undo
}

a_link_and_a_mode_stay()
{
	new_image 'arm_boost=1\n'
	mv "$config" "$image/real.txt"
	ln -s ../../real.txt "$config"
	chmod 750 "$image/real.txt"
	setup "${BACKPACK[@]}"
	[[ -L $config && $(stat -c %a "$image/real.txt") == 750 ]]
	grep "$OUR_LINE" "$image/real.txt"
}

# A limit on the size of files kills setup in the middle of the copy, or of the new file.
a_kill_while_it_writes_leaves_the_file_whole()
{
	local blocks

	new_image "$(printf '#%0999d' 0)\\n"
	for blocks in 0 1; do
		! (ulimit -f $blocks && setup "${BACKPACK[@]}" >/dev/null 2>&1) || return
		cmp "$image/original" "$config"
	done
	setup "${BACKPACK[@]}"
	[[ $(echo "$config"*) == "$config $config.before-lcdctl" ]]
}

bad_flags()
{
	new_image ''
	refuses 2 "no module 'lcd'.*hd44780-pcf8574 +1602" --chip lcd
	refuses 2 'needs --chip' --addr 0x27
	refuses 2 '--size takes' "${BACKPACK[@]}" --size 1602
	refuses 2 '--size takes' "${BACKPACK[@]}" --size 80x4
	refuses 2 '--split needs' "${BACKPACK[@]}" --split
	refuses 2 "no ROM 'b'" "${BACKPACK[@]}" --rom b
	refuses 2 "pin 4 is used twice, by pin_rs and pin_d4" "${BACKPACK[@]}" --pins rs=4
	refuses 2 "pin 8 is impossible for pin_d7: give 0 to 7" "${BACKPACK[@]}" --pins d7=8
	refuses 2 "not 'e'" "${BACKPACK[@]}" --pins e=1
	refuses 2 "'4;reboot' is no pin" --chip splc780d --pins 'rs=4;reboot'
	refuses 2 'GPIO 10 belongs to SPI' --chip rw1063-spi --pins rs=10
	refuses 2 'no pins to choose' --chip adafruit-rgb-plate --addr 0x20 --pins rs=1
	refuses 2 "takes dim, bl, pwm, .* not 'rs'" --chip rw1063 --addr 0x3c --pins rs=1
	refuses 2 'is for backpacks' --chip rw1063 --addr 0x3c --light-low
	refuses 2 'is not on I2C' --chip splc780d --addr 0x27
	refuses 2 'write _ for a space' "${BACKPACK[@]}" --bus 'CP2112 SMBus'
	new_image
	refuses 1 'only on a Raspberry Pi' --chip splc780d
}

modprobe_d_keeps_the_users_lines()
{
	new_image
	install -D /dev/stdin "$options" <<<'options auxlcd use_charlcd=0'
	setup --bus CP2112 --chip hd44780-mcp23008 --addr 0x20
	# The user adds to our line.
	sed -i 's/wait=1$/& farewell=dark greeting="Hi, you"/' "$options"
	setup --bus 3 "${BACKPACK[@]}" --pins rs=2,en=0 --light-low
	has "$options" 'options auxlcd use_charlcd=0' "options auxlcd-i2c bus=CP2112,3 addr=0x20,0x27 $(
		)chip=hd44780-mcp23008,hd44780-pcf8574 width=16,16 height=2,2 number=0,1 wait=1,1 $(
		)farewell=dark greeting=\"Hi, you\" pin_rs=,2 pin_en=,0 bl_active_low=0,1"
	has "$image/etc/modules-load.d/auxlcd.conf" auxlcd-i2c
	refuses 0 'set up already' --bus 3 "${BACKPACK[@]}"
	setup --undo
	[[ $(<"$options") == 'options auxlcd use_charlcd=0' && ! -e $image/etc/modules-load.d/auxlcd.conf ]]

	printf 'options auxlcd_i2c \\\n bus=1 addr=0x3c chip=rw1063\n' >"${options%/*}/mine.conf"
	COMMAND=unasked_setup refuses 2 'has not written.*--yes' --bus 3 "${BACKPACK[@]}" --size 16x2
	setup --bus 3 "${BACKPACK[@]}"
	has "${options%/*}/mine.conf" "options auxlcd_i2c \\" " bus=1,3 addr=0x3c,0x27 $(
		)chip=rw1063,hd44780-pcf8574 width=0,16 height=0,2 number=-1,1 wait=0,1"
}

a_new_list_changes_no_earlier_display()
{
	new_image
	setup --bus 1 --chip st7036 --addr 0x3c --supply 3.3
	setup --bus 1 --chip st7032 --addr 0x3e --supply 5
	setup --bus 1 --chip pcf2119 --addr 0x3a --contrast 9
	grep ' supply_mv=3300,5000,0 .* contrast=,,9$' "$options"
}

verdict "a plain config.txt" round_trip 'dtparam=audio=on\n\n[all]\n'
verdict "an empty one" round_trip ''
verdict "no final newline" round_trip 'dtparam=audio=on'
verdict "CRLF, a byte-order mark and no final newline" round_trip '\xef\xbb\xbfa=1\r\nb=\xe4'
verdict "it ends in a section for one model" round_trip '[pi4]\narm_boost=1\n'
verdict "at /boot/config.txt" round_trip 'arm_boost=1\n' boot
verdicts crlf_stays_crlf i2c_is_turned_on_once later_lines_stay_for_every_model an_old_line_of_ours \
	a_file_that_includes_itself a_stock_line no_line_is_longer_than_98_columns \
	every_overlay_has_our_parameters unusual_files_are_refused a_link_and_a_mode_stay \
	a_kill_while_it_writes_leaves_the_file_whole bad_flags modprobe_d_keeps_the_users_lines \
	a_new_list_changes_no_earlier_display
