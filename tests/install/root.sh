# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A scratch Debian 12 with DKMS and two stock kernels, which are unpacked, not installed.

# shellcheck source=tests/kernel/stock.sh
. "$(dirname "${BASH_SOURCE[0]}")/../kernel/stock.sh"

work=$build/install
base=$cache/scratch-root
root=$work/root
rm -rf "$work"
mkdir -p "$work"

# The image that goes with these headers. The unsigned one is there as soon as they are.
unpack_image()
{
	unpack "$1" "$2" "linux-image-$3-unsigned"
}

make_base_root()
{
	local packages=dkms,build-essential,device-tree-compiler,git,ncurses-bin,systemd,udev
	local meta release found=()

	[[ -e $base.releases ]] && return
	for meta in linux-headers-amd64 linux-headers-6.12-amd64; do
		release=$(dependency amd64 $meta 'linux-headers-6\.[^ ]*-amd64$')
		packages+=,$release
		found+=("${release#linux-headers-}")
	done

	say "making a scratch Debian in $base; this takes a few minutes, once"
	rm -rf "$base" "$base.kernels"
	debian_apt amd64 apt-get indextargets --format "deb \$(REPO_URI) \$(RELEASE) main" \
		'Created-By: Packages' 'Origin: Debian' 'Component: main' | sort -u >"$work/sources"
	quietly mmdebstrap --variant=apt --include="$packages" bookworm "$base" "$work/sources"
	for release in "${found[@]}"; do
		unpack_image amd64 "$base.kernels" "$release"
		# Of the kernel's modules, only the one that ours depends on.
		(cd "$base.kernels" && find ./{,usr/}lib/modules/"$release" \( -name 'industrialio.ko*' \
			-o -name 'modules.*' \) -exec cp -t "$base/lib/modules/$release" {} + 2>/dev/null || true)
		cp "$base.kernels/boot/config-$release" "$base.kernels/boot/System.map-$release" "$base/boot"
		depmod -b "$base" "$release"
	done

	mkdir -p "$base/boot/firmware/overlays"
	echo '# untouched' >"$base/boot/firmware/config.txt"
	echo foreign >"$base/boot/firmware/overlays/pcf2119.dtbo"
	printf '%s\n' "${found[@]}" >"$base.releases"
}

# Sets $releases.
need_base_root()
{
	alone "$base" make_base_root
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
