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

/* Makes @display a window on @field and the rows below it. @height may be NOT_GIVEN. */
void narrow_to(struct display *display, const struct field *field, int height)
{
	int width = field_width(display, field), room = display->height - field->row;

	if (height > room)
		errx(EXIT_USAGE, "--height %d is too much: %s has %d rows from row %d on", height,
		     display->name, room, field->row);
	display->is_window = true;
	display->left += field->column;
	display->top += field->row;
	display->width = width;
	display->height = height == NOT_GIVEN ? room : height;
}

/*
 * Lets the frames for @display go to a pop-up on @field, with @height rows. @field then counts from
 * that pop-up's corner. One that clears covers all the rest too. A @time_ms of 0 does nothing.
 */
void draw_on_popup(struct display *display, struct field *field, int height, int time_ms)
{
	if (!time_ms)
		return;
	need_layers(display);
	display->popup_ms = time_ms;
	if (field->clears)
		return;
	narrow_to(display, field, height);
	field->column = 0;
	field->row = 0;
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
	if (display->page)
		fprintf(frame->stream, "\033[>%dJ", display->page);
	/* A pop-up appears with its first character, so an empty one gets a space. */
	if (display->popup_ms == UNTIL_CLOSED)
		fputs("\033[>U", frame->stream);
	else if (display->popup_ms)
		fprintf(frame->stream, "\033[>%dU \033[H", display->popup_ms);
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

void write_frame_to(struct frame *frame, int node)
{
	const char *name = frame->display.name;

	if (fclose(frame->stream))
		err(EXIT_FAILED, "memory");
	errno = EIO;
	if (write(node, frame->bytes, frame->length) == (ssize_t)frame->length) {
		free(frame->bytes);
		return;
	}
	if (errno == ENOSPC)
		errx(EXIT_FAILED, "%s has too many layers; %s", name,
		     "lcdctl list shows them, and lcdctl clear --layers removes them");
	if (errno == EPIPE)
		errx(EXIT_FAILED, "the %s of %s that this command runs in has gone",
		     frame->display.page ? "page" : "pop-up", name);
	err(EXIT_FAILED, "%s", frame->display.node);
}

/* Returns the file that it has written the frame to, which is still open. */
int write_frame(struct frame *frame)
{
	int node = open_node(&frame->display, O_WRONLY);

	write_frame_to(frame, node);
	return node;
}

/* Returns when the glass shows it. */
void send_frame(struct frame *frame)
{
	const struct display *display = &frame->display;
	int node = write_frame(frame);

	if (fsync(node))
		errx(EXIT_FAILED, "%s does not answer at %s (%s); it will catch up when it is back",
		     display->name, display->place, strerror(errno));
	close(node);
}

void send_escape(const struct display *display, const char *escape)
{
	struct frame frame;

	begin_frame(&frame, display, false);
	fputs(escape, frame.stream);
	send_frame(&frame);
}
