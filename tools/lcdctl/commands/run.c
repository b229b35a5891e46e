// SPDX-License-Identifier: GPL-2.0
/* "lcdctl run" becomes a program that finds a backpack on whichever I2C bus it opens. */
#include <grp.h>
#include <sys/stat.h>

#include "../../simulator/server/server.h"
#include "../board/board.h"
#include "commands.h"

#define SUGGESTED_BUS	30
/* Scripts look for a backpack there. Its other addresses often belong to other chips. */
#define USUAL_ADDRESSES	"0x27 0x3f"

static const char *display_name;
static int address = NOT_GIVEN;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ "addr", 'A', "ADDRESS", "put the backpack only there (default: " USUAL_ADDRESSES ")",
	  .number = &address, AUXLCD_FIRST_ADDRESS, AUXLCD_LAST_ADDRESS },
	{ }
};

static int free_bus_number(void)
{
	int number = SUGGESTED_BUS;

	while (exists(string_of(I2C_DEVICES "/i2c-%d", number)))
		number++;
	return number;
}

static int need_virtual_bus(const struct display *display)
{
	const char *folder = string_of(MISC_CLASS "/%s", display->name), *node;
	const struct group *group;
	struct stat status;
	char number[16];

	if (!read_text(number, sizeof(number), folder, "virtual_bus") || !strcmp(number, "none"))
		errx(EXIT_FAILED,
		     "%s has no virtual bus. This adds one: sudo lcdctl set -d %s virtual_bus=%d",
		     display->name, display->name, free_bus_number());
	node = string_of("/dev/i2c-%s", number);
	if (stat(node, &status))
		errx(EXIT_FAILED, "%s is missing; see lcdctl doctor", node);
	if (!access(node, R_OK | W_OK))
		return strtol(number, NULL, 10);

	group = status.st_mode & 0020 ? getgrgid(status.st_gid) : NULL;
	if (group)
		errx(EXIT_FAILED, "you may not use %s: run sudo adduser \"$USER\" %s, %s", node,
		     group->gr_name, "and log in again");
	errx(EXIT_FAILED, "only root may use %s: install auxlcd's udev rule, and reboot", node);
}

/*
 * The virtual backpack is like the commonest product. If the display is one too, its own address is
 * the one that its scripts were written for.
 */
static const char *choose_addresses(const struct display *display)
{
	const char *device = string_of(MISC_CLASS "/%s/device", display->name);
	unsigned int own;
	char name[32];

	if (address != NOT_GIVEN && !product_can_have(products, address))
		errx(EXIT_USAGE, "a backpack cannot have the address 0x%02x, only %s", address,
		     model_of(products)->addresses);
	if (address != NOT_GIVEN)
		return string_of("%d", address);
	if (read_text(name, sizeof(name), device, "name") && !strcmp(name, products->name) &&
	    sscanf(display->device, "%*u-%x", &own) == 1)
		return string_of(USUAL_ADDRESSES " %u", own);
	return USUAL_ADDRESSES;
}

static enum exit_code run_run(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	const char *addresses = choose_addresses(&display);

	setenv(RUN_VARIABLE, string_of("%d %s", need_virtual_bus(&display), addresses), true);
	/* In the simulator, the library is there already. */
	if (!is_simulated()) {
		need_served(words[0], "change the number of its bus instead");
		preload_library(find_library());
	}
	execvp(words[0], words);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", words[0]);
}

const struct command run_command = {
	.name = "run",
	.arguments = "-- COMMAND",
	.summary = "run a program for a backpack on this display, unchanged",
	.details = "The program finds a backpack on every I2C bus, beside the devices there.\n",
	.flags = flags,
	.fewest_words = 1,
	.most_words = INT_MAX,
	.run = run_run,
};
