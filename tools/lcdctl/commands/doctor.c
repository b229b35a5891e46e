// SPDX-License-Identifier: GPL-2.0
/* "Why is it blank?" The checks are in ../doctor/. */
#include "../doctor/doctor.h"
#include "commands.h"

static const char *bus_name;
static int asked_address = NOT_GIVEN;

static const struct flag flags[] = {
	BUS_FLAG(&bus_name),
	ADDRESS_FLAG(&asked_address),
	{ }
};

static bool has_display_of_ours(const struct saved *saved)
{
	for_each_entry(entry, saved)
		if (entry->author != FOR_STOCK_DRIVER)
			return true;
	return false;
}

static enum exit_code run_doctor(char *const *words, int word_count)
{
	const struct running *list = find_running();
	struct saved saved;
	int awaited;

	need_real_computer("doctor");
	if (bus_name && asked_address != NOT_GIVEN)
		try_address(find_bus(bus_name) ? find_bus(bus_name)->number :
			    parse_number("--bus", bus_name, 0, INT_MAX), asked_address);
	else if (bus_name || asked_address != NOT_GIVEN)
		errx(EXIT_USAGE, "--bus and --addr go together");

	read_saved(&saved);
	check_version();
	check_files(&saved, list);
	check_devices(list, &saved);
	awaited = check_awaited_buses(&saved);
	check_plain_files();
	if (!list->folder && !awaited && !has_display_of_ours(&saved) && !saved.flaw_count &&
	    check_built(I2C_MODULE))
		explain_absence();
	check_displays();

	if (!count_problems())
		puts("no problem found");
	return count_problems() ? EXIT_FAILED : EXIT_OK;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "check all that software can, and name the fix",
	.flags = flags,
	.run = run_doctor,
};
