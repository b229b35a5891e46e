// SPDX-License-Identifier: GPL-2.0
/* Maps the cells of a screen to DDRAM addresses. */
#include <linux/string.h>

#include "layout.h"

/* The lines divide the seven-bit address space evenly. */
#define ADDRESS_SPACE	128

/* With two lines of DDRAM, rows three and four continue one and two. */
void auxlcd_layout_usual(struct auxlcd_layout *layout, u8 width, u8 height, u8 lines)
{
	layout->width = width;
	layout->height = height;
	layout->lines = lines;
	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			layout->places[y * width + x] = y % lines * (AUXLCD_CELLS / lines) +
							y / lines * width + x;
}

/*
 * Rewires a usual layout: there is an address for each row, or one for each
 * half of each row. Returns false if cells overlap or lie outside DDRAM.
 */
bool auxlcd_layout_custom(struct auxlcd_layout *layout, const u32 *addresses, unsigned int count)
{
	unsigned int cells = layout->width * layout->height;
	bool taken[AUXLCD_CELLS] = { };
	unsigned int length, stride;

	if (count != layout->height && (count != 2 * layout->height || layout->width % 2))
		return false;
	for (unsigned int i = 0; i < count; i++)
		if (addresses[i] >= ADDRESS_SPACE / 2 && layout->lines == 1)
			layout->lines = 2;

	length = AUXLCD_CELLS / layout->lines;
	stride = ADDRESS_SPACE / layout->lines;
	for (unsigned int cell = 0; cell < cells; cell++) {
		u32 start = addresses[cell / (cells / count)];
		unsigned int offset = start % stride + cell % (cells / count);
		unsigned int place = start / stride * length + offset;

		if (start >= ADDRESS_SPACE || offset >= length || taken[place])
			return false;
		taken[place] = true;
		layout->places[cell] = place;
	}
	return true;
}

u8 auxlcd_place_address(unsigned int place, unsigned int lines)
{
	unsigned int length = AUXLCD_CELLS / lines;

	return place / length * (ADDRESS_SPACE / lines) + place % length;
}

static unsigned int lines_in_use(const struct auxlcd_layout *layout, enum auxlcd_lines mode)
{
	if (mode == AUXLCD_LINES_ONE)
		return 1;
	if (mode == AUXLCD_LINES_TWO && layout->lines == 1)
		return 2;
	return layout->lines;
}

void auxlcd_layout_view(const struct auxlcd_layout *layout, const struct auxlcd_screen *screen,
			struct auxlcd_view *view)
{
	unsigned int length;

	view->lines = lines_in_use(layout, screen->modes.lines);
	length = AUXLCD_CELLS / view->lines;
	view->shift = screen->shift % length;
	view->cursor = layout->places[screen->at.y * screen->width + screen->at.x];

	memset32(view->cells, ' ', AUXLCD_CELLS);
	for (unsigned int cell = 0; cell < layout->width * layout->height; cell++) {
		unsigned int place = layout->places[cell];

		view->cells[place] = screen->cells[cell];
		/* A shift rotates each line within itself. */
		view->seen[cell] = place - place % length + (place + view->shift) % length;
	}
}
