/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where the cells lie in DDRAM. DDRAM has AUXLCD_CELLS bytes in one, two or
 * four lines; a "place" numbers them in the order of the address counter.
 */
#ifndef AUXLCD_LAYOUT_H
#define AUXLCD_LAYOUT_H

#include "../text/screen.h"

/**
 * struct auxlcd_layout - how the glass is wired
 * @width: columns
 * @height: rows
 * @lines: lines of DDRAM
 * @places: each cell's place, in reading order
 */
struct auxlcd_layout {
	u8 width;
	u8 height;
	u8 lines;
	u8 places[AUXLCD_CELLS];
};

/**
 * struct auxlcd_view - a screen as it lies in DDRAM
 * @lines: lines of DDRAM in the screen's mode
 * @shift: the display shift, less than a line
 * @cursor: the cursor's place
 * @cells: by place
 * @seen: in reading order, the place that each position of the glass shows
 */
struct auxlcd_view {
	u8 lines;
	u8 shift;
	u8 cursor;
	u32 cells[AUXLCD_CELLS];
	u8 seen[AUXLCD_CELLS];
};

void auxlcd_layout_usual(struct auxlcd_layout *layout, u8 width, u8 height, u8 lines);
bool auxlcd_layout_custom(struct auxlcd_layout *layout, const u32 *addresses, unsigned int count);
u8 auxlcd_place_address(unsigned int place, unsigned int lines);
void auxlcd_layout_view(const struct auxlcd_layout *layout, const struct auxlcd_screen *screen,
			struct auxlcd_view *view);

#endif
