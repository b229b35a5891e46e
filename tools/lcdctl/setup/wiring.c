// SPDX-License-Identifier: GPL-2.0
/* Takes what the module is like from the flags, or asks for it. */
#include "setup.h"

/* Whether a flag says more than which display is meant. */
bool describes_module(const struct answers *given)
{
	return given->chip || given->size || given->rom || given->pins || given->supply ||
	       given->contrast != NOT_GIVEN || given->split || given->light_low ||
	       given->gpio_supply;
}

void ask_size(struct plan *plan)
{
	const char *question = "How many columns and rows? A 1602 is 16x2, and a 2004 is 20x4.";
	const char *usual = plan->product->size;

	if (get_parameter(&plan->settings, "width") && value_in(plan, "height"))
		usual = string_of("%sx%s", value_in(plan, "width"), value_in(plan, "height"));
	while (true) {
		const char *fault = change_setting(plan, "size",
						   ask_text(question, usual, "--size"));

		if (!fault && user_is_there() && !same_text(value_in(plan, "height"), "1"))
			set_parameter(&plan->settings, "split", NULL);
		fault = fault ?: judge_plan(plan).refusal;
		if (!fault || !user_is_there())
			return;
		printf("That cannot be: %s.\n", fault);
	}
}

static bool set_supply(struct plan *plan, const char *volts)
{
	char *unit;
	double number = strtod(volts, &unit);

	unit += strspn(unit, " ");
	return (!*unit || !strcasecmp(unit, "V")) &&
	       !change_setting(plan, "supply_mv", string_of("%.0f", number * 1000));
}

/* The wrong answer could harm the chip, so there is no usual one. */
void ask_supply(struct plan *plan)
{
	if (!has_booster(model_of(plan->product)) || get_parameter(&plan->settings, "supply_mv"))
		return;
	while (!set_supply(plan, ask_text("Is the module's supply pin on 3.3 or on 5 volts?", NULL,
					  "--supply")))
		puts("Please type 3.3 or 5.");
}

/* Returns their names without "pin_", with a space between each two. */
static const char *pins_of(const struct plan *plan)
{
	const struct plan bare = { plan->product, plan->route };
	const struct verdict verdict = judge_plan(&bare);
	const char *names = "";

	for_each_parameter(value, &verdict.values)
		if (after(value->name, "pin_"))
			names = joined(names, " ", after(value->name, "pin_"));
	return names;
}

static void take_pins(struct plan *plan, const char *list)
{
	const char *known = pins_of(plan), *fault;
	char *rest = string_of("%s", list);

	if (!*known)
		errx(EXIT_USAGE, "--pins: %s has no pins to choose", plan->product->name);
	for (char *pin; (pin = strsep(&rest, ", "));) {
		const char *name = strsep(&pin, "=");

		if (!*name && !pin && *list)
			continue;
		if (!is_among(name, known) || !pin || !*pin)
			errx(EXIT_USAGE, "--pins takes %s, as in rs=6; not '%s'",
			     replaced(known, " ", ", "), printable(name));
		fault = change_setting(plan, string_of("pin_%s", name), pin);
		if (fault)
			errx(EXIT_USAGE, "--pins: %s", fault);
	}
}

/* The size is left out, because its faults are no faults of the pins. */
static void check_pins(struct plan plan)
{
	const struct plan bare = { plan.product, plan.route };

	parse_parameters(&plan.settings, "width=8 height=2", " ");
	set_parameter(&plan.settings, "split", NULL);
	set_parameter(&plan.settings, "rom", NULL);
	if (judge_plan(&plan).refusal && !judge_plan(&bare).refusal)
		errx(EXIT_USAGE, "--pins: %s", judge_plan(&plan).refusal);
}

static bool some_module_has_size(const char *size)
{
	for_each_product(product) {
		struct plan plan = { product, BY_MODPROBE };

		if (*size && !change_setting(&plan, "size", size) && !judge_plan(&plan).refusal)
			return true;
	}
	return false;
}

static void take_size(struct plan *plan, const struct answers *given)
{
	if (given->size) {
		if (!some_module_has_size(given->size))
			errx(EXIT_USAGE,
			     "--size takes columns and rows up to 40x4, as in 16x2; not '%s'",
			     printable(given->size));
		change_setting(plan, "size", given->size);
		set_parameter(&plan->settings, "split", NULL);
	}
	if (given->split && get_number(&plan->settings, "height", 0) != 1)
		errx(EXIT_USAGE, "--split needs a --size of one row, such as 16x1");
	if (given->split)
		set_parameter(&plan->settings, "split", "1");
}

/* Adds what the flags say of the module to @plan, or ends the program if one cannot be meant. */
void take_flags(struct plan *plan, const struct answers *given)
{
	const struct model *model = model_of(plan->product);

	take_size(plan, given);
	if (given->rom && !characters_for(given->rom, ""))
		errx(EXIT_USAGE, "there is no ROM '%s'; the manual's page Characters lists them",
		     printable(given->rom));
	if (given->rom)
		set_parameter(&plan->settings, "rom", given->rom);
	if (given->supply && !set_supply(plan, given->supply))
		errx(EXIT_USAGE, "--supply takes 3.3 or 5, not '%s'", printable(given->supply));
	if (!has_booster(model))
		set_parameter(&plan->settings, "supply_mv", NULL);
	if (given->contrast != NOT_GIVEN)
		put_number(&plan->settings, "contrast", given->contrast);

	if (given->pins) {
		take_pins(plan, given->pins);
		check_pins(*plan);
	}
	if (given->light_low && !model->backpack_pins)
		errx(EXIT_USAGE, "--light-low is for backpacks, and %s is none",
		     plan->product->name);
	if (given->light_low)
		set_parameter(&plan->settings, "bl_active_low", "1");
	if (given->gpio_supply && !has_supply_pin(model))
		errx(EXIT_USAGE, "--gpio-supply is for an OLED that can switch it, and not for %s",
		     plan->product->name);
	if (given->gpio_supply)
		set_parameter(&plan->settings, "gpio_supply", "1");
}

/* An address translator may give a module any address, so this is no error. */
void mention_odd_address(const struct plan *plan)
{
	const char *addresses = model_of(plan->product)->addresses;

	if (addresses && !product_can_have(plan->product, address_of(plan)))
		printf("0x%02x is no usual address for %s, which has %s.\n", address_of(plan),
		       plan->product->name, addresses);
}

/* Returns whether there was something to say. */
bool mention_lights_address(const struct plan *plan)
{
	int address = light_address_of(plan->product);

	if (may_be_an_eeprom(address))
		printf("The driver will also write to 0x%02x, for this board's light.\n"
		       "On a computer's own bus, that address may belong to a memory chip.\n",
		       address);
	return may_be_an_eeprom(address);
}

/* A script may give these two for any module, so they are no errors. */
void drop_flags_without_effect(struct plan *plan, const struct answers *given)
{
	fflush(stdout);
	if (given->supply && !has_booster(model_of(plan->product)))
		warnx("--supply is left out: the driver need not know it for %s",
		      plan->product->name);
	if (given->contrast != NOT_GIVEN && !judge_plan(plan).refusal &&
	    why_without_effect(plan, "contrast")) {
		warnx("--contrast is left out: %s", why_without_effect(plan, "contrast"));
		set_parameter(&plan->settings, "contrast", NULL);
	}
}
