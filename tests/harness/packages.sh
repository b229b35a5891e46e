# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Gets the host the packages that a command needs. They go by their names in Debian.

# What we use of a package, where that is not one command of the package's name.
declare -A package_contents=(
	[build-essential]='cc make perl'
	[device-tree-compiler]='dtc fdtget fdtoverlay fdtput'
	[i2c-tools]='i2cdetect i2cget i2cset i2ctransfer'
	[iproute2]=ip
	[kmod]='depmod modprobe'
	[lcdproc]='LCDd lcdproc'
	[libcap2-bin]=setcap
	[libclang-rt-dev]=libFuzzer
	[libelf-dev]=libelf.h
	[libfdt-dev]=libfdt.h
	[libncurses-dev]=curses.h
	[libvterm-dev]=vterm.h
	[mosquitto-clients]='mosquitto_pub mosquitto_sub'
	[ncurses-bin]='tic tput'
	[nodejs]=node
	[procps]='top watch'
	[python3-mpd]=python:mpd
	[python3-pytest]=python:pytest
	[python3-smbus]=python:smbus
	[python3-venv]='python3 ensurepip'
)

has_apt()
{
	command -v apt-get && command -v dpkg-query
} >/dev/null

# is_present COMMAND|HEADER|libFuzzer|ensurepip|python:MODULE
is_present()
{
	case $1 in
	*.h) cc -E -include "$1" - </dev/null ;;
	libFuzzer) clang -fsanitize=fuzzer -xc -o /dev/null - <<<'void LLVMFuzzerTestOneInput(void) { }' ;;
	ensurepip) python3 -m ensurepip --version ;;
	python:*) python3 -c "import ${1#*:}" ;;
	*) command -v "$1" ;;
	esac
} >/dev/null 2>&1

refuse_if_missing()
{
	local package part missing=

	for package; do
		for part in ${package_contents[$package]-$package}; do
			is_present "$part" || missing+=$'\n'"  $part (Debian has it in $package)"
		done
	done
	[[ -z $missing ]] || die "this system has no apt, so please install these yourself:$missing"
}

install_if_missing()
{
	local installed package missing=() sudo=()

	installed=$(dpkg-query -Wf ' ${Package}=${db:Status-Status} ' "$@" 2>/dev/null || true)
	for package; do
		[[ $installed == *" $package=installed "* ]] || missing+=("$package")
	done
	((${#missing[@]})) || return 0

	say "installing ${missing[*]}"
	((EUID == 0)) || sudo=(sudo)
	quietly "${sudo[@]}" apt-get update
	quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends "${missing[@]}"
}

need_packages()
{
	if has_apt; then
		install_if_missing "$@"
	else
		refuse_if_missing "$@"
	fi
}
