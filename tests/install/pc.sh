# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots the scratch root on an emulated PC, with its own systemd and udev and what DKMS built.

# shellcheck disable=SC2154 # tests/install/run sets the folders
# boot_pc NUMBER: with that one of the root's kernels. The root is the initramfs.
# Each boot but the first has the files that lcdctl setup wrote in the one before.
boot_pc()
{
	local release=${releases[$1]} extra=$work/extra

	copy_sources "$root/tmp/$release"
	quietly in_root make -C "/lib/modules/$release/build" M="/tmp/$release/tests/emulator" \
		CONFIG_DEBUG_INFO_BTF_MODULES= -j"$(nproc)" modules

	rm -rf "$extra"
	if (($1)); then
		cp -r "$work/kept" "$extra"
		install -D /dev/null "$extra/test/is-a-reboot"
	fi
	install -D -t "$extra/test" "$root/tmp/$release/tests/emulator/lcdemu.ko" \
		"$top/tests/install/guest-amd64"
	install -D -t "$extra/test/released" "$work/released-modules/$release"/auxlcd.ko*
	install -D -t "$extra/usr/local/bin" "$top"/examples/{lcd,server}-status
	install -Dm644 -t "$extra/etc/systemd/system" "$top"/examples/lcd-*.service
	{
		(cd "$root" && find . \( -path './usr/src' -o -path './usr/lib*/gcc' -o -path './tmp/*' \
			-o -path './usr/share/[dlp]*' -o -path ./usr/include -o -path ./var/lib \
			-o -path ./var/cache -o -path './usr/lib/python*' -o -path './usr/*/*git*' \) \
			-prune -o -print | archive)
		(cd "$extra" && find . | archive)
	} >"$work/initramfs"

	# With a thread for each CPU, QEMU now and then trips over the kernel patching its code.
	run_guest "$work" qemu-system-x86_64 -m 2G -smp 2 -accel tcg,thread=single \
		-kernel "${stocks[$1]}/boot/vmlinuz-$release" \
		-initrd "$work/initramfs" -append "console=ttyS0 panic=-1 quiet loglevel=5 \
		rdinit=/lib/systemd/systemd systemd.run=/test/guest-amd64 systemd.wants=basic.target \
		systemd.firstboot=no systemd.run_success_action=poweroff-force \
		systemd.run_failure_action=poweroff-force"
	guest_passed "$work"
	keep_files "$work" "$work/kept"
}
