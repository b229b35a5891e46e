# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds a test kernel and all that runs in it. Nothing enters the host's own kernel.

# shellcheck source=tests/harness/linux-source.sh
. "$(dirname "${BASH_SOURCE[0]}")/linux-source.sh"
# shellcheck source=tests/harness/uml.sh
. "$top/tests/harness/uml.sh"
# shellcheck source=tests/harness/smp.sh
. "$top/tests/harness/smp.sh"

# Each kind of kernel, and the files in kernel/ that make its configuration. The first two are
# User-Mode Linux. "smp" is for a PC with four CPUs in QEMU.
declare -A kernel_configs=(
	[plain]='board uml'
	[debug]='board uml checks suites'
	[smp]='board pc checks'
)

# KASAN watches our modules, and these parts of the kernel, which handle their memory. Watching
# the rest would only slow the build and the start of each process. UBSAN is for our modules alone.
WATCHED_FOLDERS=$(echo drivers/{auxdisplay,base,char,gpio,i2c,iio,input,leds,of,pinctrl,pwm}% \
	drivers/{regulator,spi,tty}% fs/{kernfs,sysfs} kernel{,/locking,/power,/time} lib)

# need_kernel KIND SUFFIX: sets $kernel_build to its build folder, and $kernel_arch.
need_kernel()
{
	local config=() name

	[[ ${kernel_configs[$1]-} ]] || die "there is no kernel '$1': choose from ${!kernel_configs[*]}"
	for name in ${kernel_configs[$1]}; do
		config+=("$top/tests/harness/kernel/$name.config")
	done
	kernel_arch=um
	[[ $1 != smp ]] || kernel_arch=x86_64
	kernel_build=$cache/kernel-$1$2
	alone "$kernel_build" build_kernel "$1" "${config[@]}"
}

# kernel_make ARGUMENT...: runs make for that kernel.
kernel_make()
{
	quietly make -C "$linux" ARCH="$kernel_arch" O="$kernel_build" -j"$(nproc)" "$@"
}

build_kernel()
{
	local config=("${@:2}") origin dropped

	# Unpacked files keep their dates, so make cannot tell that a source has been replaced.
	origin="$linux $(linux_version) $(cc --version | head -n 1)"
	[[ $(cat "$kernel_build/origin" 2>/dev/null) == "$origin" ]] || rm -rf "$kernel_build"
	mkdir -p "$kernel_build"
	echo "$origin" >"$kernel_build/origin"

	if ! cat "${config[@]}" | cmp -s - "$kernel_build/built.config"; then
		say "building the $1 kernel $(linux_version) in $kernel_build; this takes a few minutes, once"
		rm -f "$kernel_build/built.config"
		cat "${config[@]}" >"$kernel_build/wanted.config"
		kernel_make KCONFIG_ALLCONFIG="$kernel_build/wanted.config" allnoconfig
		# No test needs these, and they are slow to compile. Only an "expert" may drop them.
		"$linux/scripts/config" --file "$kernel_build/.config" -e EXPERT \
			-d AIO -d BLOCK -d IO_URING -d VT -d ETHTOOL_NETLINK -d VGA_ARB -d PCI_QUIRKS
		kernel_make olddefconfig
		dropped=$(cd "$kernel_build" && grep ^CONFIG wanted.config | grep -vxFf .config) &&
			die "Linux $(linux_version) cannot be built with these options, which we need: $dropped"
	elif [[ $linux == "$cache"/* ]]; then
		# Nobody edits a source in the cache, so make would have nothing to do.
		return
	fi
	kernel_make UBSAN_SANITIZE=n "KASAN_SANITIZE=\$(if \$(filter $WATCHED_FOLDERS,\$(obj)),y,n)"
	cp "$kernel_build/wanted.config" "$kernel_build/built.config"
}

# need_guest KIND [PACKAGE...]: builds that kernel and all that runs in it, and sets
# $guest to the folder of the latter. The caller's own packages are asked for together with
# ours, so that a system without apt hears of all that it lacks at once.
need_guest()
{
	local modules=(drivers/auxdisplay/auxlcd tests/emulator) folders=(. tests/emulator)
	local release folder overlay stamp suffix=

	[[ $(uname -m) == x86_64 ]] || die "the test kernels need an x86-64 host"
	need_packages build-essential flex bison bc libelf-dev kmod device-tree-compiler rsync \
		libncurses-dev ncurses-bin libvterm-dev libfdt-dev "${@:2}"
	need_linux_source
	# Each source has build folders of its own.
	[[ -z ${LINUX-} ]] || suffix=-$(cksum <<<"$linux" | cut -d' ' -f1)
	need_kernel "$1" "$suffix"

	guest=$build/$1$suffix${COVERAGE:+-coverage}
	# What was built for another kernel, or by another compiler, is of no use.
	cmp -s "$kernel_build/origin" "$guest/origin" || rm -rf "$guest"
	copy_sources "$guest"
	cp "$kernel_build/origin" "$guest"
	stamp=$(cd "$guest" && sources | xargs cat "$kernel_build"/{.config,.version} | cksum)
	[[ $stamp == "$(cat "$guest/stamp" 2>/dev/null)" ]] && return

	say "building the driver and the emulator for the $1 kernel"
	rm -f "$guest/stamp"
	if [[ $1 == debug ]]; then
		folders+=(tests/unit)
		modules+=(tests/unit)
	fi
	for folder in "${folders[@]}"; do
		kernel_make M="$guest/$folder" W=1 KCFLAGS=-Werror LCDEMU_WHOLE_BOARD=y UBSAN_SANITIZE=y \
			${COVERAGE:+GCOV_PROFILE=y} modules
	done
	rm -f "$guest"/dts/*.dtbo
	quietly make -C "$guest" -j"$(nproc)" dtbs tools terminfo
	quietly make -C "$guest/tests/lcdtest" -j"$(nproc)"
	quietly make -C "$guest/tests/firmware"
	# Bound at once: the lazy binder would run on the kernel's small stacks.
	quietly cc -D_GNU_SOURCE -O2 -Wall -Werror -shared -fPIC -Wl,-z,now \
		-o "$guest/preload.so" "$guest"/tests/harness/uml-*.c
	quietly cc -O2 -Wall -Werror -shared -fPIC -o "$guest/module-builtins.so" \
		"$guest/tests/harness/module-builtins.c"

	release=$(<"$kernel_build/include/config/kernel.release")
	mkdir -p "$guest/lib/modules/$release"
	cp "$kernel_build"/drivers/auxdisplay/*.ko "$kernel_build"/modules.{order,builtin,builtin.modinfo} \
		"$guest/lib/modules/$release"
	for folder in "${modules[@]}"; do
		cp "$guest/$folder"/*.ko "$guest/lib/modules/$release"
	done
	depmod -b "$guest" "$release"

	dtc -q -@ -o "$guest/board.dtb" "$guest/tests/harness/board.dts"
	rsync -a --delete --include='*.dtbo' --exclude='*' "$guest/dts/" "$guest/overlays"
	# A running kernel refuses labels in fragments that only the Pi's firmware would wake.
	for overlay in "$guest"/dts/*.dtbo; do
		fdtput -r "$overlay" /__symbols__
	done
	[[ $1 != smp ]] || need_initramfs
	echo "$stamp" >"$guest/stamp"
}

# boot FOLDER SCRIPT [KERNEL ARGUMENT...]: runs the script in the kernel that need_guest built.
boot()
{
	if [[ $kernel_arch == um ]]; then
		boot_uml "$@"
	else
		boot_smp "$@"
	fi
}
