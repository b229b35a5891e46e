// SPDX-License-Identifier: GPL-2.0
/* Bars and big digits, from block characters, so that no user glyph is taken. */
#include "display.h"

static const struct {
	char character;
	const wchar_t *rows[BIG_ROWS];
} big_font[] = {
	{ '0', { L"█🮂█", L"█▂█" } },
	{ '1', { L"🮂█ ", L"▂█▂" } },
	{ '2', { L"〓〓█", L"█▂▂" } },
	{ '3', { L"〓〓█", L"▂▂█" } },
	{ '4', { L"█▂█", L"  █" } },
	{ '5', { L"█〓〓", L"▂▂█" } },
	{ '6', { L"█〓〓", L"█▂█" } },
	{ '7', { L"🮂🮂█", L"  █" } },
	{ '8', { L"█〓█", L"█▂█" } },
	{ '9', { L"█〓█", L"▂▂█" } },
	{ ':', { L"·", L"·" } },
	{ '.', { L" ", L"▂" } },
	{ '-', { L"▂▂", L"  " } },
	{ ' ', { L"   ", L"   " } },
};

static wchar_t bar_cell(const wchar_t *cells, int dots)
{
	int full = wcslen(cells) - 1;

	return cells[dots < 0 ? 0 : dots > full ? full : dots];
}

/* One cell of a bar that reaches @dots into it, or beyond it, or falls short of it. */
wchar_t bar_to_the_right(int dots)
{
	return bar_cell(L" ▏▍▌▊█", dots);
}

wchar_t bar_upwards(int dots)
{
	return bar_cell(L" ▁▂▃▄▅▆▇█", dots);
}

/* NULL if there is no such character. */
const wchar_t *big_character(char character, int row)
{
	for (size_t i = 0; i < COUNT_OF(big_font); i++)
		if (big_font[i].character == character)
			return big_font[i].rows[row];
	return NULL;
}
