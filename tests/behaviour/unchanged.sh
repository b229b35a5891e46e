#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Programs that nobody has changed: under lcdctl run, under lcdctl simulate beside a real display,
# and in a container that has renamed the nodes.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

START=c=03030302280c0106
export PYTHONPATH=$GUEST/tools/python

# A starter kit looks for its module with i2cdetect, and then opens bus 1.
KIT='
import smbus, subprocess
found = subprocess.check_output(["i2cdetect", "-y", "1"]).decode()
address = 0x27 if " 27 " in found else 0x3f if " 3f " in found else exit("address not found")
bus = smbus.SMBus(1)
for byte, rs in [(b, 0) for b in b"\x33\x32\x28\x0c\x01"] + [(b, 1) for b in b"kit"]:
    for port in byte & 0xf0 | 8 | rs, byte << 4 & 0xf0 | 8 | rs:
        bus.write_byte(address, port | 4)
        bus.write_byte(address, port)
    # The sensor, through the same object.
    bus.write_byte(0x23, 0x50)
'

# with_display CHIP MODEL ADDRESS: on bus 1, beside a port expander that stands for a sensor.
with_display()
{
	emu plug d "$2" "at=1:$3"
	emu plug sensor hd44780 16x2 backpack at=1:0x23
	modprobe auxlcd-i2c bus=1 "addr=$3" "chip=$1" width=16 height=2 virtual_bus=30
}

test_a_starter_kit_finds_its_backpack_beside_a_sensor()
{
	with_display hd44780-pcf8574 'hd44780 16x2 backpack' 0x27
	[[ $(python3 -c "$KIT" 2>&1) == *'address not found'* ]]
	lcdctl run -- python3 -c "$KIT"
	settle 0.3
	shows kit
	DISPLAY_NAME=sensor holds 'messages >= 8'
}

test_i2cdetect_shows_it_only_where_it_is_expected()
{
	with_display rw1063 'rw1063 16x2 i2c' 0x3c
	same "$(lcdctl run -- i2cdetect -y 1 | cut -c5- | sed 1d | grep -o '[0-9U][0-9a-fU]' | xargs)" '23 27 UU 3f'
	same "$(lcdctl run --addr 0x21 -- i2cdetect -y 1 | cut -c5- | sed 1d | grep -o '[0-9][0-9a-f]' | xargs)" '21 23'
	exits 2 'cannot have the address 0x48' run --addr 0x48 -- true
	detach_all

	with_display hd44780-pcf8574 'hd44780 16x2 backpack' 0x26
	exits 0 '23 -- -- 26 27' run -- i2cdetect -y 1
}

# As WiringPi and Blinka do, these open /dev/i2c-1 and use read(), write() and I2C_RDWR.
test_plain_reads_and_writes_and_whole_transfers()
{
	with_display rw1063 'rw1063 16x2 i2c' 0x3c
	lcdctl run -- lcdtest library 1 $START t=H
	lcdctl run -- python3 -c 'import fcntl
with open("/dev/i2c-1", "r+b", buffering=0) as bus:
    for address, ports in (0x27, b"\x6d\x69\x9d\x99"), (0x23, b"\x70"), (0x3f, b"\x08"):
        fcntl.ioctl(bus, 0x703, address)
        bus.write(ports)
        assert address == 0x23 or bus.read(1) == ports[-1:]'
	DISPLAY_NAME=sensor holds 'messages == 1'
	lcdctl run -- i2ctransfer -y 1 w4@0x27 0x2d 0x29 0x1d 0x19
	settle 0.3
	shows 'Hi!'
	lcdctl run -- i2ctransfer -y 1 w1@0x23 0
	DISPLAY_NAME=sensor holds 'messages == 2'
}

test_a_bus_that_is_missing_has_only_the_backpack()
{
	with_display rw1063 'rw1063 16x2 i2c' 0x3c
	same "$(lcdctl run -- i2cdetect -y 5 | cut -c5- | sed 1d | grep -o '[0-9][0-9a-f]' | xargs)" '27 3f'
}

# A service has no terminal and few variables, and its manager watches the process that it started.
test_it_needs_no_root_and_becomes_the_program()
{
	local service=(setpriv --reuid=1000 --regid=1000 --clear-groups env -i setsid ./lcdctl run --)

	with_display rw1063 'rw1063 16x2 i2c' 0x3c
	install -m 755 "$GUEST"/build/{lcdctl,auxlcd-preload.so} "$(command -v lcdtest)" .
	chgrp 0 /dev/i2c-30
	chmod 660 /dev/i2c-30
	[[ $("${service[@]}" true 2>&1) == *'may not use /dev/i2c-30'*'adduser "'?'USER" root'* ]]
	chmod 666 /dev/i2c-30
	"${service[@]}" ./lcdtest library 1 $START t=service s=1000 &
	settle 0.5
	chmod 600 /dev/i2c-30
	same "$(</proc/$!/comm)" lcdtest
	shows service
	wait $!
}

test_without_a_virtual_bus_it_names_the_command()
{
	attach rw1063
	exits 1 'no virtual bus.*sudo lcdctl set -d lcd0 virtual_bus=3[0-9]$' run -- true
	detach_all
	exits 3 'no display' run -- true
}

test_the_simulator_never_reaches_the_real_display()
{
	with_display rw1063 'rw1063 16x2 i2c' 0x3c
	put /dev/lcd0 '\freal'
	store refresh_ms 0
	emu d zero
	cp -a /dev/lcd0 renamed
	ln -s /dev folder
	ln -s "$SYS" settings
	same "$(lcdctl simulate --size 8x1 --text - -- bash -c "echo a >/dev/lcd; echo b >/dev/ttyLCD0
		echo wrap >$(realpath $SYS)/long_lines; lcdtest library 1 $START t=fake")" 'fake    '
	exits 1 'tried to open the real lcd0' simulate -- bash -c 'echo x >renamed'
	lcdctl simulate -- bash -c 'echo x >folder/lcd0; echo wrap >settings/long_lines'
	[[ $(PYTHONPATH=$GUEST/tools/python python3 -c 'from auxlcd.testing import Simulator
Simulator().__enter__()' 2>&1) == *'could reach the real display'* ]]
	exits 126 'statically linked, so it would reach the real display' simulate -- \
		bash -c "$GUEST/tests/lcdtest/build/static-echo /dev/lcd0"
	settle
	holds 'bytes == 0'
	same "$(<$SYS/long_lines)" cut
}

# draws_on DISPLAY NAME...: lcdctl and Python both take each name for that display of the emulator.
draws_on()
{
	local name

	for name in "${@:2}"; do
		lcdctl ${name:+-d "$name"} print -c "ctl $name"
		DISPLAY_NAME=$1 shows "$(printf %.16s "ctl $name" | xargs)"
	done
	python3 -c 'import auxlcd, os, sys
for number, name in enumerate(sys.argv[2:]):
    auxlcd.CharLCD(device=name or None).close()
    auxlcd.popup(f"py {number}", 0.1, device=name or None)
    __import__("time").sleep(0.05)
    assert open(sys.argv[1]).read().split() == ["py", str(number)], name' "$EMU/$1/glass" "${@:2}"
	settle
}

test_python_and_lcdctl_name_a_display_alike()
{
	local name

	emu plug d pcf2116 16x2 i2c at=1:0x3a
	emu plug e pcf2116 16x2 i2c at=1:0x3b
	modprobe auxlcd-i2c bus=1,1 addr=0x3a,0x3b chip=pcf2116,pcf2116
	cp -a /dev/lcd1 lcd0
	ln -s /dev/lcd1 link
	draws_on d '' lcd 0 lcd0 /dev/lcd /dev/lcd0
	draws_on e 1 lcd1 /dev/ttyLCD1 ./link ./lcd0
	for name in 2 lcd2 /dev/null ./missing; do
		exits 3 'no display' -d "$name" show
		[[ $(python3 -c "import auxlcd; auxlcd.CharLCD(device='$name')" 2>&1) == *'has no display'* ]]
	done

	# A container has only the second display, under the name of the first.
	mkdir /dev/aside
	mv /dev/lcd0 /dev/aside
	mv /dev/lcd1 /dev/lcd0
	draws_on e '' 1 /dev/lcd0
	exits 1 'node of lcd0' -d lcd0 print x
	mv /dev/lcd0 /dev/lcd1
	mv /dev/aside/lcd0 /dev
	rmdir /dev/aside
}

run_tests
