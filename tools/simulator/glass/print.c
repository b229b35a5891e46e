// SPDX-License-Identifier: GPL-2.0
/* Prints the glass for a terminal, as plain text, or as a picture. The locale must be UTF-8. */
#include <string.h>
#include <wchar.h>

#include "glass.h"

#define BRAILLE		0x2800
/* The frame and its margin take these. */
#define FRAME_COLUMNS	3
#define FRAME_LINES	2
#define DARK_LABEL	" light off "

/* How many dots one character of the terminal shows. */
static const struct {
	int width, height;
} dots_in[] = {
	[FORM_HALVES] = { 1, 2 },
	[FORM_QUARTERS] = { 2, 2 },
	[FORM_BRAILLE] = { 2, 4 },
};

static int columns_within(const struct glass *glass, enum form form)
{
	return form == FORM_TEXT ? glass->columns : dot_columns(glass) / dots_in[form].width;
}

/* With the frame. */
int lines_of_form(const struct glass *glass, enum form form)
{
	if (form == FORM_TEXT)
		return FRAME_LINES + glass->rows;
	return FRAME_LINES + (dot_rows(glass) + dots_in[form].height - 1) / dots_in[form].height;
}

/* Returns the largest form that fits, or else the smallest. */
enum form choose_form(const struct glass *glass, int columns, int lines)
{
	enum form form = FORM_HALVES;

	while (form < FORM_TEXT && (columns_within(glass, form) + FRAME_COLUMNS > columns ||
				    lines_of_form(glass, form) > lines))
		form++;
	return form;
}

static wint_t character_for_dots(const struct glass *glass, enum form form, int column, int line)
{
	/* Unicode numbers the dots of Braille like this, row by row. */
	static const int braille_bits[] = { 0, 3, 1, 4, 2, 5, 6, 7 };
	int width = dots_in[form].width, height = dots_in[form].height, bits = 0;

	for (int i = 0; i < 2 * height; i++)
		if (is_inked(glass, column * width + i % width, line * height + i / 2))
			bits |= 1 << (form == FORM_BRAILLE ? braille_bits[i] : i);
	if (form == FORM_BRAILLE)
		return bits ? BRAILLE + bits : ' ';
	return L" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"[bits];
}

static void print_cell(FILE *stream, const struct glass *glass, int cell)
{
	wchar_t character = glass->cells[cell].character;
	bool is_user_glyph = character >= 0xe000 && character <= 0xf8ff;

	if (cell == glass->cursor_cell && glass->has_block_cursor)
		character = L'█';
	else if (cell == glass->cursor_cell && character == ' ')
		character = '_';
	else if (is_user_glyph || wcwidth(character) != 1)
		character = L'▒';
	fprintf(stream, "%lc", (wint_t)character);
}

static void print_edge(FILE *stream, int width, const char *left, const char *label,
		       const char *right)
{
	if ((int)strlen(label) >= width)
		label = "";
	fprintf(stream, "%s─%s", left, label);
	for (int x = strlen(label); x < width; x++)
		fputs("─", stream);
	fputs(right, stream);
}

/* Prints one line of the framed glass, without a line end. */
void print_line(FILE *stream, const struct glass *glass, enum form form, int line, bool has_colors)
{
	int width = columns_within(glass, form);

	if (!line) {
		print_edge(stream, width, "┌", "", "┐");
		return;
	}
	if (line == lines_of_form(glass, form) - 1) {
		print_edge(stream, width, "└", glass->is_dark ? DARK_LABEL : "", "┘");
		return;
	}

	fputs("│", stream);
	if (has_colors)
		fprintf(stream, "\033[38;2;%d;%d;%d;48;2;%d;%d;%dm", glass->ink.red,
			glass->ink.green, glass->ink.blue, glass->paper.red, glass->paper.green,
			glass->paper.blue);
	fputc(' ', stream);
	for (int x = 0; x < width; x++) {
		if (form == FORM_TEXT)
			print_cell(stream, glass, (line - 1) * width + x);
		else
			fprintf(stream, "%lc", character_for_dots(glass, form, x, line - 1));
	}
	fputs(has_colors ? "\033[m│" : "│", stream);
}

/* Prints a line for each row, with one character for each cell. */
void print_text(FILE *stream, const struct glass *glass)
{
	for (int i = 1; i <= glass->columns * glass->rows; i++)
		fprintf(stream, "%lc%s", (wint_t)glass->cells[i - 1].character,
			i % glass->columns ? "" : "\n");
}

static void print_dots(FILE *stream, const struct glass *glass, bool inked, struct color color)
{
	fprintf(stream, "<path fill=\"#%02x%02x%02x\" d=\"", color.red, color.green, color.blue);
	for (int y = 0; y < dot_rows(glass); y++)
		for (int x = 0; x < dot_columns(glass); x++)
			if (is_dot(glass, x, y) && is_inked(glass, x, y) == inked)
				fprintf(stream, "M%d %dh5v5h-5z", 18 + 6 * x, 18 + 6 * y);
	fputs("\"/>\n", stream);
}

static unsigned char darker(unsigned char channel, int amount)
{
	return channel > amount ? channel - amount : 0;
}

void print_svg(FILE *stream, const struct glass *glass)
{
	struct color paper = glass->paper;

	fprintf(stream, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\">\n",
		30 + 6 * dot_columns(glass), 30 + 6 * dot_rows(glass));
	fprintf(stream,
		"<rect width=\"100%%\" height=\"100%%\" rx=\"8\" fill=\"#%02x%02x%02x\"/>\n",
		paper.red, paper.green, paper.blue);
	/* The dots that are off can just be seen. */
	print_dots(stream, glass, false, (struct color) {
		darker(paper.red, 12), darker(paper.green, 13), darker(paper.blue, 5)
	});
	print_dots(stream, glass, true, glass->ink);
	fputs("</svg>\n", stream);
}
