// SPDX-License-Identifier: GPL-2.0
/* "lcdctl setup --undo" removes one display, or all that setup has written. */
#include "setup.h"

static const struct entry *need_one_entry(const struct saved *saved, const struct answers *given)
{
	const struct entry *named[MAX_DISPLAYS];
	int count = find_named_entries(saved, given, named);

	if (!count)
		errx(EXIT_NO_DISPLAY, "no such display is set up; lcdctl set lists those that are");
	if (count > 1)
		errx(EXIT_USAGE, "that fits %d displays: name one with --number", count);
	return named[0];
}

/* Listed displays go at once. Those from the device tree last until the reboot. */
static void stop_removed_displays(const struct saved *before, const struct saved *now)
{
	const struct running *list = find_running();
	bool is_any_left = false;

	for_each_entry(entry, before) {
		const struct running *running = running_for(list, before, entry);

		if (!entry_at(now, &entry->plan))
			is_any_left |= !stop_display(running, &entry->plan) && running;
	}
	if (is_any_left)
		puts("A display that config.txt has started stays until the next reboot.");
}

static void mention_users_displays(const struct saved *saved)
{
	for_each_entry(entry, saved)
		if (entry->author == BY_USER)
			printf("The display %s stays, because %s is your own.\n"
			       "This removes it: sudo lcdctl setup --undo --number %d\n",
			       place_of(&entry->plan), where_is(entry->line), entry->number);
}

enum exit_code remove_displays(struct saved *saved, const struct answers *given)
{
	bool is_for_one = given->bus || given->address != NOT_GIVEN || given->number != NOT_GIVEN;
	const struct saved before = *saved;

	if (is_for_one)
		remove_display(saved, need_one_entry(saved, given));
	else
		remove_all_of_ours(saved);

	show_changes(saved->files);
	if (!has_changes(saved)) {
		puts("No display has lines from lcdctl setup, so there is nothing to undo.");
	} else if (!given->dry_run) {
		ask_to_save(saved, "Remove them?");
		write_files(saved->files);
		stop_removed_displays(&before, saved);
		puts("They are removed.");
	}
	if (!is_for_one)
		mention_users_displays(saved);
	return EXIT_OK;
}
