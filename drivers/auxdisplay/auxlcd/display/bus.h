/* SPDX-License-Identifier: GPL-2.0 */
/* What a display needs from the bus that it is on. */
#ifndef AUXLCD_BUS_H
#define AUXLCD_BUS_H

#include "../chips/shadow.h"
#include "color.h"

/**
 * struct auxlcd_bus - the way to a controller; the panel never makes two calls at once
 * @port: the controller's interface at its end
 * @costs: what instructions cost on it
 * @where: text for messages, which names the bus and the address and says what to check
 * @clock_khz: the clock of an I2C bus; 0 if the firmware does not tell
 * @max_clock_khz: the fastest I2C clock that the module allows; 0 on other buses
 * @lamp_kind: what @set_lamp can do
 * @write: sends instructions. It leaves the ordinary execution time between two of them, also from
 *	one call to the next. The panel makes the longer pauses.
 *	After -EMSGSIZE, a part of them may be lost, but the next write will get through.
 * @select: optional; chooses which of two controllers @write is for
 * @ping: optional; finds out whether the module is there, and executes nothing
 * @set_lamp: optional; drives a backlight that is reached through this bus. The panel calls it
 *	before every start, cold or warm.
 */
struct auxlcd_bus {
	enum auxlcd_port port;
	struct auxlcd_costs costs;
	const char *where;
	u32 clock_khz;
	u32 max_clock_khz;
	struct auxlcd_lamp_kind lamp_kind;
	int (*write)(struct auxlcd_bus *bus, const struct auxlcd_op *ops, unsigned int count);
	void (*select)(struct auxlcd_bus *bus, unsigned int controller);
	int (*ping)(struct auxlcd_bus *bus);
	int (*set_lamp)(struct auxlcd_bus *bus, struct auxlcd_rgb rgb);
};

#endif
