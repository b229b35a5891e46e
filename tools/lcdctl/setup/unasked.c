// SPDX-License-Identifier: GPL-2.0
/* Asks the user about the addresses that an adapter cannot try safely. */
#include "setup.h"

/* Returns the commonest product that leaves the factory with @address, or NULL. */
static const struct product *usual_product_at(int address)
{
	for_each_product(product)
		if (is_among(string_of("0x%02x", address), product->usual_addresses ?: "") &&
		    !light_address_of(product))
			return product;
	return NULL;
}

/* The products are an array, with the commonest first. */
static int by_likelihood(const void *one, const void *other)
{
	const struct product *first = usual_product_at(((const struct responder *)one)->address);
	const struct product *second = usual_product_at(((const struct responder *)other)->address);

	return first && second ? first - second : !first - !second;
}

/* Returns 1 if the user has chosen one, which is then the first; or 0. */
static int choose_unasked(struct responder *unasked, int count)
{
	const char *choices[MAX_RESPONDERS + 1] = { "none of these" };
	bool has_several_buses = unasked[0].bus != unasked[count - 1].bus;
	int choice;

	qsort(unasked, count, sizeof(*unasked), by_likelihood);
	for (int i = 0; i < count; i++) {
		const struct product *usual = usual_product_at(unasked[i].address);
		const char *text = string_of("0x%02x", unasked[i].address);

		if (has_several_buses)
			text = string_of("%s on bus %d", text, unasked[i].bus->number);
		choices[i + 1] = usual ? string_of("%s, which is usual for: %s", text,
						   usual->sold_as) : text;
	}
	choice = ask_choice("Is a new module at one of the addresses that could not be tried?",
			    choices, count + 1, true, "--addr");
	if (choice)
		unasked[0] = unasked[choice - 1];
	return choice > 0;
}

/*
 * Keeps those of @responders that have answered. If none has, it keeps one that could not be asked,
 * if the user names it. Returns how many it has kept.
 */
int sort_out_unasked(struct responder *responders, int count, const struct answers *given)
{
	int answers = 0;

	for (int i = 0; i < count; i++)
		if (responders[i].answer != ANSWER_CANNOT_ASK)
			responders[answers++] = responders[i];
	if (answers || given->address != NOT_GIVEN)
		return answers ?: count;
	return count && user_is_there() ? choose_unasked(responders, count) : 0;
}
