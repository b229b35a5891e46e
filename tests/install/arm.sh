# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Makes a small ARM system of what has been installed in the scratch root: Debian's kernel
# and udev, the charlcd core as Raspberry Pi OS has it, and our modules.

# shellcheck disable=SC2154 # tests/install/run sets the folders
# need_arm_kernel arm64|armel. Debian's plain arm64 kernel cannot be made to preempt, as a Pi's
# does; its real-time one always preempts.
need_arm_kernel()
{
	case $1 in
	arm64) need_stock image arm64@stable rt-arm64 ;;
	armel) need_stock image armel@stable rpi ;;
	esac
}

# need_arm_userland arm64|armel: any release will do, for it only runs the guest's script.
need_arm_userland()
{
	local packages=base-files,bash,dash,coreutils,diffutils,findutils,grep,sed,kmod,mount,udev suite

	[[ ! -e $cache/userland-$1.made ]] || return 0
	for suite in stable oldstable; do
		need_debian "$cache/userland-$1" $suite --variant=extract --architectures="$1" \
			--include=$packages,libc-bin,util-linux && return
		say "cannot get all of $suite for $1 from the mirror; trying the release before"
	done
	die "the mirror has no complete release for $1"
}

# add_stock_modules SYSTEM NAME...: of those that the kernel does not have built in.
add_stock_modules()
{
	local modules=$1/root/lib/modules/$release names="${*:2}"

	find "$stock" -regextype egrep -regex ".*/(modules.builtin.*|(${names// /|})\.ko.*)" \
		-exec cp -t "$modules" {} +
	find "$modules" -name '*.xz' -exec xz --decompress {} +
	: >"$modules/modules.order"
	depmod -b "$1/root" "$release"
}

# add_module SYSTEM FOLDER [MAKE ARGUMENT...]
add_module()
{
	build_stock "$1/$2" "${@:3}"
	find "$1/$2" -name '*.ko' -exec cp -t "$1/root/lib/modules/$release" {} +
}

# cross_make FOLDER ARGUMENT...: a program for the guest has to be static, for the guest's C
# library may be older than the workshop's.
cross_make()
{
	quietly in_workshop make -C "$@" CC="${cross[1]#*=}gcc" CFLAGS='-O2 -Werror'
}

# make_arm_system FOLDER arm64|armel: its files are in FOLDER/root. DKMS cannot cross-compile,
# so this builds the sources that were installed for DKMS.
make_arm_system()
{
	need_arm_kernel "$2"
	rm -rf "$1"
	mkdir -p "$1/core"
	cp -a "$cache/userland-$2" "$1/root"
	rm -rf "$1"/root/usr/share/{doc,info,locale,man} "$1"/root/usr/lib/*/gconv "$1"/root/var/{cache,lib}
	mkdir -p "$1/root/lib/modules/$release"
	printf 'root:x:0:\nvideo:x:44:\n' >"$1/root/etc/group"
	find "$root"/{etc,usr/lib}/udev -name 60-auxlcd.rules \
		-exec install -Dm644 -t "$1/root/etc/udev/rules.d" {} +

	cp "$linux"/drivers/auxdisplay/charlcd.[ch] "$1/core"
	echo 'obj-m += charlcd.o' >"$1/core/Kbuild"
	add_module "$1" core
	cp -r "$root"/usr/src/auxlcd-* "$1/driver"
	add_module "$1" driver CONFIG_CHARLCD=m KCFLAGS=-DCONFIG_CHARLCD_MODULE \
		KBUILD_EXTRA_SYMBOLS="$1/core/Module.symvers"
	add_stock_modules "$1" industrialio

	copy_sources "$1/root/test"
	cross_make "$1/root/test" build/auxlcd.so
	cross_make "$1/root/test" build/lcdctl LDFLAGS=-static
}

# pack_arm_system FOLDER INIT: makes FOLDER/initramfs.
pack_arm_system()
{
	install "$top/tests/install/$2" "$1/root/init"
	(cd "$1/root" && find . | archive) >"$1/initramfs"
}
