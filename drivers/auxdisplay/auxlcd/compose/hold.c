// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a source hold its last frame on the glass while it draws the next.
 *
 * A source is whatever edits a canvas: an open file, the charlcd core or a virtual backpack. Its
 * hold hides only its own edits. A cell that another source edits is let go at once.
 *
 * Many programs begin each frame with a clear, and never say where it ends. We take it to end with
 * the next clear, when all the old text has been overwritten, or when the program pauses.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "compositor.h"

/* Libraries take up to 60 ms from the last character of a row to the first of the next. */
#define PAUSE_IN_NEW_TEXT_MS	100
/* A frame that takes longer than this to draw is shown in parts. */
#define LONGEST_UNSHOWN_MS	200

/**
 * auxlcd_hold_end() - let the glass show what the source has drawn
 * @hold: the hold, which need not be in force
 */
void auxlcd_hold_end(struct auxlcd_hold *hold)
{
	struct auxlcd_layer *layer = hold->layer;

	if (!layer)
		return;
	if (auxlcd_digest_differs(&hold->digest, &layer->canvas))
		layer->compositor->text_is_new = true;
	list_del(&hold->link);
	hold->layer = NULL;
	auxlcd_layer_note_text(layer);
}

static void add_cells(struct auxlcd_hold *hold, struct auxlcd_rect area)
{
	struct auxlcd_layer *layer = hold->layer;
	DECLARE_BITMAP(seen, AUXLCD_MAX_CELLS);

	auxlcd_screen_mark(&hold->frame, area, hold->cells);
	bitmap_and(seen, hold->cells, layer->seen, AUXLCD_MAX_CELLS);
	auxlcd_digest_add(&hold->digest, &layer->canvas, seen);
	auxlcd_layer_note_text(layer);
}

static void keep_frame(struct auxlcd_hold *hold, struct auxlcd_layer *layer,
		       struct auxlcd_rect area)
{
	const struct auxlcd_screen *screen = &layer->canvas.screen;

	auxlcd_hold_end(hold);
	auxlcd_layer_end_frame(layer);

	memset(hold, 0, sizeof(*hold));
	hold->layer = layer;
	hold->keeps_modes = area.width == screen->width && area.height == screen->height;
	hold->ends_ms = AUXLCD_NEVER;
	hold->unshown_ms = AUXLCD_NEVER;
	hold->frame = *screen;
	auxlcd_marquees_draw(&layer->marquees, screen, &hold->frame);
	auxlcd_layer_draw_holds(layer, &hold->frame);
	list_add_tail(&hold->link, &layer->holds);
	add_cells(hold, area);
}

/**
 * auxlcd_hold_begin() - hold a whole layer as it is now, until the source ends that itself
 * @hold: the source's hold; if it is in force, the frame behind it is complete
 * @layer: the layer
 */
void auxlcd_hold_begin(struct auxlcd_hold *hold, struct auxlcd_layer *layer)
{
	keep_frame(hold, layer, auxlcd_screen_area(&layer->canvas.screen));
}

/**
 * auxlcd_hold_pause_ms() - tell how long the source must pause to end its frame
 * @hold: a hold that is in force
 *
 * Return: the milliseconds.
 */
unsigned int auxlcd_hold_pause_ms(const struct auxlcd_hold *hold)
{
	u32 clear_ms = hold->layer->compositor->clear_ms;

	return hold->differs ? min_t(u32, clear_ms, PAUSE_IN_NEW_TEXT_MS) : clear_ms;
}

static void wait_for_rest_of_frame(struct auxlcd_hold *hold)
{
	unsigned int i;

	hold->ends_ms = hold->layer->compositor->now_ms + auxlcd_hold_pause_ms(hold);
	if (hold->is_late)
		return;
	for_each_set_bit(i, hold->cells, AUXLCD_MAX_CELLS)
		if (hold->frame.cells[i] != ' ' && !test_bit(i, hold->redrawn))
			return;
	auxlcd_hold_end(hold);
}

static void show_redrawn_cells(struct auxlcd_hold *hold)
{
	bitmap_andnot(hold->cells, hold->cells, hold->redrawn, AUXLCD_MAX_CELLS);
	hold->keeps_modes = false;
	hold->unshown_ms = AUXLCD_NEVER;
	hold->is_due = true;
}

/* Only a cell's first text counts, or a program that never pauses could hold a frame for ever. */
static bool note_progress(struct auxlcd_hold *hold)
{
	const struct auxlcd_canvas *canvas = &hold->layer->canvas;
	u64 now_ms = hold->layer->compositor->now_ms;
	bool has_advanced = false;
	unsigned int i;

	for_each_set_bit(i, canvas->edited, AUXLCD_MAX_CELLS) {
		if (!test_bit(i, hold->cells) || __test_and_set_bit(i, hold->redrawn))
			continue;
		hold->differs |= hold->frame.cells[i] != canvas->screen.cells[i];
		has_advanced = true;
	}
	if (!has_advanced)
		return false;

	hold->unshown_ms = min(hold->unshown_ms, now_ms);
	if (now_ms - hold->unshown_ms >= LONGEST_UNSHOWN_MS)
		show_redrawn_cells(hold);
	wait_for_rest_of_frame(hold);
	return true;
}

static void let_other_edits_through(struct auxlcd_layer *layer, const struct auxlcd_hold *own)
{
	const struct auxlcd_canvas *canvas = &layer->canvas;
	struct auxlcd_hold *hold, *next;
	unsigned int i;

	list_for_each_entry_safe(hold, next, &layer->holds, link) {
		if (hold == own)
			continue;
		hold->keeps_modes = false;
		/* The source may add these cells again, with a second clear. */
		for_each_set_bit(i, canvas->edited, AUXLCD_MAX_CELLS)
			hold->frame.cells[i] = canvas->screen.cells[i];
		if (!bitmap_andnot(hold->cells, hold->cells, canvas->edited, AUXLCD_MAX_CELLS))
			auxlcd_hold_end(hold);
	}
}

/**
 * auxlcd_holds_note_edits() - tell a layer's holds of the edits since the last call
 * @layer: the layer
 * @own: the hold of the source that has made them, in force or not; or NULL
 *
 * Return: whether they have brought the frame behind @own nearer its end.
 */
bool auxlcd_holds_note_edits(struct auxlcd_layer *layer, struct auxlcd_hold *own)
{
	bool has_advanced = own && own->layer && own->ends_ms != AUXLCD_NEVER && note_progress(own);

	let_other_edits_through(layer, own);
	bitmap_zero(layer->canvas.edited, AUXLCD_MAX_CELLS);
	return has_advanced;
}

static bool hides_a_change(const struct auxlcd_hold *hold)
{
	unsigned int i;

	if (!hold->layer)
		return false;
	for_each_set_bit(i, hold->cells, AUXLCD_MAX_CELLS)
		if (hold->frame.cells[i] != hold->layer->canvas.screen.cells[i])
			return true;
	return false;
}

/**
 * auxlcd_hold_clear() - clear a writer's rectangle, and hold what it showed
 * @hold: the hold of the writer's source
 * @layer: the layer that the writer edits
 * @writer: the writer
 *
 * Return: whether that has begun a frame. A second clear before any text belongs to the first,
 * as do the clears of the two halves of a 40x4.
 */
bool auxlcd_hold_clear(struct auxlcd_hold *hold, struct auxlcd_layer *layer,
		       struct auxlcd_writer *writer)
{
	bool is_new, is_late;

	auxlcd_holds_note_edits(layer, hold);
	is_new = !hold->layer || !bitmap_empty(hold->redrawn, AUXLCD_MAX_CELLS);
	if (is_new) {
		is_late = hides_a_change(hold);
		keep_frame(hold, layer, writer->area);
		hold->is_late = is_late;
	} else {
		add_cells(hold, writer->area);
	}

	auxlcd_writer_clear(writer);
	let_other_edits_through(layer, hold);
	bitmap_zero(layer->canvas.edited, AUXLCD_MAX_CELLS);
	if (is_new)
		wait_for_rest_of_frame(hold);
	if (!layer->compositor->clear_ms)
		auxlcd_hold_end(hold);
	return is_new && hold->layer;
}

/* Ends the holds whose time has come by @now_ms. Returns when that of the next one comes. */
u64 auxlcd_holds_expire(struct auxlcd_layer *layer, u64 now_ms)
{
	struct auxlcd_hold *hold, *next;
	u64 next_ms = AUXLCD_NEVER;

	list_for_each_entry_safe(hold, next, &layer->holds, link) {
		if (hold->ends_ms <= now_ms)
			auxlcd_hold_end(hold);
		else
			next_ms = min(next_ms, hold->ends_ms);
	}
	return next_ms;
}
