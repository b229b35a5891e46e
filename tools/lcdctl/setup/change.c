// SPDX-License-Identifier: GPL-2.0
/* The last step for a display that is saved already: save the change, apply it, and say so. */
#include "setup.h"

static bool is_answering(const struct running *running)
{
	return running && running->has_nodes && running->display.online;
}

/* Returns the names of the settings that wait for a reboot, or an empty string. */
static const char *settings_not_in_effect(const struct running *running, const struct plan *plan)
{
	const struct parameters differences = find_differences(running, plan);
	const char *names = "";

	for_each_parameter(difference, &differences)
		if (!changes_at_once(difference->name))
			names = joined(names, ", ", difference->name);
	return names;
}

/* @doubt and @running may be NULL. */
static const char *describe(const struct entry *entry, const struct running *running,
			    const char *doubt, const char *waiting)
{
	const char *runs = is_answering(running) && !*waiting ? ", and runs now" : "";
	const struct plan *plan = &entry->plan;

	if (doubt)
		return string_of("%s. But it will not start at boot, because\n%s.", runs, doubt);
	if (entry->condition)
		return string_of("%s. At boot, it counts only on a Pi that passes %s.", runs,
				 printable(statement_of(entry->condition)));
	if (!running && !is_image() && plan->route == BY_MODPROBE && !bus_of(plan))
		return string_of(". It starts when bus %s is there.", bus_name_of(plan));
	if (!running || why_refused(running))
		return is_image() ? " from the next boot on." :
				    " from the next boot on, so a reboot is needed.";
	if (*waiting)
		return string_of(", but a reboot is needed for: %s.", waiting);
	if (!is_answering(running))
		return string_of(", but nothing answers %s:\n" CHECK_WIRING ".", place_of(plan));
	return ", now and after every reboot.";
}

/* Returns the rest of a sentence such as "It is set up", which says no more than is true. */
const char *describe_result(const struct entry *entry)
{
	const struct plan *plan = &entry->plan;
	const struct running *running = running_at(find_running(), plan);

	return describe(entry, running, doubt_about_next_boot(plan),
			running ? settings_not_in_effect(running, plan) : "");
}

/* Adds the names of those whose values differ between the two. */
static void add_changed_settings(struct parameters *names, const struct verdict *old,
				 const struct verdict *new)
{
	for_each_parameter(value, &new->values)
		if (!same_text(value->value, get_parameter(&old->values, value->name)))
			set_parameter(names, value->name, "");
}

/* A switch of the overlay that leaves no trace in the display's node cannot be read back. */
static const char *with_unreadable_changes(const char *names, const struct plan *old,
					   const struct plan *new)
{
	const struct verdict verdict = judge_plan(new);

	for_each_parameter(value, &verdict.values)
		if (!setting_named(value->name).name && !strstr(names, value->name) &&
		    !same_text(get_parameter(&old->settings, value->name),
			       get_parameter(&new->settings, value->name)) &&
		    is_among(value->value, "0 1"))
			names = joined(names, ", ", value->name);
	return names;
}

static void mention_side_effects(const struct saved *saved, const struct entry *old,
				 const struct plan *plan)
{
	const char *greeting = get_parameter(&plan->settings, "greeting");

	if (plan->route == BY_MODPROBE && saved->modprobe.length > 1 &&
	    !same_text(greeting, get_parameter(&old->plan.settings, "greeting")))
		puts("All displays in modprobe.d share one greeting, so the others get that too.");
	if (old->number == 0 && get_number(&plan->settings, "number", 0) != 0)
		puts("Only number 0 has /dev/lcd, so this display loses that name.");
	if (address_of(plan) != address_of(&old->plan))
		mention_odd_address(plan);
}

static enum exit_code apply_and_report(const struct entry *old, const struct entry *new,
				       const struct running *running,
				       const struct parameters *wanted, const char *beginning)
{
	const struct plan *plan = &new->plan;
	const char *failure = is_image() ? NULL : load_module(module_of(model_of(plan->product)));
	const char *waiting = "";

	if (!is_image() && !failure)
		running = apply_plan(plan, &old->plan, running, wanted);
	if (running)
		waiting = with_unreadable_changes(settings_not_in_effect(running, plan), &old->plan,
						  plan);
	if (beginning)
		printf("\n%s%s\n", beginning,
		       describe(new, running, failure ? string_of("lcdctl %s", failure) :
							doubt_about_next_boot(plan), waiting));
	return failure ? EXIT_FAILED : EXIT_OK;
}

/* Gives the saved display @entry the plan of @change. Afterwards, @saved is as on the disk. */
enum exit_code change_display(struct saved *saved, const struct entry *entry,
			      const struct change *change)
{
	const struct running *running = running_for(find_running(), saved, entry);
	struct parameters wanted = change->named;
	struct plan plan = change->plan;
	const char *why_not_saved;
	const struct entry *new;

	settle_route(saved, &plan);
	new = put_display(saved, entry, &plan);
	add_changed_settings(&wanted, &entry->verdict, &new->verdict);
	if (!has_changes(saved) && change->is_dry_run) {
		puts("No file would change.");
		return EXIT_OK;
	}
	if (!has_changes(saved))
		return apply_and_report(entry, new, running, &wanted, "It is set up like that");

	why_not_saved = why_it_would_not_last(&plan);
	if (why_not_saved) {
		if (!change->is_dry_run)
			apply_and_report(entry, new, running, &wanted, NULL);
		errx(EXIT_FAILED, "nothing is saved, because %s", why_not_saved);
	}
	show_changes(saved->files);
	mention_side_effects(saved, entry, &plan);
	if (change->is_dry_run) {
		read_saved(saved);
		return EXIT_OK;
	}
	ask_to_save(saved, change->question);
	write_files(saved->files);
	return apply_and_report(entry, new, running, &wanted, "It is saved");
}
