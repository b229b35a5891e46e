// SPDX-License-Identifier: GPL-2.0
/* Tells which pins a display takes. */
#include "saved.h"

/* Returns the usual pins of @product, overlaid with the pins among @parameters. */
struct parameters all_pins(const struct product *product, const struct parameters *parameters)
{
	struct parameters pins = { };

	parse_parameters(&pins, product->pins ?: "", " ");
	for (int i = 0; i < parameters->count; i++)
		if (!strncmp(parameters->items[i].name, "pin_", strlen("pin_")))
			set_parameter(&pins, parameters->items[i].name, parameters->items[i].value);
	return pins;
}

/* Returns a bit for each GPIO of a parallel or SPI module. */
uint32_t gpios_of(const struct product *product, const struct parameters *parameters)
{
	struct parameters pins = all_pins(product, parameters);
	uint32_t gpios = product->port == PORT_SPI ? SPI_GPIOS : 0;

	for (int i = 0; i < pins.count && product->port != PORT_I2C; i++) {
		unsigned long gpio = strtoul(pins.items[i].value, NULL, 0);

		gpios |= gpio <= HIGHEST_GPIO ? BIT(gpio) : 0;
	}
	return gpios;
}
