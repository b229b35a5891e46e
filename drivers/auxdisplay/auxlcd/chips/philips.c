// SPDX-License-Identifier: GPL-2.0
/* Philips' PCF2116 and PCF2119. Documentation/chips.md has the sources. */
#include <linux/export.h>

#include "chip.h"

#define PCF2116_FOUR_LINES		(AUXLCD_FUNCTION_TWO_LINES | BIT(2))
#define PCF2116_GENERATOR		BIT(1)

#define PCF2119_EXTENDED		BIT(0)
#define PCF2119_TWO_LINES		BIT(2)
#define PCF2119_SCREEN			0x02
#define PCF2119_DIRECTION		0x04
#define  PCF2119_MIRROR_COLUMNS		BIT(1)
#define  PCF2119_MIRROR_ROWS		BIT(0)
#define PCF2119_ICONS_OFF		0x08
#define PCF2119_TEMPERATURE		0x10
#define PCF2119_THREE_STAGES		0x42
#define PCF2119_TEXT_VOLTAGE		0x80
/* VLCD is 1.82 V + n * 0.08 V, and more than 6.5 V may damage the chip. */
#define PCF2119_VOLTAGE_MIN		5
#define PCF2119_VOLTAGE_MAX		58

/* All but the direction and the voltage get the values that a reset gives them. */
static void pcf2119_set_registers(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
				  u8 function, u8 contrast)
{
	u8 voltage = auxlcd_scale_contrast(contrast, PCF2119_VOLTAGE_MIN, PCF2119_VOLTAGE_MAX);
	u8 mirror = (wiring->mirror_columns ? PCF2119_MIRROR_COLUMNS : 0) |
		    (wiring->mirror_rows ? PCF2119_MIRROR_ROWS : 0);

	auxlcd_batch_command(batch, function | PCF2119_EXTENDED);
	auxlcd_batch_command(batch, PCF2119_SCREEN);
	auxlcd_batch_command(batch, PCF2119_DIRECTION | mirror);
	auxlcd_batch_command(batch, PCF2119_ICONS_OFF);
	auxlcd_batch_command(batch, PCF2119_TEMPERATURE);
	auxlcd_batch_command(batch, PCF2119_THREE_STAGES);
	auxlcd_batch_command(batch, PCF2119_TEXT_VOLTAGE | voltage);
	auxlcd_batch_command(batch, function);
}

/* The start from the PCF2119's datasheet. The PCF2116 skips AUXLCD_START_REGISTERS. */
static const struct auxlcd_start_action philips_start[] = {
	{ AUXLCD_START_FUNCTION, 2000 },
	{ AUXLCD_START_FUNCTION, 2000 },
	{ AUXLCD_START_FUNCTION, 50 },
	{ AUXLCD_START_FUNCTION },
	{ AUXLCD_START_DISPLAY_OFF },
	{ AUXLCD_START_REGISTERS },
	{ AUXLCD_START_CLEAR },
	{ AUXLCD_START_ENTRY_MODE },
	{ AUXLCD_START_END }
};

const struct auxlcd_chip auxlcd_pcf2116 = {
	.name = "PCF2116", .width = 16, .height = 2,
	.rom = "c", .max_width = { 24, 24, 12, 12 }, .glyphs = 16,
	.two_lines = AUXLCD_FUNCTION_TWO_LINES, .four_lines = PCF2116_FOUR_LINES,
	.voltage_generator = PCF2116_GENERATOR,
	/* Its slowest oscillator is unconfirmed, so we use the margin that Clear is given. */
	.execute_ns = 36400, .clear_us = 2000,
	.power_on_ms = 4, .start = philips_start,
};
EXPORT_SYMBOL_GPL(auxlcd_pcf2116);

const struct auxlcd_chip auxlcd_pcf2119 = {
	.name = "PCF2119", .width = 16, .height = 2,
	.rom = "r", .max_width = { 32, 16 }, .glyphs = 16,
	.two_lines = PCF2119_TWO_LINES,
	.has_contrast = true, .set_registers = pcf2119_set_registers,
	.execute_ns = 21500, .clear_us = 1180,
	.power_on_ms = 4, .start = philips_start,
};
EXPORT_SYMBOL_GPL(auxlcd_pcf2119);
