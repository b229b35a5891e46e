// SPDX-License-Identifier: GPL-2.0
/* Bars and big digits. Their shapes are in the Python module's blocks.txt. */
#include "display.h"

static const struct {
	const char *name;
	const wchar_t *rows[MAX_ROWS];
} shapes[] = {
#include "blocks-table.h"
};

static const wchar_t *row_of_shape(const char *name, int row)
{
	for (size_t i = 0; i < COUNT_OF(shapes); i++)
		if (!strcmp(shapes[i].name, name))
			return shapes[i].rows[row];
	return NULL;
}

static wchar_t bar_cell(const char *direction, int dots)
{
	const wchar_t *cells = row_of_shape(direction, 0) ?: L" ";
	int full = wcslen(cells) - 1;

	return cells[dots < 0 ? 0 : dots > full ? full : dots];
}

/* One cell of a bar that reaches @dots into it, or beyond it, or falls short of it. */
wchar_t bar_to_the_right(int dots)
{
	return bar_cell("right", dots);
}

wchar_t bar_upwards(int dots)
{
	return bar_cell("up", dots);
}

/* @height is BIG_ROWS or TALL_ROWS. Returns NULL if there is no such character. */
const wchar_t *big_character(char character, int height, int row)
{
	return row_of_shape((char []) { '0' + height, character, '\0' }, row);
}
