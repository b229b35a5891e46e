// SPDX-License-Identifier: GPL-2.0
/* "lcdctl clear" blanks a display. */
#include "commands.h"

static const char *display_name;
static bool removes_layers;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ "layers", 0, NULL, "remove all pop-ups and pages instead, and keep the text beneath",
	  .is_given = &removes_layers },
	{ }
};

static enum exit_code run_clear(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);

	/* The page that we may be running in goes too, so the escape cannot be sent there. */
	if (removes_layers)
		display.page = 0;
	send_escape(&display, removes_layers ? "\033[>X" : "\f");
	return EXIT_OK;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "blank the display",
	.flags = flags,
	.run = run_clear,
};
