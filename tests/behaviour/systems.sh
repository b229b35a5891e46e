#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Running systems that are not quite a Raspberry Pi OS. tests/host/system-images.sh has images.

# shellcheck source=tests/harness/computers.sh
. "$GUEST/tests/harness/computers.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

# The suite would otherwise have the console, which is a terminal.
exec </dev/null

a_board_with_a_1602()
{
	be_another_board
	emu plug d hd44780 16x2 backpack at=1:0x27
}

says_hello()
{
	put /dev/lcd '\fHello'
	shows Hello
}

# with_mount TARGET ARGUMENTS COMMAND...
with_mount()
{
	local status

	# shellcheck disable=SC2086 # they are several
	mount -n $2 "$1"
	set +e
	(
		set -e
		"${@:3}"
	)
	status=$?
	set -e
	umount -nl "$1"
	return $status
}

test_ubuntu()
{
	be_a_pi
	rm /boot/firmware/overlays
	printf '%s\n' '[all]' os_prefix=current/ dtparam=i2c_arm=on >$CONFIG
	emu plug d hd44780 16x2 backpack at=1:0x27
	never_says overlay doctor
	never_says overlay detect
	exits 0 "$OPTIONS.*now and after every reboot" setup --yes
	reboot
	says_hello
}

test_a_bus_that_no_switch_of_the_overlay_names()
{
	be_a_pi
	dtc -q -o "$TMPDIR/soft.dtbo" - <<<'/dts-v1/; /plugin/; &{/} { i2c@3 { compatible = "lcdemu,i2c";
		#address-cells = <1>; #size-cells = <0>; }; };'
	rm /boot/firmware/overlays
	cp -r "$GUEST/overlays" /boot/firmware
	cp "$TMPDIR/soft.dtbo" /boot/firmware/overlays
	echo dtoverlay=soft >$CONFIG
	reboot
	emu plug d hd44780 16x2 backpack at=2:0x27
	exits 0 'i2c-path=/i2c@3.*now and after every reboot' setup --yes --bus 2
	reboot
	says_hello
	exits 0 'no problem found' doctor
}

changes_vanish()
{
	exits 1 'Hello > /dev/lcd.*nothing is saved.*only in memory' setup --yes
	same "$(echo /etc/*)" '/etc/*'
	says_hello
}

test_a_read_only_root()
{
	a_board_with_a_1602
	mkdir -p root-ro root-rw/{overlay,work}
	with_mount /etc "-t overlay overlayroot -o lowerdir=$PWD/root-ro,upperdir=$PWD/root-rw/overlay,workdir=$PWD/root-rw/work" \
		changes_vanish
}

needs_the_kernels_command_line()
{
	exits 0 '0x27 answers' detect
	exits 1 'built into the kernel.*auxlcd-i2c.addr=0x27' setup --yes
	same "$(echo /etc/*)" '/etc/*'
	says_hello
}

# In sysfs, such a driver differs from a loaded module in that it has no initstate.
test_a_driver_that_is_built_in()
{
	a_board_with_a_1602
	modprobe auxlcd-i2c
	mkdir built-in
	cp /sys/module/auxlcd_i2c/version built-in
	MODPROBE_OPTIONS="-d $TMPDIR" with_mount /sys/module/auxlcd_i2c '--bind built-in' needs_the_kernels_command_line
}

with_busybox()
{
	exits 0 '0x27 answers' detect
	exits 0 'will not start at boot.*modprobe auxlcd-i2c' setup --yes
	exits 0 '0x27 has a driver' detect
	mkdir /etc/init.d
	touch /etc/init.d/modules
	exits 0 'now and after every reboot' set 'greeting=Hi, you'
	exits 1 "BusyBox's modprobe would not pass on" set 'greeting=#1'
	rmmod auxlcd-i2c
	"$TMPDIR/bin/modprobe" auxlcd-i2c
	settle
	shows 'Hi, you'
	exits 0 'no problem found' doctor
	rm -r /etc/init.d
}

test_busybox()
{
	local busybox

	a_board_with_a_1602
	busybox=$(PATH=$PROGRAMS/bin:$PROGRAMS/usr/bin:$PATH command -v busybox)
	provide modprobe "exec $busybox modprobe \"\$@\""
	provide modinfo "exec $busybox modinfo \"\$@\""
	# It looks only in /lib/modules. An empty file hides the host's systemd.
	mkdir hider
	touch hider/systemd
	with_mount "$(realpath /lib)" "-t overlay overlay -o lowerdir=$PWD/hider:$GUEST/lib:$(realpath /lib)" with_busybox
}

test_secure_boot()
{
	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x27
	# shellcheck disable=SC2016 # for that script
	provide modprobe '[ "$1" != -qD ] || exit 0
		echo "modprobe: ERROR: could not insert '\''$1'\'': Key was rejected by service" >&2; exit 1'
	exits 1 'Key was rejected by service.*mokutil' setup --yes
	exits 1 'Key was rejected by service.*mokutil' setup --yes --chip splc780d
	same "$(<$CONFIG)" dtparam=audio=on
	echo dtoverlay=hd44780-pcf8574 >$CONFIG
	exits 1 'will not start at boot.*Key was rejected' set --yes size=20x4
}

test_a_driver_that_is_not_built()
{
	a_board_with_a_1602
	MODPROBE_OPTIONS="-d $TMPDIR" exits 1 'modprobe: FATAL: .*linux-headers-.*dkms autoinstall' setup --yes
}

test_the_messages_of_the_pis_own_programs()
{
	be_a_pi
	provide dtparam 'echo "* Failed to apply overlay" >&2; exit 1'
	provide dtoverlay 'echo "* Failed to mount configfs" >&2; exit 1'
	without_the_header_bus exits 3 'dtparam could not turn I2C on: \* Failed to apply' setup --yes
	exits 0 'Failed to mount configfs.*a reboot is needed' setup --yes --chip splc780d
}

test_a_file_that_is_a_link_to_dev_null()
{
	a_board_with_a_1602
	mkdir /etc/modules-load.d
	ln -s /dev/null /etc/modules-load.d/auxlcd.conf
	exits 1 'auxlcd.conf leads to /dev/null, which is not a regular file' setup --yes
	[[ -c /dev/null && ! -e $OPTIONS ]]
}

run_tests
