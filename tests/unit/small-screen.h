/* SPDX-License-Identifier: GPL-2.0 */
/* A screen of 6x3 cells, on which the tests of the folder "text" write. */
#ifndef SMALL_SCREEN_H
#define SMALL_SCREEN_H

#include "compose/opener.h"

/* @screen is as describe() gives it. */
struct example {
	const char *name, *input, *screen;
};

extern struct auxlcd_compositor compositor;
extern struct auxlcd_canvas *const canvas;
extern struct auxlcd_marquees *const marquees;

/* Makes the screen as good as new. */
void begin(void);
void begin_with_size(u8 width, u8 height);
/* Lets time pass, and returns what the glass should show then. */
const struct auxlcd_screen *glass_after(unsigned int ms);
/* Opens a writer, gives it @input in writes of @piece bytes, and closes it. */
void run_as(enum auxlcd_writer_kind kind, enum auxlcd_encoding encoding, const char *input,
	    size_t piece);
/* The same for a plain writer on a new screen, of which @screen gets a copy. */
void run(struct auxlcd_screen *screen, enum auxlcd_encoding encoding, const char *input,
	 size_t piece);
void write_to(struct auxlcd_parser *parser, const char *text);
/* Returns the text without trailing blanks. A '|' ends a row, and "<df>" is a raw code. */
const char *describe(const struct auxlcd_screen *screen);

#endif
