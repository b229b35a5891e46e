/* SPDX-License-Identifier: GPL-2.0 */
/* A writer has a cursor, modes, and a rectangle on a canvas that it shares with other writers. */
#ifndef AUXLCD_WRITER_H
#define AUXLCD_WRITER_H

#include "canvas.h"

/* Tells auxlcd_writer_goto() to stay in the row. */
#define AUXLCD_SAME_ROW		(~0UL)

enum auxlcd_writer_kind {
	/* It shares its modes, and also its cursor until it sets a position. */
	AUXLCD_WRITER_PLAIN,
	/*
	 * It shares the cursor in the same way, but has its own modes, and edits as a VT100 does.
	 */
	AUXLCD_WRITER_VT100,
	/* It shares nothing, and changes nothing outside its rectangle. */
	AUXLCD_WRITER_WINDOW,
};

/**
 * struct auxlcd_writer - makes edits, between auxlcd_writer_begin() and auxlcd_writer_end()
 * @canvas: what it edits
 * @kind: what it shares with other writers
 * @area: its rectangle on the screen
 * @positioned: it has set a position, and so keeps its own cursor
 * @text_blinks: its new text blinks. No writer shares this, for /dev/lcd could not end it.
 * @cursor: its own cursor, or a copy of the shared one
 * @modes: its own modes, or a copy of the shared ones
 */
struct auxlcd_writer {
	struct auxlcd_canvas *canvas;
	enum auxlcd_writer_kind kind;
	struct auxlcd_rect area;
	bool positioned;
	bool text_blinks;
	struct auxlcd_cursor cursor;
	struct auxlcd_writer_modes modes;
};

/* writer.c */
void auxlcd_writer_init(struct auxlcd_writer *writer, struct auxlcd_canvas *canvas,
			enum auxlcd_writer_kind kind);
void auxlcd_writer_begin(struct auxlcd_writer *writer);
void auxlcd_writer_end(struct auxlcd_writer *writer);
void auxlcd_writer_close(struct auxlcd_writer *writer);
void auxlcd_writer_confine(struct auxlcd_writer *writer, int x, int y, int width, int height);
void auxlcd_writer_reset(struct auxlcd_writer *writer);
void auxlcd_writer_reinit(struct auxlcd_writer *writer);

/* edit.c */
bool auxlcd_writer_wraps(const struct auxlcd_writer *writer);
bool auxlcd_writer_in_region(const struct auxlcd_writer *writer, int y);
unsigned int auxlcd_writer_column(const struct auxlcd_writer *writer);
u32 *auxlcd_writer_last_cell(const struct auxlcd_writer *writer);
void auxlcd_writer_put(struct auxlcd_writer *writer, u32 cell);
void auxlcd_writer_newline(struct auxlcd_writer *writer, bool join_return);
void auxlcd_writer_index(struct auxlcd_writer *writer, int x, int rows);
void auxlcd_writer_move(struct auxlcd_writer *writer, int x, int y);
void auxlcd_writer_goto(struct auxlcd_writer *writer, unsigned long x, unsigned long y);
void auxlcd_writer_move_by_one(struct auxlcd_writer *writer, enum auxlcd_direction direction);
void auxlcd_writer_clear(struct auxlcd_writer *writer);
void auxlcd_writer_erase(struct auxlcd_writer *writer, int from, int to);
void auxlcd_writer_fill_rows(struct auxlcd_writer *writer, int from, int to, u32 cell);
void auxlcd_writer_erase_rows(struct auxlcd_writer *writer, int from, int to);
void auxlcd_writer_slide(struct auxlcd_writer *writer, int columns);
void auxlcd_writer_scroll(struct auxlcd_writer *writer, int top, int rows);

#endif
