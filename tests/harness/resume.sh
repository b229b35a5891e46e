# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# On the host: runs a suite to its end, in as many boots as that takes. A test that fails, or
# that crashes or hangs the kernel, ends the boot, so that those after it get a new kernel.

# resume_suite FOLDER BOOT...: prints the verdicts. The command BOOT gets FIRST_TEST=NUMBER
# as one more argument, for the guest, and leaves FOLDER/output and FOLDER/console.
resume_suite()
{
	local first=1 number name

	while true; do
		"${@:2}" "FIRST_TEST=$first"
		grep -vE '^# (begins |finished$|needs a new kernel$)' "$1/output" || true
		! grep -qx '# finished' "$1/output" || return 0

		read -r number name < <(sed -n 's/^# begins //p' "$1/output" | tail -n 1) || number=
		if ! grep -qx '# needs a new kernel' "$1/output"; then
			echo "not ok ${name:-the suite}: the kernel did not reach its end"
			tail -n 60 "$1/console" | sed 's/^/#   /'
		fi
		[[ $number ]] || return 0
		first=$((number + 1))
	done
}
