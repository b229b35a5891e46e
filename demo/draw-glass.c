// SPDX-License-Identifier: GPL-2.0
/* draw-glass [--svg] RAW-FILE [COLUMNS]: draws an emulated display, dot by dot. */
#include <err.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "../tests/emulator/state.h"
#include "../tools/simulator/glass/glass.h"

static struct glass glass_of(const struct lcdemu_state *state)
{
	struct glass glass = {
		state->columns, state->rows, state->cursor_cell, state->blink,
		.paper = USUAL_PAPER, .ink = USUAL_INK,
	};

	for (int i = 0; i < glass.columns * glass.rows; i++) {
		const struct lcdemu_cell *cell = &state->cells[i];

		glass.cells[i].character = cell->character;
		if (cell->character >> 4 == LCDEMU_CGRAM >> 4)
			memcpy(glass.cells[i].dots, cell->dots, DOT_ROWS);
		else
			draw_rom_character(cell->character, glass.cells[i].dots);
	}
	return glass;
}

int main(int count, char **arguments)
{
	bool svg = count > 1 && !strcmp(arguments[1], "--svg");
	FILE *raw = count > 1 + svg ? fopen(arguments[1 + svg], "rb") : NULL;
	struct lcdemu_state state;
	struct glass glass;
	enum form form;

	setlocale(LC_CTYPE, "C.UTF-8");
	if (!raw || fread(&state, sizeof(state), 1, raw) != 1)
		errx(1, "cannot read the emulator's raw file");
	glass = glass_of(&state);
	if (svg) {
		print_svg(stdout, &glass);
		return 0;
	}
	form = choose_form(&glass, count > 2 ? strtol(arguments[2], NULL, 10) : 80, INT_MAX);
	for (int line = 0; line < lines_of_form(&glass, form); line++) {
		print_line(stdout, &glass, form, line, false);
		putchar('\n');
	}
	return 0;
}
