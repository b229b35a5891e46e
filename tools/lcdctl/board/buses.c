// SPDX-License-Identifier: GPL-2.0
/* Finds the I2C buses in sysfs, and knows which of them a module may be wired to. */
#include <ctype.h>
#include <fnmatch.h>
#include <glob.h>

#include "board.h"

#define VIRTUAL_BUS_NAME	"auxlcd virtual backpack"

/* Ends with one that has no name. */
static struct bus *buses;

static int by_number(const void *one, const void *other)
{
	return ((const struct bus *)one)->number - ((const struct bus *)other)->number;
}

static void read_buses(void)
{
	size_t count = 0;
	glob_t folders;

	glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &folders);
	buses = allocate(folders.gl_pathc + 1, sizeof(*buses));
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		const char *folder = folders.gl_pathv[i], *path = path_of(folder);
		int number = bus_number(strrchr(folder, '/') + 1);
		char name[64];

		if (number != NOT_GIVEN && path && read_text(name, sizeof(name), folder, "name"))
			buses[count++] = (struct bus) { number, string_of("%s", name), path };
	}
	qsort(buses, count, sizeof(*buses), by_number);
	globfree(&folders);
}

/* After a bus has been turned on. */
void forget_buses(void)
{
	buses = NULL;
}

/* Returns the first bus if @bus is NULL, and NULL after the last. An image has none. */
const struct bus *next_bus(const struct bus *bus)
{
	if (is_image())
		return NULL;
	if (!buses)
		read_buses();
	bus = bus ? bus + 1 : buses;
	return bus->name ? bus : NULL;
}

/* Returns N for "N", "i2c-N" or "/dev/i2c-N", and NOT_GIVEN for any other name. */
int bus_number(const char *name)
{
	return read_decimal_or_hex(after(name, "/dev/i2c-") ?: after(name, "i2c-") ?: name);
}

/* Returns the folders above @bus, up to the adapter whose mux it belongs to, if there is one. */
static const char *own_ancestors(const struct bus *bus)
{
	char *path = string_of("%s", bus->path);

	strrchr(path, '/')[1] = '\0';
	for (const struct bus *other = next_bus(NULL); other; other = next_bus(other))
		if (strstr(path, string_of("%s/", other->path)))
			return "";
	return path;
}

/* The rule of the driver's parameter "bus=". */
static bool fits(const struct bus *bus, const char *name)
{
	size_t same = 0;

	if (bus_number(name) != NOT_GIVEN)
		return bus->number == bus_number(name);
	while (name[same] && (name[same] == bus->name[same] ||
			      (name[same] == '_' && bus->name[same] == ' ')))
		same++;
	return !name[same] || strstr(own_ancestors(bus), string_of("/%s/", name));
}

int count_buses_named(const char *name)
{
	int count = 0;

	for (const struct bus *bus = next_bus(NULL); bus; bus = next_bus(bus))
		count += fits(bus, name);
	return count;
}

/* Returns NULL unless exactly one bus fits @name. */
const struct bus *find_bus(const char *name)
{
	const struct bus *bus = count_buses_named(name) == 1 ? next_bus(NULL) : NULL;

	while (bus && !fits(bus, name))
		bus = next_bus(bus);
	return bus;
}

/* The second pattern is the name of a HID device whose bus is USB. */
bool is_on_usb(const struct bus *bus)
{
	return !fnmatch("*/usb[0-9]*/*", bus->path, 0) || !fnmatch("*/0003:????:*", bus->path, 0);
}

/* A computer's own buses lead to its memory, monitors, touchpad and power supply. */
static bool is_computers_own(const struct bus *bus)
{
	static const char * const names[] = {
		"smbus *", "*ddc*", "*hdmi*", "*aux*", "i915 *", "amdgpu *", "radeon *", "nvidia *",
		"nvkm-*", "dpmst",
	};

	if (is_on_usb(bus))
		return false;
	for (size_t i = 0; i < COUNT_OF(names); i++)
		if (!fnmatch(names[i], bus->name, FNM_CASEFOLD))
			return true;
	/* The last is a controller that a PC's firmware describes. */
	return !fnmatch("*/pci[0-9]*", bus->path, 0) ||
	       !access(string_of("%s/../firmware_node", bus->path), F_OK);
}

bool is_virtual(const struct bus *bus)
{
	return !strcmp(bus->name, VIRTUAL_BUS_NAME);
}

/* Whether we look on @bus although the user has not named it. */
bool is_for_modules(const struct bus *bus)
{
	if (config_txt())
		return bus == bus_for_overlay(HEADER_BUS) || is_on_usb(bus);
	return !is_virtual(bus) && !is_computers_own(bus);
}

/*
 * Adapters end their names with what changes: the numbers of the socket, of the USB device, or of
 * its node. Examples are "CH341 I2C USB bus 001 device 005" and "dln2-i2c-1-2.3-0".
 */
static const char *beginning_of_name(const struct bus *bus)
{
	static const char * const fillers[] = { " ", "-", ".", " bus", " at", " on" };
	char *name = string_of("%s", bus->name), *end = name;

	while (*end && !strchr(",\"'#\\()=", *end) && !after(end, "hidraw") &&
	       !(end > name && isdigit((unsigned char)*end) && strchr(" -.", end[-1])))
		end++;
	*end = '\0';
	for (size_t i = 0; i < COUNT_OF(fillers); i++)
		if (ends_with(name, fillers[i]))
			name[strlen(name) - strlen(fillers[i])] = '\0';
	return replaced(name, " ", "_");
}

/* On USB that is the socket, such as 1-2:1.0: devices below it are numbered anew each time. */
static const char *device_above(const struct bus *bus)
{
	char *path = string_of("%s", own_ancestors(bus)), *folder;
	const char *device = "";

	while ((folder = strsep(&path, "/")) && fnmatch("[0-9]*-[0-9]*:[0-9]*.[0-9]*", device, 0))
		device = *folder ? folder : device;
	return device;
}

static bool name_matches_bus(const char *name, const struct bus *bus)
{
	return *name && !strchr(name, ',') && find_bus(name) == bus;
}

/* Returns a value for the driver's "bus=" that means @bus after a reboot too, if there is one. */
const char *lasting_name(const struct bus *bus)
{
	/* A plug may go into another socket, but a built-in controller stays where it is. */
	if (is_on_usb(bus) && name_matches_bus(beginning_of_name(bus), bus))
		return beginning_of_name(bus);
	if (name_matches_bus(device_above(bus), bus))
		return device_above(bus);
	return string_of("%d", bus->number);
}

/* Advice for a computer that has no I2C bus to which a module could be wired. */
const char *how_to_get_a_bus(void)
{
	if (config_txt())
		return "add dtparam=i2c_arm=on to config.txt and reboot, or run: sudo lcdctl setup";
	if (has_device_tree())
		return "turn I2C on with your system's tool, such as armbian-config, and reboot";
	return "plug in a USB-to-I2C adapter; dmesg shows whether the kernel has a driver for it";
}
