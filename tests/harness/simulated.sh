# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# On the host: runs tests on a simulated display, with the checks that those in the kernel have.

# shellcheck source=tests/harness/assertions.sh
. "$top/tests/harness/assertions.sh"

export PATH=$guest/build:$PATH LC_ALL=C.UTF-8 SYS=/sys/class/misc/lcd0 GUEST=$guest
export PYTHONDONTWRITEBYTECODE=1
unset AUXLCD_WINDOW AUXLCD_PAGE

shows()
{
	has_rows "$AUXLCD_SIMULATOR/text" "$1"
}

settle()
{
	sleep "$1"
}

press()
{
	echo "$@" >"$AUXLCD_SIMULATOR/keys"
}

# in_new_folder COMMAND...
in_new_folder()
{
	cd "$(mktemp -d "$results/simulated.XXXX")" || return
	"$@"
}

# on_the_host FUNCTION...: each is a test.
on_the_host()
{
	local name

	for name; do
		verdict "${name//_/ }" in_new_folder "$name"
	done
}

# simulated FLAGS FUNCTION...: each is a test, which runs under lcdctl simulate with those flags.
simulated()
{
	local name functions=$results/functions.$BASHPID

	declare -f >"$functions"
	for name in "${@:2}"; do
		# shellcheck disable=SC2086 # several flags
		verdict "${name//_/ }" in_new_folder lcdctl simulate $1 -- bash -ec \
			". $functions; GLASS=\$AUXLCD_SIMULATOR/text; $name"
	done
}
