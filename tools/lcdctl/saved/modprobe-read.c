// SPDX-License-Identifier: GPL-2.0
/*
 * Reads modprobe.d as modprobe does. It joins all the options for a module, and the last of each
 * name wins. Each is a list with an entry for each display: "bus=1,1 addr=0x27,0x3c ...".
 */
#include <ctype.h>

#include "formats.h"

#define BLANKS		" \t\r"
#define NOT_LOADED	"no file in /etc/modules-load.d names " I2C_MODULE
#define JOINT		"\\\n"

/* Returns how much of @text lies before the next word. */
static size_t length_of_lead(const char *text)
{
	size_t length = strspn(text, BLANKS);

	while (after(text + length, JOINT))
		length += strlen(JOINT) + strspn(text + length + strlen(JOINT), BLANKS);
	return length;
}

static size_t length_of_word(const char *text)
{
	bool is_quoted = false;
	size_t length = 0;

	for (; text[length] && (is_quoted || !strchr(BLANKS, text[length])); length++) {
		if (after(text + length, JOINT) && !is_quoted &&
		    strchr(BLANKS, text[length + strlen(JOINT)]))
			break;
		length += text[length] == '\\' && text[length + 1];
		is_quoted ^= text[length] == '"';
	}
	return length;
}

/* modprobe drops each backslash, and the kernel the quotes around a value. */
static const char *as_the_kernel_gets(const char *text)
{
	char *result = allocate(strlen(text) + 1, 1), *end = result;

	for (; *text; text++) {
		bool is_joint = after(text, JOINT);

		text += *text == '\\' && text[1];
		if (!is_joint)
			*end++ = *text;
	}
	if (*result == '"' && end > result + 1 && end[-1] == '"')
		end[-1] = '\0';
	return result + (*result == '"');
}

/* Moves @text past a word, and returns that, with - for each _ as in the names of our modules. */
static const char *take_name(const char **text)
{
	const char *start = *text + length_of_lead(*text);

	*text = start + length_of_word(start);
	return replaced(as_the_kernel_gets(copy_of(start, *text - start)), "_", "-");
}

static void read_options(struct modprobe_facts *facts, struct line *line, const char *rest)
{
	struct wording wording = { line, copy_of(line->text, rest - line->text) };

	for (size_t lead; rest[lead = length_of_lead(rest)];) {
		size_t length = length_of_word(rest + lead);
		struct word *word = add_word(&wording, copy_of(rest, lead),
					     copy_of(rest + lead, length));

		word->name = replaced(as_the_kernel_gets(word->name), "-", "_");
		if (setting_named(word->name).name && !word->value)
			facts->fault = string_of("%s: %s needs a value", where_is(line),
						 word->name);
		else if (setting_named(word->name).name)
			set_parameter(&facts->lists, word->name, as_the_kernel_gets(word->value));
		rest += lead + length;
	}
	wording.tail = rest;
	facts->wordings = make_room(facts->wordings, facts->wording_count, sizeof(wording));
	facts->wordings[facts->wording_count++] = wording;
}

static void read_modprobe_line(struct modprobe_facts *facts, struct line *line)
{
	const char *rest = line->text, *command, *module;

	if (!strstr(rest, "auxlcd"))
		return;
	command = take_name(&rest);
	module = take_name(&rest);
	if (!strcmp(command, "options") && !strcmp(module, I2C_MODULE))
		read_options(facts, line, rest);
	/* "install" gives a command that modprobe runs instead of loading the module. */
	if ((!strcmp(command, "blacklist") ||
	     (!strcmp(command, "install") && !strstr(rest, "modprobe"))) &&
	    is_among(module, "auxlcd-i2c auxlcd-gpio auxlcd-spi"))
		set_parameter(&facts->blacklist, module, where_is(line));
}

static void read_modules_line(struct modprobe_facts *facts, struct line *line)
{
	const char *rest = line->text;

	facts->is_loaded_at_boot |= strstr(rest, "auxlcd") && !strcmp(take_name(&rest), I2C_MODULE);
}

/* By their last parts. Among equals, the folder that came first comes first. */
static int by_name(const void *one, const void *other)
{
	const char *first = *(const char * const *)one, *second = *(const char * const *)other;

	return strcmp(strrchr(first, '/'), strrchr(second, '/')) ?: *first - *second;
}

/* A file in one folder hides those of its name in the later ones. */
static void read_folders(struct saved *saved, const char *folder_name, const char *our_file,
			 void (*read_line)(struct modprobe_facts *facts, struct line *line))
{
	static const char * const parents[] = { "/etc", "/usr/local/lib", "/usr/lib", "/lib" };
	const char **names = make_room(NULL, 0, sizeof(*names));
	size_t count = 0;

	/* It may exist only in memory so far. The digit is for by_name(). */
	names[count++] = string_of("0%s", our_file);
	for (size_t i = 0; i < COUNT_OF(parents); i++) {
		const char *folder = string_of("%s/%s", parents[i], folder_name);
		const char **entries = list_folder(folder, "*.conf");

		if (!entries)
			err(EXIT_FAILED, "cannot read %s", below_root(folder));
		for (; *entries; entries++) {
			names = make_room(names, count, sizeof(*names));
			names[count++] = string_of("%zu%s/%s", i, folder, *entries);
		}
	}
	qsort(names, count, sizeof(*names), by_name);
	for (size_t i = 0; i < count; i++) {
		const struct text_file *file;

		if (i && !strcmp(strrchr(names[i], '/'), strrchr(names[i - 1], '/')))
			continue;
		file = file_named(saved, names[i] + 1);
		for_each_line(line, file)
			read_line(&saved->modprobe, line);
	}
}

static int length_of_list(const char *name, const char *list)
{
	int length = 1;

	for (; *list && setting_named(name).kind != SETTING_TEXT; list++)
		length += *list == ',';
	return length;
}

/* Returns NULL if there is no such entry. A single one serves every display. */
const char *entry_of_list(const struct modprobe_facts *facts, const char *name, int position)
{
	const char *list = get_parameter(&facts->lists, name);

	if (!list || length_of_list(name, list) == 1)
		return list;
	for (; list && position; position--)
		list = strchr(list, ',') ? strchr(list, ',') + 1 : NULL;
	return list ? copy_of(list, strcspn(list, ",")) : NULL;
}

/* Returns @text as a plan has it, or NULL for the default. The rules are the kernel's. */
const char *read_list_entry(const struct setting *setting, const char *text, bool *is_valid)
{
	struct parameters number = { };
	long long value;
	char *end;

	*is_valid = true;
	if (!text || !*text)
		return NULL;
	if (setting->kind == SETTING_SWITCH) {
		if (strchr("yYtT1", *text) || !strncasecmp(text, "on", 2))
			return "1";
		*is_valid = strchr("nNfF0", *text) || !strncasecmp(text, "of", 2);
		return NULL;
	}
	if (setting->kind != SETTING_NUMBER)
		return text;

	value = strtoll(text, &end, 0);
	*is_valid = !*end && !isspace((unsigned char)*text) && value >= INT_MIN && value <= INT_MAX;
	put_number(&number, setting->name, value);
	return *is_valid && strcmp(number.items[0].value, setting->for_default) ?
	       number.items[0].value : NULL;
}

/* Returns the last word for @name, which is the one that counts, and its line; or NULL. */
struct word *find_word(const struct modprobe_facts *facts, const char *name,
		       struct wording **wording)
{
	struct word *found = NULL;

	for (int i = 0; i < facts->wording_count; i++) {
		for_each_word(word, &facts->wordings[i]) {
			if (strcmp(word->name, name))
				continue;
			found = word;
			*wording = &facts->wordings[i];
		}
	}
	return found;
}

/* Returns the line with the last word for @name, or NULL. */
static struct line *line_with(const struct modprobe_facts *facts, const char *name)
{
	struct wording *wording;

	return find_word(facts, name, &wording) ? wording->line : NULL;
}

static void measure_lists(struct modprobe_facts *facts)
{
	if (!get_parameter(&facts->lists, "bus") && !get_parameter(&facts->lists, "addr") &&
	    !get_parameter(&facts->lists, "chip"))
		return;
	for_each_parameter(list, &facts->lists)
		if (length_of_list(list->name, list->value) > facts->length)
			facts->length = length_of_list(list->name, list->value);
	if (facts->length > AUXLCD_LONGEST_LIST)
		facts->length = AUXLCD_LONGEST_LIST;

	for_each_parameter(list, &facts->lists) {
		int length = length_of_list(list->name, list->value);

		if (length > 1 && length != facts->length)
			facts->fault = string_of("%s: %s has %d values, but there are %d displays",
						 where_is(line_with(facts, list->name)), list->name,
						 length, facts->length);
	}
}

static void read_display(struct saved *saved, int position)
{
	struct modprobe_facts *facts = &saved->modprobe;
	struct plan plan = { .route = BY_MODPROBE };
	const char *chip, *first = facts->lists.items[0].name;
	bool is_valid;
	struct entry *entry;

	for_each_parameter(list, &facts->lists) {
		const struct setting setting = setting_named(list->name);
		const char *text = entry_of_list(facts, list->name, position);

		set_parameter(&plan.settings, list->name,
			      read_list_entry(&setting, text, &is_valid));
		if (!is_valid)
			facts->fault = string_of("%s: '%s' is no value for %s",
						 where_is(line_with(facts, list->name)),
						 printable(text), list->name);
	}

	chip = get_parameter(&plan.settings, "chip") ?: "";
	plan.product = product_of_chip(chip);
	set_parameter(&plan.settings, "chip", NULL);
	if (!plan.product || !get_parameter(&plan.settings, "bus") ||
	    !get_parameter(&plan.settings, "addr")) {
		facts->incomplete = string_of("%s: %s", where_is(line_with(facts, first)),
					      plan.product || !*chip ?
					      "each display needs bus=, addr= and chip=" :
					      string_of("there is no chip '%s'", printable(chip)));
		add_flaw(saved, facts->incomplete,
			 "correct it there; lcdctl setup --chip help lists the chips");
		return;
	}
	entry = add_entry(saved, line_with(facts, "bus"));
	entry->plan = plan;
	entry->position = position;
	entry->flaw = facts->fault ?: facts->is_loaded_at_boot ? NULL : NOT_LOADED;
}

/* The kernel ignores them, so a misspelt setting has its default. */
static void find_unknown_words(struct saved *saved)
{
	const struct modprobe_facts *facts = &saved->modprobe;

	for (int i = 0; i < facts->wording_count; i++)
		for_each_word(word, &facts->wordings[i])
			if (!setting_named(word->name).name &&
			    !is_among(word->name, "dyndbg async_probe"))
				add_flaw(saved, string_of("%s: the driver has no parameter '%s'",
							  where_is(facts->wordings[i].line),
							  printable(word->name)),
					 "correct it there; lcdctl set lists the names");
}

void read_modprobe_d(struct saved *saved)
{
	struct modprobe_facts *facts = &saved->modprobe;
	const struct text_file *modules = file_named(saved, "/etc/modules");

	for_each_line(line, modules)
		read_modules_line(facts, line);
	read_folders(saved, "modules-load.d", MODULES_LOAD_CONF, read_modules_line);
	read_folders(saved, "modprobe.d", MODPROBE_CONF, read_modprobe_line);
	measure_lists(facts);
	for (int position = 0; position < facts->length; position++)
		read_display(saved, position);

	find_unknown_words(saved);
	if (facts->fault)
		add_flaw(saved, facts->fault, "correct it there: the driver will not load with it");
	if (facts->length && !facts->is_loaded_at_boot)
		add_flaw(saved, NOT_LOADED,
			 "to have the driver loaded at each boot, run: sudo lcdctl setup")
			->is_mild = true;
}
