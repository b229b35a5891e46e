// SPDX-License-Identifier: GPL-2.0
/* Runs a program with its standard output confined to a part of the display. */
#include "lcdctl.h"

#define SCROLLING_ON	"\033[?4h"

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
	char **command = calloc(count + 4, sizeof(*command));

	if (!command)
		err(EXIT_FAILED, "memory");
	command[0] = "stdbuf";
	command[1] = "-oL";
	command[2] = "--";
	memcpy(command + 3, words, count * sizeof(*words));
	execvp(command[0], command);
	execvp(words[0], words);
	err(EXIT_FAILED, "%s", words[0]);
}

enum exit_code run_window(const struct request *request)
{
	struct display window = choose_display(request);
	int width = field_width(&window, request), room = window.height - request->row, node;

	if (request->height > room)
		errx(EXIT_USAGE, "--height %d is too much: %s has %d rows from row %d on",
		     request->height, window.name, room, request->row);
	window.left += request->column;
	window.top += request->row;
	window.width = width;
	window.height = request->height == NOT_GIVEN ? room : request->height;

	node = open_node(&window, O_WRONLY);
	if (dprintf(node, WINDOW_ESCAPE "\f" SCROLLING_ON "%s", window.top + 1, window.left + 1,
		    window.height, window.width, request->marquee ? MARQUEE_ON : "") < 0 ||
	    dup2(node, STDOUT_FILENO) < 0)
		err(EXIT_FAILED, "/dev/%s", window.name);
	if (node != STDOUT_FILENO)
		close(node);

	describe_window(&window);
	run_line_buffered(request->words, request->word_count);
	return EXIT_FAILED;
}
