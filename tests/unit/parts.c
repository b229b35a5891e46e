// SPDX-License-Identifier: GPL-2.0
/* The driver exports none of its parts without I/O, so the tests have a copy of their own. */
#include <linux/module.h>

#undef EXPORT_SYMBOL_GPL
#define EXPORT_SYMBOL_GPL(symbol)	static_assert(sizeof(symbol))

#include "chips/hd44780.c"
#include "chips/route.c"
#include "chips/shadow.c"
#include "chips/start.c"
#include "chips/update.c"
#include "compose/compositor.c"
#include "compose/digest.c"
#include "compose/draw.c"
#include "compose/hold.c"
#include "compose/layer.c"
#include "compose/opener.c"
#include "compose/stack.c"
#include "render/font.c"
#include "render/layout.c"
#include "render/ranking.c"
#include "render/render.c"
#include "render/rom.c"
#include "text/canvas.c"
#include "text/decoder.c"
#include "text/edit.c"
#include "text/escapes.c"
#include "text/marquee.c"
#include "text/parser.c"
#include "text/screen.c"
#include "text/vt100.c"
#include "text/writer.c"
#include "unicode/unicode.c"

/* The virtual chip has a constant of this name too. */
#undef FUNCTION_8_BITS
#include "backpack/backpack.c"
#include "backpack/protocol.c"
#include "backpack/virtual-chip.c"

MODULE_DESCRIPTION("KUnit tests of auxlcd");
MODULE_LICENSE("GPL");
