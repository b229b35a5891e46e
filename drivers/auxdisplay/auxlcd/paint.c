// SPDX-License-Identifier: GPL-2.0
/* All that touches the hardware. The caller holds bus_lock. */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "display.h"

static int send_batch(struct auxlcd_bus *bus, const struct auxlcd_batch *batch)
{
	unsigned int sent = 0;

	for (unsigned int i = 0; i < batch->count; i++) {
		u32 wait_us = batch->ops[i].wait_us;
		int err;

		if (!wait_us && i + 1 < batch->count)
			continue;
		err = bus->write(bus, &batch->ops[sent], i + 1 - sent);
		if (err)
			return err;
		if (wait_us)
			usleep_range(wait_us, wait_us + wait_us / 8);
		sent = i + 1;
	}
	return 0;
}

static int set_backlight(struct auxlcd *lcd, bool on)
{
	if (lcd->lit == on && lcd->glass.trust == AUXLCD_KNOWN)
		return 0;

	lcd->lit = on;
	gpiod_set_value_cansleep(lcd->backlight, on);
	return lcd->bus->set_backlight ? lcd->bus->set_backlight(lcd->bus, on) : 0;
}

/*
 * A module that has just been plugged in may acknowledge while it is still busy
 * with its reset, so its time to start counts from its first answer.
 */
static int wait_for_module(struct auxlcd *lcd)
{
	int err = lcd->bus->ping ? lcd->bus->ping(lcd->bus) : 0;

	if (!err)
		msleep(lcd->glass.chip->power_on_ms);
	return err;
}

/* Brings the glass to the snapshot. With @wake, the module may have been away. */
int auxlcd_paint(struct auxlcd *lcd, bool wake)
{
	bool finished = false;
	int err;

	lockdep_assert_held(&lcd->bus_lock);

	err = wake ? wait_for_module(lcd) : 0;
	if (!err)
		err = set_backlight(lcd, lcd->snapshot.modes.backlight);

	while (!err && !finished) {
		finished = auxlcd_render(&lcd->renderer, &lcd->layout, &lcd->snapshot, &lcd->frame);
		auxlcd_update(&lcd->glass, &lcd->frame, &lcd->batch);
		err = send_batch(lcd->bus, &lcd->batch);
	}
	return err;
}

static int power_on(struct auxlcd *lcd)
{
	int err;

	if (lcd->supply) {
		err = regulator_enable(lcd->supply);
		if (err)
			return err;
		msleep(lcd->glass.chip->power_on_ms);
	}

	err = auxlcd_v0_set(&lcd->v0, lcd->contrast);
	if (err && lcd->supply)
		regulator_disable(lcd->supply);
	lcd->glass.trust = AUXLCD_COLD;
	return err;
}

static int power_off(struct auxlcd *lcd)
{
	auxlcd_v0_off(&lcd->v0);
	return lcd->supply ? regulator_disable(lcd->supply) : 0;
}

/* Switches the supply and the contrast voltage. */
int auxlcd_power(struct auxlcd *lcd, bool on)
{
	int err;

	lockdep_assert_held(&lcd->bus_lock);

	if (lcd->powered == on)
		return 0;
	err = on ? power_on(lcd) : power_off(lcd);
	if (!err)
		lcd->powered = on;
	return err;
}
