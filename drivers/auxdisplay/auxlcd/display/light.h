/* SPDX-License-Identifier: GPL-2.0 */
/* What a display's light should do: its level, its colour, and when it goes out. */
#ifndef AUXLCD_AUXLCD_LIGHT_H_H
#define AUXLCD_AUXLCD_LIGHT_H_H

#include "../text/writer.h"
#include "color.h"

#define AUXLCD_LIGHT_TIMEOUT_MAX_S	(24 * 60 * 60)
/* As long as the charlcd core's. */
#define AUXLCD_FLASH_S			4

struct auxlcd_countdown {
	bool running;
	unsigned long end;
};

/**
 * struct auxlcd_light - goes with a canvas, which has the switch; the same lock guards both
 * @level: while it is lit; never 0
 * @color: at the full level
 * @timeout_s: from the last change of the text to darkness; 0 is never
 * @digest: of that text
 * @awake: that time
 * @flash: lights it whatever the switch says
 */
struct auxlcd_light {
	u8 level;
	struct auxlcd_rgb color;
	unsigned int timeout_s;
	u32 digest;
	struct auxlcd_countdown awake;
	struct auxlcd_countdown flash;
};

void auxlcd_light_init(struct auxlcd_light *light, unsigned int timeout_s);
void auxlcd_light_set_timeout(struct auxlcd_light *light, unsigned int timeout_s);
void auxlcd_light_note_text(struct auxlcd_light *light, const struct auxlcd_canvas *canvas);
u8 auxlcd_light_update(struct auxlcd_light *light, struct auxlcd_canvas *canvas);
struct auxlcd_rgb auxlcd_light_mix(const struct auxlcd_light *light, u8 level);
struct auxlcd_countdown auxlcd_light_next_change(const struct auxlcd_light *light);

#endif
