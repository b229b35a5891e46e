# SPDX-License-Identifier: GPL-2.0
# Programs that run in the test kernel.

OUT := build
FLAGS := -O2 -g -Wall -Werror

all: $(OUT)/lcdtest $(OUT)/curses-demo $(OUT)/draw-glass $(OUT)/draw-font \
     $(OUT)/compare-vterm $(OUT)/static-echo

include ../../tools/kernel-shim/shim.mk

$(OUT)/lcdtest: $(addsuffix .c,lcdtest bench files input language layers library light oracle \
		pester ports random samples stream system terminal usb wire) $(PURE) lcdtest.h ../emulator/state.h $(SHIM_FILES)
	$(CC) $(FLAGS) $(LDFLAGS) $(SHIM) -o $@ $(filter %.c,$^)

$(OUT)/draw-font: ../../demo/draw-font.c $(PURE) $(SHIM_FILES)
	$(CC) $(FLAGS) $(SHIM) -o $@ $(filter %.c,$^)

$(OUT)/compare-vterm: compare-vterm.c $(EMPTY)
	$(CC) $(FLAGS) -o $@ $< -lvterm

$(OUT)/static-echo: static-echo.c $(EMPTY)
	$(CC) $(FLAGS) -static -o $@ $<

$(OUT)/curses-demo: curses-demo.c $(EMPTY)
	$(CC) $(FLAGS) -o $@ $< -lncursesw

$(OUT)/draw-glass: ../../demo/draw-glass.c ../emulator/state.h $(SHIM_FILES) \
		$(wildcard ../../tools/simulator/glass/*) $(DRIVER)/render/font.c $(DRIVER)/unicode/unicode.c
	$(CC) $(FLAGS) $(SHIM) -o $@ $(filter %.c,$^)
