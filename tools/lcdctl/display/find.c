// SPDX-License-Identifier: GPL-2.0
/* Finds displays in sysfs. */
#include <ctype.h>
#include <glob.h>
#include <libgen.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "../../simulator/protocol.h"
#include "display.h"

#define LONGEST_NODE	200

bool is_simulated(void)
{
	return *(getenv(SIMULATOR_VARIABLE) ?: "");
}

/* The first line of a file; false, and empty, if there is none. */
bool read_text(char *text, size_t size, const char *folder, const char *name)
{
	char path[PATH_MAX + NAME_MAX];
	bool found = false;
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	file = fopen(path, "r");
	if (file) {
		found = fgets(text, size, file);
		fclose(file);
	}
	text[found ? strcspn(text, "\n") : 0] = '\0';
	return found;
}

int read_attribute(const struct display *display, const char *name)
{
	char folder[PATH_MAX], text[16];

	snprintf(folder, sizeof(folder), MISC_CLASS "/%s", display->name);
	return read_text(text, sizeof(text), folder, name) ? strtol(text, NULL, 10) : NOT_GIVEN;
}

/* For writing; negative if that fails. */
int open_attribute(const struct display *display, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), MISC_CLASS "/%s/%s", display->name, name);
	return open(path, O_WRONLY | O_CLOEXEC);
}

void describe_place(char *place, size_t size, const char *device)
{
	unsigned int bus, address;

	if (isdigit((unsigned char)*device) && sscanf(device, "%u-%x", &bus, &address) == 2)
		snprintf(place, size, "i2c-%u 0x%02x", bus, address);
	else
		snprintf(place, size, "%s%s",
			 strncmp(device, "spi", 3) && !is_simulated() ? "gpio " : "", device);
}

static bool load_display(struct display *display, int number)
{
	char path[PATH_MAX], target[PATH_MAX] = "";

	*display = (struct display) { };
	snprintf(display->name, sizeof(display->name), "lcd%d", number);
	snprintf(display->node, sizeof(display->node), "/dev/lcd%d", number);
	snprintf(path, sizeof(path), MISC_CLASS "/%s", display->name);
	if (!read_text(display->chip, sizeof(display->chip), path, "chip"))
		return false;

	snprintf(path, sizeof(path), MISC_CLASS "/%s/device", display->name);
	if (readlink(path, target, sizeof(target) - 1) < 0)
		return false;
	snprintf(display->device, sizeof(display->device), "%s", basename(target));
	describe_place(display->place, sizeof(display->place), display->device);
	display->width = read_attribute(display, "width");
	display->height = read_attribute(display, "height");
	display->online = read_attribute(display, "online") == 1;
	display->first = read_attribute(display, "first") == 1;
	return true;
}

/* @displays has room for MAX_DISPLAYS. */
int find_displays(struct display *displays)
{
	int count = 0;

	for (int number = 0; number < MAX_DISPLAYS; number++)
		count += load_display(&displays[count], number);
	return count;
}

/* Returns the name that Linux has for the device at @path, such as "lcd1"; or else the file's. */
static const char *name_behind(const char *path, char *real)
{
	struct stat status;
	char link[48];

	if (!stat(path, &status) && S_ISCHR(status.st_mode)) {
		snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(status.st_rdev),
			 minor(status.st_rdev));
		if (!is_simulated() && realpath(link, real))
			return basename(real);
	}
	return realpath(path, real) ? basename(real) : path;
}

static bool is_node_of(const struct display *display, const char *path)
{
	char real[PATH_MAX];

	return strchr(path, '/') && strlen(path) <= LONGEST_NODE &&
	       !strcmp(name_behind(path, real), display->name);
}

static void set_node(struct display *display, const char *beginning, const char *rest)
{
	char node[sizeof(display->node)];

	snprintf(node, sizeof(node), "%.*s%.16s", LONGEST_NODE, beginning, rest);
	memcpy(display->node, node, sizeof(node));
}

/* It is /dev/lcdN, except in a container. Returns false if there is none at all. */
static bool find_node(struct display *display, const char *hint)
{
	glob_t files = { };
	bool is_there;

	if (is_node_of(display, display->node))
		return true;
	if (is_node_of(display, hint)) {
		set_node(display, hint, "");
		return true;
	}

	glob("/dev/*", 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++)
		if (is_node_of(display, files.gl_pathv[i]))
			set_node(display, files.gl_pathv[i], "");
	is_there = is_node_of(display, display->node);
	globfree(&files);
	/* The usual name may be another display's, which must not get this one's text. */
	if (!is_there && !access(display->node, F_OK))
		set_node(display, "the node of ", display->name);
	return is_there;
}

static bool has_name(const struct display *display, const char *name)
{
	const char *number = display->name + strlen("lcd");

	if (!strcmp(name, "lcd"))
		return display->first;
	return !strcmp(name, display->name) || !strcmp(name, number) ||
	       (!strncmp(name, "ttyLCD", strlen("ttyLCD")) &&
		!strcmp(name + strlen("ttyLCD"), number));
}

/* It takes "lcd1", "1", "lcd" for the one behind /dev/lcd, and the path of any of its nodes. */
static bool is_called(const struct display *display, const char *name)
{
	bool is_path = strchr(name, '/') ||
		       !(isdigit((unsigned char)*name) || !strncmp(name, "lcd", strlen("lcd")));
	char real[PATH_MAX];

	return has_name(display, is_path ? name_behind(name, real) : name);
}

/* Without a name: the one behind /dev/lcd, or else any. One that has a node here comes first. */
bool find_display(struct display *display, const char *name)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays), best = 0;

	for (struct display *each = displays; each < displays + count; each++) {
		int rating = name && !is_called(each, name) ? 0 :
			     1 + each->first + 2 * find_node(each, name ?: "");

		if (rating > best) {
			best = rating;
			*display = *each;
		}
	}
	return best;
}

static struct display need_display(const char *name)
{
	struct display display;

	if (find_display(&display, name))
		return display;
	if (name)
		errx(EXIT_NO_DISPLAY, "there is no display '%s'; see lcdctl list", name);
	errx(EXIT_NO_DISPLAY, "there is no display; see lcdctl doctor");
}

/*
 * Without a name: the window that lcdctl runs in, if any. A page is kept even if its display is
 * named, for the text would only land beneath it. It ends the program if there is no display.
 */
struct display choose_display(const char *name)
{
	const char *window = getenv(WINDOW_VARIABLE), *page = getenv(PAGE_VARIABLE);
	int left, top, width, height;
	struct display display;
	char its_name[16];

	if (!window ||
	    sscanf(window, "%15s %d %d %d %d", its_name, &left, &top, &width, &height) != 5)
		return need_display(name);
	display = need_display(name ?: its_name);
	if (name && (!page || strcmp(display.name, its_name)))
		return display;

	display.page = page ? strtol(page, NULL, 10) : 0;
	display.is_window = true;
	display.left = left;
	display.top = top;
	display.width = width;
	display.height = height;
	return display;
}

int open_node(const struct display *display, int flags)
{
	const char *path = display->node;
	int node = open(path, flags);
	struct stat status;

	if (node < 0)
		errx(EXIT_FAILED, "%s: %s; see lcdctl doctor", path, strerror(errno));
	if (!fstat(node, &status) && S_ISREG(status.st_mode))
		errx(EXIT_FAILED, "%s is a plain file, and no display; see lcdctl doctor", path);
	return node;
}
