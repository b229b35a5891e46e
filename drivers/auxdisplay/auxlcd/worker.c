// SPDX-License-Identifier: GPL-2.0
/*
 * When the glass is painted: soon after a change, at each refresh, and again
 * after a failure. Recovery is a paint that trusts the glass less.
 */
#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "display.h"

/* A shell makes a write of each line, so a frame ends when the edits pause. */
#define PAUSE_US		1000
#define PAUSE_SLACK_US		100
/* A writer that never pauses gets this long a rest between frames, and so does the bus. */
#define MAX_PAUSES		8

#define FIRST_RETRY_MS		10
#define MAX_RETRY_DOUBLINGS	6

/* As long as the charlcd core's. */
#define FLASH_MS		4000

static unsigned long refresh_at(const struct auxlcd *lcd)
{
	return lcd->refreshed + msecs_to_jiffies(lcd->refresh_ms);
}

static unsigned long jiffies_until(unsigned long when)
{
	return max((long)(when - jiffies), 0L);
}

/* Sets the work for whatever is due next. */
void auxlcd_schedule(struct auxlcd *lcd)
{
	unsigned long delay = ULONG_MAX;

	lockdep_assert_held(&lcd->screen_lock);

	if (lcd->refresh_ms)
		delay = jiffies_until(refresh_at(lcd));
	if (lcd->flashing)
		delay = min(delay, jiffies_until(lcd->flash_end));
	if (lcd->dirty)
		delay = 0;
	if (lcd->failures)
		delay = jiffies_until(lcd->retry_at);

	if (lcd->state == AUXLCD_RUNNING && delay != ULONG_MAX)
		mod_delayed_work(system_dfl_wq, &lcd->work, delay);
	else
		cancel_delayed_work(&lcd->work);
}

void auxlcd_changed(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->screen_lock);

	WRITE_ONCE(lcd->edits, lcd->edits + 1);
	if (lcd->dirty)
		return;
	WRITE_ONCE(lcd->dirty, true);
	auxlcd_schedule(lcd);
}

void auxlcd_copy_screen(const struct auxlcd *lcd, struct auxlcd_screen *copy)
{
	struct auxlcd_decoder tail = lcd->tail;

	*copy = lcd->screen;
	auxlcd_text_flush(&tail, copy);
}

static void take_requests(struct auxlcd *lcd)
{
	struct auxlcd_screen *screen = &lcd->screen;

	if (screen->flash_wanted)
		lcd->flash_end = jiffies + msecs_to_jiffies(FLASH_MS);
	lcd->flashing = (lcd->flashing || screen->flash_wanted) && jiffies_until(lcd->flash_end);

	if (screen->refresh_wanted || (lcd->refresh_ms && !jiffies_until(refresh_at(lcd))))
		auxlcd_glass_doubt(&lcd->glass);
	screen->flash_wanted = false;
	screen->refresh_wanted = false;
}

static void take_snapshot(struct auxlcd *lcd)
{
	bool held = auxlcd_hold_lasts(&lcd->hold, lcd->edits);

	take_requests(lcd);
	if (held)
		lcd->snapshot = lcd->hold.before;
	else
		auxlcd_copy_screen(lcd, &lcd->snapshot);
	lcd->snapshot.modes.backlight |= lcd->flashing;
	lcd->frame.contrast = lcd->contrast;
	WRITE_ONCE(lcd->dirty, held);
}

static void note_failure(struct auxlcd *lcd)
{
	unsigned int doublings = min_t(unsigned int, lcd->failures, MAX_RETRY_DOUBLINGS);

	/* One failure is noise. After two, the module was probably without power. */
	if (lcd->failures)
		lcd->glass.trust = AUXLCD_COLD;
	auxlcd_glass_doubt(&lcd->glass);

	lcd->retry_at = jiffies + msecs_to_jiffies(FIRST_RETRY_MS << doublings);
	WRITE_ONCE(lcd->failures, doublings + 1);
	if (lcd->has_node)
		WRITE_ONCE(lcd->errors, lcd->errors + 1);
}

static void announce(struct auxlcd *lcd, int err)
{
	if (err)
		dev_warn(lcd->dev, "%s is offline (%pe); retrying\n", lcd->name, ERR_PTR(err));
	else
		dev_info(lcd->dev, "%s is back\n", lcd->name);
	sysfs_notify(&lcd->node.this_device->kobj, NULL, "online");
}

static int paint_and_schedule(struct auxlcd *lcd)
{
	bool was_offline, refreshing;
	int err;

	mutex_lock(&lcd->screen_lock);
	if (lcd->state != AUXLCD_RUNNING) {
		mutex_unlock(&lcd->screen_lock);
		return -ENODEV;
	}
	take_snapshot(lcd);
	was_offline = lcd->failures;
	refreshing = lcd->glass.trust != AUXLCD_KNOWN;
	mutex_unlock(&lcd->screen_lock);

	err = auxlcd_paint(lcd, was_offline || lcd->glass.trust == AUXLCD_COLD);

	mutex_lock(&lcd->screen_lock);
	if (err)
		note_failure(lcd);
	else
		WRITE_ONCE(lcd->failures, 0);
	if (refreshing)
		lcd->refreshed = jiffies;
	auxlcd_schedule(lcd);
	mutex_unlock(&lcd->screen_lock);

	if (lcd->has_node && was_offline != !!err)
		announce(lcd, err);
	return err;
}

static void wait_for_pause(const struct auxlcd *lcd)
{
	for (unsigned int i = 0; i < MAX_PAUSES && READ_ONCE(lcd->dirty); i++) {
		unsigned int edits = READ_ONCE(lcd->edits);

		usleep_range(PAUSE_US, PAUSE_US + PAUSE_SLACK_US);
		if (edits == READ_ONCE(lcd->edits))
			break;
	}
}

void auxlcd_work(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(to_delayed_work(work), struct auxlcd, work);
	int err;

	wait_for_pause(lcd);
	mutex_lock(&lcd->bus_lock);
	err = paint_and_schedule(lcd);
	mutex_unlock(&lcd->bus_lock);

	if (lcd->awaited && !err)
		lcd->awaited = auxlcd_add_nodes(lcd);
}

static int paint_now(struct auxlcd *lcd)
{
	mutex_lock(&lcd->screen_lock);
	auxlcd_hold_end(&lcd->hold);
	mutex_unlock(&lcd->screen_lock);
	return paint_and_schedule(lcd);
}

/* Returns when the glass shows the screen, or with the bus's error. */
int auxlcd_sync(struct auxlcd *lcd)
{
	int err = mutex_lock_killable(&lcd->bus_lock);

	if (err)
		return err;
	err = paint_now(lcd);
	mutex_unlock(&lcd->bus_lock);
	return err;
}

void auxlcd_run(struct auxlcd *lcd)
{
	mutex_lock(&lcd->screen_lock);
	lcd->state = AUXLCD_RUNNING;
	lcd->refreshed = jiffies;
	WRITE_ONCE(lcd->dirty, true);
	auxlcd_schedule(lcd);
	mutex_unlock(&lcd->screen_lock);
}

/* What has been written reaches the glass first: the last words of a shutdown, say. */
void auxlcd_stop(struct auxlcd *lcd, enum auxlcd_state state)
{
	mutex_lock(&lcd->bus_lock);
	paint_now(lcd);

	mutex_lock(&lcd->screen_lock);
	lcd->state = state;
	mutex_unlock(&lcd->screen_lock);
	mutex_unlock(&lcd->bus_lock);
	cancel_delayed_work_sync(&lcd->work);
}
