/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The compositor owns a display's canvases, and decides what the glass shows of them.
 *
 * It does no I/O, takes no lock and reads no clock. Its caller sets @now_ms before each use.
 */
#ifndef AUXLCD_COMPOSITOR_H
#define AUXLCD_COMPOSITOR_H

#include "../render/layout.h"
#include "layer.h"

/**
 * struct auxlcd_beat - something that happens at even intervals
 * @runs: it is happening now
 * @last_ms: when it last happened, or began to run
 */
struct auxlcd_beat {
	bool runs;
	u64 last_ms;
};

/**
 * struct auxlcd_compositor - the canvases of one display, and their times
 * @now_ms: the time; it never goes back
 * @marquee_ms: the time for one step of a marquee
 * @clear_ms: how long a hold lasts after a clear, if no other text comes
 * @layout: how the glass is wired
 * @request_light: passes a request on to the display's light
 * @text_is_new: the light's timeout should start anew; whoever does that clears this
 * @steps: the beat of the marquees
 * @blinks: the beat of blinking text
 * @is_blinked_out: that text is blank for the present beat
 * @has_ended: the system is going down, so no layer covers the base any more
 * @last_message: NULL, or what the glass then shows in place of the base
 * @layer_count: how many layers there are above the base
 * @layers: all the layers, from the top down
 * @base: the lowest of them, which all the nodes share
 */
struct auxlcd_compositor {
	u64 now_ms;
	u32 marquee_ms;
	u32 clear_ms;
	const struct auxlcd_layout *layout;
	void (*request_light)(struct auxlcd_compositor *compositor,
			      enum auxlcd_light_request request);
	bool text_is_new;
	struct auxlcd_beat steps;
	struct auxlcd_beat blinks;
	bool is_blinked_out;
	bool has_ended;
	const char *last_message;
	unsigned int layer_count;
	struct list_head layers;
	struct auxlcd_layer base;
};

/**
 * struct auxlcd_easel - working space for drawing, which is too large for the kernel's stack
 * @copy: a copy of one layer's canvas
 * @placement: where the cells of a shifted screen lie
 */
struct auxlcd_easel {
	struct auxlcd_canvas copy;
	struct auxlcd_placement placement;
};

/**
 * auxlcd_compositor_is_on() - tell whether the display is on, which only the base decides
 * @compositor: the compositor
 *
 * Return: false after "\e[Ld".
 */
static inline bool auxlcd_compositor_is_on(const struct auxlcd_compositor *compositor)
{
	return compositor->base.canvas.screen.modes.display;
}

void auxlcd_compositor_init(struct auxlcd_compositor *compositor,
			    const struct auxlcd_layout *layout, u8 glyph_count);
void auxlcd_compositor_free(struct auxlcd_compositor *compositor);
void auxlcd_compositor_set_long_lines(struct auxlcd_compositor *compositor,
				      enum auxlcd_long_lines long_lines);
bool auxlcd_compositor_is_holding(const struct auxlcd_compositor *compositor);
void auxlcd_compositor_end_holds(struct auxlcd_compositor *compositor);
void auxlcd_compositor_end(struct auxlcd_compositor *compositor, const char *message);
bool auxlcd_compositor_has_new_text(const struct auxlcd_compositor *compositor);
u64 auxlcd_compositor_advance(struct auxlcd_compositor *compositor, struct auxlcd_easel *easel,
			      struct auxlcd_screen *screen);
void auxlcd_compositor_read(struct auxlcd_compositor *compositor, struct auxlcd_easel *easel,
			    struct auxlcd_screen *screen);

#endif
