# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: stands in for a reboot of one of the computers of computers.sh, which a suite
# includes first. The emulated displays keep their power, as in a real reboot.
#
# PI_MODEL names the model for config.txt's filters. Both commands do all that they can, and then
# fail if the firmware, the kernel or modprobe has refused something.

# The core is not among them: it cannot be unloaded once it has served /dev/lcd.
RELOADED_MODULES=(auxlcd_i2c auxlcd_gpio auxlcd_spi auxlcd_keys hd44780)

# Adds the overlays of config.txt to the bare board. It starts one process.
run_firmware()
{
	local files file status=0

	# A PC may have a config.txt, but nothing reads it.
	[[ -e $CONFIG && -e /sys/firmware/devicetree ]] || return 0
	files=$("$GUEST/tests/firmware/build/firmware" split "${PI_MODEL:-pi4}" "${CONFIG%/*}" \
		"$GUEST/board.dtb" "$TMPDIR/firmware-") || status=$?
	for file in $files; do
		emu overlay "$file" || status=1
	done
	return $status
}

unload_modules()
{
	local module

	for module in "${RELOADED_MODULES[@]}"; do
		[[ ! -d /sys/module/$module ]] || rmmod "$module" || return
	done
}

# With the modules and the overlays gone, those that are left were made through new_device.
delete_i2c_devices()
{
	local device

	for device in /sys/bus/i2c/devices/[0-9]*-*; do
		[[ ! -e $device ]] || echo "0x${device##*-}" >"$device/../delete_device" || return
	done
}

# Adds to the array $modules what systemd would load.
list_named_modules()
{
	local file name

	for file in /etc/modules-load.d/*.conf; do
		[[ -e $file ]] || continue
		while read -r name || [[ $name ]]; do
			[[ $name != [^#\;]* ]] || modules+=("$name")
		done <"$file"
	done
}

# Adds to the array $modules what udev would load: each module with an alias that fits a device.
list_wanted_modules()
{
	local -a devices=() aliases
	local file device release line pattern module

	for file in /sys/bus/{i2c,spi,platform}/devices/*/modalias; do
		if [[ -e $file ]] && read -r device <"$file"; then
			devices+=("$device")
		fi
	done
	read -r release </proc/sys/kernel/osrelease
	mapfile -t -s 1 aliases <"$GUEST/lib/modules/$release/modules.alias"
	for line in "${aliases[@]}"; do
		line=${line#alias }
		pattern=${line% *} module=${line##* }
		module=${module//_/-}
		for device in "${devices[@]}"; do
			# shellcheck disable=SC2053 # an alias is a pattern
			[[ $device != $pattern || " ${modules[*]} " == *" $module "* ]] || modules+=("$module")
		done
	done
}

# The parameter vt100 leaves an option for the core in the kernel's command line. That has no
# effect once the core is loaded.
load_core_with_bootargs()
{
	local file=/sys/firmware/devicetree/base/chosen/bootargs word
	local -a words options=()

	[[ -e $file && ! -d /sys/module/auxlcd ]] || return 0
	read -rd '' -a words <$file
	for word in "${words[@]}"; do
		[[ $word != auxlcd.* ]] || options+=("${word#auxlcd.}")
	done
	modprobe auxlcd "${options[@]}"
}

# Only the real modprobe reads modprobe.d. Without that, quick-modules.sh saves the process.
load_modules()
{
	local -a modules=() settings=(/etc/modprobe.d/*.conf)
	local module status=0

	list_named_modules
	list_wanted_modules
	((${#modules[@]})) || return 0
	load_core_with_bootargs || status=1
	if [[ -e ${settings[0]} ]]; then
		MODPROBE_OPTIONS="-d $GUEST -C /etc/modprobe.d" \
			modprobe --all --use-blacklist "${modules[@]}" || status=1
	else
		for module in "${modules[@]}"; do
			modprobe "$module" || status=1
		done
	fi
	return $status
}

# Replaces all overlays by those of config.txt. The modules that are loaded bind to the new devices.
reapply_config()
{
	emu remove-overlays && run_firmware
}

reboot()
{
	local status=0

	unload_modules && emu remove-overlays && delete_i2c_devices || return
	run_firmware || status=$?
	load_modules || status=1
	return $status
}
