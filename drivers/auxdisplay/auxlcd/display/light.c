// SPDX-License-Identifier: GPL-2.0
/*
 * Owns the state of a display's light, and decides from it and the clock whether that is lit.
 *
 * Escapes, the LED device and sysfs all call in here at the moment of the user's request, and
 * keep nothing themselves. So requests take effect in the order in which they were made.
 * Documentation/light.md has the whole rule.
 */
#include <linux/jiffies.h>
#include <linux/string.h>

#include "light.h"

/* Without a timeout, a flash lasts this long. */
#define FLASH_S		4

static void start_countdown(struct auxlcd_countdown *countdown, int seconds)
{
	countdown->running = seconds > 0;
	countdown->end = jiffies + (long)seconds * HZ;
}

static bool is_running(const struct auxlcd_countdown *countdown)
{
	return countdown->running && time_is_after_jiffies(countdown->end);
}

static void start_timeout(struct auxlcd_light *light)
{
	lockdep_assert_held(&light->lock);
	start_countdown(&light->timeout, light->timeout_s);
}

static void start_timeout_and_end_flash(struct auxlcd_light *light)
{
	start_timeout(light);
	light->flash.running = false;
}

static void set_switch(struct auxlcd_light *light, bool on)
{
	lockdep_assert_held(&light->lock);
	light->on = on;
	light->switched_at = ktime_get();
}

void auxlcd_light_init(struct auxlcd_light *light, bool is_oled, unsigned int timeout_s)
{
	*light = (struct auxlcd_light) {
		.is_oled = is_oled,
		.on = true,
		.level = AUXLCD_FULL,
		.timeout_s = timeout_s,
	};
	spin_lock_init(&light->lock);
	memset(light->color.channels, AUXLCD_FULL, AUXLCD_COLORS);
	start_countdown(&light->timeout, timeout_s);
}

/**
 * auxlcd_light_switch_off_after() - switch the light off, but leave it lit by a flash for a while
 * @light: the light
 * @switched_at: what auxlcd_light_switched_at() gave; after a newer switch this does nothing
 * @seconds: how long that flash lasts, unless one is running already
 */
void auxlcd_light_switch_off_after(struct auxlcd_light *light, ktime_t switched_at,
				   unsigned int seconds)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	if (light->switched_at == switched_at) {
		set_switch(light, false);
		if (!is_running(&light->flash))
			start_countdown(&light->flash, seconds);
	}
	spin_unlock_irqrestore(&light->lock, flags);
}

/**
 * auxlcd_light_request() - carry out what an escape asks of the light
 * @light: the light
 * @request: what it asks
 */
void auxlcd_light_request(struct auxlcd_light *light, enum auxlcd_light_request request)
{
	bool on = request == AUXLCD_LIGHT_ON || request == AUXLCD_LIGHT_RESET ||
		  (request == AUXLCD_LIGHT_REINIT && light->is_oled);
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	if (request == AUXLCD_LIGHT_FLASH)
		start_countdown(&light->flash, light->timeout_s ?: FLASH_S);
	else
		set_switch(light, on);
	/* Some programs reset the display before each frame, which must not keep it lit. */
	if (request == AUXLCD_LIGHT_ON || request == AUXLCD_LIGHT_OFF)
		start_timeout_and_end_flash(light);
	spin_unlock_irqrestore(&light->lock, flags);
}

/**
 * auxlcd_light_set_level() - switch the light on at a level, or off
 * @light: the light
 * @level: the new level; 0 switches off, and the old level is kept for the next "on"
 */
void auxlcd_light_set_level(struct auxlcd_light *light, u8 level)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->level = level ?: light->level;
	set_switch(light, level);
	start_timeout_and_end_flash(light);
	spin_unlock_irqrestore(&light->lock, flags);
}

/**
 * auxlcd_light_set_color() - change the colour, without switching the light
 * @light: the light
 * @color: the colour at the full level
 */
void auxlcd_light_set_color(struct auxlcd_light *light, struct auxlcd_rgb color)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->color = color;
	spin_unlock_irqrestore(&light->lock, flags);
}

/**
 * auxlcd_light_set_timeout() - change the timeout, and start it anew
 * @light: the light
 * @timeout_s: the seconds, or 0 for no timeout
 */
void auxlcd_light_set_timeout(struct auxlcd_light *light, unsigned int timeout_s)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	WRITE_ONCE(light->timeout_s, timeout_s);
	start_timeout_and_end_flash(light);
	spin_unlock_irqrestore(&light->lock, flags);
}

/**
 * auxlcd_light_keep_on() - keep the light on for good, so that the last message can be read
 * @light: the light
 *
 * Switching it on would not be enough at shutdown: an LED trigger may go on blinking, or end with
 * "off".
 */
void auxlcd_light_keep_on(struct auxlcd_light *light)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->stays_on = true;
	spin_unlock_irqrestore(&light->lock, flags);
}

static u8 level_now(const struct auxlcd_light *light, bool text_is_new)
{
	bool timed_out = light->timeout_s && !is_running(&light->timeout) && !text_is_new;

	lockdep_assert_held(&light->lock);
	return light->stays_on || is_running(&light->flash) || (light->on && !timed_out) ?
	       light->level : 0;
}

/* Returns the level, or 0 if the light is dark. With @text_is_new, no timeout has passed. */
u8 auxlcd_light_level(struct auxlcd_light *light, bool text_is_new)
{
	unsigned long flags;
	u8 level;

	spin_lock_irqsave(&light->lock, flags);
	level = level_now(light, text_is_new);
	spin_unlock_irqrestore(&light->lock, flags);
	return level;
}

/**
 * auxlcd_light_color() - read the colour
 * @light: the light
 *
 * Return: the colour at the full level, whether or not the light is lit.
 */
struct auxlcd_rgb auxlcd_light_color(struct auxlcd_light *light)
{
	struct auxlcd_rgb color;
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	color = light->color;
	spin_unlock_irqrestore(&light->lock, flags);
	return color;
}

/**
 * auxlcd_light_timeout() - read the timeout
 * @light: the light
 *
 * Return: the seconds, or 0 if there is no timeout.
 */
unsigned int auxlcd_light_timeout(const struct auxlcd_light *light)
{
	return READ_ONCE(light->timeout_s);
}

/**
 * auxlcd_light_switched_at() - tell when the switch was last set
 * @light: the light
 *
 * Return: that time, as ktime_get() gave it.
 */
ktime_t auxlcd_light_switched_at(struct auxlcd_light *light)
{
	unsigned long flags;
	ktime_t when;

	spin_lock_irqsave(&light->lock, flags);
	when = light->switched_at;
	spin_unlock_irqrestore(&light->lock, flags);
	return when;
}

/* Tells whether no text can be seen while the lamp shows @rgb. */
bool auxlcd_light_hides_text(const struct auxlcd_light *light, struct auxlcd_rgb rgb)
{
	return light->is_oled && !auxlcd_channel(rgb, 0, 1);
}

/* Starts the timeout anew, because the text has changed. */
void auxlcd_light_note_new_text(struct auxlcd_light *light)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	start_timeout(light);
	spin_unlock_irqrestore(&light->lock, flags);
}

/* Returns what the lamp should show now. @next_change gets the time at which to ask again. */
struct auxlcd_rgb auxlcd_light_output(struct auxlcd_light *light,
				      struct auxlcd_countdown *next_change)
{
	struct auxlcd_rgb rgb;
	unsigned long flags;
	bool flash_first;
	u8 level;

	spin_lock_irqsave(&light->lock, flags);
	/* A countdown that has ended would seem to run again once jiffies have wrapped. */
	light->timeout.running = is_running(&light->timeout);
	light->flash.running = is_running(&light->flash);
	flash_first = !light->timeout.running || time_before(light->flash.end, light->timeout.end);
	*next_change = light->flash.running && flash_first ? light->flash : light->timeout;

	level = level_now(light, false);
	for (unsigned int i = 0; i < AUXLCD_COLORS; i++)
		rgb.channels[i] = auxlcd_scale_channel(light->color.channels[i], level);
	spin_unlock_irqrestore(&light->lock, flags);
	return rgb;
}
