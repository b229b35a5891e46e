// SPDX-License-Identifier: GPL-2.0
/* Holds the displays that are saved against those that run, and names the line of each finding. */
#include "doctor.h"

static void check_reading(const struct saved *saved, bool has_display)
{
	for (const struct text_file *file = saved->files; file; file = file->next) {
		bool needs_sudo = file->failure && ends_with(file->failure, strerror(EACCES));

		if (file->failure)
			report(needs_sudo ? "note" : PROBLEM, "%s", file->failure);
		if (needs_sudo)
			fix("to check that file too, run: sudo lcdctl doctor");
	}
	for (const struct flaw *flaw = saved->flaws; flaw < saved->flaws + saved->flaw_count;
	     flaw++) {
		report(flaw->is_mild && has_display ? "note" : PROBLEM, "%s", flaw->text);
		fix("%s", flaw->fix);
	}
}

static void check_differences(const struct entry *entry, const struct running *running)
{
	const struct parameters differences = find_differences(running, &entry->plan);
	bool needs_reboot = false;

	for_each_parameter(difference, &differences) {
		const char *name = difference->name;
		bool is_harmless = changes_at_once(name) || !strcmp(name, "greeting");

		report(is_harmless ? "note" : PROBLEM, "%s gives %s=%s, but %s=%s is running",
		       where_is(entry->line), name,
		       printable(get_parameter(&entry->verdict.values, name)), name,
		       printable(difference->value));
		if (changes_at_once(name))
			fix("to keep that, run: sudo lcdctl set -d %d %s=%s", entry->number, name,
			    difference->value);
		needs_reboot |= !is_harmless;
	}
	if (needs_reboot && !entry->flaw)
		fix("reboot, to get what is saved");
}

static void explain_missing(const struct entry *entry)
{
	const struct plan *plan = &entry->plan;

	/* check_awaited_buses() tells of that. */
	if (plan->route == BY_MODPROBE && is_loaded(I2C_MODULE) && !bus_of(plan) &&
	    is_awaited(bus_name_of(plan)))
		return;
	if (!check_built(module_of(model_of(plan->product))))
		return;
	problem("%s has a display %s, which is not running", where_is(entry->line), place_of(plan));
	if (plan->route == BY_MODPROBE && !bus_of(plan))
		fix(FIND_ADAPTER);
	else if (plan->route == BY_MODPROBE && !is_loaded(I2C_MODULE))
		fix("reboot, or run: sudo modprobe " I2C_MODULE);
	else
		fix("reboot; if that does not help, see dmesg | grep auxlcd");
}

static void check_entry(const struct saved *saved, const struct entry *entry,
			const struct running *running)
{
	const struct plan *plan = &entry->plan;
	const char *obstacle = find_obstacle(saved, plan);

	if (entry->condition)
		note("%s counts only on a Pi that passes %s", where_is(entry->line),
		     printable(statement_of(entry->condition)));
	if (entry->verdict.refusal) {
		problem("%s will not work: %s", where_is(entry->line), entry->verdict.refusal);
		fix("give that setting another value, as in: sudo lcdctl set -d %d size=16x2",
		    entry->number);
	} else if (obstacle) {
		/* A fault in the lists is among the flaws. */
		if (!saved->modprobe.fault || !after(obstacle, saved->modprobe.fault))
			problem("%s", obstacle);
	} else if (plan->route == BY_MODPROBE && is_built_in(I2C_MODULE)) {
		problem("%s has no effect: %s", where_is(entry->line), why_it_would_not_last(plan));
	} else if (!running) {
		explain_missing(entry);
	} else {
		check_differences(entry, running);
		if (running->has_nodes && doubt_about_next_boot(plan))
			problem("%s will not start at boot: %s", running->display.name,
				doubt_about_next_boot(plan));
	}
}

static void check_saved(const struct running *running, const struct running *list,
			const struct saved *saved)
{
	if (!running->has_nodes || entry_for(list, saved, running))
		return;
	if (running->listing && !is_built_in(I2C_MODULE)) {
		note("%s is not saved, so it will be gone after a reboot", running->display.name);
		fix("sudo lcdctl setup saves it as it is");
	} else if (running->node && config_txt()) {
		note("config.txt has no line for %s, so it may be gone after a reboot",
		     running->display.name);
	}
}

void check_files(struct saved *saved, const struct running *list)
{
	find_conflicts_between_entries(saved);
	check_reading(saved, saved->count || list->folder);
	for_each_entry(entry, saved)
		if (entry->author != FOR_STOCK_DRIVER)
			check_entry(saved, entry, running_for(list, saved, entry));
	for_each_running(running, list)
		check_saved(running, list, saved);
}
