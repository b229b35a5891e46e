// SPDX-License-Identifier: GPL-2.0
/* Counts the cells that text takes on a display, and fits text into a field. */
#include "../judge/judge.h"
#include "display.h"
#include "unicode/kana.h"

int count_cells(const wchar_t *text, const wchar_t *end)
{
	int cells = 0;

	for (; text < end; text++)
		cells += !is_accent(*text);
	return cells;
}

/* Goes on by @cells, accents included, but not beyond the line. */
const wchar_t *skip_cells(const wchar_t *text, int cells)
{
	for (; *text && *text != '\n' && (cells || is_accent(*text)); text++)
		cells -= !is_accent(*text);
	return text;
}

void put_field(const struct frame *frame, const wchar_t *text, const wchar_t *end, int width,
	       enum alignment alignment)
{
	int spare = alignment == ALIGN_NONE ? 0 : width - count_cells(text, end);
	int before = alignment == ALIGN_RIGHT ? spare : alignment == ALIGN_CENTER ? spare / 2 : 0;

	fprintf(frame->stream, "%*s", before, "");
	for (; text < end; text++)
		fprintf(frame->stream, "%lc", (wint_t)*text);
	fprintf(frame->stream, "%*s", spare - before, "");
}

void put_bar(const struct frame *frame, double percent, int width)
{
	int dots = percent * width * GLYPH_COLUMNS / 100 + 0.5;

	for (; width--; dots -= GLYPH_COLUMNS)
		fprintf(frame->stream, "%lc", (wint_t)bar_to_the_right(dots));
}

/*
 * Leaves line ends, accents, and characters that take one cell. Kana become what
 * the driver would make of them, and controls ^[ and so on.
 */
wchar_t *make_harmless(const wchar_t *text)
{
	wchar_t *harmless = allocate(2 * wcslen(text) + 1, sizeof(*text)), *end = harmless;

	for (; *text; text++) {
		const char *kana = auxlcd_half_width(*text);

		if (*kana) {
			while (*kana)
				*end++ = auxlcd_next_half_width(&kana);
		} else if (*text == '\t') {
			*end++ = ' ';
		} else if (*text < ' ' && *text != '\n') {
			*end++ = '^';
			*end++ = '@' + *text;
		} else if (*text == '\n' || is_accent(*text) || takes_a_cell(*text)) {
			*end++ = *text;
		}
	}
	return harmless;
}

wchar_t *as_one_line(const wchar_t *text)
{
	wchar_t *line = make_harmless(text);

	for (wchar_t *character = line; *character; character++)
		if (*character == '\n')
			*character = ' ';
	return line;
}
