# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: USB-to-I2C adapters with the kernel's own drivers. Displays are plugged in at
# bus 7, which is such an adapter's wires. Its name keeps lcdctl away from it.

# plug_adapter cp2112|mcp2221: sets $usb_bus to the number that it gets.
plug_adapter()
{
	local tries

	[[ -e /dev/i2c-7 ]] || emu bus 7 label=SMBus+wires
	lcdtest usb "$1" 7 &
	usb_chip=$!
	for ((tries = 0; tries < 50; tries++)); do
		sleep 0.1
		usb_bus=$(echo /sys/bus/hid/devices/*/i2c-*)
		[[ ! -e $usb_bus ]] || break
	done
	[[ -e $usb_bus ]] && usb_bus=${usb_bus##*-}
}

unplug_adapter()
{
	kill "$usb_chip"
	wait "$usb_chip" || true
}
