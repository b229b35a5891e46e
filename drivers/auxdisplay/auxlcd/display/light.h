/* SPDX-License-Identifier: GPL-2.0 */
/* What a display's light should do: its switch, its level, its colour, and when it goes out. */
#ifndef AUXLCD_LIGHT_H
#define AUXLCD_LIGHT_H

#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "../text/canvas.h"
#include "color.h"

struct auxlcd_countdown {
	bool running;
	unsigned long end;
};

/**
 * struct auxlcd_light - all the state of a light; only light.c looks inside
 * @is_oled: the text cannot be read without the light, so initialising leaves it on
 * @lock: a spinlock, because LED triggers make their requests from timers and interrupts
 * @on: the switch
 * @stays_on: the system is going down, and its last message must be readable
 * @level: how bright the light is while it is lit; never 0
 * @color: its colour at the full level
 * @switched_at: when someone last set the switch
 * @timeout_s: how long it stays lit after the text has changed; 0 is for ever
 * @timeout: runs while the timeout has not passed
 * @flash: runs while a flash lights it, whatever the switch says
 */
struct auxlcd_light {
	bool is_oled;
	/* Guards the members below. */
	spinlock_t lock;
	bool on;
	bool stays_on;
	u8 level;
	struct auxlcd_rgb color;
	ktime_t switched_at;
	unsigned int timeout_s;
	struct auxlcd_countdown timeout;
	struct auxlcd_countdown flash;
};

void auxlcd_light_init(struct auxlcd_light *light, bool is_oled, unsigned int timeout_s);

/* The caller wakes the display's worker after each of these. */
void auxlcd_light_request(struct auxlcd_light *light, enum auxlcd_light_request request);
void auxlcd_light_switch_off_after(struct auxlcd_light *light, ktime_t switched_at,
				   unsigned int seconds);
void auxlcd_light_set_level(struct auxlcd_light *light, u8 level);
void auxlcd_light_set_color(struct auxlcd_light *light, struct auxlcd_rgb color);
void auxlcd_light_set_timeout(struct auxlcd_light *light, unsigned int timeout_s);
void auxlcd_light_keep_on(struct auxlcd_light *light);

/* These change nothing. */
u8 auxlcd_light_level(struct auxlcd_light *light, bool text_is_new);
struct auxlcd_rgb auxlcd_light_color(struct auxlcd_light *light);
unsigned int auxlcd_light_timeout(const struct auxlcd_light *light);
ktime_t auxlcd_light_switched_at(struct auxlcd_light *light);
bool auxlcd_light_hides_text(const struct auxlcd_light *light, struct auxlcd_rgb rgb);

/* Only the worker calls these. */
void auxlcd_light_note_new_text(struct auxlcd_light *light);
struct auxlcd_rgb auxlcd_light_output(struct auxlcd_light *light,
				      struct auxlcd_countdown *next_change);

#endif
