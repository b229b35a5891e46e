/* SPDX-License-Identifier: GPL-2.0 */
/* Describes a controller. Each family has a file that fills this in. */
#ifndef AUXLCD_CHIP_H
#define AUXLCD_CHIP_H

#include <linux/math.h>

#include "../text/screen.h"
#include "instructions.h"

enum auxlcd_start_kind {
	AUXLCD_START_END,
	AUXLCD_START_FUNCTION,
	AUXLCD_START_REGISTERS,
	AUXLCD_START_DISPLAY_OFF,
	AUXLCD_START_ROM,
	AUXLCD_START_CLEAR,
	AUXLCD_START_HOME,
	AUXLCD_START_ENTRY_MODE,
};

/* One action of the start that a datasheet prescribes, and the wait that follows it. */
struct auxlcd_start_action {
	enum auxlcd_start_kind kind;
	u32 wait_us;
};

#define AUXLCD_FONT_TABLES	4

/* The facts about a display module that change what has to be sent to its controller. */
struct auxlcd_wiring {
	u8 columns;
	u8 rows;
	const char *rom;
	u8 font_table;
	bool voltage_generator;
	bool booster;
	bool mirror_columns;
	bool mirror_rows;
	bool sequential_segments;
	bool gpio_enables_supply;
};

/**
 * struct auxlcd_chip - what sets a controller apart
 * @name: for messages
 * @rom: the name of its usual character ROM
 * @font_tables: for a chip that chooses its ROM by the low bits of a function set, the ROMs' names,
 *	with NULL for one that we have no chart of. The odd ones need an eight-bit port.
 * @width: columns of its usual module
 * @height: rows of its usual module
 * @max_width: the most columns for 1, 2, 3 and 4 rows; 0 where it cannot have that many
 * @glyphs: CGRAM slots
 * @sure_glyphs: the slots that every variant of the chip has, or 0 if they all have @glyphs
 * @two_lines: function-set bits for two lines
 * @has_three_lines: it shows three rows as three lines of DDRAM, with the bits of @two_lines
 * @four_lines: function-set bits for four lines of DDRAM; 0 if it shows four rows as two lines
 * @large_font: function-set bit for the tall font; 0 if it has none
 * @large_font_needs_one_line: that bit is forbidden with two lines
 * @voltage_generator: function-set bit that turns the LCD voltage generator on
 * @has_booster: it must be told whether to double its supply
 * @has_supply_pin: a pin of it can switch the supply of the glass
 * @has_contrast: it has a register for the contrast
 * @is_oled: it has no backlight, and is so fast that even the shortest wrong state is seen
 * @execute_ns: the time for an ordinary instruction, at the slowest oscillator
 * @clear_us: the time for Clear, at the slowest oscillator
 * @home_us: the time for Return Home; 0 if that is an ordinary instruction
 * @power_on_ms: the time from power to the first instruction
 * @start: the actions of a cold start, up to AUXLCD_START_END
 * @resynchronise: optional; finds the nibble phase of a four-bit port, if the HD44780's way does
 *	not work for this chip. The caller sends a function set next.
 * @set_registers: optional; sets all the extended registers, and leaves @function in force
 * @choose_rom: carries out AUXLCD_START_ROM, and leaves @function in force
 * @usual_contrast: optional; the contrast to begin with, where that depends on the module
 */
struct auxlcd_chip {
	const char *name;
	const char *rom;
	const char * const *font_tables;
	u8 width;
	u8 height;
	u8 max_width[AUXLCD_MAX_ROWS];
	u8 glyphs;
	u8 sure_glyphs;
	u8 two_lines;
	bool has_three_lines;
	u8 four_lines;
	u8 large_font;
	bool large_font_needs_one_line;
	u8 voltage_generator;
	bool has_booster;
	bool has_supply_pin;
	bool has_contrast;
	bool is_oled;
	u32 execute_ns;
	u32 clear_us;
	u32 home_us;
	u32 power_on_ms;
	const struct auxlcd_start_action *start;
	void (*resynchronise)(struct auxlcd_batch *batch);
	void (*set_registers)(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
			      u8 function, u8 contrast);
	void (*choose_rom)(struct auxlcd_batch *batch, const struct auxlcd_wiring *wiring,
			   u8 function);
	u8 (*usual_contrast)(const struct auxlcd_wiring *wiring);
};

#define AUXLCD_CONTRAST_MAX	100
#define AUXLCD_CONTRAST_MIDDLE	50

static inline u8 auxlcd_scale_contrast(u8 contrast, u8 lowest, u8 highest)
{
	return lowest + DIV_ROUND_CLOSEST(contrast * (highest - lowest), AUXLCD_CONTRAST_MAX);
}

/**
 * auxlcd_chip_lines() - count the lines of DDRAM that a display needs
 * @chip: the kind of controller
 * @height: the display's rows
 *
 * Return: 1 to 4.
 */
static inline u8 auxlcd_chip_lines(const struct auxlcd_chip *chip, u8 height)
{
	if (height <= 2 || chip->has_three_lines)
		return height;
	return chip->four_lines ? 4 : 2;
}

extern const struct auxlcd_chip auxlcd_aip31068;
extern const struct auxlcd_chip auxlcd_hd44780;
extern const struct auxlcd_chip auxlcd_pcf2116;
extern const struct auxlcd_chip auxlcd_pcf2119;
extern const struct auxlcd_chip auxlcd_rw1063;
extern const struct auxlcd_chip auxlcd_splc780d;
extern const struct auxlcd_chip auxlcd_st7032;
extern const struct auxlcd_chip auxlcd_st7036;
extern const struct auxlcd_chip auxlcd_us2066;
extern const struct auxlcd_chip auxlcd_ws0010;

#endif
