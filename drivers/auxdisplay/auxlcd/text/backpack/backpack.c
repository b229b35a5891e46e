// SPDX-License-Identifier: GPL-2.0
/*
 * Draws on a canvas what the glass of a backpack would show.
 *
 * Many programs begin each frame with Clear, and then send the same text again. So Clear leaves an
 * afterimage: the glass keeps each erased character until its cell gets new text, or until the
 * frame ends. No program says where a frame ends, so we take it to have ended when the program has
 * paused for auxlcd_backpack_pause_ms(). Our caller measures that time.
 */
#include <linux/string.h>

#include "backpack.h"

#define DOTS_OF_A_ROW	GENMASK(4, 0)

/* Libraries pause for up to 5 ms after each byte of the port. */
#define PAUSE_MS		20
/* They take up to 60 ms from the last character of a row to the first of the next. */
#define PAUSE_IN_NEW_TEXT_MS	100
/* The most copied one sleeps for 200 ms after Clear. */
#define PAUSE_IN_OLD_TEXT_MS	240

/**
 * auxlcd_backpack_init() - put a backpack into the state that it has after power-on
 * @backpack: the backpack
 */
void auxlcd_backpack_init(struct auxlcd_backpack *backpack)
{
	memset(backpack, 0, sizeof(*backpack));
	backpack->port = AUXLCD_PORT_LIGHT;
	auxlcd_virtual_chip_init(&backpack->parts[0].chip);
	auxlcd_virtual_chip_init(&backpack->parts[1].chip);
}

/* Returns the address that a cell shows. As on most modules, rows 2 and 3 continue rows 0 and 1. */
static int address_shown(const struct auxlcd_backpack *backpack,
			 const struct auxlcd_backpack_part *part, unsigned int x, unsigned int y)
{
	unsigned int width = part->writer.area.width;

	if (backpack->split_row)
		return auxlcd_virtual_chip_address(&part->chip, x / (width / 2), x % (width / 2));
	return auxlcd_virtual_chip_address(&part->chip, y % 2, y / 2 * width + x);
}

static void end_afterimage_if_blank(struct auxlcd_backpack *backpack)
{
	for (unsigned int i = 0; i < AUXLCD_MAX_CELLS; i++)
		if (backpack->afterimage[i] && backpack->afterimage[i] != ' ')
			return;
	backpack->canvas->afterimage = NULL;
}

/* Draws one cell, and returns whether that is the cell's first text since the last Clear. */
static bool draw_code(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part,
		      unsigned int x, unsigned int y, u8 code)
{
	struct auxlcd_writer *writer = &part->writer;
	u32 *erased = &backpack->afterimage[(writer->area.y + y) * writer->area.width + x];
	u32 cell = backpack->meanings[code];
	bool is_first = *erased;

	auxlcd_writer_move(writer, x, y);
	auxlcd_writer_put(writer, cell);
	part->drawn[y * writer->area.width + x] = code;

	backpack->has_text = true;
	backpack->text_differs |= is_first && *erased != cell;
	*erased = 0;
	return is_first;
}

/*
 * Brings the screen up to date with a controller. Other writers keep their cells, unless the
 * controller shows another code there now, or has been given text for that cell.
 * Returns whether that has filled a cell of the afterimage.
 */
static bool draw_part(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part)
{
	const struct auxlcd_virtual_chip *chip = &part->chip;
	struct auxlcd_writer *writer = &part->writer;
	unsigned int width = writer->area.width;
	bool has_filled = false;
	int cursor = -1;

	for (unsigned int i = 0; i < width * writer->area.height; i++) {
		int address = address_shown(backpack, part, i % width, i / width);
		bool is_lit = address != AUXLCD_NO_ADDRESS;
		u8 code = is_lit ? chip->ddram[address] : ' ';

		if (code != part->drawn[i] || (is_lit && part->is_written[address]))
			has_filled |= draw_code(backpack, part, i % width, i / width, code);
		if (address == chip->counter && !chip->in_cgram)
			cursor = i;
	}
	memset(part->is_written, false, sizeof(part->is_written));

	writer->modes.cursor = cursor >= 0 && chip->cursor;
	writer->modes.blink = cursor >= 0 && chip->blink;
	if (writer->modes.cursor || writer->modes.blink)
		auxlcd_writer_move(writer, cursor % width, cursor / width);
	auxlcd_writer_end(writer);

	if (part->display_is_due)
		backpack->canvas->screen.modes.display = chip->display;
	part->display_is_due = false;
	return has_filled;
}

static void draw_glyphs(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part)
{
	struct auxlcd_screen *screen = &backpack->canvas->screen;

	for (unsigned int glyph = 0; glyph < AUXLCD_VIRTUAL_GLYPHS; glyph++)
		for (unsigned int row = 0; part->glyphs_due & BIT(glyph) && row < AUXLCD_GLYPH_ROWS;
		     row++)
			screen->glyphs[glyph][row] = part->chip.cgram[glyph][row] & DOTS_OF_A_ROW;
	screen->defined |= part->glyphs_due;
	part->glyphs_due = 0;
}

/* Draws what the instructions so far have changed. Returns whether that has filled a cell. */
static bool draw(struct auxlcd_backpack *backpack)
{
	bool has_filled = false;

	if (!backpack->needs_drawing || backpack->is_dormant)
		return false;
	for (unsigned int i = 0; i < backpack->part_count; i++)
		draw_glyphs(backpack, &backpack->parts[i]);
	if (backpack->is_starting && !backpack->has_undrawn_text)
		return false;

	backpack->needs_drawing = false;
	backpack->has_undrawn_text = false;
	for (unsigned int i = 0; i < backpack->part_count; i++)
		has_filled |= draw_part(backpack, &backpack->parts[i]);
	end_afterimage_if_blank(backpack);
	return has_filled;
}

/*
 * Carries out Clear, and returns whether that begins a new afterimage. A second Clear before any
 * text belongs to the first.
 */
static bool clear_part(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part)
{
	struct auxlcd_canvas *canvas = backpack->canvas;
	struct auxlcd_rect area = part->writer.area;
	bool is_new = backpack->has_text || !canvas->afterimage;

	memset(part->is_written, false, sizeof(part->is_written));
	/* Nothing is drawn within a message, so the screen is still as the Clear before left it. */
	if (part->is_cleared)
		return false;
	part->is_cleared = true;

	if (is_new)
		memset(backpack->afterimage, 0, sizeof(backpack->afterimage));
	canvas->afterimage = backpack->afterimage;
	for (unsigned int i = area.y * area.width; i < (area.y + area.height) * area.width; i++)
		backpack->afterimage[i] = auxlcd_canvas_cell_seen(canvas, i);
	end_afterimage_if_blank(backpack);

	auxlcd_writer_clear(&part->writer);
	memset(part->drawn, ' ', sizeof(part->drawn));
	backpack->has_text = false;
	backpack->text_differs = false;
	return is_new && canvas->afterimage;
}

/*
 * Notes that a program is initialising the display. That program believes the light to be as its
 * pin says, whoever has switched it since, so we set the switch to match. We do not restart the
 * timeout, or a program that runs every minute would keep the light on for ever.
 */
static void begin_start(struct auxlcd_backpack *backpack)
{
	auxlcd_canvas_request_light(backpack->canvas, backpack->port & AUXLCD_PORT_LIGHT ?
						      AUXLCD_LIGHT_RESET : AUXLCD_LIGHT_OFF);
	backpack->is_starting = true;
}

/* A new program is starting, so the one before has ended indeed. */
static void forget_old_program(struct auxlcd_backpack *backpack)
{
	for (struct auxlcd_backpack_part *part = backpack->parts;
	     part < backpack->parts + ARRAY_SIZE(backpack->parts); part++) {
		auxlcd_virtual_chip_forget(&part->chip);
		part->display_is_due = false;
		part->glyphs_defined = 0;
		part->glyphs_due = 0;
	}
	backpack->is_dormant = false;
}

static bool is_within_a_frame(const struct auxlcd_backpack *backpack)
{
	return backpack->is_starting || backpack->canvas->afterimage;
}

/* Passes a strobe to one controller. Returns whether that has brought the frame nearer its end. */
static bool strobe_part(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part,
			u8 pins)
{
	bool is_read = backpack->part_count == 1 && (pins & AUXLCD_PORT_RW);
	bool had_eight_bits = !part->chip.four_bits;
	struct auxlcd_chip_event event;
	bool has_advanced = false;

	event = auxlcd_virtual_chip_strobe(&part->chip, pins & AUXLCD_PORT_RS, is_read,
					   pins >> AUXLCD_PORT_DATA_SHIFT);
	if (event.kind == AUXLCD_CHIP_FUNCTION && backpack->is_dormant)
		forget_old_program(backpack);
	if ((had_eight_bits || event.kind == AUXLCD_CHIP_FUNCTION) && !backpack->is_starting) {
		has_advanced = !is_within_a_frame(backpack);
		begin_start(backpack);
	}

	switch (event.kind) {
	case AUXLCD_CHIP_HALF_A_BYTE:
		return false;
	case AUXLCD_CHIP_CLEAR:
		backpack->is_dormant = false;
		has_advanced |= clear_part(backpack, part);
		break;
	case AUXLCD_CHIP_CONTROL:
		part->display_is_due = true;
		break;
	case AUXLCD_CHIP_TEXT:
		backpack->is_starting = false;
		backpack->is_dormant = false;
		backpack->has_undrawn_text = true;
		part->is_written[event.address] = true;
		break;
	case AUXLCD_CHIP_DOTS:
		part->glyphs_defined |= BIT(event.address / AUXLCD_GLYPH_ROWS);
		part->glyphs_due |= BIT(event.address / AUXLCD_GLYPH_ROWS);
		break;
	case AUXLCD_CHIP_FUNCTION:
	case AUXLCD_CHIP_MOVE:
		break;
	}
	backpack->needs_drawing = true;
	return has_advanced;
}

/* Returns whether that has brought the frame nearer its end. */
static bool set_pins(struct auxlcd_backpack *backpack, u8 port)
{
	u8 before = backpack->port, fallen = before & ~port;
	bool has_advanced = false;

	backpack->port = port;
	auxlcd_protocol_watch(&backpack->protocol, before, port);
	if ((before ^ port) & AUXLCD_PORT_LIGHT)
		auxlcd_canvas_request_light(backpack->canvas, port & AUXLCD_PORT_LIGHT ?
							      AUXLCD_LIGHT_ON : AUXLCD_LIGHT_OFF);
	for (unsigned int i = 0; i < backpack->part_count; i++)
		if (fallen & (i ? AUXLCD_PORT_RW : AUXLCD_PORT_ENABLE))
			has_advanced |= strobe_part(backpack, &backpack->parts[i], before);
	return has_advanced;
}

/**
 * auxlcd_backpack_write() - take one message, and then draw what it has changed
 * @backpack: one that has a canvas
 * @ports: each sets the eight pins, which protocol.h names
 * @count: how many they are
 *
 * Return: true if the pause that ends the frame counts from now. Other bytes must not put the
 * end off, or a program that keeps sending Clear would never see it.
 */
bool auxlcd_backpack_write(struct auxlcd_backpack *backpack, const u8 *ports, unsigned int count)
{
	bool has_advanced = false;

	for (unsigned int i = 0; i < backpack->part_count; i++)
		backpack->parts[i].is_cleared = false;
	for (unsigned int i = 0; i < count; i++)
		has_advanced |= set_pins(backpack, ports[i]) || !is_within_a_frame(backpack);
	has_advanced |= draw(backpack);
	return has_advanced || !is_within_a_frame(backpack);
}

/**
 * auxlcd_backpack_read() - read the eight pins
 * @backpack: the backpack
 *
 * A PCF8574 drives a high pin so weakly that the controller can pull it low. That is how a program
 * reads the controller.
 *
 * Return: the pins, in the order of auxlcd_backpack_write().
 */
u8 auxlcd_backpack_read(const struct auxlcd_backpack *backpack)
{
	u8 port = backpack->port, nibble;

	if (backpack->part_count > 1 || !(port & AUXLCD_PORT_RW) || !(port & AUXLCD_PORT_ENABLE))
		return port;
	nibble = auxlcd_virtual_chip_output(&backpack->parts[0].chip, port & AUXLCD_PORT_RS);
	return port & (nibble << AUXLCD_PORT_DATA_SHIFT | (BIT(AUXLCD_PORT_DATA_SHIFT) - 1));
}

/**
 * auxlcd_backpack_pause_ms() - tell how long a pause must last to end the frame
 * @backpack: the backpack
 *
 * Return: the milliseconds after which the caller should call auxlcd_backpack_end_frame().
 */
unsigned int auxlcd_backpack_pause_ms(const struct auxlcd_backpack *backpack)
{
	if (!is_within_a_frame(backpack))
		return PAUSE_MS;
	return backpack->text_differs && !backpack->is_starting ? PAUSE_IN_NEW_TEXT_MS :
								  PAUSE_IN_OLD_TEXT_MS;
}

/**
 * auxlcd_backpack_end_frame() - let the glass show all that has been held back
 * @backpack: the backpack
 */
void auxlcd_backpack_end_frame(struct auxlcd_backpack *backpack)
{
	backpack->canvas->afterimage = NULL;
	backpack->is_starting = false;
	draw(backpack);
}

/**
 * auxlcd_backpack_attach() - give the backpack a canvas
 * @backpack: the backpack
 * @canvas: the canvas
 * @is_in_use: a program seems to have it open, so its text is drawn now, and not with its next
 *
 * A program that has outlived its display sends only what changes, so the rest must come from the
 * backpack's own memory.
 */
void auxlcd_backpack_attach(struct auxlcd_backpack *backpack, struct auxlcd_canvas *canvas,
			    bool is_in_use)
{
	const struct auxlcd_screen *screen = &canvas->screen;

	backpack->canvas = canvas;
	backpack->part_count = screen->width * screen->height > AUXLCD_CELLS ? 2 : 1;
	for (unsigned int i = 0; i < backpack->part_count; i++) {
		struct auxlcd_backpack_part *part = &backpack->parts[i];
		unsigned int rows = screen->height / backpack->part_count;

		auxlcd_writer_init(&part->writer, canvas, AUXLCD_WRITER_WINDOW);
		auxlcd_writer_confine(&part->writer, 0, i * rows, screen->width, rows);
		part->glyphs_due = part->glyphs_defined;
		memset(part->drawn, ' ', sizeof(part->drawn));
	}
	backpack->protocol = (struct auxlcd_protocol) { };
	backpack->is_dormant = !is_in_use;
	backpack->needs_drawing = true;
	draw(backpack);
}

/**
 * auxlcd_backpack_detach() - take the canvas away; the text stays on it
 * @backpack: the backpack
 *
 * Afterwards the canvas points to nothing in @backpack.
 */
void auxlcd_backpack_detach(struct auxlcd_backpack *backpack)
{
	auxlcd_backpack_end_frame(backpack);
	for (unsigned int i = 0; i < backpack->part_count; i++)
		auxlcd_writer_close(&backpack->parts[i].writer);
	backpack->canvas = NULL;
}
