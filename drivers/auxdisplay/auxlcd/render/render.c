// SPDX-License-Identifier: GPL-2.0
/*
 * Gives each cell a ROM code or a CGRAM slot.
 *
 * A slot never changes hands while the glass shows it, so no cell ever has
 * another character's dots. If that is the only slot to be had, the frame has
 * a stand-in, and a second frame finishes the job.
 */
#include <linux/string.h>

#include "font.h"
#include "render.h"
#include "../text/unicode.h"

#define NO_CODE		(-1)

/* The making of one frame. The masks have one bit for each slot. */
struct pass {
	struct auxlcd_renderer *renderer;
	const struct auxlcd_screen *screen;
	struct auxlcd_frame *frame;
	u16 for_font;
	/* The user has claimed them, but they still show one of the font's glyphs. */
	u16 changing_hands;
	u16 shown;
	bool finished;
};

/* The code of a cell that names a slot or a ROM code outright. */
static int literal_code(const struct auxlcd_screen *screen, u32 cell)
{
	if (cell & AUXLCD_RAW)
		return cell & ~AUXLCD_RAW;
	if (cell - AUXLCD_USER_GLYPH < screen->glyph_count)
		return cell - AUXLCD_USER_GLYPH;
	return NO_CODE;
}

/* With eight slots, codes 8 to 15 repeat 0 to 7. */
static u16 slot_bit(const struct auxlcd_screen *screen, int code)
{
	return code >= 0 && code < AUXLCD_MAX_GLYPHS ? BIT(code % screen->glyph_count) : 0;
}

static void reserve_user_slots(struct pass *pass)
{
	struct auxlcd_renderer *renderer = pass->renderer;
	const struct auxlcd_screen *screen = pass->screen;
	struct auxlcd_frame *frame = pass->frame;
	u16 reserved = screen->defined;

	for (unsigned int place = 0; place < AUXLCD_CELLS; place++)
		reserved |= slot_bit(screen, literal_code(screen, frame->view.cells[place]));

	for (unsigned int slot = 0; slot < screen->glyph_count; slot++) {
		if (!(reserved & BIT(slot)))
			continue;
		if (renderer->owners[slot] && (renderer->on_glass & BIT(slot)))
			pass->changing_hands |= BIT(slot);
		renderer->owners[slot] = 0;
	}

	memcpy(frame->cgram, screen->glyphs, sizeof(frame->cgram));
	frame->slots = reserved & ~pass->changing_hands;
	pass->finished = !pass->changing_hands;
	/* The tall font arranges CGRAM differently, and our glyphs have eight rows. */
	if (!screen->modes.large_font || frame->view.lines > 1)
		pass->for_font = (BIT(renderer->own_slots) - 1) & ~reserved;
}

static int show_in_slot(struct pass *pass, unsigned int slot, u32 shape)
{
	if (!(pass->frame->slots & BIT(slot)))
		auxlcd_font_draw(shape, pass->frame->cgram[slot]);
	pass->renderer->owners[slot] = shape;
	pass->frame->slots |= BIT(slot);
	return slot;
}

/* The code for @cell, if it takes no new slot. */
static int existing_code(struct pass *pass, u32 cell)
{
	const struct auxlcd_renderer *renderer = pass->renderer;
	int code = literal_code(pass->screen, cell);
	u32 shape;

	if (slot_bit(pass->screen, code) & pass->changing_hands)
		return auxlcd_rom_code(renderer->rom, ' ');
	if (code == NO_CODE)
		code = auxlcd_rom_code(renderer->rom, cell);
	if (code != NO_CODE)
		return code;

	shape = auxlcd_look_alike(cell);
	for (unsigned int slot = 0; slot < renderer->own_slots; slot++)
		if (renderer->owners[slot] == shape && (pass->for_font & BIT(slot)))
			return show_in_slot(pass, slot, shape);
	return auxlcd_rom_code(renderer->rom, shape);
}

/* Users number their glyphs from 0, so look from the top; empty slots go first. */
static int free_slot(struct pass *pass)
{
	const struct auxlcd_renderer *renderer = pass->renderer;
	u16 unwanted = pass->for_font & ~pass->frame->slots;
	int found = NO_CODE;

	for (int slot = renderer->own_slots - 1; slot >= 0; slot--) {
		if (!(unwanted & ~renderer->on_glass & BIT(slot)))
			continue;
		if (!renderer->owners[slot])
			return slot;
		if (found == NO_CODE)
			found = slot;
	}
	if (found == NO_CODE && unwanted)
		pass->finished = false;
	return found;
}

static int new_code(struct pass *pass, u32 cell)
{
	const struct auxlcd_rom *rom = pass->renderer->rom;
	u32 shape = auxlcd_look_alike(cell);
	u8 rows[AUXLCD_GLYPH_ROWS];
	int code;

	if (auxlcd_font_draw(shape, rows)) {
		code = free_slot(pass);
		if (code != NO_CODE)
			return show_in_slot(pass, code, shape);
	}
	code = auxlcd_rom_code(rom, auxlcd_font_nearest_ascii(shape));
	return code != NO_CODE ? code : auxlcd_rom_code(rom, '?');
}

/**
 * auxlcd_render() - make the next frame for a screen
 * @renderer: as the last frame left it
 * @layout: the glass
 * @screen: what to show
 * @frame: the result
 *
 * Return: true if the frame is final. If not, send it and call again: the
 * second frame always is.
 */
bool auxlcd_render(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout,
		   const struct auxlcd_screen *screen, struct auxlcd_frame *frame)
{
	struct pass pass = { .renderer = renderer, .screen = screen, .frame = frame };
	unsigned int cells = layout->width * layout->height;
	const struct auxlcd_view *view = &frame->view;
	s16 codes[AUXLCD_CELLS];

	auxlcd_layout_view(layout, screen, &frame->view);
	frame->modes = screen->modes;
	memset(frame->visible, 0, sizeof(frame->visible));
	memset(frame->codes, auxlcd_rom_code(renderer->rom, ' '), sizeof(frame->codes));
	reserve_user_slots(&pass);

	/* Glyphs that stay keep their slots, before the newcomers choose. */
	for (unsigned int i = 0; i < cells; i++)
		codes[i] = existing_code(&pass, view->cells[view->seen[i]]);

	for (unsigned int i = 0; i < cells; i++) {
		unsigned int place = view->seen[i];

		/* An earlier cell may have brought the glyph in by now. */
		if (codes[i] == NO_CODE)
			codes[i] = existing_code(&pass, view->cells[place]);
		if (codes[i] == NO_CODE)
			codes[i] = new_code(&pass, view->cells[place]);
		frame->visible[place] = true;
		frame->codes[place] = codes[i];
		pass.shown |= slot_bit(screen, codes[i]);
	}

	renderer->on_glass = pass.shown;
	return pass.finished;
}

/* What a reader is told that @cell holds. */
u32 auxlcd_cell_character(const struct auxlcd_rom *rom, const struct auxlcd_screen *screen,
			  u32 cell)
{
	int code = literal_code(screen, cell);

	if (code == NO_CODE)
		return cell;
	if (slot_bit(screen, code))
		return AUXLCD_USER_GLYPH + code % screen->glyph_count;
	return auxlcd_rom_character(rom, code);
}
