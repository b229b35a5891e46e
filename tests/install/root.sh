# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A scratch Debian 12 with DKMS and two stock kernels, which are unpacked, not installed.

# shellcheck source=tests/harness/debian-kernels.sh
. "$(dirname "${BASH_SOURCE[0]}")/../harness/debian-kernels.sh"

work=$build/install
base=$cache/scratch-debian
root=$work/root

# The image that goes with these headers. The unsigned one is there as soon as they are.
unpack_image()
{
	unpack "$1" "$2" "linux-image-$3-unsigned"
}

# Of the kernel's own modules, the root gets only those that ours depends on.
add_kernel()
{
	local modules

	need_headers "$1" amd64
	modules=$base/usr/lib/modules/$release
	unpack_image amd64 "$base.kernels" "$release"
	cp -a "$stock"/usr/{src,lib} "$base/usr"
	sed -i "s|$stock||" "$base/usr/src/linux-headers-$release/Makefile"
	mkdir -p "$modules"
	ln -sfn "/usr/src/linux-headers-$release" "$modules/build"
	find "$base.kernels" -path "*/modules/$release/*" \
		\( -name 'industrialio.ko*' -o -name 'led-class-multicolor.ko*' -o -name 'modules.*' \) \
		-exec cp -t "$modules" {} +
	cp "$base.kernels"/boot/{config,System.map}-"$release" "$base/boot"
	depmod -b "$base" "$release"
	found+=("$release")
}

debian_sources()
{
	debian_apt amd64 apt-get indextargets --format "deb \$(REPO_URI) \$(RELEASE) main" \
		'Created-By: Packages' 'Origin: Debian' 'Component: main' | sort -u
}

make_base_root()
{
	local packages=dkms,build-essential,device-tree-compiler,git,libelf1,pahole,systemd,udev
	local found=()

	[[ -e $base.releases ]] && return
	say "making a scratch Debian in $base; this takes a few minutes, once"
	rm -rf "$base" "$base.kernels"
	debian_sources >"$work/sources"
	quietly mmdebstrap --variant=apt --include="$packages" bookworm "$base" "$work/sources"
	add_kernel 6.1
	add_kernel 6.12

	mkdir -p "$base/boot/firmware/overlays"
	echo '# untouched' >"$base/boot/firmware/config.txt"
	echo foreign >"$base/boot/firmware/overlays/pcf2119.dtbo"
	printf '%s\n' "${found[@]}" >"$base.releases"
}

# Sets $releases.
need_base_root()
{
	alone "$base" make_base_root
	# shellcheck disable=SC2034 # for the caller
	mapfile -t releases <"$base.releases"
}

fresh_root()
{
	rm -rf "$root"
	cp -a "$base" "$root"
}

in_root()
{
	unshare --root="$root" --pid --fork --mount-proc \
		env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/tmp "$@"
}

# Leaves out what dpkg and DKMS keep for themselves.
list_root()
{
	(cd "$root" && find boot etc usr var/lib/dkms ! -name 'mok.*' | sort &&
		cksum usr/lib/modules/*/modules.{dep,alias})
}
