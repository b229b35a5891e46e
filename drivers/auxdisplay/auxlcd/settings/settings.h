/* SPDX-License-Identifier: GPL-2.0 */
/* A display's settings, which come from device properties or else from module parameters. */
#ifndef AUXLCD_SETTINGS_H
#define AUXLCD_SETTINGS_H

#include <linux/device.h>
#include <linux/types.h>

#include "limits.h"

enum auxlcd_setting {
#define SETTING(id, ...)	AUXLCD_SET_##id,
#include "list.h"
#undef SETTING
	AUXLCD_SETTING_COUNT
};

/**
 * enum auxlcd_setting_kind - what a setting's value is
 * @AUXLCD_KIND_NUMBER: a number
 * @AUXLCD_KIND_NONZERO: a number; as a parameter, 0 asks for the default
 * @AUXLCD_KIND_INDEX: a number; as a parameter, -1 asks for the default
 * @AUXLCD_KIND_FLAG: yes or no
 * @AUXLCD_KIND_WORD: a string; as a parameter, an empty one asks for the default
 * @AUXLCD_KIND_TEXT: a string that may have commas, so its parameter cannot be a list
 */
enum auxlcd_setting_kind {
	AUXLCD_KIND_NUMBER,
	AUXLCD_KIND_NONZERO,
	AUXLCD_KIND_INDEX,
	AUXLCD_KIND_FLAG,
	AUXLCD_KIND_WORD,
	AUXLCD_KIND_TEXT,
};

/* A row of list.h. @property is NULL if there is none. */
struct auxlcd_setting_info {
	enum auxlcd_setting_kind kind;
	const char *parameter;
	const char *help;
	const char *property;
};

extern const struct auxlcd_setting_info auxlcd_setting_infos[AUXLCD_SETTING_COUNT];

static inline bool auxlcd_setting_is_string(enum auxlcd_setting setting)
{
	return auxlcd_setting_infos[setting].kind == AUXLCD_KIND_WORD ||
	       auxlcd_setting_infos[setting].kind == AUXLCD_KIND_TEXT;
}

/**
 * struct auxlcd_parameters - what module parameters say about one display
 * @given: a bit for each setting that has a value
 * @values: those values; a flag is the number 0 or 1
 */
struct auxlcd_parameters {
	DECLARE_BITMAP(given, AUXLCD_SETTING_COUNT);
	union auxlcd_value {
		int number;
		const char *string;
	} values[AUXLCD_SETTING_COUNT];
};

/**
 * struct auxlcd_settings - the two sources of one display's settings
 * @dev: its device, whose properties win; NULL while it has none yet
 * @parameters: its module parameters, or NULL
 */
struct auxlcd_settings {
	struct device *dev;
	const struct auxlcd_parameters *parameters;
};

/*
 * Logs why a display's settings are refused, and gives the error for the probe to return. That is
 * -ENODEV, because for most other errors the driver core would log a second, useless message.
 */
#define auxlcd_refuse(dev, ...)	dev_err_probe(dev, -ENODEV, __VA_ARGS__)

/* settings.c */
void auxlcd_parameters_set(struct auxlcd_parameters *parameters, enum auxlcd_setting setting,
			   union auxlcd_value value);

bool auxlcd_read_number(const struct auxlcd_settings *settings, enum auxlcd_setting setting,
			u32 *number);
bool auxlcd_read_flag(const struct auxlcd_settings *settings, enum auxlcd_setting setting);
const char *auxlcd_read_string(const struct auxlcd_settings *settings, enum auxlcd_setting setting);

/* backpack-pins.c */
enum auxlcd_pin {
	AUXLCD_PIN_RS,
	AUXLCD_PIN_RW,
	AUXLCD_PIN_ENABLE,
	AUXLCD_PIN_BACKLIGHT,
	AUXLCD_PIN_D4,
	AUXLCD_PIN_COUNT = AUXLCD_PIN_D4 + 4
};

extern const u32 auxlcd_pcf8574_pins[AUXLCD_PIN_COUNT], auxlcd_mcp23008_pins[AUXLCD_PIN_COUNT];

int auxlcd_read_backpack_pins(const struct auxlcd_settings *settings, const u32 *usual, u32 *pins);

/* pwm-pins.c */
int auxlcd_check_pwm_pins(struct device *dev);

#endif
