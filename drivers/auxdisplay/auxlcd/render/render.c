// SPDX-License-Identifier: GPL-2.0
/*
 * Gives each cell a ROM code or a CGRAM slot.
 *
 * A slot never changes hands while the glass shows it, so no cell ever has another character's
 * dots. If that is the only slot to be had, the image has a stand-in, and a second image finishes
 * the job.
 */
#include <linux/bitops.h>
#include <linux/string.h>

#include "font.h"
#include "render.h"
#include "../unicode/unicode.h"

#define NO_CODE		(-1)

/* The state while one image is made. Each u16 is a mask with one bit for each slot. */
struct pass {
	struct auxlcd_renderer *renderer;
	const struct auxlcd_screen *screen;
	struct auxlcd_image *image;
	unsigned int cells;
	u16 for_font;
	/* The slots that a user glyph needs, but that still show one of the font's glyphs. */
	u16 changing_hands;
	u16 shown;
	bool finished;
};

/* Returns the code of a cell that names a slot or a ROM code outright, and otherwise NO_CODE. */
static int literal_code(const struct auxlcd_screen *screen, u32 cell)
{
	if (cell & AUXLCD_RAW)
		return cell & ~AUXLCD_RAW;
	if (cell - AUXLCD_USER_GLYPH < screen->glyph_count)
		return cell - AUXLCD_USER_GLYPH;
	return NO_CODE;
}

/* Returns the bit of the slot that @code shows, or 0. With eight slots, 8 to 15 repeat 0 to 7. */
static u16 slot_bit(const struct auxlcd_screen *screen, int code)
{
	return code >= 0 && code < AUXLCD_MAX_GLYPHS ? BIT(code % screen->glyph_count) : 0;
}

static u32 cell_seen(const struct pass *pass, unsigned int position)
{
	return pass->image->placement.cells[pass->image->placement.seen[position]];
}

/* User glyph n has to be in slot n. We reserve that slot only while the glyph is on the glass. */
static void reserve_user_slots(struct pass *pass)
{
	struct auxlcd_renderer *renderer = pass->renderer;
	const struct auxlcd_screen *screen = pass->screen;
	struct auxlcd_image *image = pass->image;
	u16 reserved = 0;

	for (unsigned int i = 0; i < pass->cells; i++)
		reserved |= slot_bit(screen, literal_code(screen, cell_seen(pass, i)));

	for (unsigned int slot = 0; slot < screen->glyph_count; slot++) {
		if (!(reserved & BIT(slot)))
			continue;
		if (renderer->owners[slot] && (renderer->on_glass & BIT(slot)))
			pass->changing_hands |= BIT(slot);
		renderer->owners[slot] = 0;
	}

	memcpy(image->cgram, screen->glyphs, sizeof(image->cgram));
	image->slots = reserved & ~pass->changing_hands;
	pass->finished = !pass->changing_hands;
	/* The tall font arranges CGRAM differently, so our glyphs cannot be used with it. */
	if (!screen->modes.large_font || image->placement.lines > 1)
		pass->for_font = (BIT(renderer->own_slots) - 1) & ~reserved;
}

/* Returns the slot that has been given to @shape, or NO_CODE. */
static int slot_of(const struct pass *pass, u32 shape)
{
	for (unsigned int slot = 0; slot < pass->renderer->own_slots; slot++)
		if (pass->renderer->owners[slot] == shape && (pass->for_font & BIT(slot)))
			return slot;
	return NO_CODE;
}

static bool was_shown(const struct auxlcd_renderer *renderer, u32 shape)
{
	for (unsigned int slot = 0; slot < AUXLCD_MAX_GLYPHS; slot++)
		if (renderer->last_shapes[slot] == shape)
			return true;
	return false;
}

static void rank_shapes(struct pass *pass)
{
	const struct auxlcd_renderer *renderer = pass->renderer;
	struct auxlcd_ranking *ranking = &pass->image->ranking;

	ranking->count = 0;
	for (unsigned int i = 0; i < pass->cells; i++) {
		u32 cell = cell_seen(pass, i);

		if (literal_code(pass->screen, cell) == NO_CODE &&
		    auxlcd_rom_code(renderer->rom, cell) == NO_CODE)
			auxlcd_ranking_add(ranking, renderer->rom, auxlcd_look_alike(cell),
					   cell != renderer->last_cells[i]);
	}

	for (unsigned int i = 0; i < ranking->count; i++)
		ranking->candidates[i].has_slot = was_shown(renderer, ranking->candidates[i].shape);
	auxlcd_ranking_choose(ranking, renderer->rom, hweight16(pass->for_font));
}

static void give_slot(struct pass *pass, unsigned int slot, u32 shape)
{
	auxlcd_font_draw(shape, pass->image->cgram[slot]);
	pass->renderer->owners[slot] = shape;
	pass->image->slots |= BIT(slot);
}

/* Rates what is lost by overwriting @slot: a user glyph counts more than one of the font's. */
static unsigned int loss_if_reused(const struct pass *pass, unsigned int slot)
{
	return 2 * !!(pass->screen->defined & BIT(slot)) + !!pass->renderer->owners[slot];
}

/*
 * Returns the free slot whose contents matter least, or NO_CODE. Users number their glyphs from 0,
 * so among equal slots we take the highest.
 */
static int find_free_slot(struct pass *pass)
{
	u16 free = pass->for_font & ~pass->image->slots & ~pass->renderer->on_glass;
	int found = NO_CODE;

	for (int slot = pass->renderer->own_slots - 1; slot >= 0; slot--)
		if ((free & BIT(slot)) &&
		    (found == NO_CODE || loss_if_reused(pass, slot) < loss_if_reused(pass, found)))
			found = slot;
	return found;
}

static void give_slots(struct pass *pass)
{
	const struct auxlcd_ranking *ranking = &pass->image->ranking;
	const struct auxlcd_candidate *end = ranking->candidates + ranking->count, *candidate;
	int slot;

	/* Let the shapes that have a slot keep it, before the new ones choose. */
	for (candidate = ranking->candidates; candidate < end; candidate++) {
		slot = slot_of(pass, candidate->shape);
		if (candidate->chosen && slot != NO_CODE)
			give_slot(pass, slot, candidate->shape);
	}

	for (candidate = ranking->candidates; candidate < end; candidate++) {
		if (!candidate->chosen || slot_of(pass, candidate->shape) != NO_CODE)
			continue;
		slot = find_free_slot(pass);
		if (slot == NO_CODE)
			pass->finished = false;
		else
			give_slot(pass, slot, candidate->shape);
	}

	/* Load a user glyph that is not shown yet too, as long as the font leaves its slot free. */
	for (slot = 0; slot < pass->screen->glyph_count; slot++)
		if (!pass->renderer->owners[slot])
			pass->image->slots |= pass->screen->defined & ~pass->changing_hands &
					      BIT(slot);
}

static int code_for(const struct pass *pass, u32 cell)
{
	const struct auxlcd_rom *rom = pass->renderer->rom;
	int code = literal_code(pass->screen, cell);
	bool readable;

	if (slot_bit(pass->screen, code) & pass->changing_hands)
		return auxlcd_rom_code(rom, ' ');
	if (code == NO_CODE)
		code = auxlcd_rom_code(rom, cell);
	if (code != NO_CODE)
		return code;

	for (u32 shape = auxlcd_look_alike(cell);; shape = auxlcd_font_stand_in(shape, &readable)) {
		code = slot_of(pass, shape);
		if (!(slot_bit(pass->screen, code) & pass->image->slots))
			code = auxlcd_rom_code(rom, shape);
		if (code != NO_CODE)
			return code;
	}
}

/* We remember only a final image, so that a second pass chooses as the first one did. */
static void remember_image(const struct pass *pass)
{
	struct auxlcd_renderer *renderer = pass->renderer;

	for (unsigned int i = 0; i < pass->cells; i++)
		renderer->last_cells[i] = cell_seen(pass, i);
	for (unsigned int slot = 0; slot < AUXLCD_MAX_GLYPHS; slot++)
		renderer->last_shapes[slot] = pass->shown & BIT(slot) ? renderer->owners[slot] : 0;
}

/**
 * auxlcd_render() - make the image that shows one controller's part of a screen
 * @renderer: that controller's renderer
 * @layout: how the glass is wired
 * @screen: what to show
 * @image: gets the result
 *
 * Return: true if the image is final. If not, send it and call again: the
 * second image always is.
 */
bool auxlcd_render(struct auxlcd_renderer *renderer, const struct auxlcd_layout *layout,
		   const struct auxlcd_screen *screen, struct auxlcd_image *image)
{
	struct pass pass = { renderer, screen, image, layout->width * auxlcd_layout_rows(layout) };

	auxlcd_layout_place(layout, screen, renderer->controller, &image->placement);
	image->modes = screen->modes;
	image->modes.cursor &= image->placement.has_cursor;
	image->modes.blink &= image->placement.has_cursor;
	memset(image->visible, 0, sizeof(image->visible));
	memset(image->codes, auxlcd_rom_code(renderer->rom, ' '), sizeof(image->codes));
	reserve_user_slots(&pass);
	rank_shapes(&pass);
	give_slots(&pass);

	for (unsigned int i = 0; i < pass.cells; i++) {
		unsigned int place = image->placement.seen[i];

		image->visible[place] = true;
		image->codes[place] = code_for(&pass, cell_seen(&pass, i));
		pass.shown |= slot_bit(screen, image->codes[place]);
	}

	renderer->on_glass = pass.shown;
	if (pass.finished)
		remember_image(&pass);
	return pass.finished;
}

/**
 * auxlcd_cell_character() - tell which character a cell holds, for a user who reads the screen back
 * @rom: the controller's ROM
 * @screen: the screen
 * @cell: one of the screen's cells
 *
 * Return: the character. A user glyph is AUXLCD_USER_GLYPH plus its number.
 */
u32 auxlcd_cell_character(const struct auxlcd_rom *rom, const struct auxlcd_screen *screen,
			  u32 cell)
{
	int glyph = auxlcd_screen_glyph_in(screen, cell);

	if (glyph != AUXLCD_NO_GLYPH)
		return AUXLCD_USER_GLYPH + glyph;
	return cell & AUXLCD_RAW ? auxlcd_rom_character(rom, cell & ~AUXLCD_RAW) : cell;
}
