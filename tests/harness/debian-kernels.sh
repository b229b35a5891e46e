# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's own kernels, unpacked into the cache, and building against them.

# shellcheck source=tests/harness/archive.sh
. "$(dirname "${BASH_SOURCE[0]}")/archive.sh"

# The command that build_stock puts before make, to compile somewhere else than on the host.
builder=()

# kernel_series ARCHIVE: such as 6.1 and 6.12, the oldest first.
kernel_series()
{
	offered "$1" linux-headers- "[0-9].*[0-9]-${1%@*}" | grep -oE '^linux-headers-[0-9]+\.[0-9]+' |
		cut -d- -f3 | sort -uV | grep . || die "there are no kernel headers for $1"
}

# need_stock headers|image ARCHIVE FLAVOUR [SERIES]: the headers of the newest such kernel, with
# or without its image and modules. Sets $stock (a folder), $release, $headers and $cross.
need_stock()
{
	stock=$cache/stock-$1-$3${4:+-$4}-${2/@/-}
	case ${2%@*} in
	amd64) cross=() ;;
	arm64) cross=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-) ;;
	armel) cross=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabi-) ;;
	esac
	alone "$stock" fetch_stock "$@"
	release=$(<"$stock/release")
	headers=$stock/usr/src/linux-headers-$release
}

fetch_stock()
{
	[[ -e $stock/release ]] ||
		take_newest "$2" "linux-headers-${4:+$4.}" "[0-9].*[0-9]-$3" unpack_stock "$1" "$2"
}

# dependency ARCHIVE PACKAGE PATTERN
dependency()
{
	archive_apt "$1" apt-cache depends "$2" | sed -n 's/^[ |]*Depends: //p' | grep "^$3"
}

# image_package ARCHIVE RELEASE: the unsigned one is there as soon as the headers are. Where
# Debian signs nothing, the only one has the plain name.
image_package()
{
	offered "$1" linux-image- "${2//+/[+]}-unsigned" | grep -m1 . || echo "linux-image-$2"
}

# unpack_stock headers|image ARCHIVE PACKAGE=VERSION
unpack_stock()
{
	local package=${3%=*} parts kbuild

	parts=("$3" "$(dependency "$2" "$3" 'linux-headers-.*-common')")
	[[ $1 == headers ]] || parts+=("$(image_package "$2" "${package#linux-headers-}")")
	kbuild=$(dependency "$2" "$3" linux-kbuild-)
	rm -rf "$stock"
	unpack "$2" "$stock" "${parts[@]}" || return
	# Kbuild's helper programs run on the host.
	unpack "amd64${2#"${2%@*}"}" "$stock" "$kbuild" || return
	[[ $2 != armel* ]] || take_32_bit_modpost "$2" "$kbuild" || return
	sed -i "s|/usr/src/|$stock&|" "$stock/usr/src/$package/Makefile" || return
	echo "${package#linux-headers-}" >"$stock/release"
}

# The modpost that Debian builds for amd64 misreads 32-bit device tables, so udev would not
# find our modules. ARM's own runs in QEMU instead.
take_32_bit_modpost()
{
	local modpost=usr/lib/$2/scripts/mod/modpost

	unpack "$1" "$stock/arm" "$2" || return
	printf '#!/bin/sh\nexec qemu-arm -L /usr/arm-linux-gnueabi %s "$@"\n' \
		"$stock/arm/$modpost.real-lsb-32" >"$stock/$modpost"
}

# build_stock FOLDER [MAKE ARGUMENT...]: fails on any warning.
build_stock()
{
	local output

	output=$("${builder[@]}" make -s -C "$headers" "${cross[@]}" M="$1" W=1 \
		CONFIG_DEBUG_INFO_BTF_MODULES= -j"$(nproc)" "${@:2}" modules 2>&1) &&
		! grep -qiE 'warning|error' <<<"$output" && return
	printf '%s\n' "$output"
	return 1
}
