// SPDX-License-Identifier: GPL-2.0
/* Displays from module parameters. Each is a list; a single value serves every display. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c.h"

#define MAX_LISTED	8
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77
#define NAMES_SIZE	80

static int bus[MAX_LISTED], contrast[MAX_LISTED];
static unsigned int addr[MAX_LISTED], width[MAX_LISTED], height[MAX_LISTED], supply_mv[MAX_LISTED];
static char *chip[MAX_LISTED], *rom[MAX_LISTED];
static bool split[MAX_LISTED];

enum list { BUS, ADDR, CHIP, WIDTH, HEIGHT, CONTRAST, ROM, SPLIT, SUPPLY_MV, LIST_COUNT };

static const char * const list_names[LIST_COUNT] = {
	"bus", "addr", "chip", "width", "height", "contrast", "rom", "split", "supply_mv",
};

static unsigned int lengths[LIST_COUNT];

module_param_array(bus, int, &lengths[BUS], 0444);
MODULE_PARM_DESC(bus, "I2C bus number");
module_param_array(addr, uint, &lengths[ADDR], 0444);
MODULE_PARM_DESC(addr, "I2C address, such as 0x3c");
module_param_array(chip, charp, &lengths[CHIP], 0444);
MODULE_PARM_DESC(chip, "rw1063, pcf2116, hd44780-pcf8574, st7032, pcf2119 or aip31068");
module_param_array(width, uint, &lengths[WIDTH], 0444);
MODULE_PARM_DESC(width, "Columns (default: 20 for rw1063, else 16)");
module_param_array(height, uint, &lengths[HEIGHT], 0444);
MODULE_PARM_DESC(height, "Rows (default: 4 for rw1063, else 2)");
module_param_array(contrast, int, &lengths[CONTRAST], 0444);
MODULE_PARM_DESC(contrast, "0 to 100 (default: 50)");
module_param_array(rom, charp, &lengths[ROM], 0444);
MODULE_PARM_DESC(rom, "Character ROM: a00, a02, 0d, c, r or ascii (default: the chip's usual)");
module_param_array(split, bool, &lengths[SPLIT], 0444);
MODULE_PARM_DESC(split, "The one row is wired as two, as on most 16x1 modules");
module_param_array(supply_mv, uint, &lengths[SUPPLY_MV], 0444);
MODULE_PARM_DESC(supply_mv, "Supply of an st7032 in millivolts, which decides its booster");

static struct auxlcd_settings settings[MAX_LISTED];
static struct i2c_client *clients[MAX_LISTED];

/* Which entry of @list is for display @n. */
static unsigned int entry(enum list list, unsigned int n)
{
	return lengths[list] > 1 ? n : 0;
}

static bool displays_are_listed(void)
{
	return lengths[BUS] || lengths[ADDR] || lengths[CHIP];
}

static void gather_settings(unsigned int n)
{
	settings[n] = (struct auxlcd_settings) {
		.width = width[entry(WIDTH, n)],
		.height = height[entry(HEIGHT, n)],
		.has_contrast = lengths[CONTRAST],
		.contrast = contrast[entry(CONTRAST, n)],
		.rom = rom[entry(ROM, n)],
		.split_row = split[entry(SPLIT, n)],
		.supply_mv = supply_mv[entry(SUPPLY_MV, n)],
	};
}

/* Parameters that name no display are the defaults for all others, such as new_device's. */
const struct auxlcd_settings *auxlcd_i2c_settings(const struct i2c_client *client)
{
	if (displays_are_listed())
		return dev_get_platdata(&client->dev);
	gather_settings(0);
	return &settings[0];
}

static int count_listed(void)
{
	unsigned int count = 0;

	for (enum list list = 0; list < LIST_COUNT; list++)
		count = max(count, lengths[list]);

	for (enum list list = 0; list < LIST_COUNT; list++) {
		if (!lengths[list] && list <= CHIP) {
			pr_err("%s= is missing: a display needs bus=, addr= and chip=\n",
			       list_names[list]);
			return -EINVAL;
		}
		if (lengths[list] > 1 && lengths[list] != count) {
			pr_err("%s= has %u values: give one, or one for each of the %u displays\n",
			       list_names[list], lengths[list], count);
			return -EINVAL;
		}
	}
	return count;
}

static const char *find_chip(const struct i2c_device_id *ids, const char *name)
{
	char names[NAMES_SIZE];
	int length = 0;

	for (const struct i2c_device_id *id = ids; id->name[0]; id++) {
		if (!strcasecmp(id->name, name))
			return id->name;
		length += scnprintf(names + length, sizeof(names) - length, "%s%s",
				    length ? ", " : "", id->name);
	}
	pr_err("unknown chip \"%s\": choose from %s\n", name, names);
	return NULL;
}

static int add_client(unsigned int n, const struct i2c_board_info *info)
{
	struct i2c_adapter *adapter = i2c_get_adapter(bus[entry(BUS, n)]);
	struct i2c_client *client;
	int err;

	if (!adapter) {
		pr_err("there is no I2C bus %d: choose from the i2c-N in /sys/bus/i2c/devices, or turn I2C on\n",
		       bus[entry(BUS, n)]);
		return -ENODEV;
	}

	/* If either of these fails, the I2C core or the probe has said why. */
	client = i2c_new_client_device(adapter, info);
	err = PTR_ERR_OR_ZERO(client);
	if (!err && !i2c_client_has_driver(client)) {
		i2c_unregister_device(client);
		err = -ENODEV;
	}
	/* Only the structure is kept alive: the adapter stays free to go, and takes the client. */
	if (!err)
		clients[n] = to_i2c_client(get_device(&client->dev));
	i2c_put_adapter(adapter);
	return err;
}

static int add_display(unsigned int n, const struct i2c_device_id *ids)
{
	const char *name = find_chip(ids, chip[entry(CHIP, n)]);
	struct i2c_board_info info = { .platform_data = &settings[n] };
	unsigned int address = addr[entry(ADDR, n)];

	if (!name)
		return -EINVAL;
	if (address < FIRST_ADDRESS || address > LAST_ADDRESS) {
		pr_err("address 0x%02x is impossible: give seven bits, 0x%02x to 0x%02x\n",
		       address, FIRST_ADDRESS, LAST_ADDRESS);
		return -EINVAL;
	}

	gather_settings(n);
	strscpy(info.type, name, sizeof(info.type));
	info.addr = address;
	return add_client(n, &info);
}

/* One bad display does not take the others with it: this fails only if all do. */
int auxlcd_i2c_add_listed(const struct i2c_device_id *ids)
{
	int count = displays_are_listed() ? count_listed() : 0;
	int err = min(count, 0);
	bool any = false;

	for (int n = 0; n < count; n++) {
		err = add_display(n, ids);
		any |= !err;
	}
	return any ? 0 : err;
}

static void unregister_unless_gone(struct i2c_client *client)
{
	if (device_is_registered(&client->dev))
		i2c_unregister_device(client);
}

/*
 * A departing adapter unregisters its clients too, so it must be held back: by
 * its controller's lock, or, if it has no controller, by its module's count.
 */
static void remove_client(struct i2c_client *client, int bus_number)
{
	struct i2c_adapter *adapter = i2c_get_adapter(bus_number);
	struct device *controller;

	if (!adapter)
		return;
	controller = get_device(adapter->dev.parent);
	if (!controller)
		unregister_unless_gone(client);
	i2c_put_adapter(adapter);
	if (!controller)
		return;

	device_lock(controller);
	unregister_unless_gone(client);
	device_unlock(controller);
	put_device(controller);
}

void auxlcd_i2c_remove_listed(void)
{
	for (unsigned int n = 0; n < MAX_LISTED; n++) {
		if (!clients[n])
			continue;
		remove_client(clients[n], bus[entry(BUS, n)]);
		put_device(&clients[n]->dev);
	}
}
