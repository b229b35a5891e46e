// SPDX-License-Identifier: GPL-2.0
/* Asks the user where a scan leaves doubt, as about addresses that an adapter cannot try. */
#include "setup.h"

/* Relay boards and the like have these addresses, but only a few backpacks do. */
#define FIRST_RELAY_BOARD	0x20
#define LAST_RELAY_BOARD	0x26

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

/* Without the user, a guess could send a test picture to a relay board. */
static void check_nothing_is_guessed(const struct responder *answered, int count, int unasked_count,
				     bool has_saved_display)
{
	bool may_be_relays = count == 1 && answered->address >= FIRST_RELAY_BOARD &&
			     answered->address <= LAST_RELAY_BOARD;

	if (may_be_relays && (unasked_count || has_saved_display))
		errx(EXIT_USAGE, "what answers at 0x%02x may be no display. Name yours with --addr",
		     answered->address);
	if (!count && unasked_count && !has_saved_display)
		errx(EXIT_NO_DISPLAY,
		     "nothing answers elsewhere. Name the module's address with --addr");
}

/*
 * Keeps those of @responders that have answered. If the user says that the module is at an address
 * that could not be asked, it keeps only that one. Returns how many it has kept.
 */
int sort_out_unasked(struct responder *responders, int count, const struct answers *given,
		     bool has_saved_display)
{
	struct responder unasked[MAX_RESPONDERS];
	int answers = 0, unasked_count = 0;
	const char *places = "";

	if (given->address != NOT_GIVEN && count == 1)
		return count;
	for (int i = 0; i < count; i++) {
		if (responders[i].answer == ANSWER_CANNOT_ASK) {
			unasked[unasked_count++] = responders[i];
			continue;
		}
		places = joined(places, " or ", string_of("0x%02x", responders[i].address));
		responders[answers++] = responders[i];
	}
	if (!user_is_there() && given->address == NOT_GIVEN)
		check_nothing_is_guessed(responders, answers, unasked_count, has_saved_display);
	if (!unasked_count || !user_is_there())
		return answers;
	if (answers &&
	    ask_yes_or_no(string_of("Something answers at %s. Is that the display?", places), true))
		return answers;
	if (!choose_unasked(unasked, unasked_count))
		return 0;
	responders[0] = unasked[0];
	return 1;
}
