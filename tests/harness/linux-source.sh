# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Finds the kernel source to build: the user's, this system's, or the newest in Debian.

# shellcheck source=tests/harness/archive.sh
. "$(dirname "${BASH_SOURCE[0]}")/archive.sh"

# The driver builds on older kernels, but the emulator does not.
OLDEST_TEST_KERNEL=6.12

# is_new_enough VERSION
is_new_enough()
{
	printf '%s\n' $OLDEST_TEST_KERNEL "$1" | sort -CV
}

# unpack_source ARCHIVE FOLDER PACKAGE=VERSION
unpack_source()
{
	local work=$2.unpacking

	[[ $(cat "$2.version" 2>/dev/null) != "$3" ]] || return 0
	rm -rf "$work"
	unpack "$1" "$work" "$3" || return
	say "unpacking the kernel's source into $2"
	mkdir "$work/tree"
	tar -C "$work/tree" --strip-components=1 -xf "$work/usr/src/${3%=*}".tar.* ||
		die "cannot unpack $3"
	rm -rf "$2"
	mv "$work/tree" "$2"
	echo "$3" >"$2.version"
	rm -rf "$work"
}

# fetch_source ARCHIVE FOLDER
fetch_source()
{
	need_packages xz-utils
	alone "$2" take_newest "$1" linux-source- '[0-9.]+' unpack_source "$1" "$2"
}

# Sets $linux to the folder that LINUX names, or else to the newest source that this system
# offers, or to that of Debian's stable release if the system's is too old. The source is
# kept, so that the commands work offline from then on.
need_linux_source()
{
	local archive=amd64 newest

	if [[ ${LINUX-} ]]; then
		# A shell leaves the tilde in "make test LINUX=~/linux" alone, unless it is bash.
		linux=$(realpath -m "${LINUX/#\~\//$HOME/}")
		[[ -e $linux/arch/um/Kconfig ]] || die "LINUX=$LINUX is not a folder of kernel source"
		[[ ! -e $linux/.config ]] ||
			die "a kernel has been built in $linux: use a clean copy, or run make mrproper there"
		is_new_enough "$(linux_version)" ||
			die "LINUX=$LINUX is Linux $(linux_version), and this needs $OLDEST_TEST_KERNEL or later"
		return
	fi
	linux=$cache/linux-system
	[[ ! -e $linux.version ]] || return 0
	has_apt || die "this system has no apt, so please unpack a kernel's source and give LINUX=FOLDER"
	newest=$(offered $archive linux-source- '[0-9.]+' | sed -n '1s/.*=//p')
	is_new_enough "$newest" || archive=amd64@stable
	fetch_source $archive "$linux"
}

# Sets $linux. Debian's newest kernel is in one of these suites; "experimental" has only
# release candidates ahead of them.
need_newest_linux_source()
{
	linux=$cache/linux-newest
	fetch_source amd64@stable-backports,unstable "$linux"
}

# Such as 6.12.34.
linux_version()
{
	sed -nE 's/^(VERSION|PATCHLEVEL|SUBLEVEL) = //p' "$linux/Makefile" | paste -sd.
}
