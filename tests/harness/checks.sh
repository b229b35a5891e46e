# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: the checks that tests are made of. Each suite includes this file.

# shellcheck source=tests/harness/assertions.sh
. "$GUEST/tests/harness/assertions.sh"
# shellcheck source=tests/harness/board.sh
. "$GUEST/tests/harness/board.sh"
# shellcheck source=tests/harness/quick-modules.sh
. "$GUEST/tests/harness/quick-modules.sh"
# shellcheck source=tests/harness/test-loop.sh
. "$GUEST/tests/harness/test-loop.sh"

# holds EXPRESSION: arithmetic, in which the emulator's counters are variables.
holds()
{
	local -a state
	local pair

	read -ra state <"$EMU/${DISPLAY_NAME:-d}/state"
	for pair in "${state[@]}"; do
		local "${pair?}"
	done
	(($1)) || fail "not true: $1; ${state[*]}"
}

# Long enough for any change to reach the glass by itself.
# shellcheck disable=SC2120 # the argument is optional
settle()
{
	read -rt "${1:-0.2}" -u "$never" || true
}

# put NODE TEXT: exactly one write. Bash makes one of each line, but saves a slow fork.
put()
{
	if [[ $2 == *'\n'* ]]; then
		lcdtest put "$@"
	else
		printf %b "$2" >"$1"
	fi
	settle
}

shows()
{
	has_rows "$EMU/${DISPLAY_NAME:-d}/glass" "$1"
}

# Sets $seen to each different first row of the next $1 hundredths of a second, joined by "|".
watch_first_row()
{
	local row last=- tick

	seen=
	for ((tick = 0; tick < $1; tick++)); do
		IFS= read -r row <$EMU/d/glass
		row=${row%"${row##*[! ]}"}
		[[ $row == "$last" ]] || seen+="$row|"
		last=$row
		settle 0.01
	done
}

begins_with_codes()
{
	local codes

	read -r codes <$EMU/d/codes
	same "${codes:0:${#1}}" "$1"
}

# has_dots CELL ROWS: what a cell of the first row shows from CGRAM.
has_dots()
{
	local -a codes slots

	read -ra codes <$EMU/d/codes
	mapfile -t slots <$EMU/d/cgram
	same "${slots[16#${codes[$1]}]-ROM}" "$2"
}

# starts_with INSTRUCTIONS, where "01/10000" must come that many microseconds after the one before.
starts_with()
{
	local step word gap

	exec {log}<$EMU/d/log
	for step in $1; do
		read -r word gap <&$log
		same "$word" "${step%/*}"
		[[ $step != */* ]] || ((gap >= ${step#*/})) || fail "$step came after $gap us"
	done
}

# What lcdtest cannot find out about this variant by itself.
brief_the_oracle()
{
	[[ $VARIANT != st703* ]] || export FONT_SLOTS=6
	[[ ! $VARIANT =~ ^(hd44780|gpio8|40x4|adafruit) ]] || export HAS_BACKLIGHT=1
	[[ ! $VARIANT =~ ^(ws0010|us2066) ]] || export IS_OLED=1
}

faults_of_the_bus()
{
	[[ $SYS/device/subsystem -ef /sys/bus/i2c ]] && echo i2c || echo silent
}

# Sets the array $log to the kernel's messages since the last check_kernel.
read_log()
{
	mapfile -t log <$EMU/kernel-log
	# Without the time that each begins with.
	log=("${log[@]#*] }")
}

# logged COUNT PATTERN: in the kernel's log since this test began.
logged()
{
	local line log count=0

	read_log
	for line in "${log[@]}"; do
		[[ ! $line =~ $2 ]] || ((++count))
	done
	same "$count lines with $2" "$1 lines with $2"
}

check_emulator()
{
	local folder

	for folder in "$EMU"/*/; do
		[[ -d $folder ]] || continue
		folder=${folder%/}
		DISPLAY_NAME=${folder##*/} holds 'lost == 0 && breaches == 0'
	done
}

# check_kernel [SHOW]: fails on any warning, and begins a new log.
check_kernel()
{
	local line log status=0

	read_log
	emu forget-log
	for line in "${log[@]}"; do
		# The overlay code says so whenever it sets a property of an existing node.
		[[ $line != 'OF: overlay: WARNING: memory leak'* ]] || continue
		[[ ! $line =~ WARNING:|BUG:|Call\ Trace|INFO:\ task|OF:\ ERROR ]] || status=1
	done
	if ((status)); then
		printf '%s\n' "${log[@]}"
	elif ((${1:-0})); then
		printf '%s\n' "${log[@]}" | tail -n 10
	fi
	return $status
}
