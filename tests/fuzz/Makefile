# SPDX-License-Identifier: GPL-2.0

OUT := build

all: $(OUT)/fuzz

include ../userspace-shim/shim.mk

$(OUT)/fuzz: fuzz.c $(PURE) $(SHIM_FILES)
	clang -O1 -g -Wall -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		$(SHIM) -o $@ $(filter %.c,$^)
