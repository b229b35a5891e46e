// SPDX-License-Identifier: GPL-2.0
/*
 * At each upgrade, Debian writes config.txt anew, and inserts a file of the user's at its end. We
 * edit that file, and make the same edit in config.txt, so that it counts from the next boot on.
 */
#include "formats.h"

#define HEADING		"# Inserted by " DEBIANS_FILE
#define SEPARATOR	"\n" HEADING "\n\n"
#define OUT_OF_DATE	"config.txt does not end with what " DEBIANS_FILE " has now"
#define UPDATE		"sudo dpkg-reconfigure raspi-firmware"

/* Whether @config is as Debian would write it with @inserted. */
static bool is_up_to_date(const char *config, const char *inserted)
{
	const char *rest = strstr(config, HEADING);

	if (!rest)
		return !*inserted;
	rest += strlen(HEADING);
	return ends_with(rest, inserted) && strspn(rest, "\n") >= strlen(rest) - strlen(inserted);
}

/* Returns the line of config.txt from which on it is a copy of Debian's file, or NULL. */
const struct line *inserted_part(struct saved *saved)
{
	const struct text_file *config = file_named(saved, config_txt());
	const struct line *heading = NULL;

	if (this_system() != SYSTEM_DEBIAN)
		return NULL;
	if (!is_up_to_date(config->text, file_named(saved, DEBIANS_FILE)->text)) {
		add_flaw(saved, OUT_OF_DATE, "this writes it anew: " UPDATE)->is_mild = true;
		return NULL;
	}
	for_each_line(line, config) {
		heading = heading ?: says(line, HEADING) ? line : NULL;
		/* The blocks in the copy change only with their originals. */
		line->block = heading ? 0 : line->block;
	}
	return heading;
}

/* Debian's file has had @old_text until the last edit. */
void insert_again(struct saved *saved, const char *old_text)
{
	struct text_file *config = file_named(saved, config_txt());
	const char *new_text = file_named(saved, DEBIANS_FILE)->text, *before;

	if (!strcmp(old_text, new_text))
		return;
	if (!is_up_to_date(config->text, old_text))
		errx(EXIT_FAILED, OUT_OF_DATE ".\nMove your own lines there, and run: " UPDATE);

	before = copy_of(config->text, strlen(config->text) - strlen(old_text));
	if (!strstr(before, HEADING))
		before = string_of("%s" SEPARATOR, before);
	else if (!*new_text && ends_with(before, SEPARATOR))
		before = copy_of(before, strlen(before) - strlen(SEPARATOR));
	set_text(config, string_of("%s%s", before, new_text));
}
