// SPDX-License-Identifier: GPL-2.0
/* Finds out whether a path names a part of a display, however the program has spelt it. */
#include <ctype.h>

#include "preload.h"

#define MOST_LINKS	8
#define LONGEST_LINK	256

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
		return raw_syscall(SYS_getcwd, (long)name, LONGEST_NAME, 0, 0, 0, 0) > 0;
	snprintf(link, sizeof(link), "/proc/self/fd/%d", folder);
	return read_link(link, name, LONGEST_NAME);
}

/* A real display's folders are below /sys/devices, and the classes only have links to them. */
static const char *part_of_class(const char *name)
{
	const char *part = strstr(name, "/misc/lcd") ?: strstr(name, "/leds/lcd");

	return is_within(name, "/sys") ? part : NULL;
}

static bool is_node(const char *name)
{
	return !strncmp(name, "/dev/", strlen("/dev/")) && is_name_of_node(name + strlen("/dev/"));
}

static bool is_simulated(const char *name)
{
	return part_of_class(name) || is_node(name) || is_within(name, "/dev/auxlcd");
}

static bool walk(char *name, const char *path, bool follows_last, int *links_left);

/* The links of a real display count for nothing, and those for open files lead to no path. */
static bool follow_if_link(char *name, int *links_left)
{
	char target[LONGEST_LINK];

	if (is_simulated(name) || is_within(name, simulator_folder()) ||
	    is_within(name, "/proc") || is_within(name, "/dev/fd") ||
	    !read_link(name, target, sizeof(target)))
		return true;
	*strrchr(name, '/') = '\0';
	return (*links_left)-- && walk(name, target, true, links_left);
}

/* Goes on from the absolute @name. The root becomes "". Returns false if that leads too far. */
static bool walk(char *name, const char *path, bool follows_last, int *links_left)
{
	if (*path == '/' || !strcmp(name, "/"))
		*name = '\0';
	for (size_t step; *path; path += step + (path[step] == '/')) {
		step = strcspn(path, "/");
		if (step == 2 && !strncmp(path, "..", 2)) {
			*(strrchr(name, '/') ?: name) = '\0';
		} else if (step && (step > 1 || *path != '.')) {
			if (strlen(name) + step + 2 > LONGEST_NAME)
				return false;
			strncat(strcat(name, "/"), path, step);
			if ((path[step] || follows_last) && !follow_if_link(name, links_left))
				return false;
		}
	}
	return true;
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
	}
	lookup->is_node = is_node(name);
	if (lookup->is_node && after_number(name, "/dev/i2c-"))
		memcpy(name, SIMULATED_BUS_NAME, sizeof(SIMULATED_BUS_NAME));
	return is_simulated(name) || !strcmp(name, "/sys/class/misc") ||
	       !strcmp(name, "/sys/class/leds");
}

/* Fills in @lookup for @path, which starts at the open @folder. Returns whether it is simulated. */
bool look_up(struct lookup *lookup, int folder, const char *path, bool follows_links)
{
	const char *simulator = simulator_folder();
	int error = errno, links_left = MOST_LINKS;
	bool is_ours;

	lookup->is_node = false;
	lookup->path = path;
	lookup->name[0] = '\0';
	if (!simulator || !path || !*path)
		return false;

	is_ours = (*path == '/' || name_folder(lookup->name, folder)) &&
		  walk(lookup->name, path, follows_links, &links_left) &&
		  recognise(lookup, simulator);
	if (is_ours) {
		snprintf(lookup->in_folder, sizeof(lookup->in_folder), "%s%.120s", simulator,
			 lookup->name);
		lookup->path = lookup->in_folder;
	}
	errno = error;
	return is_ours;
}

/*
 * For auxlcd.testing, in a process that we were not preloaded into. Returns whether @path is
 * simulated, and if so puts its copy's path into @copy, which has room for PATH_MAX.
 */
EXPORTED int auxlcd_find_copy(const char *path, char *copy)
{
	struct lookup lookup;

	return look_up(&lookup, AT_FDCWD, path, true) &&
	       snprintf(copy, PATH_MAX, "%s", lookup.path);
}
