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

static const char *describe(const struct plan *plan, const struct running *running,
			    const char *waiting)
{
	const char *doubt = doubt_about_next_boot(plan);

	if (doubt)
		return string_of("%s. But it will not start at boot, because\n%s.",
				 is_answering(running) ? ", and runs now" : "", doubt);
	if (!running && !is_image() && plan->route == BY_MODPROBE && !bus_of(plan))
		return string_of(". It starts when bus %s is there.", bus_name_of(plan));
	if (!running)
		return is_image() ? " from the next boot on." :
				    " from the next boot on, so a reboot is needed.";
	if (*waiting)
		return string_of(", but a reboot is needed for: %s.", waiting);
	if (!is_answering(running))
		return string_of(", but nothing answers %s:\n" CHECK_WIRING ".", place_of(plan));
	return ", now and after every reboot.";
}

/*
 * Returns the rest of a sentence such as "It is saved", which says no more than is true of a
 * display that has just been saved. @running may be NULL.
 */
const char *describe_result(const struct plan *plan, const struct running *running)
{
	return describe(plan, running, running ? settings_not_in_effect(running, plan) : "");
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

/* Gives the saved display @entry the plan of @change. Afterwards, @saved is as on the disk. */
enum exit_code change_display(struct saved *saved, const struct entry *entry,
			      const struct change *change)
{
	const struct running *running = running_for(find_running(), saved, entry);
	const struct entry old = *entry;
	struct parameters wanted = change->named;
	struct plan plan = change->plan;
	const char *why_not_saved, *beginning, *waiting = "";

	settle_route(saved, &plan);
	add_changed_settings(&wanted, &old.verdict, &put_display(saved, entry, &plan)->verdict);
	beginning = has_changes(saved) ? "It is saved" : "It is set up like that";
	why_not_saved = has_changes(saved) ? why_it_would_not_last(&plan) : NULL;
	if (!why_not_saved)
		show_changes(saved->files);
	if (change->is_dry_run && !has_changes(saved))
		puts("No file would change.");
	if (has_changes(saved) && !why_not_saved && !change->is_dry_run) {
		ask_to_save(saved, change->question);
		write_files(saved->files);
	}
	if (has_changes(saved))
		read_saved(saved);

	if (!is_image() && !change->is_dry_run)
		running = apply_plan(&plan, &old.plan, running, &wanted);
	if (why_not_saved)
		errx(EXIT_FAILED, "nothing is saved, because %s", why_not_saved);
	if (running)
		waiting = with_unreadable_changes(settings_not_in_effect(running, &plan), &old.plan,
						  &plan);
	if (!change->is_dry_run)
		printf("\n%s%s\n", beginning, describe(&plan, running, waiting));
	return EXIT_OK;
}
