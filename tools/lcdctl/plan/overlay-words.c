// SPDX-License-Identifier: GPL-2.0
/* Translates between a plan's settings and the words of config.txt, such as "display_width=20". */
#include "plan.h"

/* Returns the setting that an overlay's @parameter gives. Most have the same name. */
const char *setting_of_parameter(const char *parameter)
{
	if (bus_of_switch(parameter) || !strcmp(parameter, "i2c-path"))
		return "bus";
	if (is_among(parameter, "display_width display_height"))
		return after(parameter, "display_");
	return strcmp(parameter, "supply_5v") ? parameter : "supply_mv";
}

/* @value is NULL for a name that stands alone. */
void take_overlay_word(struct plan *plan, enum value_kind kind, const char *parameter,
		       const char *value)
{
	const char *name = setting_of_parameter(parameter);
	struct parameters *settings = &plan->settings;
	uint32_t number;

	value = value ?: "true";
	read_firmware_number(value, &number);
	if (bus_of_switch(parameter))
		set_parameter(settings, name, number ? bus_of_switch(parameter) : NULL);
	else if (!strcmp(name, "supply_mv"))
		set_parameter(settings, name, number ? "5000" : NULL);
	else if (kind == VALUE_STRING)
		set_parameter(settings, name,
			      replaced(unescape_for_firmware(value) ?: value, "\n", "\\n"));
	else if (kind == VALUE_SWITCH)
		set_parameter(settings, name, number ? "1" : NULL);
	else
		put_number(settings, name, number);
}

/* Returns NULL if the overlay needs no word for that. @value is NULL for the default. */
const char *overlay_word(const char *name, const char *value)
{
	if (!value)
		return NULL;
	if (!strcmp(name, "bus") && *value == '/')
		return string_of("i2c-path=%s", escape_for_firmware(value));
	if (!strcmp(name, "bus"))
		return strcmp(value, HEADER_BUS) ? bus_switch(value) : NULL;
	if (is_among(name, "width height"))
		return string_of("display_%s=%s", name, value);
	if (!strcmp(name, "supply_mv"))
		return strcmp(value, "5000") ? NULL : "supply_5v";
	return string_of("%s=%s", name, escape_for_firmware(replaced(value, "\\n", "\n")));
}

/* The word for a PWM's pin also sets its usual channel, so another channel has to follow it. */
bool has_to_come_last(const char *name)
{
	return ends_with(name, "_channel");
}

/* Returns them up to a NULL. */
const char **overlay_words(const struct plan *plan)
{
	const char **words = allocate(plan->settings.count + 1, sizeof(*words)), **next = words;

	for (int is_last = false; is_last <= true; is_last++)
		for_each_parameter(setting, &plan->settings)
			if (has_to_come_last(setting->name) == is_last &&
			    overlay_word(setting->name, setting->value))
				*next++ = overlay_word(setting->name, setting->value);
	return words;
}
