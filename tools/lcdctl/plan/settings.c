// SPDX-License-Identifier: GPL-2.0
/* Puts what a user has typed into a plan. Whether the result can work is for verdict.c to say. */
#include "plan.h"

void put_number(struct parameters *settings, const char *name, int number)
{
	set_parameter(settings, name, string_of(strcmp(name, "addr") ? "%d" : "0x%02x", number));
}

/* On a backpack, the pins that the driver has parameters for are the backpack's own. */
bool is_gpio(const struct plan *plan, const char *name)
{
	return after(name, "pin_") &&
	       !(model_of(plan->product)->backpack_pins && setting_named(name).name);
}

/* Returns the setting that a user means by @name. For "size", that is the width. */
const char *setting_called(const char *name)
{
	if (!strcmp(name, "use_charlcd"))
		return "vt100";
	return strcmp(name, "size") ? setting_of_parameter(name) : "width";
}

static bool outlasts_the_chip(const struct plan *plan, const struct product *new, const char *name)
{
	const struct model *model = model_of(plan->product), *new_model = model_of(new);

	if (is_among(name, "bus addr wait width height split number virtual_bus") ||
	    is_among(name, "vt100 auxdisplay") || setting_named(name).is_behaviour)
		return true;
	if (after(name, "pin_") || !strcmp(name, "bl_active_low"))
		return model->backpack_pins == new_model->backpack_pins;
	return model->chip == new_model->chip;
}

/* The display keeps its place, its size and its behaviour, but not what was for the old chip. */
void change_product(struct plan *plan, const struct product *product)
{
	static const char * const defaults[] = { "addr", "width", "height" };
	struct plan new = { product, plan->route, plan->settings };

	if (product == plan->product)
		return;
	for_each_parameter(setting, &plan->settings)
		if (!outlasts_the_chip(plan, product, setting->name))
			set_parameter(&new.settings, setting->name, NULL);
	for (size_t i = 0; i < COUNT_OF(defaults); i++)
		if (value_in(plan, defaults[i]))
			set_parameter(&new.settings, defaults[i], value_in(plan, defaults[i]));
	*plan = new;
}

static const char *change_chip(struct plan *plan, const char *name)
{
	const struct product *product = find_product(name);

	/* The driver has a second name for a chip on a backpack, which is also an overlay's. */
	if (plan->product->port == PORT_I2C && product_of_chip(name))
		product = product_of_chip(name);
	if (!product)
		return string_of("there is no module '%s'; lcdctl setup --chip help lists them",
				 printable(name));
	if (product->port != plan->product->port)
		return string_of("%s is wired in another way: set it up as a new display", name);
	change_product(plan, product);
	return NULL;
}

static const char *change_size(struct plan *plan, const char *size)
{
	char *height = string_of("%s", size);
	const char *width = strsep(&height, "xX");

	if (*size && (!height || read_decimal_or_hex(width) < 1 || read_decimal_or_hex(height) < 1))
		return string_of("a size is the columns, an x and the rows, as in 16x2; not '%s'",
				 printable(size));
	return change_setting(plan, "width", width) ?: change_setting(plan, "height", height ?: "");
}

/* Returns 1, 0, or NOT_GIVEN for a word that is neither. */
static int read_switch(const char *value)
{
	if (is_among(value, "1 y Y yes on true"))
		return 1;
	return !*value || is_among(value, "0 n N no off false") ? 0 : NOT_GIVEN;
}

static const char *change_switch(struct plan *plan, const char *name, const char *value)
{
	int is_on = read_switch(value);

	if (is_on == NOT_GIVEN)
		return string_of("%s is on or off, not '%s'", name, printable(value));
	if (bus_of_switch(name) && !is_on && !same_text(bus_name_of(plan), bus_of_switch(name)))
		return NULL;
	if (bus_of_switch(name))
		return change_setting(plan, "bus", is_on ? bus_of_switch(name) : "");
	if (!strcmp(name, "supply_5v"))
		return change_setting(plan, "supply_mv", is_on ? "5000" : "3300");
	if (!strcmp(name, "use_charlcd"))
		is_on = *value && !is_on;
	set_parameter(&plan->settings, setting_called(name), is_on ? "1" : NULL);
	return NULL;
}

static const char *change_number(struct plan *plan, const char *name, const char *value)
{
	int number = read_decimal_or_hex(value);

	if (is_gpio(plan, name) && (number == NOT_GIVEN || number > HIGHEST_GPIO))
		return string_of("'%s' is no pin for %s: give 0 to %d", printable(value), name,
				 HIGHEST_GPIO);
	if (!strcmp(name, "addr") && !product_can_have(plan->product, number) &&
	    product_can_have(plan->product, read_decimal_or_hex(string_of("0x%s", value))))
		return string_of("an address in hex begins with 0x: write addr=0x%s", value);
	if (number == NOT_GIVEN)
		return string_of("%s takes a number, not '%s'", name, printable(value));
	put_number(&plan->settings, name, number);
	return NULL;
}

/* The driver takes any number, but one in volts would turn the booster on at 5 V. */
static const char *change_supply(struct plan *plan, const char *value)
{
	if (*value ? !is_among(value, "3300 5000") : has_booster(model_of(plan->product)))
		return "supply_mv is 3300 or 5000, and has no default";
	set_parameter(&plan->settings, "supply_mv", *value ? value : NULL);
	return NULL;
}

static const char *change_text(struct plan *plan, const char *name, const char *value)
{
	value = replaced(value, "\n", "\\n");
	for (const char *next = value; *next; next++)
		if ((unsigned char)*next < ' ' || *next == '\x7f')
			return string_of("%s cannot have a control character", name);
	set_parameter(&plan->settings, name, value);
	return NULL;
}

/* Returns a setting without a name if neither the driver nor the display's overlay has it. */
static struct setting find_setting(const struct plan *plan, const char *name)
{
	struct setting setting = setting_named(name);
	struct overlay overlay;

	if (setting.name || plan->route != BY_OVERLAY ||
	    load_overlay(&overlay, plan->product->name) || !overlay_takes(&overlay, name))
		return setting;
	setting.name = name;
	setting.kind = kind_of_parameter(&overlay, name) == VALUE_SWITCH ? SETTING_SWITCH :
									   SETTING_NUMBER;
	return setting;
}

static const char *refuse_name(const struct plan *plan, const char *name)
{
	if (!strcmp(name, "vt100"))
		return "without an overlay, that is a setting of all displays: put the line\n"
		       "\"options auxlcd use_charlcd=0\" into /etc/modprobe.d/lcd.conf";
	return string_of("%s%s has no setting '%s'; lcdctl set lists those that it has",
			 plan->product->name,
			 plan->route == BY_OVERLAY ? "" : " without an overlay",
			 printable(name));
}

/**
 * change_setting() - take one NAME=VALUE
 * @plan: gets it
 * @name: of a module parameter or of the overlay's, or "size"
 * @value: as it was typed; an empty one asks for the default
 *
 * Return: what is wrong with them, or NULL.
 */
const char *change_setting(struct plan *plan, const char *name, const char *value)
{
	struct setting setting = find_setting(plan, setting_called(name));

	if (!setting.name)
		return refuse_name(plan, setting_called(name));
	if (is_among(setting.name, "bus addr") && plan->product->port != PORT_I2C)
		return string_of("%s is not on I2C, so it has no %s", plan->product->name, name);
	/* The wrong supply could harm the chip, so the user has to say which it is. */
	if (!strcmp(setting.name, "supply_mv") && (!*value || !strcmp(name, setting.name)))
		return change_supply(plan, value);
	if (!*value && (!strcmp(name, "chip") ||
			(is_among(setting.name, "bus addr") && plan->route == BY_MODPROBE)))
		return string_of("%s has no default", setting.name);

	if (!strcmp(name, "chip"))
		return change_chip(plan, value);
	if (!strcmp(name, "size"))
		return change_size(plan, value);
	if (setting.kind == SETTING_SWITCH || bus_of_switch(name) || !strcmp(name, "supply_5v"))
		return change_switch(plan, name, value);
	if (!*value || same_text(value, setting.for_default)) {
		set_parameter(&plan->settings, setting.name, NULL);
		return NULL;
	}
	if (!strcmp(setting.name, "bus"))
		return move_to_bus_named(plan, value);
	if (setting.kind == SETTING_NUMBER)
		return change_number(plan, setting.name, value);
	return change_text(plan, setting.name, value);
}
