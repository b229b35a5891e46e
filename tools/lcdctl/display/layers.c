// SPDX-License-Identifier: GPL-2.0
/* Reads which layers cover a display, and puts that into words. */
#include "display.h"

/* One line of the driver's list. */
struct entry {
	char kind[16], state[16], program[64];
	int left, top, width, height, pid;
};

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

static const char *words_for_area(const struct display *display, const struct entry *entry)
{
	if (entry->width == display->width && entry->height == display->height)
		return "the whole display";
	return string_of("%dx%d cells from column %d, row %d", entry->width, entry->height,
			 entry->left, entry->top);
}

static FILE *open_list(const struct display *display)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), MISC_CLASS "/%s/layers", display->name);
	return fopen(path, "re");
}

/* Returns false at the end of the list. */
static bool read_entry(FILE *list, struct entry *entry)
{
	char line[128];

	*entry = (struct entry) { };
	return list && fgets(line, sizeof(line), list) &&
	       sscanf(line, "%15s %15s %d %d %d %d %d %63[^\n]", entry->kind, entry->state,
		      &entry->left, &entry->top, &entry->width, &entry->height, &entry->pid,
		      entry->program) >= 7;
}

/* Returns whether another program's layer is in view over one that we have on @area. */
bool is_covered(const struct display *area)
{
	FILE *list = open_list(area);
	bool has_cover = false;
	struct entry entry;

	while (read_entry(list, &entry) && entry.pid != getpid())
		has_cover |= !strcmp(entry.state, "shown") &&
			     entry.left < area->left + area->width &&
			     area->left < entry.left + entry.width &&
			     entry.top < area->top + area->height &&
			     area->top < entry.top + entry.height;
	if (list)
		fclose(list);
	return has_cover && entry.pid == getpid();
}

/* Gives @layers those above the base, from the top down. Returns how many they are. */
int find_layers(const struct display *display, struct layer **layers)
{
	FILE *list = open_list(display);
	struct entry entry;
	int count = 0;

	*layers = NULL;
	while (read_entry(list, &entry)) {
		*layers = make_room(*layers, count, sizeof(**layers));
		(*layers)[count++] = (struct layer) {
			.is_shown = !strcmp(entry.state, "shown"),
			.words = string_of("%s of %s (pid %d) on %s: %s",
					   strcmp(entry.kind, "page") ? "a pop-up" : "a page",
					   entry.program, entry.pid,
					   words_for_area(display, &entry),
					   words_for_state(entry.state)),
		};
	}
	if (list)
		fclose(list);
	return count;
}
