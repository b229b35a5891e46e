// SPDX-License-Identifier: GPL-2.0
/* The driver exports none of its parts without I/O, so the tests have a copy of their own. */
#include <linux/module.h>

#undef EXPORT_SYMBOL_GPL
#define EXPORT_SYMBOL_GPL(symbol)	static_assert(sizeof(symbol))

#include "chip.c"
#include "font.c"
#include "layout.c"
#include "render.c"
#include "rom.c"
#include "route.c"
#include "screen.c"
#include "sequence.c"
#include "terminal.c"
#include "text.c"
#include "unicode.c"
#include "update.c"

MODULE_DESCRIPTION("KUnit tests of auxlcd");
MODULE_LICENSE("GPL");
