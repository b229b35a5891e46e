#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Random faults among random writes. FAULTS sets how many.

# shellcheck source=tests/harness/checks.sh
. "$GUEST/tests/harness/checks.sh"

test_soak()
{
	brief_the_oracle
	lcdtest soak "${SEED:-7}" "${FAULTS:-400}" i2c
}

run_tests rw1063 pcf2116 hd44780-pcf8574@100:20x4
