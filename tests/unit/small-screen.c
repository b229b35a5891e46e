// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "small-screen.h"

struct auxlcd_compositor compositor;
struct auxlcd_canvas *const canvas = &compositor.base.canvas;
struct auxlcd_marquees *const marquees = &compositor.base.marquees;

void begin_with_size(u8 width, u8 height)
{
	static struct auxlcd_layout layout;

	if (compositor.layout)
		auxlcd_compositor_free(&compositor);
	memset(&compositor, 0, sizeof(compositor));
	compositor.marquee_ms = 300;
	compositor.clear_ms = 240;
	auxlcd_layout_usual(&layout, width, height, 2);
	auxlcd_compositor_init(&compositor, &layout, 8);
}

void begin(void)
{
	begin_with_size(6, 3);
}

const struct auxlcd_screen *glass_after(unsigned int ms)
{
	static struct auxlcd_screen screen;
	static struct auxlcd_easel easel;
	u64 end_ms = compositor.now_ms + ms;

	for (;;) {
		u64 next_ms = auxlcd_compositor_advance(&compositor, &easel, &screen);

		if (compositor.now_ms == end_ms)
			return &screen;
		compositor.now_ms = min(next_ms, end_ms);
	}
}

void run_as(enum auxlcd_writer_kind kind, enum auxlcd_encoding encoding, const char *input,
	    size_t piece)
{
	struct auxlcd_parser parser;

	auxlcd_parser_init(&parser, canvas, kind);
	for (; *input; input += strnlen(input, piece))
		auxlcd_parser_write(&parser, encoding, input, strnlen(input, piece));
	auxlcd_parser_close(&parser);
	auxlcd_holds_note_edits(&compositor.base, NULL);
}

void run(struct auxlcd_screen *screen, enum auxlcd_encoding encoding, const char *input,
	 size_t piece)
{
	begin();
	run_as(AUXLCD_WRITER_PLAIN, encoding, input, piece);
	*screen = canvas->screen;
}

const char *describe(const struct auxlcd_screen *screen)
{
	static char text[128];
	char *end = text;

	for (int i = 0; i < 18; i++) {
		if (screen->cells[i] & AUXLCD_RAW)
			end += sprintf(end, "<%02x>", (u8)screen->cells[i]);
		else
			end += auxlcd_utf8_encode(screen->cells[i], end);
		if (i % 6 < 5)
			continue;
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	while (end > text && end[-1] == '|')
		end--;
	*end = '\0';
	return text;
}

void write_to(struct auxlcd_parser *parser, const char *text)
{
	auxlcd_parser_write(parser, AUXLCD_ENCODING_AUTO, text, strlen(text));
}
