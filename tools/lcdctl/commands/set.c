// SPDX-License-Identifier: GPL-2.0
/* "lcdctl set" lists the settings of the saved displays, and changes them. */
#include "../setup/setup.h"
#include "commands.h"

static const char *display_name, *root;
static bool yes, dry_run;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ "yes", 0, NULL, "agree to a change of your own lines", .is_given = &yes },
	DRY_RUN_FLAG(&dry_run),
	ROOT_FLAG(&root),
	{ }
};

/* The driver has -1 for a number that is not set. */
static const char *as_shown(const char *value)
{
	return strcmp(value, "-1") ? value : "";
}

static void list_settings(const struct entry *entry, const struct running *running)
{
	const struct plan *plan = &entry->plan;
	const struct parameters *values = &entry->verdict.values;
	struct parameters differences = { };

	printf("/dev/lcd%d, by %s%s\n", entry->number, where_is(entry->line),
	       running || is_image() ? "" : " (not running)");
	if (entry->verdict.refusal) {
		printf("It will not work: %s\n  chip=%s\n", entry->verdict.refusal,
		       plan->product->name);
		values = &plan->settings;
	} else if (running) {
		differences = find_differences(running, plan);
	}

	for_each_parameter(value, values) {
		const char *setting = string_of("%s=%s", value->name, as_shown(value->value));
		const char *now = get_parameter(&differences, value->name), *remarks = "";

		if (!get_parameter(&plan->settings, value->name) && strcmp(value->name, "chip"))
			remarks = "default";
		if (now)
			remarks = joined(remarks, "; ",
					 string_of("running: %s", *as_shown(now) ? now : "none"));
		if (*remarks)
			printf("  %-26s (%s)\n", setting, remarks);
		else
			printf("  %s\n", setting);
	}
}

/* Returns N for a name such as "lcdN", and 0 for the display behind /dev/lcd. */
static int number_in(const char *name)
{
	name = after(name, "/dev/") ?: name;
	name = after(name, "lcd") ?: name;
	return *name ? read_decimal_or_hex(name) : 0;
}

static const struct entry *find_entry(const struct saved *saved, const char *name)
{
	const struct running *list = find_running();
	struct display display;

	if (!is_image() && find_display(&display, name)) {
		for_each_running(running, list) {
			if (strcmp(running->name, display.device))
				continue;
			if (entry_for(list, saved, running))
				return entry_for(list, saved, running);
			errx(EXIT_FAILED, "%s is running, but no file that lcdctl knows has it%s",
			     display.name, running->listing ? ": sudo lcdctl setup saves it" : "");
		}
	}
	for_each_entry(entry, saved)
		if (entry->number != NOT_GIVEN && entry->number == number_in(name))
			return entry;
	return NULL;
}

/* Without a name, it is the only one, or the one behind /dev/lcd. */
static const struct entry *need_entry(const struct saved *saved)
{
	const struct entry *entry = NULL;
	int count = 0;

	for_each_entry(each, saved) {
		count += each->author != FOR_STOCK_DRIVER;
		entry = each->author != FOR_STOCK_DRIVER ? each : entry;
	}
	if (display_name || count != 1)
		entry = find_entry(saved, display_name ?: "lcd");
	if (entry && entry->author != FOR_STOCK_DRIVER)
		return entry;
	if (!count)
		errx(EXIT_NO_DISPLAY, "no display is set up%s",
		     root ? " in the system whose root folder that is" : ": run sudo lcdctl setup");
	if (display_name)
		errx(EXIT_NO_DISPLAY, "no display '%s' is saved; lcdctl set lists those that are",
		     printable(display_name));
	errx(EXIT_USAGE, "name one of the saved displays with -d; lcdctl set lists them");
}

static enum exit_code list_displays(void)
{
	const struct running *list = find_running();
	const struct entry *only;
	struct saved saved;
	int count = 0;

	read_saved(&saved);
	check_readable(&saved);
	only = display_name ? need_entry(&saved) : NULL;
	for_each_entry(entry, &saved) {
		if (entry->author == FOR_STOCK_DRIVER || (only && entry != only))
			continue;
		if (count++)
			putchar('\n');
		list_settings(entry, running_for(list, &saved, entry));
	}
	if (!count)
		need_entry(&saved);
	return EXIT_OK;
}

static void take_word(struct change *change, const char *word)
{
	char *value = string_of("%s", word);
	const char *name = strsep(&value, "="), *fault;

	if (!value || !*name)
		errx(EXIT_USAGE, "write NAME=VALUE, or NAME= for the default; not '%s'.\n"
		     "A value with a space needs quotes, as in 'greeting=Hi there'",
		     printable(word));
	fault = change_setting(&change->plan, name, value);
	if (fault)
		errx(EXIT_USAGE, "%s", fault);
	set_parameter(&change->named, setting_called(name), "");
	if (!strcmp(name, "size"))
		set_parameter(&change->named, "height", "");
}

/* The chip and the bus decide which other settings there are. */
static bool comes_first(const char *word)
{
	return is_among(setting_called(copy_of(word, strcspn(word, "="))), "chip bus");
}

/* The driver would take these, but the user would not get what was meant. */
static void check_sense(const struct change *change, const struct plan *old)
{
	const struct plan *plan = &change->plan;

	if (judge_plan(plan).refusal)
		return;
	for_each_parameter(setting, &plan->settings) {
		bool is_named = get_parameter(&change->named, setting->name);
		const char *fault = why_without_effect(plan, setting->name);

		if (fault && (is_named || !why_without_effect(old, setting->name)))
			errx(EXIT_FAILED, "%s%s", fault,
			     is_named ? "" : string_of(" any more: add %s=", setting->name));
	}
}

/* Only a running computer can tell which buses it has. */
static void check_buses(const struct plan *plan, const struct plan *old)
{
	const char *name = bus_name_of(plan), *virtual = get_parameter(&plan->settings,
								       "virtual_bus");

	if (is_image())
		return;
	if (!same_text(name, bus_name_of(old)) && !bus_of(plan) &&
	    (plan->route == BY_MODPROBE || !node_for_overlay(name)))
		errx(EXIT_FAILED, "there is no bus %s; " I2C_DEVICES "/i2c-*/name has their names",
		     name);
	if (virtual && same_text(virtual, name))
		errx(EXIT_FAILED, "the display cannot be on its own virtual bus, %s", virtual);
	if (virtual && !same_text(virtual, get_parameter(&old->settings, "virtual_bus")) &&
	    find_bus(virtual) && !is_virtual(find_bus(virtual)))
		errx(EXIT_FAILED, "virtual_bus=%s is taken by a real bus: choose another", virtual);
}

/* A simulated display has no saved settings, but it has those in sysfs. */
static enum exit_code set_in_simulator(char *const *words)
{
	struct display display = choose_display(display_name);

	if (!*words || dry_run)
		errx(EXIT_USAGE, "a simulated display has no saved settings to list: see %s",
		     MISC_CLASS "/lcd0");
	for (; *words; words++) {
		char *value = string_of("%s", *words);
		const char *name = strsep(&value, "=");
		int file = open_attribute(&display, name);

		if (file < 0)
			errx(EXIT_USAGE, "'%s' cannot be simulated: %s, and %s", printable(*words),
			     "only the writable files of " MISC_CLASS "/lcd0 can change",
			     "lcdctl simulate takes --chip, --size and --rom");
		if (!value || !*value)
			errx(EXIT_USAGE, "give %s a value: the simulator keeps no defaults", name);
		if (write(file, value, strlen(value)) < 0)
			errx(EXIT_USAGE, "%s cannot be '%s'", name, printable(value));
		close(file);
	}
	return EXIT_OK;
}

static enum exit_code run_set(char *const *words, int word_count)
{
	struct change change = { .is_dry_run = dry_run };
	const struct entry *entry;
	struct saved saved;

	if (root)
		use_root(root);
	else if (is_simulated())
		return set_in_simulator(words);
	if (!word_count && (yes || dry_run))
		errx(EXIT_USAGE, "--%s needs a NAME=VALUE", yes ? "yes" : "dry-run");
	if (!word_count)
		return list_displays();
	if (!root && geteuid() && !dry_run)
		errx(EXIT_FAILED, "set changes the system's files: run it with sudo");
	begin_questions(yes, dry_run);
	read_saved_for_change(&saved, dry_run);
	entry = need_entry(&saved);

	change.plan = entry->meant;
	settle_route(&saved, &change.plan);
	for (int is_first = true; is_first >= false; is_first--)
		for (int i = 0; i < word_count; i++)
			if (comes_first(words[i]) == is_first)
				take_word(&change, words[i]);
	check_sense(&change, &entry->plan);
	check_buses(&change.plan, &entry->plan);
	return change_display(&saved, entry, &change);
}

const struct command set_command = {
	.name = "set",
	.arguments = "[NAME=VALUE...]",
	.summary = "list a display's settings, or change them for good",
	.details = "It saves each change, and applies it at once where the driver can. NAME= goes\n"
		   "back to the default. For example: sudo lcdctl set size=20x4 'greeting=Hi, you'\n",
	.flags = flags,
	.most_words = INT_MAX,
	.run = run_set,
};
