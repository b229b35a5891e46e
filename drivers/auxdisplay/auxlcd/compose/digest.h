/* SPDX-License-Identifier: GPL-2.0 */
/* A digest tells whether the text in some cells has changed, which restarts the light's timeout. */
#ifndef AUXLCD_DIGEST_H
#define AUXLCD_DIGEST_H

#include "../text/canvas.h"

/**
 * struct auxlcd_digest - a short record of the text in some cells of a canvas; all zeros has none
 * @cells: those cells
 * @hash: of the text that they had
 */
struct auxlcd_digest {
	DECLARE_BITMAP(cells, AUXLCD_MAX_CELLS);
	u32 hash;
};

void auxlcd_digest_add(struct auxlcd_digest *digest, const struct auxlcd_canvas *canvas,
		       const unsigned long *cells);
bool auxlcd_digest_differs(const struct auxlcd_digest *digest, const struct auxlcd_canvas *canvas);

#endif
