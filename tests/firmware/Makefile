# SPDX-License-Identifier: GPL-2.0
# The stand-in for a Raspberry Pi's firmware. It runs on the host and in the test kernel.

OUT := build
FLAGS := -D_GNU_SOURCE -O2 -g -Wall -Wextra -Werror

$(OUT)/firmware: $(wildcard *.[ch])
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^) -lfdt
