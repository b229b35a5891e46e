// SPDX-License-Identifier: GPL-2.0
/*
 * The list of layers runs from the top down: the pop-ups with the newest first, then the pages in
 * the order of their turns, and then the base. Documentation/layers.md has the rules.
 *
 * A layer that is taken out of the list stays in memory while open files point to it. They go on
 * writing to it unseen, so their text never lands on the base by mistake.
 */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "stack.h"

static bool is_page(const struct auxlcd_layer *layer)
{
	return layer->plan.kind == AUXLCD_PAGE;
}

static void free_if_unused(struct auxlcd_layer *layer)
{
	if (layer->users || !layer->error)
		return;
	auxlcd_marquees_free(&layer->marquees);
	kfree(layer);
}

static void keep_out(struct auxlcd_layer *layer, int error)
{
	layer->error = error;
	layer->canvas.request_light = NULL;
	bitmap_zero(layer->seen, AUXLCD_MAX_CELLS);
	layer->digest = (struct auxlcd_digest) { };
}

static void remove_layer(struct auxlcd_layer *layer)
{
	list_del(&layer->link);
	layer->compositor->layer_count--;
	keep_out(layer, -EPIPE);
	free_if_unused(layer);
}

/* Puts a pop-up on top, and a page behind all the others that wait for their turn. */
static void queue_up(struct auxlcd_layer *layer)
{
	struct auxlcd_compositor *compositor = layer->compositor;

	layer->has_turn = false;
	if (is_page(layer))
		list_move_tail(&layer->link, &compositor->base.link);
	else
		list_move(&layer->link, &compositor->layers);
}

/* Tells whether @popup is covered for all the time that it has left. */
static bool is_outlasted(const struct auxlcd_layer *popup)
{
	DECLARE_BITMAP(left, AUXLCD_MAX_CELLS);
	const struct auxlcd_layer *above;

	bitmap_copy(left, popup->cells, AUXLCD_MAX_CELLS);
	list_for_each_entry(above, &popup->compositor->layers, link) {
		if (above == popup)
			break;
		if (above->plan.timeout_ms && above->hides_ms >= popup->hides_ms)
			bitmap_andnot(left, left, above->cells, AUXLCD_MAX_CELLS);
	}
	return bitmap_empty(left, AUXLCD_MAX_CELLS);
}

/* Removes the pop-ups that nobody can write to or see again, such as most of a volume knob's. */
static void remove_spent_popups(struct auxlcd_compositor *compositor)
{
	struct auxlcd_layer *layer, *next;

	list_for_each_entry_safe(layer, next, &compositor->layers, link)
		if (layer->plan.kind == AUXLCD_POPUP && !layer->users &&
		    (!auxlcd_layer_is_awake(layer) || is_outlasted(layer)))
			remove_layer(layer);
}

static struct auxlcd_layer *find_page(struct auxlcd_compositor *compositor, u32 name)
{
	struct auxlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (name && layer->plan.name == name)
			return layer;
	return NULL;
}

/* Returns a layer with one user, which is not in the list; or NULL. */
static struct auxlcd_layer *create_layer(struct auxlcd_compositor *compositor)
{
	struct auxlcd_layer *layer = kzalloc(sizeof(*layer), GFP_KERNEL);
	const struct auxlcd_canvas *base = &compositor->base.canvas;

	if (!layer)
		return NULL;
	auxlcd_layer_init(layer, compositor, base->screen.glyph_count);
	layer->canvas.long_lines = base->long_lines;
	layer->users = 1;
	return layer;
}

/*
 * Makes a layer for its owner, who must later leave it. It has an error if the list has no room for
 * it, or if its name is taken. Returns NULL if there is no memory.
 */
struct auxlcd_layer *auxlcd_stack_add(struct auxlcd_compositor *compositor,
				      const struct auxlcd_layer_plan *plan)
{
	struct auxlcd_layer *layer = create_layer(compositor);

	if (!layer)
		return NULL;
	layer->plan = *plan;
	auxlcd_screen_mark(&layer->canvas.screen, plan->area, layer->cells);

	remove_spent_popups(compositor);
	if (find_page(compositor, plan->name)) {
		keep_out(layer, -EEXIST);
	} else if (compositor->layer_count == AUXLCD_MAX_LAYERS) {
		keep_out(layer, -ENOSPC);
	} else {
		compositor->layer_count++;
		queue_up(layer);
	}
	return layer;
}

/*
 * Returns the page called @name for one more user, who must later leave it. If there is none, it
 * returns a layer that has an error, or NULL if there is no memory for that.
 */
struct auxlcd_layer *auxlcd_stack_join(struct auxlcd_compositor *compositor, u32 name)
{
	struct auxlcd_layer *layer = find_page(compositor, name);

	if (layer) {
		layer->users++;
		return layer;
	}
	layer = create_layer(compositor);
	if (layer)
		keep_out(layer, -EPIPE);
	return layer;
}

/* A layer goes with its owner, unless it is a pop-up that has a time of its own. */
void auxlcd_stack_leave(struct auxlcd_layer *layer, bool is_owner)
{
	if (is_owner && !layer->error && (is_page(layer) || !layer->plan.timeout_ms))
		remove_layer(layer);
	layer->users--;
	free_if_unused(layer);
}

/* Removes every layer above the base. */
void auxlcd_stack_remove_all(struct auxlcd_compositor *compositor)
{
	struct auxlcd_layer *layer, *next;

	list_for_each_entry_safe(layer, next, &compositor->layers, link)
		if (layer != &compositor->base)
			remove_layer(layer);
}

/* Lets a layer above the base appear with text, and counts its time from its last edit. */
void auxlcd_stack_note_edits(struct auxlcd_layer *layer)
{
	struct auxlcd_compositor *compositor = layer->compositor;
	u32 timeout_ms = layer->plan.timeout_ms;
	bool counts = auxlcd_layer_is_awake(layer) ? layer->canvas.is_edited :
						     layer->canvas.has_new_text;

	layer->canvas.is_edited = false;
	layer->canvas.has_new_text = false;
	if (layer->error || !counts)
		return;
	if (!auxlcd_layer_is_awake(layer)) {
		queue_up(layer);
		compositor->text_is_new = true;
	}
	layer->hides_ms = timeout_ms ? compositor->now_ms + timeout_ms : AUXLCD_NEVER;
}

/* Every pop-up that is awake has its turn. So has a page, unless it overlaps an earlier one's. */
static void give_turns(struct auxlcd_compositor *compositor)
{
	DECLARE_BITMAP(paged, AUXLCD_MAX_CELLS) = { };
	struct auxlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link) {
		bool had_turn = layer->has_turn;

		layer->has_turn = auxlcd_layer_is_awake(layer) &&
				  !(is_page(layer) &&
				    bitmap_intersects(layer->cells, paged, AUXLCD_MAX_CELLS));
		if (layer->has_turn && is_page(layer))
			bitmap_or(paged, paged, layer->cells, AUXLCD_MAX_CELLS);
		if (layer->has_turn && !had_turn) {
			layer->turn_ends_ms = compositor->now_ms + layer->plan.turn_ms;
			/* It must not begin with its blinking text blank. */
			compositor->blinks.runs = false;
		}
	}
}

/* Returns when the turn of @page ends. It never does unless another page is waiting for that. */
static u64 end_of_turn(const struct auxlcd_layer *page)
{
	const struct auxlcd_layer *other;

	if (!is_page(page) || !page->has_turn)
		return AUXLCD_NEVER;
	list_for_each_entry(other, &page->compositor->layers, link)
		if (auxlcd_layer_state(other) == AUXLCD_LAYER_WAITING &&
		    bitmap_intersects(page->cells, other->cells, AUXLCD_MAX_CELLS))
			return page->turn_ends_ms;
	return AUXLCD_NEVER;
}

static struct auxlcd_layer *find_overdue_page(struct auxlcd_compositor *compositor)
{
	struct auxlcd_layer *layer;

	list_for_each_entry(layer, &compositor->layers, link)
		if (end_of_turn(layer) <= compositor->now_ms)
			return layer;
	return NULL;
}

/**
 * auxlcd_stack_arrange() - turn the pages that are due, and find where each layer is seen
 * @compositor: the compositor
 *
 * No page is turned while the display is off.
 *
 * Return: when that next changes by itself, or AUXLCD_NEVER.
 */
u64 auxlcd_stack_arrange(struct auxlcd_compositor *compositor)
{
	DECLARE_BITMAP(covered, AUXLCD_MAX_CELLS) = { };
	struct auxlcd_layer *layer;
	u64 next_ms = AUXLCD_NEVER;

	remove_spent_popups(compositor);
	give_turns(compositor);
	while (auxlcd_compositor_is_on(compositor) && (layer = find_overdue_page(compositor))) {
		queue_up(layer);
		give_turns(compositor);
	}

	list_for_each_entry(layer, &compositor->layers, link) {
		bitmap_zero(layer->seen, AUXLCD_MAX_CELLS);
		if (layer->has_turn)
			bitmap_andnot(layer->seen, layer->cells, covered, AUXLCD_MAX_CELLS);
		bitmap_or(covered, covered, layer->seen, AUXLCD_MAX_CELLS);
		if (auxlcd_layer_is_awake(layer))
			next_ms = min(next_ms, layer->hides_ms);
		next_ms = min(next_ms, end_of_turn(layer));
	}
	return next_ms;
}

/**
 * auxlcd_layer_state() - tell whether the glass shows a layer, or why not
 * @layer: a layer in the list of a compositor that has been arranged
 *
 * Return: its state. It counts as shown if one of its cells is.
 */
enum auxlcd_layer_state auxlcd_layer_state(const struct auxlcd_layer *layer)
{
	if (!auxlcd_layer_is_awake(layer))
		return layer->hides_ms ? AUXLCD_LAYER_STALE : AUXLCD_LAYER_EMPTY;
	if (!layer->has_turn)
		return AUXLCD_LAYER_WAITING;
	return bitmap_empty(layer->seen, AUXLCD_MAX_CELLS) ? AUXLCD_LAYER_COVERED :
							     AUXLCD_LAYER_SHOWN;
}
