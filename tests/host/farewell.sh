# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# What a shutdown leaves on the glass.

# farewell HOW CHIP GLASS [FAREWELL [TRIGGER [USE_CHARLCD]]]: the emulator logs the glass when the bus shuts down.
farewell()
{
	local folder=$results/farewell-$1

	# User-Mode Linux would boot again for ever, so the emulator ends it.
	boot "$folder" tests/harness/farewell.sh time-travel=inf-cpu "HOW=$1" "CHIP=$2" "FAREWELL=${4-}" \
		"TRIGGER=${5-}" "USE_CHARLCD=${6-1}"
	grep -q "last words: $3" "$folder/console" && no_warning "$folder"
}

verdict "the reboot message" farewell reboot rw1063 'Reloading  *|System\.\.\.  *|'
verdict "the halt message" farewell halt pcf2116 'System Halted\.  *|  *|'
verdict "the message is lit" farewell poweroff hd44780-pcf8574 'Power off\..* lit' message
verdict "the text is kept" farewell poweroff hd44780-pcf8574 'mine .* dark' keep
verdict "it goes dark" farewell halt hd44780-pcf8574 ' *| *| dark' dark
verdict "it goes dark while the controller is silent" farewell halt waveshare-lcd1602 '.* dark' dark
verdict "the message is lit, whatever a trigger says" \
	farewell poweroff hd44780-pcf8574 'Power off\..* lit' message heartbeat
verdict "the message without the charlcd core" \
	farewell poweroff hd44780-pcf8574 'Power off\..* lit' message '' 0
verdict "the power-off message on GPIO" farewell poweroff splc780d 'Power off\.'
verdict "the power-off message on SPI" farewell poweroff rw1063-spi 'Power off\.'
