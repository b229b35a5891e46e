# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What all the commands on the host share: the cache, messages and results.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
# Kernels are shared between checkouts; what is built from a checkout is not.
build=$cache/build-$(cksum <<<"$top" | cut -d' ' -f1)
mkdir -p "$build"
PATH=$PATH:/usr/sbin:/sbin
# An outer make's variables (TEXT, CHIP) are not for the kernel's makefiles.
unset MAKEFLAGS MAKELEVEL MFLAGS

# shellcheck source=tests/harness/packages.sh
. "$top/tests/harness/packages.sh"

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

# The checkout's files, less what a build has left among them.
sources()
{
	(cd "$top" && find Kbuild Makefile demo drivers dts examples packaging tools tests -xtype f \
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
	sources | tee "$1/copied" | rsync --checksum --perms --links --files-from=- "$top" "$1"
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

# no_warning FOLDER: fails if its file "console" has one from the kernel. The overlay code
# warns of a leak whenever it sets a property of an existing node.
no_warning()
{
	! grep -E 'WARNING:|BUG:|Oops' "$1/console" | grep -v 'OF: overlay: WARNING: memory leak'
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
