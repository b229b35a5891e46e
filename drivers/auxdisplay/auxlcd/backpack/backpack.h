/* SPDX-License-Identifier: GPL-2.0 */
/* A PCF8574 backpack in software: the bytes of its port become a writer's edits. */
#ifndef AUXLCD_BACKPACK_H
#define AUXLCD_BACKPACK_H

#include "../compose/layer.h"
#include "protocol.h"
#include "virtual-chip.h"

#define AUXLCD_CODES	256

/**
 * struct auxlcd_backpack_part - one controller, and its rows of the screen
 * @chip: the controller
 * @writer: a window on those rows
 * @drawn: the code that it last put into each cell of the window
 * @is_written: for each address, whether it has been given text since then
 * @is_cleared: the present message has had a Clear for it
 * @display_is_due: the program has turned the display on or off, and the screen has yet to follow
 * @glyphs_defined: one bit for each glyph that it has been given dots for
 * @glyphs_due: those among them that the screen does not have yet
 */
struct auxlcd_backpack_part {
	struct auxlcd_virtual_chip chip;
	struct auxlcd_writer writer;
	u8 drawn[AUXLCD_CELLS];
	bool is_written[AUXLCD_VIRTUAL_ADDRESSES];
	bool is_cleared;
	bool display_is_due;
	u8 glyphs_defined;
	u8 glyphs_due;
};

/**
 * struct auxlcd_backpack - a backpack in software, which keeps its state from one display to the
 *	next
 * @layer: what it draws on
 * @meanings: the cell for each character code; the caller fills this in
 * @split_row: the one row is wired as two; the caller sets this
 * @part_count: 1, or 2 for a 40x4
 * @parts: the controllers, the upper one first
 * @port: the pins, as last written
 * @protocol: whether the program uses them as those of a backpack
 * @needs_drawing: a controller has executed an instruction since we last drew
 * @has_undrawn_text: that was text, which a start that follows must not hold back
 * @has_unshown_text: we have drawn since the last frame ended
 * @is_dormant: the controllers hold the text of a program that seems to have ended, so we do not
 *	show it. A start makes them forget it, and more text brings it back.
 * @is_starting: a program is initialising the display, so we do not show its passing modes
 * @has_started: that has begun in the present message
 * @hold: keeps the text that Clear has erased on the glass
 */
struct auxlcd_backpack {
	struct auxlcd_layer *layer;
	u32 meanings[AUXLCD_CODES];
	bool split_row;
	u8 part_count;
	struct auxlcd_backpack_part parts[2];
	u8 port;
	struct auxlcd_protocol protocol;
	bool needs_drawing;
	bool has_undrawn_text;
	bool has_unshown_text;
	bool is_dormant;
	bool is_starting;
	bool has_started;
	struct auxlcd_hold hold;
};

void auxlcd_backpack_init(struct auxlcd_backpack *backpack);
void auxlcd_backpack_attach(struct auxlcd_backpack *backpack, struct auxlcd_layer *layer,
			    bool is_in_use);
void auxlcd_backpack_detach(struct auxlcd_backpack *backpack);
bool auxlcd_backpack_write(struct auxlcd_backpack *backpack, const u8 *ports, unsigned int count);
u8 auxlcd_backpack_read(const struct auxlcd_backpack *backpack);
unsigned int auxlcd_backpack_pause_ms(const struct auxlcd_backpack *backpack);
void auxlcd_backpack_end_frame(struct auxlcd_backpack *backpack);

#endif
