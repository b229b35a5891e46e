// SPDX-License-Identifier: GPL-2.0
/* Shows screens on the hardware, and switches its supply, light and contrast. */
#include <linux/delay.h>
#include <linux/mutex.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "contrast.h"
#include "lamp.h"
#include "panel.h"

struct auxlcd_panel {
	const struct auxlcd_config *config;
	struct auxlcd_bus *bus;
	struct regulator *supply;
	struct auxlcd_v0 v0;

	/* Guards the members below, and the hardware. */
	struct mutex lock;
	bool powered;
	struct auxlcd_lamp lamp;
	u8 contrast;
	struct auxlcd_renderer renderer;
	struct auxlcd_shadow shadow;
};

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

/*
 * A module that has just been plugged in may acknowledge while it is still busy
 * with its reset, so its time to start counts from its first answer.
 */
static int wait_for_module(struct auxlcd_panel *panel)
{
	int err = panel->bus->ping ? panel->bus->ping(panel->bus) : 0;

	if (!err)
		msleep(panel->config->chip->power_on_ms);
	return err;
}

static int send_screen(struct auxlcd_panel *panel, const struct auxlcd_screen *screen)
{
	/* Less than a page, and borrowed: a display spends most of its life without it. */
	struct auxlcd_update *update = kmalloc(sizeof(*update), GFP_KERNEL | __GFP_NOFAIL);
	bool finished = false;
	int err = 0;

	update->frame.contrast = panel->contrast;
	while (!err && !finished) {
		finished = auxlcd_render(&panel->renderer, &panel->config->layout, screen,
					 &update->frame);
		auxlcd_shadow_update(&panel->shadow, update);
		err = send_batch(panel->bus, &update->batch);
	}
	kfree(update);
	return err;
}

/* With @wake, the module may have been away. After an error, invalidate the panel. */
int auxlcd_panel_show(struct auxlcd_panel *panel, const struct auxlcd_screen *screen,
		      struct auxlcd_rgb light, bool wake)
{
	int err = 0;

	mutex_lock(&panel->lock);
	if (wake || panel->shadow.state == AUXLCD_SHADOW_COLD)
		err = wait_for_module(panel);
	if (!err)
		err = auxlcd_lamp_set(&panel->lamp, light, panel->shadow.state);
	if (!err)
		err = send_screen(panel, screen);
	mutex_unlock(&panel->lock);
	return err;
}

/* The next screen is sent whole, after the start that @state calls for. */
void auxlcd_panel_invalidate(struct auxlcd_panel *panel, enum auxlcd_shadow_state state)
{
	mutex_lock(&panel->lock);
	auxlcd_shadow_invalidate(&panel->shadow, state);
	mutex_unlock(&panel->lock);
}

bool auxlcd_panel_is_valid(struct auxlcd_panel *panel)
{
	bool valid;

	mutex_lock(&panel->lock);
	valid = panel->shadow.state == AUXLCD_SHADOW_VALID;
	mutex_unlock(&panel->lock);
	return valid;
}

static int power_on(struct auxlcd_panel *panel)
{
	int err;

	if (panel->supply) {
		err = regulator_enable(panel->supply);
		if (err)
			return err;
		msleep(panel->config->chip->power_on_ms);
	}

	err = auxlcd_v0_set(&panel->v0, panel->contrast);
	if (err && panel->supply)
		regulator_disable(panel->supply);
	auxlcd_shadow_invalidate(&panel->shadow, AUXLCD_SHADOW_COLD);
	return err;
}

static int power_off(struct auxlcd_panel *panel)
{
	auxlcd_v0_off(&panel->v0);
	return panel->supply ? regulator_disable(panel->supply) : 0;
}

/* Switches the supply and the contrast voltage. */
int auxlcd_panel_power(struct auxlcd_panel *panel, bool on)
{
	int err = 0;

	mutex_lock(&panel->lock);
	if (panel->powered != on)
		err = on ? power_on(panel) : power_off(panel);
	if (!err)
		panel->powered = on;
	mutex_unlock(&panel->lock);
	return err;
}

struct auxlcd_lamp_kind auxlcd_panel_lamp_kind(const struct auxlcd_panel *panel)
{
	return panel->lamp.kind;
}

bool auxlcd_panel_has_contrast(const struct auxlcd_panel *panel)
{
	return panel->config->chip->set_registers || auxlcd_v0_is_driven(&panel->v0);
}

u8 auxlcd_panel_contrast(const struct auxlcd_panel *panel)
{
	return READ_ONCE(panel->contrast);
}

/* V0 follows at once, and a register with the next screen. */
int auxlcd_panel_set_contrast(struct auxlcd_panel *panel, u8 contrast)
{
	int err = 0;

	mutex_lock(&panel->lock);
	if (panel->powered)
		err = auxlcd_v0_set(&panel->v0, contrast);
	if (!err)
		WRITE_ONCE(panel->contrast, contrast);
	mutex_unlock(&panel->lock);
	return err;
}

static void switch_off(void *panel)
{
	auxlcd_panel_power(panel, false);
}

static int get_pins(struct auxlcd_panel *panel, struct device *dev)
{
	int err = devm_auxlcd_lamp_get(dev, &panel->lamp, panel->bus);

	if (err)
		return err;
	return panel->config->chip->set_registers ? 0 : devm_auxlcd_v0_get(dev, &panel->v0);
}

/* Returns the panel with its power on. @supply may be NULL. */
struct auxlcd_panel *devm_auxlcd_panel_get(struct device *dev, const struct auxlcd_config *config,
					   struct auxlcd_bus *bus, struct regulator *supply)
{
	struct auxlcd_panel *panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	int err;

	if (!panel)
		return ERR_PTR(-ENOMEM);

	mutex_init(&panel->lock);
	panel->config = config;
	panel->bus = bus;
	panel->supply = supply;
	panel->renderer.rom = config->rom;
	panel->renderer.own_slots = config->glyph_slots;
	panel->contrast = config->contrast;
	panel->shadow.chip = config->chip;
	panel->shadow.wiring = config->wiring;
	panel->shadow.port = bus->port;
	panel->shadow.costs = bus->costs;

	err = auxlcd_check_pwm_pins(dev) ?: get_pins(panel, dev);
	if (err)
		return ERR_PTR(err);
	err = auxlcd_panel_power(panel, true);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "cannot switch on the supply or V0\n"));
	err = devm_add_action_or_reset(dev, switch_off, panel);
	return err ? ERR_PTR(err) : panel;
}
