# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154,SC2034 # tests/run sets the folders, and the suites use these names
# On the host: system images for "lcdctl --root". $1 is the name of the suite that includes this.

image=$results/$1/image
config=$image/boot/firmware/config.txt
options=$image/etc/modprobe.d/auxlcd.conf
BACKPACK=(--chip hd44780-pcf8574 --addr 0x27)
OUR_LINE=dtoverlay=hd44780-pcf8574,addr=0x27,display_width=16,display_height=2
FIRST_MARK='# Written by lcdctl setup. To remove it: sudo lcdctl setup --undo'
LAST_MARK='# End of what lcdctl setup wrote.'

# new_image [TEXT [FOLDER]]: with TEXT as its config.txt, it is a Pi's. auxlcd is installed in it.
new_image()
{
	rm -rf "$image"
	mkdir -p "$image/${2-boot/firmware}" "$image/lib/modules/6.12"
	printf 'updates/dkms/auxlcd-%s.ko.xz:\n' i2c gpio spi >"$image/lib/modules/6.12/modules.dep"
	(($#)) || return 0
	config=$image/${2-boot/firmware}/config.txt
	printf %b "$1" | tee "$image/original" >"$config"
	cp -r "$guest/overlays" "${config%/*}"
}

unasked_setup()
{
	"$guest/build/lcdctl" setup --root "$image" "$@" </dev/null
}

setup()
{
	unasked_setup --yes "$@"
}

change()
{
	"$guest/build/lcdctl" set --root "$image" "$@" </dev/null
}

# refuses STATUS PATTERN FLAG...: and leaves every file as it was. $COMMAND replaces setup.
refuses()
{
	local status=0 before output

	before=$(find "$image" -type f -exec cksum {} +)
	output=$("${COMMAND:-setup}" "${@:3}" 2>&1) || status=$?
	echo "$output"
	[[ $status == "$1" && $output =~ $2 && $before == "$(find "$image" -type f -exec cksum {} +)" ]]
}

refuses_change()
{
	COMMAND=change refuses "$@"
}

# has FILE LINE...: those are its lines, apart from comments.
has()
{
	diff <(grep -v '^#' "$1") <(printf '%s\n' "${@:2}")
}

# boot_image: makes $image/tree.dtb what the firmware would hand to the kernel.
boot_image()
{
	cp "$guest/board.dtb" "$image/tree.dtb"
	"$guest/tests/firmware/build/firmware" merge pi4 "${config%/*}" "$image"/tree.dtb{,}
}

# tree_has NODE PROPERTY VALUE [TYPE]
tree_has()
{
	diff <(fdtget -t "${4:-u}" "$image/tree.dtb" "$1" "$2") - <<<"$3"
}

# verdicts FUNCTION...
verdicts()
{
	local check

	for check; do
		verdict "${check//_/ }" "$check"
	done
}
