// SPDX-License-Identifier: GPL-2.0
/* The edits that both nodes make. Every one of them keeps within the screen. */
#include <linux/hex.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define GLYPH_DOTS	GENMASK(4, 0)

static unsigned int cell_count(const struct auxlcd_screen *screen)
{
	return screen->width * screen->height;
}

static unsigned int row_start(const struct auxlcd_screen *screen)
{
	return screen->at.y * screen->width;
}

static void blank_cells(u32 *cells, unsigned int count)
{
	memset32(cells, ' ', count);
}

static void slide_cells(u32 *cells, int count, int distance)
{
	int gap = min(distance < 0 ? -distance : distance, count);
	int kept = count - gap;

	if (distance < 0) {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		blank_cells(cells + kept, gap);
	} else {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		blank_cells(cells, gap);
	}
}

/* Ends whatever was waiting to see the next edit. */
static void begin_edit(struct auxlcd_screen *screen)
{
	if (screen->scroll_due)
		slide_cells(screen->cells, cell_count(screen), -screen->width);
	screen->scroll_due = false;
	screen->line_end = 0;
	screen->last_put = -1;
}

static void next_row(struct auxlcd_screen *screen)
{
	screen->at.x = 0;
	if (screen->at.y + 1 < screen->height)
		screen->at.y++;
	else if (screen->modes.scroll)
		screen->scroll_due = true;
	else
		screen->at.y = 0;
}

void auxlcd_screen_init(struct auxlcd_screen *screen, u8 width, u8 height, u8 glyph_count)
{
	*screen = (struct auxlcd_screen) {
		.width = width,
		.height = height,
		.glyph_count = glyph_count,
		.modes = { .display = true, .backlight = true },
	};
	auxlcd_screen_clear(screen);
}

/* The modes are those that the charlcd core assumes after its "\e[LI". */
void auxlcd_screen_reinit(struct auxlcd_screen *screen)
{
	screen->modes = (struct auxlcd_modes) { .display = true, .cursor = true, .blink = true };
	screen->refresh_wanted = true;
	auxlcd_screen_clear(screen);
}

void auxlcd_screen_clear(struct auxlcd_screen *screen)
{
	auxlcd_screen_move(screen, 0, 0);
	blank_cells(screen->cells, AUXLCD_CELLS);
	screen->shift = 0;
}

bool auxlcd_screen_is_blank(const struct auxlcd_screen *screen)
{
	for (unsigned int i = 0; i < cell_count(screen); i++)
		if (screen->cells[i] != ' ')
			return false;
	return true;
}

/* The column in which the cursor is seen. */
unsigned int auxlcd_screen_column(const struct auxlcd_screen *screen)
{
	return min_t(unsigned int, screen->at.x, screen->width - 1);
}

void auxlcd_screen_put(struct auxlcd_screen *screen, u32 cell)
{
	unsigned int index;

	if (screen->at.x == screen->width && screen->modes.autowrap)
		next_row(screen);
	begin_edit(screen);
	if (screen->at.x == screen->width)
		return;

	index = row_start(screen) + screen->at.x;
	if (screen->modes.insert)
		slide_cells(screen->cells + index, screen->width - screen->at.x, 1);
	screen->cells[index] = cell;
	screen->last_put = index;
	screen->at.x++;
}

/* Blanks the rest of the row; with @join_return, "\r\n" does as "\n" alone. */
void auxlcd_screen_newline(struct auxlcd_screen *screen, bool join_return)
{
	if (join_return && screen->line_end)
		screen->at.x = screen->line_end;
	auxlcd_screen_erase_to_row_end(screen);
	next_row(screen);
}

/* Moves as a terminal does: to the nearest cell. */
void auxlcd_screen_move(struct auxlcd_screen *screen, int x, int y)
{
	begin_edit(screen);
	screen->at.x = clamp(x, 0, screen->width - 1);
	screen->at.y = clamp(y, 0, screen->height - 1);
}

/*
 * Moves as the charlcd core does: text that follows a column beyond the edge is
 * dropped. The core reports "\r" and "\e[Lx0;" alike, so they are one here too.
 */
void auxlcd_screen_goto(struct auxlcd_screen *screen, unsigned long x, unsigned long y)
{
	if (!x && y == AUXLCD_SAME_ROW) {
		screen->line_end = max(screen->line_end, screen->at.x);
		screen->last_put = -1;
	} else {
		begin_edit(screen);
	}

	screen->at.x = min_t(unsigned long, x, screen->width);
	if (y != AUXLCD_SAME_ROW)
		screen->at.y = min_t(unsigned long, y, screen->height - 1);
}

void auxlcd_screen_step(struct auxlcd_screen *screen, enum auxlcd_direction direction)
{
	/* The core keeps this step to itself, so it must change nothing. */
	if (!screen->at.x && direction == AUXLCD_LEFT)
		return;

	begin_edit(screen);
	screen->at.x = min_t(int, screen->at.x + direction, screen->width);
}

void auxlcd_screen_shift(struct auxlcd_screen *screen, enum auxlcd_direction direction)
{
	screen->shift = (screen->shift + AUXLCD_CELLS - direction) % AUXLCD_CELLS;
}

/* Blanks the cells from @from up to @to, counted in reading order. */
void auxlcd_screen_erase(struct auxlcd_screen *screen, unsigned int from, unsigned int to)
{
	auxlcd_screen_slide(screen, from, to, AUXLCD_CELLS);
}

void auxlcd_screen_erase_to_row_end(struct auxlcd_screen *screen)
{
	auxlcd_screen_erase(screen, row_start(screen) + screen->at.x,
			    row_start(screen) + screen->width);
}

/* Moves the cells from @from up to @to within that range; blanks take their place. */
void auxlcd_screen_slide(struct auxlcd_screen *screen, unsigned int from, unsigned int to,
			 int distance)
{
	begin_edit(screen);
	to = min(to, cell_count(screen));
	if (from < to)
		slide_cells(screen->cells + from, to - from, distance);
}

/*
 * @definition is the glyph's number, two hex digits for each row, and ';'. Rows
 * that are left out keep their dots. Anything else changes nothing.
 */
void auxlcd_screen_define(struct auxlcd_screen *screen, const char *definition)
{
	int number = hex_to_bin(*definition);
	const char *hex = definition + 1;
	unsigned int digits = 0, rows;

	if (number < 0 || number >= screen->glyph_count)
		return;
	while (hex_to_bin(hex[digits]) >= 0)
		digits++;
	rows = min_t(unsigned int, digits / 2, AUXLCD_GLYPH_ROWS);
	if (hex[digits] != ';' || !rows)
		return;

	for (unsigned int row = 0; row < rows; row++, hex += 2)
		screen->glyphs[number][row] =
			(hex_to_bin(hex[0]) << 4 | hex_to_bin(hex[1])) & GLYPH_DOTS;
	screen->defined |= BIT(number);
}
