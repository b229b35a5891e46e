// SPDX-License-Identifier: GPL-2.0
/*
 * Takes each cell from the one layer that is seen there.
 *
 * The layers have user glyphs of their own, but the screen has only one set. The base keeps its
 * numbers, and a glyph of another layer gets the number whose loss costs least. If more glyphs are
 * seen than the controller has, the lowest layers show a question mark in their place.
 */
#include <linux/string.h>

#include "draw.h"

#define NO_GLYPH_LEFT	'?'

/* What it costs to give a number to a glyph of a layer, with the cheapest first. */
enum cost {
	HAS_THESE_DOTS,
	IS_FREE,
	IS_DEFINED_IN_BASE,
	IS_SEEN_IN_BASE,
	IS_TAKEN,
};

/* The state while one screen is drawn. Each u16 is a mask with one bit for each user glyph. */
struct drawing {
	const struct auxlcd_compositor *compositor;
	enum auxlcd_audience audience;
	struct auxlcd_easel *easel;
	struct auxlcd_screen *screen;
	u16 seen_in_base;
	/* Those that the layers above the base use, and those among them that have new dots. */
	u16 taken;
	u16 redefined;
};

static struct auxlcd_screen *copy_layer(const struct drawing *drawing,
					const struct auxlcd_layer *layer)
{
	struct auxlcd_canvas *copy = &drawing->easel->copy;

	auxlcd_layer_copy(layer, copy);
	if (drawing->audience == AUXLCD_FOR_GLASS)
		auxlcd_layer_draw_holds(layer, &copy->screen);
	return &copy->screen;
}

static enum cost cost_of(const struct drawing *drawing, unsigned int number, const u8 *dots)
{
	const struct auxlcd_screen *screen = drawing->screen;

	if (((screen->defined | drawing->seen_in_base) & BIT(number)) &&
	    !memcmp(screen->glyphs[number], dots, AUXLCD_GLYPH_ROWS))
		return HAS_THESE_DOTS;
	if (drawing->taken & BIT(number))
		return IS_TAKEN;
	if (drawing->seen_in_base & BIT(number))
		return IS_SEEN_IN_BASE;
	return screen->defined & BIT(number) ? IS_DEFINED_IN_BASE : IS_FREE;
}

/* Returns the cell of the screen that shows glyph @own of @source. */
static u32 place_glyph(struct drawing *drawing, const struct auxlcd_screen *source,
		       unsigned int own)
{
	struct auxlcd_screen *screen = drawing->screen;
	const u8 *dots = source->glyphs[own];
	unsigned int best = own;

	for (unsigned int number = 0; number < screen->glyph_count; number++)
		if (cost_of(drawing, number, dots) < cost_of(drawing, best, dots))
			best = number;
	if (cost_of(drawing, best, dots) == IS_TAKEN)
		return NO_GLYPH_LEFT;
	if (cost_of(drawing, best, dots) != HAS_THESE_DOTS)
		drawing->redefined |= BIT(best);

	memcpy(screen->glyphs[best], dots, AUXLCD_GLYPH_ROWS);
	screen->defined |= BIT(best);
	drawing->taken |= BIT(best);
	return AUXLCD_USER_GLYPH + best;
}

static bool shows_cursor(const struct auxlcd_layer *layer, const struct auxlcd_screen *source)
{
	return (source->modes.cursor || source->modes.blink) &&
	       test_bit(source->at.y * source->width + source->at.x, layer->seen);
}

static void draw_layer(struct drawing *drawing, const struct auxlcd_layer *layer, bool *has_cursor)
{
	const struct auxlcd_screen *source = copy_layer(drawing, layer);
	struct auxlcd_screen *screen = drawing->screen;
	unsigned int i;

	for_each_set_bit(i, layer->seen, AUXLCD_MAX_CELLS) {
		u32 cell = source->cells[i];
		int glyph = auxlcd_screen_glyph_in(source, cell);

		if (glyph != AUXLCD_NO_GLYPH && drawing->audience == AUXLCD_FOR_GLASS)
			cell = place_glyph(drawing, source, glyph) | (cell & AUXLCD_BLINKS);
		screen->cells[i] = cell;
	}
	if (*has_cursor || !shows_cursor(layer, source))
		return;
	screen->at = source->at;
	screen->modes.cursor = source->modes.cursor;
	screen->modes.blink = source->modes.blink;
	*has_cursor = true;
}

/*
 * The controller's shift and its lines would hold for the layers too. So we do without those, and
 * put the base's text where it is seen with them.
 */
static void flatten_base(const struct drawing *drawing, const struct auxlcd_screen *shifted)
{
	const struct auxlcd_layout *layout = drawing->compositor->layout;
	unsigned int cells = layout->width * auxlcd_layout_rows(layout);
	struct auxlcd_placement *placement = &drawing->easel->placement;
	struct auxlcd_screen *screen = drawing->screen;
	bool has_cursor = false;

	for (unsigned int i = 0; i < layout->width * layout->height; i++) {
		if (i % cells == 0)
			auxlcd_layout_place(layout, shifted, i / cells, placement);
		screen->cells[i] = placement->cells[placement->seen[i % cells]];
		if (!auxlcd_layout_is_driven(layout, placement, i % cells))
			screen->cells[i] = ' ';
		if (placement->has_cursor && placement->cursor == placement->seen[i % cells]) {
			screen->at.x = i % layout->width;
			screen->at.y = i / layout->width;
			has_cursor = true;
		}
	}
	screen->modes.cursor &= has_cursor;
	screen->modes.blink &= has_cursor;
	screen->modes.lines = AUXLCD_LINES_AS_WIRED;
	screen->shift = 0;
}

/* Returns the bit of the user glyph that cell @i of the screen has, or 0. */
static u16 glyph_bit_at(const struct auxlcd_screen *screen, unsigned int i)
{
	int glyph = auxlcd_screen_glyph_in(screen, screen->cells[i]);

	return glyph == AUXLCD_NO_GLYPH ? 0 : BIT(glyph);
}

/* The screen and the easel both have a copy of the base. */
static void cover_base(struct drawing *drawing)
{
	const struct auxlcd_layer *base = &drawing->compositor->base, *layer;
	struct auxlcd_screen *screen = drawing->screen;
	bool base_has_cursor, has_cursor = false;
	unsigned int i;

	flatten_base(drawing, &drawing->easel->copy.screen);
	screen->modes.large_font = false;
	base_has_cursor = shows_cursor(base, screen);
	screen->modes.cursor &= base_has_cursor;
	screen->modes.blink &= base_has_cursor;
	for_each_set_bit(i, base->seen, AUXLCD_MAX_CELLS)
		drawing->seen_in_base |= glyph_bit_at(screen, i);

	list_for_each_entry(layer, &drawing->compositor->layers, link)
		if (layer != base && !bitmap_empty(layer->seen, AUXLCD_MAX_CELLS))
			draw_layer(drawing, layer, &has_cursor);

	for_each_set_bit(i, base->seen, AUXLCD_MAX_CELLS)
		if (drawing->redefined & glyph_bit_at(screen, i))
			screen->cells[i] = NO_GLYPH_LEFT;
}

/* Takes the mark off the cells that blink, and returns whether there are any. */
static bool settle_blinking(struct auxlcd_screen *screen, bool is_blank)
{
	bool blinks = false;

	for (u32 *cell = screen->cells; cell < screen->cells + AUXLCD_MAX_CELLS; cell++) {
		if (!(*cell & AUXLCD_BLINKS))
			continue;
		*cell = is_blank ? ' ' : *cell & ~AUXLCD_BLINKS;
		blinks = true;
	}
	return blinks;
}

/* The message is ASCII, and "\n" goes on in the next row. What does not fit is left out. */
static void draw_message(struct auxlcd_screen *screen, const char *message)
{
	unsigned int x = 0, y = 0;

	auxlcd_screen_init(screen, screen->width, screen->height, screen->glyph_count);
	for (; *message && y < screen->height; message++) {
		if (*message == '\n') {
			x = 0;
			y++;
		} else if (x < screen->width) {
			screen->cells[y * screen->width + x++] = *message;
		}
	}
}

/* Draws the layers as they were last arranged. Returns whether any text that is seen blinks. */
bool auxlcd_draw(const struct auxlcd_compositor *compositor, enum auxlcd_audience audience,
		 struct auxlcd_easel *easel, struct auxlcd_screen *screen)
{
	struct drawing drawing = { compositor, audience, easel, screen };
	const struct auxlcd_layer *base = &compositor->base;

	*screen = *copy_layer(&drawing, base);
	if (compositor->last_message)
		draw_message(screen, compositor->last_message);
	if (compositor->has_ended)
		return settle_blinking(screen, false);

	if (!bitmap_equal(base->seen, base->cells, AUXLCD_MAX_CELLS))
		cover_base(&drawing);
	return settle_blinking(screen, compositor->blinks.runs && compositor->is_blinked_out);
}
