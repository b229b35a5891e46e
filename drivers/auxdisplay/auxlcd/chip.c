// SPDX-License-Identifier: GPL-2.0
/* The controllers. Documentation/chips.md names the source of each number. */
#include <linux/export.h>
#include <linux/math.h>

#include "chip.h"

#define HD44780_LARGE_FONT		BIT(2)

#define PCF2116_FOUR_LINES		(AUXLCD_FUNCTION_TWO_LINES | BIT(2))
#define PCF2116_GENERATOR		BIT(1)

#define ST7032_EXTENDED			BIT(0)
#define ST7032_DOUBLE_HEIGHT		BIT(2)
#define ST7032_BIAS_AND_OSCILLATOR	0x14
#define ST7032_POWER			0x50
#define  ST7032_POWER_BOOSTER		BIT(2)
#define ST7032_FOLLOWER_ON		0x68
#define  ST7032_RATIO_BOOSTED		4
#define  ST7032_RATIO_5V		1
#define ST7032_CONTRAST_LOW		0x70
#define ST7032_CONTRAST_MAX		63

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

static u8 scale_contrast(u8 contrast, u8 lowest, u8 highest)
{
	return lowest + DIV_ROUND_CLOSEST(contrast * (highest - lowest), AUXLCD_CONTRAST_MAX);
}

static void st7032_set_registers(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
				 u8 function, u8 contrast)
{
	u8 level = scale_contrast(contrast, 0, ST7032_CONTRAST_MAX);
	u8 booster = wiring->booster ? ST7032_POWER_BOOSTER : 0;
	u8 ratio = wiring->booster ? ST7032_RATIO_BOOSTED : ST7032_RATIO_5V;

	auxlcd_batch_command(batch, function | ST7032_EXTENDED);
	auxlcd_batch_command(batch, ST7032_BIAS_AND_OSCILLATOR);
	auxlcd_batch_command(batch, ST7032_CONTRAST_LOW | (level & GENMASK(3, 0)));
	auxlcd_batch_command(batch, ST7032_POWER | booster | level >> 4);
	auxlcd_batch_command(batch, ST7032_FOLLOWER_ON | ratio);
	auxlcd_batch_command(batch, function);
}

/* All but the direction and the voltage get the values that a reset gives them. */
static void pcf2119_set_registers(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
				  u8 function, u8 contrast)
{
	u8 voltage = scale_contrast(contrast, PCF2119_VOLTAGE_MIN, PCF2119_VOLTAGE_MAX);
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

static const struct auxlcd_step rw1063_start[] = {
	{ AUXLCD_STEP_FUNCTION, 100 },
	{ AUXLCD_STEP_DISPLAY_OFF, 100 },
	{ AUXLCD_STEP_CLEAR, 10000 },
	{ AUXLCD_STEP_ENTRY_MODE, 100 },
	{ AUXLCD_STEP_END }
};

/* The PCF2119's chart. The PCF2116 has no extended registers, and skips that step. */
static const struct auxlcd_step philips_start[] = {
	{ AUXLCD_STEP_FUNCTION, 2000 },
	{ AUXLCD_STEP_FUNCTION, 2000 },
	{ AUXLCD_STEP_FUNCTION, 50 },
	{ AUXLCD_STEP_FUNCTION },
	{ AUXLCD_STEP_DISPLAY_OFF },
	{ AUXLCD_STEP_REGISTERS },
	{ AUXLCD_STEP_CLEAR },
	{ AUXLCD_STEP_ENTRY_MODE },
	{ AUXLCD_STEP_END }
};

/* What comes before these steps on a parallel port is the same for every chip. */
static const struct auxlcd_step hd44780_start[] = {
	{ AUXLCD_STEP_FUNCTION },
	{ AUXLCD_STEP_DISPLAY_OFF },
	{ AUXLCD_STEP_CLEAR },
	{ AUXLCD_STEP_ENTRY_MODE },
	{ AUXLCD_STEP_END }
};

static const struct auxlcd_step st7032_start[] = {
	{ AUXLCD_STEP_FUNCTION },
	{ AUXLCD_STEP_DISPLAY_OFF },
	{ AUXLCD_STEP_REGISTERS, 200000 },
	{ AUXLCD_STEP_CLEAR },
	{ AUXLCD_STEP_ENTRY_MODE },
	{ AUXLCD_STEP_END }
};

/* The memory and the function set of the HD44780, which its successors kept. */
#define HD44780_ORGANISATION				\
	.rom = AUXLCD_ROM_A00,				\
	.max_width = { 80, 40, 20, 20 },		\
	.glyphs = 8,					\
	.two_lines = AUXLCD_FUNCTION_TWO_LINES,		\
	.large_font = HD44780_LARGE_FONT

const struct auxlcd_chip auxlcd_chips[AUXLCD_CHIP_COUNT] = {
	[AUXLCD_RW1063] = {
		.name = "RW1063", .width = 20, .height = 4,
		HD44780_ORGANISATION,
		.execute_ns = 26300, .clear_us = 1080, .home_us = 1080,
		.power_on_ms = 40, .start = rw1063_start,
	},
	[AUXLCD_PCF2116] = {
		.name = "PCF2116", .width = 16, .height = 2,
		.rom = AUXLCD_ROM_C, .max_width = { 24, 24, 12, 12 }, .glyphs = 16,
		.two_lines = AUXLCD_FUNCTION_TWO_LINES, .four_lines = PCF2116_FOUR_LINES,
		.voltage_generator = PCF2116_GENERATOR,
		/* No oscillator limit is known: three clocks get the margin that Clear has. */
		.execute_ns = 36400, .clear_us = 2000,
		.power_on_ms = 4, .start = philips_start,
	},
	[AUXLCD_HD44780] = {
		.name = "HD44780", .width = 16, .height = 2,
		HD44780_ORGANISATION,
		/* Clear has the time of a cold SPLC780D clone. */
		.execute_ns = 58300, .clear_us = 4100, .home_us = 4100,
		.power_on_ms = 40, .start = hd44780_start,
	},
	[AUXLCD_SPLC780D] = {
		.name = "SPLC780D", .width = 20, .height = 4,
		HD44780_ORGANISATION,
		.execute_ns = 100000, .clear_us = 4100, .home_us = 4100,
		.power_on_ms = 40, .start = hd44780_start,
	},
	[AUXLCD_ST7032] = {
		.name = "ST7032", .width = 16, .height = 2,
		.rom = AUXLCD_ROM_0D, .max_width = { 16, 16 }, .glyphs = 8, .sure_glyphs = 6,
		.two_lines = AUXLCD_FUNCTION_TWO_LINES,
		.large_font = ST7032_DOUBLE_HEIGHT, .large_font_needs_one_line = true,
		.has_booster = true, .set_registers = st7032_set_registers,
		.execute_ns = 28600, .clear_us = 1180, .home_us = 1180,
		.power_on_ms = 40, .start = st7032_start,
	},
	[AUXLCD_PCF2119] = {
		.name = "PCF2119", .width = 16, .height = 2,
		.rom = AUXLCD_ROM_R, .max_width = { 32, 16 }, .glyphs = 16,
		.two_lines = PCF2119_TWO_LINES,
		.set_registers = pcf2119_set_registers,
		.execute_ns = 21500, .clear_us = 1180,
		.power_on_ms = 4, .start = philips_start,
	},
	[AUXLCD_AIP31068] = {
		.name = "AiP31068", .width = 16, .height = 2,
		HD44780_ORGANISATION,
		.execute_ns = 61200, .clear_us = 2180, .home_us = 2180,
		/* Its chart asks for 15 ms from 4.5 V; at 3 V its forebear needs 40. */
		.power_on_ms = 40, .start = hd44780_start,
	},
};
EXPORT_SYMBOL_GPL(auxlcd_chips);
