/* SPDX-License-Identifier: GPL-2.0 */
/* A layer is a canvas, together with what the compositor knows of it. */
#ifndef AUXLCD_LAYER_H
#define AUXLCD_LAYER_H

#include <linux/list.h>

#include "../text/decoder.h"
#include "digest.h"

/* A time that never comes. */
#define AUXLCD_NEVER	(~0ULL)

struct auxlcd_compositor;

enum auxlcd_layer_kind {
	AUXLCD_BASE,
	AUXLCD_PAGE,
	AUXLCD_POPUP,
};

/* A program, as a list of layers names it. */
struct auxlcd_program {
	int pid;
	char name[16];
};

/**
 * struct auxlcd_layer_plan - what a program has asked for; it never changes
 * @kind: what kind of layer it is
 * @area: the rectangle that it covers
 * @timeout_ms: it is hidden when it has not been edited for this long; 0 for never
 * @turn_ms: how long a page is shown at a time
 * @name: a number by which other files can join a page; 0 for none
 * @owner: the program that has made it
 */
struct auxlcd_layer_plan {
	enum auxlcd_layer_kind kind;
	struct auxlcd_rect area;
	u32 timeout_ms;
	u32 turn_ms;
	u32 name;
	struct auxlcd_program owner;
};

/**
 * struct auxlcd_layer - one canvas of a compositor
 * @compositor: that compositor
 * @link: in its list of layers
 * @error: 0 while it is in that list; or else what a write to it fails with
 * @users: how many openers write to it; not counted for the base
 * @plan: what it is
 * @cells: those of its rectangle
 * @hides_ms: it is awake until this time, which is 0 before its first text
 * @has_turn: it is awake, and does not have to wait for another page
 * @turn_ends_ms: when it has to give its turn up, if another page is waiting
 * @canvas: the result of all edits; it has the size of the glass, whatever the rectangle is
 * @marquees: the canvas's long lines
 * @scrolls: one of those was moving at the end of the last frame
 * @unfinished: the first bytes of a character, which show as ROM codes until the rest comes
 * @last_writer: a copy of the writer that has sent those bytes
 * @holds: the holds on its cells
 * @seen: the cells in which the glass shows it
 * @digest: of those among them that are not held, at the end of the last frame
 */
struct auxlcd_layer {
	struct auxlcd_compositor *compositor;
	struct list_head link;
	int error;
	unsigned int users;
	struct auxlcd_layer_plan plan;
	DECLARE_BITMAP(cells, AUXLCD_MAX_CELLS);
	u64 hides_ms;
	bool has_turn;
	u64 turn_ends_ms;
	struct auxlcd_canvas canvas;
	struct auxlcd_marquees marquees;
	bool scrolls;
	struct auxlcd_decoder unfinished;
	struct auxlcd_writer last_writer;
	struct list_head holds;
	DECLARE_BITMAP(seen, AUXLCD_MAX_CELLS);
	struct auxlcd_digest digest;
};

/**
 * struct auxlcd_hold - keeps a source's last frame on the glass while it draws the next; all zeros
 *	is one that is not in force
 * @layer: the layer that is being drawn on, or NULL while the hold is not in force
 * @link: in that layer's list of holds
 * @frame: the last frame
 * @cells: those in which the glass shows @frame
 * @redrawn: those that the source has drawn since
 * @digest: of the cells that the hold began with
 * @keeps_modes: the glass also has the cursor, the modes and the user glyphs of @frame
 * @is_late: @frame was held back itself until this hold began, so it needs its time on the glass
 * @differs: what the source has drawn is not what @frame has
 * @is_due: the glass has to catch up, although the hold goes on; the source clears this
 * @ends_ms: when it ends by itself; AUXLCD_NEVER if it is in force for one write, until that ends
 * @unshown_ms: when the source drew the oldest cell that is still held
 */
struct auxlcd_hold {
	struct auxlcd_layer *layer;
	struct list_head link;
	struct auxlcd_screen frame;
	DECLARE_BITMAP(cells, AUXLCD_MAX_CELLS);
	DECLARE_BITMAP(redrawn, AUXLCD_MAX_CELLS);
	struct auxlcd_digest digest;
	bool keeps_modes;
	bool is_late;
	bool differs;
	bool is_due;
	u64 ends_ms;
	u64 unshown_ms;
};

/* layer.c */
void auxlcd_layer_init(struct auxlcd_layer *layer, struct auxlcd_compositor *compositor,
		       u8 glyph_count);
void auxlcd_layer_note_text(struct auxlcd_layer *layer);
void auxlcd_layer_end_frame(struct auxlcd_layer *layer);
void auxlcd_layer_note_unfinished(struct auxlcd_layer *layer, const struct auxlcd_writer *writer,
				  const struct auxlcd_decoder *decoder);
void auxlcd_layer_copy(const struct auxlcd_layer *layer, struct auxlcd_canvas *copy);
void auxlcd_layer_draw_holds(const struct auxlcd_layer *layer, struct auxlcd_screen *screen);

/* hold.c */
void auxlcd_hold_begin(struct auxlcd_hold *hold, struct auxlcd_layer *layer);
void auxlcd_hold_end(struct auxlcd_hold *hold);
bool auxlcd_hold_clear(struct auxlcd_hold *hold, struct auxlcd_layer *layer,
		       struct auxlcd_writer *writer);
unsigned int auxlcd_hold_pause_ms(const struct auxlcd_hold *hold);
bool auxlcd_holds_note_edits(struct auxlcd_layer *layer, struct auxlcd_hold *own);
u64 auxlcd_holds_expire(struct auxlcd_layer *layer, u64 now_ms);

#endif
