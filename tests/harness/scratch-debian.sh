# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A Debian in a folder of the cache, and running commands in it. Both need root.

# shellcheck source=tests/harness/archive.sh
. "$(dirname "${BASH_SOURCE[0]}")/archive.sh"

# codename SUITE: the release that "stable" or "oldstable" stands for today.
codename()
{
	archive_apt "amd64@$1" apt-get indextargets --format "\$(CODENAME)" | sort -u | grep .
}

# need_debian FOLDER SUITE OPTION...: the options are mmdebstrap's.
need_debian()
{
	((EUID == 0)) || die "this command needs root, to enter a scratch Debian"
	need_packages mmdebstrap
	alone "$1" bootstrap "$1" "$(codename "$2")" "${@:3}"
}

bootstrap()
{
	local wanted="${*:2}"

	[[ $(cat "$1.made" 2>/dev/null) != "$wanted" ]] || return 0
	say "making a scratch Debian ($2) in $1; this takes a minute or two, once"
	rm -rf "$1" "$1.made"
	debian_sources "$2" >"$1.list"
	# It reaches the mirror as the host does: through the same proxy, say.
	apt-config dump | grep -E '^Acquire::(https?::|Check-|Retries)' >"$1.conf" || true
	quietly mmdebstrap --aptopt="$1.conf" "${@:3}" "$2" "$1" "$1.list" || return
	echo "$wanted" >"$1.made"
}

# in_debian FOLDER [HOST-FOLDER[:PLACE]...] -- COMMAND...: the host's folders appear in it, at
# their own paths unless a place is given. The mounts and all processes end with the command.
in_debian()
{
	# shellcheck disable=SC2016 # for the inner shell
	unshare --mount --pid --fork --kill-child sh -ec '
		root=$1
		mount -t proc proc "$root/proc"
		mkdir -p "$root/dev/shm"
		mount -t tmpfs tmpfs "$root/dev/shm"
		while shift && [ "$1" != -- ]; do
			mkdir -p "$root${1#*:}"
			mount --bind "${1%%:*}" "$root${1#*:}"
		done
		shift
		exec chroot "$root" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/tmp "$@"
	' sh "$@"
}
