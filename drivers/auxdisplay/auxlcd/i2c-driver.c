// SPDX-License-Identifier: GPL-2.0
/* The I2C driver: controllers with their own port, and the PCF8574 backpack. */
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "i2c.h"

static const struct i2c_device_id auxlcd_i2c_ids[] = {
	{ "rw1063", AUXLCD_RW1063 },
	{ "pcf2116", AUXLCD_PCF2116 },
	{ "hd44780-pcf8574", AUXLCD_HD44780 },
	{ "st7032", AUXLCD_ST7032 },
	{ "pcf2119", AUXLCD_PCF2119 },
	{ "aip31068", AUXLCD_AIP31068 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

static const struct of_device_id auxlcd_i2c_compatibles[] = {
	{ .compatible = "rockworks,rw1063", .data = &auxlcd_chips[AUXLCD_RW1063] },
	{ .compatible = "nxp,pcf2116", .data = &auxlcd_chips[AUXLCD_PCF2116] },
	{ .compatible = "hit,hd44780-pcf8574", .data = &auxlcd_chips[AUXLCD_HD44780] },
	{ .compatible = "sitronix,st7032", .data = &auxlcd_chips[AUXLCD_ST7032] },
	{ .compatible = "nxp,pcf2119", .data = &auxlcd_chips[AUXLCD_PCF2119] },
	{ .compatible = "icore,aip31068", .data = &auxlcd_chips[AUXLCD_AIP31068] },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_i2c_compatibles);

static const struct auxlcd_chip *chip_of(const struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);

	return id ? &auxlcd_chips[id->driver_data] : device_get_match_data(&client->dev);
}

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct auxlcd_chip *chip = chip_of(client);
	struct device *dev = &client->dev;
	struct auxlcd_i2c_link *link;
	struct auxlcd_bus *bus;
	int err;

	/* The I2C core also accepts a whole compatible in new_device. */
	if (!chip)
		return auxlcd_refuse(dev, "unknown chip \"%s\": leave out the vendor\n",
				     client->name);

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;
	err = auxlcd_i2c_link_init(link, client);
	if (err)
		return err;

	if (chip == &auxlcd_chips[AUXLCD_HD44780])
		bus = devm_auxlcd_i2c_backpack(link, chip);
	else
		bus = devm_auxlcd_i2c_native(link, chip);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	bus->where = devm_kasprintf(dev, GFP_KERNEL,
				    "at address 0x%02x on bus %d: check power, wiring and the address (%s for this chip)",
				    client->addr, i2c_adapter_id(client->adapter), chip->addresses);
	if (!bus->where)
		return -ENOMEM;

	err = devm_auxlcd_add(dev, chip, bus, auxlcd_i2c_settings(client));
	if (!err && link->clock_hz > chip->max_i2c_hz)
		dev_warn(dev, "the bus runs at %u kHz, faster than the %u kHz that this module allows\n",
			 link->clock_hz / 1000, chip->max_i2c_hz / 1000);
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
}
module_exit(auxlcd_i2c_exit);

MODULE_DESCRIPTION("Character LCD modules on I2C");
MODULE_LICENSE("GPL");
