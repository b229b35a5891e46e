// SPDX-License-Identifier: GPL-2.0
/* Owns the list of the displays that the system's files describe, and changes it. */
#include "saved.h"

void read_saved(struct entries *entries)
{
	read_config_txt(entries);
	read_modprobe_conf(entries);
}

/* Reads the files that @plan goes into, and returns how many they are. */
int read_files(const struct plan *plan, struct shared_file files[2])
{
	if (plan->by_overlay) {
		files[0] = read_shared_file(config_txt());
		return 1;
	}
	/* This one comes first, because it does no harm without the other. */
	files[0] = read_shared_file(below_root(MODULES_LOAD_CONF));
	files[1] = read_shared_file(below_root(MODPROBE_CONF));
	return 2;
}

int add_plan_to_files(const struct plan *plan, struct shared_file files[2])
{
	int count = read_files(plan, files);

	if (plan->by_overlay) {
		add_overlay_lines(&files[0], plan);
	} else {
		files[0].lines = *files[0].lines ? files[0].lines : "auxlcd-i2c\n";
		add_to_options(&files[1], plan);
	}
	return count;
}

int remove_all_from_files(struct shared_file files[3])
{
	files[0] = read_shared_file(below_root(MODPROBE_CONF));
	files[1] = read_shared_file(below_root(MODULES_LOAD_CONF));
	files[0].lines = "";
	files[1].lines = "";
	if (!config_txt())
		return 2;
	files[2] = read_shared_file(config_txt());
	remove_overlay_lines(&files[2]);
	return 3;
}

static bool is_on_bus(const struct entry *entry, const struct plan *plan)
{
	if (!entry->bus_name || !plan->bus_name)
		return false;
	return !strcmp(entry->bus_name, plan->bus_name) ||
	       (plan->bus && find_bus(entry->bus_name) == plan->bus);
}

/* Returns the entry that has the address of @plan, or one of its GPIOs; or NULL. */
const struct entry *find_entry(const struct entries *entries, const struct plan *plan)
{
	uint32_t gpios = plan->bus_name ? 0 : gpios_of(plan->product, &plan->parameters);

	for (const struct entry *entry = entries->items; entry < entries->items + entries->count;
	     entry++) {
		if ((entry->gpios & gpios) ||
		    (entry->address == plan->address && is_on_bus(entry, plan)))
			return entry;
	}
	return NULL;
}

/* Tells the user why the display of @entry is left alone. */
enum exit_code explain_entry(const struct entry *entry)
{
	const char *place = entry->bus_name ? string_of("The address 0x%02x on bus %s is",
							entry->address, entry->bus_name) :
					      "Some of those pins are";

	if (entry->author == FOR_STOCK_DRIVER) {
		printf("%s given to the kernel's own hd44780 driver by %s.\n"
		       "To use auxlcd there, put a # before that line, reboot, and run setup again.\n",
		       place, entry->where);
		return EXIT_FAILED;
	}
	printf("%s set up already, by %s.\nTo set it up anew, %s, and reboot first.\n", place,
	       entry->where, entry->author == BY_SETUP ? "run sudo lcdctl setup --undo" :
							 "remove that line");
	return EXIT_OK;
}

/* modprobe joins all the lines for a module, and a second list would replace the first. */
void check_route(const struct entries *entries, const struct plan *plan)
{
	for (int i = 0; i < entries->count && !plan->by_overlay; i++)
		if (!entries->items[i].by_overlay && entries->items[i].author != BY_SETUP)
			errx(EXIT_FAILED,
			     "%s lists displays already, and setup changes only its own lines:\n"
			     "add bus=%s and addr=0x%02x to those lists, or remove that line",
			     entries->items[i].where, plan->bus_name, plan->address);
}

static int lowest_free(const char * const *holders)
{
	for (int number = 0; number < MAX_DISPLAYS; number++)
		if (!holders[number])
			return number;
	errx(EXIT_FAILED, "all %d numbers are taken", MAX_DISPLAYS);
}

/* Returns @wanted, or if that is NOT_GIVEN, a number that takes nothing from any other display. */
int choose_number(const struct entries *entries, int wanted)
{
	const struct entry *entry, *end = entries->items + entries->count;
	const char *holders[MAX_DISPLAYS] = { };
	struct display displays[MAX_DISPLAYS];
	int count = is_image() ? 0 : find_displays(displays);

	for (entry = entries->items; entry < end; entry++)
		if (entry->number >= 0 && entry->number < MAX_DISPLAYS)
			holders[entry->number] = entry->where;
	/* Those that ask for no number get the lowest at each boot. The user may displace them. */
	for (entry = entries->items; entry < end && wanted == NOT_GIVEN; entry++)
		if (entry->number < 0 && entry->author != FOR_STOCK_DRIVER)
			holders[lowest_free(holders)] = entry->where;
	for (int i = 0; i < count; i++)
		holders[atoi(displays[i].name + strlen("lcd"))] =
			string_of("the display at %s", displays[i].place);

	if (wanted == NOT_GIVEN)
		return lowest_free(holders);
	if (holders[wanted])
		errx(EXIT_USAGE, "--number %d is taken by %s", wanted, holders[wanted]);
	return wanted;
}
