// SPDX-License-Identifier: GPL-2.0
/* The commands that read or set a display's state. */
#include "lcdctl.h"

enum exit_code run_list(const struct request *request)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays);

	if (!count)
		choose_display(request);
	for (const struct display *display = displays; display < displays + count; display++)
		printf("/dev/%-5s %2dx%d  %-8s  %-12s %s, %d errors%s\n", display->name,
		       display->width, display->height, display->chip, display->place,
		       display->online ? "online" : "offline", read_attribute(display, "errors"),
		       display->first ? ", also /dev/lcd" : "");
	return EXIT_OK;
}

enum exit_code run_show(const struct request *request)
{
	struct display display = choose_display(request);
	char lines[BUFSIZ];
	ssize_t length = read(open_node(&display, O_RDONLY), lines, sizeof(lines));

	if (length < 0)
		err(EXIT_FAILED, "/dev/%s", display.name);
	fwrite(lines, 1, length, stdout);
	return EXIT_OK;
}

enum exit_code send_escape(const struct request *request, const char *escape)
{
	struct display display = choose_display(request);
	struct frame frame;

	begin_frame(&frame, &display, request);
	fputs(escape, frame.stream);
	send_frame(&frame);
	return EXIT_OK;
}

enum exit_code run_clear(const struct request *request)
{
	return send_escape(request, "\f");
}

enum exit_code run_contrast(const struct request *request)
{
	struct display display = choose_display(request);
	int contrast = read_attribute(&display, "contrast");
	int attribute;

	if (contrast == NOT_GIVEN)
		errx(EXIT_FAILED,
		     "software cannot set the contrast of %s: turn its potentiometer, if it has one",
		     display.name);
	if (!request->word_count) {
		printf("%d\n", contrast);
		return EXIT_OK;
	}

	contrast = parse_number("the contrast", request->words[0], 0, 100);
	attribute = open_attribute(&display, "contrast");
	if (attribute < 0 || dprintf(attribute, "%d\n", contrast) < 0)
		err(EXIT_FAILED, MISC_CLASS "/%s/contrast", display.name);
	return EXIT_OK;
}
