// SPDX-License-Identifier: GPL-2.0
/* Decides from the switch, the text and the clock whether the light is lit. */
#include <linux/jhash.h>
#include <linux/jiffies.h>
#include <linux/string.h>

#include "light.h"

static void start(struct auxlcd_countdown *countdown, int seconds)
{
	countdown->running = seconds > 0;
	countdown->end = jiffies + (long)seconds * HZ;
}

static bool still_runs(struct auxlcd_countdown *countdown)
{
	countdown->running &= time_is_after_jiffies(countdown->end);
	return countdown->running;
}

void auxlcd_light_init(struct auxlcd_light *light, unsigned int timeout_s)
{
	light->level = AUXLCD_FULL;
	memset(light->color.channels, AUXLCD_FULL, AUXLCD_COLORS);
	auxlcd_light_set_timeout(light, timeout_s);
}

void auxlcd_light_set_timeout(struct auxlcd_light *light, unsigned int timeout_s)
{
	WRITE_ONCE(light->timeout_s, timeout_s);
	start(&light->awake, timeout_s);
	light->flash.running = false;
}

/* Only between frames. The canvas has each long line at its start, so a step is no change. */
void auxlcd_light_note_text(struct auxlcd_light *light, const struct auxlcd_canvas *canvas)
{
	const struct auxlcd_screen *screen = &canvas->screen;
	u32 digest = jhash2(screen->cells, screen->width * screen->height, 0);

	for (unsigned int i = 0; i < AUXLCD_MAX_MARQUEES; i++) {
		const struct auxlcd_marquee *marquee = &canvas->marquees->entries[i];

		if (marquee->length)
			digest += jhash2(marquee->overflow, marquee->length, marquee->field.y);
	}
	if (digest != light->digest)
		start(&light->awake, light->timeout_s);
	light->digest = digest;
}

/* Takes the canvas's requests. Returns the level as of now, or 0. */
u8 auxlcd_light_update(struct auxlcd_light *light, struct auxlcd_canvas *canvas)
{
	bool awake, flashing;

	/* Nobody should have to wait for the end of a flash that takes minutes. */
	if (canvas->light_switched && light->timeout_s)
		auxlcd_light_set_timeout(light, light->timeout_s);
	if (canvas->flash_wanted)
		start(&light->flash, (light->timeout_s ?: AUXLCD_FLASH_S) - canvas->flash_age_s);
	canvas->light_switched = false;
	canvas->flash_wanted = false;
	canvas->flash_age_s = 0;

	awake = still_runs(&light->awake) || !light->timeout_s;
	flashing = still_runs(&light->flash);
	return flashing || (awake && canvas->screen.modes.backlight) ? light->level : 0;
}

struct auxlcd_rgb auxlcd_light_mix(const struct auxlcd_light *light, u8 level)
{
	struct auxlcd_rgb rgb;

	for (unsigned int i = 0; i < AUXLCD_COLORS; i++)
		rgb.channels[i] = auxlcd_scale_channel(light->color.channels[i], level);
	return rgb;
}

struct auxlcd_countdown auxlcd_light_next_change(const struct auxlcd_light *light)
{
	bool flash_first = !light->awake.running || time_before(light->flash.end, light->awake.end);

	return light->flash.running && flash_first ? light->flash : light->awake;
}
