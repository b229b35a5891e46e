// SPDX-License-Identifier: GPL-2.0
/* Keeps the files that have been read, and makes the list of displays from them. */
#include "formats.h"

#define MAX_FILES	1024
/* A file full of flaws would otherwise bury the reader in them. */
#define MAX_FLAWS	32

/* Reads the file once, also if it has several names. */
struct text_file *file_named(struct saved *saved, const char *name)
{
	const char *path = path_of(name);
	struct text_file **link = &saved->files;
	int count = 0;

	for (; *link; link = &(*link)->next, count++)
		if (same_text((*link)->path, path) && (path || !strcmp((*link)->name, name)))
			return *link;
	if (count == MAX_FILES)
		errx(EXIT_FAILED, "the settings are spread over more than %d files", MAX_FILES);
	*link = read_text_file(name, strstr(name, "/modprobe.d/"));
	return *link;
}

/* The result lasts until the next entry is added. */
struct entry *add_entry(struct saved *saved, struct line *line)
{
	if (saved->count == MAX_DISPLAYS)
		errx(EXIT_FAILED, "the system's files describe more than %d displays",
		     MAX_DISPLAYS);
	saved->entries = make_room(saved->entries, saved->count, sizeof(*saved->entries));
	saved->entries[saved->count] = (struct entry) {
		.line = line, .author = line->block ? BY_SETUP : BY_USER,
	};
	return &saved->entries[saved->count++];
}

struct flaw *add_flaw(struct saved *saved, const char *text, const char *fix)
{
	if (saved->flaw_count < MAX_FLAWS)
		saved->flaws = make_room(saved->flaws, saved->flaw_count++, sizeof(*saved->flaws));
	saved->flaws[saved->flaw_count - 1] = (struct flaw) { text, fix };
	return &saved->flaws[saved->flaw_count - 1];
}

/* Those that ask for no number get the lowest that are free at each boot. */
static void give_numbers(struct saved *saved)
{
	struct entry *end = saved->entries + saved->count;
	bool is_taken[MAX_DISPLAYS] = { };
	int free_number = 0;

	for (struct entry *entry = saved->entries; entry < end; entry++) {
		entry->number = get_number(&entry->plan.settings, "number", NOT_GIVEN);
		if (entry->number < 0 || entry->number >= MAX_DISPLAYS)
			entry->number = NOT_GIVEN;
		else
			is_taken[entry->number] = true;
	}
	for (struct entry *entry = saved->entries; entry < end; entry++) {
		if (entry->number != NOT_GIVEN || entry->author == FOR_STOCK_DRIVER)
			continue;
		while (is_taken[free_number])
			free_number++;
		entry->number = free_number++;
	}
}

static void read_entries(struct saved *saved)
{
	*saved = (struct saved) {
		.files = saved->files,
		.entries = allocate(0, sizeof(*saved->entries)),
		.flaws = allocate(0, sizeof(*saved->flaws)),
	};
	if (config_txt())
		read_config_txt(saved);
	read_modprobe_d(saved);
	for (struct entry *entry = saved->entries; entry < saved->entries + saved->count; entry++) {
		const struct parameters misnamed = entry->meant.settings;

		entry->verdict = judge_plan(&entry->plan);
		entry->meant = entry->plan;
		for_each_parameter(word, &misnamed)
			set_parameter(&entry->meant.settings, word->name, word->value);
	}
	give_numbers(saved);
}

/* A file that cannot be read counts as empty. check_readable() tells of it. */
void read_saved(struct saved *saved)
{
	saved->files = NULL;
	read_entries(saved);
}

/* For a command that changes the files. Unless it is a dry run, no other one can meanwhile. */
void read_saved_for_change(struct saved *saved, bool is_dry_run)
{
	if (!is_dry_run)
		lock_files();
	read_saved(saved);
	check_readable(saved);
}

/* Follows each step of a change. */
void read_edited_text(struct saved *saved)
{
	bool is_debian = this_system() == SYSTEM_DEBIAN;
	const char *debians_text = is_debian ? file_named(saved, DEBIANS_FILE)->text : NULL;

	check_readable(saved);
	for (struct text_file *file = saved->files; file; file = file->next)
		apply_edits(file);
	if (is_debian)
		insert_again(saved, debians_text);
	read_entries(saved);
}

/* Ends the program unless the list is complete. */
void check_readable(const struct saved *saved)
{
	for (const struct text_file *file = saved->files; file; file = file->next)
		if (file->failure)
			errx(EXIT_FAILED, "%s", file->failure);
}

bool has_changes(const struct saved *saved)
{
	for (const struct text_file *file = saved->files; file; file = file->next)
		if (has_changed(file))
			return true;
	return false;
}

static bool changes_users_lines(const struct saved *saved)
{
	for (const struct text_file *file = saved->files; file; file = file->next)
		if (has_changed(file) && file->changes_users_lines)
			return true;
	return false;
}

/* Ends the program unless each changed file can be written, for good. */
static void check_changes_writable(const struct saved *saved)
{
	for (const struct text_file *file = saved->files; file; file = file->next) {
		if (!has_changed(file))
			continue;
		check_writable(file->name);
		if (why_file_vanishes(file->name))
			errx(EXIT_FAILED, "%s", why_file_vanishes(file->name));
	}
}

/*
 * Returns only if the changes can be written and the user agrees to @question. With a @question of
 * NULL, it asks only about lines that are the user's.
 */
void ask_to_save(const struct saved *saved, const char *question)
{
	check_changes_writable(saved);
	if (changes_users_lines(saved))
		ask_permission("That changes a line which lcdctl has not written. Go on?", true);
	else if (question)
		ask_permission(question, true);
}

/* Returns the entry that is in the place of @plan, or NULL. */
const struct entry *entry_at(const struct saved *saved, const struct plan *plan)
{
	for_each_entry(entry, saved)
		if (have_same_place(&entry->plan, plan))
			return entry;
	return NULL;
}
