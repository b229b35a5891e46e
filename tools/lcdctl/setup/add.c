// SPDX-License-Identifier: GPL-2.0
/* The last step for a new display: give it a number, start it, save it, and say so. */
#include "setup.h"

/* Returns @wanted, or if that is NOT_GIVEN, a number that takes nothing from any other display. */
static int choose_number(const struct saved *saved, const struct plan *plan, int wanted)
{
	const struct running *list = find_running();
	const char *holders[MAX_DISPLAYS] = { };

	/* The user may displace those that ask for no number. */
	for_each_entry(entry, saved)
		if (entry->number != NOT_GIVEN &&
		    (wanted == NOT_GIVEN || get_parameter(&entry->plan.settings, "number")))
			holders[entry->number] = where_is(entry->line);
	for_each_running(running, list)
		if (running->has_nodes && running != running_at(list, plan))
			holders[atoi(running->display.name + strlen("lcd"))] =
				string_of("the display at %s", running->display.place);

	if (wanted != NOT_GIVEN && holders[wanted])
		errx(EXIT_USAGE, "--number %d is taken by %s", wanted, holders[wanted]);
	for (int number = 0; number < MAX_DISPLAYS && wanted == NOT_GIVEN; number++)
		if (!holders[number])
			return number;
	if (wanted == NOT_GIVEN)
		errx(EXIT_FAILED, "all %d numbers are taken", MAX_DISPLAYS);
	return wanted;
}

/* Shows "Ready" if the display runs. Returns a sentence on what to try next. */
const char *greet(const struct plan *plan)
{
	const struct running *running = running_at(find_running(), plan);
	const struct display *display = running && running->has_nodes ? &running->display : NULL;

	if (!display)
		return string_of("Then try: echo Hello > /dev/lcd%s", value_in(plan, "number"));
	/* The cursor goes home, so that the user's first echo lands in the top row. */
	show_text(display, string_of("Ready%s%s\033[H", display->height > 1 ? "\n/dev/" : " ",
				     display->name));
	return string_of("Try: echo Hello > /dev/%s", display->first ? "lcd" : display->name);
}

static void mention_limits(const struct plan *plan, const struct saved *saved)
{
	const struct product *product = plan->product;

	if (product->has_screw)
		puts("If the text is faint, or hidden by blocks, turn the contrast screw.");
	if (product->light_address)
		puts(plan->route == BY_OVERLAY ? "This board's light works from the next boot on." :
						 "This board's light needs a device tree, and stays off.");
	for_each_entry(entry, saved) {
		if (entry->author == FOR_STOCK_DRIVER)
			printf("/dev/lcd belongs to the kernel's own hd44780 driver, by %s.\n",
			       where_is(entry->line));
		else if (find_obstacle(saved, &entry->plan))
			printf("But /dev/lcd%d will not start at boot: %s\n", entry->number,
			       find_obstacle(saved, &entry->plan));
	}
}

/* A module that the kernel will not load now, as under Secure Boot, would not load at boot. */
static void check_module_loads(const struct plan *plan)
{
	const char *module = module_of(model_of(plan->product));
	const char *failure = is_installed(module) ? load_module(module) : NULL;

	if (failure)
		errx(EXIT_FAILED, "%s", failure);
}

/* With a @saved of NULL, it only starts the display. It saves none that fails to start. */
static void start_and_save(const struct plan *plan, struct saved *saved)
{
	bool has_trial = can_be_listed(plan);
	struct display display;

	if (has_trial)
		begin_trial(plan);
	else if (!is_image())
		check_module_loads(plan);
	if (has_trial && !try_display(plan, &display))
		errx(EXIT_FAILED, "stopped; no file was changed");

	/* Nothing must come between saving the display and keeping it. */
	hold_signals();
	if (saved)
		write_files(saved->files);
	if (has_trial)
		end_trial(true);
	else if (!is_image() && plan->route == BY_OVERLAY)
		start_by_overlay(plan);
}

enum exit_code add_display(struct saved *saved, struct plan *plan, const struct answers *given)
{
	int number = choose_number(saved, plan, given->number != NOT_GIVEN ? given->number :
				   get_number(&plan->settings, "number", NOT_GIVEN));
	bool waits = get_parameter(&plan->settings, "wait");
	const struct entry *entry;
	const char *why_not_saved;

	/* The line reads best with these two at its end. */
	set_parameter(&plan->settings, "wait", NULL);
	put_number(&plan->settings, "number", number);
	set_parameter(&plan->settings, "wait", waits ? "1" : NULL);
	inherit_shared_settings(saved, plan);
	entry = put_display(saved, NULL, plan);
	why_not_saved = why_it_would_not_last(plan);

	printf("\nThe display will be /dev/lcd%d: %s\n", number, plan->product->sold_as);
	mention_odd_address(plan);
	mention_lights_address(plan);
	if (why_not_saved && !given->dry_run && !is_image()) {
		ask_permission("It cannot be saved. Start it until the next reboot?", true);
		start_and_save(plan, NULL);
		puts(greet(plan));
	}
	fflush(stdout);
	if (why_not_saved)
		errx(EXIT_FAILED, "nothing is saved, because %s", why_not_saved);
	show_changes(saved->files);
	if (given->dry_run)
		return EXIT_OK;

	ask_to_save(saved, "Write that, and start the display?");
	start_and_save(plan, saved);
	printf("\nIt is set up%s %s\n", describe_result(entry), greet(plan));
	mention_limits(plan, saved);
	return EXIT_OK;
}
