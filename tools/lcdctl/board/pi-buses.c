// SPDX-License-Identifier: GPL-2.0
/*
 * How an overlay names an I2C bus of a Raspberry Pi: "0" to "6" and "i2c_csi_dsi", which have a
 * switch each, or the path of the bus's node. The kernel may give that bus another number.
 */
#include "board.h"

#define SWITCHES	"i2c1 i2c0 i2c_csi_dsi i2c2 i2c3 i2c4 i2c5 i2c6"
/* The others go by an alias. */
#define LABELS		"i2c1 i2c0 i2c_csi_dsi"
#define SWITCH_PREFIX	"i2c"

/* Returns the overlays' switch for @bus_name, or NULL. */
const char *bus_switch(const char *bus_name)
{
	const char *name = bus_name[0] && !bus_name[1] ? string_of(SWITCH_PREFIX "%s", bus_name) :
							 bus_name;

	return is_among(name, SWITCHES) ? name : NULL;
}

/* Returns NULL unless the parameter @name is such a switch. */
const char *bus_of_switch(const char *name)
{
	if (!is_among(name, SWITCHES))
		return NULL;
	return name[strlen(SWITCH_PREFIX) + 1] ? name : name + strlen(SWITCH_PREFIX);
}

/* Returns the path of the node of @bus within the device tree, or NULL. */
static const char *node_of(const struct bus *bus)
{
	const char *folder = path_of(string_of("%s/of_node", bus->path));

	return folder ? after(folder, DEVICE_TREE) : NULL;
}

/* Returns the path of that bus's node, also while it is off; or NULL if the board has none. */
const char *node_for_overlay(const char *bus_name)
{
	const char *name = bus_switch(bus_name);

	if (!has_device_tree())
		return NULL;
	if (!name)
		return bus_name;
	return (is_among(name, LABELS) ? node_with_label(name) : NULL) ?:
	       read_path(string_of(DEVICE_TREE "/aliases/%s", name)).bytes;
}

/* Returns NULL if that bus is not running. */
const struct bus *bus_for_overlay(const char *bus_name)
{
	const char *node = node_for_overlay(bus_name);

	for (const struct bus *bus = next_bus(NULL); bus && node; bus = next_bus(bus))
		if (same_text(node_of(bus), node))
			return bus;
	return NULL;
}

/* Returns NULL if the device tree does not describe @bus. */
const char *name_for_overlay(const struct bus *bus)
{
	char *switches = string_of(SWITCHES);

	for (const char *name; (name = strsep(&switches, " "));)
		if (bus_for_overlay(bus_of_switch(name)) == bus)
			return bus_of_switch(name);
	return node_of(bus);
}

/* Whether a line in config.txt can put a display on @bus. */
bool takes_overlays(const struct bus *bus)
{
	return !why_no_overlay(PORT_I2C) && node_of(bus);
}

/* Returns a value for the driver's "bus=" that means the header's bus, even while it is off. */
const char *header_bus_for_modprobe(void)
{
	/* Debian's trees fix no bus's number. The adapter has this name up to the Pi 4. */
	return this_system() == SYSTEM_DEBIAN ? "bcm2835_(i2c@7e804000)" : HEADER_BUS;
}
