// SPDX-License-Identifier: GPL-2.0
/*
 * Carries out a writer's edits. Each counts from the corner of the writer's rectangle, and stays
 * inside it.
 */
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "writer.h"

/* Cells that follow each other in a row of the screen; there may be none. */
struct span {
	u32 *cells;
	struct auxlcd_rect field;
};

/*
 * Finds the columns from @from up to @to of row @y, and cuts off whatever lies outside the
 * writer's rectangle. Every edit gets its cells from here, so none can reach another writer's.
 */
static struct span span_of(const struct auxlcd_writer *writer, int y, int from, int to)
{
	struct auxlcd_screen *screen = &writer->canvas->screen;
	struct auxlcd_rect area = writer->area, field;

	from = clamp_t(int, from, 0, area.width);
	to = clamp_t(int, to, from, area.width);
	if (y < 0 || y >= area.height || from == to)
		return (struct span) { screen->cells };

	field = (struct auxlcd_rect) { area.x + from, area.y + y, to - from, 1 };
	return (struct span) { &screen->cells[field.y * screen->width + field.x], field };
}

static struct span row_of(const struct auxlcd_writer *writer, int y)
{
	return span_of(writer, y, 0, writer->area.width);
}

static struct auxlcd_rect line_of(const struct auxlcd_writer *writer)
{
	return row_of(writer, writer->cursor.y).field;
}

static u32 *cell_in(struct span span)
{
	return span.field.width ? span.cells : NULL;
}

static void fill(struct span span, u32 cell)
{
	memset32(span.cells, cell, span.field.width);
}

/* The two spans may overlap. */
static void copy(struct span to, struct span from)
{
	memmove(to.cells, from.cells, min(to.field.width, from.field.width) * sizeof(*to.cells));
}

/* The cells of @span are about to change, which ends the marquees in them. Returns @span. */
static struct span to_change(const struct auxlcd_writer *writer, struct span span)
{
	auxlcd_canvas_note_edit(writer->canvas, span.field);
	if (writer->canvas->marquees)
		auxlcd_marquees_end(writer->canvas->marquees, span.field);
	return span;
}

static int region_end(const struct auxlcd_writer *writer)
{
	return writer->area.height - writer->modes.bottom_margin;
}

bool auxlcd_writer_in_region(const struct auxlcd_writer *writer, int y)
{
	return y >= writer->modes.top_margin && y < region_end(writer);
}

static void scroll_region(const struct auxlcd_writer *writer, int top, int rows)
{
	struct auxlcd_rect region = row_of(writer, top).field;
	int end = region_end(writer);

	for (int i = 0; i < end - top; i++) {
		int y = rows < 0 ? top + i : end - 1 - i, from = y - rows;

		if (from >= top && from < end)
			copy(row_of(writer, y), row_of(writer, from));
		else
			fill(row_of(writer, y), ' ');
	}

	region.height = end - top;
	auxlcd_canvas_note_edit(writer->canvas, region);
	if (writer->canvas->marquees)
		auxlcd_marquees_scroll(writer->canvas->marquees, region, rows);
}

/* Does what was put off until the next edit: it erases a greeting, and scrolls if that is due. */
static void begin_edit(struct auxlcd_writer *writer)
{
	auxlcd_canvas_end_greeting(writer->canvas);
	if (writer->cursor.scroll_due)
		scroll_region(writer, writer->modes.top_margin, -1);
	writer->cursor.scroll_due = false;
	writer->cursor.line_end = 0;
	writer->cursor.after_text = false;
}

static void next_row(struct auxlcd_writer *writer)
{
	writer->cursor.x = 0;
	if (writer->kind == AUXLCD_WRITER_VT100)
		auxlcd_writer_index(writer, 0, 1);
	else if (writer->cursor.y + 1 < writer->area.height)
		writer->cursor.y++;
	else if (writer->modes.scroll)
		writer->cursor.scroll_due = true;
	else
		writer->cursor.y = 0;
}

bool auxlcd_writer_wraps(const struct auxlcd_writer *writer)
{
	enum auxlcd_long_lines long_lines = writer->canvas->long_lines;

	if (writer->modes.autowrap != AUXLCD_AUTOWRAP_AS_CONFIGURED)
		return writer->modes.autowrap == AUXLCD_AUTOWRAP_ON;
	if (writer->modes.marquee || long_lines == AUXLCD_LONG_LINES_MARQUEE)
		return false;
	return long_lines == AUXLCD_LONG_LINES_WRAP || writer->kind == AUXLCD_WRITER_VT100;
}

static bool makes_marquees(const struct auxlcd_writer *writer)
{
	return writer->canvas->marquees &&
	       (writer->modes.marquee || writer->canvas->long_lines == AUXLCD_LONG_LINES_MARQUEE);
}

/* Returns the column in which the cursor is seen, also when it stands beyond the edge. */
unsigned int auxlcd_writer_column(const struct auxlcd_writer *writer)
{
	return min_t(unsigned int, writer->cursor.x, writer->area.width - 1);
}

/* Returns the cell that the writer has just written, or NULL if its last edit was no text. */
u32 *auxlcd_writer_last_cell(const struct auxlcd_writer *writer)
{
	int x = writer->cursor.x - 1, beyond = x - writer->area.width;

	if (!writer->cursor.after_text)
		return NULL;
	if (beyond < 0)
		return cell_in(span_of(writer, writer->cursor.y, x, x + 1));
	return auxlcd_marquee_cell(writer->canvas->marquees, line_of(writer), beyond);
}

/* Returns the cell that the next character goes into, or NULL if that character is dropped. */
static u32 *next_cell(struct auxlcd_writer *writer)
{
	struct auxlcd_cursor *cursor = &writer->cursor;
	int width = writer->area.width;

	if (cursor->x >= width && makes_marquees(writer))
		return auxlcd_marquee_append(writer->canvas->marquees, line_of(writer),
					     cursor->x - width, writer->modes.marquee);
	if (cursor->x >= width && writer->kind != AUXLCD_WRITER_VT100)
		return NULL;

	cursor->x = auxlcd_writer_column(writer);
	if (writer->modes.insert)
		auxlcd_writer_slide(writer, 1);
	return cell_in(to_change(writer, span_of(writer, cursor->y, cursor->x, cursor->x + 1)));
}

/**
 * auxlcd_writer_put() - write one cell at the cursor, and move the cursor on
 * @writer: the writer
 * @cell: a character, a user glyph or a raw ROM code
 */
void auxlcd_writer_put(struct auxlcd_writer *writer, u32 cell)
{
	u32 *target;

	if (writer->cursor.x >= writer->area.width && auxlcd_writer_wraps(writer))
		next_row(writer);
	begin_edit(writer);
	target = next_cell(writer);
	if (!target)
		return;

	*target = writer->text_blinks && cell != ' ' ? cell | AUXLCD_BLINKS : cell;
	writer->canvas->has_new_text = true;
	writer->cursor.after_text = true;
	writer->cursor.x++;
}

/* Blanks the rest of the row and goes to the next. With @join_return, "\r\n" acts like "\n". */
void auxlcd_writer_newline(struct auxlcd_writer *writer, bool join_return)
{
	if (join_return && writer->cursor.line_end)
		writer->cursor.x = writer->cursor.line_end;
	auxlcd_writer_erase(writer, writer->cursor.x, writer->area.width);
	next_row(writer);
}

/*
 * Moves the cursor to column @x, and @rows down, which is 1 or -1. At the edge of the scrolling
 * region, the text moves instead.
 */
void auxlcd_writer_index(struct auxlcd_writer *writer, int x, int rows)
{
	int edge = rows > 0 ? region_end(writer) - 1 : writer->modes.top_margin;
	int y = writer->cursor.y;

	auxlcd_writer_move(writer, x, y == edge ? y : y + rows);
	if (y == edge)
		scroll_region(writer, writer->modes.top_margin, -rows);
}

/**
 * auxlcd_writer_move() - move the cursor as a terminal does, to the nearest cell that exists
 * @writer: the writer
 * @x: the column
 * @y: the row
 */
void auxlcd_writer_move(struct auxlcd_writer *writer, int x, int y)
{
	begin_edit(writer);
	writer->cursor.x = clamp(x, 0, writer->area.width - 1);
	writer->cursor.y = clamp(y, 0, writer->area.height - 1);
}

/**
 * auxlcd_writer_goto() - move the cursor as the charlcd core does
 * @writer: the writer
 * @x: the column; if it is beyond the edge, the text that follows is dropped
 * @y: the row, or AUXLCD_SAME_ROW
 *
 * The core reports "\r" and "\e[Lx0;" in the same way, so they do the same here too.
 */
void auxlcd_writer_goto(struct auxlcd_writer *writer, unsigned long x, unsigned long y)
{
	struct auxlcd_cursor *cursor = &writer->cursor;

	if (!x && y == AUXLCD_SAME_ROW) {
		cursor->line_end = max(cursor->line_end, cursor->x);
		cursor->after_text = false;
	} else {
		begin_edit(writer);
		writer->positioned = true;
	}

	cursor->x = min_t(unsigned long, x, writer->area.width);
	if (y != AUXLCD_SAME_ROW)
		cursor->y = min_t(unsigned long, y, writer->area.height - 1);
}

void auxlcd_writer_move_by_one(struct auxlcd_writer *writer, enum auxlcd_direction direction)
{
	/*
	 * The charlcd core does not report a move past the left edge, so /dev/lcdN ignores it too.
	 */
	if (!writer->cursor.x && direction == AUXLCD_LEFT)
		return;

	begin_edit(writer);
	if (direction == AUXLCD_LEFT || writer->cursor.x < writer->area.width)
		writer->cursor.x += direction;
}

/**
 * auxlcd_writer_clear() - blank the writer's rectangle, and move the cursor to its corner
 * @writer: the writer
 */
void auxlcd_writer_clear(struct auxlcd_writer *writer)
{
	struct auxlcd_screen *screen = &writer->canvas->screen;

	auxlcd_writer_erase_rows(writer, 0, writer->area.height);
	auxlcd_writer_move(writer, 0, 0);
	writer->positioned = false;
	if (writer->area.width == screen->width && writer->area.height == screen->height)
		screen->shift = 0;
}

/* Blanks the columns from @from up to @to in the cursor's row. */
void auxlcd_writer_erase(struct auxlcd_writer *writer, int from, int to)
{
	begin_edit(writer);
	fill(to_change(writer, span_of(writer, writer->cursor.y, from, to)), ' ');
}

void auxlcd_writer_fill_rows(struct auxlcd_writer *writer, int from, int to, u32 cell)
{
	begin_edit(writer);
	for (int y = from; y < to; y++)
		fill(to_change(writer, row_of(writer, y)), cell);
}

void auxlcd_writer_erase_rows(struct auxlcd_writer *writer, int from, int to)
{
	auxlcd_writer_fill_rows(writer, from, to, ' ');
}

/*
 * Moves the rest of the row, from the cursor on, to the right by @columns, or to the left if that
 * is negative. Blanks fill the gap.
 */
void auxlcd_writer_slide(struct auxlcd_writer *writer, int columns)
{
	int x = writer->cursor.x, y = writer->cursor.y, end = writer->area.width;
	int gap = abs(columns);
	struct span rest;

	begin_edit(writer);
	rest = to_change(writer, span_of(writer, y, x, end));
	if (columns < 0) {
		copy(rest, span_of(writer, y, x + gap, end));
		fill(span_of(writer, y, max(end - gap, x), end), ' ');
	} else {
		copy(span_of(writer, y, x + gap, end), rest);
		fill(span_of(writer, y, x, x + gap), ' ');
	}
}

/* Moves the scrolling region down by @rows, from row @top on, if that is within it. */
void auxlcd_writer_scroll(struct auxlcd_writer *writer, int top, int rows)
{
	begin_edit(writer);
	if (auxlcd_writer_in_region(writer, top))
		scroll_region(writer, top, rows);
}
