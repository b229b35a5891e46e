#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Seeded random requests: the real driver takes all that lcdctl set writes. And what lcdctl refuses
# for the sake of the driver or the overlay, one of them refuses when the test writes it by itself.

# shellcheck source=tests/harness/computers.sh
. "$GUEST/tests/harness/computers.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

# The suite would otherwise have the console, which is a terminal.
exec </dev/null

ROUNDS=${ROUNDS:-100}
RANDOM=${SEED:-1}
I2C_CHIPS=(hd44780-pcf8574 hd44780-mcp23008 ws0010-pcf8574 rw1063 pcf2116 pcf2119 st7032 st7036 us2066 aip31068)
OTHER_CHIPS=(splc780d ws0010 rw1063-gpio st7036-spi rw1063-spi)
# Each is a setting, and values on both sides of its limits. GPIO 17 is the test board's own.
SETTINGS=(
	'width 1 8 15 16 17 20 21 24 25 40 41 80 81' 'width 8 16 20 40' 'height 1 2 3 4 5' 'height 1 2 4'
	'split 1' 'rom a00 a02 0b c r ascii us2066-a cyrillic 0d nonsense' 'contrast 0 100 101'
	'marquee_ms 9 10 60000 60001' 'backlight_timeout_s 1 86400 86401 9999999'
	'long_lines wrap marquee fold' 'farewell keep dark bye' 'number 0 63 64'
	'virtual_bus 30 1048575 1048576' 'greeting Hi a=b' 'pin_rs 0 4 6 8' 'pin_en 2 5 20' 'pin_d4 4 7 13'
)
OVERLAY_SETTINGS=('pin_bl 3 12 21' 'pin_en2 5 6' 'pin_d0 22 26' 'pin_reset 12 20' 'glyph_slots 0 6 8 9')
# lcdctl refuses these although the driver would not.
FOR_THE_USERS_SAKE='has no effect|belongs to (SPI|I2C)|begins with 0x'

# choose WORD...: sets $chosen.
choose()
{
	local -a words=("$@")

	chosen=${words[RANDOM % $#]}
}

# make_request SETTING...: sets the array $request.
make_request()
{
	local count name values

	request=()
	for ((count = 1 + RANDOM % 3; count; count--)); do
		choose "$@"
		read -r name values <<<"$chosen"
		# shellcheck disable=SC2086 # they are several
		choose $values
		request+=("$name=$chosen")
	done
}

driver_takes_it()
{
	local link

	reboot 2>/dev/null || return
	for link in /sys/bus/*/drivers/auxlcd-*/*/driver; do
		[[ ! -e $link || $link == */module/* ]] || return 0
	done
	return 1
}

# judge FUNCTION: that writes the request into the files as it is.
judge()
{
	local said status=0

	said=$(lcdctl set --root / --yes "${request[@]}" 2>&1) || status=$?
	((status <= 2)) || fail "$chip ${request[*]} ended with $status: $said"
	if ((status == 0)); then
		driver_takes_it || fail "$chip ${request[*]} was written, but the driver refuses it"
		((++accepted))
	elif [[ ! $said =~ $FOR_THE_USERS_SAKE ]]; then
		"$1"
		! driver_takes_it || fail "$chip ${request[*]} works, but: $said"
		((++refusals))
	fi
	check_kernel
}

both_verdicts_were_frequent()
{
	((accepted > ROUNDS / 6 && refusals > ROUNDS / 6)) || fail "$accepted accepted, $refusals refused"
}

add_to_the_overlay()
{
	local words=("${request[@]/#width/display_width}")

	printf 'dtoverlay=%s' "$chip" >$CONFIG
	printf ',%s' "${words[@]/#height/display_height}" >>$CONFIG
	echo >>$CONFIG
}

add_to_the_options()
{
	echo "options auxlcd-i2c ${request[*]}" >>$OPTIONS
}

test_requests_for_an_overlay()
{
	local round accepted=0 refusals=0

	be_a_pi
	for ((round = 0; round < ROUNDS; round++)); do
		choose "${I2C_CHIPS[@]}" "${OTHER_CHIPS[@]}" "${OTHER_CHIPS[@]}"
		chip=$chosen
		echo "dtoverlay=$chip" >$CONFIG
		make_request "${SETTINGS[@]}" "${OVERLAY_SETTINGS[@]}"
		judge add_to_the_overlay
	done
	both_verdicts_were_frequent
}

test_requests_for_modprobe_d()
{
	local round accepted=0 refusals=0

	be_another_board
	mkdir /etc/mod{probe,ules-load}.d
	echo auxlcd-i2c >/etc/modules-load.d/auxlcd.conf
	for ((round = 0; round < ROUNDS; round++)); do
		choose "${I2C_CHIPS[@]}"
		chip=$chosen
		echo "options auxlcd-i2c bus=1 addr=0x3c chip=$chip wait=1" >$OPTIONS
		make_request "${SETTINGS[@]}" 'addr 7 8 0x77 0x78' 'supply_mv 3300 5000'
		judge add_to_the_options
	done
	both_verdicts_were_frequent
}

run_tests
