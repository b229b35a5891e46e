#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The examples of Documentation/second-day.md, as they stand in its text. Each test follows one
# section to its end, and also tries what that section's sentences promise.

GUIDE=$GUEST/Documentation/second-day.md
# shellcheck source=tests/harness/guide-reader.sh
. "$GUEST/tests/harness/guide-reader.sh"

PATH=$PATH:$PROGRAMS/usr/sbin:$PROGRAMS/usr/bin
mount -n -t tmpfs tmpfs /usr/local
mkdir /usr/local/bin
# This kernel has no other network, so localhost can only be a test's own broker.
ip link set lo up
echo '127.0.0.1 localhost' >/etc/hosts

# Stands in for "docker run". The command gets a /dev with only the given devices, and a /sys that
# it cannot write to. It keeps our other files, whatever the image.
docker()
{
	local -a devices=() identity=()

	same "$1" run
	shift
	while [[ $1 == --* ]]; do
		case $1 in
		--rm) ;;
		--device) devices+=("$2") && shift ;;
		--user) identity+=("--reuid=$2") && shift ;;
		--group-add) identity+=("--groups=$2") && shift ;;
		*) fail "no stand-in for: docker run $1" ;;
		esac
		shift
	done
	rm -rf "${TMPDIR:?}/dev"
	mkdir "$TMPDIR/dev"
	cp -a /dev/null "${devices[@]}" "$TMPDIR/dev"
	# shellcheck disable=SC2016 # for the inner shell
	unshare --mount sh -ec 'mount -n -o remount,bind,ro /sys; mount -n --bind "$0" /dev; exec "$@"' \
		"$TMPDIR/dev" setpriv "${identity[@]}" -- "${@:2}"
}

# fails_with TEXT COMMAND...
fails_with()
{
	local said

	if said=$("${@:2}" 2>&1) || [[ $said != *"$1"* ]]; then
		fail "${*:2} did not fail with '$1': $said"
	fi
}

# answer_of CALL: what write or fsync on the open file $lcd gives, as the name of its error or "ok".
answer_of()
{
	python3 -ISc "import errno, posix
try: posix.$1; print('ok')
except OSError as error: print(errno.errorcode[error.errno])" 3>&"$lcd"
}

publish()
{
	mosquitto_pub -h localhost "$@"
	settle
}

# The suite "farewell" has what each value does at a real shutdown.
test_a_greeting_and_a_farewell()
{
	a_pi_whose_1602_is_set_up
	open_section 'A greeting and a farewell'
	follow_to farewell=dark
	shows 'Garden pump|Starting...'
	same "$(<"$SYS/farewell")" dark
	follow_to_the_end
	shows 'Back on Monday'
	reboot
	same "$(<"$SYS/farewell")" keep
}

test_popups_and_pages()
{
	local first

	a_pi_whose_1602_is_set_up
	open_section 'Pop-ups and pages'
	follow_to popup.svg
	shows 'Radio 3|Volume 45'
	settle 2
	shows 'Radio 3|Evening concert'
	follow_to_the_end
	# Either page may have been made first.
	first=$(<"$EMU/d/glass")
	settle 5
	[[ $first$(<"$EMU/d/glass") =~ Inside\ 21°C.*Outside\ 8°C|Outside\ 8°C.*Inside\ 21°C ]]
	settle 60
	shows 'Radio 3|Evening concert'
}

test_the_keys_have_their_examples_on_another_page()
{
	open_section 'Buttons, a knob and menus'
	read_item
	same "$kind" ''
}

test_a_service()
{
	a_pi_whose_1602_is_set_up
	put /dev/lcd0 '\fBeneath'
	open_section "A service's output on the display"
	follow_to service.svg
	shows 'Tank is full|Pump is on'
	settle 65
	shows 'Pump is on|Pump is off'
	follow_to_the_end
	shows Beneath
}

test_mqtt()
{
	a_pi_whose_1602_is_set_up
	open_section 'MQTT and Home Assistant'
	printf '%s\n' 'listener 1883 127.0.0.1' 'allow_anonymous true' 'user root' >broker.conf
	mosquitto -c broker.conf &
	settle
	follow_to mqtt-popup.svg
	shows 'Someone is at|the door'
	settle 5
	shows 'Outside|-3.5°C'

	# Home Assistant is not here, but its topic has to be one that the script shows.
	pass_over mqtt.publish
	[[ $item =~ topic:\ ([^[:space:]]+) ]]
	publish -t "${BASH_REMATCH[1]}" -m 7°C
	shows 'Outside|7°C'
	follow_to_the_end

	publish -t lcd/row/0 -m --help
	publish -t lcd/row/1 -m $'\e[2Jx'
	reads '--help|^[[2Jx'
	publish -t lcd/row/1 -n
	shows --help
	sh lcd-mqtt -h localhost &
	settle
	shows 'Outside|-3.5°C'
}

test_a_container()
{
	a_pi_whose_1602_is_set_up
	# As udev would, for the group video.
	chgrp 44 /dev/lcd0
	chmod 660 /dev/lcd0
	open_section 'A container'
	follow_to container.svg
	shows 'From a container'
	follow_to_the_end
	shows 'Without root'
	fails_with 'Permission denied' docker run --device /dev/lcd0 --user 1000 image sh -c ': >/dev/lcd0'
}

test_what_a_container_needs_of_sys()
{
	local -a run=(docker run --device /dev/lcd0 image)

	attach st7032
	"${run[@]}" lcdctl print --clear lcdctl
	shows lcdctl
	PYTHONPATH=$GUEST/tools/python "${run[@]}" python3 -BSc \
		'import auxlcd; auxlcd.CharLCD().write_string("Python")'
	settle
	shows Python
	fails_with 'Read-only file system' "${run[@]}" lcdctl contrast 50
	fails_with 'no display' "${run[@]}" \
		sh -c 'mount -n -t tmpfs none /sys; printf "\fNo sys" >/dev/lcd0; lcdctl show'
	settle
	shows 'No sys'
	docker run --device /dev/ttyLCD0 image sh -c 'printf "\033cTerminal" >/dev/ttyLCD0'
	settle
	shows Terminal
}

test_a_c_program()
{
	a_pi_whose_1602_is_set_up
	open_section 'A C program that notices a lost display'
	follow_to gcc
	shows 'Running for|0 s'
	emu d unplug
	settle 3
	emu d replug
	settle 2
	follow_to 'does not answer'
	follow_to 'modprobe -r'
	settle 2
	follow_to_the_end
	[[ $(<"$EMU/d/glass") == 'Running for'*1?' s'* ]]
}

test_the_errors_of_a_lost_display()
{
	local lcd

	attach hd44780-pcf8574
	exec {lcd}>/dev/lcd0
	settle
	emu d unplug
	same "$(answer_of 'fsync(3)')" ok
	same "$(answer_of 'write(3, b"kept")') $(answer_of 'fsync(3)')" 'ok ENXIO'
	emu d replug
	settle 2
	shows kept
	rmmod auxlcd-i2c
	[[ ! -e /dev/lcd0 ]]
	modprobe auxlcd-i2c
	same "$(answer_of 'write(3, b"lost")') $(answer_of 'fsync(3)')" 'ENODEV ENODEV'
}

test_without_a_display()
{
	open_section 'Developing and testing without a display'
	follow_to_the_end
	[[ ! -e /dev/lcd0 ]]
}

test_a_kernel_upgrade()
{
	local new=$TMPDIR/new-kernel

	# The real modprobe looks into a folder that has no driver until DKMS has had the right headers.
	# shellcheck disable=SC2317 # the page calls them
	{
		apt()
		{
			same "sudo apt $*" "$("$GUEST/packaging/setup" headers-advice 6.12.47+rpt-rpi-v8)"
			mkdir "$new"
		}
		dkms()
		{
			same "$*" autoinstall
			ln -s "$GUEST/lib" "$new"
		}
	}
	a_pi_whose_1602_is_set_up
	MODPROBE_OPTIONS="-d $new"
	refused reboot
	[[ ! -e /dev/lcd0 ]]
	open_section 'No display after a kernel upgrade'
	expected_status=1 follow_to 'lcdctl doctor'
	[[ $(<"$TMPDIR/printed") == 'problem: the driver is not built'*linux-headers-*'dkms autoinstall'* ]]
	follow_to_the_end
	put /dev/lcd0 '\fBack'
	shows Back
}

test_removing_everything()
{
	local before

	be_a_pi
	plug_a_1602
	before=$(<"$CONFIG")
	lcdctl setup --yes
	reboot
	[[ -c /dev/lcd0 ]]
	open_section 'Removing everything'
	follow_to 'They are removed'
	# tests/install/routes.sh removes auxlcd in both ways, in a system that it may change.
	pass_over 'make uninstall'
	pass_over 'purge auxlcd'
	follow_to_the_end
	same "$(<"$CONFIG")" "$before"
	[[ ! -e /dev/lcd0 && -e $CONFIG.before-lcdctl ]]
}

test_each_section_has_a_test()
{
	opens_each_section
}

run_tests
