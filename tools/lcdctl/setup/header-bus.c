// SPDX-License-Identifier: GPL-2.0
/* Turns on the I2C bus of a Raspberry Pi's header. */
#include "setup.h"

/* How long a Pi's I2C driver may take to load after its bus has been turned on. */
#define BUS_LOOKS		50
#define BUS_LOOK_US		100000

static bool header_bus_is_on(void)
{
	forget_buses();
	return bus_for_overlay(HEADER_BUS);
}

/* Whether setup has to look on that bus, and cannot. */
bool header_bus_is_missing(const struct answers *given)
{
	if (!config_txt() || header_bus_is_on())
		return false;
	return !given->bus ||
	       (bus_number(given->bus) == bus_number(HEADER_BUS) && !find_bus(given->bus));
}

/* Raspberry Pi OS has a command that changes the running device tree. */
bool turn_i2c_on(void)
{
	struct outcome outcome;

	ask_permission("I2C is off. Turn it on?", true);
	outcome = RUN("dtparam", "i2c_arm=on");
	if (outcome.exists && !outcome.succeeded)
		warnx("dtparam could not turn I2C on: %s", outcome.output);
	for (int i = 0; i < BUS_LOOKS && outcome.succeeded && !header_bus_is_on(); i++)
		usleep(BUS_LOOK_US);
	return header_bus_is_on();
}

enum exit_code turn_i2c_on_by_reboot(struct saved *saved, const struct answers *given)
{
	puts(given->dry_run ? "I2C is off, and a dry run does not turn it on." :
				"This system can turn I2C on only by a reboot.");
	save_i2c_on(saved);
	show_changes(saved->files);
	if (given->dry_run)
		return EXIT_NO_DISPLAY;
	if (has_changes(saved)) {
		ask_to_save(saved, "Write that?");
		write_files(saved->files);
	}
	puts("Now reboot, and run sudo lcdctl setup again.");
	return EXIT_NO_DISPLAY;
}
