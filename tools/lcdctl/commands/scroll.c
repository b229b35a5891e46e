// SPDX-License-Identifier: GPL-2.0
/* "lcdctl scroll" moves a long line through a row, and returns when it has passed. */
#include <time.h>

#include "commands.h"

/* The first and the last view of a scrolled line stay for this many steps. */
#define REST_STEPS	3

static const char *display_name, *file;
static struct field field = { .width = NOT_GIVEN };
static int interval_ms = 300, passes = 1;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	CLEAR_FLAG(&field.clears),
	{ "interval", 'i', "MS", "move by one column every MS milliseconds (default: 300)",
	  .number = &interval_ms, 1, 60000 },
	{ "count", 'n', "N", "scroll the line N times; 0 is for ever (default: 1)",
	  .number = &passes, 0, 1000000 },
	FILE_FLAG(&file),
	{ }
};

static void wait_steps(int steps)
{
	long ms = (long)interval_ms * steps;

	nanosleep(&(struct timespec) { ms / 1000, ms % 1000 * 1000000 }, NULL);
}

static void scroll_once(const struct display *display, const wchar_t *line, int width)
{
	for (const wchar_t *start = line;; start = skip_cells(start, 1)) {
		const wchar_t *end = skip_cells(start, width);
		struct frame frame;

		begin_field(&frame, display, &field);
		field.clears = false;
		put_field(&frame, start, end, width, ALIGN_LEFT);
		send_frame(&frame);
		if (!*end)
			return;
		wait_steps(start == line ? REST_STEPS : 1);
	}
}

static enum exit_code run_scroll(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	int width = field_width(&display, &field);
	const wchar_t *text = read_input(file, words, word_count);
	const wchar_t *line = as_one_line(text);

	for (;;) {
		scroll_once(&display, line, width);
		if (passes && !--passes)
			return EXIT_OK;
		wait_steps(REST_STEPS);
	}
}

const struct command scroll_command = {
	.name = "scroll",
	.arguments = "[TEXT...]",
	.summary = "move a long line through a row",
	.flags = flags,
	.most_words = INT_MAX,
	.run = run_scroll,
};
