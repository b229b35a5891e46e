// SPDX-License-Identifier: GPL-2.0
/* Finds the single dots of the glass. It is compiled with the driver's font. */
#include "glass.h"
#include "render/font.h"
#include "rom-dots.h"
#include "unicode/unicode.h"

#define DOT_COLUMNS	5
/* A cell has a gap of one dot to its right, and one below it. */
#define CELL_WIDTH	(DOT_COLUMNS + 1)
#define CELL_HEIGHT	(DOT_ROWS + 1)
#define FULL_BLOCK	0x2588

static bool draw_from_table(unsigned int character, unsigned char dots[DOT_ROWS])
{
	for (size_t i = 0; i < ARRAY_SIZE(rom_dots); i++) {
		if (rom_dots[i].character != character)
			continue;
		for (int row = 0; row < DOT_ROWS - 1; row++)
			dots[row] = strtol((char []){ rom_dots[i].rows[row], 0 }, NULL, 32);
		dots[DOT_ROWS - 1] = character == FULL_BLOCK ? dots[0] : 0;
		return true;
	}
	return false;
}

/* The shapes are our own, and only resemble a module's. One that we lack becomes a chessboard. */
void draw_rom_character(unsigned int character, unsigned char dots[DOT_ROWS])
{
	u32 shape = auxlcd_look_alike(character);

	if (draw_from_table(character, dots) || draw_from_table(shape, dots) ||
	    auxlcd_font_draw(shape, dots))
		return;
	for (int row = 0; row < DOT_ROWS - 1; row++)
		dots[row] = row % 2 ? 0x0a : 0x15;
	dots[DOT_ROWS - 1] = 0;
}

/* This and the next count the gaps too. */
int dot_columns(const struct glass *glass)
{
	return glass->columns * CELL_WIDTH;
}

int dot_rows(const struct glass *glass)
{
	return glass->rows * CELL_HEIGHT;
}

bool is_dot(const struct glass *glass, int x, int y)
{
	return x % CELL_WIDTH < DOT_COLUMNS && y % CELL_HEIGHT < DOT_ROWS && y < dot_rows(glass);
}

bool is_inked(const struct glass *glass, int x, int y)
{
	int cell = y / CELL_HEIGHT * glass->columns + x / CELL_WIDTH, row = y % CELL_HEIGHT;

	if (!is_dot(glass, x, y))
		return false;
	if (cell == glass->cursor_cell && (glass->has_block_cursor || row == DOT_ROWS - 1))
		return true;
	return glass->cells[cell].dots[row] & BIT(DOT_COLUMNS - 1 - x % CELL_WIDTH);
}
