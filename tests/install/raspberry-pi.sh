# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots QEMU's Raspberry Pi boards, with their own device trees and their own drivers for I2C
# and GPIO, and the displays of config.txt. QEMU has no model of a display: memory chips
# acknowledge in their place, QEMU records the wires, and our models judge the recording.

# shellcheck disable=SC2154 # tests/install/run sets the folders
# boot_pi 3|zero: leaves the recording in $work/pi/wires.
boot_pi()
{
	local pi=$work/pi arch machine tree uart cpus clock=()

	case $1 in
	3) arch=arm64 machine=raspi3b tree=bcm2837-rpi-3-b uart=0x3f201000 cpus=4 ;;
	zero) arch=armel machine=raspi0 tree=bcm2835-rpi-zero uart=0x20201000 cpus=1 ;;
	esac
	# The Zero's timer fires only when it matches, and so never if the host holds QEMU up
	# between the kernel's reading and setting it. Time that counts instructions cannot do that.
	[[ $1 != zero ]] || clock=(-icount shift=0)
	make_arm_system "$pi" $arch
	add_stock_modules "$pi" i2c-bcm2835
	pack_arm_system "$pi" guest-pi

	copy_pi_tree $tree "$pi/tree.dtb"
	# Its driver reads a block of the chip that QEMU does not have.
	fdtput -ts "$pi/tree.dtb" /soc/watchdog@7e100000 status disabled
	apply_config "$root/boot/firmware" "$pi/tree.dtb"

	run_guest "$pi" qemu-system-aarch64 -M $machine "${clock[@]}" -dtb "$pi/tree.dtb" \
		-kernel "$stock/boot/vmlinuz-$release" -initrd "$pi/initramfs" \
		-append "earlycon=pl011,$uart keep_bootcon console=null printk.devkmsg=on CPUS=$cpus" \
		-device at24c-eeprom,bus=i2c-bus.1,rom-size=256,address=0x3d \
		-device at24c-eeprom,bus=i2c-bus.1,rom-size=256,address=0x3a \
		-trace i2c_event -trace i2c_send -trace memory_region_ops_write \
		-msg timestamp=on -D "$pi/trace"
	guest_passed "$pi"
	grep -E ":i2c_|name 'bcm2835_gpio'" "$pi/trace" >"$pi/wires"
}

# Prints the verdicts of our models, which live in User-Mode Linux.
judge_wires()
{
	resume_suite "$work/pi" boot "$work/pi" tests/install/wires.sh time-travel=inf-cpu
}

overlays_on_pi_trees()
{
	need_arm_kernel arm64
	copy_pi_tree bcm2837-rpi-3-b "$work/3.dtb"
	copy_pi_tree bcm2711-rpi-4-b "$work/4.dtb"
	"$top/tests/check-overlays" "$work"/{3,4}.dtb
}
