// SPDX-License-Identifier: GPL-2.0
/* Takes the module's size, supply and pins from flags, or asks for them. */
#include "setup.h"

#define HIGHEST_BACKPACK_PIN	7
#define MAX_CELLS		160

/* Returns false if @size is not like "16x2". */
bool set_size(struct plan *plan, const char *size)
{
	int width, height;
	char more;

	if (sscanf(size, "%2d%*[xX]%1d%c", &width, &height, &more) != 2 || width < 1 ||
	    width > MAX_COLUMNS || height < 1 || height > 4 || width * height > MAX_CELLS)
		return false;
	set_parameter(&plan->parameters, "width", string_of("%d", width));
	set_parameter(&plan->parameters, "height", string_of("%d", height));
	return true;
}

void ask_size(struct plan *plan)
{
	const char *question = "How many columns and rows? A 1602 is 16x2, and a 2004 is 20x4.";

	while (!set_size(plan, ask_text(question, plan->product->size, "--size")))
		puts("Please type the columns, an x, and the rows: 40x4 at most.");
}

static bool set_supply(struct plan *plan, const char *volts)
{
	char *unit;
	int millivolts = strtod(volts, &unit) * 1000 + 0.5;

	unit += strspn(unit, " ");
	if ((*unit && strcasecmp(unit, "V")) || (millivolts != 3300 && millivolts != 5000))
		return false;
	set_parameter(&plan->parameters, "supply_mv", string_of("%d", millivolts));
	return true;
}

/* The wrong answer could harm the chip, so there is no usual one. */
void ask_supply(struct plan *plan)
{
	if (!plan->product->has_booster || get_parameter(&plan->parameters, "supply_mv"))
		return;
	while (!set_supply(plan, ask_text("Is the module's supply pin on 3.3 or on 5 volts?", NULL,
					  "--supply")))
		puts("Please type 3.3 or 5.");
}

/* Returns what is wrong with the pins, or NULL. */
static const char *fault_of_pins(const struct plan *plan)
{
	int highest = plan->product->port == PORT_I2C ? HIGHEST_BACKPACK_PIN : HIGHEST_GPIO;
	struct parameters pins = all_pins(plan->product, &plan->parameters);

	for (int i = 0; i < pins.count; i++) {
		const char *name = pins.items[i].name + strlen("pin_");
		const char *value = pins.items[i].value;
		char *end;
		long pin = strtol(value, &end, 10);

		if (end == value || *end || pin < 0 || pin > highest || (*value == '0' && value[1]))
			return string_of("'%s' is no pin for %s: give 0 to %d", value, name,
					 highest);
		if (plan->product->port == PORT_SPI && (SPI_GPIOS & BIT(pin)))
			return string_of("GPIO %ld belongs to SPI", pin);
		for (int other = 0; other < i; other++)
			if (!strcmp(pins.items[other].value, value))
				return string_of("pin %ld is used twice, by %s and %s", pin,
						 pins.items[other].name + strlen("pin_"), name);
	}
	return NULL;
}

void ask_pins(struct plan *plan)
{
	struct parameters usual = all_pins(plan->product, &(struct parameters) { });

	if (user_is_there())
		puts("\nGive each pin by its GPIO number, and not by its place on the header.");
	while (true) {
		for (int i = 0; i < usual.count; i++) {
			const struct parameter *pin = &usual.items[i];
			const char *question = string_of("Which GPIO goes to the module's pin %s?",
							 pin->name + strlen("pin_"));

			set_parameter(&plan->parameters, pin->name,
				      ask_text(question, pin->value, "--pins"));
		}
		if (!fault_of_pins(plan))
			return;
		printf("That cannot be: %s.\n", fault_of_pins(plan));
	}
}

static void set_pins(struct plan *plan, const char *list)
{
	static const char * const names[] = {
		[PORT_I2C] = "rs, rw, en, bl, d4, d5, d6, d7,",
		[PORT_PARALLEL] = "rs, rw, en, en2, bl, d4, d5, d6, d7,",
		[PORT_SPI] = "rs, bl,",
	};
	const char *known = names[plan->product->port];
	struct parameters pins = { };

	if (!plan->product->pins)
		errx(EXIT_USAGE, "--pins: %s has no pins to choose", plan->product->name);
	parse_parameters(&pins, list, ", ");
	for (int i = 0; i < pins.count; i++) {
		const char *name = pins.items[i].name;

		if (!strstr(string_of(" %s", known), string_of(" %s,", name)))
			errx(EXIT_USAGE, "--pins takes %s as in rs=6; not '%s'", known, name);
		set_parameter(&plan->parameters, string_of("pin_%s", name), pins.items[i].value);
	}
	if (fault_of_pins(plan))
		errx(EXIT_USAGE, "--pins: %s", fault_of_pins(plan));
}

/* Makes the parameters of @plan those that the flags give, and no others. */
void take_flags(struct plan *plan, const struct answers *given)
{
	const struct product *product = plan->product;

	plan->parameters.count = 0;
	if (given->size && !set_size(plan, given->size))
		errx(EXIT_USAGE, "--size takes columns and rows up to 40x4, as in 16x2; not '%s'",
		     given->size);
	if (given->split && get_number(&plan->parameters, "height", 0) != 1)
		errx(EXIT_USAGE, "--split needs a --size of one row, such as 16x1");
	set_parameter(&plan->parameters, "split", given->split ? "1" : NULL);

	if (given->rom && !telltale_characters(given->rom))
		errx(EXIT_USAGE, "there is no ROM '%s'; the manual's page Characters lists them",
		     given->rom);
	set_parameter(&plan->parameters, "rom", given->rom);
	if (given->supply && !set_supply(plan, given->supply))
		errx(EXIT_USAGE, "--supply takes 3.3 or 5, not '%s'", given->supply);
	if (!product->has_booster)
		set_parameter(&plan->parameters, "supply_mv", NULL);
	if (given->contrast != NOT_GIVEN)
		set_parameter(&plan->parameters, "contrast", string_of("%d", given->contrast));

	if (given->pins)
		set_pins(plan, given->pins);
	if (given->light_low && !(product->port == PORT_I2C && product->pins))
		errx(EXIT_USAGE, "--light-low is for backpacks, and %s is none", product->name);
	set_parameter(&plan->parameters, "bl_active_low", given->light_low ? "1" : NULL);
	if (given->gpio_supply && strcmp(product->name, "us2066"))
		errx(EXIT_USAGE, "--gpio-supply is for us2066, and not for %s", product->name);
	set_parameter(&plan->parameters, "gpio_supply", given->gpio_supply ? "1" : NULL);
}
