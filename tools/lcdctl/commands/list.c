// SPDX-License-Identifier: GPL-2.0
/* "lcdctl list" prints a line for each display that is running. */
#include "commands.h"

static enum exit_code run_list(char *const *words, int word_count)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays);

	if (!count)
		choose_display(NULL);
	for (const struct display *display = displays; display < displays + count; display++)
		printf("/dev/%-5s %2dx%d  %-8s  %-12s %s, %d errors%s\n", display->name,
		       display->width, display->height, display->chip, display->place,
		       display->online ? "online" : "offline", read_attribute(display, "errors"),
		       display->first ? ", also /dev/lcd" : "");
	return EXIT_OK;
}

const struct command list_command = {
	.name = "list",
	.summary = "list the displays, with size, chip and state",
	.run = run_list,
};
