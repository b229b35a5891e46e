// SPDX-License-Identifier: GPL-2.0
/* Follows the frames of one layer, and copies them. */
#include "compositor.h"

static void pass_request_on(struct auxlcd_canvas *canvas, enum auxlcd_light_request request)
{
	struct auxlcd_layer *layer = container_of(canvas, struct auxlcd_layer, canvas);

	if (layer->compositor->request_light)
		layer->compositor->request_light(layer->compositor, request);
}

/* Prepares a blank layer, which is not in the compositor's list yet. @layer must be all zeros. */
void auxlcd_layer_init(struct auxlcd_layer *layer, struct auxlcd_compositor *compositor,
		       u8 glyph_count)
{
	const struct auxlcd_layout *layout = compositor->layout;

	layer->compositor = compositor;
	INIT_LIST_HEAD(&layer->link);
	INIT_LIST_HEAD(&layer->holds);
	auxlcd_screen_init(&layer->canvas.screen, layout->width, layout->height, glyph_count);
	layer->canvas.marquees = &layer->marquees;
	layer->canvas.request_light = pass_request_on;
}

/*
 * Tells the compositor if the text has changed where it is seen. We compare the cells that were
 * seen before, so it is no change when a layer is covered or uncovered. A hold compares its own.
 */
void auxlcd_layer_note_text(struct auxlcd_layer *layer)
{
	DECLARE_BITMAP(cells, AUXLCD_MAX_CELLS);
	const struct auxlcd_hold *hold;

	if (auxlcd_digest_differs(&layer->digest, &layer->canvas))
		layer->compositor->text_is_new = true;
	bitmap_copy(cells, layer->seen, AUXLCD_MAX_CELLS);
	list_for_each_entry(hold, &layer->holds, link)
		bitmap_andnot(cells, cells, hold->cells, AUXLCD_MAX_CELLS);
	layer->digest = (struct auxlcd_digest) { };
	auxlcd_digest_add(&layer->digest, &layer->canvas, cells);
}

/* Takes what is not held as a whole frame, and moves its marquees on if a step is due. */
void auxlcd_layer_end_frame(struct auxlcd_layer *layer)
{
	const struct auxlcd_hold *hold;

	auxlcd_layer_note_text(layer);
	/* In the middle of a write, half of a line would restart its marquee. */
	list_for_each_entry(hold, &layer->holds, link)
		if (hold->ends_ms == AUXLCD_NEVER)
			return;
	layer->scrolls = auxlcd_marquees_update(&layer->marquees, &layer->canvas.screen,
						layer->compositor->now_ms);
}

/**
 * auxlcd_layer_note_unfinished() - record the start of a character that an edit has ended with
 * @layer: the layer that was edited
 * @writer: the writer that has made the edit
 * @decoder: its decoder, which may hold no bytes
 */
void auxlcd_layer_note_unfinished(struct auxlcd_layer *layer, const struct auxlcd_writer *writer,
				  const struct auxlcd_decoder *decoder)
{
	layer->unfinished = *decoder;
	if (decoder->count)
		layer->last_writer = *writer;
}

/* Copies the canvas, with each marquee at its current step, and as if nothing were held. */
void auxlcd_layer_copy(const struct auxlcd_layer *layer, struct auxlcd_canvas *copy)
{
	struct auxlcd_decoder unfinished = layer->unfinished;
	struct auxlcd_writer writer = layer->last_writer;

	*copy = layer->canvas;
	copy->marquees = NULL;
	copy->request_light = NULL;
	auxlcd_marquees_draw(&layer->marquees, &layer->canvas.screen, &copy->screen);
	if (!unfinished.count)
		return;

	writer.canvas = copy;
	auxlcd_decoder_finish(&unfinished, &writer);
	auxlcd_writer_end(&writer);
}

/* Draws what is held over @screen, which is a copy of the layer's. */
void auxlcd_layer_draw_holds(const struct auxlcd_layer *layer, struct auxlcd_screen *screen)
{
	const struct auxlcd_hold *hold;
	unsigned int i;

	list_for_each_entry(hold, &layer->holds, link) {
		if (hold->keeps_modes)
			*screen = hold->frame;
		for_each_set_bit(i, hold->cells, AUXLCD_MAX_CELLS)
			screen->cells[i] = hold->frame.cells[i];
	}
}
