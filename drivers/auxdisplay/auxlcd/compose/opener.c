// SPDX-License-Identifier: GPL-2.0
/* Passes an open file's bytes to its parser, and carries out the escapes for the compositor. */
#include <linux/errno.h>
#include <linux/slab.h>

#include "opener.h"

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

static int intercept(struct auxlcd_parser *parser, u8 final)
{
	struct auxlcd_opener *opener = container_of(parser, struct auxlcd_opener, parser);

	switch (final) {
	case '\f':
		if (opener->hold)
			auxlcd_hold_clear(opener->hold, opener->layer, &parser->writer);
		return !!opener->hold;
	case 'F':
		return hold_clears(opener, parser->sequence.parameters[0]) ?: 1;
	default:
		return 0;
	}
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

static void end_edit(struct auxlcd_opener *opener)
{
	struct auxlcd_parser *parser = &opener->parser;

	auxlcd_layer_note_unfinished(opener->layer, &parser->writer, &parser->decoder);
	auxlcd_holds_note_edits(opener->layer, opener->hold);
}

/**
 * auxlcd_opener_write() - apply bytes that have been written to the file
 * @opener: the opener
 * @encoding: how the bytes are to be read
 * @bytes: the bytes
 * @count: how many there are
 *
 * Return: 0, or an error.
 */
int auxlcd_opener_write(struct auxlcd_opener *opener, enum auxlcd_encoding encoding,
			const u8 *bytes, size_t count)
{
	int err = auxlcd_parser_write(&opener->parser, encoding, bytes, count);

	opener->has_written = true;
	end_edit(opener);
	return err;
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
	hold_clears(opener, false);
	return has_changed;
}
