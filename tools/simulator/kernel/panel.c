// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the place of the driver's display/panel.c. It renders each screen as that does, but looks
 * at the image where the driver would send it to a controller.
 */
#include "display/panel.h"
#include "render/rom.h"
#include "unicode/unicode.h"

#define MOST_CONTROLLERS	2
/* A module whose light is out still reflects this much, of AUXLCD_FULL. */
#define UNLIT			110
#define OLED_PAPER		((struct color) { 0x10, 0x10, 0x10 })
#define OLED_INK		((struct color) { 0xff, 0xd8, 0x40 })

struct auxlcd_panel {
	const struct auxlcd_config *config;
	struct auxlcd_lamp_kind lamp_kind;
	u8 contrast;
	struct auxlcd_renderer renderers[MOST_CONTROLLERS];
};

static struct glass glass;

const struct glass *kernel_glass(void)
{
	return &glass;
}

/* Returns the character as it was written if @code shows that, and otherwise its stand-in. */
static u32 name_of_code(const struct auxlcd_renderer *renderer, u32 written, u8 code, int slot)
{
	u32 shape = auxlcd_look_alike(written);

	if (slot != AUXLCD_NO_GLYPH)
		return !renderer->owners[slot] || renderer->owners[slot] == shape ? written :
			renderer->owners[slot];
	if (auxlcd_rom_code(renderer->rom, written) == code ||
	    auxlcd_rom_code(renderer->rom, shape) == code)
		return written;
	return auxlcd_rom_character(renderer->rom, code);
}

static void look_at_place(struct glass_cell *cell, const struct auxlcd_renderer *renderer,
			  const struct auxlcd_screen *screen, const struct auxlcd_image *image,
			  unsigned int place)
{
	u32 written = auxlcd_cell_character(renderer->rom, screen, image->placement.cells[place]);
	u8 code = image->codes[place];
	int slot = auxlcd_screen_glyph_in(screen, AUXLCD_RAW | code);

	cell->character = name_of_code(renderer, written, code, slot);
	if (slot == AUXLCD_NO_GLYPH)
		draw_rom_character(auxlcd_rom_character(renderer->rom, code), cell->dots);
	else
		memcpy(cell->dots, image->cgram[slot], sizeof(cell->dots));
}

static void show_part(struct auxlcd_panel *panel, unsigned int controller,
		      const struct auxlcd_screen *screen, bool is_on, struct auxlcd_image *image)
{
	const struct auxlcd_layout *layout = &panel->config->layout;
	struct auxlcd_renderer *renderer = &panel->renderers[controller];
	unsigned int cells = layout->width * auxlcd_layout_rows(layout);

	while (!auxlcd_render(renderer, layout, screen, image))
		;
	for (unsigned int i = 0; i < cells; i++) {
		unsigned int place = image->placement.seen[i], cell = controller * cells + i;

		glass.cells[cell] = (struct glass_cell) { ' ' };
		if (!is_on || !auxlcd_layout_is_driven(layout, &image->placement, i))
			continue;
		look_at_place(&glass.cells[cell], renderer, screen, image, place);
		if ((image->modes.cursor || image->modes.blink) && place == image->placement.cursor)
			glass.cursor_cell = cell;
	}
}

static u8 lit(u8 full, u8 level)
{
	return full * (UNLIT + (AUXLCD_FULL - UNLIT) * level / AUXLCD_FULL) / AUXLCD_FULL;
}

static void show_light(const struct auxlcd_panel *panel, struct auxlcd_rgb rgb)
{
	unsigned int count = panel->lamp_kind.channels;
	bool is_oled = panel->config->chip->is_oled;
	struct color full = is_oled ? OLED_INK : USUAL_PAPER;

	if (count == AUXLCD_COLORS)
		full = (struct color) { AUXLCD_FULL, AUXLCD_FULL, AUXLCD_FULL };
	full = (struct color) {
		lit(full.red, auxlcd_channel(rgb, 0, count)),
		lit(full.green, auxlcd_channel(rgb, 1, count)),
		lit(full.blue, auxlcd_channel(rgb, 2, count)),
	};
	glass.paper = is_oled ? OLED_PAPER : full;
	glass.ink = is_oled ? full : USUAL_INK;
	glass.is_dark = !auxlcd_channel(rgb, 0, 1);
}

int auxlcd_panel_show(struct auxlcd_panel *panel, const struct auxlcd_screen *screen,
		      struct auxlcd_rgb rgb, bool wake, struct auxlcd_update *update)
{
	bool is_on;

	show_light(panel, rgb);
	is_on = screen->modes.display && !(panel->config->chip->is_oled && glass.is_dark);
	glass.columns = screen->width;
	glass.rows = screen->height;
	glass.cursor_cell = NO_CURSOR;
	glass.has_block_cursor = screen->modes.blink;
	for (unsigned int i = 0; i < panel->config->layout.controllers; i++)
		show_part(panel, i, screen, is_on, &update->image);
	return 0;
}

/* The worker needs these three only for a controller that can fail. */
void auxlcd_panel_set_lamp(struct auxlcd_panel *panel, struct auxlcd_rgb rgb)
{
}

void auxlcd_panel_invalidate(struct auxlcd_panel *panel, enum auxlcd_shadow_state state)
{
}

bool auxlcd_panel_is_valid(struct auxlcd_panel *panel)
{
	return true;
}

struct auxlcd_lamp_kind auxlcd_panel_lamp_kind(const struct auxlcd_panel *panel)
{
	return panel->lamp_kind;
}

bool auxlcd_panel_has_contrast(const struct auxlcd_panel *panel)
{
	return panel->config->chip->has_contrast;
}

u8 auxlcd_panel_contrast(const struct auxlcd_panel *panel)
{
	return panel->contrast;
}

int auxlcd_panel_set_contrast(struct auxlcd_panel *panel, u8 contrast)
{
	panel->contrast = contrast;
	return 0;
}

struct auxlcd_panel *devm_auxlcd_panel_get(struct device *dev, const struct auxlcd_config *config,
					   struct auxlcd_bus *bus, struct regulator *supply)
{
	static struct auxlcd_panel panel;

	panel.config = config;
	panel.lamp_kind = auxlcd_lamp_kind_of(config->chip, bus->lamp_kind);
	panel.contrast = config->contrast;
	for (unsigned int i = 0; i < config->layout.controllers; i++)
		panel.renderers[i] = (struct auxlcd_renderer) {
			config->rom, config->glyph_slots, i
		};
	return &panel;
}
