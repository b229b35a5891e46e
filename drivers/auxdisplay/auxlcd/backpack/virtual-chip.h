/* SPDX-License-Identifier: GPL-2.0 */
/* An HD44780 in software, with four of its data lines wired. It knows nothing of our screen. */
#ifndef AUXLCD_VIRTUAL_CHIP_H
#define AUXLCD_VIRTUAL_CHIP_H

#include "../text/screen.h"

#define AUXLCD_VIRTUAL_GLYPHS	8
#define AUXLCD_VIRTUAL_ADDRESSES	128
#define AUXLCD_NO_ADDRESS	(-1)

/**
 * struct auxlcd_virtual_chip - the memory and the registers of the chip
 * @ddram: the code at each address
 * @cgram: the dots of the glyphs
 * @counter: the address counter
 * @in_cgram: which of the two memories @counter is for
 * @shift: how far the display is shifted to the left, modulo AUXLCD_CELLS
 * @four_bits: a byte takes two strobes
 * @two_lines: DDRAM is two lines of 40, and not one of 80
 * @counts_down: @counter goes down after each byte of data
 * @shifts_on_write: the display moves with each character
 * @display: the text is seen
 * @cursor: the cursor is seen as a line
 * @blink: the cursor is seen as a blinking block
 * @has_half: the first strobe of a byte has come
 * @half: the nibble that it brought
 */
struct auxlcd_virtual_chip {
	u8 ddram[AUXLCD_VIRTUAL_ADDRESSES];
	u8 cgram[AUXLCD_VIRTUAL_GLYPHS][AUXLCD_GLYPH_ROWS];
	u8 counter;
	bool in_cgram;
	u8 shift;
	bool four_bits;
	bool two_lines;
	bool counts_down;
	bool shifts_on_write;
	bool display;
	bool cursor;
	bool blink;
	bool has_half;
	u8 half;
};

/* What a strobe has done. */
struct auxlcd_chip_event {
	enum {
		AUXLCD_CHIP_HALF_A_BYTE,
		AUXLCD_CHIP_MOVE,
		AUXLCD_CHIP_CLEAR,
		AUXLCD_CHIP_CONTROL,
		AUXLCD_CHIP_FUNCTION,
		AUXLCD_CHIP_TEXT,
		AUXLCD_CHIP_DOTS,
	} kind;
	/* Where text or dots were written. */
	u8 address;
};

void auxlcd_virtual_chip_init(struct auxlcd_virtual_chip *chip);
void auxlcd_virtual_chip_forget(struct auxlcd_virtual_chip *chip);
struct auxlcd_chip_event auxlcd_virtual_chip_strobe(struct auxlcd_virtual_chip *chip, bool is_data,
						    bool is_read, u8 nibble);
u8 auxlcd_virtual_chip_output(const struct auxlcd_virtual_chip *chip, bool is_data);
int auxlcd_virtual_chip_address(const struct auxlcd_virtual_chip *chip, unsigned int line,
				unsigned int column);

#endif
