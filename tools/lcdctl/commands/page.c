// SPDX-License-Identifier: GPL-2.0
/*
 * "lcdctl page" gives a program a page, and then becomes that program.
 *
 * A page lasts while the file that has made it is open. The program must not have that file, or its
 * children would inherit it and keep the page after its end. So a small process of ours keeps it.
 */
#include <poll.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "commands.h"

#define HIGHEST_NAME		99999999
#define SHORTEST_TURN_MS	100

static const char *display_name;
static struct field field = { .width = NOT_GIVEN };
static int height = NOT_GIVEN, turn_ms, stale_ms;
static bool has_marquees;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ "turn", 0, "SECONDS", "show it for this long before the next page (default: 5)",
	  .milliseconds = &turn_ms, .lowest = SHORTEST_TURN_MS },
	{ "stale", 0, "SECONDS", "hide it while the command has written nothing for this long",
	  .milliseconds = &stale_ms, .lowest = 1 },
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	HEIGHT_FLAG(&height),
	MARQUEES_FLAG(&has_marquees),
	{ }
};

static int choose_name(void)
{
	unsigned int number;

	/* Early in a boot there may be no random numbers yet. */
	if (getrandom(&number, sizeof(number), GRND_NONBLOCK) != sizeof(number))
		number = getpid();
	return 1 + number % HIGHEST_NAME;
}

/* Makes a page on @window, which gets its name. Returns the file that keeps it. */
static int make_page(struct display *window, const char *program)
{
	struct frame frame;

	/* The driver lists the page under the name that this process has now. */
	prctl(PR_SET_NAME, basename(program));
	window->page = 0;
	begin_frame(&frame, window, false);
	window->page = choose_name();
	fprintf(frame.stream, "\033[>%d;%d;%dP", turn_ms, stale_ms, window->page);
	return write_frame(&frame);
}

/* Signals that are meant for the program must not end us, for it may choose to go on. */
static void keep_until_end_of(int process)
{
	sigset_t all;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	setsid();
	prctl(PR_SET_NAME, "lcdctl page");
	for (int file = STDIN_FILENO; file <= STDERR_FILENO; file++)
		close(file);
	while (poll(&(struct pollfd) { process, POLLIN }, 1, -1) < 0 && errno == EINTR)
		;
	_exit(EXIT_OK);
}

/* The keeper is no child of the program, which might wait for all of those. */
static void hand_to_keeper(int node)
{
	int process = syscall(SYS_pidfd_open, getpid(), 0), status = 0;
	pid_t child;

	/* A container may forbid that call. The program then keeps the file after all. */
	if (process < 0)
		return;
	child = fork();
	if (!child) {
		child = fork();
		if (!child)
			keep_until_end_of(process);
		_exit(child < 0);
	}
	if (child < 0 || (waitpid(child, &status, 0) == child && status))
		errx(EXIT_FAILED, "cannot start a process to keep the page");
	close(node);
	close(process);
}

static enum exit_code run_page(char *const *words, int word_count)
{
	struct display window = choose_display(display_name);

	need_layers(&window);
	narrow_to(&window, &field, height);
	open_standard_files();
	hand_to_keeper(make_page(&window, words[0]));
	run_confined(&window, has_marquees, words, word_count);
	return EXIT_FAILED;
}

const struct command page_command = {
	.name = "page",
	.arguments = "-- COMMAND",
	.summary = "give a command a screen of its own, which goes when it ends",
	.details = "Pages cover the display's own text, and take turns with each other.\n",
	.flags = flags,
	.fewest_words = 1,
	.most_words = INT_MAX,
	.run = run_page,
};
