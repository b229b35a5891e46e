/* SPDX-License-Identifier: GPL-2.0 */
/* What should be shown: cells, the visible cursor, display modes and user glyphs. */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/types.h>

/* The most cells that one controller holds. */
#define AUXLCD_CELLS		80
#define AUXLCD_MAX_CELLS	(2 * AUXLCD_CELLS)
#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_GLYPHS	16
#define AUXLCD_GLYPH_ROWS	8

/* A cell holds a Unicode character, a user glyph or a raw ROM code. */
#define AUXLCD_USER_GLYPH	0xe000
#define AUXLCD_RAW		BIT(31)
/* A cell of a canvas may have this mark too. The compositor takes it off. */
#define AUXLCD_BLINKS		BIT(30)

#define AUXLCD_NO_GLYPH		(-1)

enum auxlcd_lines {
	AUXLCD_LINES_AS_WIRED,
	AUXLCD_LINES_ONE,
	AUXLCD_LINES_TWO,
};

enum auxlcd_direction {
	AUXLCD_LEFT = -1,
	AUXLCD_RIGHT = 1,
};

struct auxlcd_modes {
	enum auxlcd_lines lines;
	bool display;
	bool cursor;
	bool blink;
	bool large_font;
};

struct auxlcd_position {
	u8 x;
	u8 y;
};

struct auxlcd_rect {
	u8 x;
	u8 y;
	u8 width;
	u8 height;
};

/**
 * struct auxlcd_screen - what a display should show; it has no pointers, so it can be copied
 * @width: columns
 * @height: rows
 * @glyph_count: how many user glyphs there can be
 * @at: the cell in which the cursor is seen
 * @shift: how many columns the display is shifted to the left, modulo AUXLCD_CELLS
 * @modes: whether the display and the cursor are on, and the lines and font
 * @defined: one bit for each glyph that the user has defined
 * @glyphs: the dots of each user glyph, top row first, with bit 4 leftmost
 * @cells: the cells, row by row
 */
struct auxlcd_screen {
	u8 width;
	u8 height;
	u8 glyph_count;
	struct auxlcd_position at;
	u8 shift;
	struct auxlcd_modes modes;
	u16 defined;
	u8 glyphs[AUXLCD_MAX_GLYPHS][AUXLCD_GLYPH_ROWS];
	u32 cells[AUXLCD_MAX_CELLS];
};

/**
 * auxlcd_screen_area() - give the rectangle that has all the cells
 * @screen: the screen
 *
 * Return: that rectangle.
 */
static inline struct auxlcd_rect auxlcd_screen_area(const struct auxlcd_screen *screen)
{
	return (struct auxlcd_rect) { .width = screen->width, .height = screen->height };
}

void auxlcd_screen_mark(const struct auxlcd_screen *screen, struct auxlcd_rect area,
			unsigned long *cells);
void auxlcd_screen_init(struct auxlcd_screen *screen, u8 width, u8 height, u8 glyph_count);
int auxlcd_screen_glyph_in(const struct auxlcd_screen *screen, u32 cell);
bool auxlcd_cells_are_blank(const u32 *cells, unsigned int count);
void auxlcd_screen_shift(struct auxlcd_screen *screen, enum auxlcd_direction direction);
void auxlcd_screen_define_glyph(struct auxlcd_screen *screen, const char *definition);

#endif
