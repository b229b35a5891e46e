// SPDX-License-Identifier: GPL-2.0
/* Opens all the sources of keys, waits for them, and lets each press light the display. */
#include <grp.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "../../simulator/protocol.h"
#include "keys.h"

#define MOST_SOURCES	32
#define FLASH		"\033[L*"
#define RELEASE_MS	2000

static const char *inputs[MOST_SOURCES];
static int input_count;
static struct source sources[MOST_SOURCES];
static int source_count;
/* The last key came from a button or a knob. */
static bool user_is_at_panel;
/* The folder of the display's light, or NULL; and a file for our requests to that light. */
static const char *light;
static int node;
/* A key that is down, and that Linux would repeat for the console once we let go of it. */
static int repeating_key = KEY_RESERVED;

/* For --input. A program that names a real device can still be tried in the simulator. */
void add_input(const char *path)
{
	if (input_count == MOST_SOURCES)
		errx(EXIT_USAGE, "--input may be given %d times at most", MOST_SOURCES);
	if (!is_simulated() || !after(path, "/dev/input/"))
		inputs[input_count++] = path;
}

static void explain_refusal(const char *path)
{
	const struct group *group = NULL;
	struct stat status;

	if (errno != EACCES)
		err(EXIT_FAILED, "%s", path);
	if (!stat(path, &status) && status.st_gid && (status.st_mode & 0040))
		group = getgrgid(status.st_gid);
	if (!group)
		errx(EXIT_FAILED, "you may not read the keys of %s: run it with sudo", path);
	errx(EXIT_FAILED, "you may not read the keys of %s: run sudo adduser \"$USER\" %s, %s%s",
	     path, group->gr_name, "and log in again. A service needs SupplementaryGroups=",
	     group->gr_name);
}

/* If we are a writer of a named pipe ourselves, it does not end when another writer goes. */
static void open_source(const char *path, bool keeps_pipe)
{
	struct source *source = &sources[source_count++];
	struct stat status = { };

	stat(path, &status);
	source->path = path;
	source->file = open(path, O_NONBLOCK | O_NOCTTY | O_CLOEXEC |
			    (S_ISFIFO(status.st_mode) && keeps_pipe ? O_RDWR : O_RDONLY));
	if (source->file < 0)
		explain_refusal(path);
	if (S_ISFIFO(status.st_mode) || S_ISREG(status.st_mode))
		open_names(source);
	else if (isatty(source->file))
		open_terminal(source);
	else if (!open_device(source))
		errx(EXIT_USAGE, "%s has no keys: --input takes a file such as %s", path,
		     "/dev/input/event0, a terminal, or a file with the names of keys");
}

static bool is_in_foreground(void)
{
	int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK);
	bool is_ours = tcgetpgrp(terminal) == getpgrp();

	close(terminal);
	return is_ours;
}

static void open_usual_sources(void)
{
	const char **paths;
	int count;

	if (is_simulated()) {
		open_source(string_of("%s" KEYS_NAME, getenv(SIMULATOR_VARIABLE)), false);
		/* As Linux does for a device, we let only one program have these keys. */
		if (flock(sources->file, LOCK_EX | LOCK_NB))
			errx(EXIT_FAILED, "another program has taken the keys of the simulator");
		if (is_in_foreground())
			open_source("/dev/tty", false);
		return;
	}
	count = find_panel_devices(&paths);
	if (!count)
		errx(EXIT_FAILED, "no buttons, knob or remote control were found: %s",
		     "see keys.md in the manual, or use this terminal's keys with --input /dev/tty");
	for (int i = 0; i < count && i < MOST_SOURCES; i++)
		open_source(paths[i], false);
}

void open_keypad(const struct display *display)
{
	open_standard_files();
	for (int i = 0; i < input_count; i++)
		open_source(inputs[i], true);
	if (!input_count)
		open_usual_sources();
	light = find_light(display);
	node = open_node(display, O_WRONLY | O_CLOEXEC);
}

/* Someone who uses a panel's buttons is not helped by the keys of a remote control elsewhere. */
bool keypad_has(int code)
{
	for (int i = 0; i < source_count; i++)
		if (sources[i].has[code] && !(user_is_at_panel && sources[i].stands_alone))
			return true;
	return false;
}

/* Returns whether the display was dark. A flash lasts as long as the light's timeout. */
static bool light_display(void)
{
	char level[16];
	bool was_dark = light && read_text(level, sizeof(level), light, "brightness") &&
			!strcmp(level, "0");

	if (write(node, FLASH, strlen(FLASH)) < 0)
		err(EXIT_FAILED, "the display");
	return was_dark;
}

static void drop_source(struct source *source)
{
	if (source_count == 1)
		errx(EXIT_FAILED, "%s has no more keys, or has been unplugged", source->path);
	*source = sources[--source_count];
}

/* Returns a source that has something, or NULL at @until_ms. */
static struct source *wait_for_source(long long until_ms)
{
	struct pollfd files[MOST_SOURCES + 1];
	long long left_ms = until_ms - now_ms();
	int wait_ms = until_ms == NO_LIMIT ? -1 : left_ms < 0 ? 0 : left_ms;

	for (int i = 0; i < source_count; i++) {
		if (sources[i].knob.steps_left)
			return &sources[i];
		files[i] = (struct pollfd) { sources[i].file, POLLIN };
	}
	files[source_count] = (struct pollfd) { STDOUT_FILENO };
	while (poll(files, source_count + 1, wait_ms) < 0)
		if (errno != EINTR)
			err(EXIT_FAILED, "poll");

	/* The program that was to read our answer has gone, so we must not keep the display. */
	if (files[source_count].revents & (POLLERR | POLLHUP))
		exit(EXIT_FAILED);
	for (int i = 0; i < source_count; i++)
		if (files[i].revents)
			return &sources[i];
	return NULL;
}

static bool wait_for_event(struct key_event *event, long long until_ms)
{
	struct source *source;

	while ((source = wait_for_source(until_ms))) {
		enum reading reading = source->read(source, event);

		if (reading == READ_END) {
			drop_source(source);
			*event = (struct key_event) { KEY_RESERVED, STROKE_RELEASE };
		}
		if (reading == READ_NOTHING)
			continue;
		user_is_at_panel = !source->stands_alone;
		repeating_key = event->stroke == STROKE_PRESS && source->repeats ? event->code :
										     KEY_RESERVED;
		return true;
	}
	return false;
}

/* Returns false at @until_ms. A press that has only lit the display comes as a release. */
bool wait_for_key(struct key_event *event, long long until_ms)
{
	if (!wait_for_event(event, until_ms))
		return false;
	if (event->stroke != STROKE_RELEASE && light_display())
		event->stroke = STROKE_RELEASE;
	return true;
}

/* Call this before lcdctl ends by a key, and before it prints its answer. */
void close_keypad(void)
{
	long long until_ms = now_ms() + RELEASE_MS;
	struct key_event event;

	while (repeating_key != KEY_RESERVED && wait_for_event(&event, until_ms))
		;
	/* The next command may start as soon as it has our answer. */
	for (int i = 0; i < source_count; i++) {
		ioctl(sources[i].file, EVIOCGRAB, 0);
		flock(sources[i].file, LOCK_UN);
	}
}
