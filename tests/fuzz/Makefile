# SPDX-License-Identifier: GPL-2.0

OUT := build
LCDCTL := ../../tools/lcdctl
FUZZ := clang -O1 -g -Wall -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all

all: $(OUT)/text $(OUT)/files

include ../../tools/kernel-shim/shim.mk

$(OUT)/text: text.c $(PURE) $(SHIM_FILES)
	$(FUZZ) $(SHIM) -o $@ $(filter %.c,$^)

# lcdctl keeps all its memory and ends at the first error, so the fuzzer takes those calls over.
$(OUT)/files: files.c $(addprefix $(LCDCTL)/,ask.c memory.c parameters.c programs.c strings.c) \
		$(LCDCTL)/display/find.c $(wildcard $(LCDCTL)/*.h $(LCDCTL)/*/*.h) $(SHIM_FILES) \
		$(wildcard $(addprefix $(LCDCTL)/,board/*.c overlay/*.c plan/*.c saved/*.c))
	$(MAKE) -C ../.. dtbs $(CURDIR)/$(OUT)/products-table.h OUT=$(CURDIR)/$(OUT)
	for file in $(LCDCTL)/judge/*.c $(RULES); do \
		$(FUZZ) $(SHIM) -include $(SHIM_DIR)/device.h -c -o $(OUT)/$${file##*/}.o $$file || exit; \
	done
	$(FUZZ) -D_GNU_SOURCE -Dcalloc=calloc_for_one_input -Dfree=free_after_the_input \
		-Derrx=refuse -Derr=refuse -I$(OUT) -I$(DRIVER) -o $@ $(filter %.c,$^) $(OUT)/*.c.o
