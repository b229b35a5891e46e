// SPDX-License-Identifier: GPL-2.0
/* Reads which pin of a backpack's chip has which job. */
#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "settings.h"

const u32 auxlcd_pcf8574_pins[AUXLCD_PIN_COUNT] = { 0, 1, 2, 3, 4, 5, 6, 7 };
EXPORT_SYMBOL_GPL(auxlcd_pcf8574_pins);

/* Adafruit's board grounds R/W, and leaves pin 0 free. */
const u32 auxlcd_mcp23008_pins[AUXLCD_PIN_COUNT] = { 1, 0, 2, 7, 3, 4, 5, 6 };
EXPORT_SYMBOL_GPL(auxlcd_mcp23008_pins);

/* The settings of the pins are in the order of enum auxlcd_pin. */
static_assert(AUXLCD_SET_PIN_RS + AUXLCD_PIN_COUNT - 1 == AUXLCD_SET_PIN_D7);

static const char *name_of(enum auxlcd_pin pin)
{
	return auxlcd_setting_infos[AUXLCD_SET_PIN_RS + pin].parameter;
}

/**
 * auxlcd_read_backpack_pins() - look up which pin of a backpack has each job, and check that
 * @settings: where to look
 * @usual: the pins that the settings do not name
 * @pins: gets AUXLCD_PIN_COUNT pins
 *
 * Return: 0, or an error that has been logged.
 */
int auxlcd_read_backpack_pins(const struct auxlcd_settings *settings, const u32 *usual, u32 *pins)
{
	struct device *dev = settings->dev;

	memcpy(pins, usual, AUXLCD_PIN_COUNT * sizeof(*pins));
	for (unsigned int pin = 0; pin < AUXLCD_PIN_COUNT; pin++)
		auxlcd_read_number(settings, AUXLCD_SET_PIN_RS + pin, &pins[pin]);
	if (device_property_present(dev, "data-pins") &&
	    device_property_read_u32_array(dev, "data-pins", &pins[AUXLCD_PIN_D4],
					   AUXLCD_PIN_COUNT - AUXLCD_PIN_D4))
		return auxlcd_refuse(dev, "data-pins needs four numbers, for D4 to D7\n");

	for (unsigned int pin = 0; pin < AUXLCD_PIN_COUNT; pin++) {
		if (pins[pin] >= AUXLCD_PIN_COUNT)
			return auxlcd_refuse(dev, "pin %d is impossible for %s: give 0 to 7\n",
					     pins[pin], name_of(pin));
		for (unsigned int other = 0; other < pin; other++)
			if (pins[other] == pins[pin])
				return auxlcd_refuse(dev,
						     "pin %u is used twice, by %s and %s: each needs a pin of its own\n",
						     pins[pin], name_of(other), name_of(pin));
	}
	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_read_backpack_pins);
