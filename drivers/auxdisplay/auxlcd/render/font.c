// SPDX-License-Identifier: GPL-2.0
/* Draws characters from the glyphs and accents of font.txt. */
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "font.h"
#include "../unicode/unicode.h"

#define ACCENT_ROWS	2

/* The dots are top row first, with bit 4 leftmost. Each table of glyphs is sorted by character. */
struct glyph {
	u32 character;
	char stand_in;
	bool readable;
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

/*
 * Draws @character into @rows, or returns false if the font lacks it. The caller has already
 * replaced a look-alike. An accented letter is put together from its parts: there is room for one
 * accent above the letter, and for one below if the letter leaves the last row free.
 */
bool auxlcd_font_draw(u32 character, u8 rows[AUXLCD_GLYPH_ROWS])
{
	const struct glyph *above = NULL, *below = NULL, *letter = NULL;

	while (!find_glyph(character) && auxlcd_decompose(character)) {
		const struct auxlcd_accented *parts = auxlcd_decompose(character);
		const struct glyph *accent = find_in(accents, ARRAY_SIZE(accents), parts->accent);

		if (!accent || (accent->rows[0] ? above : below))
			return false;
		*(accent->rows[0] ? &above : &below) = accent;
		character = auxlcd_look_alike(parts->letter);
	}

	if (above)
		letter = find_in(lowered_letters, ARRAY_SIZE(lowered_letters), character);
	letter = letter ?: find_glyph(character);
	if (!letter || (below && letter->rows[AUXLCD_GLYPH_ROWS - 1]))
		return false;

	memcpy(rows, letter->rows, sizeof(letter->rows));
	if (above)
		memcpy(rows, above->rows, ACCENT_ROWS);
	if (below)
		rows[AUXLCD_GLYPH_ROWS - 1] = below->rows[AUXLCD_GLYPH_ROWS - 1];
	return true;
}

/**
 * auxlcd_font_stand_in() - find the next best thing to a character that cannot be shown
 * @character: the character; the caller has already replaced a look-alike
 * @readable: gets whether a reader would still understand the word
 *
 * Return: the same with one accent less, or else ASCII; '?' at worst.
 */
u32 auxlcd_font_stand_in(u32 character, bool *readable)
{
	const struct glyph *glyph = find_glyph(character);
	u32 bare = auxlcd_bare_letter(character);

	if (bare != character) {
		/*
		 * In Cyrillic, a letter without its "accent" is a different letter, and misleads.
		 */
		*readable = !auxlcd_is_cyrillic(character);
		return auxlcd_look_alike(bare);
	}
	*readable = glyph && glyph->readable && glyph->stand_in != character;
	return glyph && glyph->stand_in != character ? glyph->stand_in : '?';
}
