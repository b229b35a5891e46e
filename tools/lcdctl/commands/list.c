// SPDX-License-Identifier: GPL-2.0
/* "lcdctl list" prints a line for each display that is running, and one for each layer on it. */
#include "commands.h"

static void list_display(const struct display *display)
{
	struct layer *layers;
	int count = find_layers(display, &layers);

	printf("/dev/%-5s %2dx%d  %-8s  %-12s %s, %d errors%s\n", display->name, display->width,
	       display->height, display->chip, display->place,
	       display->online ? "online" : "offline", read_attribute(display, "errors"),
	       display->first ? ", also /dev/lcd" : "");
	for (int i = 0; i < count; i++)
		printf("  %s\n", layers[i].words);
}

static enum exit_code run_list(char *const *words, int word_count)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays);

	if (!count)
		choose_display(NULL);
	for (int i = 0; i < count; i++)
		list_display(&displays[i]);
	return EXIT_OK;
}

const struct command list_command = {
	.name = "list",
	.summary = "list the displays, with size, chip, state and layers",
	.run = run_list,
};
