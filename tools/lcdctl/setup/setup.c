// SPDX-License-Identifier: GPL-2.0
/* "lcdctl setup": from a wired module to text, now and after every reboot. */
#include "setup.h"

/* A mistyped flag is refused before anything is turned on. */
static void check_flags(const struct product *product, const struct saved *saved,
			const struct answers *given)
{
	struct plan plan = { product ?: products };
	const char *fault = given->bus ? move_to_bus_named(&plan, given->bus) : NULL;

	if (given->undo && describes_module(given))
		errx(EXIT_USAGE, "--undo takes only --number, --addr and --bus to name a display");
	/* A running bus may have any name, and the scan tells of one that is not there. */
	if (fault && (is_image() || strcmp(given->bus, printable(given->bus))))
		errx(EXIT_USAGE, "--bus: %s", fault);
	if (!product)
		return;

	if (!given->bus || fault || product->port != PORT_I2C)
		plan = (struct plan) { product, why_no_overlay(product->port) ? BY_MODPROBE :
										BY_OVERLAY };
	if (model_of(product)->port != PORT_I2C && judge_plan(&plan).refusal)
		errx(EXIT_FAILED, "%s", judge_plan(&plan).refusal);
	/* On a saved display, the flags add to settings that we do not know yet. */
	if (!judge_plan(&plan).refusal && !saved->count)
		take_flags(&plan, given);
}

/* Before the questions, so that nobody answers them in vain. */
static void check_possible(const struct plan *plan, const struct answers *given)
{
	const struct plan bare = { plan->product, plan->route };

	if (judge_plan(&bare).refusal)
		errx(EXIT_FAILED, "%s", judge_plan(&bare).refusal);
	if (!given->dry_run && !why_it_would_not_last(plan))
		check_writable(home_of_new_lines(plan->route));
}

/* Only its pins tell whether a module that is not on I2C is a saved one. */
static void find_pins(struct subject *subject, const struct saved *saved,
		      const struct answers *given)
{
	const struct entry *entry;

	if (!given->pins && !subject->is_known)
		ask_pins(&subject->plan, saved, subject->entry);
	entry = subject->entry ? NULL : entry_at(saved, &subject->plan);
	if (entry) {
		take_entry(subject, entry);
		take_flags(&subject->plan, given);
	}
}

static void learn_about_module(struct subject *subject, const struct saved *saved,
			       const struct answers *given)
{
	struct plan *plan = &subject->plan;
	bool shows_pictures = can_identify(plan) && user_is_there() && !given->dry_run;

	take_flags(plan, given);
	if (plan->product->port != PORT_I2C)
		find_pins(subject, saved, given);
	check_pins_are_free(plan, saved, subject->entry);
	/* A saved display without a supply has the default of its route, and keeps that. */
	if (!subject->entry || subject->entry->plan.product != plan->product ||
	    !have_same_place(&subject->entry->plan, plan))
		ask_supply(plan);
	if (subject->is_known)
		return;
	if (shows_pictures)
		identify(plan, given);
	else if (can_be_listed(plan) && !can_identify(plan))
		puts("\nFor test pictures, remove this display with --undo, and reboot first.");
	if (!given->size && (!shows_pictures || !can_be_listed(plan)))
		ask_size(plan);
}

static enum exit_code change_saved_display(struct saved *saved, const struct subject *subject,
					   const struct answers *given)
{
	struct change change = {
		subject->plan, subject->plan.settings, "Write that?", given->dry_run,
	};
	bool is_new_module = !have_same_place(&subject->entry->plan, &subject->plan);
	enum exit_code status;

	if (given->number != NOT_GIVEN && given->number != subject->entry->number)
		put_number(&change.plan.settings, "number", given->number);
	status = change_display(saved, subject->entry, &change);
	if (is_new_module && !given->dry_run)
		puts(greet(&change.plan));
	return status;
}

enum exit_code set_up(const struct answers *given)
{
	struct subject subject = { .plan.product = given->chip ? need_product(given->chip) : NULL };
	enum exit_code status;
	struct saved saved;

	if (given->root)
		use_root(given->root);
	else if (geteuid() && !given->dry_run)
		errx(EXIT_FAILED, "setup changes the system's files: run sudo lcdctl setup");
	begin_questions(given->yes, given->dry_run);
	read_saved_for_change(&saved, given->dry_run);
	check_flags(subject.plan.product, &saved, given);
	if (given->undo)
		return remove_displays(&saved, given);

	if (!locate(&subject, &saved, given, &status))
		return status;
	settle_route(&saved, &subject.plan);
	if (!subject.entry)
		check_possible(&subject.plan, given);
	learn_about_module(&subject, &saved, given);
	drop_flags_without_effect(&subject.plan, given);
	return subject.entry ? change_saved_display(&saved, &subject, given) :
			       add_display(&saved, &subject.plan, given);
}
