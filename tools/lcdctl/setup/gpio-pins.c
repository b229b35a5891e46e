// SPDX-License-Identifier: GPL-2.0
/* Asks for the GPIOs of a module, and offers free ones where its usual ones are taken. */
#include "setup.h"

/* The lower ones are the pins of a HAT's memory and of I2C. */
#define FIRST_PLAIN_GPIO	4

/* The header's pins for SPI and for the serial console are offered to nobody. */
static bool is_worth_offering(int gpio)
{
	return (gpio < 7 || gpio > 11) && gpio != 14 && gpio != 15;
}

static void add_pin(struct parameters *pins, const struct plan *plan, const struct verdict *verdict,
		    const char *name)
{
	const char *value = get_parameter(&verdict->values, name);

	if (is_gpio(plan, name) && value && *value)
		set_parameter(pins, name, value);
}

/* Returns the settings of those that the module has, in the order in which the driver has them. */
static struct parameters pins_in(const struct plan *plan)
{
	const struct verdict verdict = judge_plan(plan);
	struct parameters pins = { };

	for (int i = 0; setting_at(i).name; i++)
		add_pin(&pins, plan, &verdict, setting_at(i).name);
	for_each_parameter(value, &verdict.values)
		add_pin(&pins, plan, &verdict, value->name);
	return pins;
}

/* Moves each of @pins that is taken to a free GPIO. Returns what has the first of them, or NULL. */
static const char *move_to_free_gpios(struct parameters *pins, const struct gpio_holders *holders)
{
	bool is_ours[HIGHEST_GPIO + 1] = { };
	const char *first_taken = NULL;
	int next = FIRST_PLAIN_GPIO;

	for_each_parameter(pin, pins)
		if (atoi(pin->value) <= HIGHEST_GPIO)
			is_ours[atoi(pin->value)] = true;
	for_each_parameter(pin, pins) {
		int gpio = atoi(pin->value);

		if (gpio > HIGHEST_GPIO || !holders->of[gpio])
			continue;
		first_taken = first_taken ?: string_of("GPIO %d is given to %s", gpio,
						       holders->of[gpio]);
		while (next <= HIGHEST_GPIO &&
		       (is_ours[next] || holders->of[next] || !is_worth_offering(next)))
			next++;
		if (next <= HIGHEST_GPIO)
			put_number(pins, pin->name, next++);
	}
	return first_taken;
}

static const char *ask_each_pin(struct plan *plan, const struct parameters *usual)
{
	for_each_parameter(pin, usual) {
		const char *question = string_of("Which GPIO goes to the module's pin %s?",
						 after(pin->name, "pin_"));
		const char *fault = change_setting(plan, pin->name,
						   ask_text(question, pin->value, "--pins"));

		if (fault)
			return fault;
	}
	return judge_plan(plan).refusal;
}

/* @except is the saved display that @plan is for, or NULL. */
void ask_pins(struct plan *plan, const struct saved *saved, const struct entry *except)
{
	const struct gpio_holders holders = find_gpio_holders(saved, except);
	struct plan unsized = { plan->product, plan->route };
	struct parameters usual = pins_in(except ? plan : &unsized);

	/* Without the user, we can only assume that the module is wired in the usual way. */
	if (user_is_there()) {
		const char *taken = move_to_free_gpios(&usual, &holders);

		puts("\nGive each pin by its GPIO number, and not by its place on the header.");
		if (taken)
			printf("%s,\nso the pins offered here are free ones.\n", taken);
	}
	while (true) {
		const char *fault = ask_each_pin(&unsized, &usual);
		struct parameters pins = unsized.settings;

		fault = fault ?: move_to_free_gpios(&pins, &holders);
		if (!fault || !user_is_there())
			break;
		printf("That cannot be: %s.\n", fault);
	}
	for_each_parameter(pin, &unsized.settings)
		set_parameter(&plan->settings, pin->name, pin->value);
}

/* Ends the program if they are not, and names some that are. */
void check_pins_are_free(const struct plan *plan, const struct saved *saved,
			 const struct entry *except)
{
	struct parameters pins = pins_in(plan);
	struct gpio_holders holders;
	const char *taken, *offer = "";

	if (!pins.count)
		return;
	holders = find_gpio_holders(saved, except);
	taken = move_to_free_gpios(&pins, &holders);
	if (!taken)
		return;
	for_each_parameter(pin, &pins)
		offer = joined(offer, ",",
			       string_of("%s=%s", after(pin->name, "pin_"), pin->value));
	if (move_to_free_gpios(&pins, &holders))
		errx(EXIT_FAILED, "%s, and too few others are free", taken);
	errx(EXIT_FAILED, "%s.\nThese are free; wire the module to them, and add: --pins %s", taken,
	     offer);
}
