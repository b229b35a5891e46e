// SPDX-License-Identifier: GPL-2.0
/* The edits of a screen that need no cursor. */
#include <linux/hex.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define GLYPH_DOTS	GENMASK(4, 0)

/**
 * auxlcd_screen_init() - make a blank screen, with the display on and no user glyphs
 * @screen: the screen
 * @width: the columns
 * @height: the rows
 * @glyph_count: how many user glyphs it can have
 */
void auxlcd_screen_init(struct auxlcd_screen *screen, u8 width, u8 height, u8 glyph_count)
{
	*screen = (struct auxlcd_screen) {
		.width = width,
		.height = height,
		.glyph_count = glyph_count,
		.modes = { .display = true },
	};
	memset32(screen->cells, ' ', AUXLCD_MAX_CELLS);
}

/**
 * auxlcd_screen_mark() - add the cells of a rectangle to a set
 * @screen: the screen
 * @area: a rectangle on it
 * @cells: a bitmap with a bit for each cell, row by row
 */
void auxlcd_screen_mark(const struct auxlcd_screen *screen, struct auxlcd_rect area,
			unsigned long *cells)
{
	for (unsigned int y = area.y; y < area.y + area.height; y++)
		bitmap_set(cells, y * screen->width + area.x, area.width);
}

/**
 * auxlcd_screen_glyph_in() - tell which user glyph a cell shows
 * @screen: the screen
 * @cell: one of its cells
 *
 * The first ROM codes stand for the user glyphs too. With eight of those, 8 to 15 repeat 0 to 7.
 *
 * Return: its number, or AUXLCD_NO_GLYPH.
 */
int auxlcd_screen_glyph_in(const struct auxlcd_screen *screen, u32 cell)
{
	cell &= ~AUXLCD_BLINKS;
	if (cell - AUXLCD_USER_GLYPH < screen->glyph_count)
		return cell - AUXLCD_USER_GLYPH;
	if ((cell & AUXLCD_RAW) && (cell & ~AUXLCD_RAW) < AUXLCD_MAX_GLYPHS)
		return (cell & ~AUXLCD_RAW) % screen->glyph_count;
	return AUXLCD_NO_GLYPH;
}

/**
 * auxlcd_cells_are_blank() - tell whether cells hold only spaces
 * @cells: the first of them
 * @count: how many there are
 *
 * Return: true if they do.
 */
bool auxlcd_cells_are_blank(const u32 *cells, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		if (cells[i] != ' ')
			return false;
	return true;
}

void auxlcd_screen_shift(struct auxlcd_screen *screen, enum auxlcd_direction direction)
{
	screen->shift = (screen->shift + AUXLCD_CELLS - direction) % AUXLCD_CELLS;
}

/**
 * auxlcd_screen_define_glyph() - carry out "\e[LG", which defines a user glyph
 * @screen: the screen
 * @definition: the glyph's number as a hex digit, two hex digits for each row, and ';'
 *
 * Rows that are left out keep their dots. A definition in any other form changes nothing.
 */
void auxlcd_screen_define_glyph(struct auxlcd_screen *screen, const char *definition)
{
	int number = hex_to_bin(*definition);
	const char *hex = definition + 1;
	unsigned int digits = 0, rows;

	if (number < 0 || number >= screen->glyph_count)
		return;
	while (hex_to_bin(hex[digits]) >= 0)
		digits++;
	rows = min_t(unsigned int, digits / 2, AUXLCD_GLYPH_ROWS);
	if (hex[digits] != ';' || !rows)
		return;

	for (unsigned int row = 0; row < rows; row++, hex += 2)
		screen->glyphs[number][row] =
			(hex_to_bin(hex[0]) << 4 | hex_to_bin(hex[1])) & GLYPH_DOTS;
	screen->defined |= BIT(number);
}
