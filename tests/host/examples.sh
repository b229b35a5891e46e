# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# The two whole examples, in the simulator.

# shellcheck source=tests/harness/simulated.sh
. "$top/tests/harness/simulated.sh"
# shellcheck source=tests/harness/examples.sh
. "$top/tests/harness/examples.sh"

PROGRAMS=$programs simulated '' the_music_player the_servers_status
