// SPDX-License-Identifier: GPL-2.0
/* Finds the displays that the kernel has been told of, but that have no /dev/lcdN. */
#include "doctor.h"

#define PARAMETERS	"/sys/module/auxlcd_i2c/parameters"

static void suggest_detect(const struct running *running)
{
	fix("to find its address, run: sudo lcdctl detect --bus %.*s",
	    (int)strcspn(running->name, "-"), running->name);
	fix("if it is a new module, sudo lcdctl setup puts it in the old one's place");
}

static void check_unbound(const struct running *running, const char *place)
{
	const char *module = replaced(module_of(running->model), "-", "_");
	const char *refusal = why_refused(running);
	char waiting[4];

	read_text(waiting, sizeof(waiting), running->folder, "waiting_for_supplier");
	if (!is_loaded(module)) {
		if (!check_built(module))
			return;
		problem("the driver for the display at %s is not loaded", place);
		fix("sudo modprobe %s", module);
	} else if (refusal) {
		problem("the driver refused the display at %s: %s", place, refusal);
		fix("correct that setting, and reboot");
	} else if (*waiting == '1') {
		problem("the display at %s waits for its GPIO, PWM, supply or light", place);
		fix("enable that device in the device tree");
		fix("on an RGB board, try the overlay of its other versions");
	} else if (running->bus) {
		problem("nothing answered at %s, or its settings were refused", place);
		fix(CHECK_WIRING ", and see dmesg | grep auxlcd");
		fix("then try again: echo %s | sudo tee /sys/bus/i2c/drivers_probe", running->name);
		suggest_detect(running);
	} else {
		problem("the driver refused the display at %s", place);
		fix("correct the pin that dmesg | grep auxlcd names");
	}
}

/* When lcdctl moves a display of the device tree, its old device stays until the reboot. */
static bool is_left_behind(const struct running *running, const struct running *list,
			   const struct saved *saved)
{
	if (!running->node || entry_for(list, saved, running))
		return false;
	for_each_running(other, list)
		if (other->listing && entry_for(list, saved, other))
			return true;
	return false;
}

void check_devices(const struct running *list, const struct saved *saved)
{
	for_each_running(running, list) {
		char place[PATH_MAX];

		describe_place(place, sizeof(place), running->name);
		if (!running->is_bound && !is_left_behind(running, list, saved)) {
			check_unbound(running, place);
		} else if (running->is_bound && !running->has_nodes) {
			problem("nothing answered at %s; the driver is waiting", place);
			fix(CHECK_WIRING);
			suggest_detect(running);
		}
	}
}

/* Whether the driver was loaded with @bus_name among its buses. */
bool is_awaited(const char *bus_name)
{
	char names[PATH_MAX];

	read_text(names, sizeof(names), PARAMETERS, "bus");
	return is_among(bus_name, replaced(names, ",", " "));
}

/* The driver's parameter stays as it was loaded, also when lcdctl has moved the display since. */
static bool is_out_of_date(const struct saved *saved, const char *bus_name)
{
	for_each_entry(entry, saved)
		if (entry->plan.route == BY_MODPROBE &&
		    !strcmp(bus_name_of(&entry->plan), bus_name))
			return false;
	return saved->count;
}

/* Returns how many displays from module parameters have no bus. */
int check_awaited_buses(const struct saved *saved)
{
	char names[PATH_MAX];
	int count = 0;

	read_text(names, sizeof(names), PARAMETERS, "bus");
	for (const char *name = strtok(names, ","); name; name = strtok(NULL, ",")) {
		if (find_bus(name) || is_out_of_date(saved, name))
			continue;
		count++;
		problem("the driver was given bus=%s, which fits no I2C bus, or several", name);
		fix(FIND_ADAPTER);
	}
	return count;
}

void try_address(int bus, int address)
{
	int adapter = open_bus(bus);

	if (adapter < 0) {
		problem("cannot open /dev/i2c-%d: %s", bus, strerror(errno));
		fix("turn that bus on, run sudo modprobe i2c-dev, and use sudo");
		return;
	}

	switch (ask_address(adapter, address)) {
	case ANSWER_HAS_DRIVER:
		found("a driver has i2c-%d 0x%02x; nothing was sent", bus, address);
		break;
	case ANSWER_ACKNOWLEDGED:
		found("something answers at i2c-%d 0x%02x", bus, address);
		break;
	case ANSWER_CANNOT_ASK:
		note("i2c-%d cannot send an address without data; nothing was sent", bus);
		break;
	case ANSWER_NONE:
		problem("nothing answers at i2c-%d 0x%02x (%s)", bus, address, strerror(errno));
		fix(CHECK_WIRING);
		break;
	}
	close(adapter);
}
