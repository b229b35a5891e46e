// SPDX-License-Identifier: GPL-2.0
/* What setup does about the displays that are saved already. */
#include "setup.h"

static bool is_on_bus_named(const struct saved *saved, const struct plan *plan, const char *name)
{
	struct plan there = *plan;

	if (move_to_bus_named(&there, name))
		return false;
	settle_route(saved, &there);
	return have_same_place(plan, &there);
}

/* modprobe.d knows a board only by its chip. */
bool is_saved_as(const struct entry *entry, const struct product *product)
{
	return entry->plan.product == product ||
	       (entry->plan.route == BY_MODPROBE &&
		model_of(entry->plan.product) == model_of(product));
}

static bool is_named(const struct saved *saved, const struct entry *entry,
		     const struct answers *given)
{
	const struct plan *plan = &entry->plan;
	bool has_address = given->address != NOT_GIVEN;

	if (entry->author == FOR_STOCK_DRIVER ||
	    ((has_address || given->bus) && plan->product->port != PORT_I2C) ||
	    (has_address && given->address != address_of(plan)) ||
	    (given->bus && !is_on_bus_named(saved, plan, given->bus)))
		return false;
	/* Beside an address, the number and the chip say what the display is to become. */
	if (has_address && !given->undo)
		return true;
	if (given->chip && plan->product->port != find_product(given->chip)->port)
		return false;
	if (given->number != NOT_GIVEN)
		return given->number == entry->number;
	return !given->chip || is_saved_as(entry, find_product(given->chip));
}

/* Fills @named, which has room for MAX_DISPLAYS, with those that the flags may mean. */
int find_named_entries(const struct saved *saved, const struct answers *given,
		       const struct entry **named)
{
	int count = 0;

	for_each_entry(entry, saved)
		if (is_named(saved, entry, given))
			named[count++] = entry;
	return count;
}

void tell_of_entry(const struct entry *entry)
{
	if (entry->author == FOR_STOCK_DRIVER)
		printf("The display %s is given to the kernel's own hd44780 driver by %s.\n"
		       "To use auxlcd there, put a # before that line, reboot, and run setup again.\n",
		       place_of(&entry->plan), where_is(entry->line));
	else
		printf("The display %s is set up already, by %s.\n", place_of(&entry->plan),
		       where_is(entry->line));
}

/* Makes @subject that display, but with the product that it has so far, if any. */
void take_entry(struct subject *subject, const struct entry *entry)
{
	const struct product *product = subject->plan.product;

	tell_of_entry(entry);
	if (entry->author == FOR_STOCK_DRIVER)
		exit(EXIT_FAILED);
	*subject = (struct subject) { entry->meant, entry, true };
	if (product)
		change_product(&subject->plan, product);
}

static enum exit_code look_after(struct saved *saved, const struct entry *entry,
				 const struct answers *given)
{
	struct change change = {
		entry->meant, entry->verdict.values, "Write that?", given->dry_run,
	};

	tell_of_entry(entry);
	settle_route(saved, &change.plan);
	if (judge_plan(&change.plan).refusal) {
		printf("But %s.\nChange that setting with sudo lcdctl set -d %d.\n",
		       judge_plan(&change.plan).refusal, entry->number);
		return EXIT_FAILED;
	}
	/* What the user has changed while it runs stays so. */
	for_each_parameter(value, &entry->verdict.values)
		if (changes_at_once(value->name))
			set_parameter(&change.named, value->name, NULL);
	return change_display(saved, entry, &change);
}

/* Mends the lines of each that the flags may mean, and starts it if it is not running. */
enum exit_code look_after_entries(struct saved *saved, const struct answers *given)
{
	const struct entry *named[MAX_DISPLAYS];
	int count = find_named_entries(saved, given, named);
	enum exit_code status = EXIT_OK;

	/* Each turn reads the list anew, so we find the next entry by its place. */
	for (int i = 0; i < count; i++)
		if (look_after(saved, entry_at(saved, &named[i]->plan) ?: named[i], given))
			status = EXIT_FAILED;
	return status;
}

/* Makes @subject the saved display that is to change. Returns false if there is none. */
bool choose_entry(struct subject *subject, const struct saved *saved, const struct answers *given)
{
	const struct entry *named[MAX_DISPLAYS];
	int count = find_named_entries(saved, given, named);
	const char *places[MAX_DISPLAYS];

	for (int i = 0; i < count; i++)
		places[i] = string_of("/dev/lcd%d, %s", named[i]->number,
				      place_of(&named[i]->plan));
	if (count && (describes_module(given) || given->number != NOT_GIVEN)) {
		take_entry(subject, named[count == 1 ? 0 : ask_choice("Which display is to change?",
								      places, count, false,
								      "--number or --addr")]);
		subject->is_known = describes_module(given) || !user_is_there();
		return true;
	}
	for (int i = 0; i < count && user_is_there(); i++) {
		if (!ask_yes_or_no(string_of("Do you want to change %s?", places[i]), false))
			continue;
		*subject = (struct subject) { named[i]->meant, named[i] };
		return true;
	}
	return false;
}

/* The new module inherits what the user has chosen, but nothing that describes the old module. */
static void take_over(struct subject *subject, const struct entry *entry)
{
	subject->entry = entry;
	put_number(&subject->plan.settings, "number", entry->number);
	for_each_parameter(setting, &entry->plan.settings)
		if (setting_named(setting->name).is_behaviour ||
		    !strcmp(setting->name, "virtual_bus") ||
		    (is_among(setting->name, "vt100 auxdisplay") &&
		     subject->plan.route == BY_OVERLAY))
			set_parameter(&subject->plan.settings, setting->name, setting->value);
}

/* Whether its bus is there, and the module is not. Where we cannot ask, the driver may know. */
bool is_silent(const struct plan *plan)
{
	const struct running *running = running_at(find_running(), plan);
	enum answer answer;

	if (!bus_of(plan))
		return false;
	answer = ask_our_display(bus_of(plan), address_of(plan));
	if (answer == ANSWER_CANNOT_ASK)
		return running && running->is_bound && !(running->has_nodes &&
							 running->display.online);
	return answer == ANSWER_NONE;
}

/* @subject is a new module on I2C. It may have come instead of one that no longer answers. */
void offer_replacement(struct subject *subject, const struct saved *saved,
		       const struct answers *given)
{
	for_each_entry(entry, saved) {
		const struct plan *plan = &entry->plan;

		if (entry->author == FOR_STOCK_DRIVER ||
		    (given->number != NOT_GIVEN && given->number != entry->number) ||
		    !is_silent(plan))
			continue;
		printf("\n/dev/lcd%d is set up %s, but nothing answers there.\n", entry->number,
		       place_of(plan));
		/* A script that adds a display must not lose another that is only unplugged. */
		if (!user_is_there() && given->number == NOT_GIVEN &&
		    !is_saved_as(entry, subject->plan.product)) {
			printf("It is of another kind, and stays. --number %d would replace it.\n",
			       entry->number);
			continue;
		}
		if (user_agrees("Is the new module to take its place?", true)) {
			puts("The new module takes its place. A free --number would keep both.");
			take_over(subject, entry);
			return;
		}
	}
}
