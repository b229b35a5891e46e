# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: buttons and a knob on the emulator's pins, for the kernel's own drivers.
# Their nodes are like those of the Raspberry Pi's overlays gpio-key and rotary-encoder.

declare -A KEY_CODES=([esc]=1 [enter]=28 [up]=103 [left]=105 [right]=106 [down]=108 [power]=116
	[playpause]=164)
# No emulated display is on these.
declare -A KEY_LINES=([esc]=0 [enter]=1 [up]=2 [left]=3 [right]=7 [down]=8 [power]=9 [playpause]=10)
KNOB_A=14 KNOB_B=15

# buttons NAME...: each is a device of its own, and is pulled up.
buttons()
{
	local name nodes=

	for name; do
		emu line "${KEY_LINES[$name]}" 1
		nodes+="button-$name { compatible = \"gpio-keys\"; ${BUTTON_PROPERTIES-}
			key { linux,code = <${KEY_CODES[$name]}>; gpios = <&gpio ${KEY_LINES[$name]} 1>; }; };"
	done
	overlay "&{/} { $nodes };"
}

# knob [PROPERTY]
knob()
{
	emu line $KNOB_A 1
	emu line $KNOB_B 1
	overlay "&{/} { knob { compatible = \"rotary-encoder\"; gpios = <&gpio $KNOB_A 0>, <&gpio $KNOB_B 0>;
		linux,axis = <0>; rotary-encoder,encoding = \"gray\"; rotary-encoder,steps = <24>;
		rotary-encoder,steps-per-period = <1>; ${1:+rotary-encoder,$1;} }; };"
	# With pins that are pulled up, Linux's driver misses the first step.
	turn 1
}

# hold NAME SECONDS
hold()
{
	emu line "${KEY_LINES[$1]}" 0
	settle "$2"
	emu line "${KEY_LINES[$1]}" 1
	settle
}

press()
{
	local name

	for name; do
		hold "$name" 0.1
	done
}

# turn STEPS [SECONDS]: to the right, or to the left if they are negative; with that pause after each.
turn()
{
	local first=$KNOB_A second=$KNOB_B step edge

	(($1 > 0)) || first=$KNOB_B second=$KNOB_A
	for ((step = 0; step < ${1#-}; step++)); do
		for edge in "$first 0" "$second 0" "$first 1" "$second 1"; do
			emu line "$edge"
			settle 0.002
		done
		settle "${2-0.1}"
	done
	settle
}
