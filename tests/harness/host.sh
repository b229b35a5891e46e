# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Set-up that the commands on the host share: packages, downloads, the cache.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
# Kernels are shared between checkouts; what is built from a checkout is not.
build=$cache/build-$(cksum <<<"$top" | cut -d' ' -f1)
linux=$cache/linux-source-6.12
mkdir -p "$build"
PATH=$PATH:/usr/sbin:/sbin
# An outer make's variables (TEXT, CHIP) are not for the kernel's makefiles.
unset MAKEFLAGS MAKELEVEL MFLAGS

say()
{
	echo "auxlcd: $*" >&2
}

die()
{
	say "$@"
	exit 1
}

# quietly COMMAND...: show its output only if it fails.
quietly()
{
	local log status=0

	log=$(mktemp)
	"$@" >"$log" 2>&1 || status=$?
	((status == 0)) || tail -n 60 "$log" >&2
	rm -f "$log"
	return "$status"
}

# alone PATH COMMAND...: waits for any other command that is making PATH.
alone()
{
	{
		flock -n 9 || { say "waiting for another build of $1" && flock 9; }
		"${@:2}"
	} 9>"$1.lock"
}

need_packages()
{
	local package missing=() sudo=()

	command -v dpkg-query >/dev/null || die "this command needs Debian 12"
	for package; do
		[[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>&1) == installed ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	say "installing ${missing[*]}"
	((EUID == 0)) || sudo=(sudo)
	quietly "${sudo[@]}" apt-get update
	quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends "${missing[@]}"
}

# debian_apt ARCH TOOL ARG...: apt with private lists, so any architecture will do.
debian_apt()
{
	local arch=$1 tool=$2 state=$cache/apt-$1
	local options=(-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State=$state" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)")

	shift 2
	# Lists go stale: Debian removes a kernel when its successor arrives.
	if [[ -z $(find "$state/status" -mmin -600 2>/dev/null) ]]; then
		mkdir -p "$state/lists/partial"
		: >"$state/status"
		quietly apt-get "${options[@]}" update || { rm "$state/status"; return 1; }
	fi
	"$tool" "${options[@]}" "$@"
}

# unpack ARCH FOLDER PACKAGE...: installing a kernel would rewrite the host's /boot.
unpack()
{
	local arch=$1 folder=$2 deb

	shift 2
	say "downloading $* ($arch)"
	mkdir -p "$folder"
	(cd "$folder" && quietly debian_apt "$arch" apt-get download "$@")
	for deb in "$folder"/*.deb; do
		dpkg -x "$deb" "$folder"
		rm "$deb"
	done
}

need_linux_source()
{
	alone "$linux" unpack_linux_source
}

unpack_linux_source()
{
	local work=$cache/unpacking

	[[ -d $linux ]] && return
	need_packages xz-utils
	rm -rf "$work"
	unpack amd64 "$work" linux-source-6.12
	say "unpacking the kernel's source into $cache"
	tar -C "$work" -xf "$work/usr/src/linux-source-6.12.tar.xz"
	mv "$work/linux-source-6.12" "$linux"
	rm -rf "$work"
}

# The checkout's files, less what a build has left among them.
sources()
{
	(cd "$top" && find Kbuild Makefile demo drivers dts examples packaging tools tests -type f \
		! -name '*.o' ! -name '*.ko' ! -name '*.mod*' ! -name '.*' ! -name '*.dtbo' \
		! -name '*-table.h' ! -name '*.pyc' ! -name modules.order | sort)
}

# copy_sources FOLDER: kbuild writes beside its sources, so it gets a copy.
copy_sources()
{
	need_packages rsync
	mkdir -p "$1"
	# What has been renamed would otherwise still be built.
	[[ ! -e $1/copied ]] || comm -23 "$1/copied" <(sources) | (cd "$1" && xargs -r rm -f)
	sources | tee "$1/copied" | rsync --checksum --perms --files-from=- "$top" "$1"
}

# verdict NAME COMMAND...: one result line, with the output of a command that fails.
verdict()
{
	local output status

	# Not in a condition, where bash would ignore the command's "set -e".
	set +e
	output=$(
		set -e
		"${@:2}" 2>&1
	)
	status=$?
	set -e
	if ((status == 0)); then
		echo "ok $1"
	else
		echo "not ok $1"
		tail -n 40 <<<"$output" | sed 's/^/#   /'
	fi
}

# tally FILE...: prints the closing line, and fails unless all went well.
tally()
{
	local passed failed

	passed=$(cat "$@" | grep -c '^ok ' || true)
	failed=$(cat "$@" | grep -c '^not ok ' || true)
	echo "$passed passed, $failed failed"
	((passed && !failed))
}
