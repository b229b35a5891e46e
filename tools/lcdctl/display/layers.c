// SPDX-License-Identifier: GPL-2.0
/* Reads which layers cover a display, and puts that into words. */
#include "display.h"

void need_layers(const struct display *display)
{
	if (access(string_of(MISC_CLASS "/%s/layers", display->name), F_OK))
		errx(EXIT_FAILED, "the loaded driver is too old to have layers: reboot");
}

static const char *words_for_state(const char *state)
{
	if (!strcmp(state, "waiting"))
		return "waiting for its turn";
	if (!strcmp(state, "stale"))
		return "hidden until it is written to again";
	return strcmp(state, "empty") ? state : "hidden until it has text";
}

static const char *words_for_area(const struct display *display, int left, int top, int width,
				  int height)
{
	if (width == display->width && height == display->height)
		return "the whole display";
	return string_of("%dx%d cells from column %d, row %d", width, height, left, top);
}

/* Gives @layers those above the base, from the top down. Returns how many they are. */
int find_layers(const struct display *display, struct layer **layers)
{
	FILE *list = fopen(string_of(MISC_CLASS "/%s/layers", display->name), "r");
	char line[128], kind[16], state[16];
	int count = 0, left, top, width, height, pid, name;

	*layers = NULL;
	while (list && fgets(line, sizeof(line), list)) {
		line[strcspn(line, "\n")] = '\0';
		if (sscanf(line, "%15s %15s %d %d %d %d %d %n", kind, state, &left, &top, &width,
			   &height, &pid, &name) != 7)
			continue;
		*layers = make_room(*layers, count, sizeof(**layers));
		(*layers)[count++] = (struct layer) {
			.is_shown = !strcmp(state, "shown"),
			.words = string_of("%s of %s (pid %d) on %s: %s",
					   strcmp(kind, "page") ? "a pop-up" : "a page",
					   line + name, pid,
					   words_for_area(display, left, top, width, height),
					   words_for_state(state)),
		};
	}
	if (list)
		fclose(list);
	return count;
}
