# SPDX-License-Identifier: GPL-2.0

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build
CFLAGS ?= -O2

# Where build output goes. Not from the environment, for "clean" removes it.
OUT = build
DTBO_DIR = dts
DRIVER = drivers/auxdisplay/auxlcd

# Where "stage" puts things.
PREFIX ?= /usr/local
UDEV_DIR ?= /etc/udev/rules.d
TERMINFO_DIR ?= /etc/terminfo
# Debian's LCDd and Python look nowhere else that lasts through their upgrades.
LCDPROC_DIR ?= /usr/lib/$(shell $(CC) -print-multiarch)/lcdproc
PYTHON_DIR ?= /usr/lib/python3/dist-packages

VERSION := $(file <$(DRIVER)/VERSION)
DTBOS := $(patsubst dts/%-overlay.dts,$(DTBO_DIR)/%.dtbo,$(wildcard dts/*-overlay.dts))
SOURCE_DIR = $(DESTDIR)/usr/src/auxlcd-$(VERSION)
DRIVER_FILES = $(shell find drivers -name Makefile -o -name VERSION -o -name '*.awk' -o -name '*.txt' \
	-o -name '*.[ch]' ! -name '*.mod.c' ! -name '*-table.h')

# The demo gets its text as it was typed, dollar signs and all.
override TEXT := $(value TEXT)
export TEXT

.DELETE_ON_ERROR:
.PHONY: all modules dtbs tools terminfo stage install uninstall deb clean \
	try demo shell test test-newest test-races test-other-debian test-install test-in-tree \
	coverage fuzz font-picture guide-pictures bench lint

all: modules dtbs tools terminfo

include tools/kernel-shim/shim.mk

modules:
	@packaging/setup check-headers '$(KVER)' '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

dtbs: $(DTBOS)

$(DTBO_DIR)/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi dts/*.dts)
	dtc -@ -Wno-unit_address_vs_reg -o $@ $<

tools: $(OUT)/lcdctl $(OUT)/auxlcd-preload.so $(OUT)/auxlcd.so

TOOL_FLAGS = -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	$(CPPFLAGS) $(CFLAGS)

$(OUT)/auxlcd.so: $(wildcard tools/lcdproc/*.[ch]) tools/lcdctl/lcdctl.h tools/simulator/protocol.h \
		$(addprefix tools/lcdctl/display/,blocks.c find.c display.h) $(OUT)/blocks-table.h
	$(CC) $(TOOL_FLAGS) -I$(OUT) -shared -fPIC -fvisibility=hidden $(LDFLAGS) -o $@ $(filter %.c,$^)

JUDGE = $(wildcard tools/lcdctl/judge/*.c)
LCDCTL = $(filter-out $(JUDGE),$(wildcard tools/lcdctl/*.[ch] tools/lcdctl/*/*.[ch])) \
	$(wildcard $(addprefix tools/simulator/,*.[ch] server/*.[ch] kernel/kernel.h glass/glass.h))

$(OUT)/lcdctl: $(OUT)/lcdctl.o $(OUT)/judge.o $(OUT)/simulator.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -ldl

$(OUT)/lcdctl.o: $(LCDCTL) $(addprefix $(OUT)/,blocks-table.h key-names-table.h products-table.h) \
		$(DRIVER)/VERSION
	$(CC) $(TOOL_FLAGS) -DVERSION='"$(VERSION)"' -I$(OUT) -I$(DRIVER) -r -o $@ $(filter %.c,$^)

# The driver's files that the simulator runs, beyond those that judge.o has.
SIMULATED = $(filter-out $(RULES) $(DRIVER)/chips/%,$(PURE)) $(addprefix $(DRIVER)/, \
	$(addprefix display/,buffer.c display.c light.c worker.c) \
	$(addprefix nodes/,chardev.c led.c sysfs.c virtual-backpack.c))

$(OUT)/simulator.o: $(SIMULATED) $(SHIM_FILES) $(filter %.h,$(LCDCTL)) \
		$(wildcard tools/simulator/kernel/* tools/simulator/glass/* $(DRIVER)/*/*.h)
	$(CC) $(TOOL_FLAGS) -Wno-sign-compare $(SHIM) -include tools/simulator/kernel/linux.h \
		-r -o $@ $(filter %.c,$^)

# It replaces functions under each of their names, so the headers must not rename any.
# Binding a function at its first call would take more stack than a signal handler may have.
$(OUT)/auxlcd-preload.so: $(wildcard tools/simulator/*.[ch] tools/simulator/preload/*)
	@mkdir -p $(@D)
	$(CC) $(TOOL_FLAGS) -U_FORTIFY_SOURCE -U_FILE_OFFSET_BITS -U_TIME_BITS \
		-shared -fPIC -fvisibility=hidden -Wl,-z,now $(LDFLAGS) -o $@ $(filter %.c,$^) -ldl

# The kernel, whose code this is, mixes signed and unsigned numbers freely.
$(OUT)/judge.o: $(JUDGE) $(RULES) $(SHIM_FILES) $(filter %.h,$(LCDCTL)) \
		$(wildcard $(addprefix $(DRIVER)/,settings/*.h display/config.h bus/ids.h))
	$(CC) $(TOOL_FLAGS) -Wno-sign-compare $(SHIM) \
		-include $(SHIM_DIR)/device.h -r -o $@ $(filter %.c,$^)

$(OUT)/products-table.h: tools/lcdctl/board/products.awk $(wildcard dts/*.dts dts/*.dtsi)
	@mkdir -p $(@D)
	LC_ALL=C awk -f $< $(filter %.dts,$^) >$@

$(OUT)/blocks-table.h: tools/lcdctl/display/blocks.awk tools/python/auxlcd/blocks.txt
	@mkdir -p $(@D)
	LC_ALL=C awk -f $^ >$@

$(OUT)/key-names-table.h: tools/lcdctl/keys/names.awk
	@mkdir -p $(@D)
	$(CC) -E -dM -include linux/input.h -xc /dev/null | LC_ALL=C sort | LC_ALL=C awk -f $< >$@

terminfo:
	@mkdir -p $(OUT)/terminfo
	tic -o $(OUT)/terminfo tools/auxlcd.terminfo

# Only copies files below DESTDIR; "install" and "deb" are built on it.
stage: dtbs tools terminfo
	install -D $(OUT)/lcdctl -t $(DESTDIR)$(PREFIX)/bin
	install -Dm644 $(OUT)/auxlcd-preload.so -t $(DESTDIR)$(PREFIX)/lib/auxlcd
	install -Dm644 $(OUT)/auxlcd.so -t $(DESTDIR)$(LCDPROC_DIR)
	install -Dm644 $(addprefix tools/python/auxlcd/,*.py blocks.txt py.typed VERSION) \
		-t $(DESTDIR)$(PYTHON_DIR)/auxlcd
	install -D packaging/setup -t $(DESTDIR)$(PREFIX)/share/auxlcd
	install -Dm644 $(DTBOS) -t $(DESTDIR)$(PREFIX)/share/auxlcd/overlays
	install -Dm644 tools/lcdctl/lcdctl.1 -t $(DESTDIR)$(PREFIX)/share/man/man1
	install -Dm644 tools/lcdctl/lcdctl.bash \
		$(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl
	install -Dm644 packaging/60-auxlcd.rules -t $(DESTDIR)$(UDEV_DIR)
	install -Dm644 $(OUT)/terminfo/a/* -t $(DESTDIR)$(TERMINFO_DIR)/a
	sed 's/#MODULE_VERSION#/$(VERSION)/' packaging/dkms.conf >$(OUT)/dkms.conf
	install -Dm644 Kbuild $(OUT)/dkms.conf -t $(SOURCE_DIR)
	for file in $(DRIVER_FILES); do install -Dm644 $$file $(SOURCE_DIR)/$$file || exit; done

install uninstall:
	@packaging/installer $@ '$(PREFIX)' '$(KVER)' '$(DESTDIR)'

deb:
	@packaging/build-deb $(OUT)

clean:
	rm -rf $(OUT) $(DTBOS) Module.symvers modules.order .*.cmd .*.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod*' -o -name '.*.cmd' \
		-o -name '.*.d' -o -name '*-table.h' -o -name modules.order \) -delete

try:
	@echo 'Building the simulator...' >&2
	@$(MAKE) -s -j4 $(OUT)/lcdctl $(OUT)/auxlcd-preload.so
	@test -t 1 || set -- --text -; $(OUT)/lcdctl simulate --size 20x4 "$$@" -- examples/tour
	@echo 'For a shell with a display of its own, run: $(OUT)/lcdctl simulate' >&2

demo shell:
	@demo/run $@

test:
	@tests/run $(SUITES)

test-newest:
	@tests/newest-kernel $(SUITES)

test-races:
	@KERNEL=smp tests/run
	@KERNEL=smp tests/newest-kernel

test-other-debian:
	@tests/other-debian $(TARGETS)

test-install:
	@tests/install/run

test-in-tree:
	@tests/in-tree

coverage:
	@tests/coverage $(SUITES)

fuzz:
	@tests/fuzz/run $(or $(FUZZER),text) $(or $(MINUTES),10)

# After a change to font.txt.
font-picture:
	@$(MAKE) -s -C tests/lcdtest OUT=$(abspath $(OUT)) $(abspath $(OUT))/draw-font
	$(OUT)/draw-font >Documentation/font.svg

# After a change to an example in the guide.
guide-pictures:
	@tests/guide-pictures

bench:
	@tests/bench/run

lint:
	@tests/lint
