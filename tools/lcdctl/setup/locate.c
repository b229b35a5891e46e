// SPDX-License-Identifier: GPL-2.0
/* Finds out which display is meant: a new one on I2C or on other pins, or a saved one. */
#include "setup.h"

static bool offer_other_ports(struct subject *subject, const struct answers *given)
{
	const struct product *product;

	if (!user_is_there() || given->chip || given->bus || given->address != NOT_GIVEN)
		return false;
	product = choose_product_without_i2c();
	subject->plan = (struct plan) { product, BY_OVERLAY };
	return product;
}

/* Its pins tell it from other modules, and we have to ask for them first. */
static void locate_without_i2c(struct subject *subject, const struct saved *saved,
			       const struct answers *given)
{
	const struct entry *named[MAX_DISPLAYS];
	int count = find_named_entries(saved, given, named);

	if (given->bus || given->address != NOT_GIVEN)
		errx(EXIT_USAGE, "%s is not on I2C, so it takes no --bus or --addr",
		     subject->plan.product->name);
	subject->plan.route = BY_OVERLAY;
	if (count != 1 || (given->pins && given->number == NOT_GIVEN))
		return;
	if (given->number != NOT_GIVEN || !user_is_there() ||
	    ask_yes_or_no(string_of("Is it the one that is set up as /dev/lcd%d?",
				    named[0]->number),
			  true))
		take_entry(subject, named[0]);
}

/* No bus can be asked, so the flags have to say where the display will be. */
static void locate_by_flags(struct subject *subject, const struct saved *saved,
			    const struct answers *given)
{
	struct plan *plan = &subject->plan;
	const char *fault;

	put_number(&plan->settings, "addr", given->address);
	fault = move_to_bus_named(plan, given->bus ?: HEADER_BUS);
	if (fault)
		errx(EXIT_USAGE, "--bus: %s", fault);
	settle_route(saved, plan);
	if (entry_at(saved, plan))
		take_entry(subject, entry_at(saved, plan));
}

static bool flags_tell_place(const struct answers *given)
{
	return given->chip && given->address != NOT_GIVEN && (given->bus || config_txt());
}

/* While the product is unknown, the place has the likeliest. */
static struct plan plan_at(const struct responder *responder, const struct product *product)
{
	struct plan plan = { product ?: products };

	put_number(&plan.settings, "addr", responder->address);
	move_to_bus(&plan, responder->bus);
	return plan;
}

/* Says why, if @responder is not a new display. @status is the exit code if nothing else is. */
static bool is_left_alone(const struct responder *responder, const struct saved *saved,
			  const struct answers *given, enum exit_code *status)
{
	const struct plan plan = plan_at(responder, NULL);
	const struct entry *entry = entry_at(saved, &plan);
	const struct running *running = running_at(find_running(), &plan);

	if (entry && entry->author == FOR_STOCK_DRIVER) {
		tell_of_entry(entry);
		*status = EXIT_FAILED;
	}
	if (entry && entry->author != FOR_STOCK_DRIVER && given->chip &&
	    given->address == NOT_GIVEN && !is_saved_as(entry, find_product(given->chip))) {
		printf("The display %s is set up as %s. To change that, add --number %d.\n",
		       place_of(&entry->plan), entry->plan.product->name, entry->number);
	}
	if (entry || (running && entry_for(find_running(), saved, running)))
		return true;
	if ((running && running->listing) ||
	    (responder->answer != ANSWER_HAS_DRIVER &&
	     !exists(string_of(I2C_DEVICES "/%d-%04x", responder->bus->number,
			       responder->address))))
		return false;
	printf("The address 0x%02x on bus %d has a driver, and was left alone.\n",
	       responder->address, responder->bus->number);
	if (running && running->node && config_txt()) {
		puts("The files no longer have that display: reboot, and run setup again.");
		*status = EXIT_FAILED;
	}
	return true;
}

/* A display that the user has started by modprobe is saved as it runs. */
static void adopt(struct subject *subject, const struct running *running)
{
	const struct parameters parameters = parameters_of(running);
	const struct product *product = subject->plan.product;
	struct plan *plan = &subject->plan;
	struct parameters values = { };

	plan->product = product_of_chip(running->model->name);
	judge(running->model, NULL, &parameters, &values);
	for_each_parameter(value, &values)
		if (get_parameter(&parameters, value->name) ||
		    is_among(value->name, "width height"))
			change_setting(plan, value->name, value->value);
	if (running->has_nodes)
		change_setting(plan, "number", running->display.name + strlen("lcd"));
	if (product)
		change_product(plan, product);
	subject->is_known = true;
}

static void take_responder(struct subject *subject, const struct responder *responder)
{
	const struct product *product = subject->plan.product;
	const struct running *running;

	subject->plan = plan_at(responder, product);
	running = running_at(find_running(), &subject->plan);
	subject->plan.product = running || product ? product : choose_product(&subject->plan);
	if (running)
		adopt(subject, running);
}

/* Returns how many of @responders may be new displays. */
static int scan_for_new(struct responder *responders, const struct product *product,
			const struct saved *saved, const struct answers *given,
			enum exit_code *status)
{
	int found = scan_buses(given->bus, given->address, responders), count = 0;

	for (int i = 0; i < found; i++)
		if (!is_left_alone(&responders[i], saved, given, status) &&
		    (!product || given->address != NOT_GIVEN ||
		     product_can_have(product, responders[i].address)))
			responders[count++] = responders[i];
	return sort_out_unasked(responders, count, given, saved->count);
}

static void choose_responder(struct subject *subject, const struct responder *responders, int count)
{
	const char *places[MAX_RESPONDERS];

	for (int i = 0; i < count; i++) {
		places[i] = string_of("0x%02x on bus %d (%s)", responders[i].address,
				      responders[i].bus->number, responders[i].bus->name);
		if (responders[i].answer != ANSWER_CANNOT_ASK)
			printf("Something answers at %s.\n", places[i]);
	}
	take_responder(subject, &responders[count == 1 ? 0 :
					    ask_choice("Which of them is the display?", places,
						       count, false, "--bus and --addr")]);
}

/* There is no new display, so the flags are for saved ones. */
static bool locate_saved(struct subject *subject, struct saved *saved, const struct answers *given,
			 enum exit_code *status)
{
	if (!describes_module(given) && given->number == NOT_GIVEN)
		*status = look_after_entries(saved, given);
	return choose_entry(subject, saved, given) ||
	       (!is_image() && offer_other_ports(subject, given));
}

/* Whether a scan could only lead away from the saved display that the flags name. */
static bool means_saved_display(const struct entry **named, int count, const struct answers *given)
{
	if (count && given->bus && !find_bus(given->bus))
		return true;
	for (int i = 0; i < count; i++) {
		const struct plan *plan = &named[i]->plan;

		if (is_on_header_bus(plan) && !bus_of(plan))
			return true;
		if (given->number == named[i]->number && !is_silent(plan))
			return true;
	}
	return false;
}

static bool locate_by_scan(struct subject *subject, struct saved *saved,
			   const struct answers *given, enum exit_code *status)
{
	struct responder responders[MAX_RESPONDERS];
	int count = scan_for_new(responders, subject->plan.product, saved, given, status);
	const struct entry *named[MAX_DISPLAYS];
	int named_count = find_named_entries(saved, given, named);

	if (count) {
		for (int i = 0; i < named_count; i++)
			tell_of_entry(named[i]);
		choose_responder(subject, responders, count);
		offer_replacement(subject, saved, given);
		return true;
	}
	if (named_count) {
		puts("No new display answers on I2C.");
		return locate_saved(subject, saved, given, status);
	}
	if (*status == EXIT_NO_DISPLAY && saved->count && given->address == NOT_GIVEN)
		puts("No new display answers on I2C.");
	else if (*status == EXIT_NO_DISPLAY)
		explain_silence(given->bus);
	return offer_other_ports(subject, given);
}

/*
 * Gives @subject its place and its product; it has the latter already if a flag names one.
 * If there is nothing more to set up, this returns false, and @status is the exit code.
 */
bool locate(struct subject *subject, struct saved *saved, const struct answers *given,
	    enum exit_code *status)
{
	const struct entry *named[MAX_DISPLAYS];
	int count = find_named_entries(saved, given, named);

	*status = EXIT_NO_DISPLAY;
	if (given->chip && subject->plan.product->port != PORT_I2C) {
		locate_without_i2c(subject, saved, given);
		return true;
	}
	if (is_image() && flags_tell_place(given)) {
		locate_by_flags(subject, saved, given);
		return true;
	}
	if (is_image() && !count)
		errx(EXIT_USAGE, "--root needs --chip, and for I2C also --addr%s",
		     config_txt() ? "" : " and --bus");
	if (is_image() || means_saved_display(named, count, given))
		return locate_saved(subject, saved, given, status);

	if (!header_bus_is_missing(given))
		return locate_by_scan(subject, saved, given, status);
	/* Displays on other pins need no I2C, but a user who is there may have a new one. */
	if (count && (describes_module(given) || !user_is_there()))
		return locate_saved(subject, saved, given, status);
	if (offer_other_ports(subject, given))
		return true;
	if (!given->dry_run && turn_i2c_on())
		return locate_by_scan(subject, saved, given, status);
	if (flags_tell_place(given))
		locate_by_flags(subject, saved, given);
	else
		*status = turn_i2c_on_by_reboot(saved, given);
	return flags_tell_place(given);
}
