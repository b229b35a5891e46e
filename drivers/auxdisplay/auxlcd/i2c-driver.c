// SPDX-License-Identifier: GPL-2.0
/* The I2C driver: controllers with their own port, and the PCF8574 backpack. */
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "i2c.h"

/**
 * struct model - a controller as it appears on I2C
 * @chip: the controller
 * @attach: makes the bus that reaches it
 * @max_khz: the fastest clock
 * @addresses: those that it can have
 */
struct model {
	const struct auxlcd_chip *chip;
	struct auxlcd_bus *(*attach)(struct auxlcd_i2c_link *link, const struct auxlcd_chip *chip);
	u32 max_khz;
	const char *addresses;
};

/* "lcdctl detect" learns the addresses from modinfo. */
#define MODEL(name, id, chip, port, khz, ...)						\
	static const struct model name = { chip, devm_auxlcd_i2c_##port, khz, __VA_ARGS__ };	\
	MODULE_INFO(addresses, id " " __VA_ARGS__)

MODEL(rw1063, "rw1063", &auxlcd_chips[AUXLCD_RW1063], native, 400, "0x3c-0x3f");
MODEL(pcf2116, "pcf2116", &auxlcd_chips[AUXLCD_PCF2116], native, 100, "0x3a-0x3b");
MODEL(pcf8574, "hd44780-pcf8574", &auxlcd_chips[AUXLCD_HD44780], backpack, 100,
      "0x20-0x27 0x38-0x3f");
MODEL(st7032, "st7032", &auxlcd_chips[AUXLCD_ST7032], native, 400, "0x3e");
MODEL(pcf2119, "pcf2119", &auxlcd_chips[AUXLCD_PCF2119], native, 400, "0x3a-0x3b");
MODEL(aip31068, "aip31068", &auxlcd_chips[AUXLCD_AIP31068], native, 400, "0x3e");

static const struct i2c_device_id auxlcd_i2c_ids[] = {
	{ "rw1063", (kernel_ulong_t)&rw1063 },
	{ "pcf2116", (kernel_ulong_t)&pcf2116 },
	{ "hd44780-pcf8574", (kernel_ulong_t)&pcf8574 },
	{ "st7032", (kernel_ulong_t)&st7032 },
	{ "pcf2119", (kernel_ulong_t)&pcf2119 },
	{ "aip31068", (kernel_ulong_t)&aip31068 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

static const struct of_device_id auxlcd_i2c_compatibles[] = {
	{ .compatible = "rockworks,rw1063", .data = &rw1063 },
	{ .compatible = "nxp,pcf2116", .data = &pcf2116 },
	{ .compatible = "hit,hd44780-pcf8574", .data = &pcf8574 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "nxp,pcf2119", .data = &pcf2119 },
	{ .compatible = "icore,aip31068", .data = &aip31068 },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_i2c_compatibles);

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

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct model *model = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct auxlcd_i2c_link *link;
	struct auxlcd_bus *bus;
	int err;

	/* The I2C core also accepts a whole compatible in new_device. */
	if (!model)
		return auxlcd_refuse(dev, "unknown chip \"%s\": leave out the vendor\n",
				     client->name);

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;
	err = auxlcd_i2c_link_init(link, client);
	if (err)
		return err;

	bus = model->attach(link, model->chip);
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

	err = devm_auxlcd_add(dev, model->chip, bus, auxlcd_i2c_settings(client));
	if (!err)
		check_clock(dev, bus);
	return err;
}

static void auxlcd_i2c_shutdown(struct i2c_client *client)
{
	auxlcd_shutdown(&client->dev);
}

static struct i2c_driver auxlcd_i2c_driver = {
	.driver = {
		.name = "auxlcd-i2c",
		.of_match_table = auxlcd_i2c_compatibles,
		/* The module parameters' displays are checked as soon as they are added. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.id_table = auxlcd_i2c_ids,
	.AUXLCD_I2C_PROBE = auxlcd_i2c_probe,
	.shutdown = auxlcd_i2c_shutdown,
};

static int __init auxlcd_i2c_init(void)
{
	int err = i2c_add_driver(&auxlcd_i2c_driver);

	if (err)
		return err;
	err = auxlcd_i2c_add_listed(&auxlcd_i2c_driver);
	if (err)
		i2c_del_driver(&auxlcd_i2c_driver);
	return err;
}
module_init(auxlcd_i2c_init);

static void __exit auxlcd_i2c_exit(void)
{
	i2c_del_driver(&auxlcd_i2c_driver);
	auxlcd_i2c_remove_listed();
}
module_exit(auxlcd_i2c_exit);

MODULE_DESCRIPTION("Character LCD modules on I2C");
MODULE_LICENSE("GPL");
