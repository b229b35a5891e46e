// SPDX-License-Identifier: GPL-2.0
/* Looks for displays on an I2C bus, at the addresses that the driver's chips can have. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "lcdctl.h"

#define ADDRESSES	128
#define USUAL_BUS	1
/* The overlays have a switch for each bus up to this one. */
#define LAST_SWITCH	6

int open_bus(int bus)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	return open(path, O_RDWR);
}

/* An address and no data, as i2cdetect sends; a read may hang these chips. */
enum answer ask_address(int adapter, int address)
{
	struct i2c_smbus_ioctl_data quick = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };

	if (ioctl(adapter, I2C_SLAVE, address))
		return ANSWER_HAS_DRIVER;
	return ioctl(adapter, I2C_SMBUS, &quick) ? ANSWER_NONE : ANSWER_ACKNOWLEDGED;
}

/* @ranges follows a chip's name in its line, as in " 0x20-0x27 0x38-0x3f". */
static bool can_have(const char *ranges, int address)
{
	while (*ranges == ' ') {
		char *end;
		long first = strtol(ranges, &end, 16);
		long last = *end == '-' ? strtol(end + 1, &end, 16) : first;

		if (address >= first && address <= last)
			return true;
		if (end == ranges)
			break;
		ranges = end;
	}
	return false;
}

/* The first line from @line on whose chip can have @address, or NULL. */
static const char *next_chip(const char *line, int address)
{
	for (; *line; line += strcspn(line, "\n")) {
		line += *line == '\n';
		if (can_have(strchrnul(line, ' '), address))
			return line;
	}
	return NULL;
}

static void suggest(const char *chips, int bus, int address)
{
	for (const char *line = next_chip(chips, address); line;
	     line = next_chip(strchrnul(line, '\n'), address)) {
		int length = strcspn(line, " ");

		printf("  %-18.*s dtoverlay=%.*s,addr=0x%02x", length, line, length, line, address);
		if (bus != USUAL_BUS)
			printf(",%si2c%d", bus > LAST_SWITCH ? "i2c-path=" : "", bus);
		putchar('\n');
	}
}

enum exit_code run_detect(const struct request *request)
{
	const char *chips = module_info("auxlcd_i2c", "addresses");
	int bus = request->bus, adapter, found = 0;
	unsigned long functions = 0;

	if (bus == NOT_GIVEN)
		errx(EXIT_USAGE, "detect needs --bus; the header of a Raspberry Pi has bus 1");
	if (!*chips)
		errx(EXIT_FAILED, "the driver is not built for this kernel; see lcdctl doctor");
	adapter = open_bus(bus);
	if (adapter < 0)
		errx(EXIT_FAILED,
		     "cannot open /dev/i2c-%d (%s): turn that bus on, run sudo modprobe i2c-dev, and use sudo",
		     bus, strerror(errno));
	if (ioctl(adapter, I2C_FUNCS, &functions) || !(functions & I2C_FUNC_SMBUS_QUICK))
		errx(EXIT_FAILED, "bus %d cannot send an address without data", bus);

	for (int address = 0; address < ADDRESSES; address++) {
		enum answer answer = next_chip(chips, address) ? ask_address(adapter, address) :
								 ANSWER_NONE;

		if (answer == ANSWER_HAS_DRIVER) {
			printf("0x%02x has a driver, and was left alone\n", address);
		} else if (answer == ANSWER_ACKNOWLEDGED) {
			printf("0x%02x answers. What it may be, and the line for config.txt:\n",
			       address);
			suggest(chips, bus, address);
		}
		found += answer != ANSWER_NONE;
	}
	if (!found)
		errx(EXIT_NO_DISPLAY, "no display answers on bus %d: " CHECK_WIRING, bus);
	return EXIT_OK;
}
