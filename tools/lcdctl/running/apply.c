// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the running display match its plan, as far as that is possible without a reboot. A listed
 * display can be started anew with any settings. One from the device tree keeps most of its own.
 */
#include "running.h"

/* How long udev may take to load the driver for an overlay that has just been applied. */
#define NODE_LOOKS	50
#define NODE_LOOK_US	100000

static void tell(const char *failure)
{
	fflush(stdout);
	if (failure)
		warnx("%s", failure);
}

/* Removes a listed display, also one that waits for its bus. @running may be NULL. */
bool stop_display(const struct running *running, const struct plan *plan)
{
	if (running)
		return running->listing && unlist_display(running->listing);
	return !is_image() && plan->route == BY_MODPROBE &&
	       unlist_display(string_of("bus=\"%s\" addr=%d", bus_name_of(plan), address_of(plan)));
}

static bool has_started(const struct plan *plan)
{
	const struct running *running = running_at(find_running(), plan);

	return running && running->has_nodes;
}

/* Raspberry Pi OS has a command that applies an overlay to the running system. */
void start_by_overlay(const struct plan *plan)
{
	const char **parameters = overlay_words(plan);
	const char **words = allocate(plan->settings.count + 3, sizeof(*words));
	struct outcome outcome;

	words[0] = "dtoverlay";
	words[1] = plan->product->name;
	for (int i = 0; parameters[i]; i++)
		words[i + 2] = parameters[i];
	outcome = run_program(words);
	if (outcome.exists && !outcome.succeeded)
		tell(string_of("dtoverlay could not start the display: %s", outcome.output));
	for (int i = 0; i < NODE_LOOKS && outcome.succeeded && !has_started(plan); i++)
		usleep(NODE_LOOK_US);
}

static bool needs_restart(const struct running *running, const struct plan *plan,
			  const struct parameters *wanted)
{
	const struct parameters differences = find_differences(running, plan);

	for_each_parameter(difference, &differences)
		if (get_parameter(wanted, difference->name) &&
		    setting_named(difference->name).name &&
		    !is_gpio(plan, difference->name) &&
		    (!changes_at_once(difference->name) || !running->has_nodes))
			return true;
	for_each_parameter(setting, wanted)
		if (changes_at_once(setting->name) &&
		    replugging_would_undo(running, plan, setting->name))
			return true;
	return false;
}

/* A display from the device tree keeps its address, but it can give its number to a listed one. */
static void make_way(const struct running *running, const struct plan *plan)
{
	if (!can_be_listed(plan))
		return;
	if (running->listing)
		unlist_display(running->listing);
	else if (running->bus &&
		 (running->bus != bus_of(plan) || running->address != address_of(plan)))
		write_sysfs(I2C_DRIVER "/unbind", running->name);
}

static void start(const struct plan *plan)
{
	const struct running *running = running_at(find_running(), plan);

	if (running && !running->is_bound && running->bus)
		write_sysfs("/sys/bus/i2c/drivers_probe", running->name);
	if (running)
		return;
	if (can_be_listed(plan) || plan->route == BY_MODPROBE)
		tell(load_i2c_driver() ?: list_display(listing_for(plan)));
	else
		start_by_overlay(plan);
}

static void change_at_once(const struct running *running, const struct plan *plan,
			   const struct parameters *wanted)
{
	const struct parameters differences = find_differences(running, plan);

	for_each_parameter(difference, &differences) {
		const char *path = string_of(MISC_CLASS "/%s/%s", running->display.name,
					     difference->name);

		if (changes_at_once(difference->name) && get_parameter(wanted, difference->name) &&
		    !write_sysfs(path, value_in(plan, difference->name)))
			tell(string_of("cannot write %s: %s", path, strerror(errno)));
	}
}

/**
 * apply_plan() - start a display, or change the one that runs; its driver is loaded
 * @plan: as it is to be
 * @old: as it was saved before
 * @running: what runs for @old, or NULL
 * @wanted: names the settings that the user has asked for. No other one is a reason to act.
 *
 * Return: the device that the display has afterwards, or NULL.
 */
const struct running *apply_plan(const struct plan *plan, const struct plan *old,
				 const struct running *running, const struct parameters *wanted)
{
	const struct running *now;

	/* If the driver was loaded only just now, it has started what is saved. */
	if (!running && !running_at(find_running(), plan)) {
		stop_display(NULL, old);
		stop_display(NULL, plan);
	}
	if (running && needs_restart(running, plan, wanted))
		make_way(running, plan);
	if (!running || can_be_listed(plan))
		start(plan);

	now = running_at(find_running(), plan) ?: running_at(find_running(), old);
	if (now && now->has_nodes)
		change_at_once(now, plan, wanted);
	return now;
}
