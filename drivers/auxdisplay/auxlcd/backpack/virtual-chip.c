// SPDX-License-Identifier: GPL-2.0
/* Executes the HD44780's instructions, as in table 6 of its datasheet. It is never busy. */
#include <linux/string.h>

#include "virtual-chip.h"

/* The highest bit that is set names an instruction, and those below it are its arguments. */
#define SET_DDRAM		BIT(7)
#define SET_CGRAM		BIT(6)
#define FUNCTION		BIT(5)
#define  FUNCTION_8_BITS	BIT(4)
#define  FUNCTION_TWO_LINES	BIT(3)
#define MOVE			BIT(4)
#define  MOVE_DISPLAY		BIT(3)
#define  MOVE_RIGHT		BIT(2)
#define CONTROL			BIT(3)
#define  CONTROL_DISPLAY	BIT(2)
#define  CONTROL_CURSOR		BIT(1)
#define  CONTROL_BLINK		BIT(0)
#define ENTRY			BIT(2)
#define  ENTRY_UP		BIT(1)
#define  ENTRY_SHIFTS		BIT(0)
#define HOME			BIT(1)
#define CLEAR			BIT(0)

#define SECOND_LINE		0x40
#define LOW_NIBBLE		GENMASK(3, 0)

/* Puts the chip into the state that it has after power-on. */
void auxlcd_virtual_chip_init(struct auxlcd_virtual_chip *chip)
{
	*chip = (struct auxlcd_virtual_chip) { };
	memset(chip->ddram, ' ', sizeof(chip->ddram));
}

/* Likewise, but it stays in step with the program that is sending to it. */
void auxlcd_virtual_chip_forget(struct auxlcd_virtual_chip *chip)
{
	bool four_bits = chip->four_bits, two_lines = chip->two_lines;

	auxlcd_virtual_chip_init(chip);
	chip->four_bits = four_bits;
	chip->two_lines = two_lines;
}

static unsigned int length_of_a_line(const struct auxlcd_virtual_chip *chip)
{
	return chip->two_lines ? AUXLCD_CELLS / 2 : AUXLCD_CELLS;
}

/*
 * Moves the address counter by one. From the end of a line it goes to the start of the other line,
 * or to its own start if there is only one.
 */
static void move_counter(struct auxlcd_virtual_chip *chip, bool down)
{
	unsigned int line = chip->two_lines ? chip->counter & SECOND_LINE : 0;
	unsigned int other_line = chip->two_lines ? line ^ SECOND_LINE : 0;
	unsigned int last = length_of_a_line(chip) - 1;
	u8 next = chip->counter + (down ? -1 : 1);

	if (chip->in_cgram)
		chip->counter = next % sizeof(chip->cgram);
	else if (chip->counter == line + (down ? 0 : last))
		chip->counter = other_line + (down ? last : 0);
	else
		chip->counter = next % sizeof(chip->ddram);
}

static void shift_display(struct auxlcd_virtual_chip *chip, bool right)
{
	chip->shift = (chip->shift + (right ? AUXLCD_CELLS - 1 : 1)) % AUXLCD_CELLS;
}

static void set_address(struct auxlcd_virtual_chip *chip, bool in_cgram, u8 address)
{
	unsigned int first_line_end = length_of_a_line(chip);

	/* As on a real chip, the addresses between two lines lead into the second. */
	if (!in_cgram && address >= first_line_end && address < SECOND_LINE)
		address += SECOND_LINE - first_line_end;
	chip->in_cgram = in_cgram;
	chip->counter = address;
}

static struct auxlcd_chip_event run_instruction(struct auxlcd_virtual_chip *chip, u8 byte)
{
	struct auxlcd_chip_event event = { AUXLCD_CHIP_MOVE };

	if (byte & SET_DDRAM) {
		set_address(chip, false, byte & ~SET_DDRAM);
	} else if (byte & SET_CGRAM) {
		set_address(chip, true, byte & ~SET_CGRAM);
	} else if (byte & FUNCTION) {
		chip->four_bits = !(byte & FUNCTION_8_BITS);
		chip->two_lines = byte & FUNCTION_TWO_LINES;
		event.kind = AUXLCD_CHIP_FUNCTION;
	} else if ((byte & MOVE) && (byte & MOVE_DISPLAY)) {
		shift_display(chip, byte & MOVE_RIGHT);
	} else if (byte & MOVE) {
		move_counter(chip, !(byte & MOVE_RIGHT));
	} else if (byte & CONTROL) {
		chip->display = byte & CONTROL_DISPLAY;
		chip->cursor = byte & CONTROL_CURSOR;
		chip->blink = byte & CONTROL_BLINK;
		event.kind = AUXLCD_CHIP_CONTROL;
	} else if (byte & ENTRY) {
		chip->counts_down = !(byte & ENTRY_UP);
		chip->shifts_on_write = byte & ENTRY_SHIFTS;
	} else if (byte & (HOME | CLEAR)) {
		set_address(chip, false, 0);
		chip->shift = 0;
	}

	if (byte == CLEAR) {
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		chip->counts_down = false;
		event.kind = AUXLCD_CHIP_CLEAR;
	}
	return event;
}

static struct auxlcd_chip_event store_data(struct auxlcd_virtual_chip *chip, u8 byte)
{
	u8 address = chip->counter;

	move_counter(chip, chip->counts_down);
	if (chip->in_cgram) {
		chip->cgram[address / AUXLCD_GLYPH_ROWS][address % AUXLCD_GLYPH_ROWS] = byte;
		return (struct auxlcd_chip_event) { AUXLCD_CHIP_DOTS, address };
	}
	chip->ddram[address] = byte;
	if (chip->shifts_on_write)
		shift_display(chip, chip->counts_down);
	return (struct auxlcd_chip_event) { AUXLCD_CHIP_TEXT, address };
}

/**
 * auxlcd_virtual_chip_strobe() - act on the fall of the pin E
 * @chip: the controller
 * @is_data: the pin RS
 * @is_read: the pin R/W
 * @nibble: the pins D4 to D7
 *
 * Return: what has changed.
 */
struct auxlcd_chip_event auxlcd_virtual_chip_strobe(struct auxlcd_virtual_chip *chip, bool is_data,
						    bool is_read, u8 nibble)
{
	/* With eight bits, the four lines that are not wired are pulled high. */
	u8 byte = chip->four_bits ? chip->half << 4 | nibble : nibble << 4 | LOW_NIBBLE;

	chip->has_half = chip->four_bits && !chip->has_half;
	chip->half = nibble;
	if (chip->has_half)
		return (struct auxlcd_chip_event) { AUXLCD_CHIP_HALF_A_BYTE };
	if (!is_read)
		return is_data ? store_data(chip, byte) : run_instruction(chip, byte);
	if (is_data)
		move_counter(chip, chip->counts_down);
	return (struct auxlcd_chip_event) { AUXLCD_CHIP_MOVE };
}

/* Returns what the chip puts on D4 to D7 during a read. The busy flag, bit 7, is always clear. */
u8 auxlcd_virtual_chip_output(const struct auxlcd_virtual_chip *chip, bool is_data)
{
	u8 byte = chip->counter;

	if (is_data && chip->in_cgram)
		byte = chip->cgram[byte / AUXLCD_GLYPH_ROWS][byte % AUXLCD_GLYPH_ROWS];
	else if (is_data)
		byte = chip->ddram[byte];
	return chip->has_half ? byte & LOW_NIBBLE : byte >> 4;
}

/* Returns the address that a column of a line shows, or AUXLCD_NO_ADDRESS if that line is off. */
int auxlcd_virtual_chip_address(const struct auxlcd_virtual_chip *chip, unsigned int line,
				unsigned int column)
{
	if (line && !chip->two_lines)
		return AUXLCD_NO_ADDRESS;
	return line * SECOND_LINE + (column + chip->shift) % length_of_a_line(chip);
}
