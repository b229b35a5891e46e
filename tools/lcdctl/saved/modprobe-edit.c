// SPDX-License-Identifier: GPL-2.0
/* Words the changes to modprobe.d and modules-load.d. A list that is right stays as it is. */
#include "formats.h"

/* An entry for each display, as it is to be written. */
struct list {
	const char *entries[AUXLCD_LONGEST_LIST];
	int length;
};

static struct list list_of(const struct modprobe_facts *facts, const struct setting *setting,
			   int length)
{
	struct list list = { .length = length };

	for (int i = 0; i < length; i++)
		list.entries[i] = entry_of_list(facts, setting->name, i) ?: setting->for_default;
	return list;
}

/* Returns NULL if the list gives only defaults. */
static const char *word_for(const struct setting *setting, const struct list *list)
{
	bool says_something = false, is_valid;
	const char *text = "";

	for (int i = 0; i < list->length; i++) {
		if (read_list_entry(setting, list->entries[i], &is_valid) || !is_valid)
			says_something = true;
		text = string_of("%s%s%s", text, i ? "," : "", list->entries[i]);
	}
	if (!says_something)
		return NULL;
	if (setting->kind == SETTING_TEXT)
		text = list->entries[0];
	return string_of(setting->kind == SETTING_TEXT || strpbrk(text, " \t") ? "%s=\"%s\"" :
										 "%s=%s",
			 setting->name, replaced(text, "\\", "\\\\"));
}

/* With a @text of NULL, every word for @name goes, or an earlier one would count. */
static void put_word(const struct modprobe_facts *facts, struct wording *home, const char *name,
		     const char *text)
{
	struct wording *wording = home;
	struct word *word = find_word(facts, name, &wording);

	if (text) {
		rewrite_word(wording, word ?: add_word(home, " ", text), text);
		return;
	}
	for (int i = 0; i < facts->wording_count; i++)
		for_each_word(each, &facts->wordings[i])
			if (!strcmp(each->name, name))
				rewrite_word(&facts->wordings[i], each, NULL);
}

static const char *join_line(const struct wording *wording)
{
	size_t size = strlen(wording->head) + strlen(wording->tail) + 1;
	char *line, *end;

	if (!has_words(wording))
		return "";
	for_each_word(word, wording)
		size += strlen(word->lead) + strlen(word->text ?: "");
	line = allocate(size, 1);
	end = stpcpy(line, wording->head);
	for_each_word(word, wording)
		if (word->text)
			end = stpcpy(stpcpy(end, word->lead), word->text);
	stpcpy(end, wording->tail);
	return line;
}

static void put_lines_together(const struct modprobe_facts *facts)
{
	for (int i = 0; i < facts->wording_count; i++)
		if (facts->wordings[i].is_edited)
			facts->wordings[i].line->replacement = join_line(&facts->wordings[i]);
}

static const char *wanted_entry(const struct plan *plan, const char *name)
{
	return strcmp(name, "chip") ? get_parameter(&plan->settings, name) :
				      model_of(plan->product)->name;
}

static bool is_right(const struct setting *setting, const char *text, const struct plan *plan)
{
	bool is_valid;
	const char *value = read_list_entry(setting, text, &is_valid);

	if (!strcmp(setting->name, "chip"))
		return value && model_named(value) == model_of(plan->product);
	return is_valid && same_text(value, wanted_entry(plan, setting->name));
}

/* A single value of the user's goes on serving every display. Our own lists are written out. */
static bool stays_single(const struct modprobe_facts *facts, const struct setting *setting)
{
	const char *list = get_parameter(&facts->lists, setting->name);
	struct wording *wording;

	if (!list || setting->kind == SETTING_TEXT)
		return true;
	find_word(facts, setting->name, &wording);
	return !strchr(list, ',') && (setting->is_behaviour || !wording->line->block);
}

static void put_entry(const struct modprobe_facts *facts, struct wording *home, const char *name,
		      int position, const struct plan *plan)
{
	const struct setting setting = setting_named(name);
	bool is_new = position == facts->length;
	struct list list = list_of(facts, &setting, facts->length + is_new);
	const char *wanted = wanted_entry(plan, name) ?: setting.for_default;

	if (is_right(&setting, list.entries[position], plan)) {
		if (!is_new || stays_single(facts, &setting))
			return;
	} else {
		list.entries[setting.kind == SETTING_TEXT ? 0 : position] = wanted;
	}
	/* All displays share a text. */
	list.length = setting.kind == SETTING_TEXT ? 1 : list.length;
	put_word(facts, home, name, word_for(&setting, &list));
}

/* With a @position just past the lists, it adds a display. */
void put_listed(struct saved *saved, int position, const struct plan *plan)
{
	struct modprobe_facts *facts = &saved->modprobe;
	struct wording new = { .head = "options " I2C_MODULE, .tail = "" }, *home = &new;
	struct parameters names = { };

	if (position == AUXLCD_LONGEST_LIST)
		errx(EXIT_FAILED, "modprobe.d lists %d displays, and the driver takes no more",
		     position);
	find_word(facts, "bus", &home);
	parse_parameters(&names, "bus addr chip", " ");
	for_each_parameter(setting, &plan->settings)
		set_parameter(&names, setting->name, "");
	for_each_parameter(list, &facts->lists)
		set_parameter(&names, list->name, "");
	for_each_parameter(name, &names)
		put_entry(facts, home, name->name, position, plan);

	put_lines_together(facts);
	if (has_words(&new))
		add_block(file_named(saved, MODPROBE_CONF), join_line(&new));
	if (!facts->is_loaded_at_boot)
		add_block(file_named(saved, MODULES_LOAD_CONF), I2C_MODULE);
}

/* With a @block of 0, those of all blocks go. What the user has put between them stays. */
static void remove_marks(struct text_file *file, int block)
{
	for_each_line(line, file)
		if (line->block && (!block || line->block == block) && is_mark(line))
			line->replacement = "";
}

/* Lists that name no display are defaults for all others. Only the user's other lines stay so. */
static void remove_all_lists(const struct modprobe_facts *facts)
{
	struct wording *home = NULL;

	find_word(facts, "bus", &home);
	if (home->line->block)
		remove_marks(home->line->file, home->line->block);
	for (int i = 0; i < facts->wording_count; i++) {
		struct wording *wording = &facts->wordings[i];

		for_each_word(word, wording)
			if (is_among(word->name, "bus addr chip") ||
			    (setting_named(word->name).name &&
			     (wording == home || wording->line->block)))
				rewrite_word(wording, word, NULL);
	}
}

static void remove_entry(const struct modprobe_facts *facts, const char *name, int position)
{
	const struct setting setting = setting_named(name);
	struct list list = list_of(facts, &setting, facts->length);

	if (setting.kind == SETTING_TEXT || !strchr(get_parameter(&facts->lists, name), ','))
		return;
	memmove(&list.entries[position], &list.entries[position + 1],
		(--list.length - position) * sizeof(*list.entries));
	put_word(facts, NULL, name, word_for(&setting, &list));
}

void remove_listed(struct saved *saved, int position)
{
	const struct modprobe_facts *facts = &saved->modprobe;

	if (facts->length == 1)
		remove_all_lists(facts);
	else
		for_each_parameter(list, &facts->lists)
			remove_entry(facts, list->name, position);
	put_lines_together(facts);
}

/* All listed displays are ours if the list of their buses is. */
void remove_our_lists(struct saved *saved)
{
	struct wording *home;

	remove_marks(file_named(saved, MODPROBE_CONF), 0);
	if (!find_word(&saved->modprobe, "bus", &home) || !home->line->block)
		return;
	remove_all_lists(&saved->modprobe);
	put_lines_together(&saved->modprobe);
}

/* Once no display is listed, nothing has to load the driver. */
void remove_unused_modules_line(struct saved *saved)
{
	struct text_file *modules = file_named(saved, MODULES_LOAD_CONF);

	if (saved->modprobe.length)
		return;
	remove_marks(modules, 0);
	for_each_line(line, modules)
		if (line->block && says(line, I2C_MODULE))
			line->replacement = "";
}
