// SPDX-License-Identifier: GPL-2.0
/* "lcdctl setup" takes a wired module to text. The dialogue is in ../setup/. */
#include "../setup/setup.h"
#include "commands.h"

static struct answers given = { .address = NOT_GIVEN, .number = NOT_GIVEN, .contrast = NOT_GIVEN };

static const struct flag flags[] = {
	BUS_FLAG(&given.bus),
	ADDRESS_FLAG(&given.address),
	{ "chip", 0, "NAME", "the kind of module; --chip help lists them", .text = &given.chip },
	{ "size", 0, "16x2", "columns and rows", .text = &given.size },
	{ "split", 0, NULL, "the one row is wired as two", .is_given = &given.split },
	{ "rom", 0, "NAME", "the module's built-in set of characters, such as a00",
	  .text = &given.rom },
	{ "pins", 0, "rs=6,en=4", "a backpack's pins, or GPIOs: rs, rw, en, bl and d4 to d7",
	  .text = &given.pins },
	{ "light-low", 0, NULL, "the backpack's light is on while its pin is low",
	  .is_given = &given.light_low },
	{ "supply", 0, "3.3|5", "the supply in volts, for a chip that can double it",
	  .text = &given.supply },
	{ "gpio-supply", 0, NULL, "the OLED's chip switches its supply, as on Wide.HK's modules",
	  .is_given = &given.gpio_supply },
	{ "contrast", 0, "0-100", "the contrast to begin with", .number = &given.contrast, 0, 100 },
	{ "number", 0, "N", "the N of /dev/lcdN (default: the lowest that is free)",
	  .number = &given.number, 0, MAX_DISPLAYS - 1 },
	{ "yes", 0, NULL, "agree to everything, and take the usual answers",
	  .is_given = &given.yes },
	DRY_RUN_FLAG(&given.dry_run),
	ROOT_FLAG(&given.root),
	{ "undo", 0, NULL, "remove one display, by --number or --addr; or all that setup wrote",
	  .is_given = &given.undo },
	{ }
};

static enum exit_code run_setup(char *const *words, int word_count)
{
	if (!given.root && !same_text(given.chip, "help"))
		need_real_computer("setup");
	return set_up(&given);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a wired module and make it work; run it with sudo",
	.details = "On a display that is set up already, it changes what the options say.\n",
	.flags = flags,
	.run = run_setup,
};
