# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: checks, and the loop that runs a file's test_ functions.

# shellcheck source=tests/guest/board.sh
. "$GUEST/tests/guest/board.sh"

fail()
{
	printf '%s (lines %s)\n' "$*" "${BASH_LINENO[*]}" >&2
	exit 1
}

# same ACTUAL EXPECTED
same()
{
	[[ $1 == "$2" ]] || fail "got '$1', expected '$2'"
}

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

refused()
{
	if "$@" 2>/dev/null; then
		fail "should have failed: $*"
	fi
}

store()
{
	echo "$2" >"$SYS/$1"
}

# Long enough for any change to reach the glass by itself.
# shellcheck disable=SC2120 # the argument is optional
settle()
{
	read -rt "${1:-0.2}" -u "$never" || true
}

# put NODE FORMAT: exactly one write, which bash's printf is not.
put()
{
	lcdtest put "$@"
	settle
}

# rows FILE: its lines joined by "|", without trailing blanks.
rows()
{
	local line joined=

	while IFS= read -r line; do
		joined+="${line%"${line##*[! ]}"}|"
	done <"$1"
	echo "${joined%"${joined##*[!|]}"}"
}

shows()
{
	same "$(rows "$EMU/${DISPLAY_NAME:-d}/glass")" "$1"
}

reads()
{
	same "$(rows /dev/lcd0)" "$1"
}

begins_with_codes()
{
	local codes

	read -r codes <$EMU/d/codes
	same "${codes:0:${#1}}" "$1"
}

# dots CELL: the CGRAM rows that a cell of the first row shows.
dots()
{
	local -a codes slots

	read -ra codes <$EMU/d/codes
	mapfile -t slots <$EMU/d/cgram
	echo "${slots[16#${codes[$1]}]-ROM}"
}

# logged COUNT PATTERN: in the kernel's log since this test began.
logged()
{
	same "$(dmesg -t | grep -cE -- "$2" || true) lines with $2" "$1 lines with $2"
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

check_kernel()
{
	local log

	log=$(dmesg -c)
	# The overlay code warns of leaks whenever it sets a property of an existing node.
	if grep -v 'OF: overlay: WARNING: memory leak' <<<"$log" |
		grep -qE 'WARNING:|BUG:|Call Trace|INFO: task'; then
		printf '%s\n' "$log"
		return 1
	fi
	((${1:-0} == 0)) || tail -n 15 <<<"$log"
}

run_test()
{
	local name=$1${VARIANT:+ on $VARIANT} status

	(
		set -eE
		trap 'echo "line $LINENO failed: $BASH_COMMAND" >&2' ERR
		[[ -z $VARIANT ]] || attach "$VARIANT"
		"$1"
		check_emulator
	) >"$TMPDIR/test.log" 2>&1
	status=$?
	detach_all >>"$TMPDIR/test.log" 2>&1 || status=1
	# The charlcd core outlives our displays, and so would its flags.
	[[ ! -c /dev/lcd ]] || printf '\n\033[LI\033[Lc\033[Lb' >/dev/lcd
	check_kernel $status >>"$TMPDIR/test.log" || status=1

	if ((status == 0)); then
		echo "ok ${name#test_}"
	else
		echo "not ok ${name#test_}"
		sed 's/^/#   /' "$TMPDIR/test.log"
	fi
}

# run_tests [VARIANT...]: in the order of the file, once for each name that attach knows.
# shellcheck disable=SC2120 # the arguments are optional
run_tests()
{
	local test VARIANT tests

	mkfifo "$TMPDIR/never"
	exec {never}<>"$TMPDIR/never"
	mapfile -t tests < <(grep -o "^test_[a-z0-9_]*" "$0" | grep -e "${ONLY-}")
	check_kernel || echo "not ok boot"
	for VARIANT in "${@:-}"; do
		for test in "${tests[@]}"; do
			run_test "$test"
		done
	done
	echo "# finished"
}
