// SPDX-License-Identifier: GPL-2.0
/* "lcdctl big" draws digits that are two or four rows tall. */
#include "commands.h"

static const char *display_name;
static struct field field = { .width = NOT_GIVEN };
static enum alignment alignment;
static int popup_ms, height = BIG_ROWS;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	{ "height", 'H', "N", "make them 2 or 4 rows tall (default: 2)",
	  .number = &height, 1, MAX_ROWS },
	ALIGN_FLAG(&alignment),
	POPUP_FLAG(&popup_ms),
	CLEAR_FLAG(&field.clears),
	{ }
};

/* Returns the cells of one row of @text. */
static const wchar_t *big_row(const char *text, int row)
{
	/* No character is wider than three cells and a gap. */
	wchar_t *line = allocate(4 * strlen(text) + 1, sizeof(*line)), *end = line;

	for (const char *next = text; *next; next++) {
		const wchar_t *cells = big_character(*next, height, row);

		if (!cells)
			errx(EXIT_USAGE, "big takes digits, spaces and the signs : . - only");
		/* A colon or a point is gap enough. */
		if (next > text && !strchr(":.", next[0]) && !strchr(":.", next[-1]))
			*end++ = ' ';
		end = wcpcpy(end, cells);
	}
	return line;
}

static enum exit_code run_big(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	int width = field_width(&display, &field), columns;
	struct frame frame;

	if (height != BIG_ROWS && height != TALL_ROWS)
		errx(EXIT_USAGE, "--height must be %d or %d", BIG_ROWS, TALL_ROWS);
	columns = wcslen(big_row(words[0], 0));
	if (columns > width || field.row + height > display.height)
		errx(EXIT_USAGE,
		     "'%s' needs %d columns and %d rows, but %s has %d and %d from there",
		     words[0], columns, height, display.name, width, display.height - field.row);
	if (field.width != NOT_GIVEN)
		alignment = alignment ?: ALIGN_LEFT;

	draw_on_popup(&display, &field, height, popup_ms);
	begin_frame(&frame, &display, field.clears);
	for (int row = 0; row < height; row++) {
		const wchar_t *cells = big_row(words[0], row);

		move_to(&frame, field.column, field.row + row);
		put_field(&frame, cells, cells + columns, width, alignment);
	}
	send_frame(&frame);
	return EXIT_OK;
}

const struct command big_command = {
	.name = "big",
	.arguments = "DIGITS",
	.summary = "draw digits and : . - two or four rows tall",
	.flags = flags,
	.fewest_words = 1,
	.most_words = 1,
	.run = run_big,
};
