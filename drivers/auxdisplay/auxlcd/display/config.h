/* SPDX-License-Identifier: GPL-2.0 */
/* A display's configuration, from device properties and module parameters. */
#ifndef AUXLCD_CONFIG_H
#define AUXLCD_CONFIG_H

#include <linux/device.h>

#include "../chips/chip.h"
#include "../render/render.h"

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

/**
 * struct auxlcd_config - what is settled at probe
 * @chip: the controller
 * @layout: the size, and where its cells lie
 * @rom: the character ROM
 * @wiring: how the module wires the controller
 * @glyph_slots: how many CGRAM slots the font may use
 * @contrast: to begin with
 */
struct auxlcd_config {
	const struct auxlcd_chip *chip;
	struct auxlcd_layout layout;
	const struct auxlcd_rom *rom;
	struct auxlcd_wiring wiring;
	u8 glyph_slots;
	u8 contrast;
};

/*
 * Refuses a configuration. After any error but -ENODEV and -ENXIO, the driver
 * core would add a second message that says nothing.
 */
#define auxlcd_refuse(dev, ...)	dev_err_probe(dev, -ENODEV, __VA_ARGS__)

int auxlcd_config_read(struct auxlcd_config *config, struct device *dev,
		       const struct auxlcd_settings *settings);

#endif
