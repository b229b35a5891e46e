// SPDX-License-Identifier: GPL-2.0
/* Finds what in the files would keep a display from working, although the driver takes its plan. */
#include "formats.h"

static void add_display_holders(struct gpio_holders *holders, const struct entry *entry)
{
	for (int gpio = 0; gpio <= HIGHEST_GPIO; gpio++) {
		const char *job = entry->verdict.gpios.of[gpio];

		if (!job || holders->of[gpio])
			continue;
		if (!*job)
			job = entry->author != FOR_STOCK_DRIVER ? "another display" :
			      "the kernel's own hd44780 driver";
		holders->of[gpio] = string_of("%s, by %s", job, where_is(entry->line));
	}
}

/* @except may be NULL. */
struct gpio_holders find_gpio_holders(const struct saved *saved, const struct entry *except)
{
	struct gpio_holders holders = { };

	for_each_entry(entry, saved)
		if (entry != except)
			add_display_holders(&holders, entry);
	add_other_gpio_holders(saved, &holders);
	return holders;
}

/* Several devices may be on one bus. */
static const char *find_taken_gpio(const struct gpio_jobs *jobs, const struct gpio_holders *holders)
{
	for (int gpio = 0; gpio <= HIGHEST_GPIO; gpio++)
		if (jobs->of[gpio] && holders->of[gpio] &&
		    !(*jobs->of[gpio] && after(holders->of[gpio], jobs->of[gpio])))
			return string_of("GPIO %d is given to %s", gpio, holders->of[gpio]);
	return NULL;
}

static bool takes_gpios_of_its_own(const struct gpio_jobs *jobs)
{
	for (int gpio = 0; gpio <= HIGHEST_GPIO; gpio++)
		if (jobs->of[gpio] && strcmp(jobs->of[gpio], JOB_I2C))
			return true;
	return false;
}

/* Two modules on GPIO pins that have one place also have the same GPIO. */
static const char *conflict_with(const struct entry *entry, const struct plan *plan)
{
	static const char * const unique[] = { "number", "virtual_bus" };

	if (plan->product->port != PORT_PARALLEL && have_same_place(&entry->plan, plan))
		return string_of("%s has a display %s already", where_is(entry->line),
				 place_of(plan));
	for (size_t i = 0; i < COUNT_OF(unique); i++) {
		const char *value = get_parameter(&plan->settings, unique[i]);

		if (value && same_text(value, get_parameter(&entry->plan.settings, unique[i])))
			return string_of("%s %s is taken by %s", unique[i], value,
					 where_is(entry->line));
	}
	return NULL;
}

/* Returns what @plan would take from anything but @except, which may be NULL; or NULL. */
const char *find_conflict(const struct saved *saved, const struct plan *plan,
			  const struct entry *except)
{
	struct verdict verdict = judge_plan(plan);
	struct gpio_holders holders;

	for_each_entry(entry, saved)
		if (entry != except && conflict_with(entry, plan))
			return conflict_with(entry, plan);
	if (!takes_gpios_of_its_own(&verdict.gpios))
		return NULL;
	holders = find_gpio_holders(saved, except);
	return find_taken_gpio(&verdict.gpios, &holders);
}

/* Returns a line that keeps the display of @plan from starting, and the cure; or NULL. */
const char *find_obstacle(const struct saved *saved, const struct plan *plan)
{
	const char *module = module_of(model_of(plan->product));
	const char *barred = get_parameter(&saved->modprobe.blacklist, module);

	if (barred)
		return string_of("%s keeps %s from loading: remove that line", barred, module);
	if (saved->modprobe.fault && !strcmp(module, I2C_MODULE))
		return string_of("%s; the driver will not load with that", saved->modprobe.fault);
	if (plan->route == BY_MODPROBE && count_buses_named(bus_name_of(plan)) > 1)
		return string_of("bus=%s fits several adapters, so the driver will take none.\n"
				 "Name the right one by its number: sudo lcdctl set -d %s bus=N",
				 bus_name_of(plan),
				 get_parameter(&plan->settings, "number") ?: "lcd");
	if (saved->config.other_folder && plan->route == BY_OVERLAY)
		return string_of("%s sends the firmware to a folder that may lack our overlays",
				 where_is(saved->config.other_folder));
	if (saved->config.i2c_off && is_on_header_bus(plan))
		return string_of("%s turns I2C off: remove i2c_arm=off there",
				 where_is(saved->config.i2c_off));
	return NULL;
}

static const char *conflict_with_earlier(const struct saved *saved, const struct entry *entry,
					 const struct gpio_holders *holders)
{
	const char *bus_name = bus_name_of(&entry->plan);

	for (const struct entry *earlier = saved->entries; earlier < entry; earlier++)
		if (conflict_with(earlier, &entry->plan))
			return conflict_with(earlier, &entry->plan);
	if (bus_name && entry->plan.route == BY_OVERLAY && software_bus_path(saved, bus_name))
		return string_of("i2c%s names a controller, and not the bus of i2c-gpio", bus_name);
	return takes_gpios_of_its_own(&entry->verdict.gpios) ?
	       find_taken_gpio(&entry->verdict.gpios, holders) : NULL;
}

/* Adds them to the flaws. */
void find_conflicts_between_entries(struct saved *saved)
{
	struct gpio_holders holders = { };

	add_other_gpio_holders(saved, &holders);
	for_each_entry(entry, saved) {
		const char *conflict = conflict_with_earlier(saved, entry, &holders);

		if (conflict)
			add_flaw(saved, string_of("%s: %s", where_is(entry->line), conflict),
				 "remove one of the two, or give one another place with lcdctl set");
		add_display_holders(&holders, entry);
	}
}
