// SPDX-License-Identifier: GPL-2.0
/* Shows the changes to the system's files, makes them, and takes them back. */
#include <signal.h>

#include "setup.h"

static void show_lines(const char *heading, const char *path, const char *lines)
{
	if (*lines)
		printf("\n%s %s:\n", heading, path);
	for (const char *line; (line = next_line(&lines));)
		printf("    %s\n", line);
}

void show_changes(const struct shared_file *files, int count)
{
	for (const struct shared_file *file = files; file < files + count; file++) {
		size_t kept = strlen(file->old_lines);

		if (!has_changed(file))
			continue;
		if (strncmp(file->lines, file->old_lines, kept)) {
			show_lines("These lines will go from", file->path, file->old_lines);
			kept = 0;
		}
		show_lines("These lines will be added to", file->path, file->lines + kept);
	}
	fflush(stdout);
}

/* From here until the program ends, Ctrl-C and its like are ignored, so that the work is whole. */
void save_changes(const struct shared_file *files, int count)
{
	sigset_t all;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	for (int i = 0; i < count; i++)
		if (has_changed(&files[i]))
			write_shared_file(&files[i]);
}

/* Those that setup has started go at once. Those from an overlay last until the reboot. */
static void remove_our_displays(const struct entries *entries)
{
	bool is_any_left = false;

	for (int i = 0; i < entries->count; i++) {
		const struct entry *entry = &entries->items[i];

		if (entry->author == BY_SETUP &&
		    !(entry->bus_name && remove_listed_display(entry->bus_name, entry->address)))
			is_any_left |= entry->by_overlay;
	}
	if (is_any_left)
		puts("A display that config.txt has started stays until the next reboot.");
}

enum exit_code remove_our_lines(const struct answers *given, const struct entries *entries)
{
	struct shared_file files[3];
	int count = remove_all_from_files(files);
	bool has_work = false;

	show_changes(files, count);
	for (int i = 0; i < count; i++) {
		has_work |= has_changed(&files[i]);
		if (has_changed(&files[i]) && !given->dry_run)
			check_writable(&files[i]);
	}
	if (!has_work)
		puts("lcdctl setup has written nothing here, so there is nothing to undo.");
	if (!has_work || given->dry_run)
		return EXIT_OK;

	ask_permission("Remove them?", true);
	save_changes(files, count);
	if (!is_image())
		remove_our_displays(entries);
	puts("They are removed.");
	return EXIT_OK;
}
