// SPDX-License-Identifier: GPL-2.0
/* Passes an open file's bytes to its parser, and carries out the escapes for the compositor. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "opener.h"
#include "stack.h"

#define USUAL_TURN_MS		5000
#define SHORTEST_TURN_MS	100

static void end_hold(struct auxlcd_opener *opener)
{
	if (opener->hold)
		auxlcd_hold_end(opener->hold);
}

static int hold_clears(struct auxlcd_opener *opener, bool holds)
{
	if (!holds) {
		end_hold(opener);
		kfree(opener->hold);
		opener->hold = NULL;
	} else if (!opener->hold) {
		opener->hold = kzalloc(sizeof(*opener->hold), GFP_KERNEL);
	}
	return holds && !opener->hold ? -ENOMEM : 0;
}

static bool is_in_base(const struct auxlcd_opener *opener)
{
	return opener->layer == &opener->layer->compositor->base;
}

static void end_edit(struct auxlcd_opener *opener)
{
	struct auxlcd_parser *parser = &opener->parser;
	struct auxlcd_layer *layer = opener->layer;

	auxlcd_layer_note_unfinished(layer, &parser->writer, &parser->decoder);
	auxlcd_holds_note_edits(layer, opener->hold);
	if (is_in_base(opener))
		return;
	auxlcd_stack_note_edits(layer);
	layer->compositor->base.canvas.not_utf8 |= layer->canvas.not_utf8;
	layer->canvas.not_utf8 = false;
}

static void return_to_base(struct auxlcd_opener *opener)
{
	struct auxlcd_layer *layer = opener->layer;

	if (is_in_base(opener))
		return;
	opener->layer = &layer->compositor->base;
	opener->parser.writer = opener->in_base;
	auxlcd_stack_leave(layer, opener->owns_layer);
}

/* Leaves the present layer in the middle of a write, as closing the file would. */
static void leave_layer(struct auxlcd_opener *opener)
{
	struct auxlcd_writer *writer = &opener->parser.writer;

	auxlcd_writer_end(writer);
	auxlcd_writer_close(writer);
	end_edit(opener);
	end_hold(opener);
	return_to_base(opener);
	auxlcd_writer_begin(writer);
}

/* In a layer, the opener is a window on the same rectangle that it had before. */
static int enter_layer(struct auxlcd_opener *opener, struct auxlcd_layer *layer,
		       struct auxlcd_rect area, bool is_owner)
{
	struct auxlcd_writer *writer = &opener->parser.writer;

	if (!layer)
		return -ENOMEM;
	opener->in_base = *writer;
	opener->layer = layer;
	opener->owns_layer = is_owner;
	auxlcd_writer_init(writer, &layer->canvas, AUXLCD_WRITER_WINDOW);
	writer->area = area;
	return 0;
}

/* The new layer begins with the user glyphs of the one that the opener is in. */
static int make_layer(struct auxlcd_opener *opener, struct auxlcd_layer_plan *plan)
{
	const struct auxlcd_screen *before = &opener->layer->canvas.screen;
	u8 glyphs[AUXLCD_MAX_GLYPHS][AUXLCD_GLYPH_ROWS];
	u16 defined = before->defined;
	struct auxlcd_layer *layer;

	memcpy(glyphs, before->glyphs, sizeof(glyphs));
	plan->area = opener->parser.writer.area;
	plan->owner = opener->program;
	leave_layer(opener);

	layer = auxlcd_stack_add(opener->layer->compositor, plan);
	if (layer) {
		memcpy(layer->canvas.screen.glyphs, glyphs, sizeof(glyphs));
		layer->canvas.screen.defined = defined;
	}
	return enter_layer(opener, layer, plan->area, true);
}

static int make_popup(struct auxlcd_opener *opener, u32 time_ms)
{
	struct auxlcd_layer_plan plan = { .kind = AUXLCD_POPUP, .timeout_ms = time_ms };

	return make_layer(opener, &plan);
}

static int make_page(struct auxlcd_opener *opener, u32 turn_ms, u32 stale_ms, u32 name)
{
	struct auxlcd_layer_plan plan = {
		.kind = AUXLCD_PAGE,
		.turn_ms = max_t(u32, turn_ms ?: USUAL_TURN_MS, SHORTEST_TURN_MS),
		.timeout_ms = stale_ms,
		.name = name,
	};

	return make_layer(opener, &plan);
}

/* The base has the name 0. */
static int join_page(struct auxlcd_opener *opener, u32 name)
{
	struct auxlcd_rect area = opener->parser.writer.area;

	/* Leaving would end the page of an owner that only wants to stay. */
	if (name && name == opener->layer->plan.name && !opener->layer->error)
		return 0;
	leave_layer(opener);
	if (!name)
		return 0;
	return enter_layer(opener, auxlcd_stack_join(opener->layer->compositor, name), area, false);
}

/* A layer that is not awake has no frame on the glass to hold. */
static bool clear_with_hold(struct auxlcd_opener *opener)
{
	if (!opener->hold || !auxlcd_layer_is_awake(opener->layer))
		return false;
	auxlcd_hold_clear(opener->hold, opener->layer, &opener->parser.writer);
	return true;
}

static bool intercept(struct auxlcd_parser *parser, u8 final)
{
	struct auxlcd_opener *opener = container_of(parser, struct auxlcd_opener, parser);
	const u32 *numbers = parser->sequence.parameters;

	switch (final) {
	case '\f':
		return clear_with_hold(opener);
	case 'F':
		parser->error = hold_clears(opener, numbers[0]);
		break;
	case 'U':
		parser->error = make_popup(opener, numbers[0]);
		break;
	case 'P':
		parser->error = make_page(opener, numbers[0], numbers[1], numbers[2]);
		break;
	case 'J':
		parser->error = join_page(opener, numbers[0]);
		break;
	case 'X':
		auxlcd_stack_remove_all(opener->layer->compositor);
		break;
	default:
		return false;
	}
	return true;
}

/**
 * auxlcd_opener_init() - prepare an opener that writes to the base
 * @opener: the opener
 * @compositor: the display's compositor, which need not be locked
 * @kind: what its writer shares with others; a VT100 has no escapes for the compositor
 */
void auxlcd_opener_init(struct auxlcd_opener *opener, struct auxlcd_compositor *compositor,
			enum auxlcd_writer_kind kind)
{
	*opener = (struct auxlcd_opener) { .layer = &compositor->base };
	auxlcd_parser_init(&opener->parser, &opener->layer->canvas, kind);
	if (kind != AUXLCD_WRITER_VT100)
		opener->parser.intercept = intercept;
}

/**
 * auxlcd_opener_write() - apply bytes that have been written to the file
 * @opener: the opener
 * @encoding: how the bytes are to be read
 * @bytes: the bytes
 * @count: how many there are
 *
 * Return: 0; -ENOMEM; or the error of the layer in which they end, if that is not in the list.
 */
int auxlcd_opener_write(struct auxlcd_opener *opener, enum auxlcd_encoding encoding,
			const u8 *bytes, size_t count)
{
	int err = auxlcd_parser_write(&opener->parser, encoding, bytes, count);

	opener->has_written = true;
	end_edit(opener);
	return err ?: opener->layer->error;
}

/**
 * auxlcd_opener_end_frame() - hold nothing back that the file's user is about to wait for
 * @opener: the opener
 *
 * One that has written waits for its own text. One that has not can only mean everybody's.
 */
void auxlcd_opener_end_frame(struct auxlcd_opener *opener)
{
	if (opener->has_written)
		end_hold(opener);
	else
		auxlcd_compositor_end_holds(opener->layer->compositor);
}

/**
 * auxlcd_opener_close() - finish and free what the file has left, because it is being closed
 * @opener: the opener, which may be written to again afterwards
 *
 * Return: whether the glass may have to change.
 */
bool auxlcd_opener_close(struct auxlcd_opener *opener)
{
	bool has_changed = auxlcd_parser_close(&opener->parser);

	if (has_changed)
		end_edit(opener);
	has_changed |= opener->hold && opener->hold->layer;
	has_changed |= !is_in_base(opener);
	hold_clears(opener, false);
	return_to_base(opener);
	return has_changed;
}
