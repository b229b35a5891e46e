// SPDX-License-Identifier: GPL-2.0
/* Carries out complete escape sequences. One that is not listed here does nothing. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "escapes.h"

enum ansi_mode {
	ANSI_INSERT = 4,
};

enum private_mode {
	PRIVATE_SCROLL = 4,
	PRIVATE_AUTOWRAP = 7,
	PRIVATE_BLINK = 12,
	PRIVATE_CURSOR = 25,
};

enum erase_extent {
	ERASE_AFTER,
	ERASE_BEFORE,
	ERASE_ALL,
};

static void slide_rows(struct auxlcd_screen *screen, unsigned int first_row, int rows)
{
	auxlcd_screen_slide(screen, first_row * screen->width, AUXLCD_CELLS, rows * screen->width);
}

/* One row up or down; at the edge the text moves instead. */
static void index_row(struct auxlcd_screen *screen, int x, int rows)
{
	int y = screen->at.y + rows;

	auxlcd_screen_move(screen, x, y);
	if (screen->at.y != y)
		slide_rows(screen, 0, -rows);
}

static void erase_part(struct auxlcd_screen *screen, enum erase_extent extent,
		       unsigned int start, unsigned int end)
{
	unsigned int row = screen->at.y * screen->width;

	if (extent == ERASE_AFTER)
		auxlcd_screen_erase(screen, row + screen->at.x, end);
	else if (extent == ERASE_BEFORE)
		auxlcd_screen_erase(screen, start, row + auxlcd_screen_column(screen) + 1);
	else if (extent == ERASE_ALL)
		auxlcd_screen_erase(screen, start, end);
}

static void repeat_last(struct auxlcd_screen *screen, int count)
{
	u32 cell;

	if (screen->last_put < 0)
		return;
	cell = screen->cells[screen->last_put];
	for (count = min(count, AUXLCD_CELLS); count; count--)
		auxlcd_screen_put(screen, cell);
}

static void set_private_mode(struct auxlcd_screen *screen, enum private_mode mode, bool on)
{
	switch (mode) {
	case PRIVATE_SCROLL:
		screen->modes.scroll = on;
		break;
	case PRIVATE_AUTOWRAP:
		/* A wrap that was due is called off: curses fills the last cell this way. */
		if (screen->modes.autowrap && !on)
			screen->at.x = auxlcd_screen_column(screen);
		screen->modes.autowrap = on;
		break;
	case PRIVATE_BLINK:
		screen->modes.blink = on;
		break;
	case PRIVATE_CURSOR:
		screen->modes.cursor = on;
		break;
	}
}

static void set_modes(struct auxlcd_screen *screen, const struct auxlcd_sequence *sequence, bool on)
{
	for (unsigned int i = 0; i < AUXLCD_MAX_PARAMETERS; i++) {
		if (sequence->marker == '?')
			set_private_mode(screen, sequence->parameters[i], on);
		else if (!sequence->marker && sequence->parameters[i] == ANSI_INSERT)
			screen->modes.insert = on;
	}
}

void auxlcd_run_escape(struct auxlcd_screen *screen, u8 final)
{
	switch (final) {
	case '7':
		screen->saved = screen->at;
		break;
	case '8':
		auxlcd_screen_goto(screen, screen->saved.x, screen->saved.y);
		break;
	case 'D':
		index_row(screen, screen->at.x, 1);
		break;
	case 'E':
		index_row(screen, 0, 1);
		break;
	case 'M':
		index_row(screen, screen->at.x, -1);
		break;
	case 'c':
		auxlcd_screen_init(screen, screen->width, screen->height, screen->glyph_count);
		screen->refresh_wanted = true;
		break;
	}
}

static void move_cursor(struct auxlcd_screen *screen, u8 final, int first, int second)
{
	int x = auxlcd_screen_column(screen);
	int y = screen->at.y;

	switch (final) {
	case 'A':
		auxlcd_screen_move(screen, x, y - first);
		break;
	case 'B':
	case 'e':
		auxlcd_screen_move(screen, x, y + first);
		break;
	case 'C':
	case 'a':
		auxlcd_screen_move(screen, x + first, y);
		break;
	case 'D':
		auxlcd_screen_move(screen, x - first, y);
		break;
	case 'E':
		auxlcd_screen_move(screen, 0, y + first);
		break;
	case 'F':
		auxlcd_screen_move(screen, 0, y - first);
		break;
	case 'G':
	case '`':
		auxlcd_screen_move(screen, first - 1, y);
		break;
	case 'd':
		auxlcd_screen_move(screen, x, first - 1);
		break;
	case 'H':
	case 'f':
		auxlcd_screen_move(screen, second - 1, first - 1);
		break;
	case 's':
		auxlcd_run_escape(screen, '7');
		break;
	case 'u':
		auxlcd_run_escape(screen, '8');
		break;
	}
}

void auxlcd_run_csi(struct auxlcd_screen *screen, const struct auxlcd_sequence *sequence, u8 final)
{
	unsigned int row = screen->at.y * screen->width;
	unsigned int row_end = row + screen->width;
	unsigned int here = row + screen->at.x;
	int count = sequence->parameters[0] ?: 1;

	if (final == 'h' || final == 'l')
		set_modes(screen, sequence, final == 'h');
	if (sequence->marker)
		return;

	switch (final) {
	case 'J':
		/* As on /dev/lcd, erasing everything also takes the cursor home. */
		if (sequence->parameters[0] == ERASE_ALL)
			auxlcd_screen_clear(screen);
		else
			erase_part(screen, sequence->parameters[0], 0, AUXLCD_CELLS);
		break;
	case 'K':
		erase_part(screen, sequence->parameters[0], row, row_end);
		break;
	case 'X':
		auxlcd_screen_erase(screen, here, min(here + count, row_end));
		break;
	case '@':
	case 'P':
		auxlcd_screen_slide(screen, here, row_end, final == '@' ? count : -count);
		break;
	case 'L':
	case 'M':
		slide_rows(screen, screen->at.y, final == 'L' ? count : -count);
		screen->at.x = 0;
		break;
	case 'S':
	case 'T':
		slide_rows(screen, 0, final == 'T' ? count : -count);
		break;
	case 'b':
		repeat_last(screen, count);
		break;
	default:
		move_cursor(screen, final, count, sequence->parameters[1] ?: 1);
	}
}

/* "\e[L" and one letter. Returns whether the letter means anything. */
bool auxlcd_run_lcd_letter(struct auxlcd_screen *screen, u8 letter)
{
	bool on = isupper(letter);

	switch (letter) {
	case 'D':
	case 'd':
		screen->modes.display = on;
		break;
	case 'C':
	case 'c':
		screen->modes.cursor = on;
		break;
	case 'B':
	case 'b':
		screen->modes.blink = on;
		break;
	case 'F':
	case 'f':
		screen->modes.large_font = on;
		break;
	case 'N':
	case 'n':
		screen->modes.lines = on ? AUXLCD_LINES_TWO : AUXLCD_LINES_ONE;
		break;
	case '+':
	case '-':
		screen->modes.backlight = letter == '+';
		break;
	case '*':
		screen->flash_wanted = true;
		break;
	case 'l':
	case 'r':
		auxlcd_screen_step(screen, letter == 'l' ? AUXLCD_LEFT : AUXLCD_RIGHT);
		break;
	case 'L':
	case 'R':
		auxlcd_screen_shift(screen, letter == 'L' ? AUXLCD_LEFT : AUXLCD_RIGHT);
		break;
	case 'k':
		auxlcd_screen_erase_to_row_end(screen);
		break;
	case 'I':
		auxlcd_screen_reinit(screen);
		break;
	default:
		return false;
	}
	return true;
}

/* Any number of "x12" and "y3", then ';'. Anything else moves nothing. */
void auxlcd_run_lcd_goto(struct auxlcd_screen *screen, const char *coordinates)
{
	unsigned long x = screen->at.x, y = AUXLCD_SAME_ROW;
	const char *next = coordinates;

	while ((*next == 'x' || *next == 'y') && isdigit(next[1])) {
		unsigned long *value = *next++ == 'x' ? &x : &y;

		for (*value = 0; isdigit(*next); next++)
			*value = min_t(unsigned long, *value * 10 + *next - '0',
				       AUXLCD_PARAMETER_LIMIT);
	}
	if (*next == ';')
		auxlcd_screen_goto(screen, x, y);
}
