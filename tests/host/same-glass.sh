# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# Seeded random streams give the same dots in the simulator as the real driver gives on the emulator.

# shellcheck source=tests/harness/simulated.sh
. "$top/tests/harness/simulated.sh"

# same_glass BOARD FLAG...: a name that attach knows, and the flags that simulate the same.
same_glass()
{
	local folder=$results/same-glass-$1 count=${ROUNDS:-40}

	boot "$folder" tests/harness/random-glass.sh time-travel=inf-cpu "BOARD=$1" "SEED=${SEED:-1}" \
		"COUNT=$count"
	cd "$folder" || return
	# shellcheck disable=SC2016 # for the other shell
	lcdctl simulate "${@:2}" -- bash -ec 'for stream in stream-*; do
		dd if="$stream" of=/dev/lcd0 bs=4096 conv=fsync status=none
		cmp <(sed -n "4s/.* d=//p" "$AUXLCD_SIMULATOR/svg") <(sed -n "4s/.* d=//p" "glass-${stream#*-}") >&2
		echo "$stream"
	done' >compared
	same "$(wc -l <compared)" "$count"
	# The streams must have drawn many different things.
	(($(cksum glass-* | cut -d' ' -f1 | sort -u | wc -l) > count / 3))
}

verdict 'a backpack' same_glass hd44780-pcf8574
verdict 'an RW1063' same_glass rw1063 --chip rw1063
verdict 'a PCF2116, with 16 slots' same_glass pcf2116 --chip pcf2116 --size 16x2
verdict 'an ST7032, with 6' same_glass st7032 --chip st7032 --size 16x2
verdict 'an OLED' same_glass us2066 --chip us2066 --size 16x2
verdict 'a 40x4' same_glass 40x4 --size 40x4
