# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The two routes into the scratch root, "package" and "clone". Each can install this checkout
# or the last release, and remove what it has installed.

# shellcheck disable=SC2154 # tests/install/run sets the folders
LAST_RELEASE=1ee4509

# build_package SOURCE FOLDER
build_package()
{
	quietly in_workshop make -C "$1" deb OUT="$2"
}

build_packages()
{
	build_package "$top" "$packages/new"
	in_workshop lintian --pedantic --fail-on error,warning "$packages"/new/auxlcd_*.deb
	mkdir "$packages/source"
	git -C "$top" archive $LAST_RELEASE | tar -C "$packages/source" -x
	build_package "$packages/source" "$packages/released"
}

# install_package new|released
install_package()
{
	cp "$packages/$1"/auxlcd_*.deb "$root/tmp/auxlcd.deb"
	in_root dpkg -i /tmp/auxlcd.deb
}

remove_package()
{
	in_root dpkg --purge auxlcd
}

# The first block of commands in the guide.
guides_install_commands()
{
	awk '/^```/ && ++fences == 2 { exit } fences && !/^```/' "$top/Documentation/guide.md"
}

# install_clone new|released: "new" is the last commit.
install_clone()
{
	local commit=$LAST_RELEASE

	[[ $1 == released ]] || commit=$last_commit
	[[ -d $root/tmp/auxlcd ]] || git clone -q --no-hardlinks "$top" "$root/tmp/auxlcd"
	in_root git -C /tmp/auxlcd checkout -q "$commit"
	# The scratch root has its packages already, and no way to get more.
	# shellcheck disable=SC2016 # for the inner shell
	in_root env KVER="${releases[0]}" sh -ec 'sudo() { "$@"; }; apt() { shift; dpkg -s "$@"; }
		cd /tmp/auxlcd; eval "$1"' sh "$(guides_install_commands)"
	[[ -z $(in_root git -C /tmp/auxlcd status --porcelain --ignored) ]]
}

remove_clone()
{
	in_root make -C /tmp/auxlcd uninstall
}

clone_refuses_without_headers()
{
	if in_root make -C /tmp/auxlcd install KVER=6.12.99+rpt-rpi-v8 2>"$work/refusal"; then
		die "it installed without headers"
	fi
	grep 'apt install linux-headers-rpi-v8$' "$work/refusal"
}
