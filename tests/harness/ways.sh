# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: every way in to a display, and the boards on which they are raced against
# the display's going. A new way in is one more row.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

LED='/sys/class/leds/lcd0:*'

# Each row is what "lcdtest pester" takes: a kind of file, its path, and values to write in turn.
WAYS_IN=(
	'node /dev/lcd'
	'node /dev/lcd0'
	'node /dev/ttyLCD0'
	'layers /dev/lcd0'
	'bus /dev/i2c-30'
	'opener /dev/i2c-30'
	"attribute $SYS/backlight_timeout_s 1 0"
	"attribute $SYS/bus_khz"
	"attribute $SYS/chip"
	"attribute $SYS/clear_ms 0 240"
	"attribute $SYS/contrast 20 80"
	"attribute $SYS/display_on"
	"attribute $SYS/encoding raw auto"
	"attribute $SYS/errors"
	"attribute $SYS/farewell dark message"
	"attribute $SYS/first"
	"attribute $SYS/glyphs"
	"attribute $SYS/height"
	"attribute $SYS/layers"
	"attribute $SYS/long_lines marquee cut"
	"attribute $SYS/marquee_ms 10 20"
	"attribute $SYS/max_bus_khz"
	"attribute $SYS/not_backpack"
	"attribute $SYS/not_utf8"
	"attribute $SYS/online"
	"attribute $SYS/refresh_ms 1 0"
	"attribute $SYS/virtual_bus"
	"attribute $SYS/voltage_generator"
	"attribute $SYS/width"
	"attribute $LED/brightness 0 1"
	"attribute $LED/multi_index"
	"attribute $LED/multi_intensity 1,0,0 1,1,1"
	"attribute $LED/multi_max_intensity"
	"attribute $LED/trigger timer"
	"attribute $LED/trigger heartbeat timer none"
	'keys /sys/bus/platform/devices/plate-keys/input/input*/event*'
)

# Sets $bus, $device and $driver for the display, and $adapter for what that hangs on.
# The board "i2c" has every file but the keys. On "own-node", /dev/lcd is not the charlcd core's.
# shellcheck disable=SC2034 # for the suites
describe_board()
{
	case $1 in
	i2c | own-node) bus=i2c device=1-003a model='pcf2116 16x2 i2c at=1:0x3a' ;;
	gpio) bus=platform device=lcd model='rw1063 16x2 gpio4' overlay=rw1063-gpio ;;
	spi) bus=spi device=spi0.0 model='rw1063 16x2 spi' overlay=rw1063-spi ;;
	plate) bus=platform device=plate-lcd model='hd44780 16x2 plate at=1:0x20' overlay=adafruit-rgb-plate ;;
	esac
	case $1 in
	own-node) driver=auxlcd-i2c adapter=i2c ;;
	plate) driver=auxlcd-gpio adapter=i2c ;;
	*) driver=auxlcd-$1 adapter=$1 ;;
	esac
	board=$1
	modules=("$driver")
	[[ $1 != plate ]] || modules+=(auxlcd-keys)
}

add_to_the_tree()
{
	if [[ $bus != i2c ]]; then
		apply_overlay "$GUEST/dts/$overlay.dtbo"
	elif [[ -e $TMPDIR/test.dtbo ]]; then
		apply_overlay "$TMPDIR/test.dtbo"
	else
		on_i2c '"nxp,pcf2116"' 0x3a 'pwms = <&pwm 0 40000 0>; vdd-supply = <&fallible>; virtual-bus = <30>;
			backlight-gpios = <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>;'
	fi
}

load_modules()
{
	[[ $board != own-node ]] || modprobe auxlcd use_charlcd=0
	modprobe -a "${modules[@]}"
}

# The kernel's gpio-keys-polled takes the keys if it comes first, and it is not ours to test.
take_the_keys()
{
	local keys=/sys/bus/platform/devices/plate-keys ours=/sys/bus/platform/drivers/auxlcd-keys

	[[ $board == plate && ! $keys/driver -ef $ours ]] || return 0
	[[ ! -e $keys/driver ]] || echo plate-keys >$keys/driver/unbind
	echo plate-keys >$ours/bind
}

# A display that had to wait for its adapter is probed a moment after that.
wait_for_the_display()
{
	local tries

	for ((tries = 0; tries < 3000; tries++)); do
		[[ ! -e /dev/lcd0 ]] || break
		settle 0.02
	done
	test -c /dev/lcd0
	take_the_keys
}

set_up_board()
{
	describe_board "$1"
	emu plug d "$model"
	add_to_the_tree
	load_modules
	wait_for_the_display
}

# Sets the array $ways to the rows whose file this board has.
list_ways()
{
	local way path

	ways=()
	for way in "${WAYS_IN[@]}"; do
		read -r _ path _ <<<"$way"
		# A virtual bus outlasts its display, so it may be that of an earlier board.
		[[ $path != /dev/i2c-* || -e $SYS/virtual_bus ]] || continue
		! compgen -G "$path" >/dev/null || ways+=("$way")
	done
}

# pester WAY...: starts a process for each. They go on, whether or not the display is there.
pester()
{
	[[ -p $TMPDIR/answers ]] || mkfifo "$TMPDIR/answers"
	exec {answers}<>"$TMPDIR/answers"
	lcdtest pester "$@" >&$answers &
	pesterers=$!
	all_get_through
}

# Returns once each of those has used its way in with success, since the last SIGUSR1.
all_get_through()
{
	local answer

	read -rt 120 -u "$answers" answer || fail "a way in does not work"
	same "$answer" through
}

all_get_through_again()
{
	kill -USR1 "$pesterers"
	all_get_through
}

stop_pestering()
{
	kill "$pesterers"
	wait "$pesterers"
	exec {answers}<&-
}
