// SPDX-License-Identifier: GPL-2.0
/* Finds out whether a path names a part of a display, however the program has spelt it. */
#include <ctype.h>

#include "preload.h"

#define MOST_LINKS	8

/* If @text is @beginning and a number, this returns what follows. Otherwise it returns NULL. */
const char *after_number(const char *text, const char *beginning)
{
	size_t length = strlen(beginning);

	if (strncmp(text, beginning, length) || !isdigit((unsigned char)text[length]))
		return NULL;
	return text + length + strspn(text + length, "0123456789");
}

/* Takes the name of a file in /dev. */
bool is_name_of_node(const char *name)
{
	const char *rest = after_number(name, "lcd") ?: after_number(name, "ttyLCD") ?:
			   after_number(name, "i2c-");

	return !strcmp(name, "lcd") || (rest && !*rest);
}

static bool is_within(const char *name, const char *folder)
{
	size_t length = strlen(folder);

	return !strncmp(name, folder, length) && (!name[length] || name[length] == '/');
}

/* Goes on from the absolute @name. The root becomes "". Returns false if it gets too long. */
static bool walk(char *name, const char *path)
{
	size_t length = *path == '/' || !strcmp(name, "/") ? 0 : strlen(name);

	for (size_t step; *path; path += step + (path[step] == '/')) {
		step = strcspn(path, "/");
		if (step == 2 && !strncmp(path, "..", 2)) {
			while (length && name[--length] != '/')
				;
		} else if (step && (step > 1 || *path != '.')) {
			if (length + step + 2 > PATH_MAX)
				return false;
			name[length++] = '/';
			memcpy(name + length, path, step);
			length += step;
		}
	}
	name[length] = '\0';
	return true;
}

static bool read_link(const char *path, char *target, size_t size)
{
	long length = raw_syscall(SYS_readlinkat, AT_FDCWD, (long)path, (long)target, size - 1, 0,
				  0);

	target[length > 0 ? length : 0] = '\0';
	return length > 0;
}

static bool name_folder(char *name, int folder)
{
	char link[32];

	if (folder == AT_FDCWD)
		return raw_syscall(SYS_getcwd, (long)name, PATH_MAX, 0, 0, 0, 0) > 0;
	snprintf(link, sizeof(link), "/proc/self/fd/%d", folder);
	return read_link(link, name, PATH_MAX);
}

/* A real display's folders are below /sys/devices, and the classes only have links to them. */
static const char *part_of_class(const char *name)
{
	const char *part = strstr(name, "/misc/lcd") ?: strstr(name, "/leds/lcd");

	return is_within(name, "/sys") ? part : NULL;
}

/* Returns whether the lookup's name is simulated, and if so gives it its one spelling. */
static bool recognise(struct lookup *lookup, const char *simulator)
{
	char *name = lookup->name;

	/* A program gets into the simulator's folder by "cd", or from a list of files. */
	if (is_within(name, simulator)) {
		const char *rest = name + strlen(simulator);

		memmove(name, rest, strlen(rest) + 1);
		if (!strcmp(name, TEXT_NAME) || !strcmp(name, SVG_NAME))
			return true;
	}
	if (part_of_class(name)) {
		snprintf(lookup->in_folder, sizeof(lookup->in_folder), "%s", part_of_class(name));
		sprintf(name, "/sys/class%s", lookup->in_folder);
		return true;
	}
	lookup->is_node = !strncmp(name, "/dev/", strlen("/dev/")) &&
			  is_name_of_node(name + strlen("/dev/"));
	if (lookup->is_node && after_number(name, "/dev/i2c-"))
		memcpy(name, SIMULATED_BUS_NAME, sizeof(SIMULATED_BUS_NAME));
	return lookup->is_node || is_within(name, "/dev/auxlcd") ||
	       !strcmp(name, "/sys/class/misc") || !strcmp(name, "/sys/class/leds");
}

/* The link for an open file leads to no path. */
static bool follow_link(char *name)
{
	char target[PATH_MAX];

	return !after_number(name, "/proc/self/fd/") && !after_number(name, "/dev/fd/") &&
	       read_link(name, target, sizeof(target)) && walk(name, "..") && walk(name, target);
}

/* Fills in @lookup for @path, which starts at the open @folder. Returns whether it is simulated. */
bool look_up(struct lookup *lookup, int folder, const char *path, bool follows_links)
{
	const char *simulator = simulator_folder();
	int error = errno, links = follows_links ? MOST_LINKS : 0;
	bool is_ours;

	lookup->is_node = false;
	lookup->path = path;
	lookup->name[0] = '\0';
	if (!simulator || !path || !*path)
		return false;

	is_ours = (*path == '/' || name_folder(lookup->name, folder)) && walk(lookup->name, path);
	while (is_ours && !recognise(lookup, simulator))
		is_ours = links-- && follow_link(lookup->name);
	if (is_ours) {
		snprintf(lookup->in_folder, sizeof(lookup->in_folder), "%s%.120s", simulator,
			 lookup->name);
		lookup->path = lookup->in_folder;
	}
	errno = error;
	return is_ours;
}
