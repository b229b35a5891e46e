// SPDX-License-Identifier: GPL-2.0
/* Looks for displays at the addresses that the driver's chips can have. It sends no data. */
#include "board.h"

#define ADDRESSES	128

enum likelihood { LIGHT_ANSWERS, USUAL_ADDRESS, POSSIBLE_ADDRESS, LIGHT_IS_SILENT, IMPOSSIBLE };

static int need_bus(int bus)
{
	int adapter = open_bus(bus);

	if (adapter < 0)
		errx(EXIT_FAILED, "cannot open /dev/i2c-%d (%s): %s", bus, strerror(errno),
		     errno == ENOENT ? "turn that bus on, and run sudo modprobe i2c-dev" :
				       "use sudo");
	return adapter;
}

static bool is_one_of_ours(int address)
{
	for_each_product(product)
		if (product_can_have(product, address))
			return true;
	return false;
}

/* Returns the new @count. */
static int scan_bus(const struct bus *bus, int only, struct responder *responders, int count)
{
	int adapter = need_bus(bus->number), first_unasked = 0, last_unasked = 0;

	for (int address = 0; address < ADDRESSES && count < MAX_RESPONDERS; address++) {
		enum answer answer;

		if (only == NOT_GIVEN ? !is_one_of_ours(address) : address != only)
			continue;
		answer = ask_address(adapter, address);
		if (answer != ANSWER_NONE)
			responders[count++] = (struct responder) { bus, address, answer };
		if (answer == ANSWER_CANNOT_ASK) {
			first_unasked = first_unasked ?: address;
			last_unasked = address;
		}
	}
	if (first_unasked && only == NOT_GIVEN)
		warnx("the adapter of i2c-%d cannot safely ask 0x%02x to 0x%02x, %s",
		      bus->number, first_unasked, last_unasked,
		      "which were left out.\n"
		      "If your module is there, name its address, as in: lcdctl setup --addr 0x3f");
	close(adapter);
	return count;
}

static const struct bus *need_named_bus(const char *name)
{
	if (find_bus(name))
		return find_bus(name);
	if (bus_number(name) != NOT_GIVEN)
		need_bus(bus_number(name));
	errx(EXIT_FAILED, "--bus %s fits no bus, or several; their names are in %s", name,
	     I2C_DEVICES "/i2c-*/name");
}

/*
 * @bus_name may be NULL, and @address NOT_GIVEN. @responders has room for MAX_RESPONDERS. The
 * addresses that cannot be asked are among them too.
 */
int scan_buses(const char *bus_name, int address, struct responder *responders)
{
	int count = 0;

	if (bus_name)
		return scan_bus(need_named_bus(bus_name), address, responders, 0);
	for (const struct bus *bus = next_bus(NULL); bus; bus = next_bus(bus))
		if (is_for_modules(bus))
			count = scan_bus(bus, address, responders, count);
	return count;
}

static enum likelihood likelihood_of(const struct product *product,
				     const struct responder *responder)
{
	enum answer light;
	int adapter;

	if (!product_can_have(product, responder->address) ||
	    (!model_of(product)->name && !takes_overlays(responder->bus)))
		return IMPOSSIBLE;
	if (!light_address_of(product))
		return is_among(string_of("0x%02x", responder->address), product->usual_addresses) ?
		       USUAL_ADDRESS : POSSIBLE_ADDRESS;

	adapter = need_bus(responder->bus->number);
	light = ask_address(adapter, light_address_of(product));
	close(adapter);
	if (light == ANSWER_ACKNOWLEDGED)
		return LIGHT_ANSWERS;
	/* We do not know whether a light's chip answers a read. */
	if (light == ANSWER_CANNOT_ASK || may_be_an_eeprom(light_address_of(product)))
		return POSSIBLE_ADDRESS;
	return LIGHT_IS_SILENT;
}

/* Fills @likely, which has room for MAX_PRODUCTS, with what @responder may be: likeliest first. */
int likely_products(const struct responder *responder, const struct product **likely)
{
	enum likelihood likelihoods[MAX_PRODUCTS];
	int count = 0;

	for (int i = 0; products[i].name; i++)
		likelihoods[i] = likelihood_of(&products[i], responder);
	for (enum likelihood likelihood = 0; likelihood < IMPOSSIBLE; likelihood++)
		for (int i = 0; products[i].name; i++)
			if (likelihoods[i] == likelihood)
				likely[count++] = &products[i];
	return count;
}

/* Says where scan_buses() has looked in vain, and what the user can do about it. */
void explain_silence(const char *bus_name)
{
	const char *looked = "", *skipped = "";

	for (const struct bus *bus = next_bus(NULL); bus; bus = next_bus(bus)) {
		if (bus_name ? bus == find_bus(bus_name) : is_for_modules(bus))
			looked = string_of("%s%s%d", looked, *looked ? ", " : "", bus->number);
		else if (!bus_name && !is_virtual(bus))
			skipped = string_of("%s\n  i2c-%d  %s", skipped, bus->number, bus->name);
	}
	fflush(stdout);
	if (*looked)
		warnx("no display answers on bus %s: " CHECK_WIRING "%s", looked,
		      config_txt() ? ". On a Pi, SDA is pin 3 of the header, and SCL pin 5" : "");
	else
		warnx("there is no I2C bus for a display: %s", how_to_get_a_bus());
	if (*skipped)
		warnx("these buses were left alone; --bus N names one:%s", skipped);
}
