// SPDX-License-Identifier: GPL-2.0
/*
 * Draws on a canvas what the glass of a backpack would show.
 *
 * Clear holds the last frame on the glass, as compose/hold.c describes. A start is held back too.
 * Either ends when the program has paused for auxlcd_backpack_pause_ms(), which our caller times.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "backpack.h"

#define DOTS_OF_A_ROW	GENMASK(4, 0)

/* Libraries pause for up to 5 ms after each byte of the port. */
#define PAUSE_MS		20
/* The most copied one sleeps for 200 ms at the end of its start. */
#define PAUSE_IN_START_MS	240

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

static struct auxlcd_canvas *canvas_of(const struct auxlcd_backpack *backpack)
{
	return &backpack->layer->canvas;
}

static void draw_code(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part,
		      unsigned int x, unsigned int y, u8 code)
{
	struct auxlcd_writer *writer = &part->writer;

	auxlcd_writer_move(writer, x, y);
	auxlcd_writer_put(writer, backpack->meanings[code]);
	part->drawn[y * writer->area.width + x] = code;
	backpack->has_unshown_text = true;
}

/*
 * Brings the screen up to date with a controller. Other writers keep their cells, unless the
 * controller shows another code there now, or has been given text for that cell.
 */
static void draw_part(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part)
{
	const struct auxlcd_virtual_chip *chip = &part->chip;
	struct auxlcd_writer *writer = &part->writer;
	unsigned int width = writer->area.width;
	int cursor = -1;

	for (unsigned int i = 0; i < width * writer->area.height; i++) {
		int address = address_shown(backpack, part, i % width, i / width);
		bool is_lit = address != AUXLCD_NO_ADDRESS;
		u8 code = is_lit ? chip->ddram[address] : ' ';

		if (code != part->drawn[i] || (is_lit && part->is_written[address]))
			draw_code(backpack, part, i % width, i / width, code);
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
		canvas_of(backpack)->screen.modes.display = chip->display;
	part->display_is_due = false;
}

static void draw_glyphs(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part)
{
	struct auxlcd_screen *screen = &canvas_of(backpack)->screen;

	for (unsigned int glyph = 0; glyph < AUXLCD_VIRTUAL_GLYPHS; glyph++)
		for (unsigned int row = 0; part->glyphs_due & BIT(glyph) && row < AUXLCD_GLYPH_ROWS;
		     row++)
			screen->glyphs[glyph][row] = part->chip.cgram[glyph][row] & DOTS_OF_A_ROW;
	screen->defined |= part->glyphs_due;
	part->glyphs_due = 0;
}

/* Draws what the instructions have changed. Returns whether that has advanced a held frame. */
static bool draw(struct auxlcd_backpack *backpack)
{
	if (!backpack->needs_drawing || backpack->is_dormant)
		return false;
	for (unsigned int i = 0; i < backpack->part_count; i++)
		draw_glyphs(backpack, &backpack->parts[i]);
	if (backpack->is_starting && !backpack->has_undrawn_text)
		return false;

	backpack->needs_drawing = false;
	backpack->has_undrawn_text = false;
	for (unsigned int i = 0; i < backpack->part_count; i++)
		draw_part(backpack, &backpack->parts[i]);
	return auxlcd_holds_note_edits(backpack->layer, &backpack->hold);
}

/* Carries out Clear, and returns whether that begins a frame. */
static bool clear_part(struct auxlcd_backpack *backpack, struct auxlcd_backpack_part *part)
{
	bool is_new;

	memset(part->is_written, false, sizeof(part->is_written));
	/* Nothing is drawn within a message, so the screen is still as the Clear before left it. */
	if (part->is_cleared)
		return false;
	part->is_cleared = true;
	memset(part->drawn, ' ', sizeof(part->drawn));
	is_new = auxlcd_hold_clear(&backpack->hold, backpack->layer, &part->writer);
	/* The frame before may have ended without a pause, and is complete only now. */
	backpack->hold.is_due |= backpack->has_unshown_text;
	backpack->has_unshown_text = false;
	return is_new;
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
	return backpack->is_starting || backpack->hold.layer;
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
		backpack->is_starting = true;
		backpack->has_started = true;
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
	for (unsigned int i = 0; i < backpack->part_count; i++)
		if (fallen & (i ? AUXLCD_PORT_RW : AUXLCD_PORT_ENABLE))
			has_advanced |= strobe_part(backpack, &backpack->parts[i], before);
	return has_advanced;
}

/*
 * Follows the light's pin after a message. Within one, the pin does not count: some programs send
 * a 0 before each byte. A program that starts believes the light to be as its pin says, whoever has
 * switched it since, so we set the switch to match. That does not restart the timeout, or a program
 * that runs every minute would keep the light on for ever.
 */
static void switch_light(struct auxlcd_backpack *backpack, u8 port_before)
{
	bool is_on = backpack->port & AUXLCD_PORT_LIGHT;

	if ((backpack->port ^ port_before) & AUXLCD_PORT_LIGHT)
		auxlcd_canvas_request_light(canvas_of(backpack),
					    is_on ? AUXLCD_LIGHT_ON : AUXLCD_LIGHT_OFF);
	if (backpack->has_started)
		auxlcd_canvas_request_light(canvas_of(backpack),
					    is_on ? AUXLCD_LIGHT_RESET : AUXLCD_LIGHT_OFF);
	backpack->has_started = false;
}

/**
 * auxlcd_backpack_write() - take one message, and then draw what it has changed
 * @backpack: one that has a layer
 * @ports: each sets the eight pins, which protocol.h names
 * @count: how many they are
 *
 * Return: true if the pause that ends the frame counts from now. Other bytes must not put the
 * end off, or a program that keeps sending Clear would never see it.
 */
bool auxlcd_backpack_write(struct auxlcd_backpack *backpack, const u8 *ports, unsigned int count)
{
	u8 port_before = backpack->port;
	bool has_advanced = false;

	for (unsigned int i = 0; i < backpack->part_count; i++)
		backpack->parts[i].is_cleared = false;
	for (unsigned int i = 0; i < count; i++)
		has_advanced |= set_pins(backpack, ports[i]) || !is_within_a_frame(backpack);
	has_advanced |= draw(backpack);
	switch_light(backpack, port_before);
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
	if (backpack->is_starting)
		return PAUSE_IN_START_MS;
	return backpack->hold.layer ? auxlcd_hold_pause_ms(&backpack->hold) : PAUSE_MS;
}

/**
 * auxlcd_backpack_end_frame() - let the glass show all that has been held back
 * @backpack: the backpack
 */
void auxlcd_backpack_end_frame(struct auxlcd_backpack *backpack)
{
	auxlcd_hold_end(&backpack->hold);
	backpack->is_starting = false;
	draw(backpack);
	backpack->has_unshown_text = false;
}

/**
 * auxlcd_backpack_attach() - give the backpack a layer to draw on
 * @backpack: the backpack
 * @layer: the layer
 * @is_in_use: a program seems to have it open, so its text is drawn now, and not with its next
 *
 * A program that has outlived its display sends only what changes, so the rest must come from the
 * backpack's own memory.
 */
void auxlcd_backpack_attach(struct auxlcd_backpack *backpack, struct auxlcd_layer *layer,
			    bool is_in_use)
{
	const struct auxlcd_screen *screen = &layer->canvas.screen;

	backpack->layer = layer;
	backpack->part_count = screen->width * screen->height > AUXLCD_CELLS ? 2 : 1;
	for (unsigned int i = 0; i < backpack->part_count; i++) {
		struct auxlcd_backpack_part *part = &backpack->parts[i];
		unsigned int rows = screen->height / backpack->part_count;

		auxlcd_writer_init(&part->writer, &layer->canvas, AUXLCD_WRITER_WINDOW);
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
 * auxlcd_backpack_detach() - take the layer away; the text stays on it
 * @backpack: the backpack
 *
 * Afterwards the layer points to nothing in @backpack.
 */
void auxlcd_backpack_detach(struct auxlcd_backpack *backpack)
{
	auxlcd_backpack_end_frame(backpack);
	for (unsigned int i = 0; i < backpack->part_count; i++)
		auxlcd_writer_close(&backpack->parts[i].writer);
	backpack->layer = NULL;
}
