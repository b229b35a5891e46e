// SPDX-License-Identifier: GPL-2.0
/* Sitronix's ST7032. Documentation/chips.md has the sources. */
#include <linux/export.h>

#include "chip.h"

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

static void st7032_set_registers(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
				 u8 function, u8 contrast)
{
	u8 level = auxlcd_scale_contrast(contrast, 0, ST7032_CONTRAST_MAX);
	u8 booster = wiring->booster ? ST7032_POWER_BOOSTER : 0;
	u8 ratio = wiring->booster ? ST7032_RATIO_BOOSTED : ST7032_RATIO_5V;

	auxlcd_batch_command(batch, function | ST7032_EXTENDED);
	auxlcd_batch_command(batch, ST7032_BIAS_AND_OSCILLATOR);
	auxlcd_batch_command(batch, ST7032_CONTRAST_LOW | (level & GENMASK(3, 0)));
	auxlcd_batch_command(batch, ST7032_POWER | booster | level >> 4);
	auxlcd_batch_command(batch, ST7032_FOLLOWER_ON | ratio);
	auxlcd_batch_command(batch, function);
}

static const struct auxlcd_step st7032_start[] = {
	{ AUXLCD_STEP_FUNCTION },
	{ AUXLCD_STEP_DISPLAY_OFF },
	{ AUXLCD_STEP_REGISTERS, 200000 },
	{ AUXLCD_STEP_CLEAR },
	{ AUXLCD_STEP_ENTRY_MODE },
	{ AUXLCD_STEP_END }
};

const struct auxlcd_chip auxlcd_st7032 = {
	.name = "ST7032", .width = 16, .height = 2,
	.rom = "0d", .max_width = { 16, 16 }, .glyphs = 8, .sure_glyphs = 6,
	.two_lines = AUXLCD_FUNCTION_TWO_LINES,
	.large_font = ST7032_DOUBLE_HEIGHT, .large_font_needs_one_line = true,
	.has_booster = true, .set_registers = st7032_set_registers,
	.execute_ns = 28600, .clear_us = 1180, .home_us = 1180,
	.power_on_ms = 40, .start = st7032_start,
};
EXPORT_SYMBOL_GPL(auxlcd_st7032);
