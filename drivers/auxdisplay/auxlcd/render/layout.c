// SPDX-License-Identifier: GPL-2.0
/* Maps the cells of a screen to DDRAM addresses. */
#include <linux/string.h>

#include "layout.h"

#define ADDRESS_SPACE	128

static unsigned int line_stride(unsigned int lines)
{
	return lines == 3 ? auxlcd_line_length(lines) : ADDRESS_SPACE / lines;
}

/**
 * auxlcd_layout_usual() - fill in the layout that nearly all modules of a size have
 * @layout: the layout to fill in
 * @width: the columns
 * @height: the rows
 * @lines: the lines of DDRAM
 *
 * If there are more rows than lines, the third and fourth rows continue the first and second.
 */
void auxlcd_layout_usual(struct auxlcd_layout *layout, u8 width, u8 height, u8 lines)
{
	layout->width = width;
	layout->height = height;
	layout->controllers = width * height > AUXLCD_CELLS ? 2 : 1;
	layout->lines = lines;
	for (unsigned int y = 0; y < auxlcd_layout_rows(layout); y++)
		for (unsigned int x = 0; x < width; x++)
			layout->places[y * width + x] = y % lines * auxlcd_line_length(lines) +
							y / lines * width + x;
}

/**
 * auxlcd_layout_custom() - change a usual layout for a module that is wired differently
 * @layout: how the glass is wired
 * @addresses: the DDRAM address at which each row begins, or each half of each row
 * @count: how many addresses there are
 *
 * Return: false if cells would overlap or lie outside DDRAM.
 */
bool auxlcd_layout_custom(struct auxlcd_layout *layout, const u32 *addresses, unsigned int count)
{
	unsigned int rows = auxlcd_layout_rows(layout), cells = layout->width * rows;
	bool taken[AUXLCD_CELLS] = { };
	unsigned int length, stride;

	if (count != rows && (count != 2 * rows || layout->width % 2))
		return false;
	for (unsigned int i = 0; i < count; i++)
		if (addresses[i] >= ADDRESS_SPACE / 2 && layout->lines == 1)
			layout->lines = 2;

	length = auxlcd_line_length(layout->lines);
	stride = line_stride(layout->lines);
	for (unsigned int cell = 0; cell < cells; cell++) {
		u32 start = addresses[cell / (cells / count)];
		unsigned int offset = start % stride + cell % (cells / count);
		unsigned int place = start / stride * length + offset;

		if (start / stride >= layout->lines || offset >= length || taken[place])
			return false;
		taken[place] = true;
		layout->places[cell] = place;
	}
	return true;
}

/**
 * auxlcd_place_address() - convert a place to its DDRAM address
 * @place: 0 to AUXLCD_CELLS - 1
 * @lines: the lines of DDRAM
 *
 * Return: the address.
 */
u8 auxlcd_place_address(unsigned int place, unsigned int lines)
{
	unsigned int length = auxlcd_line_length(lines);

	return place / length * line_stride(lines) + place % length;
}

static unsigned int lines_in_use(const struct auxlcd_layout *layout, enum auxlcd_lines mode)
{
	if (mode == AUXLCD_LINES_ONE && layout->lines != 3)
		return 1;
	if (mode == AUXLCD_LINES_TWO && layout->lines == 1)
		return 2;
	return layout->lines;
}

/* Returns the place that lies @distance further on in the same line, wrapping at its end. */
static u8 rotate(unsigned int place, unsigned int distance, unsigned int length)
{
	return place - place % length + (place + distance) % length;
}

/**
 * auxlcd_layout_place() - sort one controller's cells of a screen into the order of its DDRAM
 * @layout: how the glass is wired
 * @screen: the screen
 * @controller: 0, or 1 for the lower half of a 40x4
 * @placement: gets the result
 */
void auxlcd_layout_place(const struct auxlcd_layout *layout, const struct auxlcd_screen *screen,
			 unsigned int controller, struct auxlcd_placement *placement)
{
	unsigned int cells = layout->width * auxlcd_layout_rows(layout), first = controller * cells;
	unsigned int cursor = screen->at.y * screen->width + screen->at.x;
	unsigned int length, moved;

	placement->lines = lines_in_use(layout, screen->modes.lines);
	length = auxlcd_line_length(placement->lines);
	placement->shift = layout->shifts_cells ? 0 : screen->shift % length;
	moved = layout->shifts_cells ? length - screen->shift % length : 0;
	placement->has_cursor = cursor / cells == controller;
	placement->cursor = rotate(layout->places[cursor % cells], moved, length);

	memset32(placement->cells, ' ', AUXLCD_CELLS);
	for (unsigned int cell = 0; cell < cells; cell++) {
		unsigned int place = layout->places[cell];

		placement->cells[rotate(place, moved, length)] = screen->cells[first + cell];
		placement->seen[cell] = rotate(place, placement->shift, length);
	}
}

/**
 * auxlcd_layout_is_driven() - tell whether the controller drives a cell of the glass
 * @layout: how the glass is wired
 * @placement: what the controller holds
 * @cell: the number of one of its cells, in reading order
 *
 * Return: false for a cell of the second line, while the controller is set to one line.
 */
bool auxlcd_layout_is_driven(const struct auxlcd_layout *layout,
			     const struct auxlcd_placement *placement, unsigned int cell)
{
	return layout->places[cell] / auxlcd_line_length(layout->lines) < placement->lines;
}
