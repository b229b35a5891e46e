// SPDX-License-Identifier: GPL-2.0
/* Runs a program with its standard output confined to a window. */
#include "display.h"

#define SCROLLING_ON	"\033[?4h"

static void set_number(const char *name, int number)
{
	setenv(name, string_of("%d", number), true);
}

/* The node is no tty, so programs have to be told its size, and to flush each line. */
static void describe_window(const struct display *window)
{
	setenv(WINDOW_VARIABLE, string_of("%s %d %d %d %d", window->name, window->left, window->top,
					  window->width, window->height), true);
	if (window->page)
		set_number(PAGE_VARIABLE, window->page);
	else
		unsetenv(PAGE_VARIABLE);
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

/* Blanks @window, and becomes the program that @words name. */
void run_confined(const struct display *window, bool has_marquees, char *const *words, int count)
{
	struct frame frame;
	int node;

	begin_frame(&frame, window, true);
	/* Unlike our own text, the program's is in the display's encoding. */
	fprintf(frame.stream, "\033%%@" SCROLLING_ON "%s", has_marquees ? MARQUEE_ON : "");
	node = write_frame(&frame);
	if (dup2(node, STDOUT_FILENO) < 0)
		err(EXIT_FAILED, "standard output");
	if (node != STDOUT_FILENO)
		close(node);

	describe_window(window);
	run_line_buffered(words, count);
}
