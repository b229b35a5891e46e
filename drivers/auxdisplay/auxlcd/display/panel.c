// SPDX-License-Identifier: GPL-2.0
/* Shows screens on the hardware, and switches its supply, its lamp and its contrast. */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mutex.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "contrast.h"
#include "lamp.h"
#include "panel.h"

#define RESET_PULSE_US	10

struct controller {
	struct auxlcd_renderer renderer;
	struct auxlcd_shadow shadow;
};

struct auxlcd_panel {
	const struct auxlcd_config *config;
	struct auxlcd_bus *bus;
	struct regulator *supply;
	struct gpio_desc *reset;
	struct auxlcd_v0 v0;

	/* Guards the members below, and the hardware. */
	struct mutex lock;
	bool powered;
	struct auxlcd_lamp lamp;
	u8 contrast;
	struct controller controllers[];
};

/* We invalidate the shadows of both controllers together, so the first one speaks for both. */
static enum auxlcd_shadow_state state_of(const struct auxlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);
	return panel->controllers[0].shadow.state;
}

static void invalidate(struct auxlcd_panel *panel, enum auxlcd_shadow_state state)
{
	lockdep_assert_held(&panel->lock);
	for (unsigned int i = 0; i < panel->config->layout.controllers; i++)
		auxlcd_shadow_invalidate(&panel->controllers[i].shadow, state);
}

static int set_lamp(struct auxlcd_panel *panel, struct auxlcd_rgb rgb,
		    enum auxlcd_shadow_state state)
{
	lockdep_assert_held(&panel->lock);
	return auxlcd_lamp_set(&panel->lamp, rgb, state);
}

static int set_v0(struct auxlcd_panel *panel, u8 contrast)
{
	lockdep_assert_held(&panel->lock);
	return auxlcd_v0_set(&panel->v0, contrast);
}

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

static void pulse_reset(const struct auxlcd_panel *panel)
{
	gpiod_set_value_cansleep(panel->reset, 1);
	fsleep(RESET_PULSE_US);
	gpiod_set_value_cansleep(panel->reset, 0);
	msleep(panel->config->chip->power_on_ms);
}

/*
 * A module that has just been plugged in may acknowledge while it is still busy with its own reset.
 * So we wait its start-up time after its first answer.
 */
static int wait_for_module(struct auxlcd_panel *panel)
{
	int err = panel->bus->ping ? panel->bus->ping(panel->bus) : 0;

	if (!err)
		msleep(panel->config->chip->power_on_ms);
	return err;
}

/* Puts the contrast into @image. An OLED has no lamp, so the light dims or hides its text. */
static void set_brightness(const struct auxlcd_panel *panel, struct auxlcd_image *image)
{
	u8 level = auxlcd_channel(panel->lamp.rgb, 0, 1);

	image->contrast = panel->contrast;
	if (panel->config->chip->is_oled) {
		image->modes.display &= level > 0;
		image->contrast = auxlcd_scale_channel(level, panel->contrast);
	}
}

static int send_part(struct auxlcd_panel *panel, struct controller *controller,
		     const struct auxlcd_screen *screen, struct auxlcd_update *update)
{
	bool finished = false;
	int err = 0;

	if (panel->bus->select)
		panel->bus->select(panel->bus, controller->renderer.controller);
	while (!err && !finished) {
		finished = auxlcd_render(&controller->renderer, &panel->config->layout, screen,
					 &update->image);
		set_brightness(panel, &update->image);
		auxlcd_update_plan(&controller->shadow, update);
		err = send_batch(panel->bus, &update->batch);
	}
	return err;
}

/*
 * Sends @screen and @rgb to the hardware. With @wake, the module may have been unplugged, so it
 * gets time to start. After an error, the caller must invalidate the panel. @update is working
 * space.
 */
int auxlcd_panel_show(struct auxlcd_panel *panel, const struct auxlcd_screen *screen,
		      struct auxlcd_rgb rgb, bool wake, struct auxlcd_update *update)
{
	enum auxlcd_shadow_state state;
	int err = 0;

	mutex_lock(&panel->lock);
	state = state_of(panel);
	if (panel->reset && state == AUXLCD_SHADOW_COLD)
		pulse_reset(panel);
	if (wake || state == AUXLCD_SHADOW_COLD)
		err = wait_for_module(panel);
	if (!err)
		err = set_lamp(panel, rgb, state);
	for (unsigned int i = 0; !err && i < panel->config->layout.controllers; i++)
		err = send_part(panel, &panel->controllers[i], screen, update);
	/* A start that was cut short has to be made again from its beginning. */
	if (err)
		invalidate(panel, state);
	mutex_unlock(&panel->lock);
	return err;
}

/* Sets only the lamp, for a controller that is silent. The next screen sets the lamp again. */
void auxlcd_panel_set_lamp(struct auxlcd_panel *panel, struct auxlcd_rgb rgb)
{
	mutex_lock(&panel->lock);
	set_lamp(panel, rgb, AUXLCD_SHADOW_VALID);
	mutex_unlock(&panel->lock);
}

/* Makes the next screen go out in full, after the kind of start that @state calls for. */
void auxlcd_panel_invalidate(struct auxlcd_panel *panel, enum auxlcd_shadow_state state)
{
	mutex_lock(&panel->lock);
	invalidate(panel, state);
	mutex_unlock(&panel->lock);
}

bool auxlcd_panel_is_valid(struct auxlcd_panel *panel)
{
	bool valid;

	mutex_lock(&panel->lock);
	valid = state_of(panel) == AUXLCD_SHADOW_VALID;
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

	err = set_v0(panel, panel->contrast);
	if (err && panel->supply)
		regulator_disable(panel->supply);
	invalidate(panel, AUXLCD_SHADOW_COLD);
	return err;
}

static int power_off(struct auxlcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);
	auxlcd_v0_off(&panel->v0);
	return panel->supply ? regulator_disable(panel->supply) : 0;
}

/**
 * auxlcd_panel_power() - switch the module's supply and its contrast voltage
 * @panel: the display's panel
 * @on: whether to switch them on
 *
 * Return: 0, or the error of the regulator, the PWM or the DAC.
 */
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

/**
 * auxlcd_panel_lamp_kind() - tell what the display's light can do
 * @panel: the display's panel
 *
 * Return: its channels, and whether it dims. For an OLED, this describes the text itself.
 */
struct auxlcd_lamp_kind auxlcd_panel_lamp_kind(const struct auxlcd_panel *panel)
{
	return auxlcd_lamp_kind_of(panel->config->chip, panel->lamp.kind);
}

/**
 * auxlcd_panel_has_contrast() - tell whether software can set the contrast
 * @panel: the display's panel
 *
 * Return: true if the controller has a register for it, or if we drive V0.
 */
bool auxlcd_panel_has_contrast(const struct auxlcd_panel *panel)
{
	return panel->config->chip->has_contrast || auxlcd_v0_is_driven(&panel->v0);
}

/**
 * auxlcd_panel_contrast() - read the contrast
 * @panel: the display's panel
 *
 * Return: 0 to AUXLCD_CONTRAST_MAX.
 */
u8 auxlcd_panel_contrast(const struct auxlcd_panel *panel)
{
	return READ_ONCE(panel->contrast);
}

/**
 * auxlcd_panel_set_contrast() - change the contrast
 * @panel: the display's panel
 * @contrast: 0 to AUXLCD_CONTRAST_MAX
 *
 * V0 changes at once. A register changes with the next flush, so the caller wakes the worker.
 *
 * Return: 0, or the error of the PWM or the DAC.
 */
int auxlcd_panel_set_contrast(struct auxlcd_panel *panel, u8 contrast)
{
	int err = 0;

	mutex_lock(&panel->lock);
	if (panel->powered)
		err = set_v0(panel, contrast);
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
	panel->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(panel->reset))
		return dev_err_probe(dev, PTR_ERR(panel->reset), "cannot get reset-gpios\n");
	return panel->config->chip->has_contrast ? 0 : devm_auxlcd_v0_get(dev, &panel->v0);
}

static void init_controller(struct auxlcd_panel *panel, unsigned int number)
{
	struct controller *controller = &panel->controllers[number];
	const struct auxlcd_config *config = panel->config;

	controller->renderer.rom = config->rom;
	controller->renderer.own_slots = config->glyph_slots;
	controller->renderer.controller = number;
	controller->shadow.chip = config->chip;
	controller->shadow.wiring = config->wiring;
	controller->shadow.port = panel->bus->port;
	controller->shadow.costs = panel->bus->costs;
}

/* Creates the panel, and returns it with its power on. @supply may be NULL. */
struct auxlcd_panel *devm_auxlcd_panel_get(struct device *dev, const struct auxlcd_config *config,
					   struct auxlcd_bus *bus, struct regulator *supply)
{
	unsigned int controllers = config->layout.controllers;
	struct auxlcd_panel *panel;
	int err;

	panel = devm_kzalloc(dev, struct_size(panel, controllers, controllers), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	mutex_init(&panel->lock);
	panel->config = config;
	panel->bus = bus;
	panel->supply = supply;
	panel->contrast = config->contrast;
	for (unsigned int i = 0; i < controllers; i++)
		init_controller(panel, i);

	err = auxlcd_check_pwm_pins(dev) ?: get_pins(panel, dev);
	if (err)
		return ERR_PTR(err);
	err = auxlcd_panel_power(panel, true);
	if (err) {
		dev_err_probe(dev, err, "cannot switch on the supply or the contrast voltage\n");
		return ERR_PTR(err);
	}
	err = devm_add_action_or_reset(dev, switch_off, panel);
	return err ? ERR_PTR(err) : panel;
}
