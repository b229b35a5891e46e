# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# How "lcdctl set" and "lcdctl setup" change the displays that an image has already.

# shellcheck source=tests/harness/images.sh
. "$top/tests/harness/images.sh"

LCD=/i2c/lcd@27

a_pi_with_a_backpack()
{
	new_image 'dtparam=i2c_arm=on\n'
	setup "${BACKPACK[@]}"
}

setup_changes_the_size()
{
	a_pi_with_a_backpack
	setup --addr 0x27 --size 20x4 | grep 'It is saved from the next boot on'
	has "$config" dtparam=i2c_arm=on '[all]' \
		dtoverlay=hd44780-pcf8574,addr=0x27,display_width=20,display_height=4,number=0 dtoverlay=
}

# undo_takes_one FLAG...: those put a display on the image's route.
undo_takes_one()
{
	setup "${BACKPACK[@]}" "$@"
	cp -r "$image" "$image.one"
	setup --chip aip31068 --addr 0x3e --rom a02 "$@"
	refuses 2 'takes only --number, --addr' --undo --size 16x2
	refuses 3 'no such display' --undo --addr 0x3c
	refuses 3 'no such display' --undo --addr 0x3e --number 0
	refuses 2 'fits 2 displays' --undo --bus 1
	setup --undo --addr 0x3e
	diff -r "$image" "$image.one"
	rm -r "$image.one"
	setup --chip aip31068 --addr 0x3e "$@"
	setup --undo --number 0
	[[ $(change | grep -E '^/dev|chip|addr' | xargs) == '/dev/lcd1, by '*' chip=aip31068 addr=0x3e' ]]
}

undo_takes_one_overlay()
{
	new_image ''
	undo_takes_one
}

undo_takes_one_from_the_lists()
{
	new_image
	undo_takes_one --bus 1
}

a_long_line_is_broken()
{
	a_pi_with_a_backpack
	cp "$config" "$image/before"
	change backlight_timeout_s=60 long_lines=marquee
	[[ $(wc -L <"$config") -le 97 ]]
	boot_image
	tree_has $LCD backlight-timeout-sec 60
	tree_has $LCD long-lines marquee s
	change backlight_timeout_s= long_lines=
	cmp "$config" "$image/before"
}

a_line_that_was_made_too_long_is_mended()
{
	a_pi_with_a_backpack
	sed -i 's/number=0$/&,backlight_timeout_s=60/' "$config"
	setup
	boot_image
	tree_has $LCD backlight-timeout-sec 60
}

greetings_arrive_as_typed()
{
	local greeting

	a_pi_with_a_backpack
	for greeting in 'Hi, you' "It's \"on\" #1" ' a=b:c\d ' 'Grüße' $'two\nrows'; do
		change "greeting=$greeting"
		boot_image
		tree_has $LCD greeting "$greeting" s
		change | grep -F "greeting=${greeting/$'\n'/\\n}"
	done
	refuses_change 1 'too long for a line of config.txt, by 20' "greeting=$(printf %0100d 0)"
	refuses_change 2 'control character' greeting=$'a\rb'
	new_image
	setup --bus 1 "${BACKPACK[@]}"
	refuses_change 1 'cannot hold a double quote' 'greeting=say "hi"'
}

the_users_own_line_is_shown_and_asked_about()
{
	new_image '  dtoverlay=rw1063:addr=60 # the front panel\r\ndtparam=audio=on,rom=a02\r\n'
	refuses_change 2 'will go from.*audio=on,rom=a02.*added to.*display_width=16.*--yes' width=16
	refuses_change 0 display_width=16 --dry-run width=16
	change --yes width=16 rom=
	cmp "$config" <(printf '%s\r\n' '# the front panel' '  dtoverlay=rw1063:addr=60' \
		dtparam=audio=on,display_width=16)
	cmp "$image/original" "$config.before-lcdctl"
	refuses 0 'nothing to undo.*line 2 of .* is your own' --undo
	setup --undo --addr 0x3c
	cmp "$config" <(printf '# the front panel\r\ndtparam=audio=on\r\n')
}

it_lists_defaults_from_the_overlay_and_the_driver()
{
	new_image 'dtoverlay=st7036\ndtoverlay=splc780d,pin_rs=4\n'
	change -d 0 | tr -s ' ' >"$image/list"
	grep -cxE ' (addr=0x3c|width=20|contrast=67|supply_mv=3300|marquee_ms=300) \(default\)' "$image/list" |
		grep -x 5
	change -d /dev/lcd1 | tr -s ' ' >"$image/list"
	grep -x ' pin_rs=4' "$image/list"
	grep -x ' pin_en=21 (default)' "$image/list"
}

# What each parameter of each overlay is called, set takes.
every_parameter_of_every_overlay_is_a_name()
{
	local overlay name

	for overlay in "$guest"/overlays/*.dtbo; do
		new_image "dtoverlay=$(basename "$overlay" .dtbo)\\n"
		for name in $(fdtget -p "$overlay" /__overrides__); do
			change --dry-run "$name=$([[ $name != supply_5v ]] || echo on)"
		done
	done
}

the_other_names_of_a_setting()
{
	new_image 'dtoverlay=st7032\n'
	change --yes display_width=8 supply_5v=on i2c3=1 use_charlcd=0
	has "$config" dtoverlay=st7032,i2c3,display_width=8,supply_5v,vt100=1
	change --yes size= supply_mv=3300 bus= vt100=off
	cmp "$config" "$image/original"
}

a_pwm_channel_follows_its_pin()
{
	new_image 'dtoverlay=rw1063\n'
	change --yes pwm_channel=2 pin_pwm=18
	boot_image
	[[ $(fdtget "$image/tree.dtb" /i2c/lcd@3c pwms) == *' 2 40000 1' ]]
}

another_chip_keeps_the_size_but_not_the_pins()
{
	new_image 'dtoverlay=hd44780-pcf8574,addr=0x3e,pin_bl=1,pin_rw=3,farewell=dark\n'
	refuses_change 2 'add supply_mv' --yes chip=st7032
	refuses_change 2 'wired in another way' --yes chip=splc780d
	change --yes chip=rw1063
	has "$config" dtoverlay=rw1063,addr=0x3e,farewell=dark,display_width=16,display_height=2
}

another_bus_may_need_another_route()
{
	new_image 'dtparam=i2c_arm=on\n'
	setup --chip st7032 --addr 0x3e --supply 3.3
	change bus=CP2112
	cmp "$config" "$image/original"
	has "$options" 'options auxlcd-i2c bus=CP2112 addr=0x3e chip=st7032 width=16 height=2 number=0 supply_mv=3300 wait=1'
	change bus=1
	grep -x dtoverlay=st7032,addr=0x3e,display_width=16,display_height=2,number=0 "$config"
	[[ ! -e $options && ! -e $image/etc/modules-load.d/auxlcd.conf ]]
}

bad_requests()
{
	new_image ''
	refuses_change 3 'no display is set up' width=20
	setup "${BACKPACK[@]}"
	setup --chip rw1063 --addr 0x3c
	refuses_change 2 "has no setting 'colour'" colour=red
	refuses_change 2 'write NAME=VALUE' width
	refuses_change 2 "takes a number, not '-3'" width=-3
	refuses_change 2 'write addr=0x3f' addr=3f
	refuses_change 2 'write addr=0x27' addr=27
	refuses_change 2 'is on or off' split=maybe
	refuses_change 2 '3300 or 5000' supply_mv=5
	refuses_change 1 'size 41x2 is impossible' width=41
	refuses_change 1 'marquee_ms 5 is impossible' marquee_ms=5
	refuses_change 1 'potentiometer' contrast=40
	refuses_change 1 'has no setting gpio_supply' gpio_supply=1
	refuses_change 1 'number 1 is taken by line' number=1
	refuses_change 1 'has a display at 0x3c on bus 1 already' addr=0x3c
	refuses_change 3 "no display '5' is saved" -d 5 width=8
}

what_the_driver_or_the_overlay_would_refuse()
{
	new_image ''
	refuses 1 '40x4 is impossible.*second E' --chip splc780d --size 40x4
	refuses 1 '20x4 is impossible: one ST7032' --chip st7032 --size 20x4 --addr 0x27 --supply 5
	refuses 2 "takes .* not 'bl'" --chip ws0010 --pins bl=12
	refuses 1 'only on eight data lines|has no ROM' --chip ws0010 --rom a02
}

pins_that_are_taken()
{
	new_image ''
	setup --chip ws0010
	refuses 1 'GPIO 20 is given to another display, by line 3.*--pins rs=4' --chip st7036-spi --supply 5
	setup --chip st7036-spi --supply 5 --pins rs=4

	# Like the Pi's own overlay for that board, this one only turns the I2S controller on.
	new_image 'dtoverlay=hifiberry-dacplus\n'
	dtc -q -@ -o "${config%/*}/overlays/hifiberry-dacplus.dtbo" - <<<'/dts-v1/; /plugin/;
		&i2s_clk_consumer { status = "okay"; }; &i2c1 { status = "okay"; };'
	refuses 1 'GPIO 2[01] is given to sound, by line 1.*--pins (.*)$' --chip splc780d
	setup --chip splc780d --pins "${BASH_REMATCH[1]}"
	setup "${BACKPACK[@]}"
}

i2c_is_turned_off_below_our_lines()
{
	new_image ''
	setup "${BACKPACK[@]}"
	echo dtparam=i2c_arm=off >>"$config"
	refuses 1 'line 7 of .*config.txt turns I2C off' --chip rw1063 --addr 0x3c
}

an_editor_has_put_spaces_after_our_comments()
{
	a_pi_with_a_backpack
	sed -i 's/^#.*/& \t/' "$config"
	change width=20
	setup --undo
	cmp "$config" "$image/original"
}

a_later_dtparam_line_is_not_for_our_overlay()
{
	a_pi_with_a_backpack
	echo dtparam=i2c3=on >>"$config"
	boot_image || true
	tree_has $LCD reg 39
}

a_line_of_the_users_among_ours_stays()
{
	a_pi_with_a_backpack
	sed -i '$i gpu_mem=16' "$config"
	setup --undo
	has "$config" dtparam=i2c_arm=on gpu_mem=16
}

# These are the very lines that release 1.1 wrote.
the_lines_of_release_1_1_in_config_txt()
{
	new_image "dtoverlay=dwc2\\n$FIRST_MARK\\n[all]\\ndtoverlay=\\ndtparam=i2c_arm=on
dtoverlay=hd44780-pcf8574,addr=0x27,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,pin_d4=0,pin_d5=1
dtparam=pin_d6=2,pin_d7=3,bl_active_low=1,display_width=20,display_height=4,rom=a02,number=0
dtoverlay=st7032,addr=0x3e,i2c3,supply_5v,display_width=8,display_height=2,number=1\\n$LAST_MARK\\n"
	refuses 0 'set up already.*set up already'
	change -d 0 | xargs | grep 'width=20 height=4 .* rom=a02 pin_rs=6 .* pin_d7=3 bl_active_low=1'
	change -d 1 | xargs | grep 'bus=3 addr=0x3e width=8 .* supply_mv=5000'
	change -d 1 width=16
	change -d 1 width=8
	cmp "$config" "$image/original"
	setup --undo --number 0
	grep -c '^dtoverlay=st7032\|^dtparam=i2c_arm=on\|lcdctl setup' "$config" | grep -x 4
	setup --undo
	has "$config" dtoverlay=dwc2
}

the_lines_of_release_1_1_in_modprobe_d()
{
	local line='options auxlcd-i2c bus=1,CP2112 addr=0x3c,0x3a chip=st7036,pcf2119 supply_mv=3300,0 width=20,16 height=2,2 number=0,1 wait=1,1 contrast=67,9 rom=,c'

	new_image
	printf '%s\n' "$FIRST_MARK" "$line" "$LAST_MARK" | install -D /dev/stdin "$options"
	printf '%s\n' "$FIRST_MARK" auxlcd-i2c "$LAST_MARK" |
		install -D /dev/stdin "$image/etc/modules-load.d/auxlcd.conf"
	refuses 0 'set up already.*set up already'
	change -d 1 | xargs | grep 'chip=pcf2119 bus=CP2112 addr=0x3a .* rom=c contrast=9'
	setup --bus 1 "${BACKPACK[@]}" --rom a02
	setup --undo --addr 0x27
	has "$options" "$line"
	setup --undo
	[[ -z $(find "$image/etc" -type f) ]]
}

lists_that_are_spread_over_files()
{
	new_image
	install -D /dev/stdin "$image/usr/lib/modprobe.d/a.conf" <<<'options auxlcd_i2c bus=1 width=8'
	install -D /dev/stdin "$image/etc/modprobe.d/b.conf" <<<'options auxlcd_i2c addr=60,61 chip=rw1063 width=16'
	install -D /dev/stdin "$image/usr/lib/modprobe.d/b.conf" <<<'options auxlcd_i2c addr=1,2,3'
	install -D /dev/stdin "$image/etc/modules" <<<auxlcd_i2c
	change --yes -d 1 width=20
	has "$image/etc/modprobe.d/b.conf" 'options auxlcd_i2c addr=60,61 chip=rw1063 width=16,20'
	[[ ! -e $image/etc/modules-load.d ]]
	echo 'options auxlcd-i2c height=1,2,4' >"$image/etc/modprobe.d/c.conf"
	refuses_change 1 'line 1 of .*b.conf: .* has 2 values' --yes farewell=dark
	echo 'blacklist auxlcd_i2c' >"$image/etc/modprobe.d/c.conf"
	refuses_change 1 'line 1 of .*c.conf keeps auxlcd-i2c from loading' --yes farewell=dark
}

the_booster_is_never_turned_on_by_a_guess()
{
	new_image 'dtoverlay=st7032,supply_5v\n'
	refuses_change 2 'has no default' --yes supply_mv=
	refuses_change 2 'has no default' --yes supply_mv=0
	refuses_change 2 'has no default' --yes supply_5v=
	new_image 'dtoverlay=st7032,supply_5V\n'
	refuses_change 1 'does not take supply_5V: see line 1' --yes contrast=40
	new_image ''
	install -D /dev/stdin "$options" <<<'options auxlcd-i2c bus=CP2112 addr=0x3e chip=st7032'
	refuses_change 2 'add supply_mv' --yes bus=1
	change --yes bus=1 supply_mv=5000
	grep supply_5v "$config"
}

mending_keeps_what_was_meant()
{
	new_image 'dtoverlay=st7032, width=8,supply_mv=5000,greeting=Hi there # mine\n'
	setup
	cmp "$config" <(printf '%s\n' '# mine' 'dtoverlay=st7032,display_width=8,supply_5v,greeting=Hi there')
	new_image 'dtoverlay=rw1063,display_width=wide,greeting="Hello, you"\n'
	refuses_change 1 'does not take you"' --yes width=16
	sed -i 's/, you//' "$config"
	change --yes width=16
	grep 'display_width=16,greeting' "$config"
}

a_heading_that_cannot_be_judged_is_named()
{
	new_image '[gpio4=1]\ndtoverlay=rw1063\n[all]\ndtoverlay=st7032\n[pi5]\ndtparam=display_width=8\n'
	change --yes -d 0 width=16 | grep -F 'counts only on a Pi that passes [gpio4=1]'
	change --yes -d 1 width=12 | grep -F 'counts only on a Pi that passes [pi5]'
}

i2c_stays_on_for_a_listed_display()
{
	new_image ''
	setup "${BACKPACK[@]}"
	install -D /dev/stdin "$options" <<<'options auxlcd-i2c bus=1 addr=0x3c chip=rw1063'
	setup --undo --addr 0x27
	has "$config" '[all]' dtparam=i2c_arm=on
}

lists_that_setup_must_not_add_to()
{
	new_image
	install -D /dev/stdin "$options" <<<'options auxlcd-i2c bus=1 addr=0x27 chip=hd44780-pcf8547'
	refuses 1 "line 1 .*there is no chip 'hd44780-pcf8547'" --bus 1 "${BACKPACK[@]}"
	echo 'options auxlcd-i2c bus=1 addr=32,33,34,35,36,37,38,39,56 chip=ws0010' >"$options"
	refuses 1 'addr has 9 values' --undo --addr 32
	echo 'install auxlcd_i2c /bin/false' >"$options"
	refuses 1 'keeps auxlcd-i2c from loading' --bus 1 "${BACKPACK[@]}"
	new_image 'overlay_prefix=other/\n'
	refuses 1 'line 1 .* may lack our overlays' "${BACKPACK[@]}"
}

undo_works_after_the_overlays_have_gone()
{
	a_pi_with_a_backpack
	change vt100=1 auxdisplay=1 pin_pwm=18
	rm -r "${config%/*}/overlays"
	setup --undo
	cmp "$config" "$image/original"
}

verdicts the_booster_is_never_turned_on_by_a_guess mending_keeps_what_was_meant \
	a_heading_that_cannot_be_judged_is_named i2c_stays_on_for_a_listed_display \
	lists_that_setup_must_not_add_to undo_works_after_the_overlays_have_gone
verdicts setup_changes_the_size undo_takes_one_overlay undo_takes_one_from_the_lists \
	a_long_line_is_broken a_line_that_was_made_too_long_is_mended greetings_arrive_as_typed \
	the_users_own_line_is_shown_and_asked_about it_lists_defaults_from_the_overlay_and_the_driver \
	every_parameter_of_every_overlay_is_a_name the_other_names_of_a_setting \
	a_pwm_channel_follows_its_pin another_chip_keeps_the_size_but_not_the_pins \
	another_bus_may_need_another_route bad_requests what_the_driver_or_the_overlay_would_refuse \
	pins_that_are_taken i2c_is_turned_off_below_our_lines an_editor_has_put_spaces_after_our_comments \
	a_later_dtparam_line_is_not_for_our_overlay a_line_of_the_users_among_ours_stays \
	the_lines_of_release_1_1_in_config_txt the_lines_of_release_1_1_in_modprobe_d \
	lists_that_are_spread_over_files
