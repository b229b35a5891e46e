// SPDX-License-Identifier: GPL-2.0
/* Changes a canvas as a whole. None of this needs a writer. */
#include <linux/string.h>

#include "canvas.h"

/**
 * auxlcd_canvas_request_light() - pass a request on to the display's light
 * @canvas: the canvas
 * @request: what the text asks for
 */
void auxlcd_canvas_request_light(struct auxlcd_canvas *canvas, enum auxlcd_light_request request)
{
	if (canvas->request_light)
		canvas->request_light(canvas, request);
}

/**
 * auxlcd_canvas_mark_greeting() - make the text so far a greeting, which the next edit erases
 * @canvas: the canvas
 */
void auxlcd_canvas_mark_greeting(struct auxlcd_canvas *canvas)
{
	canvas->is_greeting = true;
	canvas->cursor = (struct auxlcd_cursor) { };
}

/*
 * Erases the greeting, if it is still there. Every edit begins with this. A request for the light
 * is no edit, so it leaves the greeting alone.
 */
void auxlcd_canvas_end_greeting(struct auxlcd_canvas *canvas)
{
	struct auxlcd_screen *screen = &canvas->screen;
	struct auxlcd_rect whole = auxlcd_screen_area(screen);

	if (!canvas->is_greeting)
		return;
	canvas->is_greeting = false;
	auxlcd_canvas_note_edit(canvas, whole);
	if (canvas->marquees)
		auxlcd_marquees_end(canvas->marquees, whole);
	memset32(screen->cells, ' ', AUXLCD_MAX_CELLS);
	screen->shift = 0;
}

/**
 * auxlcd_canvas_set_long_lines() - choose what becomes of text beyond the last column
 * @canvas: the canvas
 * @long_lines: the choice; unless it is for marquees, it ends those that no writer has asked for
 */
void auxlcd_canvas_set_long_lines(struct auxlcd_canvas *canvas, enum auxlcd_long_lines long_lines)
{
	canvas->long_lines = long_lines;
	canvas->modes.autowrap = AUXLCD_AUTOWRAP_AS_CONFIGURED;
	if (long_lines != AUXLCD_LONG_LINES_MARQUEE)
		auxlcd_marquees_end_unforced(canvas->marquees);
}
