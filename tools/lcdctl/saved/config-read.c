// SPDX-License-Identifier: GPL-2.0
/*
 * Reads config.txt as a Raspberry Pi's firmware does. An overlay's parameters go on through the
 * dtparam lines that follow it. A word there that the overlay lacks is a parameter of the board.
 */
#include "formats.h"

#define MAX_INCLUDES	64
/* For one display. */
#define MAX_WORDS	256
#define MOVE_IT		"sudo lcdctl setup moves it to a file that lasts"
#define MEND_IT		"correct it there, or let sudo lcdctl setup mend it"

/**
 * struct reader - how far the reading has come
 * @saved: gets the results
 * @files: those that have been included; each counts once
 * @file_count: how many they are
 * @other_model: the heading that keeps the present lines for another model, or NULL
 * @nobody: the heading that keeps them from every usual boot, or NULL
 * @unknown_model: the heading of a model that this Pi may or may not be, or NULL
 * @unknown_filter: a heading of another kind, which we cannot judge; or NULL
 * @has_filter: they are under some heading other than [all]
 * @entry: the display to which a dtparam line adds, or NULL
 * @overlay: its overlay, with the words so far; without a root if that is missing
 * @word_count: how many words that display has had
 * @is_beside_entry: no heading and no include has come since its dtoverlay line
 */
struct reader {
	struct saved *saved;
	const struct text_file *files[MAX_INCLUDES];
	int file_count;
	const struct line *other_model, *nobody, *unknown_model, *unknown_filter;
	bool has_filter;
	struct entry *entry;
	struct overlay overlay;
	int word_count;
	bool is_beside_entry;
};

static void read_lines(struct reader *reader, const char *name);

/* A model's heading replaces only another model's. All others last until [all]. */
static void read_heading(struct reader *reader, const struct line *line)
{
	const char *text = statement_of(line) + 1, *filter = copy_of(text, strcspn(text, "]"));
	const char *ours = filters_of_this_model();

	reader->is_beside_entry = false;
	reader->has_filter = strcmp(filter, "all");
	if (!reader->has_filter) {
		reader->other_model = NULL;
		reader->nobody = NULL;
		reader->unknown_model = NULL;
		reader->unknown_filter = NULL;
	} else if (after(filter, "pi") || after(filter, "cm")) {
		reader->other_model = !ours || is_among(filter, ours) ? NULL : line;
		reader->unknown_model = ours ? NULL : line;
	} else if (is_among(filter, "none tryboot")) {
		reader->nobody = line;
	} else {
		reader->unknown_filter = line;
	}
}

/* While its overlay is missing, a display has the driver's parameters, and all in its block. */
static bool is_for_display(const struct reader *reader, const struct line *line, const char *name)
{
	if (reader->overlay.root)
		return overlay_takes(&reader->overlay, name);
	return setting_named(setting_of_parameter(name)).name ||
	       (line->block && line->block == reader->entry->line->block);
}

static enum value_kind kind_of(const struct reader *reader, const char *name)
{
	static const enum value_kind kinds[] = {
		[SETTING_NUMBER] = VALUE_NUMBER, [SETTING_SWITCH] = VALUE_SWITCH,
		[SETTING_WORD] = VALUE_STRING, [SETTING_TEXT] = VALUE_STRING,
	};

	if (reader->overlay.root)
		return kind_of_parameter(&reader->overlay, name);
	return kinds[setting_named(setting_of_parameter(name)).kind];
}

static struct flaw *add_entrys_flaw(struct reader *reader, const char *text, const char *fix)
{
	static struct flaw not_ours;

	if (reader->entry->author == FOR_STOCK_DRIVER)
		return &not_ours;
	reader->entry->flaw = text;
	return add_flaw(reader->saved, text, fix);
}

/* These are the settings that have another name in an overlay. */
static bool take_misnamed_word(struct entry *entry, const struct word *word)
{
	entry->meant.product = entry->plan.product;
	return is_among(word->name, "width height size supply_mv") && word->value && *word->value &&
	       !change_setting(&entry->meant, word->name, word->value);
}

static void take_word(struct reader *reader, const struct line *line, struct word *word)
{
	struct entry *entry = reader->entry;
	const char *refusal = NULL;

	if (++reader->word_count > MAX_WORDS)
		errx(EXIT_FAILED, "the display at %s has more than %d parameters",
		     where_is(entry->line), MAX_WORDS);
	if (reader->overlay.root)
		refusal = apply_parameter(&reader->overlay, word->name, word->value);
	if (!refusal) {
		word->role = FOR_DISPLAY;
		take_overlay_word(&entry->plan, kind_of(reader, word->name), word->name,
				  word->value);
		return;
	}
	word->role = take_misnamed_word(entry, word) ? MISNAMED : REFUSED_BY_OVERLAY;
	add_entrys_flaw(reader, string_of("%s: %s", where_is(line), refusal),
			word->role == MISNAMED ? MEND_IT : "correct it there, and reboot");
}

static void check_form(struct reader *reader, const struct wording *wording)
{
	if (is_too_long(wording))
		add_entrys_flaw(reader,
				string_of("%s is too long: the firmware reads only %d columns",
					  where_is(wording->line), LONGEST_LINE), MEND_IT);
	else if (has_blanks_within(wording))
		add_entrys_flaw(reader,
				string_of("%s has a space or a comment, which the firmware may %s",
					  where_is(wording->line), "take for part of a parameter"),
				MEND_IT)->is_mild = true;
}

/* Gives the display the words of @wording that are its own. */
static void add_to_entry(struct reader *reader, struct wording *wording)
{
	struct entry *entry = reader->entry;
	bool is_first = !entry->wording_count, is_its_line = is_first;

	for_each_word(word, wording) {
		if (!is_first && !is_for_display(reader, wording->line, word->name))
			continue;
		take_word(reader, wording->line, word);
		is_its_line = true;
	}
	if (!is_its_line)
		return;
	if (reader->is_beside_entry)
		entry->last_own = entry->wording_count;
	entry->wordings = make_room(entry->wordings, entry->wording_count, sizeof(*wording));
	entry->wordings[entry->wording_count++] = *wording;
	entry->condition = entry->condition ?: reader->unknown_filter ?: reader->unknown_model;
	check_form(reader, wording);
	if (entry->wording_count == 2 && is_reordered_by_upgrades(entry->line))
		add_entrys_flaw(reader, string_of("an upgrade may take %s away from its overlay",
						  where_is(wording->line)), MOVE_IT);
}

static void read_board_parameter(struct reader *reader, const struct line *line,
				 const struct word *word)
{
	struct config_facts *facts = &reader->saved->config;
	uint32_t is_on;

	if (!read_firmware_number(word->value ?: "on", &is_on))
		is_on = false;
	if (is_among(word->name, "i2c_arm i2c")) {
		facts->turns_i2c_on = is_on && (facts->turns_i2c_on || !reader->has_filter);
		facts->i2c_on = is_on ? line : NULL;
		facts->i2c_off = is_on ? NULL : line;
	} else if (!strcmp(word->name, "spi")) {
		facts->spi_on = is_on ? line : NULL;
	} else if (!strcmp(word->name, "i2s")) {
		facts->sound_on = is_on ? line : NULL;
	} else if (!facts->ends_in_overlay && !bus_of_switch(word->name) &&
		   setting_named(setting_of_parameter(word->name)).name) {
		add_flaw(reader->saved,
			 string_of("%s has no effect: no display's overlay comes right before it",
				   where_is(line)),
			 string_of("remove it, and run: sudo lcdctl set %s",
				   printable(word->text)));
	}
}

static void add_to_other_overlay(struct config_facts *facts, struct line *line)
{
	struct other_overlay *other = &facts->others[facts->other_count - 1];

	other->lines = make_room(other->lines, other->count, sizeof(*other->lines));
	other->lines[other->count++] = line;
}

static void read_parameters(struct reader *reader, struct line *line)
{
	struct wording wording = split_config_line(line);

	if (reader->entry)
		add_to_entry(reader, &wording);
	else if (reader->saved->config.ends_in_overlay)
		add_to_other_overlay(&reader->saved->config, line);
	for_each_word(word, &wording)
		if (word->role == FOR_BOARD)
			read_board_parameter(reader, line, word);
}

static const struct product *product_for_stock_overlay(const char *name)
{
	for_each_product(product)
		if (same_text(product->stock_overlay, name))
			return product;
	return NULL;
}

static void begin_entry(struct reader *reader, struct line *line, const struct product *product,
			bool is_stock)
{
	struct wording wording = split_config_line(line);
	struct entry *entry = add_entry(reader->saved, line);

	entry->plan = (struct plan) { product, BY_OVERLAY };
	entry->author = is_stock ? FOR_STOCK_DRIVER : entry->author;
	reader->entry = entry;
	reader->word_count = 0;
	reader->is_beside_entry = true;
	load_overlay(&reader->overlay, product->name);
	add_to_entry(reader, &wording);

	/* The overlay turns its bus on. */
	if (same_text(bus_name_of(&entry->plan), HEADER_BUS))
		reader->saved->config.i2c_off = NULL;
	if (is_overwritten_by_upgrades(line))
		add_entrys_flaw(reader,
				string_of("the next upgrade will remove %s", where_is(line)),
				MOVE_IT);
}

static void read_overlay(struct reader *reader, struct line *line, const char *name)
{
	const struct product *stock = product_for_stock_overlay(name);
	struct config_facts *facts = &reader->saved->config;

	reader->entry = NULL;
	facts->ends_in_overlay = *name;
	if (stock || find_product(name)) {
		begin_entry(reader, line, stock ?: find_product(name), stock);
	} else if (*name) {
		facts->others = make_room(facts->others, facts->other_count,
					  sizeof(*facts->others));
		facts->others[facts->other_count++] = (struct other_overlay) { name };
		add_to_other_overlay(facts, line);
		check_spelling(reader->saved, line);
	}
}

static void read_include(struct reader *reader, const char *rest)
{
	const char *name;

	rest += strspn(rest, " \t");
	name = copy_of(rest, strcspn(rest, " \t\r"));
	reader->saved->config.includes_our_file |= !strcmp(name, DIETPIS_FILE);
	if (*name)
		read_lines(reader, beside_config_txt(name));
}

static void read_line(struct reader *reader, struct line *line)
{
	const struct line *heading = reader->nobody ?: reader->other_model;
	const char *text = statement_of(line), *overlay = overlay_named_in(line);

	if (*text == '[') {
		read_heading(reader, line);
	} else if (heading && overlay && find_product(overlay)) {
		add_flaw(reader->saved,
			 string_of("%s does not count here: it is under %s", where_is(line),
				   printable(statement_of(heading))),
			 "if it is meant for this Pi, put a line [all] before it, and reboot")
			->is_mild = true;
	} else if (heading) {
		return;
	} else if (overlay) {
		read_overlay(reader, line, overlay);
	} else if (after(text, PARAMETER_KEY)) {
		read_parameters(reader, line);
	} else if (after(text, "overlay_prefix=")) {
		reader->saved->config.other_folder = says(line,
							  "overlay_prefix=overlays/") ? NULL : line;
	} else if (after(text, "include ") || after(text, "include\t")) {
		read_include(reader, text + strlen("include"));
	}
}

static void read_lines(struct reader *reader, const char *name)
{
	const struct text_file *file = file_named(reader->saved, name);
	const struct line *inserted = reader->file_count ? NULL : inserted_part(reader->saved);

	for (int i = 0; i < reader->file_count; i++)
		if (reader->files[i] == file)
			return;
	if (reader->file_count == MAX_INCLUDES)
		errx(EXIT_FAILED, "config.txt includes more than %d files", MAX_INCLUDES);
	reader->files[reader->file_count++] = file;

	reader->is_beside_entry = false;
	for_each_line(line, file) {
		if (line == inserted) {
			read_lines(reader, DEBIANS_FILE);
			break;
		}
		read_line(reader, line);
	}
	reader->is_beside_entry = false;
}

void read_config_txt(struct saved *saved)
{
	struct reader reader = { saved };

	read_lines(&reader, config_txt());
}
