// SPDX-License-Identifier: GPL-2.0
/* Tells where a display is, and moves it to another bus. The bus decides its route. */
#include <ctype.h>

#include "plan.h"

/* Returns NULL unless it is on I2C. */
const char *bus_name_of(const struct plan *plan)
{
	if (plan->product->port != PORT_I2C)
		return NULL;
	return get_parameter(&plan->settings, "bus") ?: HEADER_BUS;
}

/* Returns NULL unless that bus is running. */
const struct bus *bus_of(const struct plan *plan)
{
	const char *name = bus_name_of(plan);

	if (!name)
		return NULL;
	return plan->route == BY_OVERLAY ? bus_for_overlay(name) : find_bus(name);
}

int address_of(const struct plan *plan)
{
	return get_number(&plan->settings, "addr", plan->product->address);
}

bool is_on_header_bus(const struct plan *plan)
{
	if (bus_of(plan))
		return config_txt() && bus_of(plan) == bus_for_overlay(HEADER_BUS);
	return config_txt() &&
	       same_text(bus_name_of(plan),
			 plan->route == BY_OVERLAY ? HEADER_BUS : header_bus_for_modprobe());
}

/* A module on GPIO pins is known by its pin E. The overlays have only one place on SPI. */
bool have_same_place(const struct plan *one, const struct plan *other)
{
	enum port port = one->product->port;

	if (port != other->product->port)
		return false;
	if (port == PORT_PARALLEL)
		return same_text(value_in(one, "pin_en"), value_in(other, "pin_en"));
	return port == PORT_SPI ||
	       (address_of(one) == address_of(other) &&
		(same_text(bus_name_of(one), bus_name_of(other)) ||
		 (bus_of(one) && bus_of(one) == bus_of(other))));
}

/* As in "the display at 0x27 on bus 1". */
const char *place_of(const struct plan *plan)
{
	if (plan->product->port == PORT_I2C)
		return string_of("at 0x%02x on bus %s", address_of(plan),
				 printable(bus_name_of(plan)));
	return plan->product->port == PORT_SPI ? "on SPI" : "on GPIO pins";
}

/* An overlay has defaults of its own, which must not change with the route. */
static void move(struct plan *plan, enum route route, const char *bus_name)
{
	static const char * const differing[] = { "addr", "width", "height", "supply_mv" };
	bool changes_route = plan->route != NO_ROUTE_YET && route != plan->route;

	for (size_t i = 0; i < COUNT_OF(differing) && changes_route; i++)
		if (value_in(plan, differing[i]) && !same_text(value_in(plan, differing[i]), "0"))
			set_parameter(&plan->settings, differing[i], value_in(plan, differing[i]));
	if (route != plan->route)
		set_parameter(&plan->settings, "wait", route == BY_MODPROBE ? "1" : NULL);
	plan->route = route;
	set_parameter(&plan->settings, "bus", bus_name);
}

void move_to_bus(struct plan *plan, const struct bus *bus)
{
	/* A display that the user has listed in modprobe.d stays there, by the same name. */
	if (plan->route == BY_MODPROBE && bus_of(plan) == bus)
		return;
	if (takes_overlays(bus))
		move(plan, BY_OVERLAY, name_for_overlay(bus));
	else
		move(plan, BY_MODPROBE, lasting_name(bus));
}

static bool can_be_saved(const char *name)
{
	for (const char *next = name; *next; next++)
		if (!isgraph((unsigned char)*next) || strchr(",\"'#\\=", *next))
			return false;
	return isalnum((unsigned char)*name) || *name == '/';
}

/* The bus need not be running. Returns what is wrong with @name, or NULL. */
const char *move_to_bus_named(struct plan *plan, const char *name)
{
	const struct bus *bus;
	bool is_overlays_name;

	if (bus_number(name) != NOT_GIVEN)
		name = string_of("%d", bus_number(name));
	bus = *name == '/' ? bus_for_overlay(name) : find_bus(name);
	if (bus && *name) {
		move_to_bus(plan, bus);
		return NULL;
	}
	if (!can_be_saved(name))
		return string_of("'%s' cannot name a bus: write _ for a space, and stop before %s",
				 printable(name), "a comma");
	is_overlays_name = *name == '/' || bus_switch(name);

	if (is_overlays_name && !why_no_overlay(PORT_I2C))
		move(plan, BY_OVERLAY, *name == '/' ? name : bus_of_switch(bus_switch(name)));
	else if (*name == '/')
		return string_of("a bus by its path needs an overlay, but %s",
				 why_no_overlay(PORT_I2C));
	else
		move(plan, BY_MODPROBE,
		     strcmp(name, HEADER_BUS) ? name : header_bus_for_modprobe());
	return NULL;
}
