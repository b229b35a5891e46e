// SPDX-License-Identifier: GPL-2.0
/* Draws characters from the glyphs and accents of font.txt. */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "font.h"
#include "../text/unicode.h"

#define ACCENT_ROWS	2

/* Top row first, bit 4 leftmost. Each table of them is sorted by character. */
struct glyph {
	u32 character;
	char nearest_ascii;
	u8 rows[AUXLCD_GLYPH_ROWS];
};

#include "font-table.h"

static const struct glyph *find_in(const struct glyph *table, size_t count, u32 character)
{
	return bsearch(&character, table, count, sizeof(*table), auxlcd_compare_characters);
}

static const struct glyph *find_glyph(u32 character)
{
	return find_in(glyphs, ARRAY_SIZE(glyphs), character);
}

static bool draw_accented(const struct auxlcd_accented *parts, u8 *rows)
{
	const struct glyph *accent = find_in(accents, ARRAY_SIZE(accents), parts->accent);
	u32 shape = auxlcd_look_alike(parts->letter);
	const struct glyph *letter = NULL;

	if (!accent)
		return false;
	if (accent->rows[0])
		letter = find_in(lowered_letters, ARRAY_SIZE(lowered_letters), shape);
	letter = letter ?: find_glyph(shape);
	if (!letter)
		return false;

	for (unsigned int row = 0; row < AUXLCD_GLYPH_ROWS; row++)
		rows[row] = accent->rows[row] |
			    (accent->rows[0] && row < ACCENT_ROWS ? 0 : letter->rows[row]);
	return true;
}

/* Returns false if the font lacks @character. Look-alikes are the caller's to resolve. */
bool auxlcd_font_draw(u32 character, u8 rows[AUXLCD_GLYPH_ROWS])
{
	const struct glyph *glyph = find_glyph(character);
	const struct auxlcd_accented *parts;

	if (glyph) {
		memcpy(rows, glyph->rows, sizeof(glyph->rows));
		return true;
	}
	parts = auxlcd_decompose(character);
	return parts && draw_accented(parts, rows);
}

/* What stands in for @character when it cannot be drawn; '?' if nothing does. */
char auxlcd_font_nearest_ascii(u32 character)
{
	for (;;) {
		u32 shape = auxlcd_look_alike(character);
		const struct glyph *glyph = find_glyph(shape);

		if (glyph)
			return glyph->nearest_ascii;
		if (shape <= '~')
			return shape;
		character = auxlcd_bare_letter(shape);
		if (character == shape)
			return '?';
	}
}
