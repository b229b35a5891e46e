# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Downloads packages and unpacks them into the cache, for installing a kernel would rewrite
# the host's /boot. An ARCHIVE says where to look: "arm64" is what this system's apt offers
# for that architecture, and "arm64@stable,unstable" is those suites of Debian's.

# shellcheck source=tests/harness/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/host.sh"

# debian_sources SUITE...: lines for apt that name these suites, on this system's mirror.
debian_sources()
{
	local mirror suite

	mirror=$(archive_apt amd64 apt-get indextargets --format "\$(REPO_URI)" \
		'Origin: Debian' 'Label: Debian' | head -n 1)
	[[ $mirror ]] || die "this command needs a mirror of Debian among apt's sources"
	for suite; do
		echo "deb $mirror $suite main"
	done
}

# archive_apt ARCHIVE TOOL ARG...: apt with lists of its own, so that any archive will do.
archive_apt()
{
	local arch=${1%@*} state=$cache/apt-$1 suites=()
	local options=(-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State=$state" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)")

	has_apt || die "this command needs apt, to download Debian's packages"
	if [[ $1 == *@* ]]; then
		IFS=, read -ra suites <<<"${1#*@}"
		options+=(-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=-)
	fi
	# Lists go stale: Debian removes a kernel when its successor arrives.
	if [[ -z $(find "$state/status" -mmin -600 2>/dev/null) ]]; then
		mkdir -p "$state/lists/partial"
		((!${#suites[@]})) || debian_sources "${suites[@]}" >"$state/sources.list"
		: >"$state/status"
		quietly apt-get "${options[@]}" update ||
			{ rm "$state/status" && die "cannot get the list of packages for $1"; }
	fi
	"$2" "${options[@]}" "${@:3}"
}

# offered ARCHIVE PREFIX REST: prints PACKAGE=VERSION, the newest first, for each package
# whose name is PREFIX and then a match of the regular expression REST.
offered()
{
	local names

	mapfile -t names < <(archive_apt "$1" apt-cache pkgnames "$2" | grep -xE "$2$3")
	((${#names[@]})) || return 0
	archive_apt "$1" apt-cache madison "${names[@]}" | tr -d ' ' | sort -t'|' -k2,2Vr -u |
		awk -F'|' '{ print $1 "=" $2 }'
}

# unpack ARCHIVE FOLDER PACKAGE[=VERSION]...
unpack()
{
	local deb

	say "downloading ${*:3} ($1)"
	mkdir -p "$2"
	(cd "$2" && quietly archive_apt "$1" apt-get download "${@:3}") || return
	for deb in "$2"/*.deb; do
		dpkg -x "$deb" "$2" && rm "$deb" || return
	done
}

# take_newest ARCHIVE PREFIX REST COMMAND...: gives COMMAND one more argument, the newest
# of the offered packages. A mirror may list what it has lost, so the older ones follow
# until COMMAND succeeds. "set -e" does not hold within COMMAND.
take_newest()
{
	local package

	for package in $(offered "${@:1:3}"); do
		"${@:4}" "$package" && return
		say "cannot get $package from the mirror; trying the version before"
	done
	die "the mirror has no package $2* left for $1"
}
