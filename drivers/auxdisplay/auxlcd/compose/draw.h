/* SPDX-License-Identifier: GPL-2.0 */
/* Draws the layers of a compositor onto one screen. */
#ifndef AUXLCD_DRAW_H
#define AUXLCD_DRAW_H

#include "compositor.h"

enum auxlcd_audience {
	AUXLCD_FOR_GLASS,
	/* Nothing is held back, and each user glyph keeps the number that its layer knows it by. */
	AUXLCD_FOR_READER,
};

bool auxlcd_draw(const struct auxlcd_compositor *compositor, enum auxlcd_audience audience,
		 struct auxlcd_easel *easel, struct auxlcd_screen *screen);

#endif
