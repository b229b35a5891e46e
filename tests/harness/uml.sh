# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds User-Mode Linux, which is a program: nothing enters the host's kernel.

# shellcheck source=tests/harness/linux-source.sh
. "$(dirname "${BASH_SOURCE[0]}")/linux-source.sh"

# need_uml plain|debug SUFFIX: sets $uml to the kernel's build folder.
need_uml()
{
	local config=("$top/tests/harness/uml-plain.config")

	[[ $1 == debug ]] && config+=("$top/tests/harness/uml-debug.config")
	uml=$cache/uml-$1$2
	alone "$uml" build_uml "$1" "${config[@]}"
}

build_uml()
{
	local config=("${@:2}") origin dropped

	# Unpacked files keep their dates, so make cannot tell that a source has been replaced.
	origin="$linux $(linux_version) $(cc --version | head -n 1)"
	[[ $(cat "$uml/origin" 2>/dev/null) == "$origin" ]] || rm -rf "$uml"
	mkdir -p "$uml"
	echo "$origin" >"$uml/origin"

	if ! cat "${config[@]}" | cmp -s - "$uml/built.config"; then
		say "building the $1 kernel $(linux_version) in $uml; this takes a few minutes, once"
		rm -f "$uml/built.config"
		cat "${config[@]}" >"$uml/wanted.config"
		quietly make -C "$linux" ARCH=um O="$uml" KCONFIG_ALLCONFIG="$uml/wanted.config" allnoconfig
		dropped=$(grep ^CONFIG "$uml/wanted.config" | grep -vxFf "$uml/.config") &&
			die "Linux $(linux_version) cannot be built with these options, which we need: $dropped"
	elif [[ $linux == "$cache"/* ]]; then
		# Nobody edits a source in the cache, so make would have nothing to do.
		return
	fi
	quietly make -C "$linux" ARCH=um O="$uml" -j"$(nproc)"
	cp "$uml/wanted.config" "$uml/built.config"
}

# need_guest plain|debug [PACKAGE...]: builds that kernel and all that runs in it, and sets
# $guest to the folder of the latter. The caller's own packages are asked for together with
# ours, so that a system without apt hears of all that it lacks at once.
need_guest()
{
	local modules=(drivers/auxdisplay/auxlcd tests/emulator) folders=(. tests/emulator)
	local release folder overlay stamp suffix=

	[[ $(uname -m) == x86_64 ]] || die "User-Mode Linux needs an x86-64 host"
	need_packages build-essential flex bison bc libelf-dev kmod device-tree-compiler rsync \
		libncurses-dev ncurses-bin libvterm-dev "${@:2}"
	need_linux_source
	# Each source has build folders of its own.
	[[ -z ${LINUX-} ]] || suffix=-$(cksum <<<"$linux" | cut -d' ' -f1)
	need_uml "$1" "$suffix"

	guest=$build/$1$suffix
	# What was built for another kernel, or by another compiler, is of no use.
	cmp -s "$uml/origin" "$guest/origin" || rm -rf "$guest"
	copy_sources "$guest"
	cp "$uml/origin" "$guest"
	stamp=$(cd "$guest" && sources | xargs cat "$uml"/{.config,.version} | cksum)
	[[ $stamp == "$(cat "$guest/stamp" 2>/dev/null)" ]] && return

	say "building the driver and the emulator for the $1 kernel"
	rm -f "$guest/stamp"
	if [[ $1 == debug ]]; then
		folders+=(tests/unit)
		modules+=(tests/unit)
	fi
	for folder in "${folders[@]}"; do
		quietly make -C "$uml" ARCH=um M="$guest/$folder" W=1 KCFLAGS=-Werror -j"$(nproc)" modules
	done
	rm -f "$guest"/dts/*.dtbo
	quietly make -C "$guest" -j"$(nproc)" dtbs tools terminfo
	quietly make -C "$guest/tests/lcdtest" -j"$(nproc)"
	# Bound at once: the lazy binder would run on the kernel's small stacks.
	quietly cc -D_GNU_SOURCE -O2 -Wall -Werror -shared -fPIC -Wl,-z,now \
		-o "$guest/preload.so" "$guest"/tests/harness/uml-*.c

	release=$(<"$uml/include/config/kernel.release")
	mkdir -p "$guest/lib/modules/$release"
	cp "$uml"/drivers/auxdisplay/*.ko "$uml"/modules.{order,builtin,builtin.modinfo} \
		"$guest/lib/modules/$release"
	for folder in "${modules[@]}"; do
		cp "$guest/$folder"/*.ko "$guest/lib/modules/$release"
	done
	depmod -b "$guest" "$release"

	dtc -q -@ -o "$guest/board.dtb" "$guest/tests/harness/board.dts"
	# A running kernel refuses labels in fragments that only the Pi's firmware would wake.
	for overlay in "$guest"/dts/*.dtbo; do
		fdtput -r "$overlay" /__symbols__
	done
	echo "$stamp" >"$guest/stamp"
}

usable_cpus()
{
	local range

	for range in $(taskset -cp $$ | sed 's/.*: //; s/,/ /g'); do
		seq "${range%-*}" "${range#*-}"
	done
}

# Every system call in the guest wakes another host process, which is far quicker on one CPU.
keep_to_cpu()
{
	taskset -cp "$1" $BASHPID >/dev/null
}

# The guest sees the host's files read-only, and FOLDER as /dev/out.
prepare_boot()
{
	mkdir -p "$1"
	: >"$1/output"
	kernel=(env "LD_PRELOAD=$guest/preload.so"
		"$uml/linux" mem=512M seccomp=auto "uml_dir=$1" rootfstype=hostfs ro "dtb=$guest/board.dtb" con=null
		"init=$guest/tests/harness/init" "GUEST=$guest" "OUT=$1" "SCRIPT=$2" "${@:3}")
}

# boot FOLDER SCRIPT [KERNEL ARGUMENT...]: leaves FOLDER/output and FOLDER/console.
# The kernel signals its whole process group when it halts, so it gets one of its own.
boot()
{
	local kernel

	prepare_boot "$@"
	ulimit -c 0
	setsid -w timeout -s KILL "${BOOT_SECONDS:-600}" "${kernel[@]}" con0=null,fd:1 \
		</dev/null 2>&1 | cat >"$1/console" || true
}

boot_on_terminal()
{
	local kernel modes

	prepare_boot "$@"
	modes=$(stty -g)
	setsid -w "${kernel[@]}" con0=fd:0,fd:1 loglevel=0 || true
	stty "$modes"
}
