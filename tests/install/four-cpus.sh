# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Runs suites on four preempting CPUs, which User-Mode Linux lacks: on QEMU's generic arm64
# board, with our emulator's I2C bus, whose faults a Raspberry Pi in QEMU does not have.

# shellcheck disable=SC2154 # tests/install/run sets the folders
FOUR_CPUS=(qemu-system-aarch64 -M virt -cpu cortex-a53 -smp 4 -m 1G)

# The emulated board's nodes join QEMU's, and then the installed overlay goes on top.
make_four_cpu_tree()
{
	run_guest "$1" "${FOUR_CPUS[@]}" -serial null -machine dumpdtb="$1/virt.dtb"
	{
		dtc -q -O dts "$1/virt.dtb"
		sed '/dts-v1/d; /^\t#.*-cells\|lcdemu,board/d' "$top/tests/harness/board.dts"
	} | dtc -q -@ -o "$1/board.dtb" -
	fdtoverlay -i "$1/board.dtb" -o "$1/tree.dtb" "$root/boot/firmware/overlays/rw1063.dtbo"
}

# make_four_cpu_system FOLDER: of the Pi 3's, which has our modules already.
make_four_cpu_system()
{
	need_arm_kernel arm64
	cp -a "$work/pi" "$1"
	cp -r "$top/tests/emulator" "$1"
	add_module "$1" emulator
	add_stock_modules "$1" i2c-mux i2c-mux-pca954x ledtrig-timer
	cross_make "$1/root/test/tests/lcdtest" build/lcdtest LDFLAGS=-static
	pack_arm_system "$1" guest-four-cpus
	make_four_cpu_tree "$1"
}

# boot_four_cpus FOLDER SCRIPT [KERNEL ARGUMENT...]: the suite prints to a second serial port,
# so that the kernel's messages cannot break into its lines.
boot_four_cpus()
{
	run_guest "$1" "${FOUR_CPUS[@]}" -serial "file:$1/output" -dtb "$1/tree.dtb" \
		-kernel "$stock/boot/vmlinuz-$release" -initrd "$1/initramfs" \
		-append "console=ttyAMA0 panic=-1 quiet loglevel=5 SCRIPT=$2 ${*:3}"
	sed -i 's/\r$//' "$1/output"
}

# suites_on_four_cpus FOLDER SCRIPT...: prints their verdicts.
suites_on_four_cpus()
{
	local script

	need_arm_kernel arm64
	for script in "${@:2}"; do
		resume_suite "$1" boot_four_cpus "$1" "$script" "ONLY=${ONLY-}"
	done
}
