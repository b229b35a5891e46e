# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# The checks that boot no kernel.

# advises ARCHITECTURE RELEASE PATTERN
advises()
{
	printf '#!/bin/sh\necho %s\n' "$1" | install /dev/stdin "$results/host/dpkg"
	PATH=$results/host:$PATH "$top/packaging/setup" check-headers "$2" 2>&1 | grep "$3"
}

check_advice()
{
	advises arm64 6.12.62+rpt-rpi-2712 'apt install linux-headers-rpi-2712$'
	advises armhf 6.12.62+rpt-rpi-v7l 'apt install linux-headers-rpi-v7l$'
	advises armhf 6.12.62+rpt-rpi-v8 'Install the 64-bit .* arm_64bit=0'
	advises armhf 6.12.62-v8+ 'Install the 64-bit'
	advises arm64 6.12.62-v8-16k+ 'rpi-update .* --reinstall raspi-firmware'
	advises armhf 6.12.62+ 'rpi-update'
	advises arm64 6.12.58-current-sunxi64 'apt install linux-headers-current-sunxi64$'
	advises armhf 6.6.75-legacy-sunxi 'apt install linux-headers-legacy-sunxi$'
	advises arm64 6.1.115-vendor-rk35xx 'apt install linux-headers-vendor-rk35xx$'
	advises arm64 6.18.0-rc7-edge-rockchip64 'apt install linux-headers-edge-rockchip64$'
	advises arm64 5.15.137-legacy-meson-s4t7 'apt install linux-headers-legacy-meson-s4t7$'
	advises arm64 6.1.115-vendor-rt-k3 'apt install linux-headers-vendor-rt-k3$'
	advises arm64 7.2.0-bleedingedge-meson64 'apt install linux-headers-bleedingedge-meson64$'
	advises amd64 6.12.6-cloud-amd64 'apt install linux-headers-6.12.6-cloud-amd64$'
	advises amd64 6.1.0-99-amd64 'apt install linux-headers-6.1.0-99-amd64$'
}

# All the parts that are built here give the number in the driver's file. The Python module has a
# copy of that file, for either folder may be taken out of the checkout.
check_version()
{
	local version module

	version=$(<"$top/drivers/auxdisplay/auxlcd/VERSION")
	[[ $version =~ ^[0-9]+\.[0-9]+ ]]
	diff "$top"/{drivers/auxdisplay,tools/python}/auxlcd/VERSION
	[[ $("$guest/build/lcdctl" --version) == "lcdctl (auxlcd) $version" ]]
	for module in auxlcd{,-i2c,-gpio,-spi,-keys}; do
		[[ $(modinfo -F version "$guest/drivers/auxdisplay/auxlcd/$module.ko") == "$version" ]]
	done
	PYTHONPATH=$guest/tools/python python3 -B -c 'import auxlcd; print(auxlcd.__version__)' |
		grep -xF "$version"
}

verdict "our declarations are the charlcd core's" check_declarations
verdict "a short fuzzing run" "$top/tests/fuzz/run" text
verdict "the overlays' parameters" "$top/tests/check-overlays"
verdict "the manual's picture of the font" \
	cmp <("$guest/tests/lcdtest/build/draw-font") "$top/Documentation/font.svg"
verdict "the advice on missing headers" check_advice
verdict "the version" check_version
