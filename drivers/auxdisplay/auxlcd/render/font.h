/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's own glyphs, five dots by eight. */
#ifndef AUXLCD_FONT_H
#define AUXLCD_FONT_H

#include "../text/screen.h"

bool auxlcd_font_draw(u32 character, u8 rows[AUXLCD_GLYPH_ROWS]);
u32 auxlcd_font_stand_in(u32 character, bool *readable);

#endif
