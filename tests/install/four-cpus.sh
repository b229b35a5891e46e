# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# As near to a Raspberry Pi as QEMU gets: arm64, four CPUs, full preemption, the charlcd
# core, udev, and an installed overlay in the device tree.

# shellcheck disable=SC2154 # tests/install/root.sh sets the folders
PI_MACHINE=(-M virt -cpu cortex-a53 -smp 4)

# Debian's plain arm64 kernel cannot be made to preempt; its real-time one always does.
need_pi_like_kernel()
{
	need_headers 6.12 rt-arm64
	[[ -e $stock/boot/vmlinuz-$release ]] || unpack_image arm64 "$stock" "$release"
}

make_arm64_userland()
{
	local packages=bash,dash,coreutils,diffutils,findutils,grep,sed,kmod,mount,udev,libc-bin

	packages+=,util-linux
	[[ $(cat "$1/unpacked" 2>/dev/null) == "$packages" ]] && return
	rm -rf "$1"
	debian_sources >"$work/sources"
	quietly mmdebstrap --variant=extract --architectures=arm64 --include=$packages \
		bookworm "$1" "$work/sources"
	rm -rf "$1"/usr/share/{doc,info,locale,man} "$1"/usr/lib/*/gconv "$1"/var/{cache,lib}
	printf 'root:x:0:\nvideo:x:44:\n' >"$1/etc/group"
	echo $packages >"$1/unpacked"
}

# DKMS cannot cross-compile, so this builds the sources that were installed for it.
build_pi_like_modules()
{
	local guest=$1 modules=$1/root/lib/modules/$release

	mkdir -p "$modules" "$guest/core"
	cp "$linux"/drivers/auxdisplay/charlcd.[ch] "$guest/core"
	echo 'obj-m += charlcd.o' >"$guest/core/Kbuild"
	cp -r "$root"/usr/src/auxlcd-* "$guest/driver"
	cp -r "$top/tests/emulator" "$guest"
	build_stock "$guest/core"
	build_stock "$guest/driver" CONFIG_CHARLCD=m KCFLAGS=-DCONFIG_CHARLCD_MODULE \
		KBUILD_EXTRA_SYMBOLS="$guest/core/Module.symvers"
	build_stock "$guest/emulator"

	find "$guest"/{core,driver,emulator} -name '*.ko' -exec cp -t "$modules" {} +
	find "$stock" -regextype egrep -regex \
		'.*/(modules.builtin.*|(industrialio|led-class-multicolor|i2c-mux|i2c-mux-pca954x)\.ko.*)' \
		-exec cp -t "$modules" {} +
	: >"$modules/modules.order"
	depmod -b "$guest/root" "$release"
}

# The emulated board's nodes join QEMU's, and then the installed overlay goes on top.
make_pi_like_tree()
{
	qemu-system-aarch64 "${PI_MACHINE[@]}" -machine dumpdtb="$1/virt.dtb" "${QEMU[@]}" </dev/null
	{
		dtc -q -O dts "$1/virt.dtb"
		sed '/dts-v1/d; /^\t#.*-cells\|lcdemu,board/d' "$top/tests/harness/board.dts"
	} | dtc -q -@ -o "$1/board.dtb" -
	fdtoverlay -i "$1/board.dtb" -o "$1/pi.dtb" "$root/boot/firmware/overlays/rw1063.dtbo"
}

# boot_pi_like [SUITE...]: "echo Hello", and then those files of tests/behaviour.
boot_pi_like()
{
	local guest=$work/arm64 userland=$cache/userland-arm64

	need_linux_source
	need_packages libc6-dev-arm64-cross
	need_pi_like_kernel
	alone "$userland" make_arm64_userland "$userland"
	rm -rf "$guest"
	mkdir -p "$guest"
	cp -a "$userland" "$guest/root"
	mkdir -p "$guest"/root/{dev,sys,proc,run}

	build_pi_like_modules "$guest"
	make_pi_like_tree "$guest"
	copy_sources "$guest/root/test"
	quietly make -C "$guest/root/test/tests/lcdtest" build/lcdtest CC=aarch64-linux-gnu-gcc
	find "$root"/{etc,usr/lib}/udev -name 60-auxlcd.rules \
		-exec cp -t "$guest/root/etc/udev/rules.d" {} +
	install "$top/tests/install/guest-arm64" "$guest/root/init"
	(cd "$guest/root" && find . | archive) >"$guest/initramfs"

	run_guest qemu-system-aarch64 "${PI_MACHINE[@]}" -kernel "$stock/boot/vmlinuz-$release" \
		-dtb "$guest/pi.dtb" -initrd "$guest/initramfs" -append "panic=-1 quiet loglevel=4 -- $*"
}

# The verdicts of the suites in the last boot.
suites_on_pi_like()
{
	sed -nE 's/^(ok|not ok) /&four arm64 CPUs: /p; /^#  /p' "$work/console"
}
