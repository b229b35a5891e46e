// SPDX-License-Identifier: GPL-2.0
/* "lcdctl show" prints what a display shows. */
#include "commands.h"

static const char *display_name;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ }
};

static enum exit_code run_show(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	char lines[BUFSIZ];
	ssize_t length = read(open_node(&display, O_RDONLY), lines, sizeof(lines));

	if (length < 0)
		err(EXIT_FAILED, "/dev/%s", display.name);
	fwrite(lines, 1, length, stdout);
	return EXIT_OK;
}

const struct command show_command = {
	.name = "show",
	.summary = "print what the display shows",
	.flags = flags,
	.run = run_show,
};
