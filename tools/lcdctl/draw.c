// SPDX-License-Identifier: GPL-2.0
/* The commands that draw. */
#include "lcdctl.h"

enum exit_code run_bar(const struct request *request)
{
	const char *text = request->words[0];
	struct display display = choose_display(request);
	int width = field_width(&display, request), dots;
	struct frame frame;
	char *end;
	double percent = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || !(percent >= 0 && percent <= 100))
		errx(EXIT_USAGE, "a bar takes a percentage from 0 to 100, not '%s'", text);

	dots = percent * width * GLYPH_COLUMNS / 100 + 0.5;
	begin_frame(&frame, &display, request);
	move_to(&frame, request->column, request->row);
	for (int cell = 0; cell < width; cell++)
		fprintf(frame.stream, "%lc", (wint_t)bar_to_the_right(dots - cell * GLYPH_COLUMNS));
	send_frame(&frame);
	return EXIT_OK;
}

/* Returns the columns used. */
static int put_big_row(FILE *stream, const char *text, int row)
{
	int columns = 0;

	for (const char *next = text; *next; next++) {
		const wchar_t *cells = big_character(*next, row);

		if (!cells)
			errx(EXIT_USAGE, "big takes digits, spaces and the signs : . - only");
		/* A colon or a point is gap enough. */
		if (next > text && !strchr(":.", next[0]) && !strchr(":.", next[-1]))
			columns += fprintf(stream, " ");
		fprintf(stream, "%ls", cells);
		columns += wcslen(cells);
	}
	return columns;
}

enum exit_code run_big(const struct request *request)
{
	struct display display = choose_display(request);
	int width = field_width(&display, request), columns = 0;
	struct frame frame;

	begin_frame(&frame, &display, request);
	for (int row = 0; row < BIG_ROWS; row++) {
		move_to(&frame, request->column, request->row + row);
		columns = put_big_row(frame.stream, request->words[0], row);
	}
	if (columns > width || request->row + BIG_ROWS > display.height)
		errx(EXIT_USAGE,
		     "'%s' needs %d columns and %d rows, but %s has %d and %d from there",
		     request->words[0], columns, BIG_ROWS, display.name, width,
		     display.height - request->row);
	send_frame(&frame);
	return EXIT_OK;
}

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

enum exit_code run_glyph(const struct request *request)
{
	struct display display = choose_display(request);
	int number = parse_number("the glyph", request->words[0], 0,
				  read_attribute(&display, "glyphs") - 1);
	unsigned int rows[GLYPH_ROWS] = { };
	struct frame frame;

	parse_picture(read_input(request->words[1], NULL, 0), rows);
	begin_frame(&frame, &display, request);
	fprintf(frame.stream, "\033[LG%x", number);
	for (int row = 0; row < GLYPH_ROWS; row++)
		fprintf(frame.stream, "%02x", rows[row]);
	fputc(';', frame.stream);
	send_frame(&frame);
	return EXIT_OK;
}
