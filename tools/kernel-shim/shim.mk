# SPDX-License-Identifier: GPL-2.0
# For programs that link the driver's parts without I/O. The including file sets OUT.

SHIM_DIR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
DRIVER := $(patsubst %tools/kernel-shim,%drivers/auxdisplay/auxlcd,$(SHIM_DIR))
PURE_FOLDERS := $(addprefix $(DRIVER)/,unicode text render chips compose backpack)
PURE := $(wildcard $(addsuffix /*.c,$(PURE_FOLDERS)))
# The rules for a display's settings, and the chips and ROMs that they ask.
RULES := $(addprefix $(DRIVER)/,display/config.c settings/settings.c settings/backpack-pins.c \
	render/layout.c render/rom.c unicode/unicode.c \
	$(addprefix chips/,hd44780.c oled.c philips.c sitronix.c))

# Their kernel headers are empty files: the headers of this folder have what they need.
EMPTY := $(patsubst %,$(OUT)/shim/linux/%.h,bitmap bitops bits bsearch bug compat ctype delay \
	device export fs hex jhash jiffies kernel kref kstrtox ktime leds list math mempool minmax \
	miscdevice module mutex property regulator/consumer sched sched/signal slab spinlock string \
	sysfs termios time64 uaccess workqueue)
TABLES := $(OUT)/font-table.h $(OUT)/roms-table.h
SHIM := -D_GNU_SOURCE -include $(SHIM_DIR)/kernel.h -I$(OUT) -I$(OUT)/shim -I$(DRIVER) \
	'-DEXPORT_SYMBOL_GPL(name)=extern int exported'
SHIM_FILES := $(EMPTY) $(TABLES) $(wildcard $(SHIM_DIR)/*.h $(addsuffix /*.h,$(PURE_FOLDERS)))

.DELETE_ON_ERROR:

$(EMPTY):
	@mkdir -p $(@D)
	@touch $@

$(OUT)/%-table.h: $(addprefix $(DRIVER)/render/,%.txt tables.awk %.awk) | $(EMPTY)
	LC_ALL=C awk $(addprefix -f ,$(filter %.awk,$^)) $< >$@
