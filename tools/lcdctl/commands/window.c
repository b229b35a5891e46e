// SPDX-License-Identifier: GPL-2.0
/* "lcdctl window" runs a program with its standard output confined to a part of the display. */
#include "commands.h"

#define SCROLLING_ON	"\033[?4h"

static const char *display_name;
static struct field field = { .width = NOT_GIVEN };
static int height = NOT_GIVEN;
static bool has_marquees;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	{ "height", 'H', "N", "use this many rows (default: down to the edge)",
	  .number = &height, 1, MAX_ROWS },
	{ "marquee", 'm', NULL, "let long lines scroll", .is_given = &has_marquees },
	{ }
};

static void set_number(const char *name, int number)
{
	char text[16];

	snprintf(text, sizeof(text), "%d", number);
	setenv(name, text, true);
}

/* The node is no tty, so programs have to be told its size, and to flush each line. */
static void describe_window(const struct display *window)
{
	char text[80];

	snprintf(text, sizeof(text), "%s %d %d %d %d", window->name, window->left, window->top,
		 window->width, window->height);
	setenv(WINDOW_VARIABLE, text, true);
	set_number("COLUMNS", window->width);
	set_number("LINES", window->height);
	setenv("TERM", "auxlcd", true);
	setenv("PYTHONUNBUFFERED", "1", true);
}

static void run_line_buffered(char *const *words, int count)
{
	char **command = allocate(count + 4, sizeof(*command));

	command[0] = "stdbuf";
	command[1] = "-oL";
	command[2] = "--";
	memcpy(command + 3, words, count * sizeof(*words));
	execvp(command[0], command);
	execvp(words[0], words);
	err(EXIT_FAILED, "%s", words[0]);
}

static enum exit_code run_window(char *const *words, int word_count)
{
	struct display window = choose_display(display_name);
	int width = field_width(&window, &field), room = window.height - field.row, node;

	if (height > room)
		errx(EXIT_USAGE, "--height %d is too much: %s has %d rows from row %d on",
		     height, window.name, room, field.row);
	window.left += field.column;
	window.top += field.row;
	window.width = width;
	window.height = height == NOT_GIVEN ? room : height;

	node = open_node(&window, O_WRONLY);
	if (dprintf(node, WINDOW_ESCAPE "\f" SCROLLING_ON "%s", window.top + 1, window.left + 1,
		    window.height, window.width, has_marquees ? MARQUEE_ON : "") < 0 ||
	    dup2(node, STDOUT_FILENO) < 0)
		err(EXIT_FAILED, "/dev/%s", window.name);
	if (node != STDOUT_FILENO)
		close(node);

	describe_window(&window);
	run_line_buffered(words, word_count);
	return EXIT_FAILED;
}

const struct command window_command = {
	.name = "window",
	.arguments = "-- COMMAND",
	.summary = "show a command's output in a rectangle",
	.flags = flags,
	.fewest_words = 1,
	.most_words = INT_MAX,
	.run = run_window,
};
