// SPDX-License-Identifier: GPL-2.0
/* Gives other tests something to compare: random streams, and the driver's count of cells. */
#include "lcdtest.h"

/* streams SEED COUNT: makes the files stream-001 and so on, for the size of lcd0. */
void run_streams(char **arguments)
{
	struct auxlcd_screen size;
	struct stream stream;

	auxlcd_screen_init(&size, read_number("/sys/class/misc/lcd0/width"),
			   read_number("/sys/class/misc/lcd0/height"),
			   read_number("/sys/class/misc/lcd0/glyphs"));
	seed_streams(number(arguments[0]));
	for (long i = 1; i <= number(arguments[1]); i++) {
		char name[32];
		int file;

		snprintf(name, sizeof(name), "stream-%03ld", i);
		file = creat(name, 0644);
		make_stream(&stream, &size, WITH_UNICODE | WITH_VT100, 20);
		write_bytes(file, stream.bytes, stream.length);
		/* A display that is off would hide all that the stream has done. */
		if (pick(8))
			write_text(file, "\033[LD\033[L+");
		close(file);
	}
}

/* cells FIRST: prints a digit for each character from that one on, and '-' for a surrogate. */
void run_cells(char **arguments)
{
	for (u32 character = number(arguments[0]); character <= 0x10ffff; character++) {
		static struct auxlcd_canvas canvas;
		struct auxlcd_parser parser;
		char utf8[AUXLCD_UTF8_MAX];

		canvas = (struct auxlcd_canvas) { .screen = { .width = 8, .height = 1 } };
		auxlcd_parser_init(&parser, &canvas, AUXLCD_WRITER_PLAIN);
		auxlcd_parser_write(&parser, AUXLCD_ENCODING_AUTO, (u8 *)utf8,
				    auxlcd_utf8_encode(character, utf8));
		putchar(canvas.not_utf8 ? '-' : '0' + canvas.cursor.x);
	}
}
