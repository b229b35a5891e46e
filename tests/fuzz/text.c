// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds the parser, the decoder, the compositor, the glyph allocator and the planner. The first
 * four bytes choose the display; each 0xfe in the rest ends a write and a frame,
 * and an 0xfd at the start of a write passes the turn to the next of three writers.
 * A write that begins with 0xfc goes to the port of a virtual backpack instead.
 */
#include <assert.h>

#include "render/font.h"
#include "backpack/backpack.h"
#include "compose/opener.h"
#include "unicode/unicode.h"
#include "chips/update.h"

#define END_OF_WRITE	0xfe
#define NEXT_WRITER	0xfd
#define TO_THE_PORT	0xfc
#define WRITERS		3
#define FRAME_MS	70

static struct auxlcd_renderer renderer;
static struct auxlcd_layout layout;
static struct auxlcd_compositor compositor;
static struct auxlcd_easel easel;
static struct auxlcd_screen screen;
static struct auxlcd_shadow shadow;
static struct auxlcd_update update;
static struct auxlcd_backpack backpack;

static void choose_display(const u8 *choice)
{
	static const struct auxlcd_chip * const chips[] = {
		&auxlcd_rw1063, &auxlcd_pcf2116, &auxlcd_hd44780, &auxlcd_splc780d, &auxlcd_st7032,
		&auxlcd_pcf2119, &auxlcd_aip31068, &auxlcd_st7036, &auxlcd_us2066, &auxlcd_ws0010,
	};
	const struct auxlcd_chip *chip = chips[choice[0] % ARRAY_SIZE(chips)];
	int height = chip->max_width[choice[1] % 4] ? 1 + choice[1] % 4 : 2;
	bool halves = height == 4 && chip->max_width[1] == 40 && choice[3] & 0x80;
	int width = 1 + choice[2] % chip->max_width[halves ? 1 : height - 1], roms = 1;

	while (auxlcd_roms[roms].name)
		roms++;
	auxlcd_layout_usual(&layout, width, height, auxlcd_chip_lines(chip, height));
	layout.shifts_cells = chip->is_oled;
	compositor = (struct auxlcd_compositor) { .marquee_ms = FRAME_MS, .clear_ms = 240 };
	auxlcd_compositor_init(&compositor, &layout, chip->glyphs);
	auxlcd_compositor_set_long_lines(&compositor, choice[2] / 86);
	renderer = (struct auxlcd_renderer) {
		&auxlcd_roms[choice[3] % roms], chip->glyphs - choice[1] / 4 % 9,
		choice[2] % layout.controllers
	};
	shadow = (struct auxlcd_shadow) {
		chip, { width, height, renderer.rom->name }, .port = choice[0] / 16 % 3,
		.costs = { 2, 1, 1, 1, 90000 }
	};
}

static bool is_or_stands_in(const u8 *held, u32 cell)
{
	u8 dots[AUXLCD_GLYPH_ROWS];
	bool readable;

	for (cell = auxlcd_look_alike(cell); cell != '?';
	     cell = auxlcd_font_stand_in(cell, &readable))
		if (auxlcd_font_draw(cell, dots) && !memcmp(dots, held, sizeof(dots)))
			return true;
	return false;
}

static void check_cell(unsigned int place)
{
	u32 cell = update.image.placement.cells[place];
	u8 code = update.image.codes[place];

	assert(shadow.ddram[place] == code);
	if (code >= AUXLCD_MAX_GLYPHS || cell & AUXLCD_RAW || cell == AUXLCD_USER_GLYPH + code)
		return;
	assert(code < renderer.own_slots);
	assert(is_or_stands_in(&shadow.cgram[code * AUXLCD_GLYPH_ROWS], cell));
}

static bool paint(void)
{
	u32 owners[AUXLCD_MAX_GLYPHS];
	u16 shown = renderer.on_glass;
	bool finished;

	memcpy(owners, renderer.owners, sizeof(owners));
	finished = auxlcd_render(&renderer, &layout, &screen, &update.image);
	auxlcd_update_plan(&shadow, &update);

	/* A slot that the glass shows one of our glyphs in gets no other dots. */
	for (int slot = 0; slot < AUXLCD_MAX_GLYPHS; slot++)
		if (shown & update.image.slots & BIT(slot) && owners[slot])
			assert(renderer.owners[slot] == owners[slot]);
	for (int place = 0; place < AUXLCD_CELLS; place++)
		if (update.image.visible[place])
			check_cell(place);
	return finished;
}

/* Each cell shows exactly one layer. */
static void check_layers(void)
{
	for (int i = 0; i < screen.width * screen.height; i++) {
		const struct auxlcd_layer *layer;
		unsigned int layers = 0, seen = 0;

		list_for_each_entry(layer, &compositor.layers, link) {
			seen += test_bit(i, layer->seen);
			layers++;
		}
		assert(seen == 1 && layers == compositor.layer_count + 1);
	}
}

static void check_screen(void)
{
	compositor.now_ms += FRAME_MS;
	assert(auxlcd_compositor_advance(&compositor, &easel, &screen) > compositor.now_ms);

	check_layers();
	assert(screen.at.x < screen.width && screen.at.y < screen.height);
	for (int i = 0; i < AUXLCD_MAX_CELLS; i++) {
		u32 cell = screen.cells[i];

		assert(!(cell & AUXLCD_BLINKS));
		assert(i < screen.width * screen.height || cell == ' ');
		assert(cell & AUXLCD_RAW || (cell <= 0x10ffff && !auxlcd_is_zero_width(cell)));
	}
	assert(paint() || paint());
	assert(paint() && !update.batch.count);
}

/* A window changes no cell outside itself, and a layer none of the base. */
static void write_as(struct auxlcd_opener *opener, int encoding, const u8 *bytes, size_t count)
{
	const struct auxlcd_screen *base = &compositor.base.canvas.screen;
	struct auxlcd_rect area = opener->parser.writer.area;
	struct auxlcd_screen before = *base;
	bool may_return = memchr(bytes, 'J', count);

	if (opener->layer != &compositor.base)
		area = may_return ? opener->in_base.area : (struct auxlcd_rect) { };
	auxlcd_opener_write(opener, encoding, bytes, count);
	for (int i = 0; i < before.width * before.height; i++)
		assert(((u8)(i % before.width - area.x) < area.width &&
			(u8)(i / before.width - area.y) < area.height) ||
		       base->cells[i] == before.cells[i]);
}

static void attach_backpack(bool split_row)
{
	auxlcd_backpack_init(&backpack);
	for (int code = 0; code < AUXLCD_CODES; code++)
		backpack.meanings[code] = code == ' ' ? ' ' : AUXLCD_RAW | code;
	backpack.split_row = split_row && layout.height == 1 && layout.width % 2 == 0;
	auxlcd_backpack_attach(&backpack, &compositor.base, !split_row);
}

/* A read only ever pulls data pins low, and never finds the controller busy. */
static void write_to_port(const u8 *bytes, size_t count)
{
	/* The light's pin in a message's first byte chooses its length. */
	for (size_t i = 0, length; i < count; i += length) {
		u8 port, read;

		length = bytes[i] & 8 ? 1 : min(count - i, (size_t)40);
		port = bytes[i + length - 1];
		auxlcd_backpack_write(&backpack, bytes + i, length);
		read = auxlcd_backpack_read(&backpack);
		assert(!(read & ~port) && !((read ^ port) & 0x0f));
		if (backpack.part_count == 1 && (port & 7) == 6 && !backpack.parts[0].chip.has_half)
			assert(read < 0x80);
		assert(auxlcd_backpack_pause_ms(&backpack) < 300);
	}
	if (count % 2)
		auxlcd_backpack_end_frame(&backpack);
}

int fuzz(const u8 *bytes, size_t count) __asm__("LLVMFuzzerTestOneInput");

int fuzz(const u8 *bytes, size_t count)
{
	struct auxlcd_opener openers[WRITERS];
	const u8 *end = bytes + count;
	int turn;

	if (count < 4)
		return 0;
	choose_display(bytes);
	for (int i = 0; i < WRITERS; i++)
		auxlcd_opener_init(&openers[i], &compositor,
				   i ? AUXLCD_WRITER_PLAIN : AUXLCD_WRITER_VT100);
	attach_backpack(bytes[3] & 1);
	turn = bytes[1] / 86;
	for (const u8 *next = bytes + 4; next < end;) {
		const u8 *stop = memchr(next, END_OF_WRITE, end - next) ?: end;

		turn += *next == NEXT_WRITER;
		if (*next == TO_THE_PORT)
			write_to_port(next + 1, stop - next - 1);
		else
			write_as(&openers[turn % WRITERS], bytes[3] / 8 % 5 % 3, next, stop - next);
		check_screen();
		next = stop + 1;
	}
	for (int i = 0; i < WRITERS; i++)
		auxlcd_opener_close(&openers[i]);
	auxlcd_backpack_detach(&backpack);
	assert(list_empty(&compositor.base.holds) && !compositor.base.canvas.cursor_owner);
	auxlcd_shadow_invalidate(&shadow, AUXLCD_SHADOW_STALE);
	check_screen();
	auxlcd_compositor_free(&compositor);
	return 0;
}
