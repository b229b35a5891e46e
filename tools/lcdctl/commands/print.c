// SPDX-License-Identifier: GPL-2.0
/* "lcdctl print" lays text out. */
#include "commands.h"
#include "unicode/kana.h"

#define BLINKING_ON	"\033[5m"

static const char *display_name, *file;
static struct field field = { .width = NOT_GIVEN };
static enum alignment asked_alignment;
static bool wraps, is_marquee, obeys_escapes, blinks;
static int popup_ms, height = NOT_GIVEN;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	ALIGN_FLAG(&asked_alignment),
	{ "wrap", 'W', NULL, "break long lines between words", .is_given = &wraps },
	{ "marquee", 'm', NULL, "let a long line scroll, also after lcdctl has ended",
	  .is_given = &is_marquee },
	{ "blink", 0, NULL, "let the text blink", .is_given = &blinks },
	POPUP_FLAG(&popup_ms),
	{ "height", 'H', "N", "let the pop-up cover this many rows (default: down to the edge)",
	  .number = &height, 1, MAX_ROWS },
	CLEAR_FLAG(&field.clears),
	{ "escapes", 'e', NULL, "obey escapes and control characters in the text",
	  .is_given = &obeys_escapes },
	FILE_FLAG(&file),
	{ }
};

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

/* Returns whether all of @text fitted. */
static bool lay_out(const struct frame *frame, const wchar_t *text, int width)
{
	enum alignment alignment = asked_alignment;
	bool fits = true;

	if (alignment == ALIGN_NONE && (wraps || field.width != NOT_GIVEN))
		alignment = ALIGN_LEFT;

	for (int row = field.row; row < frame->display.height; row++) {
		const wchar_t *end = skip_cells(text, width), *next;

		if (wraps)
			end = break_between_words(text, end);
		next = skip_spaces(end);
		while (alignment != ALIGN_NONE && end > text && end[-1] == ' ')
			end--;
		move_to(frame, field.column, row);
		put_field(frame, text, end, width, alignment);

		if (!wraps && *next && *next != '\n') {
			fits = false;
			next = wcschrnul(next, '\n');
		}
		if (!*next)
			return fits;
		text = next + (*next == '\n');
	}
	return fits && !text[wcsspn(text, L"\n ")];
}

static void print_marquee(const struct display *display, const wchar_t *line, int width)
{
	const wchar_t *end = skip_cells(line, LONGEST_MARQUEE);
	struct frame frame;

	if (*end)
		warnx("the text was cut to %d characters", LONGEST_MARQUEE);
	begin_field(&frame, display, &field);
	fputs(blinks ? MARQUEE_ON BLINKING_ON : MARQUEE_ON, frame.stream);
	put_field(&frame, line, end, width,
		  count_cells(line, end) > width ? ALIGN_NONE : asked_alignment ?: ALIGN_LEFT);
	send_frame(&frame);
}

static enum exit_code run_print(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	int width = field_width(&display, &field);
	struct frame frame;
	wchar_t *text;

	if (obeys_escapes && (wraps || asked_alignment || field.width != NOT_GIVEN))
		errx(EXIT_USAGE, "--escapes does not go with --wrap, --align or --width");
	if (is_marquee && (wraps || obeys_escapes))
		errx(EXIT_USAGE, "--marquee does not go with --wrap or --escapes");
	if (height != NOT_GIVEN && (!popup_ms || field.clears))
		errx(EXIT_USAGE, "--height needs --for, and does not go with --clear");
	draw_on_popup(&display, &field, height, popup_ms);
	text = read_input(file, words, word_count);
	if (is_marquee) {
		print_marquee(&display, as_one_line(text), width);
		return EXIT_OK;
	}

	begin_frame(&frame, &display, field.clears);
	if (blinks)
		fputs(BLINKING_ON, frame.stream);
	if (obeys_escapes) {
		move_to(&frame, field.column, field.row);
		fprintf(frame.stream, "%ls", text);
	} else if (!lay_out(&frame, make_harmless(text), width)) {
		warnx("the text was cut to fit %s (%dx%d); see %s--marquee",
		      popup_ms ? "the pop-up" : display.name, display.width, display.height,
		      wraps ? "" : "--wrap and ");
	}
	send_frame(&frame);
	return EXIT_OK;
}

const struct command print_command = {
	.name = "print",
	.arguments = "[TEXT...]",
	.summary = "print text, a file or standard input",
	.flags = flags,
	.most_words = INT_MAX,
	.run = run_print,
};
