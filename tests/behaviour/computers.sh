#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What setup, detect and doctor do on a Pi, on another board and on a PC, without a terminal.

# shellcheck source=tests/harness/computers.sh
. "$GUEST/tests/harness/computers.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

# The suite would otherwise have the console, which is a terminal.
exec </dev/null

test_two_displays_on_a_pc_last_through_a_reboot()
{
	be_a_pc
	emu bus 2 label=i2c-tiny-usb+at+bus+001+device+005 below=usb1
	emu plug d hd44780 16x2 backpack at=2:0x27
	exits 0 'Try: echo Hello > /dev/lcd'$'\n' setup --yes
	exec {first}>/dev/lcd0
	emu plug e rw1063 16x2 i2c at=2:0x3c rom=a02
	exits 0 '0x27 on bus i2c-tiny-usb is set up already.*Hello > /dev/lcd1' setup --yes --size 16x2 --rom a02
	echo 'the first goes on' >&$first
	exec {first}>&-
	same "$(grep -v '^#' $OPTIONS)" 'options auxlcd-i2c bus=i2c-tiny-usb,i2c-tiny-usb addr=0x27,0x3c chip=hd44780-pcf8574,rw1063 width=16,16 height=2,2 number=0,1 wait=1,1 rom=,a02'
	same "$(<$CONFIG)" dtparam=audio=on

	# The adapter comes after the driver, and with another number.
	emu reset
	reboot
	emu plug e rw1063 16x2 i2c at=4:0x3c rom=a02
	emu bus 4 label=i2c-tiny-usb+at+bus+001+device+002 below=usb1
	settle 3
	emu plug d hd44780 16x2 backpack at=4:0x27
	settle 3
	put /dev/lcd '\ffirst'
	put /dev/lcd1 '\fsecond'
	shows first
	DISPLAY_NAME=e shows second

	exits 0 removed setup --undo --yes
	same "$(echo /etc/*/* /dev/lcd?*)" '/etc/*/* /dev/lcd?*'
}

test_a_pcs_own_buses_are_left_alone_unless_named()
{
	local bus

	be_a_pc
	emu bus 2 label=SMBus+I801+adapter+at+efa0
	emu bus 3 label=i915+gmbus+dpb
	emu bus 4 label=Synopsys+DesignWare+I2C+adapter below=pci0000:80
	emu bus 5 label=CP2112+SMBus+Bridge+on+hidraw0 below=usb1
	for bus in 2 3 4; do
		emu plug "d$bus" hd44780 16x2 backpack "at=$bus:0x27"
	done
	exits 3 'no display answers on bus 1, 5: check power.*left alone.*i2c-2  SMBus I801.*i2c-4' setup --yes
	for bus in 2 3 4; do
		DISPLAY_NAME=d$bus holds 'messages == 0'
	done
	exits 0 'bus=lcdemu-i2c.3 addr=0x27' setup --bus i915 --dry-run
	DISPLAY_NAME=d3 holds 'messages == 1 && bytes == 1'
	same "$(echo /etc/* /dev/lcd?*)" '/etc/* /dev/lcd?*'
}

test_without_a_terminal_it_names_the_flag()
{
	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x27
	# Its input stays open, and nothing ever comes.
	exits 2 'Which module.*Answer with --chip' setup <&"$never"
	exits 2 'Answer with --yes' setup --chip hd44780-pcf8574 --size 16x2 <&"$never"
	emu plug e st7032 16x2 i2c at=1:0x3e
	exits 2 'Answer with --bus and --addr$' setup --yes
	exits 2 'Answer with --supply$' setup --yes --chip st7032
	holds 'bytes == messages'
	exits 1 'size 16x4 is impossible.*no file was changed' setup --yes --chip st7032 --supply 3.3 --size 16x4
	same "$(<$CONFIG)" dtparam=audio=on
}

test_an_address_that_has_a_driver_is_left_alone()
{
	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x27
	echo pcf8574 0x27 >/sys/bus/i2c/devices/i2c-1/new_device
	emu d zero
	exits 3 '0x27 on bus 1 has a driver, and was left alone' setup --yes
	echo dtoverlay=hd44780-i2c-lcd >>$CONFIG
	exits 1 "kernel's own hd44780 driver by line 2 of $CONFIG.*put a #" setup --yes
	holds 'messages == 0'
	emu d forgive
	echo 0x27 >/sys/bus/i2c/devices/i2c-1/delete_device
}

test_a_read_only_boot_partition()
{
	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x27
	mount -n -o remount,ro /boot
	exits 1 'Read-only file system.*remount,rw' setup --yes
	mount -n -o remount,rw /boot
	holds 'bytes == messages'
}

test_a_full_boot_partition()
{
	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x27
	# Room for config.txt and its copy, but not for the new one.
	mount -n -o remount,size=8k /boot
	exits 1 "No space left on device.*$CONFIG is as it was" setup --yes
	mount -n -o remount,size=1m /boot
	same "$(echo $CONFIG*) $(<$CONFIG)" "$CONFIG dtparam=audio=on"
	settle
	refused test -e /dev/lcd0
}

test_an_adapter_that_cannot_send_an_address_alone()
{
	be_another_board
	# It reads and writes single bytes, and writes byte data.
	emu bus 2 smbus-functions=0x00160000
	emu plug d hd44780 16x2 backpack at=2:0x27
	emu plug e rw1063 20x4 i2c at=2:0x3c
	exits 0 'cannot safely ask 0x3a to 0x3f.*0x27 answers' detect --bus 2
	DISPLAY_NAME=e holds 'messages == 0'
	exits 0 'Hello > /dev/lcd' setup --bus 2 --addr 0x3c --yes
	DISPLAY_NAME=e shows 'Ready|/dev/lcd0'
}

test_detect_on_a_pi()
{
	be_a_pi
	exits 1 'cannot open /dev/i2c-9' detect --bus 9
	emu plug e pcf2116 16x2 i2c at=1:0x3b
	emu plug f hd44780 16x2 backpack at=1:0x27
	emu plug other rw1063 20x4 i2c at=1:0x50
	attach rw1063
	lcdctl detect >found
	same "$(grep -o '^0x.. [a-z]*\|dtoverlay.*' found | xargs)" "0x27 answers $(
		printf 'dtoverlay=%s,addr=0x27 ' hd44780-{pcf8574,mcp23008} ws0010-pcf8574)0x3b answers $(
		printf 'dtoverlay=%s,addr=0x3b ' hd44780-pcf8574 pcf2116 pcf2119 ws0010-pcf8574)0x3c has"
	DISPLAY_NAME=e holds 'messages == 1 && bytes == 1'
	DISPLAY_NAME=other holds 'messages == 0'

	overlay '&{/} { second { compatible = "lcdemu,i2c"; }; };'
	emu plug g aip31068 16x2 i2c at=2:0x3e light=sgm31323 light-at=0x30
	exits 0 $'config.txt:\n  Grove-LCD RGB Backlight V5:\n[^\n]*dtoverlay=grove-lcd-rgb-v5,addr=0x3e,i2c-path=/second' detect -b 2
}

test_the_command_that_detect_prints_on_another_board_works()
{
	local command

	be_another_board
	exits 3 'no display answers on bus 1' detect
	emu bus 2 label=mv64xxx_i2c+adapter
	emu plug d hd44780 16x2 backpack at=2:0x27
	lcdctl detect >found
	refused grep -E 'config.txt|dtoverlay' found
	read -ra command < <(sed -n 's/.* sudo modprobe/modprobe/p' found)
	"${command[@]}"
	put /dev/lcd '\fHello'
	shows Hello
}

test_every_chip_of_the_driver_is_a_product()
{
	local chip names

	names=$(lcdctl setup --chip help 2>&1 | sed -n 's/^  \([^ ]*\).*/\1/p' | sort)
	same "$names" "$(basename -a -s .dtbo "$GUEST"/dts/*.dtbo | sort)"
	for chip in $(modinfo -F addresses "$GUEST"/lib/modules/*/auxlcd-i2c.ko | cut -d' ' -f1); do
		[[ $names =~ (^|$'\n')$chip($|$'\n') ]]
	done
}

test_doctor_gives_advice_that_works_there()
{
	be_a_pi
	without_the_header_bus exits 1 'I2C is off.*fix: add dtparam.*overlay is missing.*lcdctl setup.*fix: or add a line' doctor
	be_another_board
	without_the_header_bus exits 1 'I2C is off.*armbian-config.*lcdctl setup' doctor
	be_a_pc
	without_the_header_bus exits 1 'no I2C bus for a display.*USB-to-I2C.*lcdctl setup' doctor

	from_parameters pcf2116 16x2 clock-frequency=400000
	lcdctl doctor >findings || true
	grep -q 'too fast' findings
	refused grep -E 'config.txt|dtoverlay|dtparam|vt100' findings
	be_a_pi
	exits 1 'too fast: 400 kHz.*baudrate=100000.*add vt100' doctor
}

run_tests
