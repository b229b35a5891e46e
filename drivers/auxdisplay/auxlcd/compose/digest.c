// SPDX-License-Identifier: GPL-2.0
/* Hashes text. A marquee's step changes no hash, for a canvas keeps each long line at its start. */
#include <linux/jhash.h>

#include "digest.h"

/* The hash is a sum, so that more cells can be added to it. */
static u32 hash_text(const struct auxlcd_canvas *canvas, const unsigned long *cells)
{
	const struct auxlcd_screen *screen = &canvas->screen;
	unsigned int i;
	u32 hash = 0;

	for_each_set_bit(i, cells, AUXLCD_MAX_CELLS)
		hash += jhash_1word(screen->cells[i], i);
	for (i = 0; i < AUXLCD_MAX_MARQUEES; i++) {
		const struct auxlcd_marquee *marquee = &canvas->marquees->entries[i];
		struct auxlcd_rect field = marquee->field;

		if (marquee->length && test_bit(field.y * screen->width + field.x, cells))
			hash += jhash2(marquee->overflow, marquee->length, field.y);
	}
	return hash;
}

/* Records the text of those of @cells that @digest does not have yet. */
void auxlcd_digest_add(struct auxlcd_digest *digest, const struct auxlcd_canvas *canvas,
		       const unsigned long *cells)
{
	DECLARE_BITMAP(added, AUXLCD_MAX_CELLS);

	bitmap_andnot(added, cells, digest->cells, AUXLCD_MAX_CELLS);
	bitmap_or(digest->cells, digest->cells, added, AUXLCD_MAX_CELLS);
	digest->hash += hash_text(canvas, added);
}

bool auxlcd_digest_differs(const struct auxlcd_digest *digest, const struct auxlcd_canvas *canvas)
{
	return hash_text(canvas, digest->cells) != digest->hash;
}
