// SPDX-License-Identifier: GPL-2.0
/* Learns from a flag or from the user which product the module is. */
#include "setup.h"

/* Takes the value of --chip. */
const struct product *need_product(const char *name)
{
	const char *names = "";

	if (find_product(name))
		return find_product(name);
	for_each_product(product)
		names = string_of("%s\n  %-21s  %s", names, product->name, product->sold_as);
	if (!strcmp(name, "help")) {
		printf("--chip takes one of these:%s\n", names);
		exit(EXIT_OK);
	}
	errx(EXIT_USAGE, "there is no module '%s'; --chip takes one of these:%s", printable(name),
	     names);
}

static const struct product *ask_product(const struct product **offered, int count)
{
	const char *names[MAX_PRODUCTS];

	for (int i = 0; i < count; i++)
		names[i] = offered[i]->sold_as;
	return offered[ask_choice("Which module is it? The likeliest comes first.", names, count,
				  true, "--chip")];
}

/* Offers the products that can be at the I2C address of @plan. */
const struct product *choose_product(const struct plan *plan)
{
	const struct responder responder = { bus_of(plan), address_of(plan), ANSWER_ACKNOWLEDGED };
	const struct product *likely[MAX_PRODUCTS];
	int count = likely_products(&responder, likely);

	/* Only the user can tell a light's chip from a memory chip, which a write could harm. */
	if (count && !user_is_there() && may_be_an_eeprom(light_address_of(likely[0])))
		errx(EXIT_USAGE, "something answers at 0x%02x too. If this is a %s, give --chip %s",
		     light_address_of(likely[0]), likely[0]->sold_as, likely[0]->name);
	if (!count)
		errx(EXIT_USAGE, "no known module has the address 0x%02x; give --chip",
		     responder.address);
	return ask_product(likely, count);
}

/* Only for a user who is there. Returns NULL if the module is on I2C after all. */
const struct product *choose_product_without_i2c(void)
{
	const struct product *others[MAX_PRODUCTS];
	int count = 0;

	for_each_product(product)
		if (product->port != PORT_I2C && !why_no_overlay(product->port))
			others[count++] = product;
	if (!count ||
	    !ask_yes_or_no("Is a new module wired to GPIO pins or to SPI, and not to I2C?", false))
		return NULL;
	return ask_product(others, count);
}
