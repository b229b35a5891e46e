# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# The stand-in for a Pi's firmware, by which other suites judge a config.txt.

# shellcheck source=tests/harness/firmware.sh
. "$top/tests/harness/firmware.sh"

work=$results/firmware
LCD=/i2c/lcd@3c

# boots_with LINE...: as the config.txt of a Pi 400. It leaves the tree in $work/tree.dtb.
boots_with()
{
	printf '%s\n' "$@" >"$work/config.txt"
	cp "$guest/board.dtb" "$work/tree.dtb"
	apply_config pi400 "$work" "$work/tree.dtb"
}

# gives NODE PROPERTY VALUE: "none" stands for a property that is not there.
gives()
{
	diff <(fdtget -d none "$work/tree.dtb" "$1" "$2") - <<<"$3"
}

# objects_to PATTERN LINE...
objects_to()
{
	local status=0

	boots_with "${@:2}" 2>"$work/messages" || status=$?
	grep "$1" "$work/messages"
	((status == 1))
}

numbers_and_switches()
{
	boots_with dtoverlay=rw1063,addr=0x3d,display_width=010,split,vt100=on,auxdisplay=off
	gives /i2c/lcd@3d reg 61
	gives /i2c/lcd@3d display-width-chars 8
	gives /i2c/lcd@3d split-row ''
	gives /chosen bootargs auxlcd.use_charlcd=0
	gives /auxdisplay compatible none
	boots_with dtoverlay=rw1063,split,split=no
	gives $LCD split-row none
}

escapes()
{
	boots_with 'dtoverlay=rw1063,greeting=\x22Hi\x2c\x20\101\\n\x22'
	gives $LCD greeting '"Hi, A\n"'
}

tables_and_buses()
{
	boots_with dtoverlay=rw1063,pin_pwm=19,i2c3=off
	gives /gpio/auxlcd-contrast-pins@13 brcm,function 2
	gives $LCD pwms "$(fdtget "$work/tree.dtb" /analog phandle) 1 40000 1"
	boots_with dtoverlay=rw1063,i2c-path=/spi
	gives /spi/lcd@3c reg 60
}

a_line_ends_after_98_columns()
{
	local text

	printf -v text 'x%071d' 0
	boots_with "dtoverlay=rw1063,greeting=${text}cut"
	gives $LCD greeting "$text"
}

dtparam_continues_the_overlay_above()
{
	boots_with $'dtoverlay=rw1063\r' '#dtparam=split' $'dtparam=audio=on,rom=a02\r'
	gives $LCD character-rom a02
	gives $LCD split-row none
	objects_to "config.txt:3: unknown parameter 'rom'" dtoverlay=rw1063 dtoverlay= dtparam=rom=a02
}

filters_and_includes()
{
	echo dtparam=number=3 >"$work/more.txt"
	boots_with dtoverlay=rw1063 '[pi5]' dtparam=split '[pi4]' dtparam=rom=a02 \
		'[none]' '[pi4]' dtparam=contrast=1 '[all]' 'include more.txt'
	gives $LCD split-row none
	gives $LCD character-rom a02
	gives $LCD contrast none
	gives $LCD auxlcd,number 3
}

os_prefix_needs_a_readme()
{
	mkdir -p "$work/new/overlays"
	cp "$guest/overlays/pcf2116.dtbo" "$work/new/overlays/rw1063.dtbo"
	boots_with os_prefix=new/ dtoverlay=rw1063
	gives $LCD reg 60
	touch "$work/new/overlays/README"
	boots_with os_prefix=new/ dtoverlay=rw1063
	gives /i2c/lcd@3a compatible nxp,pcf2116
}

mistakes_are_refused()
{
	objects_to "unknown parameter 'width'" dtoverlay=rw1063,width=16,rom=a02
	gives $LCD character-rom a02
	objects_to "contrast cannot be 'high'" dtoverlay=rw1063,contrast=high
	objects_to "pin_pwm cannot be '5'" dtoverlay=rw1063,pin_pwm=5
	objects_to 'greeting cannot be' 'dtoverlay=rw1063,greeting=\e'
	objects_to "no node 'i2c4'" dtoverlay=rw1063,i2c4
}

a_missing_overlay_is_skipped()
{
	boots_with dtoverlay=vc4-kms-v3d dtparam=noaudio dtoverlay=rw1063
	gives $LCD reg 60
}

mkdir -p "$work"
ln -s "$guest/overlays" "$work"
for check in numbers_and_switches escapes tables_and_buses a_line_ends_after_98_columns \
	dtparam_continues_the_overlay_above filters_and_includes os_prefix_needs_a_readme \
	mistakes_are_refused a_missing_overlay_is_skipped; do
	verdict "${check//_/ }" "$check"
done
