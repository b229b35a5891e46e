// SPDX-License-Identifier: GPL-2.0
/* "lcdctl bar" draws a progress bar. */
#include "commands.h"

static const char *display_name;
static struct field field = { .width = NOT_GIVEN };
static int popup_ms;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	POPUP_FLAG(&popup_ms),
	CLEAR_FLAG(&field.clears),
	{ }
};

static enum exit_code run_bar(char *const *words, int word_count)
{
	const char *text = words[0];
	struct display display = choose_display(display_name);
	int width = field_width(&display, &field);
	struct frame frame;
	char *end;
	double percent = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || !(percent >= 0 && percent <= 100))
		errx(EXIT_USAGE, "a bar takes a percentage from 0 to 100, not '%s'", text);

	draw_on_popup(&display, &field, 1, popup_ms);
	begin_frame(&frame, &display, field.clears);
	move_to(&frame, field.column, field.row);
	put_bar(&frame, percent, width);
	send_frame(&frame);
	return EXIT_OK;
}

const struct command bar_command = {
	.name = "bar",
	.arguments = "PERCENT",
	.summary = "draw a progress bar",
	.flags = flags,
	.fewest_words = 1,
	.most_words = 1,
	.run = run_bar,
};
