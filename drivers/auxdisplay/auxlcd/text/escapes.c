// SPDX-License-Identifier: GPL-2.0
/* Carries out complete escape sequences. One that is not listed here does nothing. */
#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escapes.h"

enum ansi_mode {
	ANSI_INSERT = 4,
};

enum private_mode {
	PRIVATE_SCROLL = 4,
	PRIVATE_AUTOWRAP = 7,
	PRIVATE_BLINK = 12,
	PRIVATE_CURSOR = 25,
	PRIVATE_MARQUEE = 7777,
};

enum rendition {
	RENDITION_PLAIN = 0,
	RENDITION_BLINK = 5,
	RENDITION_FAST_BLINK = 6,
	RENDITION_STEADY = 25,
	RENDITION_TEXT_COLOR = 38,
	RENDITION_BACKGROUND = 48,
	RENDITION_UNDERLINE_COLOR = 58,
};

/* What follows the three for colours: this and a number, or else 2 and red, green and blue. */
#define COLOR_BY_NUMBER	5

enum erase_extent {
	ERASE_AFTER,
	ERASE_BEFORE,
	ERASE_ALL,
};

static void erase_in_row(struct auxlcd_writer *writer, enum erase_extent extent)
{
	if (extent == ERASE_AFTER)
		auxlcd_writer_erase(writer, writer->cursor.x, writer->area.width);
	else if (extent == ERASE_BEFORE)
		auxlcd_writer_erase(writer, 0, writer->cursor.x + 1);
	else if (extent == ERASE_ALL)
		auxlcd_writer_erase(writer, 0, writer->area.width);
}

static void erase_in_area(struct auxlcd_writer *writer, enum erase_extent extent)
{
	erase_in_row(writer, extent);
	if (extent == ERASE_AFTER || extent == ERASE_ALL)
		auxlcd_writer_erase_rows(writer, writer->cursor.y + 1, writer->area.height);
	if (extent == ERASE_BEFORE || extent == ERASE_ALL)
		auxlcd_writer_erase_rows(writer, 0, writer->cursor.y);
	/* As on /dev/lcd, erasing everything also takes the cursor home. */
	if (extent == ERASE_ALL && writer->kind != AUXLCD_WRITER_VT100)
		auxlcd_writer_clear(writer);
}

static void repeat_last(struct auxlcd_writer *writer, int count)
{
	const u32 *last = auxlcd_writer_last_cell(writer);
	u32 cell = last ? *last & ~AUXLCD_BLINKS : 0;

	for (count = min(count, AUXLCD_MAX_CELLS); last && count; count--)
		auxlcd_writer_put(writer, cell);
}

static void set_private_mode(struct auxlcd_writer *writer, enum private_mode mode, bool on)
{
	switch (mode) {
	case PRIVATE_SCROLL:
		writer->modes.scroll = on;
		break;
	case PRIVATE_AUTOWRAP:
		/* Call off a wrap that is due: this is how curses fills the last cell. */
		if (auxlcd_writer_wraps(writer) && !on && writer->cursor.x >= writer->area.width)
			auxlcd_writer_move(writer, writer->cursor.x, writer->cursor.y);
		writer->modes.autowrap = on ? AUXLCD_AUTOWRAP_ON : AUXLCD_AUTOWRAP_OFF;
		break;
	case PRIVATE_BLINK:
		writer->modes.blink = on;
		break;
	case PRIVATE_CURSOR:
		writer->modes.cursor = on;
		break;
	case PRIVATE_MARQUEE:
		writer->modes.marquee = on;
		break;
	}
}

static void set_modes(struct auxlcd_writer *writer, const struct auxlcd_sequence *sequence, bool on)
{
	for (unsigned int i = 0; i < AUXLCD_MAX_PARAMETERS; i++) {
		if (sequence->marker == '?')
			set_private_mode(writer, sequence->parameters[i], on);
		else if (!sequence->marker && sequence->parameters[i] == ANSI_INSERT)
			writer->modes.insert = on;
	}
}

/* Carries out "\e[m". Of all that it can choose, we have only blinking. */
static void set_rendition(struct auxlcd_writer *writer, const struct auxlcd_sequence *sequence)
{
	unsigned int count = clamp_t(unsigned int, sequence->count, 1, AUXLCD_MAX_PARAMETERS);
	const u32 *numbers = sequence->parameters;

	for (unsigned int i = 0; i < count; i++) {
		switch (numbers[i]) {
		case RENDITION_PLAIN:
		case RENDITION_STEADY:
			writer->text_blinks = false;
			break;
		case RENDITION_BLINK:
		case RENDITION_FAST_BLINK:
			writer->text_blinks = true;
			break;
		case RENDITION_TEXT_COLOR:
		case RENDITION_BACKGROUND:
		case RENDITION_UNDERLINE_COLOR:
			i += i + 1 < count && numbers[i + 1] == COLOR_BY_NUMBER ? 2 : 4;
			break;
		}
	}
}

void auxlcd_run_escape(struct auxlcd_writer *writer, u8 final)
{
	switch (final) {
	case '7':
		writer->modes.saved.x = min_t(u16, writer->cursor.x, writer->area.width);
		writer->modes.saved.y = writer->cursor.y;
		break;
	case '8':
		auxlcd_writer_goto(writer, writer->modes.saved.x, writer->modes.saved.y);
		break;
	case 'D':
		auxlcd_writer_index(writer, writer->cursor.x, 1);
		break;
	case 'E':
		auxlcd_writer_index(writer, 0, 1);
		break;
	case 'M':
		auxlcd_writer_index(writer, writer->cursor.x, -1);
		break;
	case 'c':
		auxlcd_writer_reset(writer);
		break;
	}
}

static void move_cursor(struct auxlcd_writer *writer, u8 final, int first, int second)
{
	int x = auxlcd_writer_column(writer);
	int y = writer->cursor.y;

	switch (final) {
	case 'A':
		auxlcd_writer_move(writer, x, y - first);
		break;
	case 'B':
	case 'e':
		auxlcd_writer_move(writer, x, y + first);
		break;
	case 'C':
	case 'a':
		auxlcd_writer_move(writer, x + first, y);
		break;
	case 'D':
		auxlcd_writer_move(writer, x - first, y);
		break;
	case 'E':
		auxlcd_writer_move(writer, 0, y + first);
		break;
	case 'F':
		auxlcd_writer_move(writer, 0, y - first);
		break;
	case 'G':
	case '`':
		auxlcd_writer_move(writer, first - 1, y);
		break;
	case 'd':
		auxlcd_writer_move(writer, x, first - 1);
		break;
	case 'H':
	case 'f':
		auxlcd_writer_move(writer, second - 1, first - 1);
		break;
	default:
		return;
	}
	writer->positioned = true;
}

void auxlcd_run_csi(struct auxlcd_writer *writer, const struct auxlcd_sequence *sequence, u8 final)
{
	const u32 *numbers = sequence->parameters;
	int count = numbers[0] ?: 1;

	if (final == 'h' || final == 'l')
		set_modes(writer, sequence, final == 'h');
	if (final == 'w' && sequence->marker == '>')
		auxlcd_writer_confine(writer, (numbers[1] ?: 1) - 1, count - 1, numbers[3],
				      numbers[2]);
	if (sequence->marker)
		return;

	switch (final) {
	case 'J':
		erase_in_area(writer, numbers[0]);
		break;
	case 'K':
		erase_in_row(writer, numbers[0]);
		break;
	case 'X':
		auxlcd_writer_erase(writer, writer->cursor.x, writer->cursor.x + count);
		break;
	case '@':
	case 'P':
		auxlcd_writer_slide(writer, final == '@' ? count : -count);
		break;
	case 'L':
	case 'M':
		auxlcd_writer_scroll(writer, writer->cursor.y, final == 'L' ? count : -count);
		if (writer->kind != AUXLCD_WRITER_VT100)
			writer->cursor.x = 0;
		break;
	case 'S':
	case 'T':
		auxlcd_writer_scroll(writer, writer->modes.top_margin,
				     final == 'T' ? count : -count);
		break;
	case 's':
	case 'u':
		auxlcd_run_escape(writer, final == 's' ? '7' : '8');
		break;
	case 'm':
		set_rendition(writer, sequence);
		break;
	case 'b':
		repeat_last(writer, count);
		break;
	default:
		move_cursor(writer, final, count, numbers[1] ?: 1);
	}
}

/**
 * auxlcd_run_lcd_letter() - carry out one of the charlcd core's escapes that consist of "\e[L" and
 *	a letter
 * @writer: the writer
 * @letter: that letter
 *
 * Return: whether there is such an escape.
 */
bool auxlcd_run_lcd_letter(struct auxlcd_writer *writer, u8 letter)
{
	struct auxlcd_screen *screen = &writer->canvas->screen;
	bool on = isupper(letter);

	/* A window ignores these, because they would change what others have written. */
	if (writer->kind == AUXLCD_WRITER_WINDOW && letter && strchr("DdFfNnLR", letter))
		return true;

	switch (letter) {
	case 'D':
	case 'd':
		screen->modes.display = on;
		break;
	case 'C':
	case 'c':
		writer->modes.cursor = on;
		break;
	case 'B':
	case 'b':
		writer->modes.blink = on;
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
		auxlcd_canvas_request_light(writer->canvas,
					    letter == '+' ? AUXLCD_LIGHT_ON : AUXLCD_LIGHT_OFF);
		break;
	case '*':
		auxlcd_canvas_request_light(writer->canvas, AUXLCD_LIGHT_FLASH);
		break;
	case 'l':
	case 'r':
		auxlcd_writer_move_by_one(writer, letter == 'l' ? AUXLCD_LEFT : AUXLCD_RIGHT);
		break;
	case 'L':
	case 'R':
		auxlcd_canvas_end_greeting(writer->canvas);
		auxlcd_screen_shift(screen, letter == 'L' ? AUXLCD_LEFT : AUXLCD_RIGHT);
		break;
	case 'k':
		erase_in_row(writer, ERASE_AFTER);
		break;
	case 'I':
		auxlcd_writer_reinit(writer);
		break;
	default:
		return false;
	}
	return true;
}

/* Carries out "\e[L" with any number of "x12" and "y3", and then ';'. Anything else is ignored. */
void auxlcd_run_lcd_goto(struct auxlcd_writer *writer, const char *coordinates)
{
	unsigned long x = writer->cursor.x, y = AUXLCD_SAME_ROW;
	const char *next = coordinates;

	while ((*next == 'x' || *next == 'y') && isdigit(next[1])) {
		unsigned long *value = *next++ == 'x' ? &x : &y;

		for (*value = 0; isdigit(*next); next++)
			*value = min_t(unsigned long, *value * 10 + *next - '0',
				       AUXLCD_PARAMETER_LIMIT);
	}
	if (*next == ';')
		auxlcd_writer_goto(writer, x, y);
}
