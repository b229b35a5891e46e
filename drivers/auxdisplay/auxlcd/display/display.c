// SPDX-License-Identifier: GPL-2.0
/* Puts a display together from its parts, and frees it after its last user. */
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "display.h"

static void free_display(struct kref *ref)
{
	struct auxlcd_display *display = container_of(ref, struct auxlcd_display, ref);

	auxlcd_worker_free(display->worker);
	kfree(display);
}

void auxlcd_display_put(struct auxlcd_display *display)
{
	kref_put(&display->ref, free_display);
}

static void drop_device_reference(void *display)
{
	auxlcd_display_put(display);
}

static int add_parts(struct auxlcd_display *display, struct device *dev, struct auxlcd_bus *bus,
		     struct auxlcd_settings *settings)
{
	struct regulator *supply = devm_regulator_get_optional(dev, "vdd");
	struct auxlcd_config *config = &display->config;
	int err;

	if (PTR_ERR_OR_ZERO(supply) == -ENODEV)
		supply = NULL;
	if (IS_ERR(supply))
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get vdd-supply\n");
	if (supply && config->chip->has_booster)
		settings->supply_mv = max(regulator_get_voltage(supply), 0) / 1000;

	err = auxlcd_config_read(config, dev, settings);
	if (err)
		return err;
	auxlcd_buffer_init(&display->buffer, config->layout.width, config->layout.height,
			   config->chip->glyphs);

	display->panel = devm_auxlcd_panel_get(dev, config, bus, supply);
	if (IS_ERR(display->panel))
		return PTR_ERR(display->panel);
	display->worker = auxlcd_worker_create(&display->buffer, display->panel);
	return display->worker ? 0 : -ENOMEM;
}

/* Returns it with its power on, and its worker not yet started. */
struct auxlcd_display *devm_auxlcd_display_create(struct device *dev,
						  const struct auxlcd_chip *chip,
						  struct auxlcd_bus *bus,
						  struct auxlcd_settings settings)
{
	struct auxlcd_display *display = kzalloc(sizeof(*display), GFP_KERNEL);
	int err;

	if (!display)
		return ERR_PTR(-ENOMEM);

	kref_init(&display->ref);
	display->config.chip = chip;
	display->bus = bus;
	err = devm_add_action_or_reset(dev, drop_device_reference, display) ?:
	      add_parts(display, dev, bus, &settings);
	return err ? ERR_PTR(err) : display;
}
