# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's own kernels, unpacked into the cache, and building against them.

# shellcheck source=tests/harness/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/host.sh"

# The first dependency of PACKAGE that matches PATTERN.
dependency()
{
	debian_apt "$1" apt-cache depends "$2" | grep Depends: | grep -om1 "$3" ||
		die "Debian has no $2 for $1"
}

# need_headers 6.1|6.12 [rt-]ARCH: sets $stock (a folder), $release, $headers and $cross.
need_headers()
{
	local flavour=${2/armhf/armmp} arch=${2#rt-}

	stock=$cache/stock-$1-$2
	case $arch in
	amd64) cross=() ;;
	arm64) cross=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-) ;;
	armhf) cross=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-) ;;
	esac
	need_packages build-essential libelf1 ${cross:+"gcc-$(expr "${cross[1]}" : '.*=\(.*\)-')"}
	alone "$stock" unpack_headers "$1" "$arch" "$flavour"
	release=$(<"$stock/release")
	headers=$stock/usr/src/linux-headers-$release
}

unpack_headers()
{
	local meta=linux-headers-$3 package

	[[ -e $stock/release ]] && return
	[[ $1 == 6.1 ]] || meta=linux-headers-$1-$3
	rm -rf "$stock"
	package=$(dependency "$2" "$meta" 'linux-headers-6\.[^ ]*-'"$3"'$')
	unpack "$2" "$stock" "$package" "$(dependency "$2" "$package" 'linux-headers-[^ ]*-common[^ ]*')"
	# Kbuild's helper programs run on the host.
	unpack amd64 "$stock" "$(dependency "$2" "$package" 'linux-kbuild-[^ :]*')"
	sed -i "s|/usr/src/|$stock&|" "$stock/usr/src/$package/Makefile"
	echo "${package#linux-headers-}" >"$stock/release"
}

# build_stock FOLDER [MAKE ARGUMENT...]: fails on any warning.
build_stock()
{
	local output

	output=$(make -s -C "$headers" "${cross[@]}" M="$1" W=1 CONFIG_DEBUG_INFO_BTF_MODULES= \
		-j"$(nproc)" "${@:2}" modules 2>&1) && ! grep -qiE 'warning|error' <<<"$output" && return
	printf '%s\n' "$output"
	return 1
}
