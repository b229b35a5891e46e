// SPDX-License-Identifier: GPL-2.0
/* Reads the settings of a running display, and holds them against a plan. */
#include "running.h"

/* Such a setting has a file of its name in the display's folder in sysfs. */
bool changes_at_once(const char *name)
{
	return is_among(name,
			"contrast long_lines marquee_ms clear_ms backlight_timeout_s farewell");
}

/* Returns those of a listed display, or none. */
struct parameters parameters_of(const struct running *running)
{
	struct parameters parameters = { };

	parse_parameters(&parameters, running->listing ?: "", " ");
	return parameters;
}

/* Returns why the driver does not take the settings of that device, or NULL. */
const char *why_refused(const struct running *running)
{
	const struct parameters parameters = parameters_of(running);
	struct parameters values = { };

	return judge(running->model, running->node, &parameters, &values);
}

/* Our overlays name one of the Pi's two regulators. Returns NULL for any other supply. */
static const char *supply_in_tree(const struct node *node)
{
	static const struct parameter regulators[] = {
		{ "vdd_3v3_reg", "3300" }, { "vdd_5v0_reg", "5000" },
	};
	uint32_t supply, phandle;

	for (size_t i = 0; i < COUNT_OF(regulators); i++) {
		const char *path = node_with_label(regulators[i].name);

		if (path && read_cell(node, "vdd-supply", 0, &supply) &&
		    read_cell(read_live_node(string_of(DEVICE_TREE "%s", path)), "phandle", 0,
			      &phandle) && phandle == supply)
			return regulators[i].value;
	}
	return NULL;
}

static void add_present_values(struct parameters *values, const struct display *display)
{
	const char *folder = string_of(MISC_CLASS "/%s", display->name);
	char text[32];

	for_each_parameter(value, values)
		if ((changes_at_once(value->name) || is_among(value->name, "width height")) &&
		    read_text(text, sizeof(text), folder, value->name))
			set_parameter(values, value->name, string_of("%s", text));
	if (get_number(values, "number", NOT_GIVEN) != NOT_GIVEN)
		set_parameter(values, "number", display->name + strlen("lcd"));
}

static void add_what_only_overlays_give(struct parameters *values, const struct running *running,
					const struct plan *plan)
{
	char uses_charlcd[4];

	if (running->node)
		add_overlay_values(values, plan->product, running->node);
	for_each_parameter(setting, &plan->settings)
		if (!running->node && (!setting_named(setting->name).name ||
				       is_gpio(plan, setting->name)))
			set_parameter(values, setting->name, "");
	if (get_parameter(&plan->settings, "vt100") &&
	    read_text(uses_charlcd, sizeof(uses_charlcd), "/sys/module/auxlcd/parameters",
		      "use_charlcd"))
		set_parameter(values, "vt100", *uses_charlcd == 'Y' ? "0" : "1");
}

/* Returns those that can be known, as the verdict on @plan would word them. */
static struct parameters values_of(const struct running *running, const struct plan *plan)
{
	struct parameters parameters = parameters_of(running), values = { };
	const struct model *model = model_of(plan->product);
	bool is_same_model = running->model->chip == model->chip &&
			     same_text(running->model->name, model->name);

	if (!is_same_model)
		set_parameter(&values, "chip", running->model->name ?: chip_name(running->model));
	if (running->bus && running->bus != bus_of(plan))
		put_number(&values, "bus", running->bus->number);
	if (running->bus)
		put_number(&values, "addr", running->address);

	if (running->node)
		set_parameter(&parameters, "supply_mv", supply_in_tree(running->node));
	judge(running->model, running->node, &parameters, &values);
	if (plan->route == BY_OVERLAY)
		add_what_only_overlays_give(&values, running, plan);
	if (running->has_nodes)
		add_present_values(&values, &running->display);
	return values;
}

/*
 * A listed display starts anew from its parameters whenever its adapter is plugged in, and forgets
 * what was written to sysfs. Returns whether that would give it a value of @name unlike @plan's.
 */
bool replugging_would_undo(const struct running *running, const struct plan *plan, const char *name)
{
	const struct parameters parameters = parameters_of(running);
	struct parameters values = { };

	if (!running->listing || !running->bus || !is_on_usb(running->bus))
		return false;
	judge(running->model, NULL, &parameters, &values);
	return !same_text(get_parameter(&values, name), value_in(plan, name));
}

/* Returns each setting in which @running is known to differ from @plan, with its running value. */
struct parameters find_differences(const struct running *running, const struct plan *plan)
{
	const struct parameters values = values_of(running, plan);
	const struct verdict verdict = judge_plan(plan);
	struct parameters differences = { };

	for_each_parameter(planned, &verdict.values) {
		const char *value = get_parameter(&values, planned->name);

		if (value && strcmp(value, planned->value))
			set_parameter(&differences, planned->name, value);
	}
	return differences;
}
