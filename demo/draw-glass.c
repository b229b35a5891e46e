// SPDX-License-Identifier: GPL-2.0
/* draw-glass [--svg] RAW-FILE [COLUMNS]: draws an emulated display, dot by dot. */
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../tests/emulator/state.h"
#include "rom-dots.h"

/* A cell is five dots by eight, and a gap. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

static struct lcdemu_state glass;

static int row_of(const struct lcdemu_cell *cell, int row)
{
	if (cell->character >> 4 == LCDEMU_CGRAM >> 4)
		return cell->dots[row];
	if (row == 7)
		return cell->character == 0x2588 ? 0x1f : 0;
	for (size_t i = 0; i < sizeof(rom_dots) / sizeof(*rom_dots); i++)
		if (rom_dots[i].character == cell->character)
			return strtol((char []){ rom_dots[i].rows[row], 0 }, NULL, 32);
	/* A ROM shape that we have not drawn. */
	return row & 1 ? 0x0a : 0x15;
}

static bool is_dot(int x, int y)
{
	return x % CELL_WIDTH < 5 && y % CELL_HEIGHT < 8 && y < glass.rows * CELL_HEIGHT;
}

static bool is_dark(int x, int y)
{
	int cell = y / CELL_HEIGHT * glass.columns + x / CELL_WIDTH, row = y % CELL_HEIGHT;

	if (!is_dot(x, y))
		return false;
	if (cell == glass.cursor_cell && (glass.blink || row == 7))
		return true;
	return row_of(&glass.cells[cell], row) & 0x10 >> x % CELL_WIDTH;
}

/* Each character has two dots above each other, or four in a square if room is short. */
static void draw_text(int room)
{
	static const char * const quarters[] = {
		" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
		"▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"
	};
	int width = glass.columns * CELL_WIDTH, step = width + 3 <= room ? 1 : 2;

	printf("┌─");
	for (int x = 0; x < width; x += step)
		printf("─");
	printf("┐\n");
	for (int y = 0; y < glass.rows * CELL_HEIGHT; y += 2) {
		printf("│ ");
		for (int x = 0; x < width; x += step)
			printf("%s", quarters[is_dark(x, y) | is_dark(x + step - 1, y) << 1 |
					      is_dark(x, y + 1) << 2 |
					      is_dark(x + step - 1, y + 1) << 3]);
		printf("│\n");
	}
	printf("└─");
	for (int x = 0; x < width; x += step)
		printf("─");
	printf("┘\n");
}

static void draw_dots(bool dark, const char *colour)
{
	printf("<path fill=\"%s\" d=\"", colour);
	for (int y = 0; y < glass.rows * CELL_HEIGHT; y++)
		for (int x = 0; x < glass.columns * CELL_WIDTH; x++)
			if (is_dot(x, y) && is_dark(x, y) == dark)
				printf("M%d %dh5v5h-5z", 18 + 6 * x, 18 + 6 * y);
	printf("\"/>\n");
}

static void draw_svg(void)
{
	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\">\n",
	       30 + 6 * glass.columns * CELL_WIDTH, 30 + 6 * glass.rows * CELL_HEIGHT);
	printf("<rect width=\"100%%\" height=\"100%%\" rx=\"8\" fill=\"#a4c639\"/>\n");
	draw_dots(false, "#98b934");
	draw_dots(true, "#1c2a10");
	printf("</svg>\n");
}

int main(int count, char **arguments)
{
	bool svg = count > 1 && !strcmp(arguments[1], "--svg");
	FILE *raw = count > 1 + svg ? fopen(arguments[1 + svg], "rb") : NULL;

	if (!raw || fread(&glass, sizeof(glass), 1, raw) != 1)
		errx(1, "cannot read the emulator's raw file");
	if (svg)
		draw_svg();
	else
		draw_text(count > 2 ? strtol(arguments[2], NULL, 10) : 80);
	return 0;
}
