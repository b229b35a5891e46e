// SPDX-License-Identifier: GPL-2.0
/* Finds out where the display is: at which I2C address, or that it is on GPIO pins or SPI. */
#include "setup.h"

/* How long a Pi's I2C driver may take to load after its bus has been turned on. */
#define BUS_LOOKS		50
#define BUS_LOOK_US		100000

static const struct product *ask_product(const struct product **offered, int count)
{
	const char *names[MAX_PRODUCTS];

	for (int i = 0; i < count; i++)
		names[i] = offered[i]->sold_as;
	return offered[ask_choice("Which module is it? The likeliest comes first.", names, count,
				  true, "--chip")];
}

/* Offers the products that can be at the I2C address of @plan. */
const struct product *choose_product(const struct plan *plan)
{
	const struct responder responder = { plan->bus, plan->address, ANSWER_ACKNOWLEDGED };
	const struct product *likely[MAX_PRODUCTS];
	int count = likely_products(&responder, likely);

	if (!count)
		errx(EXIT_USAGE, "no known module has the address 0x%02x; give --chip",
		     plan->address);
	return ask_product(likely, count);
}

static bool offer_other_ports(struct plan *plan, const struct answers *given)
{
	const struct product *others[MAX_PRODUCTS];
	int count = 0;

	if (!user_is_there() || given->chip || given->bus || given->address != NOT_GIVEN ||
	    !config_txt() ||
	    !ask_yes_or_no("Is a new module wired to GPIO pins or to SPI, and not to I2C?", false))
		return false;
	for (const struct product *product = products; product->name; product++)
		if (product->port != PORT_I2C)
			others[count++] = product;
	plan->product = ask_product(others, count);
	plan->by_overlay = true;
	return true;
}

static bool header_bus_is_on(void)
{
	forget_buses();
	return find_bus(string_of("%d", PI_HEADER_BUS));
}

/* Raspberry Pi OS has a command that changes the running device tree. */
static bool turn_i2c_on(void)
{
	ask_permission("I2C is off. Turn it on?", true);
	if (!succeeds("dtparam i2c_arm=on"))
		return false;
	for (int i = 0; i < BUS_LOOKS && !header_bus_is_on(); i++)
		usleep(BUS_LOOK_US);
	return header_bus_is_on();
}

static enum exit_code turn_i2c_on_by_reboot(const struct answers *given)
{
	struct shared_file config = read_shared_file(config_txt());

	puts(given->dry_run ? "I2C is off, and a dry run does not turn it on." :
				"This system can turn I2C on only by a reboot.");
	add_i2c_line(&config);
	show_changes(&config, 1);
	if (given->dry_run)
		return EXIT_NO_DISPLAY;
	if (has_changed(&config)) {
		check_writable(&config);
		ask_permission("Write that?", true);
		save_changes(&config, 1);
	}
	puts("Now reboot, and run sudo lcdctl setup again.");
	return EXIT_NO_DISPLAY;
}

/* No bus can be asked, so the flags have to say where the display will be. */
static void locate_by_flags(struct plan *plan, const struct answers *given)
{
	const char *bus_name = given->bus ?: string_of("%d", PI_HEADER_BUS);
	int number = bus_number(bus_name);

	if (!plan->product || given->address == NOT_GIVEN || (!given->bus && !config_txt()))
		errx(EXIT_USAGE, "--root needs --chip, and for I2C also --addr%s",
		     config_txt() ? "" : " and --bus");
	if (!*bus_name || strpbrk(bus_name, " \t\n,\"#\\"))
		errx(EXIT_USAGE, "--bus '%s': write _ for a space, and stop before a comma",
		     bus_name);
	plan->bus_name = number == NOT_GIVEN ? bus_name : string_of("%d", number);
	plan->address = given->address;
	plan->by_overlay = config_txt() && number != NOT_GIVEN && number <= PI_LAST_SWITCH;
}

static void place_at(struct plan *plan, const struct responder *responder)
{
	plan->bus = responder->bus;
	plan->address = responder->address;
	plan->by_overlay = takes_overlays(plan->bus);
	plan->bus_name = plan->by_overlay ? string_of("%d", plan->bus->number) :
					    lasting_name(plan->bus);
}

/* Says why, if @responder is not for us to set up. @status is the exit code if nothing else is. */
static bool is_left_alone(const struct responder *responder, const struct entries *entries,
			  enum exit_code *status)
{
	const char *device = string_of(I2C_DEVICES "/%d-%04x", responder->bus->number,
				       responder->address);
	const char *driver = realpath(string_of("%s/driver", device), NULL);
	struct plan plan = { };

	place_at(&plan, responder);
	if (find_entry(entries, &plan)) {
		*status = explain_entry(find_entry(entries, &plan));
		return true;
	}
	if (responder->answer != ANSWER_HAS_DRIVER && access(device, F_OK))
		return false;

	printf("The address 0x%02x on bus %d has a driver, and was left alone.\n",
	       responder->address, responder->bus->number);
	if (driver && strstr(driver, "/auxlcd-i2c"))
		puts("If modprobe has put that display there, run sudo rmmod auxlcd-i2c first.");
	return true;
}

/* Returns false if no new display answers. */
static bool locate_by_scan(struct plan *plan, const struct answers *given,
			   const struct entries *entries, enum exit_code *status)
{
	struct responder responders[MAX_RESPONDERS];
	int found = scan_buses(given->bus, given->address, responders), count = 0;
	const char *places[MAX_RESPONDERS];

	for (int i = 0; i < found; i++) {
		const struct responder responder = responders[i];

		if (is_left_alone(&responder, entries, status) ||
		    (plan->product && given->address == NOT_GIVEN &&
		     !product_can_have(plan->product, responder.address)))
			continue;
		places[count] = string_of("0x%02x on bus %d (%s)", responder.address,
					  responder.bus->number, responder.bus->name);
		printf("Something answers at %s.\n", places[count]);
		responders[count++] = responder;
	}
	if (!count)
		return false;

	place_at(plan, &responders[count == 1 ? 0 : ask_choice("Which of them is the display?",
							       places, count, false,
							       "--bus and --addr")]);
	plan->product = plan->product ?: choose_product(plan);
	return true;
}

static bool needs_header_bus(const struct answers *given)
{
	if (!config_txt())
		return false;
	return !given->bus || bus_number(given->bus) == PI_HEADER_BUS;
}

/*
 * Gives @plan its place and its product; it has the latter already if a flag names one.
 * If there is nothing to set up, this returns false, and @status is the exit code.
 */
bool locate(struct plan *plan, const struct answers *given, const struct entries *entries,
	    enum exit_code *status)
{
	if (plan->product && plan->product->port != PORT_I2C) {
		if (given->bus || given->address != NOT_GIVEN)
			errx(EXIT_USAGE, "%s is not on I2C, so it takes no --bus or --addr",
			     plan->product->name);
		plan->by_overlay = config_txt();
		return true;
	}
	if (is_image()) {
		locate_by_flags(plan, given);
		return true;
	}

	if (needs_header_bus(given) && !header_bus_is_on()) {
		if (offer_other_ports(plan, given))
			return true;
		if (given->dry_run || !turn_i2c_on()) {
			if (!plan->product || given->address == NOT_GIVEN) {
				*status = turn_i2c_on_by_reboot(given);
				return false;
			}
			locate_by_flags(plan, given);
			return true;
		}
	}

	*status = EXIT_NO_DISPLAY;
	if (locate_by_scan(plan, given, entries, status))
		return true;
	if (*status == EXIT_NO_DISPLAY)
		explain_silence(given->bus);
	else
		puts("No other display answers on I2C.");
	return offer_other_ports(plan, given);
}
