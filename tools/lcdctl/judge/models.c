// SPDX-License-Identifier: GPL-2.0
/* Reads the driver's own tables of which chips can be on which bus. */
#include "judge.h"
#include "chips/chip.h"
#include "settings/settings.h"

#define PINS_native	NULL
#define PINS_pcf8574	auxlcd_pcf8574_pins
#define PINS_mcp23008	auxlcd_mcp23008_pins

#define MODEL(identifier, its_name, its_chip, way, khz, ranges, ...)			\
	static const struct model identifier = {					\
		.port = PORT_I2C, .name = (its_name), .chip = (its_chip),		\
		.addresses = (ranges), .backpack_pins = PINS_##way, __VA_ARGS__		\
	}
#define LAMP(lamp, address)	.light_address = (address)

#define AUXLCD_I2C_IDS
#define AUXLCD_GPIO_IDS
#define AUXLCD_SPI_IDS
#include "bus/ids.h"

/* Takes a value of "chip=", or the name of an I2C device. NULL if the driver does not know it. */
const struct model *model_named(const char *name)
{
	for (const struct i2c_device_id *id = auxlcd_i2c_ids; id->name; id++)
		if (!strcasecmp(id->name, name))
			return (const struct model *)id->driver_data;
	return NULL;
}

/* @compatible is that property of a node on @port. NULL if the driver does not serve the node. */
const struct model *model_compatible_with(enum port port, const struct property *compatible)
{
	static const struct of_device_id * const tables[] = {
		[PORT_I2C] = auxlcd_i2c_compatibles,
		[PORT_PARALLEL] = auxlcd_gpio_compatibles,
		[PORT_SPI] = auxlcd_spi_compatibles,
	};
	const struct of_device_id *id = tables[port];
	struct model *model;

	while (id->compatible && !lists_string(compatible, id->compatible))
		id++;
	if (port == PORT_I2C || !id->compatible)
		return id->data;

	model = allocate(1, sizeof(*model));
	model->port = port;
	model->chip = port == PORT_SPI ? ((const struct spi_model *)id->data)->chip : id->data;
	return model;
}

/* Returns the kernel module that drives it. */
const char *module_of(const struct model *model)
{
	static const char * const modules[] = {
		[PORT_I2C] = "auxlcd-i2c",
		[PORT_PARALLEL] = "auxlcd-gpio",
		[PORT_SPI] = "auxlcd-spi",
	};

	return modules[model->port];
}

bool model_can_have(const struct model *model, int address)
{
	for (const char *range = model->addresses; range && *range;) {
		char *end;
		long first = strtol(range, &end, 16);
		long last = *end == '-' ? strtol(end + 1, &end, 16) : first;

		if (address >= first && address <= last)
			return true;
		range = end;
	}
	return false;
}

/* Such a chip has to be told its supply voltage. */
bool has_booster(const struct model *model)
{
	return model->chip->has_booster;
}

/* Such a chip can switch the supply of its OLED. */
bool has_supply_pin(const struct model *model)
{
	return model->chip->has_supply_pin;
}

const char *chip_name(const struct model *model)
{
	return model->chip->name;
}

/* In two rows. */
int most_columns(const struct model *model)
{
	return model->chip->max_width[1];
}

const char *usual_rom(const struct model *model)
{
	return model->chip->rom;
}
