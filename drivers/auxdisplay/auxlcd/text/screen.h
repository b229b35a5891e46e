/* SPDX-License-Identifier: GPL-2.0 */
/* What should be shown: cells, cursor, modes and user glyphs. */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#define AUXLCD_CELLS		80
#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_GLYPHS	16
#define AUXLCD_GLYPH_ROWS	8

/* A cell holds a Unicode character, a user glyph or a raw ROM code. */
#define AUXLCD_USER_GLYPH	0xe000
#define AUXLCD_RAW		BIT(31)

/* For auxlcd_screen_goto(): a row number that nobody has reason to type. */
#define AUXLCD_SAME_ROW		0x7ffffff1UL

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
	bool backlight;
	bool large_font;
	bool autowrap;
	bool scroll;
	bool insert;
};

struct auxlcd_position {
	u8 x;
	u8 y;
};

/**
 * struct auxlcd_screen - the state that writers change
 * @width: columns
 * @height: rows
 * @glyph_count: how many user glyphs there can be
 * @at: the cursor; x equals @width once the last column has been written
 * @saved: the cursor that a terminal saved
 * @shift: how far the display is shifted to the left, modulo AUXLCD_CELLS
 * @line_end: the column that a carriage return has just left, else 0
 * @last_put: the cell that an accent would join, else -1
 * @scroll_due: the bottom row has ended; it stays in view until more comes
 * @flash_wanted: a request to light the backlight for a while
 * @refresh_wanted: a request to initialise the controller again
 * @modes: the switches
 * @defined: one bit for each glyph that the user has defined
 * @glyphs: their dots, top row first, bit 4 leftmost
 * @cells: row by row
 */
struct auxlcd_screen {
	u8 width;
	u8 height;
	u8 glyph_count;
	struct auxlcd_position at;
	struct auxlcd_position saved;
	u8 shift;
	u8 line_end;
	s8 last_put;
	bool scroll_due;
	bool flash_wanted;
	bool refresh_wanted;
	struct auxlcd_modes modes;
	u16 defined;
	u8 glyphs[AUXLCD_MAX_GLYPHS][AUXLCD_GLYPH_ROWS];
	u32 cells[AUXLCD_CELLS];
};

void auxlcd_screen_init(struct auxlcd_screen *screen, u8 width, u8 height, u8 glyph_count);
void auxlcd_screen_reinit(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
bool auxlcd_screen_is_blank(const struct auxlcd_screen *screen);
unsigned int auxlcd_screen_column(const struct auxlcd_screen *screen);

void auxlcd_screen_put(struct auxlcd_screen *screen, u32 cell);
void auxlcd_screen_newline(struct auxlcd_screen *screen, bool join_return);
void auxlcd_screen_move(struct auxlcd_screen *screen, int x, int y);
void auxlcd_screen_goto(struct auxlcd_screen *screen, unsigned long x, unsigned long y);
void auxlcd_screen_step(struct auxlcd_screen *screen, enum auxlcd_direction direction);
void auxlcd_screen_shift(struct auxlcd_screen *screen, enum auxlcd_direction direction);

void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned int from, unsigned int to);
void auxlcd_screen_erase_to_row_end(struct auxlcd_screen *screen);
void auxlcd_screen_slide(struct auxlcd_screen *screen, unsigned int from, unsigned int to,
			 int distance);
void auxlcd_screen_define(struct auxlcd_screen *screen, const char *definition);

#endif
