// SPDX-License-Identifier: GPL-2.0
/* The display modules that the driver supports. products.awk takes them from the overlays. */
#include <assert.h>

#include "board.h"

const struct product products[] = {
#include "products-table.h"
	{ }
};

static_assert(COUNT_OF(products) <= MAX_PRODUCTS, "raise MAX_PRODUCTS");

/* Returns NULL if there is none of that name. */
const struct product *find_product(const char *name)
{
	for_each_product(product)
		if (!strcasecmp(product->name, name))
			return product;
	return NULL;
}

/* A module on a port expander has an I2C address, but the driver sees it on GPIO pins. */
const struct model *model_of(const struct product *product)
{
	const struct property compatible = {
		.bytes = (char *)product->compatible, .length = strlen(product->compatible) + 1,
	};

	return model_compatible_with(product->port, &compatible) ?:
	       model_compatible_with(PORT_PARALLEL, &compatible);
}

/* Returns the product that a value of the driver's "chip=" stands for, or NULL. */
const struct product *product_of_chip(const char *chip)
{
	return model_named(chip) ? find_product(model_named(chip)->name) : NULL;
}

/* Returns 0 unless a second chip on @product sets its light. That tells it from other products. */
int light_address_of(const struct product *product)
{
	return product->light_address ?: model_of(product)->light_address;
}

bool product_can_have(const struct product *product, int address)
{
	if (model_of(product)->port == PORT_I2C)
		return model_can_have(model_of(product), address);
	return product->port == PORT_I2C && address == product->address;
}
