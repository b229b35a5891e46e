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

# join_rows FILE: sets $joined to its lines joined by "|", without trailing blanks.
join_rows()
{
	local line

	joined=
	while IFS= read -r line; do
		joined+="${line%"${line##*[! ]}"}|"
	done <"$1"
	joined=${joined%"${joined##*[!|]}"}
}

# has_rows FILE ROWS
has_rows()
{
	local joined

	join_rows "$1"
	same "$joined" "$2"
}

# comes_to_match PATTERN: waits until the joined rows of the file $GLASS do.
comes_to_match()
{
	local joined tries

	for ((tries = 0; tries < 400; tries++)); do
		join_rows "$GLASS"
		[[ ! $joined =~ $1 ]] || return 0
		settle 0.05
	done
	fail "it shows '$joined', and never $1"
}

# comes_to_show ROWS
comes_to_show()
{
	comes_to_match "^${1//[\[^|.]/\\&}\$"
}

reads()
{
	has_rows /dev/lcd0 "$1"
}
