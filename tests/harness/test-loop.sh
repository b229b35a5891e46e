# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# In the test kernel: runs a file's test_ functions, each on a clean board.
#
# Nobody knows what a failed test has left in the kernel, so the loop ends there. The host
# then boots again, with FIRST_TEST set to the number of the next one: see resume.sh.

# Sets the array $hardware to the devices that a test can add, remove, bind or unbind.
list_hardware()
{
	local path

	hardware=(/sys/bus/platform/drivers/lcdemu*/* /dev/lcd?*)
	for path in /sys/bus/{i2c,spi}/devices/*{,/driver}; do
		# A virtual bus, which has no parent, stays until the module auxlcd goes.
		[[ $path -ef /sys/devices/${path##*/} ]] || hardware+=("$path")
	done
}

# Sets the array $orphans to the processes whose parent has gone, for init adopts those.
list_orphans()
{
	local -a children
	local child

	orphans=()
	read -ra children </proc/1/task/1/children || true
	for child in "${children[@]}"; do
		[[ " $$ $first_orphans " == *" $child "* ]] || orphans+=("$child")
	done
}

# A test's process may hold a node, or write to the next test's display.
kill_orphans()
{
	local -a orphans

	while list_orphans && ((${#orphans[@]})); do
		kill -KILL "${orphans[@]}" 2>/dev/null
		settle 0.01
	done
}

# Fails if the board is not as it was before the first test.
clean_board()
{
	local -a hardware

	kill_orphans
	detach_all || return
	# The charlcd core outlives our displays, and so would its flags.
	[[ ! -c /dev/lcd ]] || printf '\n\033[LI\033[Lc\033[Lb' >/dev/lcd || return
	list_hardware
	[[ ${hardware[*]} != "$first_hardware" ]] || return 0
	echo 'the test has left the board changed:'
	diff <(tr ' ' '\n' <<<"$first_hardware") <(printf '%s\n' "${hardware[@]}")
}

# run_test FUNCTION NAME
run_test()
{
	local status

	(
		set -eE
		trap 'echo "line $LINENO failed: $BASH_COMMAND" >&2' ERR
		[[ -z $VARIANT ]] || attach "$VARIANT"
		"$1"
		check_emulator
	) >"$TMPDIR/test.log" 2>&1
	status=$?
	((status)) || clean_board >>"$TMPDIR/test.log" 2>&1 || status=1
	check_kernel $status >>"$TMPDIR/test.log" || status=1

	if ((status == 0)); then
		echo "ok $2"
	else
		echo "not ok $2"
		sed 's/^/#   /' "$TMPDIR/test.log"
	fi
	return $status
}

# Sets the array $tests to those of the file that ONLY matches and SKIP does not.
list_tests()
{
	local line name

	while read -r line; do
		[[ $line =~ ^(test_.*)'()'$ ]] || continue
		name=${BASH_REMATCH[1]}
		[[ ! $name =~ ${ONLY-} || $name =~ ${SKIP:-^$} ]] || tests+=("$name")
	done <"$0"
}

# run_tests [VARIANT...]: in the order of the file, once for each name that attach knows.
# With ALONE set, each test has a boot of its own.
# shellcheck disable=SC2120 # the arguments are optional
run_tests()
{
	local test name VARIANT number=0 first_hardware first_orphans=
	local -a tests hardware orphans

	mkfifo "$TMPDIR/never"
	# shellcheck disable=SC2034 # for settle
	exec {never}<>"$TMPDIR/never"
	list_tests
	list_hardware
	list_orphans
	first_hardware=${hardware[*]} first_orphans=${orphans[*]}
	check_kernel || echo "not ok boot"

	for VARIANT in "${@:-}"; do
		for test in "${tests[@]}"; do
			((++number >= ${FIRST_TEST:-1})) || continue
			name=${test#test_}${VARIANT:+ on $VARIANT}
			echo "# begins $number $name"
			# Not in a condition, where bash would ignore the test's "set -e".
			run_test "$test" "$name"
			# shellcheck disable=SC2181
			if [[ $? != 0 || ${ALONE-} ]]; then
				echo "# needs a new kernel"
				return
			fi
		done
	done
	echo "# finished"
}
