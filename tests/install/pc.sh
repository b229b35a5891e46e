# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots stock kernels with what has been installed in the scratch root.

# shellcheck disable=SC2154 # tests/install/root.sh sets the folders
QEMU=(-m 2G -nographic -no-reboot -nic none -monitor none)

archive()
{
	cpio --quiet -o -H newc
}

# run_guest QEMU ARGUMENT...
run_guest()
{
	timeout 900 "$@" "${QEMU[@]}" </dev/null | tr -d '\r' >"$work/console"
	grep -q 'guest: passed' "$work/console" &&
		! grep -E 'WARNING: CPU|BUG:|Oops' "$work/console" && return
	tail -n 40 "$work/console"
	return 1
}

# The scratch root is the initramfs, so that its own systemd and udev run.
boot_amd64()
{
	local release=$1 extra=$work/extra

	copy_sources "$root/tmp/$release"
	quietly in_root make -C "/lib/modules/$release/build" M="/tmp/$release/tests/emulator" \
		CONFIG_DEBUG_INFO_BTF_MODULES= modules

	rm -rf "$extra"
	install -D -t "$extra/test" "$root/tmp/$release/tests/emulator/lcdemu.ko" \
		"$top/tests/install/guest-amd64"
	install -D -t "$extra/usr/local/bin" "$top/examples/lcd-status"
	install -Dm644 -t "$extra/etc/systemd/system" "$top/examples/lcd-status.service"
	{
		(cd "$root" && find . \( -path './usr/src' -o -path './usr/lib/gcc' -o -path './tmp/*' \
			-o -path './usr/share/[dlp]*' -o -path ./usr/include -o -path ./var/lib \
			-o -path ./var/cache \) -prune -o -print | archive)
		(cd "$extra" && find . | archive)
	} >"$work/initramfs"

	# With a thread for each CPU, QEMU now and then trips over the kernel patching its code.
	run_guest qemu-system-x86_64 -smp 2 -accel tcg,thread=single \
		-kernel "$base.kernels/boot/vmlinuz-$release" \
		-initrd "$work/initramfs" -append "console=ttyS0 panic=-1 quiet loglevel=5 \
		rdinit=/lib/systemd/systemd systemd.run=/test/guest-amd64 systemd.wants=basic.target \
		systemd.firstboot=no systemd.run_success_action=poweroff-force \
		systemd.run_failure_action=poweroff-force"
}

# Debian's trees lack some labels of the Pi's own, which only parameters refer to.
overlays_on_pi_trees()
{
	local tree label trees=()

	need_pi_like_kernel
	for tree in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
		trees+=("$work/$tree.dtb")
		cp "$(find "$stock" -name $tree.dtb)" "$work"
		for label in i2c0if i2c0mux i2c_csi_dsi spi0 spidev0 pwm vdd_3v3_reg vdd_5v0_reg; do
			fdtget "$work/$tree.dtb" /__symbols__ $label >/dev/null 2>&1 ||
				fdtput -ts "$work/$tree.dtb" /__symbols__ $label \
					"$(fdtget "$work/$tree.dtb" /__symbols__ spi)"
		done
	done
	"$top/tests/check-overlays" "${trees[@]}"
}
