# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: makes it look like one of the computers that lcdctl knows. The host's /etc and
# /boot are hidden behind empty folders in memory.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

CONFIG=/boot/firmware/config.txt
# shellcheck disable=SC2034 # for the suites
OPTIONS=/etc/modprobe.d/auxlcd.conf

mount -n -t tmpfs tmpfs /boot && mount -n -t tmpfs tmpfs /etc || exit

# A board with a device tree, such as an Orange Pi.
be_another_board()
{
	rm -rf /boot/firmware /boot/config.txt* /etc/mod{probe,ules-load}.d "${TMPDIR:?}/bin"
	[[ -e /sys/firmware/devicetree ]] || umount -n /sys/firmware
}

be_a_pi()
{
	be_another_board
	mkdir /boot/firmware
	ln -s "$GUEST/overlays" /boot/firmware/overlays
	echo dtparam=audio=on >"$CONFIG"
}

# It has the Pi's firmware package too, as some installations of Debian do.
be_a_pc()
{
	be_a_pi
	mount -n -t tmpfs tmpfs /sys/firmware
}

# without_the_header_bus COMMAND...
without_the_header_bus()
{
	local driver=/sys/bus/platform/drivers/lcdemu-i2c

	echo i2c >$driver/unbind
	"$@"
	[[ -e $driver/i2c ]] || echo i2c >$driver/bind
}

# provide NAME SCRIPT: a command that the computer has.
provide()
{
	mkdir -p "$TMPDIR/bin"
	printf '#!/bin/sh\n%s\n' "$2" >"$TMPDIR/bin/$1"
	chmod +x "$TMPDIR/bin/$1"
	PATH=$TMPDIR/bin:$PATH
}
