// SPDX-License-Identifier: GPL-2.0
/* Gathers what a command draws, and sends it to a display in one write. */
#include "display.h"

/* Our text is UTF-8 whatever the encoding attribute says, and overwrites. */
#define FRAME_START	"\033%G\033[4l"

/* Checks the requested place, and returns how many columns there are to use from it. */
int field_width(const struct display *display, const struct field *field)
{
	int room = display->width - field->column;

	if (room <= 0 || field->row >= display->height)
		errx(EXIT_USAGE, "column %d, row %d is outside %s, which ends at column %d, row %d",
		     field->column, field->row, display->name, display->width - 1,
		     display->height - 1);
	if (field->width > room)
		errx(EXIT_USAGE, "--width %d is too much: %s has %d columns from column %d on",
		     field->width, display->name, room, field->column);
	return field->width == NOT_GIVEN ? room : field->width;
}

/* The rest of the frame is in that window, and leaves the shared cursor alone. */
static void confine_to(const struct frame *frame, int column, int row, int width, int height)
{
	fprintf(frame->stream, WINDOW_ESCAPE, row + 1, column + 1, height, width);
}

void begin_frame(struct frame *frame, const struct display *display, bool clears)
{
	frame->display = *display;
	frame->stream = open_memstream(&frame->bytes, &frame->length);
	if (!frame->stream)
		err(EXIT_FAILED, "memory");
	if (display->is_window)
		confine_to(frame, display->left, display->top, display->width, display->height);
	fputs(FRAME_START, frame->stream);
	if (clears)
		fputc('\f', frame->stream);
}

/* Begins a frame that is confined to @field, even while it clears the rest. */
void begin_field(struct frame *frame, const struct display *display, const struct field *field)
{
	begin_frame(frame, display, false);
	if (field->clears) {
		confine_to(frame, 0, 0, display->width, display->height);
		fputc('\f', frame->stream);
	}
	confine_to(frame, field->column, field->row, field_width(display, field), 1);
}

void move_to(const struct frame *frame, int column, int row)
{
	fprintf(frame->stream, "\033[%d;%dH", row + 1, column + 1);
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

void send_escape(const struct display *display, const char *escape)
{
	struct frame frame;

	begin_frame(&frame, display, false);
	fputs(escape, frame.stream);
	send_frame(&frame);
}
