# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The system that we install into: Debian's stable release, which is what Raspberry Pi OS is
# made from, with DKMS, a firmware folder, and two stock kernels that are only unpacked.

# shellcheck disable=SC2154 # tests/install/run sets the folders
base=$cache/installable-debian

# Sets $stocks and $releases: stable's kernel, and then the oldest of the release before, as
# on a machine that has been upgraded.
need_pc_kernels()
{
	need_stock image amd64@stable amd64
	stocks=("$stock") releases=("$release")
	need_stock image amd64@oldstable amd64 "$(kernel_series amd64@oldstable | head -n 1)"
	stocks+=("$stock") releases+=("$release")
}

# add_kernel FOLDER RELEASE: of its own modules, the root gets only those that ours need.
add_kernel()
{
	local modules=$root/usr/lib/modules/$2

	cp -al "$1"/usr/src "$root/usr"
	cp -al "$1"/usr/lib/linux-kbuild-* "$root/usr/lib"
	sed -i "s|$1||" "$root/usr/src/linux-headers-$2/Makefile"
	mkdir -p "$modules"
	ln -s "/usr/src/linux-headers-$2" "$modules/build"
	find "$1" -path "*/modules/$2/*" \
		\( -name 'industrialio.ko*' -o -name 'i2c-dev.ko*' -o -name 'modules.*' \) \
		-exec cp -t "$modules" {} +
	cp "$1"/boot/{config,System.map}-"$2" "$root/boot"
	in_root depmod "$2"
}

need_base_root()
{
	local packages=dkms,build-essential,device-tree-compiler,git,libelf1,pahole,python3,systemd,udev

	need_pc_kernels
	# The older kernel's headers want the compiler that it was built with.
	packages+=,$(grep -om1 '^CONFIG_CC_VERSION_TEXT=.*gcc-[0-9]*' "$headers/.config" | grep -o 'gcc-.*')
	need_debian "$base" stable --variant=apt --include="$packages"
}

fresh_root()
{
	rm -rf "$root"
	cp -a "$base" "$root"
	add_kernel "${stocks[0]}" "${releases[0]}"
	add_kernel "${stocks[1]}" "${releases[1]}"
	mkdir -p "$root/boot/firmware/overlays"
	cp "$top/tests/install/config.txt" "$root/boot/firmware"
	echo foreign >"$root/boot/firmware/overlays/pcf2119.dtbo"
}

in_root()
{
	in_debian "$root" -- "$@"
}

# Leaves out what dpkg and DKMS keep for themselves.
list_root()
{
	(cd "$root" && find boot etc usr var/lib/dkms ! -name 'mok.*' | sort &&
		cksum usr/lib/modules/*/modules.{dep,alias})
}
