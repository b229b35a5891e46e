// SPDX-License-Identifier: GPL-2.0
/* "lcdctl window" runs a program with its standard output confined to a part of the display. */
#include "commands.h"

static const char *display_name;
static struct field field = { .width = NOT_GIVEN };
static int height = NOT_GIVEN;
static bool has_marquees;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	HEIGHT_FLAG(&height),
	MARQUEES_FLAG(&has_marquees),
	{ }
};

static enum exit_code run_window(char *const *words, int word_count)
{
	struct display window = choose_display(display_name);

	narrow_to(&window, &field, height);
	run_confined(&window, has_marquees, words, word_count);
	return EXIT_FAILED;
}

const struct command window_command = {
	.name = "window",
	.arguments = "-- COMMAND",
	.summary = "show a command's output in a rectangle",
	.flags = flags,
	.fewest_words = 1,
	.most_words = INT_MAX,
	.run = run_window,
};
