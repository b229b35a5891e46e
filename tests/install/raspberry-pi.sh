# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots QEMU's Raspberry Pi boards, with their own device trees and their own drivers for I2C
# and GPIO, and the displays of config.txt. QEMU has no model of a display: memory chips
# acknowledge in their place, QEMU records the wires, and our models judge the recording.

# shellcheck disable=SC2154 # tests/install/run sets the folders
# copy_pi_tree NAME FILE: one of $stock. Debian's trees lack some labels of the Pi's own,
# which only parameters refer to.
copy_pi_tree()
{
	local label

	cp "$(find "$stock" -name "$1.dtb")" "$2"
	for label in i2c0if i2c0mux i2c_csi_dsi spi0 spidev0 pwm vdd_3v3_reg vdd_5v0_reg; do
		fdtget "$2" /__symbols__ $label >/dev/null 2>&1 ||
			fdtput -ts "$2" /__symbols__ $label "$(fdtget "$2" /__symbols__ spi)"
	done
}

# run_pi 3|zero FIRMWARE INIT ADDRESS...: with that folder as its /boot/firmware, and a memory chip
# at each address. It leaves the recording in $work/pi/wires.
run_pi()
{
	local pi=$work/pi machine model tree uart cpus clock=() chips=() address

	case $1 in
	3) machine=raspi3b model=pi3 tree=bcm2837-rpi-3-b uart=0x3f201000 cpus=4 ;;
	zero) machine=raspi0 model=pi0 tree=bcm2835-rpi-zero uart=0x20201000 cpus=1 ;;
	esac
	# The Zero's timer fires only when it matches, and so never if the host holds QEMU up
	# between the kernel's reading and setting it. Time that counts instructions cannot do that.
	[[ $1 != zero ]] || clock=(-icount shift=0)
	for address in "${@:4}"; do
		chips+=(-device "at24c-eeprom,bus=i2c-bus.1,rom-size=256,address=$address")
	done
	mkdir -p "$pi/root/boot"
	cp -rT "$2" "$pi/root/boot/firmware"
	pack_arm_system "$pi" "$3"

	copy_pi_tree $tree "$pi/tree.dtb"
	# Its driver reads a block of the chip that QEMU does not have.
	fdtput -ts "$pi/tree.dtb" /soc/watchdog@7e100000 status disabled
	apply_config $model "$2" "$pi/tree.dtb"

	run_guest "$pi" qemu-system-aarch64 -M $machine "${clock[@]}" -dtb "$pi/tree.dtb" \
		-kernel "$stock/boot/vmlinuz-$release" -initrd "$pi/initramfs" \
		-append "earlycon=pl011,$uart keep_bootcon console=null printk.devkmsg=on CPUS=$cpus" \
		"${chips[@]}" -trace i2c_event -trace i2c_send -trace memory_region_ops_write \
		-msg timestamp=on -D "$pi/trace"
	guest_passed "$pi"
	grep -E ":i2c_|name 'bcm2835_gpio'" "$pi/trace" >"$pi/wires"
}

# boot_pi 3|zero: with the user's config.txt.
boot_pi()
{
	make_arm_system "$work/pi" "$([[ $1 == 3 ]] && echo arm64 || echo armel)"
	add_stock_modules "$work/pi" i2c-bcm2835 i2c-dev
	run_pi "$1" "$root/boot/firmware" guest-pi 0x3d 0x3a
}

# Follows boot_pi zero. The first boot runs lcdctl setup, and the second has what that wrote.
set_up_a_new_pi()
{
	local firmware=$work/new-firmware

	need_arm_kernel armel
	cp -r "$root/boot/firmware" "$firmware"
	printf '[pi4]\narm_boost=1' >"$firmware/config.txt"
	run_pi zero "$firmware" guest-pi-setup 0x27
	keep_files "$work/pi" "$work/kept"
	cp "$work/kept/config.txt" "$firmware"
	run_pi zero "$firmware" guest-pi-setup 0x27
}

# judge_wires PATTERN: prints the verdicts of those tests of our models, which live in User-Mode Linux.
judge_wires()
{
	resume_suite "$work/pi" boot "$work/pi" tests/install/wires.sh time-travel=inf-cpu "ONLY=$1"
}

overlays_on_pi_trees()
{
	need_arm_kernel arm64
	copy_pi_tree bcm2837-rpi-3-b "$work/3.dtb"
	copy_pi_tree bcm2711-rpi-4-b "$work/4.dtb"
	"$top/tests/check-overlays" "$work"/{3,4}.dtb
}
