#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Runs the KUnit module, and passes its results on.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

modprobe auxlcd-kunit
for results in /sys/kernel/debug/kunit/auxlcd-*/results; do
	sed -nE 's/^ {4,}(ok|not ok) [0-9]+ /\1 /p; s/^ *(Expected|# .*(EXPECT|ASSERT)|.* == )/#   &/p' "$results"
done
check_kernel || echo "not ok the kernel's log"
echo "# finished"
