// SPDX-License-Identifier: GPL-2.0
/* Takes a plan the way that it would go at boot: through its overlay or modprobe, to the driver. */
#include "plan.h"

/* The kernel's limit for a module parameter that is a string. */
#define LONGEST_STRING	1024

/* Every one of our overlays has a width, which it puts into the display's node. */
static const struct node *display_node(const struct overlay *overlay)
{
	struct target *targets;

	return read_targets(overlay, "display_width", "", &targets) ? targets[0].node : NULL;
}

static const char *read_back(const struct target *target, const struct node *node)
{
	uint32_t number;

	if (target->kind == VALUE_SWITCH)
		return !find_property(node, target->property) == target->is_inverted ? "1" : "0";
	if (!read_cell(node, target->property, target->offset, &number))
		return "";
	return string_of("%u", number);
}

/*
 * Adds the settings that only the overlay of @product has, as far as the display's @node shows
 * them. A switch that changes other nodes stays unknown.
 */
void add_overlay_values(struct parameters *values, const struct product *product,
			const struct node *node)
{
	const struct plan plan = { .product = product };
	struct overlay overlay;

	if (load_overlay(&overlay, product->name) || !display_node(&overlay))
		return;
	for (const struct property *each = overlay.parameters; each; each = each->next) {
		const char *name = setting_of_parameter(each->name);
		const struct target *target;

		if (setting_named(name).name && !is_gpio(&plan, name))
			continue;
		target = target_in(&overlay, name, display_node(&overlay), node);
		if (target)
			set_parameter(values, name, read_back(target, node));
		else if (kind_of_parameter(&overlay, name) != VALUE_SWITCH)
			set_parameter(values, name, "");
	}
}

static void add_other_switches(struct parameters *values, const struct plan *plan,
			       const struct overlay *overlay)
{
	for (const struct property *each = overlay->parameters; each; each = each->next)
		if (!setting_named(setting_of_parameter(each->name)).name &&
		    !get_parameter(values, each->name))
			set_parameter(values, each->name,
				      get_parameter(&plan->settings, each->name) ?: "0");
}

static const char *apply_words(struct overlay *overlay, const struct plan *plan)
{
	for (const char **word = overlay_words(plan); *word; word++) {
		char *value = string_of("%s", *word);
		const char *name = strsep(&value, "=");
		const char *refusal = apply_parameter(overlay, name, value);
		int excess = (int)(strlen("dtparam=") + strlen(*word)) - OUR_LONGEST_LINE;

		if (!overlay_takes(overlay, name))
			return string_of("%s has no setting %s", plan->product->name,
					 setting_of_parameter(name));
		if (refusal)
			return refusal;
		if (excess > 0)
			return string_of("%s is too long for a line of config.txt, by %d; %s", name,
					 excess, "a space, a comma or a quote counts as 4 there");
	}
	merge_fragments(overlay);
	return NULL;
}

static const char *find_gpio_used_twice(const struct plan *plan, const struct verdict *verdict)
{
	for_each_parameter(pin, &verdict->values) {
		unsigned int gpio = atoi(pin->value);

		if (!is_gpio(plan, pin->name) || !*pin->value)
			continue;
		if (gpio <= HIGHEST_GPIO && verdict->gpios.of[gpio] && *verdict->gpios.of[gpio])
			return string_of("GPIO %u belongs to %s", gpio, verdict->gpios.of[gpio]);
		for (const struct parameter *other = verdict->values.items; other < pin; other++)
			if (is_gpio(plan, other->name) && !strcmp(other->value, pin->value))
				return string_of("GPIO %u is used twice, by %s and %s", gpio,
						 other->name, pin->name);
	}
	return NULL;
}

static const char *refuse_without_overlay(const struct plan *plan, const char *reason)
{
	return string_of("%s needs an entry in the device tree, but\n%s", plan->product->name,
			 reason);
}

static const char *judge_overlay(const struct plan *plan, struct verdict *verdict)
{
	struct parameters supply = { };
	const struct node *node;
	struct overlay overlay;
	const char *refusal = why_no_overlay(plan->product->port);

	if (refusal)
		return refuse_without_overlay(plan, refusal);
	refusal = load_overlay(&overlay, plan->product->name);
	node = refusal ? NULL : display_node(&overlay);
	if (!node)
		return string_of("%s: install auxlcd again",
				 refusal ?: string_of("the overlay %s is not ours",
						      plan->product->name));
	for (const struct property *label = overlay.labels; label; label = label->next)
		if (!board_has_label(label->name))
			return string_of("the overlay needs a label %s, which this board's %s",
					 label->name, "device tree lacks");

	/* The driver would ask the regulator that the overlay names. */
	set_parameter(&supply, "supply_mv", get_parameter(&plan->settings, "supply_mv") ?: "3300");
	refusal = apply_words(&overlay, plan);
	if (refusal)
		return refusal;
	add_overlay_gpios(&verdict->gpios, &overlay);
	refusal = judge(model_of(plan->product), node, &supply, &verdict->values);
	add_overlay_values(&verdict->values, plan->product, node);
	add_other_switches(&verdict->values, plan, &overlay);
	return refusal ?: find_gpio_used_twice(plan, verdict);
}

static const char *judge_greeting(const char *greeting)
{
	if (strchr(greeting, '"'))
		return "a module parameter cannot hold a double quote: use ' in the greeting";
	if (strlen(greeting) > LONGEST_STRING)
		return string_of("a module parameter holds at most %d bytes", LONGEST_STRING);
	if (strpbrk(greeting, "#\\") && modprobe_is_busybox())
		return "BusyBox's modprobe would not pass on a #, a backslash or a new line";
	return NULL;
}

static const char *judge_module_parameters(const struct plan *plan, struct verdict *verdict)
{
	const struct model *model = model_of(plan->product);

	if (model->port != PORT_I2C)
		return refuse_without_overlay(plan, why_no_overlay(plan->product->port) ?:
						    "no overlay can reach that bus");
	for_each_parameter(setting, &plan->settings)
		if (!setting_named(setting->name).name)
			return string_of("%s needs an overlay, which cannot reach that bus",
					 setting->name);
	set_parameter(&verdict->values, "wait", get_parameter(&plan->settings, "wait") ?: "0");
	return judge(model, NULL, &plan->settings, &verdict->values) ?:
	       judge_greeting(get_parameter(&plan->settings, "greeting") ?: "");
}

static const char *judge_address(const struct plan *plan, struct verdict *verdict)
{
	int address = address_of(plan);

	if (plan->product->port != PORT_I2C)
		return NULL;
	set_parameter(&verdict->values, "bus", bus_name_of(plan));
	put_number(&verdict->values, "addr", address);
	if (address < AUXLCD_FIRST_ADDRESS || address > AUXLCD_LAST_ADDRESS)
		return string_of("address 0x%02x is impossible: give 0x%02x to 0x%02x", address,
				 AUXLCD_FIRST_ADDRESS, AUXLCD_LAST_ADDRESS);
	if (address == light_address_of(plan->product))
		return string_of("0x%02x is the address of this board's light", address);
	return NULL;
}

struct verdict judge_plan(const struct plan *plan)
{
	struct verdict verdict = { };

	set_parameter(&verdict.values, "chip", plan->product->name);
	verdict.refusal = judge_address(plan, &verdict) ?:
			  (plan->route == BY_OVERLAY ? judge_overlay(plan, &verdict) :
						       judge_module_parameters(plan, &verdict));
	return verdict;
}

/* Returns the setting's own value, or its default; NULL if neither is known. */
const char *value_in(const struct plan *plan, const char *name)
{
	struct verdict verdict;

	if (get_parameter(&plan->settings, name))
		return get_parameter(&plan->settings, name);
	verdict = judge_plan(plan);
	return get_parameter(&verdict.values, name);
}

/* @plan is not refused. Returns NULL unless it has the setting @name in vain. */
const char *why_without_effect(const struct plan *plan, const char *name)
{
	struct verdict verdict = judge_plan(plan);
	const char *value = get_parameter(&verdict.values, name);

	if (!get_parameter(&plan->settings, name) || (value && *value))
		return NULL;
	if (!strcmp(name, "contrast"))
		return "contrast has no effect on this display: a potentiometer sets it";
	return string_of("%s has no effect on this display", name);
}
