#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl setup through a terminal, with a user who looks at the emulated display.

# shellcheck source=tests/harness/dialogue.sh
. "$GUEST/tests/harness/dialogue.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

# takes_the_likeliest PATTERN: of its name. Until the user agrees, the display gets no data.
takes_the_likeliest()
{
	answer "Which module.*  1  [^"$'\n'"]*$1" ''
	agrees_to_a_picture
}

agrees_to_a_picture()
{
	is_asked 'relay board.*Send a test picture there\? \[y/N\]'
	holds 'bytes == messages'
	reply y
}

no_display_is_left()
{
	same "$(echo /sys/bus/i2c/devices/1-* /dev/lcd?*)" '/sys/bus/i2c/devices/1-* /dev/lcd?*'
}

i2c_is_turned_on()
{
	begin_setup
	answer 'GPIO pins or to SPI' ''
	answer 'I2C is off. Turn it on' ''
}

a_new_pi()
{
	i2c_is_turned_on
	takes_the_likeliest '1602 or 2004 LCD with an I2C backpack'
	# The screw is where the factory left it.
	answer 'What does the display show' 1
	look_and_answer
	[[ $transcript == *'Turn the contrast screw'* ]]
	agrees_to dtoverlay=hd44780-pcf8574,addr=0x3f,display_width=16,display_height=2,number=0
	ends 0 'Try: echo Hello > /dev/lcd'$'\n'
	shows 'Ready|/dev/lcd0'
	put /dev/lcd 'Hello\n'
	shows 'Hello|/dev/lcd0'
	same "$(grep -v '^#' $CONFIG | xargs)" \
		"dtparam=audio=on [all] dtparam=i2c_arm=on dtoverlay=hd44780-pcf8574,addr=0x3f,display_width=16,display_height=2,number=0 dtoverlay="
	same "$(<$CONFIG.before-lcdctl)" dtparam=audio=on
}

test_a_new_pi_and_a_1602_of_unknown_address()
{
	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x3f
	# shellcheck disable=SC2016 # for that script
	provide dtparam '[ "$*" = i2c_arm=on ] && echo i2c >/sys/bus/platform/drivers/lcdemu-i2c/bind'
	without_the_header_bus a_new_pi

	cp $CONFIG first
	begin_setup
	answer '0x3f on bus 1 is set up already, by line 5.*want to change /dev/lcd0' ''
	answer 'GPIO pins or to SPI' n
	ends 0
	cmp first $CONFIG
	shows 'Hello|/dev/lcd0'

	begin_setup --undo
	answer 'will go from.*dtoverlay=hd44780.*Remove them' y
	ends 0
	cmp $CONFIG{,.before-lcdctl}
	no_display_is_left
}

a_reboot_is_needed()
{
	i2c_is_turned_on
	is_asked 'only by a reboot'
	agrees_to dtparam=i2c_arm=on
	ends 3 'Now reboot'
	grep -qx dtparam=i2c_arm=on $CONFIG
}

test_a_pi_that_turns_i2c_on_only_by_a_reboot()
{
	be_a_pi
	without_the_header_bus a_reboot_is_needed
}

test_it_finds_other_pins_the_size_and_the_rom()
{
	be_a_pi
	emu plug d hd44780 20x4 backpack at=1:0x20 pins=65470123 light-low rom=a02
	begin_setup
	takes_the_likeliest 'I2C backpack'
	look_and_answer
	emu d forgive
	agrees_to dtparam=pin_d6=2,pin_d7=3,bl_active_low=1,display_width=20,display_height=4,rom=a02,number=0
	ends 0
	grep -qx dtoverlay=hd44780-pcf8574,addr=0x20,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,pin_d4=0,pin_d5=1 $CONFIG
	shows 'Ready|/dev/lcd0'
	holds backlight

	reboot
	put /dev/lcd0 '\fone\ntwo\nthree\nfour'
	shows 'one|two|three|four'
	holds backlight
}

test_it_finds_a_split_row_and_an_inverted_light()
{
	be_another_board
	emu plug d hd44780 16x1 backpack at=1:0x27 split light-low
	begin_setup --rom a00
	takes_the_likeliest 'I2C backpack'
	look_and_answer
	agrees_to 'options auxlcd-i2c bus=i2c addr=0x27 chip=hd44780-pcf8574 rom=a00 bl_active_low=1 width=16 height=1 split=1 number=0 wait=1'
	ends 0
	shows 'Ready lcd0'
	holds backlight
}

test_it_finds_the_chip_when_the_likeliest_is_wrong()
{
	be_a_pi
	emu plug d pcf2119 16x2 i2c at=1:0x3a
	begin_setup
	takes_the_likeliest BC1602A
	answer 'What does the display show' 1
	answer 'voltage_generator.*Try another kind' ''
	answer '  2  [^'$'\n'']*PCF2119' 9
	answer 'Please type a number from 1 to 4' 2
	# A wrong answer about the size is put right by the second picture.
	answer 'What does the display show' 3
	answer 'How many rows has' 2
	answer 'right end' H
	answer 'left edge' n
	answer 'How many columns and rows' 16x2
	look_and_answer
	emu d forgive
	agrees_to dtoverlay=pcf2119,addr=0x3a,display_width=16,display_height=2,number=0
	ends 0
	shows 'Ready|/dev/lcd0'
}

test_the_supply_is_asked_before_the_booster_runs()
{
	be_a_pi
	emu plug d st7032 8x2 i2c at=1:0x3e
	begin_setup --chip st7032
	answer '3.3 or on 5 volts' 12
	answer 'Please type 3.3 or 5' '5 V'
	agrees_to_a_picture
	look_and_answer
	agrees_to dtoverlay=st7032,addr=0x3e,supply_5v,display_width=8,display_height=2,number=0
	ends 0
	holds '!booster'
}

test_a_display_is_identified_anew()
{
	be_another_board
	emu plug d hd44780 20x4 backpack at=1:0x27
	lcdctl setup --yes
	begin_setup
	answer 'want to change /dev/lcd0' y
	answer 'Send a test picture' y
	is_asked 'What does the display show'
	reply $'\3'
	ends 130
	settle
	same "$(echo /dev/lcd?*) $(<$SYS/width)" '/dev/lcd0 16'

	begin_setup
	answer 'want to change /dev/lcd0' y
	answer 'Send a test picture' y
	look_and_answer
	agrees_to 'options auxlcd-i2c bus=i2c addr=0x27 chip=hd44780-pcf8574 width=20 height=4 number=0 wait=1'
	ends 0 'now and after every reboot'
	put /dev/lcd '\fone\ntwo\nthree\nfour'
	shows 'one|two|three|four'
}

test_free_pins_are_offered()
{
	be_a_pi
	echo dtparam=i2s=on >$CONFIG
	begin_setup --chip splc780d --size 16x2
	answer 'GPIO 20 is given to sound, by line 1.*pin rs\? \[4\]' 18
	for _ in en d4 d5 d6 d7; do
		answer . ''
	done
	answer 'cannot be: GPIO 18 is given to sound.*pin rs' ''
	for _ in en d4 d5 d6 d7; do
		answer . ''
	done
	answer 'pin_rs=4,pin_en=5,pin_d4=6,pin_d5=13.*pin_d6=12,pin_d7=26.*Write that' n
	ends 1
}

test_it_asks_for_an_address_that_the_adapter_cannot_try()
{
	be_another_board
	emu bus 2 no-empty=1
	emu plug d hd44780 16x2 backpack at=2:0x3f
	emu plug relays hd44780 16x2 backpack at=2:0x20
	begin_setup --bus 2
	answer 'cannot safely ask.*answers at 0x20. Is that the display' n
	is_asked '  2  0x3f, which is usual for: 1602'
	holds 'messages == 0'
	reply 2
	answer 'Which module' ''
	answer 'Send a test picture' y
	look_and_answer
	reply ''
	ends 0
	shows 'Ready|/dev/lcd0'
}

test_the_adapter_is_unplugged_in_the_middle()
{
	be_a_pc
	emu bus 2 label=OSIF below=usb1
	emu plug d hd44780 16x2 backpack at=2:0x27
	begin_setup
	takes_the_likeliest 'I2C backpack'
	is_asked 'What does the display show'
	emu remove-bus 2
	reply 1
	ends 3 'bus OSIF has gone'
}

test_a_relay_board_gets_no_data()
{
	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x27
	emu plug e hd44780 16x2 backpack at=1:0x21
	begin_setup
	answer 'Which of them.*1  0x21.*2  0x27' 2
	answer 'Which module' ''
	answer 'Send a test picture' ''
	ends 1 'no file was changed'
	holds 'messages == 1 && bytes == 1'
	DISPLAY_NAME=e holds 'messages == 1 && bytes == 1'
	same "$(<$CONFIG)" dtparam=audio=on
}

test_an_interruption_leaves_nothing()
{
	local way

	be_a_pi
	emu plug d hd44780 16x2 backpack at=1:0x27
	for way in ctrl-c ctrl-d kill no; do
		emu d zero
		begin_setup --chip hd44780-pcf8574 --size 16x2 --rom a00
		agrees_to_a_picture
		is_asked 'What does the display show'
		test -c /dev/lcd63
		case $way in
		ctrl-c) reply $'\3' && ends 130 ;;
		ctrl-d) reply $'\4' && ends 1 'no answer' ;;
		kill) kill -KILL "$setup_pid" && reply '' && ends 137 ;;
		no) reply 3 && look_and_answer && reply n && ends 1 ;;
		esac
		settle
		no_display_is_left
		same "$(echo /boot/firmware/config*) $(<$CONFIG)" "$CONFIG dtparam=audio=on"
	done
}

test_a_file_that_changes_meanwhile_is_not_overwritten()
{
	be_a_pi
	emu plug d rw1063 20x4 i2c at=1:0x3c
	begin_setup --size 20x4 --rom a00
	takes_the_likeliest RW1063
	look_and_answer
	echo camera_auto_detect=1 >>$CONFIG
	reply y
	ends 1 'something else has changed'
	settle
	no_display_is_left
	same "$(xargs <$CONFIG)" 'dtparam=audio=on camera_auto_detect=1'
}

test_nothing_answers_and_the_module_is_on_gpio_pins()
{
	local pin

	be_a_pi
	emu plug d splc780d 20x4 gpio4
	provide dtoverlay "echo \$* >$TMPDIR/applied
		echo overlay $GUEST/dts/\$1.dtbo >$EMU/control && modprobe auxlcd-gpio"
	begin_setup
	answer 'no display answers on bus 1: check power.*SDA is pin 3.*GPIO pins or to SPI' y
	answer '1  1602 or 2004 LCD with 16 pins' ''
	for pin in rs:21 en: d4: d5: d6: d7:; do
		answer "pin ${pin%:*}\\?" "${pin#*:}"
	done
	answer 'GPIO 21 is used twice, by pin_en and pin_rs.*pin rs\? \[20\]' ''
	for pin in en d4 d5 d6 d7; do
		answer "pin $pin\\?" ''
	done
	answer 'How many columns and rows' 20x4
	is_asked .
	agrees_to dtparam=display_height=4,number=0
	ends 0 'turn the contrast screw'
	same "$(<applied)" 'splc780d pin_rs=20 pin_en=21 pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26 display_width=20 display_height=4 number=0'
	shows 'Ready|/dev/lcd0'
}

run_tests
