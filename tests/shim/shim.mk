# SPDX-License-Identifier: GPL-2.0
# For programs that link the driver's parts without I/O. The including file sets OUT.

DRIVER := ../../drivers/auxdisplay/auxlcd
PURE := $(addprefix $(DRIVER)/,$(addsuffix .c, \
	chip font layout render rom route screen sequence terminal text unicode update))
# Their kernel headers are empty files: kernel.h has what they need.
EMPTY := $(addprefix $(OUT)/linux/,$(addsuffix .h, \
	bits bsearch bug ctype export hex kernel math minmax string time64))
SHIM := -D_GNU_SOURCE -include ../shim/kernel.h -I$(OUT) -I$(DRIVER) \
	'-DEXPORT_SYMBOL_GPL(name)=extern int exported'
SHIM_FILES := $(EMPTY) ../shim/kernel.h $(wildcard $(DRIVER)/*.h)

$(EMPTY):
	@mkdir -p $(@D)
	@touch $@
