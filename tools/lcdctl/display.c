// SPDX-License-Identifier: GPL-2.0
/* Finds displays in sysfs, and writes frames to them. */
#include <ctype.h>
#include <libgen.h>

#include "lcdctl.h"

/* Our text is UTF-8 whatever the encoding attribute says, and overwrites. */
#define FRAME_START	"\033%G\033[4l"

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
		snprintf(place, size, "%s%s", strncmp(device, "spi", 3) ? "gpio " : "", device);
}

static bool load_display(struct display *display, int number)
{
	char path[PATH_MAX], target[PATH_MAX] = "";

	*display = (struct display) { };
	snprintf(display->name, sizeof(display->name), "lcd%d", number);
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

static bool is_called(const struct display *display, const char *name)
{
	char real[PATH_MAX];

	if (strchr(name, '/') && realpath(name, real))
		name = basename(real);
	if (!strcmp(name, "lcd"))
		return display->first;
	return !strcmp(name, display->name) || !strcmp(name, display->name + strlen("lcd"));
}

/* Without a name: the one behind /dev/lcd, or else any. */
bool find_display(struct display *display, const char *name)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays);

	for (int i = 0; i < count; i++) {
		if (is_called(&displays[i], name ?: "lcd")) {
			*display = displays[i];
			return true;
		}
	}
	if (count)
		*display = displays[0];
	return count && !name;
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

struct display choose_display(const struct request *request)
{
	const char *window = getenv(WINDOW_VARIABLE);
	int left, top, width, height;
	struct display display;
	char name[16];

	if (request->display || !window ||
	    sscanf(window, "%15s %d %d %d %d", name, &left, &top, &width, &height) != 5)
		return need_display(request->display);

	display = need_display(name);
	display.is_window = true;
	display.left = left;
	display.top = top;
	display.width = width;
	display.height = height;
	return display;
}

int open_node(const struct display *display, int flags)
{
	char path[PATH_MAX];
	int node;

	snprintf(path, sizeof(path), "/dev/%s", display->name);
	node = open(path, flags);
	if (node < 0)
		errx(EXIT_FAILED, "%s: %s; see lcdctl doctor", path, strerror(errno));
	return node;
}

/* Checks the requested place, and returns how many columns there are to use from it. */
int field_width(const struct display *display, const struct request *request)
{
	int room = display->width - request->column;

	if (room <= 0 || request->row >= display->height)
		errx(EXIT_USAGE, "column %d, row %d is outside %s, which ends at column %d, row %d",
		     request->column, request->row, display->name, display->width - 1,
		     display->height - 1);
	if (request->width > room)
		errx(EXIT_USAGE, "--width %d is too much: %s has %d columns from column %d on",
		     request->width, display->name, room, request->column);
	return request->width == NOT_GIVEN ? room : request->width;
}

void begin_frame(struct frame *frame, const struct display *display, const struct request *request)
{
	frame->display = *display;
	frame->stream = open_memstream(&frame->bytes, &frame->length);
	if (!frame->stream)
		err(EXIT_FAILED, "memory");
	if (display->is_window)
		confine_to(frame, display->left, display->top, display->width, display->height);
	fputs(FRAME_START, frame->stream);
	if (request->clear)
		fputc('\f', frame->stream);
}

void move_to(const struct frame *frame, int column, int row)
{
	fprintf(frame->stream, "\033[%d;%dH", row + 1, column + 1);
}

/* The rest of the frame is in that window, and leaves the shared cursor alone. */
void confine_to(const struct frame *frame, int column, int row, int width, int height)
{
	fprintf(frame->stream, WINDOW_ESCAPE, row + 1, column + 1, height, width);
}

/* Returns when the glass shows it. */
void send_frame(struct frame *frame)
{
	const struct display *display = &frame->display;
	int node = open_node(display, O_WRONLY);

	if (fclose(frame->stream) ||
	    write(node, frame->bytes, frame->length) != (ssize_t)frame->length)
		err(EXIT_FAILED, "/dev/%s", display->name);
	if (fsync(node))
		errx(EXIT_FAILED, "%s does not answer at %s (%s); it will catch up when it is back",
		     display->name, display->place, strerror(errno));
	close(node);
	free(frame->bytes);
}
