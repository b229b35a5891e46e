/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Says where the cells of a screen lie in DDRAM, the controller's memory for text.
 *
 * DDRAM holds up to AUXLCD_CELLS codes, in one to four lines. Its lines are not the rows that
 * the user sees, and its addresses have gaps. So we number its bytes without gaps, in the order
 * in which the address counter passes them, and call such a number a place. A 20x4 has two lines:
 *
 *     address  0x00            0x13 0x14            0x27
 *     place       0              19 20                39
 *             +--------------------+--------------------+
 *     line 0  |       row 0        |       row 2        |
 *             +--------------------+--------------------+
 *     line 1  |       row 1        |       row 3        |
 *             +--------------------+--------------------+
 *     place      40              59 60                79
 *     address  0x40            0x53 0x54            0x67
 */
#ifndef AUXLCD_LAYOUT_H
#define AUXLCD_LAYOUT_H

#include "../text/screen.h"

/**
 * struct auxlcd_layout - how the glass is wired
 * @width: columns
 * @height: rows
 * @controllers: 1, or 2 with half of the rows each
 * @lines: how many lines its DDRAM has
 * @shifts_cells: we shift the display by moving the text in DDRAM, not by an instruction
 * @places: the place of each cell of one controller, in reading order
 */
struct auxlcd_layout {
	u8 width;
	u8 height;
	u8 controllers;
	u8 lines;
	bool shifts_cells;
	u8 places[AUXLCD_CELLS];
};

/**
 * struct auxlcd_placement - a controller's part of a screen, as it lies in DDRAM
 * @lines: how many lines DDRAM has in the screen's mode
 * @shift: the columns by which the controller shifts the display; less than a line's length
 * @has_cursor: the cursor is in this part
 * @cursor: the cursor's place
 * @cells: the cell at each place
 * @seen: for each position on the glass, in reading order, the place that it shows
 */
struct auxlcd_placement {
	u8 lines;
	u8 shift;
	bool has_cursor;
	u8 cursor;
	u32 cells[AUXLCD_CELLS];
	u8 seen[AUXLCD_CELLS];
};

/**
 * auxlcd_line_length() - tell how many places one line of DDRAM has
 * @lines: the lines of DDRAM
 *
 * Return: that number. Only the ST7036 has three lines, and they leave part of DDRAM unused.
 */
static inline unsigned int auxlcd_line_length(unsigned int lines)
{
	return lines == 3 ? 16 : AUXLCD_CELLS / lines;
}

/**
 * auxlcd_layout_rows() - count the rows that each controller drives
 * @layout: how the glass is wired
 *
 * Return: all the rows, or half of them on a 40x4.
 */
static inline unsigned int auxlcd_layout_rows(const struct auxlcd_layout *layout)
{
	return layout->height / layout->controllers;
}

void auxlcd_layout_usual(struct auxlcd_layout *layout, u8 width, u8 height, u8 lines);
bool auxlcd_layout_custom(struct auxlcd_layout *layout, const u32 *addresses, unsigned int count);
u8 auxlcd_place_address(unsigned int place, unsigned int lines);
void auxlcd_layout_place(const struct auxlcd_layout *layout, const struct auxlcd_screen *screen,
			 unsigned int controller, struct auxlcd_placement *placement);
bool auxlcd_layout_is_driven(const struct auxlcd_layout *layout,
			     const struct auxlcd_placement *placement, unsigned int cell);

#endif
