// SPDX-License-Identifier: GPL-2.0
/* The commands that lay text out: print and scroll. */
#include <time.h>

#include "lcdctl.h"
#include "text/kana.h"

/* The first and the last view of a scrolled line stay for this many steps. */
#define REST_STEPS	3
#define LONGEST_MARQUEE	256

static int count_cells(const wchar_t *text, const wchar_t *end)
{
	int cells = 0;

	for (; text < end; text++)
		cells += !is_accent(*text);
	return cells;
}

/* Goes on by @cells, accents included, but not beyond the line. */
static const wchar_t *skip_cells(const wchar_t *text, int cells)
{
	for (; *text && *text != '\n' && (cells || is_accent(*text)); text++)
		cells -= !is_accent(*text);
	return text;
}

static const wchar_t *skip_spaces(const wchar_t *text)
{
	return text + wcsspn(text, L" ");
}

/* A word longer than the row is broken where the row ends, but not before a kana's mark. */
static const wchar_t *break_between_words(const wchar_t *text, const wchar_t *end)
{
	if (!*end || *end == '\n')
		return end;
	for (const wchar_t *space = end; space > skip_spaces(text); space--)
		if (*space == ' ')
			return space;
	if ((*end == AUXLCD_VOICED_MARK || *end == AUXLCD_SEMI_VOICED_MARK) && end - 1 > text)
		return end - 1;
	return end;
}

static void put_field(const struct frame *frame, const wchar_t *text, const wchar_t *end, int width,
		      enum alignment alignment)
{
	int spare = alignment == ALIGN_NONE ? 0 : width - count_cells(text, end);
	int before = alignment == ALIGN_RIGHT ? spare : alignment == ALIGN_CENTER ? spare / 2 : 0;

	fprintf(frame->stream, "%*s", before, "");
	for (; text < end; text++)
		fprintf(frame->stream, "%lc", (wint_t)*text);
	fprintf(frame->stream, "%*s", spare - before, "");
}

/* Returns whether all of @text fitted. */
static bool lay_out(const struct frame *frame, const struct request *request, const wchar_t *text,
		    int width)
{
	enum alignment alignment = request->alignment;
	bool fits = true;

	if (alignment == ALIGN_NONE && (request->wrap || request->width != NOT_GIVEN))
		alignment = ALIGN_LEFT;

	for (int row = request->row; row < frame->display.height; row++) {
		const wchar_t *end = skip_cells(text, width), *next;

		if (request->wrap)
			end = break_between_words(text, end);
		next = skip_spaces(end);
		while (alignment != ALIGN_NONE && end > text && end[-1] == ' ')
			end--;
		move_to(frame, request->column, row);
		put_field(frame, text, end, width, alignment);

		if (!request->wrap && *next && *next != '\n') {
			fits = false;
			next = wcschrnul(next, '\n');
		}
		if (!*next)
			return fits;
		text = next + (*next == '\n');
	}
	return fits && !text[wcsspn(text, L"\n ")];
}

static wchar_t *as_one_line(const wchar_t *text)
{
	wchar_t *line = make_harmless(text);

	for (wchar_t *character = line; *character; character++)
		if (*character == '\n')
			*character = ' ';
	return line;
}

/* A frame that is confined to the request's field, even while it clears the rest. */
static void begin_field(struct frame *frame, const struct display *display,
			const struct request *request, int width)
{
	begin_frame(frame, display, &(struct request) { });
	if (request->clear) {
		confine_to(frame, 0, 0, display->width, display->height);
		fputc('\f', frame->stream);
	}
	confine_to(frame, request->column, request->row, width, 1);
}

static void print_marquee(const struct display *display, const struct request *request,
			  const wchar_t *line, int width)
{
	const wchar_t *end = skip_cells(line, LONGEST_MARQUEE);
	struct frame frame;

	if (*end)
		warnx("the text was cut to %d characters", LONGEST_MARQUEE);
	begin_field(&frame, display, request, width);
	fputs(MARQUEE_ON, frame.stream);
	put_field(&frame, line, end, width,
		  count_cells(line, end) > width ? ALIGN_NONE : request->alignment ?: ALIGN_LEFT);
	send_frame(&frame);
}

enum exit_code run_print(const struct request *request)
{
	struct display display = choose_display(request);
	int width = field_width(&display, request);
	struct frame frame;
	wchar_t *text;

	if (request->escapes &&
	    (request->wrap || request->alignment || request->width != NOT_GIVEN))
		errx(EXIT_USAGE, "--escapes does not go with --wrap, --align or --width");
	if (request->marquee && (request->wrap || request->escapes))
		errx(EXIT_USAGE, "--marquee does not go with --wrap or --escapes");
	text = read_input(request->file, request->words, request->word_count);
	if (request->marquee) {
		print_marquee(&display, request, as_one_line(text), width);
		return EXIT_OK;
	}

	begin_frame(&frame, &display, request);
	if (request->escapes) {
		move_to(&frame, request->column, request->row);
		fprintf(frame.stream, "%ls", text);
	} else if (!lay_out(&frame, request, make_harmless(text), width)) {
		warnx("the text was cut to fit %s (%dx%d); see --wrap and --marquee",
		      display.name, display.width, display.height);
	}
	send_frame(&frame);
	return EXIT_OK;
}

static void wait_steps(const struct request *request, int steps)
{
	long ms = (long)request->interval_ms * steps;

	nanosleep(&(struct timespec) { ms / 1000, ms % 1000 * 1000000 }, NULL);
}

static void scroll_once(const struct display *display, struct request *request,
			const wchar_t *line, int width)
{
	for (const wchar_t *start = line;; start = skip_cells(start, 1)) {
		const wchar_t *end = skip_cells(start, width);
		struct frame frame;

		begin_field(&frame, display, request, width);
		request->clear = false;
		put_field(&frame, start, end, width, ALIGN_LEFT);
		send_frame(&frame);
		if (!*end)
			return;
		wait_steps(request, start == line ? REST_STEPS : 1);
	}
}

enum exit_code run_scroll(const struct request *request)
{
	struct display display = choose_display(request);
	int width = field_width(&display, request);
	const wchar_t *text = read_input(request->file, request->words, request->word_count);
	const wchar_t *line = as_one_line(text);
	struct request progress = *request;

	for (;;) {
		scroll_once(&display, &progress, line, width);
		if (progress.count && !--progress.count)
			return EXIT_OK;
		wait_steps(request, REST_STEPS);
	}
}
