// SPDX-License-Identifier: GPL-2.0
/* "lcdctl setup": from a wired module to text, now and after every reboot. */
#include "setup.h"

/* How long udev may take to load the driver for an overlay that has just been applied. */
#define NODE_LOOKS		50
#define NODE_LOOK_US		100000

static const struct product *need_product(const char *name)
{
	const char *names = "";

	if (find_product(name))
		return find_product(name);
	for (const struct product *product = products; product->name; product++)
		names = string_of("%s\n  %-21s  %s", names, product->name, product->sold_as);
	if (!strcmp(name, "help")) {
		printf("--chip takes one of these:%s\n", names);
		exit(EXIT_OK);
	}
	errx(EXIT_USAGE, "there is no module '%s'; --chip takes one of these:%s", name, names);
}

/* Before the questions, so that nobody answers them in vain. */
static void check_possible(const struct plan *plan, const struct answers *given,
			   const struct entries *entries)
{
	struct shared_file files[2];
	int count = read_files(plan, files);

	if (!plan->by_overlay && !plan->product->chip)
		errx(EXIT_FAILED, "%s needs an entry in the device tree, which setup can add\n"
		     "only on a Raspberry Pi; see Configuration in the manual",
		     plan->product->name);
	check_route(entries, plan);
	choose_number(entries, given->number);
	for (int i = 0; i < count && !given->dry_run; i++)
		check_writable(&files[i]);
}

static bool can_start_at_once(const struct plan *plan)
{
	return plan->bus && plan->product->chip;
}

/* Raspberry Pi OS has a command that applies an overlay to the running system. */
static bool start_by_overlay(const struct plan *plan, const char *name, struct display *display)
{
	if (is_image() ||
	    !succeeds(string_of("dtoverlay %s%s", plan->product->name, overlay_parameters(plan))))
		return false;
	for (int i = 0; i < NODE_LOOKS && !find_display(display, name); i++)
		usleep(NODE_LOOK_US);
	return find_display(display, name);
}

/* The driver judges the parameters before they are written, wherever that is possible. */
static bool start_and_save(const struct plan *plan, const struct shared_file *files, int count,
			   const char *name, struct display *display)
{
	if (!can_start_at_once(plan)) {
		save_changes(files, count);
		return start_by_overlay(plan, name, display);
	}
	begin_trial(plan);
	if (!try_display(plan, display))
		errx(EXIT_FAILED, "stopped; no file was changed");
	save_changes(files, count);
	end_trial(true);
	return true;
}

static void mention_limits(const struct plan *plan, const struct entries *entries)
{
	const struct product *product = plan->product;

	if (product->has_screw)
		puts("If the text is faint, or hidden by blocks, turn the contrast screw.");
	if (product->chip && strcmp(product->chip, product->name))
		puts(plan->by_overlay ? "This board's light works from the next reboot on." :
					"This board's light needs a device tree, and stays off.");
	for (int i = 0; i < entries->count; i++)
		if (entries->items[i].author == FOR_STOCK_DRIVER)
			printf("/dev/lcd belongs to the kernel's own hd44780 driver, by %s.\n",
			       entries->items[i].where);
}

static enum exit_code carry_out(struct plan *plan, const struct answers *given,
				const struct entries *entries)
{
	int number = choose_number(entries, given->number), count;
	const char *name = string_of("lcd%d", number);
	struct shared_file files[2];
	struct display display;

	set_parameter(&plan->parameters, "number", string_of("%d", number));
	set_parameter(&plan->parameters, "wait", "1");
	printf("\nThe display will be /dev/%s: %s\n", name, plan->product->sold_as);
	count = add_plan_to_files(plan, files);
	show_changes(files, count);
	if (given->dry_run)
		return EXIT_OK;

	ask_permission("Write that, and start the display?", true);
	if (start_and_save(plan, files, count, name, &display)) {
		/* The cursor goes home, so that the user's first echo lands in the top row. */
		show_text(&display, string_of("Ready%s%s\033[H",
					      display.height > 1 ? "\n/dev/" : " ", display.name));
		printf("\nIt is set up, now and after every reboot. Try: echo Hello > /dev/%s\n",
		       display.first ? "lcd" : display.name);
	} else {
		printf("\nIt is set up from the next boot on. Then try: echo Hello > /dev/%s\n",
		       name);
	}
	mention_limits(plan, entries);
	return EXIT_OK;
}

enum exit_code set_up(const struct answers *given)
{
	struct plan plan = { .product = given->chip ? need_product(given->chip) : NULL };
	struct entries entries = { };
	enum exit_code status;

	if (given->root)
		use_root(given->root);
	else if (geteuid() && !given->dry_run)
		errx(EXIT_FAILED, "setup changes the system's files: run sudo lcdctl setup");
	begin_questions(given);
	read_saved(&entries);
	if (given->undo)
		return remove_our_lines(given, &entries);

	/* A mistyped flag is refused before anything is turned on. */
	if (plan.product)
		take_flags(&plan, given);
	if (!locate(&plan, given, &entries, &status))
		return status;
	take_flags(&plan, given);
	check_possible(&plan, given, &entries);
	if (!plan.bus_name && !given->pins)
		ask_pins(&plan);
	if (find_entry(&entries, &plan))
		return explain_entry(find_entry(&entries, &plan));

	ask_supply(&plan);
	if (can_start_at_once(&plan) && user_is_there() && !given->dry_run)
		identify(&plan, given);
	if (!get_parameter(&plan.parameters, "width"))
		ask_size(&plan);
	return carry_out(&plan, given, &entries);
}
