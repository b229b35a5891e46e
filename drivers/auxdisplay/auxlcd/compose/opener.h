/* SPDX-License-Identifier: GPL-2.0 */
/* An opener is one open file, as the compositor knows it. */
#ifndef AUXLCD_OPENER_H
#define AUXLCD_OPENER_H

#include "../text/parser.h"
#include "compositor.h"

/**
 * struct auxlcd_opener - takes the bytes that are written to one open file
 * @parser: turns them into edits
 * @layer: what it edits
 * @owns_layer: it has made that layer
 * @in_base: its writer as it was when it left the base
 * @program: who is writing; the caller sets this before each write
 * @hold: NULL, unless it has asked for its clears to be held back
 * @has_written: it has been given bytes
 */
struct auxlcd_opener {
	struct auxlcd_parser parser;
	struct auxlcd_layer *layer;
	bool owns_layer;
	struct auxlcd_writer in_base;
	struct auxlcd_program program;
	struct auxlcd_hold *hold;
	bool has_written;
};

void auxlcd_opener_init(struct auxlcd_opener *opener, struct auxlcd_compositor *compositor,
			enum auxlcd_writer_kind kind);
int auxlcd_opener_write(struct auxlcd_opener *opener, enum auxlcd_encoding encoding,
			const u8 *bytes, size_t count);
void auxlcd_opener_end_frame(struct auxlcd_opener *opener);
bool auxlcd_opener_close(struct auxlcd_opener *opener);

#endif
