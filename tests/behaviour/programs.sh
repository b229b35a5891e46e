#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Other programs on our nodes: LCDproc, lcd4linux, and the Python module.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

# serve [LINE...]: Debian's LCDd on loopback, with these lines in our section.
serve()
{
	printf '%s\n' '[server]' "DriverPath=$GUEST/build/" Driver=auxlcd Bind=127.0.0.1 \
		User=nobody ServerScreen=no '[auxlcd]' "$@" >LCDd.conf
	LCDd -f -s 0 -c LCDd.conf >/dev/null &
	server=$!
	trap 'kill $server; wait' EXIT
	settle 2
	grep -q '^Uid:.65534' /proc/$server/status
}

# client COMMAND...: for a screen called s, which stays while the test lasts.
client()
{
	if [[ -z ${connection-} ]]; then
		exec {connection}<>/dev/tcp/127.0.0.1/13666
		set -- hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off' "$@"
	fi
	printf '%b\n' "$@" >&"$connection"
	settle 1
}

# widget TYPE ARGUMENTS
widget()
{
	client "widget_add s w$((++widgets)) $1" "widget_set s w$widgets $2"
}

test_lcdd_draws_text_bars_and_icons()
{
	attach rw1063
	store encoding raw
	serve
	widget string '1 1 {Gr\xfc\xdfe 23\xb0C}'
	widget hbar '1 2 23'
	widget vbar '20 4 11'
	widget icon '1 3 PAUSE'
	widget icon '3 3 CHECKBOX_ON'
	reads 'Grüße 23°C|████▌|⏸ ☑                ▃|                   █'
	[[ $(<$EMU/d/glass) == 'Grüβe 23°C'*████* ]]
	same "$(<$SYS/encoding)" raw
	read -r greeting <&"$connection"
	[[ $greeting == *'wid 20 hgt 4 cellwid 5 cellhgt 8'* ]]
}

test_lcdd_draws_big_digits()
{
	attach rw1063
	serve
	widget num '1 4'
	widget num '4 10'
	widget num '5 2'
	reads '█ █ ▀▀█|█▄█▀▄▄█|  █▄█|  █ █▄▄'
}

test_lcdd_on_two_rows_with_contrast_and_a_cursor()
{
	attach st7032
	serve Contrast=1000
	widget num '2 7'
	client 'screen_set s -cursor block -cursor_x 6 -cursor_y 2'
	reads ' 🮂🮂█|   █'
	holds 'contrast == 63 && blink && cursor_cell == 21'
}

test_lcdd_has_a_heartbeat_and_a_light()
{
	local beats=

	attach hd44780-pcf8574
	serve
	client 'screen_set s -heartbeat on -backlight off'
	holds '!backlight'
	for _ in {1..16}; do
		beats+=$(</dev/lcd0)
		settle 0.13
	done
	[[ $beats == *♥* && $beats == *♡* ]]
	client 'screen_set s -backlight on'
	holds backlight
}

test_lcdd_comes_back_with_its_display()
{
	attach hd44780-pcf8574
	serve
	widget string '1 1 again'
	client 'screen_set s -backlight off'
	detach_all
	settle 1
	attach rw1063
	chmod 666 /dev/lcd0
	settle 2
	[[ $(</dev/lcd0) != *again* ]]
	detach_all
	attach hd44780-pcf8574
	# udev would give the node to the group video.
	chmod 666 /dev/lcd0
	settle 2
	shows again
	holds '!backlight'
}

test_the_lcdproc_client()
{
	attach rw1063
	serve
	timeout 4 lcdproc -f -s 127.0.0.1 M &
	settle 3
	[[ $(<$EMU/d/glass) == *█*Totl*Free* ]] || fail "$(<$EMU/d/glass)"
	wait $! || same $? 124
}

test_lcdd_without_a_display()
{
	printf '%s\n' '[server]' "DriverPath=$GUEST/build/" Driver=auxlcd >LCDd.conf
	LCDd -f -s 0 -c LCDd.conf 2>log && fail 'it started'
	grep -q 'no display yet; see lcdctl doctor' log
}

test_the_lcd4linux_example()
{
	attach rw1063
	# Text in columns 10 and 20, which it names wrongly.
	sed "s/^Layout Default {/&\n Row3 {\n Col10 'Mark'\n }\n Row4 {\n Col20 'Mark'\n }/" \
		"$GUEST/examples/lcd4linux.conf" >lcd4linux.conf
	printf '%s\n' 'Widget Mark {' " class 'Text'" " expression 'x'" ' width 1' '}' >>lcd4linux.conf
	chmod 600 lcd4linux.conf
	timeout 3 lcd4linux -F -q -f lcd4linux.conf &
	settle 2
	[[ $(<$EMU/d/glass) =~ ^"$(uname -n)"\ *[0-9:]{8}.Load\ [0-9.]+\ *.\ {9}x\ {10}.\ {19}x$ ]] ||
		fail "$(<$EMU/d/glass)"
	wait $! || same $? 124
}

test_the_python_module()
{
	attach hd44780-pcf8574
	PYTHONPATH=$GUEST/tools/python python3 "$GUEST/tests/python/test_auxlcd.py" Display
}

test_the_python_module_on_a_40x4()
{
	emu plug d splc780d 40x4 gpio4
	ENABLE_2=', <&gpio 5 0>' on_gpio '"sunplus,splc780d"' 4 "$(size 40x4) virtual-bus = <30>;"
	modprobe auxlcd-gpio
	PYTHONPATH=$GUEST/tools/python python3 "$GUEST/tests/python/test_auxlcd.py" Halves
}

PATH=$PROGRAMS/usr/sbin:$PROGRAMS/usr/bin:$PATH
mount -n -t tmpfs tmpfs /run
mkdir /run/lock
ip link set lo up
run_tests
