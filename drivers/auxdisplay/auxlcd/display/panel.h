/* SPDX-License-Identifier: GPL-2.0 */
/* A display's hardware: the controller behind its bus, the supply, the lamp and the contrast. */
#ifndef AUXLCD_PANEL_H
#define AUXLCD_PANEL_H

#include "bus.h"
#include "../chips/update.h"
#include "config.h"

struct auxlcd_panel;
struct regulator;

/* An OLED has no lamp. Its light is the text itself, which dims if its chip has a contrast. */
static inline struct auxlcd_lamp_kind auxlcd_lamp_kind_of(const struct auxlcd_chip *chip,
							  struct auxlcd_lamp_kind wired)
{
	return chip->is_oled ? (struct auxlcd_lamp_kind){ 1, chip->has_contrast } : wired;
}

struct auxlcd_panel *devm_auxlcd_panel_get(struct device *dev, const struct auxlcd_config *config,
					   struct auxlcd_bus *bus, struct regulator *supply);
int auxlcd_panel_power(struct auxlcd_panel *panel, bool on);
int auxlcd_panel_show(struct auxlcd_panel *panel, const struct auxlcd_screen *screen,
		      struct auxlcd_rgb rgb, bool wake, struct auxlcd_update *update);
void auxlcd_panel_set_lamp(struct auxlcd_panel *panel, struct auxlcd_rgb rgb);
void auxlcd_panel_invalidate(struct auxlcd_panel *panel, enum auxlcd_shadow_state state);
bool auxlcd_panel_is_valid(struct auxlcd_panel *panel);

struct auxlcd_lamp_kind auxlcd_panel_lamp_kind(const struct auxlcd_panel *panel);
bool auxlcd_panel_has_contrast(const struct auxlcd_panel *panel);
u8 auxlcd_panel_contrast(const struct auxlcd_panel *panel);
int auxlcd_panel_set_contrast(struct auxlcd_panel *panel, u8 contrast);

#endif
