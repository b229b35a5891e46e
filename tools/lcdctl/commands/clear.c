// SPDX-License-Identifier: GPL-2.0
/* "lcdctl clear" blanks a display. */
#include "commands.h"

static const char *display_name;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ }
};

static enum exit_code run_clear(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);

	send_escape(&display, "\f");
	return EXIT_OK;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "blank the display",
	.flags = flags,
	.run = run_clear,
};
