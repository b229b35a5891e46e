// SPDX-License-Identifier: GPL-2.0
/* "lcdctl big" draws digits that are two rows tall. */
#include "commands.h"

static const char *display_name;
static struct field field = { .width = NOT_GIVEN };
static int popup_ms;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	POPUP_FLAG(&popup_ms),
	CLEAR_FLAG(&field.clears),
	{ }
};

/* Returns the columns used. */
static int put_big_row(FILE *stream, const char *text, int row)
{
	int columns = 0;

	for (const char *next = text; *next; next++) {
		const wchar_t *cells = big_character(*next, row);

		if (!cells)
			errx(EXIT_USAGE, "big takes digits, spaces and the signs : . - only");
		/* A colon or a point is gap enough. */
		if (next > text && !strchr(":.", next[0]) && !strchr(":.", next[-1]))
			columns += fprintf(stream, " ");
		fprintf(stream, "%ls", cells);
		columns += wcslen(cells);
	}
	return columns;
}

static enum exit_code run_big(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	int width = field_width(&display, &field), columns = 0;
	struct frame frame;

	draw_on_popup(&display, &field,
		      field.row + BIG_ROWS < display.height ? BIG_ROWS : NOT_GIVEN, popup_ms);
	begin_frame(&frame, &display, field.clears);
	for (int row = 0; row < BIG_ROWS; row++) {
		move_to(&frame, field.column, field.row + row);
		columns = put_big_row(frame.stream, words[0], row);
	}
	if (columns > width || field.row + BIG_ROWS > display.height)
		errx(EXIT_USAGE,
		     "'%s' needs %d columns and %d rows, but %s has %d and %d from there",
		     words[0], columns, BIG_ROWS, display.name, width,
		     display.height - field.row);
	send_frame(&frame);
	return EXIT_OK;
}

const struct command big_command = {
	.name = "big",
	.arguments = "DIGITS",
	.summary = "draw digits and : . - two rows tall",
	.flags = flags,
	.fewest_words = 1,
	.most_words = 1,
	.run = run_big,
};
