// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the display at the top of the user's terminal. The command runs on a pseudo-terminal that
 * has the lines below, and we pass its keys and its output on.
 */
#include <termios.h>

#include "server.h"

/* The command keeps at least this many lines, if a smaller picture makes that possible. */
#define FEWEST_LINES	8
#define FRAME_MS	30

static struct {
	bool is_on;
	struct termios modes;
	struct winsize size;
	enum form form;
	/* The first line of the command's part, counted from 1. */
	int top;
	struct glass drawn;
	long long drawn_ms;
	/* We keep the command's end open too, or ours would report its hang-up without a pause. */
	int commands_end;
	/* Keys that the command has had no room for. */
	char keys[512];
	ssize_t key_count;
} view;

static void take_output(struct watch *watch);
static void take_keys(struct watch *watch);
static void pass_keys_on(struct watch *watch);

static struct watch output = { .events = POLLIN, .handle = take_output };
static struct watch room_for_keys = { .events = POLLOUT, .handle = pass_keys_on };
static struct watch keys = { .events = POLLIN, .handle = take_keys };

static void forget_picture(void)
{
	view.drawn.columns = 0;
}

static bool pass_some_output_on(void)
{
	char bytes[4096];
	ssize_t size = read(output.file, bytes, sizeof(bytes));

	if (size > 0 && pass_output_on(bytes, size, view.top, view.size.ws_row) != UNDISTURBED)
		forget_picture();
	fflush(stdout);
	return size > 0;
}

static void take_output(struct watch *watch)
{
	pass_some_output_on();
}

static void pass_keys_on(struct watch *watch)
{
	ssize_t count = write(output.file, view.keys, view.key_count);

	if (count > 0) {
		view.key_count -= count;
		memmove(view.keys, view.keys + count, view.key_count);
	}
	end_watch(&keys);
	end_watch(&room_for_keys);
	begin_watch(view.key_count ? &room_for_keys : &keys);
}

static void take_keys(struct watch *watch)
{
	view.key_count = read(keys.file, view.keys, sizeof(view.keys));
	if (view.key_count > 0)
		pass_keys_on(watch);
	else
		end_watch(&keys);
}

/* Returns false if the terminal has no room for any picture. */
static bool share_out_lines(void)
{
	const struct glass *glass = kernel_glass();
	struct winsize size, rest;
	enum form form;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_row)
		size = (struct winsize) { 24, 80 };
	form = choose_form(glass, size.ws_col, size.ws_row - FEWEST_LINES);
	if (lines_of_form(glass, form) + 2 > size.ws_row)
		return false;
	view.size = size;
	view.form = form;
	view.top = lines_of_form(glass, form) + 1;
	rest = (struct winsize) { size.ws_row - view.top + 1, size.ws_col };
	ioctl(output.file, TIOCSWINSZ, &rest);
	return true;
}

static bool is_our_terminal(int file)
{
	return tcgetpgrp(file) == getpgrp();
}

/* A program in the background, or whose output goes elsewhere, leaves the terminal alone. */
static bool may_draw(void)
{
	const char *kind = getenv("TERM");

	return isatty(STDOUT_FILENO) && !same_text(kind, "dumb") &&
	       (is_our_terminal(STDOUT_FILENO) || tcgetpgrp(STDOUT_FILENO) < 0) &&
	       !tcgetattr(STDOUT_FILENO, &view.modes);
}

static void take_terminal(void)
{
	struct termios raw = view.modes;

	cfmakeraw(&raw);
	/* Ctrl-C must also reach a program that feeds us through a pipe. */
	if (!isatty(STDIN_FILENO))
		raw.c_lflag |= ISIG;
	tcsetattr(STDOUT_FILENO, TCSADRAIN, &raw);
	if (keys.file >= 0 && !view.key_count)
		begin_watch(&keys);
	view.is_on = true;

	/* These move what the terminal shows into its history. */
	for (int line = 1; line < view.size.ws_row; line++)
		putchar('\n');
	printf("\033[H\033[J\033[%d;%dr\033[%dH", view.top, view.size.ws_row, view.top);
	forget_picture();
	update_view();
}

/* Returns whether there is a view. */
bool begin_view(void)
{
	if (!may_draw() || open_pty(&output.file) || !share_out_lines())
		return false;
	view.commands_end = open(ptsname(output.file), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (view.commands_end < 0)
		return false;
	tcsetattr(view.commands_end, TCSANOW, &view.modes);
	room_for_keys.file = output.file;
	begin_watch(&output);
	keys.file = isatty(STDIN_FILENO) ? STDIN_FILENO : open("/dev/tty", O_RDONLY | O_CLOEXEC);
	take_terminal();
	return true;
}

/* After end_view() and a stop. In the background, Linux stops us again until we are in front. */
void resume_view(void)
{
	if (!view.top)
		return;
	tcdrain(STDOUT_FILENO);
	share_out_lines();
	take_terminal();
}

/* In the command's process: puts the pseudo-terminal wherever it has the user's. */
void enter_view(void)
{
	if (!view.is_on)
		return;
	setsid();
	ioctl(view.commands_end, TIOCSCTTY, 0);
	for (int file = STDIN_FILENO; file <= STDERR_FILENO; file++)
		if (isatty(file))
			dup2(view.commands_end, file);
}

/* A terminal that changes its size moves its lines in its own way, so we begin afresh. */
void resize_view(void)
{
	if (!view.is_on || !share_out_lines())
		return;
	printf("\033[r\033[H\033[J\033[%d;%dr\033[%dH", view.top, view.size.ws_row, view.top);
	forget_picture();
}

static void draw(const struct glass *glass)
{
	const char *no_color = getenv("NO_COLOR");

	/* A frame that is too wide is cut, and must not wrap. */
	fputs("\0337\033[m\033(B\033[?7l", stdout);
	for (int line = 0; line < view.top - 1; line++) {
		printf("\033[%dH", line + 1);
		print_line(stdout, glass, view.form, line, !no_color || !*no_color);
	}
	fputs("\033[?7h\0338", stdout);
	fflush(stdout);
	memcpy(&view.drawn, glass, sizeof(*glass));
}

/* Draws the glass if it has changed. Returns the milliseconds until it can, or NO_TIMER. */
int update_view(void)
{
	long long early_ms;

	if (!view.is_on || !memcmp(kernel_glass(), &view.drawn, sizeof(view.drawn)) ||
	    !output_is_between_escapes())
		return NO_TIMER;
	early_ms = view.drawn_ms + FRAME_MS - now_ms();
	if (early_ms > 0)
		return early_ms;
	view.drawn_ms = now_ms();
	draw(kernel_glass());
	return NO_TIMER;
}

/* Prints a line among the command's output. Returns false if that is not where it belongs. */
bool tell_in_view(const char *line)
{
	if (!view.is_on || !isatty(STDERR_FILENO))
		return false;
	printf("%s\r\n", line);
	fflush(stdout);
	return true;
}

/* The last picture stays, with the command's output below it. */
void end_view(void)
{
	if (!view.is_on)
		return;
	view.is_on = false;
	/* A program that the command has left running may never stop writing. */
	for (int i = 0; i < 64 && pass_some_output_on(); i++)
		;
	draw(kernel_glass());
	fputs("\0337\033[r\0338", stdout);
	fflush(stdout);
	tcsetattr(STDOUT_FILENO, TCSADRAIN, &view.modes);
	end_watch(&keys);
}
