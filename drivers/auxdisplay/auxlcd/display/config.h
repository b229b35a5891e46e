/* SPDX-License-Identifier: GPL-2.0 */
/* A display's configuration, from device properties and module parameters. */
#ifndef AUXLCD_CONFIG_H
#define AUXLCD_CONFIG_H

#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "../render/rom.h"
#include "../settings/settings.h"
#include "../text/canvas.h"
#include "bus.h"

#define AUXLCD_LIGHT_TIMEOUT_MAX_S	(24 * 60 * 60)

#define AUXLCD_MARQUEE_MS_MIN	10
#define AUXLCD_MARQUEE_MS_MAX	60000
#define AUXLCD_CLEAR_MS_MAX	10000
#define AUXLCD_NO_BUS		(-1)
#define AUXLCD_ANY_NUMBER	(-1)

enum auxlcd_farewell {
	AUXLCD_FAREWELL_MESSAGE,
	AUXLCD_FAREWELL_KEEP,
	AUXLCD_FAREWELL_DARK,
};

extern const char * const auxlcd_long_lines_names[AUXLCD_LONG_LINES_MARQUEE + 1];
extern const char * const auxlcd_farewell_names[AUXLCD_FAREWELL_DARK + 1];

/**
 * struct auxlcd_config - the settings of a display, which do not change after its probe
 * @chip: the kind of controller
 * @layout: the size, and where its cells lie
 * @rom: the character ROM
 * @wiring: how the module wires the controller
 * @glyph_slots: how many CGRAM slots the font may use
 * @greeting: the first text, or NULL; it is valid only while the device is bound
 * @virtual_bus: N of its own /dev/i2c-N, or AUXLCD_NO_BUS
 * @number: the N that it asks for in /dev/lcdN, or AUXLCD_ANY_NUMBER
 * @waits: if the module does not answer at probe, we keep trying and do not fail
 * @contrast: the contrast to begin with; sysfs can change this and the following ones
 * @long_lines: what becomes of text beyond the last column
 * @marquee_ms: the time for one step of a marquee
 * @clear_ms: how long a clear is held back, where a source asks for that
 * @backlight_timeout_s: how long the light stays on after the text has changed; 0 is for ever
 * @farewell: what a shutdown leaves on the glass
 */
struct auxlcd_config {
	const struct auxlcd_chip *chip;
	struct auxlcd_layout layout;
	const struct auxlcd_rom *rom;
	struct auxlcd_wiring wiring;
	u8 glyph_slots;
	const char *greeting;
	int virtual_bus;
	int number;
	bool waits;
	u32 contrast;
	enum auxlcd_long_lines long_lines;
	u32 marquee_ms;
	u32 clear_ms;
	u32 backlight_timeout_s;
	enum auxlcd_farewell farewell;
};

int auxlcd_config_read(struct auxlcd_config *config, const struct auxlcd_settings *settings,
		       const struct auxlcd_bus *bus, struct regulator *supply);

#endif
