// SPDX-License-Identifier: GPL-2.0
/* The OLED controllers WS0010 and US2066. Documentation/chips.md has the sources. */
#include <linux/export.h>
#include <linux/string.h>

#include "chip.h"

#define WS0010_LARGE_FONT		BIT(2)
#define WS0010_TEXT_AND_POWER		0x17
#define WS0010_POWER_US			500
#define WS0010_CLEAR_US			6200
#define WS0010_SYNC_NIBBLES		5

#define US2066_EXTENDED			BIT(1)
#define US2066_DIRECTION		0x06
#define US2066_FORMAT			0x08
#define  US2066_FOUR_LINES		BIT(0)
#define US2066_ROM			0x72
#define  US2066_ROM_A			0x00
#define  US2066_ROM_B			0x04
#define  US2066_ROM_C			0x08
#define US2066_LEAVE_OLED_TABLE		0x78
#define US2066_ENTER_OLED_TABLE		0x79
#define US2066_NO_SCROLL		0x80

/* These commands are in the US2066's OLED table. Each is followed by a parameter. */
#define US2066_FADE			0x23
#define US2066_CONTRAST			0x81
#define US2066_CLOCK			0xd5
#define US2066_PHASES			0xd9
#define US2066_SEGMENTS			0xda
#define  US2066_ALTERNATING		BIT(4)
#define US2066_DESELECT_LEVEL		0xdb
#define US2066_GPIO			0xdc
#define  US2066_GPIO_HIGH		0x03

/*
 * After five zeros the controller waits for a low nibble, so it takes the 2 as Return Home. If it
 * has just had power, it takes the 2 as "four bits" instead.
 */
static void ws0010_resynchronise(struct auxlcd_batch *batch)
{
	for (unsigned int i = 0; i < WS0010_SYNC_NIBBLES; i++)
		auxlcd_batch_add(batch, AUXLCD_OP_NIBBLE, 0);
	auxlcd_batch_add(batch, AUXLCD_OP_NIBBLE, AUXLCD_FUNCTION);
	auxlcd_batch_wait(batch, WS0010_CLEAR_US);
}

/* Selects text mode: an earlier program may have left the chip in graphics mode. */
static void ws0010_set_registers(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
				 u8 function, u8 contrast)
{
	auxlcd_batch_command(batch, WS0010_TEXT_AND_POWER);
	auxlcd_batch_wait(batch, WS0010_POWER_US);
}

/* The datasheet's start, with a second function set: that must be sent with the display off. */
static const struct auxlcd_start_action ws0010_start[] = {
	{ AUXLCD_START_FUNCTION },
	{ AUXLCD_START_DISPLAY_OFF },
	{ AUXLCD_START_FUNCTION },
	{ AUXLCD_START_REGISTERS },
	{ AUXLCD_START_CLEAR },
	{ AUXLCD_START_HOME },
	{ AUXLCD_START_ENTRY_MODE },
	{ AUXLCD_START_END }
};

static const char * const ws0010_fonts[AUXLCD_FONT_TABLES] = { "a00", NULL, "cyrillic", "0b" };

const struct auxlcd_chip auxlcd_ws0010 = {
	.name = "WS0010", .width = 16, .height = 2, .is_oled = true,
	.rom = "a00", .font_tables = ws0010_fonts, .max_width = { 80, 40, 20, 20 }, .glyphs = 8,
	.two_lines = AUXLCD_FUNCTION_TWO_LINES, .large_font = WS0010_LARGE_FONT,
	.resynchronise = ws0010_resynchronise, .set_registers = ws0010_set_registers,
	/* The datasheet gives a time only for Clear. */
	.execute_ns = 40000, .clear_us = WS0010_CLEAR_US, .home_us = WS0010_CLEAR_US,
	.power_on_ms = 500, .start = ws0010_start,
};
EXPORT_SYMBOL_GPL(auxlcd_ws0010);

/*
 * The US2066 has three tables of commands. A transfer that was cut may have left any of them in
 * force, or left a command waiting for its parameter. So we begin with a function set, which is
 * harmless as any such parameter. After it, the command that leaves the OLED table is sure to be
 * taken as a command.
 */
static void us2066_set_registers(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
				 u8 function, u8 contrast)
{
	bool four_lines = wiring->rows > 2 && (function & AUXLCD_FUNCTION_TWO_LINES);
	const u8 extended[] = {
		function | US2066_EXTENDED, US2066_LEAVE_OLED_TABLE, function | US2066_EXTENDED,
		US2066_FORMAT | (four_lines ? US2066_FOUR_LINES : 0),
		US2066_DIRECTION, US2066_NO_SCROLL,
	};
	/* All but the contrast and the segments get the values that a reset gives them. */
	const u8 oled[] = {
		US2066_ENTER_OLED_TABLE,
		US2066_CONTRAST,
		auxlcd_scale_contrast(contrast, 0, 0xff),
		US2066_SEGMENTS,
		wiring->sequential_segments ? 0 : US2066_ALTERNATING,
		US2066_CLOCK,
		0x70,
		US2066_PHASES,
		0x78,
		US2066_DESELECT_LEVEL,
		0x20,
		US2066_FADE,
		0,
	};

	for (unsigned int i = 0; i < sizeof(extended); i++)
		auxlcd_batch_command(batch, extended[i]);
	for (unsigned int i = 0; i < sizeof(oled); i++)
		auxlcd_batch_command(batch, oled[i]);
	if (wiring->gpio_enables_supply) {
		auxlcd_batch_command(batch, US2066_GPIO);
		auxlcd_batch_command(batch, US2066_GPIO_HIGH);
	}
	auxlcd_batch_command(batch, US2066_LEAVE_OLED_TABLE);
	auxlcd_batch_command(batch, function);
}

/*
 * The ROM must be chosen between "display off" and Clear, so only a cold start sends this. The same
 * byte asks for eight CGRAM slots. A module whose pins fix the ROM ignores the choice.
 */
static void us2066_choose_rom(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
			      u8 function)
{
	u8 rom = US2066_ROM_C;

	if (!strcmp(wiring->rom, "us2066-a"))
		rom = US2066_ROM_A;
	else if (!strcmp(wiring->rom, "us2066-b"))
		rom = US2066_ROM_B;

	auxlcd_batch_command(batch, function | US2066_EXTENDED);
	auxlcd_batch_command(batch, US2066_ROM);
	auxlcd_batch_add(batch, AUXLCD_OP_DATA, rom);
	auxlcd_batch_command(batch, function);
}

static const struct auxlcd_start_action us2066_start[] = {
	{ AUXLCD_START_REGISTERS },
	{ AUXLCD_START_DISPLAY_OFF },
	{ AUXLCD_START_ROM },
	{ AUXLCD_START_CLEAR },
	{ AUXLCD_START_ENTRY_MODE },
	{ AUXLCD_START_END }
};

const struct auxlcd_chip auxlcd_us2066 = {
	.name = "US2066", .width = 16, .height = 2, .is_oled = true,
	.rom = "us2066", .max_width = { 20, 20, 0, 20 }, .glyphs = 8,
	.two_lines = AUXLCD_FUNCTION_TWO_LINES, .four_lines = AUXLCD_FUNCTION_TWO_LINES,
	.has_supply_pin = true, .has_contrast = true, .set_registers = us2066_set_registers,
	.choose_rom = us2066_choose_rom,
	/* The datasheet has no times: these are the longest that other drivers wait. */
	.execute_ns = 37000, .clear_us = 2000, .home_us = 2000,
	.power_on_ms = 10, .start = us2066_start,
};
EXPORT_SYMBOL_GPL(auxlcd_us2066);
