/* SPDX-License-Identifier: GPL-2.0 */
/* What the auxlcd core offers to the bus drivers. */
#ifndef AUXLCD_H
#define AUXLCD_H

#include <linux/device.h>
#include <linux/pm.h>

#include "update.h"

/**
 * struct auxlcd_bus - frames and paces instructions; the core serialises all calls
 * @port: the controller's interface at its end
 * @costs: what instructions cost on it
 * @where: for messages: the bus and the address, and what to check there
 * @clock_khz: of an I2C bus; 0 if the firmware does not tell
 * @max_clock_khz: the fastest I2C clock that the module allows; 0 on other buses
 * @write: sends instructions, each of them an ordinary execution time after the
 *	one before, also from one call to the next. The core makes the longer pauses.
 * @ping: optional; finds out whether the module is there, and executes nothing
 * @set_backlight: optional; for a backlight that is switched through the bus
 */
struct auxlcd_bus {
	enum auxlcd_port port;
	struct auxlcd_costs costs;
	const char *where;
	u32 clock_khz;
	u32 max_clock_khz;
	int (*write)(struct auxlcd_bus *bus, const struct auxlcd_op *ops, unsigned int count);
	int (*ping)(struct auxlcd_bus *bus);
	int (*set_backlight)(struct auxlcd_bus *bus, bool on);
};

/**
 * struct auxlcd_settings - for a display that has no device properties
 * @width: columns, or 0
 * @height: rows, or 0
 * @has_contrast: whether @contrast is set
 * @contrast: 0 to AUXLCD_CONTRAST_MAX
 * @rom: a ROM's name, or NULL
 * @split_row: the one row is wired as two
 * @supply_mv: the module's supply, or 0
 * @voltage_generator: turn on the chip's generator for the glass
 */
struct auxlcd_settings {
	u32 width;
	u32 height;
	bool has_contrast;
	u32 contrast;
	const char *rom;
	bool split_row;
	u32 supply_mv;
	bool voltage_generator;
};

/*
 * Refuses a configuration. After any error but -ENODEV and -ENXIO, the driver
 * core would add a second message that says nothing.
 */
#define auxlcd_refuse(dev, ...)	dev_err_probe(dev, -ENODEV, __VA_ARGS__)

int devm_auxlcd_add(struct device *dev, const struct auxlcd_chip *chip, struct auxlcd_bus *bus,
		    const struct auxlcd_settings *settings);
int auxlcd_check_pwm_pin(struct device *dev);
void auxlcd_shutdown(struct device *dev);

extern const struct dev_pm_ops auxlcd_pm_ops;

#endif
