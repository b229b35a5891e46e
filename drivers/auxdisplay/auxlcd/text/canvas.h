/* SPDX-License-Identifier: GPL-2.0 */
/* A canvas is a screen, together with all that its writers share. */
#ifndef AUXLCD_CANVAS_H
#define AUXLCD_CANVAS_H

#include "marquee.h"

struct auxlcd_writer;

enum auxlcd_long_lines {
	AUXLCD_LONG_LINES_CUT,
	AUXLCD_LONG_LINES_WRAP,
	AUXLCD_LONG_LINES_MARQUEE,
};

enum auxlcd_autowrap {
	AUXLCD_AUTOWRAP_AS_CONFIGURED,
	AUXLCD_AUTOWRAP_OFF,
	AUXLCD_AUTOWRAP_ON,
} __packed;

/* What an escape can ask of the light. The last two are what "\ec" and "\e[LI" do to it. */
enum auxlcd_light_request {
	AUXLCD_LIGHT_OFF,
	AUXLCD_LIGHT_ON,
	AUXLCD_LIGHT_FLASH,
	AUXLCD_LIGHT_RESET,
	AUXLCD_LIGHT_REINIT,
};

/**
 * struct auxlcd_cursor - where the next text goes, within a writer's rectangle
 * @x: the column; it is the width once the last column is written, and more in a marquee
 * @y: the row
 * @line_end: the column that a carriage return has just left, or else 0
 * @after_text: the last edit wrote a character, which a combining accent would join
 * @scroll_due: the bottom row has ended, but we scroll only when more text comes
 */
struct auxlcd_cursor {
	u16 x;
	u8 y;
	u16 line_end;
	bool after_text;
	bool scroll_due;
};

/**
 * struct auxlcd_writer_modes - how a writer edits; all zeros after a reset
 * @autowrap: whether text goes on in the next row
 * @marquee: long lines scroll, whatever is configured
 * @scroll: after the bottom row, the text scrolls up, and the cursor does not go to the top
 * @insert: text pushes the rest of its row to the right
 * @cursor: the cursor is seen as a line
 * @blink: the cursor is seen as a blinking block
 * @top_margin: rows above the scrolling region
 * @bottom_margin: rows below it
 * @saved: the position that "\e7" has saved
 */
struct auxlcd_writer_modes {
	enum auxlcd_autowrap autowrap;
	bool marquee;
	bool scroll;
	bool insert;
	bool cursor;
	bool blink;
	u8 top_margin;
	u8 bottom_margin;
	struct auxlcd_position saved;
};

/**
 * struct auxlcd_canvas - a screen, and what its writers share
 * @screen: the result of all edits, with each long line at its start
 * @marquees: the rest of those lines; NULL in a copy of the canvas, which cuts long lines
 * @long_lines: what becomes of text beyond the last column
 * @edited: the cells that edits have reached, until the canvas's owner clears this
 * @cursor: the cursor of all writers that have none of their own
 * @modes: the modes of all plain writers
 * @cursor_owner: the writer whose own cursor the glass shows; NULL for the shared cursor
 * @is_edited: an edit has reached a cell, until the canvas's owner clears this
 * @has_new_text: likewise, for an edit that has written a character
 * @not_utf8: some of the text was not UTF-8
 * @is_greeting: the text is a greeting, which the first edit erases
 * @refresh_wanted: an escape has asked to initialise the controller again
 * @request_light: passes a request on to the light's owner, if there is one
 */
struct auxlcd_canvas {
	struct auxlcd_screen screen;
	struct auxlcd_marquees *marquees;
	enum auxlcd_long_lines long_lines;
	DECLARE_BITMAP(edited, AUXLCD_MAX_CELLS);
	struct auxlcd_cursor cursor;
	struct auxlcd_writer_modes modes;
	const struct auxlcd_writer *cursor_owner;
	bool is_edited;
	bool has_new_text;
	bool not_utf8;
	bool is_greeting;
	bool refresh_wanted;
	void (*request_light)(struct auxlcd_canvas *canvas, enum auxlcd_light_request request);
};

/* Notes that the cells of @area are about to change. Nearly always, that is a single one. */
static inline void auxlcd_canvas_note_edit(struct auxlcd_canvas *canvas, struct auxlcd_rect area)
{
	if (area.width == 1 && area.height == 1)
		__set_bit(area.y * canvas->screen.width + area.x, canvas->edited);
	else
		auxlcd_screen_mark(&canvas->screen, area, canvas->edited);
	canvas->is_edited = true;
}

void auxlcd_canvas_request_light(struct auxlcd_canvas *canvas, enum auxlcd_light_request request);
void auxlcd_canvas_mark_greeting(struct auxlcd_canvas *canvas);
void auxlcd_canvas_end_greeting(struct auxlcd_canvas *canvas);
void auxlcd_canvas_set_long_lines(struct auxlcd_canvas *canvas, enum auxlcd_long_lines long_lines);

#endif
