# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The checks that serve both in the test kernel and on a simulated display.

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

refused()
{
	if "$@" 2>/dev/null; then
		fail "should have failed: $*"
	fi
}

# exits STATUS PATTERN ARGUMENT...: of lcdctl.
exits()
{
	local status=0 output

	output=$(lcdctl "${@:3}" 2>&1) || status=$?
	[[ $status == "$1" && $output =~ $2 ]] || fail "lcdctl ${*:3}: $status, $output"
}

# never_says PATTERN ARGUMENT...: lcdctl says something, and does not crash, but never that.
never_says()
{
	local status=0 output

	output=$(lcdctl "${@:2}" 2>&1) || status=$?
	[[ $status -le 3 && $output && ! $output$'\n' =~ $1 ]] || fail "lcdctl ${*:2}: $status, $output"
}

store()
{
	echo "$2" >"$SYS/$1"
}

# has_rows FILE ROWS: its lines joined by "|", without trailing blanks.
has_rows()
{
	local line joined=

	while IFS= read -r line; do
		joined+="${line%"${line##*[! ]}"}|"
	done <"$1"
	same "${joined%"${joined##*[!|]}"}" "$2"
}

reads()
{
	has_rows /dev/lcd0 "$1"
}
