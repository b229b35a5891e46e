// SPDX-License-Identifier: GPL-2.0
/* Brings all the layers up to the present time, and tells when the glass next changes by itself. */
#include <linux/minmax.h>

#include "draw.h"
#include "stack.h"

/* Blinking text is shown for this long, and then blank for as long. */
#define BLINK_MS	500

/**
 * auxlcd_compositor_init() - prepare a compositor that has a blank base
 * @compositor: all zeros; the caller sets its times and its callback
 * @layout: how the glass is wired; it must outlast the compositor
 * @glyph_count: how many user glyphs the controller has
 */
void auxlcd_compositor_init(struct auxlcd_compositor *compositor,
			    const struct auxlcd_layout *layout, u8 glyph_count)
{
	struct auxlcd_layer *base = &compositor->base;

	compositor->layout = layout;
	INIT_LIST_HEAD(&compositor->layers);
	auxlcd_layer_init(base, compositor, glyph_count);
	list_add(&base->link, &compositor->layers);
	auxlcd_screen_mark(&base->canvas.screen, auxlcd_screen_area(&base->canvas.screen),
			   base->cells);
	base->hides_ms = AUXLCD_NEVER;
	auxlcd_stack_arrange(compositor);
	auxlcd_layer_note_text(base);
}

/**
 * auxlcd_compositor_free() - free what a compositor has allocated
 * @compositor: one whose openers have all been closed
 */
void auxlcd_compositor_free(struct auxlcd_compositor *compositor)
{
	auxlcd_stack_remove_all(compositor);
	auxlcd_marquees_free(&compositor->base.marquees);
}

/**
 * auxlcd_compositor_set_long_lines() - choose what becomes of text beyond the last column
 * @compositor: the compositor
 * @long_lines: the choice, for all its layers
 */
void auxlcd_compositor_set_long_lines(struct auxlcd_compositor *compositor,
				      enum auxlcd_long_lines long_lines)
{
	struct auxlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		auxlcd_canvas_set_long_lines(&layer->canvas, long_lines);
}

/**
 * auxlcd_compositor_is_holding() - tell whether any source is holding its last frame
 * @compositor: the compositor
 *
 * Return: true if one is.
 */
bool auxlcd_compositor_is_holding(const struct auxlcd_compositor *compositor)
{
	const struct auxlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (!list_empty(&layer->holds))
			return true;
	return false;
}

/**
 * auxlcd_compositor_end_holds() - show every frame as it is now, for a caller that cannot wait
 * @compositor: the compositor
 */
void auxlcd_compositor_end_holds(struct auxlcd_compositor *compositor)
{
	struct auxlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		auxlcd_holds_expire(layer, AUXLCD_NEVER);
}

/**
 * auxlcd_compositor_end() - choose what the glass is left with, when the system goes down
 * @compositor: the compositor
 * @message: rows of ASCII, which are not copied; or NULL to leave the text of the base
 *
 * No layer covers that, not even one that is made later.
 */
void auxlcd_compositor_end(struct auxlcd_compositor *compositor, const char *message)
{
	compositor->has_ended = true;
	compositor->last_message = message;
}

/**
 * auxlcd_compositor_has_new_text() - tell whether the next advance will find the text new
 * @compositor: the compositor
 *
 * Return: true if the light's timeout is about to start anew.
 */
bool auxlcd_compositor_has_new_text(const struct auxlcd_compositor *compositor)
{
	const struct auxlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (auxlcd_digest_differs(&layer->digest, &layer->canvas))
			return true;
	return compositor->text_is_new;
}

/*
 * Returns whether the next beat is due. Beats keep their pace although timers are late, but after a
 * long stall they do not hurry to catch up.
 */
static bool take_beat(struct auxlcd_beat *beat, u32 interval_ms, u64 now_ms)
{
	bool is_due = beat->runs && now_ms >= beat->last_ms + interval_ms;

	if (is_due)
		beat->last_ms += interval_ms;
	if (!beat->runs || now_ms >= beat->last_ms + interval_ms)
		beat->last_ms = now_ms;
	return is_due;
}

static u64 next_beat(const struct auxlcd_beat *beat, u32 interval_ms)
{
	return beat->runs ? beat->last_ms + interval_ms : AUXLCD_NEVER;
}

/* Ends the frames of all the layers, and returns when the next of their holds ends. */
static u64 end_frames(struct auxlcd_compositor *compositor)
{
	bool steps = take_beat(&compositor->steps, compositor->marquee_ms, compositor->now_ms);
	struct auxlcd_layer *layer;
	u64 next_ms = AUXLCD_NEVER;

	compositor->steps.runs = false;
	list_for_each_entry(layer, &compositor->layers, link) {
		next_ms = min(next_ms, auxlcd_holds_expire(layer, compositor->now_ms));
		layer->marquees.step_due |= steps;
		auxlcd_layer_end_frame(layer);
		compositor->steps.runs |= layer->scrolls && auxlcd_compositor_is_on(compositor);
	}
	return next_ms;
}

/**
 * auxlcd_compositor_advance() - do what has become due, and draw what the glass should show
 * @compositor: the compositor
 * @easel: working space
 * @screen: gets the result
 *
 * Call this only when the edits have paused: all that is not held counts as a whole frame.
 * Nothing moves while the display is off.
 *
 * Return: the time at which to call it again, even without an edit; or AUXLCD_NEVER.
 */
u64 auxlcd_compositor_advance(struct auxlcd_compositor *compositor, struct auxlcd_easel *easel,
			      struct auxlcd_screen *screen)
{
	u64 arranged_until_ms = auxlcd_stack_arrange(compositor);
	u64 next_ms = end_frames(compositor);
	bool is_on = auxlcd_compositor_is_on(compositor);

	compositor->is_blinked_out ^= take_beat(&compositor->blinks, BLINK_MS, compositor->now_ms);
	compositor->is_blinked_out &= compositor->blinks.runs;
	compositor->blinks.runs = auxlcd_draw(compositor, AUXLCD_FOR_GLASS, easel, screen) && is_on;

	if (is_on)
		next_ms = min(next_ms, arranged_until_ms);
	next_ms = min(next_ms, next_beat(&compositor->blinks, BLINK_MS));
	return min(next_ms, next_beat(&compositor->steps, compositor->marquee_ms));
}

/**
 * auxlcd_compositor_read() - draw what the glass shows, for a user who reads it back
 * @compositor: the compositor
 * @easel: working space
 * @screen: gets the result
 *
 * A reader finds what it has just written, even if that is still held back from the glass.
 */
void auxlcd_compositor_read(struct auxlcd_compositor *compositor, struct auxlcd_easel *easel,
			    struct auxlcd_screen *screen)
{
	auxlcd_stack_arrange(compositor);
	auxlcd_draw(compositor, AUXLCD_FOR_READER, easel, screen);
}
