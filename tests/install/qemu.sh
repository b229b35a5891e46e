# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots stock kernels with what has been installed in the scratch root.

# shellcheck disable=SC2154 # tests/install/root.sh sets the folders
QEMU=(-smp 2 -m 2G -nographic -no-reboot -nic none -monitor none)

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

	run_guest qemu-system-x86_64 -kernel "$base.kernels/boot/vmlinuz-$release" \
		-initrd "$work/initramfs" -append "console=ttyS0 panic=-1 quiet loglevel=5 \
		rdinit=/lib/systemd/systemd systemd.run=/test/guest-amd64 systemd.wants=basic.target \
		systemd.firstboot=no systemd.run_success_action=poweroff-force \
		systemd.run_failure_action=poweroff-force"
}

need_arm64_kernel()
{
	need_headers 6.12 arm64
	[[ -e $stock/bin/busybox ]] && return
	unpack_image arm64 "$stock" "$release"
	unpack arm64 "$stock" busybox-static
}

# DKMS cannot cross-compile, so this builds the sources that were installed for it.
boot_arm64()
{
	local guest=$work/arm64 modules machine=(-M virt -cpu cortex-a53)

	need_arm64_kernel
	modules=$guest/root/lib/modules/$release
	rm -rf "$guest"
	mkdir -p "$modules" "$guest"/root/{dev,sys,proc}
	cp -r "$root"/usr/src/auxlcd-* "$guest/driver"
	cp -r "$top/tests/emulator" "$guest"
	build_stock "$guest/driver"
	build_stock "$guest/emulator"
	find "$guest"/{driver,emulator} "$stock" \( -name '*lcd*.ko' -path "$guest/*" -o \
		-name 'industrialio.ko*' -o -name 'modules.builtin*' \) -exec cp -t "$modules" {} +
	find "$modules" -name '*.xz' -exec unxz {} +
	: >"$modules/modules.order"
	depmod -b "$guest/root" "$release"
	install -D -t "$guest/root/bin" "$stock/bin/busybox"
	install "$top/tests/install/guest-arm64" "$guest/root/init"
	(cd "$guest/root" && find . | archive) >"$guest/initramfs"

	qemu-system-aarch64 "${machine[@]}" -machine dumpdtb="$guest/virt.dtb" "${QEMU[@]}" </dev/null
	# The emulated board's nodes join QEMU's, and then the installed overlay goes on top.
	{
		dtc -q -O dts "$guest/virt.dtb"
		sed '/dts-v1/d; /^\t#.*-cells\|lcdemu,board/d' "$top/tests/kernel/board.dts"
	} | dtc -q -@ -o "$guest/board.dtb" -
	fdtoverlay -i "$guest/board.dtb" -o "$guest/pi.dtb" "$root/boot/firmware/overlays/rw1063.dtbo"

	run_guest qemu-system-aarch64 "${machine[@]}" -kernel "$stock/boot/vmlinuz-$release" \
		-dtb "$guest/pi.dtb" -initrd "$guest/initramfs" -append 'panic=-1 quiet loglevel=5'
}

# Debian's trees lack some labels of the Pi's own, which only parameters refer to.
overlays_on_pi_trees()
{
	local tree label trees=()

	need_arm64_kernel
	for tree in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
		trees+=("$work/$tree.dtb")
		cp "$(find "$stock" -name $tree.dtb)" "$work"
		for label in i2c0if i2c0mux i2c_csi_dsi spi0 spidev0 pwm vdd_3v3_reg vdd_5v0_reg; do
			fdtget "$work/$tree.dtb" /__symbols__ $label >/dev/null 2>&1 ||
				fdtput -ts "$work/$tree.dtb" /__symbols__ $label \
					"$(fdtget "$work/$tree.dtb" /__symbols__ spi)"
		done
	done
	"$top/tests/overlays" "${trees[@]}"
}
