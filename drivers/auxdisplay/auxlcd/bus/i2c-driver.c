// SPDX-License-Identifier: GPL-2.0
/* The I2C driver, for controllers that have an I2C port of their own and for backpacks. */
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "i2c.h"

/* modinfo shows the addresses too. */
#define MODEL(model, name, its_chip, port, khz, ...)					\
	static const struct auxlcd_i2c_model model = {					\
		.chip = (its_chip), .attach = devm_auxlcd_i2c_##port, .max_khz = (khz),	\
		.addresses = __VA_ARGS__						\
	};										\
	MODULE_INFO(addresses, name " " FIRST_OF(__VA_ARGS__))
#define FIRST_OF(first, ...)	first
#define LAMP(lamp, address)	.lamp_chip = (lamp), .lamp_address = (address)

#define AUXLCD_I2C_IDS
#include "ids.h"

static void check_clock(struct device *dev, const struct auxlcd_bus *bus)
{
	if (bus->clock_khz > bus->max_clock_khz)
		dev_warn(dev, "the bus runs at %u kHz, faster than the %u kHz that this module allows\n",
			 bus->clock_khz, bus->max_clock_khz);
	/* Unless told otherwise, the Pi 5's controllers run at 400 kHz. */
	else if (!bus->clock_khz && bus->max_clock_khz < I2C_MAX_FAST_MODE_FREQ / 1000)
		dev_warn(dev, "the bus has no clock-frequency, and may be faster than the %u kHz that this module allows\n",
			 bus->max_clock_khz);
}

static int start_display(struct i2c_client *client)
{
	const struct auxlcd_i2c_model *model = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct auxlcd_i2c_link *link;
	struct auxlcd_bus *bus;
	int err;

	/* A user has written a compatible, with its vendor, to new_device. */
	if (!model)
		return auxlcd_refuse(dev, "unknown chip \"%s\": leave out the vendor\n",
				     client->name);

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;
	err = auxlcd_i2c_link_init(link, client);
	if (err)
		return err;

	bus = model->attach(link, model);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	bus->where = devm_kasprintf(dev, GFP_KERNEL,
				    "at address 0x%02x on bus %d: check power, wiring and the address (%s for this chip)",
				    client->addr, i2c_adapter_id(client->adapter),
				    model->addresses);
	if (!bus->where)
		return -ENOMEM;
	bus->clock_khz = link->clock_hz / 1000;
	bus->max_clock_khz = model->max_khz;

	err = devm_auxlcd_add(dev, model->chip, bus, auxlcd_i2c_parameters(client));
	if (!err)
		check_clock(dev, bus);
	return err;
}

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	struct auxlcd_i2c_listing *listing = auxlcd_i2c_listing_of(&client->dev);
	int err;

	if (listing && READ_ONCE(listing->is_held_back))
		return -ENODEV;
	err = start_display(client);
	if (listing)
		listing->probe_result = err;
	return err;
}

static void auxlcd_i2c_shutdown(struct i2c_client *client)
{
	auxlcd_shutdown(&client->dev);
}

struct i2c_driver auxlcd_i2c_driver = {
	.driver = {
		.name = "auxlcd-i2c",
		.of_match_table = auxlcd_i2c_compatibles,
		/* i2c-client.c needs each probe of a client that it adds to happen at once. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.dev_groups = auxlcd_i2c_client_groups,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.id_table = auxlcd_i2c_ids,
	.AUXLCD_I2C_PROBE = auxlcd_i2c_probe,
	.shutdown = auxlcd_i2c_shutdown,
};

static void remove_everything(void)
{
	auxlcd_i2c_sysfs_remove();
	auxlcd_i2c_listed_exit();
	i2c_del_driver(&auxlcd_i2c_driver);
	auxlcd_i2c_params_exit();
}

static int __init auxlcd_i2c_init(void)
{
	int err = auxlcd_i2c_params_init() ?: i2c_add_driver(&auxlcd_i2c_driver);

	if (err) {
		auxlcd_i2c_listed_exit();
		auxlcd_i2c_params_exit();
		return err;
	}
	err = auxlcd_i2c_listed_start() ?: auxlcd_i2c_sysfs_add();
	if (err)
		remove_everything();
	return err;
}
module_init(auxlcd_i2c_init);

static void __exit auxlcd_i2c_exit(void)
{
	remove_everything();
}
module_exit(auxlcd_i2c_exit);

MODULE_DESCRIPTION("Character LCD modules on I2C");
MODULE_LICENSE("GPL");
MODULE_VERSION(AUXLCD_VERSION);
