# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds User-Mode Linux, which is a program: nothing enters the host's kernel.

# shellcheck source=tests/harness/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/host.sh"

# need_uml plain|debug: sets $uml to the kernel's build folder.
need_uml()
{
	local config=("$top/tests/harness/uml-plain.config")

	[[ $(uname -m) == x86_64 ]] || die "User-Mode Linux needs an x86-64 host"
	[[ $1 == debug ]] && config+=("$top/tests/harness/uml-debug.config")
	uml=$cache/uml-$1
	need_packages build-essential flex bison bc libelf-dev kmod device-tree-compiler
	need_linux_source
	alone "$uml" build_uml "$1" "${config[@]}"
}

build_uml()
{
	local config=("${@:2}") dropped

	cat "${config[@]}" | cmp -s - "$uml/built.config" && return
	say "building the $1 kernel in $uml; this takes a few minutes, once"
	mkdir -p "$uml"
	cat "${config[@]}" >"$uml/wanted.config"
	quietly make -C "$linux" ARCH=um O="$uml" KCONFIG_ALLCONFIG="$uml/wanted.config" allnoconfig
	dropped=$(grep ^CONFIG "$uml/wanted.config" | grep -vxFf "$uml/.config") &&
		die "the kernel's configuration dropped $dropped"
	quietly make -C "$linux" ARCH=um O="$uml" -j"$(nproc)"
	mv "$uml/wanted.config" "$uml/built.config"
}

# need_guest plain|debug: builds all that runs in that kernel, and sets $guest to its folder.
need_guest()
{
	local modules=(drivers/auxdisplay/auxlcd tests/emulator) folders=(. tests/emulator)
	local release folder overlay stamp

	need_uml "$1"
	need_packages libncurses-dev ncurses-bin libvterm-dev
	guest=$build/$1
	copy_sources "$guest"
	stamp=$(cd "$guest" && sources | xargs cat "$uml/built.config" | cksum)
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
		-o "$guest/whole-xstate.so" "$guest/tests/harness/uml-whole-xstate.c"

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
	kernel=(env "LD_PRELOAD=$guest/whole-xstate.so"
		"$uml/linux" mem=512M "uml_dir=$1" rootfstype=hostfs ro "dtb=$guest/board.dtb" con=null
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
