// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the input devices that belong to a front panel. It asks sysfs, which anyone may read, so
 * that it also finds those which the user may not open.
 */
#include <glob.h>

#include "keys.h"

struct device {
	const char *node;
	int bus;
	struct abilities abilities;
	/* Its driver's name for its place. */
	char place[128];
	/* All the parts of a product on USB or Bluetooth have the same. It is NULL for others. */
	const char *product;
};

/* Linux prints a long at a time. A process of 32 bits gets halves from a kernel of 64. */
static void read_bits(bool *bits, int count, const char *folder, const char *name)
{
	char text[1024], *word;
	int first = 0;

	read_text(text, sizeof(text), folder, name);
	do {
		unsigned long value;

		word = strrchr(text, ' ') ?: text;
		value = strtoul(word, NULL, 16);
		*word = '\0';
		for (int bit = 0; bit < LONG_WIDTH && first < count; bit++)
			bits[first++] = value >> bit & 1;
	} while (word > text);
}

static int read_id(const char *folder, const char *name)
{
	char text[16];

	read_text(text, sizeof(text), folder, name);
	return strtol(text, NULL, 16);
}

static void describe(struct device *device, const char *event_folder)
{
	const char *folder = string_of("%s/device", event_folder);
	struct abilities *abilities = &device->abilities;

	device->bus = read_id(folder, "id/bustype");
	device->node = string_of("/dev/input/%s", basename(event_folder));
	read_bits(abilities->keys, KEY_CNT, folder, "capabilities/key");
	read_bits(abilities->relative, REL_CNT, folder, "capabilities/rel");
	read_bits(abilities->absolute, ABS_CNT, folder, "capabilities/abs");
	read_text(device->place, sizeof(device->place), folder, "phys");
	if (device->bus == BUS_USB || device->bus == BUS_BLUETOOTH)
		device->product = string_of("%x:%x:%x", device->bus, read_id(folder, "id/vendor"),
					    read_id(folder, "id/product"));
}

static int count_set(const bool *bits, int count)
{
	int set = 0;

	while (count--)
		set += bits[count];
	return set;
}

/* A mouse has two axes, and so has every remote control, as far as Linux tells. */
bool is_knob(const struct abilities *abilities)
{
	int axes = count_set(abilities->relative, REL_CNT) +
		   count_set(abilities->absolute, ABS_CNT);

	return axes == 1 && !abilities->absolute[ABS_MISC];
}

static bool is_keyboard(const struct abilities *abilities)
{
	const bool *keys = abilities->keys;

	return keys[KEY_Q] && keys[KEY_A] && keys[KEY_Z] && keys[KEY_SPACE];
}

bool stands_alone(const struct abilities *abilities)
{
	return is_keyboard(abilities) || (abilities->relative[REL_X] && abilities->relative[REL_Y]);
}

/* A keyboard's keys for the volume and the like are a device of their own. */
static bool is_part_of_keyboard(const struct device *device, const struct device *all, int count)
{
	for (const struct device *other = all; other < all + count; other++)
		if (is_keyboard(&other->abilities) && device->product &&
		    same_text(other->product, device->product))
			return true;
	return is_keyboard(&device->abilities);
}

/* Any button on a GPIO may serve a panel, unless it is there to stop the computer. */
static bool has_panel_keys(const struct device *device)
{
	const bool *keys = device->abilities.keys;

	/* Each HDMI port has such a device, for the remote control of any television. */
	if (device->bus == BUS_CEC)
		return false;
	for (int code = 0; code < KEY_CNT; code++)
		if (keys[code] && is_for_menus(code))
			return true;
	return after(device->place, "gpio-keys") && count_set(keys, KEY_CNT) && !keys[KEY_POWER] &&
	       !keys[KEY_RESTART] && !keys[KEY_SLEEP] && !keys[KEY_WAKEUP];
}

/* Gives @paths their device files, and returns how many they are. */
int find_panel_devices(const char ***paths)
{
	struct device *devices;
	glob_t folders = { };
	int count = 0;

	glob("/sys/class/input/event*", 0, NULL, &folders);
	devices = allocate(folders.gl_pathc + 1, sizeof(*devices));
	*paths = allocate(folders.gl_pathc + 1, sizeof(**paths));
	for (size_t i = 0; i < folders.gl_pathc; i++)
		describe(&devices[i], folders.gl_pathv[i]);
	for (const struct device *device = devices; device < devices + folders.gl_pathc; device++)
		if ((has_panel_keys(device) || is_knob(&device->abilities)) &&
		    !is_part_of_keyboard(device, devices, folders.gl_pathc))
			(*paths)[count++] = device->node;
	return count;
}
