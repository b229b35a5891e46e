// SPDX-License-Identifier: GPL-2.0
/* "lcdctl glyph" defines a user glyph from a picture in text. */
#include "commands.h"

static const char *display_name;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ }
};

static void parse_picture(const wchar_t *picture, unsigned int *rows)
{
	int row = 0, column = 0;

	for (; *picture; picture++) {
		bool dark = wcschr(L"#Xx*@1█", *picture);

		if (*picture == '\n') {
			row++;
			column = 0;
			continue;
		}
		if (!dark && !wcschr(L". _-0\t", *picture))
			errx(EXIT_FAILED,
			     "line %d of the picture has '%lc': use # for a dot, . for none",
			     row + 1, (wint_t)*picture);
		if (*picture > ' ' && (row >= GLYPH_ROWS || column >= GLYPH_COLUMNS))
			errx(EXIT_FAILED, "line %d of the picture goes beyond %d dots by %d",
			     row + 1, GLYPH_COLUMNS, GLYPH_ROWS);
		if (dark)
			rows[row] |= 1 << (GLYPH_COLUMNS - 1 - column);
		column++;
	}
}

static enum exit_code run_glyph(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	int number = parse_number("the glyph", words[0], 0,
				  read_attribute(&display, "glyphs") - 1);
	unsigned int rows[GLYPH_ROWS] = { };
	struct frame frame;

	parse_picture(read_input(words[1], NULL, 0), rows);
	begin_frame(&frame, &display, false);
	fprintf(frame.stream, "\033[LG%x", number);
	for (int row = 0; row < GLYPH_ROWS; row++)
		fprintf(frame.stream, "%02x", rows[row]);
	fputc(';', frame.stream);
	send_frame(&frame);
	return EXIT_OK;
}

const struct command glyph_command = {
	.name = "glyph",
	.arguments = "N [FILE]",
	.summary = "define your own character N from 8 lines of 5 # or .",
	.flags = flags,
	.fewest_words = 1,
	.most_words = 2,
	.run = run_glyph,
};
