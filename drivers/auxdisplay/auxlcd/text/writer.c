// SPDX-License-Identifier: GPL-2.0
/*
 * Hands the shared cursor and modes to a writer before its edits, and takes them back afterwards.
 */
#include <linux/minmax.h>

#include "writer.h"

/**
 * auxlcd_writer_init() - prepare a writer whose rectangle is the whole screen
 * @writer: the writer
 * @canvas: the canvas
 * @kind: what it shares with other writers
 */
void auxlcd_writer_init(struct auxlcd_writer *writer, struct auxlcd_canvas *canvas,
			enum auxlcd_writer_kind kind)
{
	*writer = (struct auxlcd_writer) {
		.canvas = canvas,
		.kind = kind,
		.area = auxlcd_screen_area(&canvas->screen),
	};
}

/**
 * auxlcd_writer_begin() - take over the cursor and the modes that the writer shares, before its
 *	edits
 * @writer: the writer
 */
void auxlcd_writer_begin(struct auxlcd_writer *writer)
{
	if (writer->kind != AUXLCD_WRITER_WINDOW && !writer->positioned)
		writer->cursor = writer->canvas->cursor;
	if (writer->kind == AUXLCD_WRITER_PLAIN)
		writer->modes = writer->canvas->modes;
}

static void show_cursor(const struct auxlcd_writer *writer)
{
	struct auxlcd_screen *screen = &writer->canvas->screen;

	screen->at.x = writer->area.x + auxlcd_writer_column(writer);
	screen->at.y = writer->area.y + writer->cursor.y;
	screen->modes.cursor = writer->modes.cursor;
	screen->modes.blink = writer->modes.blink;
}

static void show_shared_cursor(struct auxlcd_canvas *canvas)
{
	struct auxlcd_writer plain;

	auxlcd_writer_init(&plain, canvas, AUXLCD_WRITER_PLAIN);
	auxlcd_writer_begin(&plain);
	show_cursor(&plain);
	canvas->cursor_owner = NULL;
}

/**
 * auxlcd_writer_end() - hand the shared cursor and modes back, after the writer's edits
 * @writer: the writer
 *
 * The glass can show only one cursor. That is the cursor of the last writer that wants it seen.
 */
void auxlcd_writer_end(struct auxlcd_writer *writer)
{
	struct auxlcd_canvas *canvas = writer->canvas;
	bool seen = writer->modes.cursor || writer->modes.blink;

	if (writer->kind != AUXLCD_WRITER_WINDOW)
		canvas->cursor = writer->cursor;
	if (writer->kind == AUXLCD_WRITER_PLAIN)
		canvas->modes = writer->modes;

	if (seen && writer->kind != AUXLCD_WRITER_PLAIN) {
		show_cursor(writer);
		canvas->cursor_owner = writer;
	} else if (seen || !canvas->cursor_owner || canvas->cursor_owner == writer) {
		show_shared_cursor(canvas);
	}
}

/**
 * auxlcd_writer_close() - give up the writer's own cursor, because its file is being closed
 * @writer: the writer
 */
void auxlcd_writer_close(struct auxlcd_writer *writer)
{
	writer->positioned = false;
	if (writer->canvas->cursor_owner == writer)
		show_shared_cursor(writer->canvas);
}

/**
 * auxlcd_writer_confine() - make the writer a window on a part of its rectangle
 * @writer: the writer
 * @x: the window's first column, counted within that rectangle
 * @y: its first row
 * @width: its columns, which are cut to fit; 0 reaches the edge
 * @height: its rows, which are cut to fit; 0 reaches the edge
 */
void auxlcd_writer_confine(struct auxlcd_writer *writer, int x, int y, int width, int height)
{
	struct auxlcd_rect area = writer->area;

	x = min(x, area.width - 1);
	y = min(y, area.height - 1);
	area.x += x;
	area.y += y;
	area.width = min(width ?: area.width, area.width - x);
	area.height = min(height ?: area.height, area.height - y);

	auxlcd_writer_end(writer);
	auxlcd_writer_init(writer, writer->canvas, AUXLCD_WRITER_WINDOW);
	writer->area = area;
}

static void reset_modes(struct auxlcd_writer *writer, enum auxlcd_light_request request)
{
	struct auxlcd_canvas *canvas = writer->canvas;

	auxlcd_writer_clear(writer);
	writer->modes = (struct auxlcd_writer_modes) { .saved = writer->modes.saved };
	writer->text_blinks = false;
	if (writer->kind == AUXLCD_WRITER_WINDOW)
		return;
	canvas->screen.modes = (struct auxlcd_modes) { .display = true };
	canvas->modes = writer->modes;
	canvas->cursor_owner = NULL;
	canvas->refresh_wanted = true;
	auxlcd_canvas_request_light(canvas, request);
}

void auxlcd_writer_reset(struct auxlcd_writer *writer)
{
	struct auxlcd_screen *screen = &writer->canvas->screen;

	writer->modes.saved = (struct auxlcd_position) { };
	reset_modes(writer, AUXLCD_LIGHT_RESET);
	if (writer->kind != AUXLCD_WRITER_WINDOW)
		auxlcd_screen_init(screen, screen->width, screen->height, screen->glyph_count);
}

/* Carries out "\e[LI". The cursor is then on and blinks, because the charlcd core assumes so. */
void auxlcd_writer_reinit(struct auxlcd_writer *writer)
{
	reset_modes(writer, AUXLCD_LIGHT_REINIT);
	writer->modes.cursor = true;
	writer->modes.blink = true;
}
