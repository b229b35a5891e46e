// SPDX-License-Identifier: GPL-2.0
/*
 * Words the changes to config.txt. Each new display gets a block at the end of the file:
 *
 *   [all]                 our lines are for every model, whatever section the file ended in
 *   dtparam=i2c_arm=on    if the display needs that, and it is missing
 *   dtoverlay=NAME,...    with dtparam lines for what does not fit
 *   dtoverlay=            so that a dtparam line which the user appends is not for our overlay
 */
#include "formats.h"

#define I2C_ON		PARAMETER_KEY "i2c_arm=on"
#define INCLUDE_OURS	"include " DIETPIS_FILE

/* Returns the beginning of a block. */
static const char *first_lines(const struct saved *saved, bool needs_i2c)
{
	/* In Debian's own trees, the bus is on. */
	if (!needs_i2c || saved->config.turns_i2c_on || this_system() == SYSTEM_DEBIAN)
		return EVERY_MODEL;
	/* Before any other, an empty dtoverlay line would keep a HAT's from being loaded. */
	return saved->config.ends_in_overlay ? EVERY_MODEL "\n" OVERLAY_KEY "\n" I2C_ON :
					       EVERY_MODEL "\n" I2C_ON;
}

static void add_block_at_home(struct saved *saved, const char *lines)
{
	add_block(file_named(saved, home_of_new_lines(BY_OVERLAY)), lines);
	if (this_system() == SYSTEM_DIETPI && !saved->config.includes_our_file)
		add_block(file_named(saved, config_txt()), EVERY_MODEL "\n" INCLUDE_OURS);
}

/* Adds nothing if the header's bus is turned on already. */
void add_i2c_block(struct saved *saved)
{
	if (strcmp(first_lines(saved, true), EVERY_MODEL))
		add_block_at_home(saved, first_lines(saved, true));
}

void add_overlay(struct saved *saved, const struct plan *plan)
{
	struct wording wording = { .head = string_of(OVERLAY_KEY "%s", plan->product->name),
				   .tail = "" };

	for (const char **word = overlay_words(plan); *word; word++)
		add_word(&wording, ",", *word);
	add_block_at_home(saved, string_of("%s\n%s\n" OVERLAY_KEY,
					   first_lines(saved, is_on_header_bus(plan)),
					   join_config_line(&wording)));
}

static const char *word_in(const struct plan *plan, const char *name)
{
	return overlay_word(name, get_parameter(&plan->settings, name));
}

/* Returns the words that are yet to be placed, by the names of their settings. */
static struct parameters new_words(const struct plan *old, const struct plan *new)
{
	struct parameters words = { };
	bool has_new_pin = false;

	for_each_parameter(setting, &new->settings) {
		if (same_text(word_in(old, setting->name), word_in(new, setting->name)))
			continue;
		set_parameter(&words, setting->name, word_in(new, setting->name));
		has_new_pin |= after(setting->name, "pin_") && !word_in(old, setting->name);
	}
	for_each_parameter(setting, &new->settings) {
		if (!has_to_come_last(setting->name) || !has_new_pin)
			continue;
		set_parameter(&words, setting->name, NULL);
		set_parameter(&words, setting->name, word_in(new, setting->name));
	}
	return words;
}

static void put_lines_together(const struct entry *entry)
{
	for (int i = 0; i < entry->wording_count; i++) {
		const struct wording *wording = &entry->wordings[i];

		if (wording->is_edited || is_too_long(wording) || has_blanks_within(wording))
			wording->line->replacement = join_config_line(wording);
	}
}

/* A changed setting keeps its place in the line. */
void edit_overlay(const struct entry *entry, const struct plan *plan)
{
	const struct parameters all_new = new_words(&entry->plan, plan);
	struct wording *first = entry->wordings, *last = first + entry->last_own;
	struct parameters unplaced = all_new;

	if (plan->product != entry->plan.product) {
		first->head = string_of(OVERLAY_KEY "%s", plan->product->name);
		first->is_edited = true;
	}
	for (struct wording *wording = first; wording < first + entry->wording_count; wording++) {
		for_each_word(word, wording) {
			const char *name = setting_of_parameter(word->name);
			bool is_stale = get_parameter(&all_new, name) ||
					(word_in(&entry->plan, name) && !word_in(plan, name));

			if (word->role == FOR_BOARD || (word->role != MISNAMED && !is_stale))
				continue;
			rewrite_word(wording, word, NULL);
			if (has_to_come_last(name))
				continue;
			rewrite_word(wording, word, get_parameter(&unplaced, name));
			set_parameter(&unplaced, name, NULL);
		}
	}
	for_each_parameter(word, &unplaced)
		rewrite_word(last, add_word(last, ",", word->value), word->value);
	put_lines_together(entry);
}

void remove_overlay(const struct entry *entry)
{
	for (int i = 0; i < entry->wording_count; i++)
		for_each_word(word, &entry->wordings[i])
			if (word->role != FOR_BOARD)
				rewrite_word(&entry->wordings[i], word, NULL);
	put_lines_together(entry);
	entry->line->replacement = "";
}

static bool is_scaffolding(const struct line *line)
{
	return is_mark(line) || says(line, EVERY_MODEL) || says(line, OVERLAY_KEY) ||
	       says(line, I2C_ON) || says(line, INCLUDE_OURS);
}

/* The lines that stay must not fall under an earlier heading, or to an earlier overlay. */
static void keep_what_later_lines_need(struct text_file *file)
{
	struct line *heading = NULL, *end_of_overlay = NULL;
	bool has_filter = false, is_in_overlay = false;

	for_each_line(line, file) {
		const char *text = statement_of(line), *overlay = overlay_named_in(line);

		if (same_text(line->replacement, "")) {
			if (says(line, EVERY_MODEL) && has_filter)
				heading = heading ?: line;
			if (overlay && is_in_overlay)
				end_of_overlay = line;
			continue;
		}
		if (!*text || *text == '#')
			continue;

		if (heading && !says(line, EVERY_MODEL)) {
			heading->replacement = NULL;
			has_filter = false;
		}
		heading = NULL;
		if (end_of_overlay && after(text, PARAMETER_KEY)) {
			end_of_overlay->replacement = OVERLAY_KEY;
			overlay = "";
		}
		if (overlay) {
			end_of_overlay = NULL;
			is_in_overlay = *overlay;
		}
		if (*text == '[')
			has_filter = !says(line, EVERY_MODEL);
	}
}

/* With a @block of 0, it removes all of them. What the user has put into one stays. */
static void remove_blocks(struct text_file *file, int block)
{
	for_each_line(line, file)
		if (line->block && (!block || line->block == block) && is_scaffolding(line))
			line->replacement = "";
}

static bool shares_its_block(const struct saved *saved, const struct entry *entry)
{
	for_each_entry(other, saved)
		if (other != entry && other->line->file == entry->line->file &&
		    other->line->block == entry->line->block)
			return true;
	return false;
}

/* Follows remove_overlay() for @entry; or with an @entry of NULL, for all that are ours. */
void remove_config_blocks(struct saved *saved, const struct entry *entry)
{
	for (struct text_file *file = saved->files; file; file = file->next) {
		if (after(file->name, "/etc/mod") || file->joins_lines)
			continue;
		if (!entry)
			remove_blocks(file, 0);
		else if (entry->line->file == file && entry->line->block &&
			 !shares_its_block(saved, entry))
			remove_blocks(file, entry->line->block);
		keep_what_later_lines_need(file);
	}
}

/* After a display has gone, the blocks that served it may have no use any more. */
void remove_unused_config_blocks(struct saved *saved)
{
	struct text_file *config = file_named(saved, config_txt());
	const struct text_file *home = file_named(saved, home_of_new_lines(BY_OVERLAY));

	if (this_system() != SYSTEM_DIETPI || *home->text)
		return;
	for_each_line(line, config)
		if (line->block && says(line, INCLUDE_OURS))
			remove_blocks(config, line->block);
	keep_what_later_lines_need(config);
}
