// SPDX-License-Identifier: GPL-2.0
/* Looks for displays at the addresses that the driver's chips can have. It sends no data. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "board.h"

#define ADDRESSES	128
/* Only port expanders among our chips have these addresses, and a read does not disturb them. */
#define FIRST_EXPANDER	0x20
#define LAST_EXPANDER	0x27

enum likelihood { LIGHT_ANSWERS, USUAL_ADDRESS, POSSIBLE_ADDRESS, LIGHT_IS_SILENT, IMPOSSIBLE };

int open_bus(int bus)
{
	const char *node = string_of("/dev/i2c-%d", bus);

	if (access(node, F_OK))
		RUN("modprobe", "i2c-dev");
	return open(node, O_RDWR | O_CLOEXEC);
}

/* An address and no data, as i2cdetect sends; a read may hang the controllers. */
static enum answer send_address(int adapter, int address)
{
	struct i2c_smbus_ioctl_data question = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	unsigned long functions = 0;
	union i2c_smbus_data byte;

	ioctl(adapter, I2C_FUNCS, &functions);
	if (!(functions & I2C_FUNC_SMBUS_QUICK)) {
		if (!(functions & I2C_FUNC_SMBUS_READ_BYTE) || address < FIRST_EXPANDER ||
		    address > LAST_EXPANDER)
			return ANSWER_CANNOT_ASK;
		question = (struct i2c_smbus_ioctl_data){
			I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &byte
		};
	}
	return ioctl(adapter, I2C_SMBUS, &question) ? ANSWER_NONE : ANSWER_ACKNOWLEDGED;
}

enum answer ask_address(int adapter, int address)
{
	return ioctl(adapter, I2C_SLAVE, address) ? ANSWER_HAS_DRIVER :
						    send_address(adapter, address);
}

/* For the address of one of our displays, which we may ask although our driver has it. */
bool is_silent(const struct bus *bus, int address)
{
	int adapter = open_bus(bus->number);
	bool has_no_answer;

	if (adapter < 0)
		return false;
	has_no_answer = !ioctl(adapter, I2C_SLAVE_FORCE, address) &&
			send_address(adapter, address) == ANSWER_NONE;
	close(adapter);
	return has_no_answer;
}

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

/* Returns the new @count. An address that the user names counts although we cannot ask it. */
static int scan_bus(const struct bus *bus, int only, struct responder *responders, int count)
{
	int adapter = need_bus(bus->number);
	bool has_skipped = false;

	for (int address = 0; address < ADDRESSES && count < MAX_RESPONDERS; address++) {
		enum answer answer;

		if (only == NOT_GIVEN ? !is_one_of_ours(address) : address != only)
			continue;
		answer = ask_address(adapter, address);
		if (answer == ANSWER_CANNOT_ASK && only == NOT_GIVEN)
			has_skipped = true;
		else if (answer != ANSWER_NONE)
			responders[count++] = (struct responder) { bus, address, answer };
	}
	if (has_skipped)
		warnx("i2c-%d cannot send an address without data, so some were not tried;\n"
		      "lcdctl setup --addr names one",
		      bus->number);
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

/* @bus_name may be NULL, and @address NOT_GIVEN. @responders has room for MAX_RESPONDERS. */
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
	return light == ANSWER_ACKNOWLEDGED ? LIGHT_ANSWERS : LIGHT_IS_SILENT;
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
		else if (!bus_name)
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
