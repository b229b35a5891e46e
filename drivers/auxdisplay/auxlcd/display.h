/* SPDX-License-Identifier: GPL-2.0 */
/* One display, as the parts of the core module share it. */
#ifndef AUXLCD_DISPLAY_H
#define AUXLCD_DISPLAY_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "auxlcd.h"
#include "contrast.h"
#include "hold.h"
#include "text.h"

/* A write of up to this many bytes reaches the glass as one frame. */
#define AUXLCD_WHOLE_WRITE	4096

enum auxlcd_state {
	/* Probing, suspended or shut down: the screen changes, the glass does not. */
	AUXLCD_PAUSED,
	AUXLCD_RUNNING,
	/* Open files keep the structure, but the device and its bus are no more. */
	AUXLCD_GONE,
};

/* Locks nest in this order: write_lock or bus_lock, then screen_lock. */
struct auxlcd {
	struct kref ref;
	struct device *dev;
	struct auxlcd_layout layout;
	struct regulator *supply;
	struct delayed_work work;
	/* It has never answered. After probe, only the work changes this. */
	bool awaited;

	int number;
	char name[sizeof("lcd2147483647")];
	struct miscdevice node;

	/* Keeps the writes to /dev/lcdN apart, however long they are. */
	struct mutex write_lock;

	/* Guards the members below. It is never held while the bus is in use. */
	struct mutex screen_lock;
	enum auxlcd_state state;
	struct auxlcd_screen screen;
	struct auxlcd_hold hold;
	/* Set while /dev/lcd leads here through the charlcd core. */
	struct charlcd *charlcd;
	struct auxlcd_decoder charlcd_decoder;
	bool shows_banner;
	/* The last writer's unfinished character; it shows as raw codes meanwhile. */
	struct auxlcd_decoder tail;
	enum auxlcd_encoding encoding;
	u8 contrast;
	bool dirty;
	unsigned int edits;
	unsigned int refresh_ms;
	/* Attempts that failed: in a row, and ever. */
	unsigned int failures;
	unsigned int errors;
	bool flashing;
	/* In jiffies. */
	unsigned long flash_end;
	unsigned long refreshed;
	unsigned long retry_at;

	/* Guards the members below, and the hardware. */
	struct mutex bus_lock;
	struct auxlcd_bus *bus;
	struct gpio_desc *backlight;
	struct auxlcd_v0 v0;
	bool has_node;
	bool powered;
	bool lit;
	struct auxlcd_screen snapshot;
	struct auxlcd_renderer renderer;
	struct auxlcd_frame frame;
	struct auxlcd_glass glass;
	struct auxlcd_batch batch;
};

static inline bool auxlcd_has_contrast(const struct auxlcd *lcd)
{
	return lcd->glass.chip->set_registers || auxlcd_v0_is_driven(&lcd->v0);
}

/* core.c */
int auxlcd_add_nodes(struct auxlcd *lcd);
void auxlcd_put(struct auxlcd *lcd);

/* config.c */
int auxlcd_configure(struct auxlcd *lcd, const struct auxlcd_settings *settings);

/* worker.c */
void auxlcd_work(struct work_struct *work);
void auxlcd_schedule(struct auxlcd *lcd);
void auxlcd_changed(struct auxlcd *lcd);
void auxlcd_copy_screen(const struct auxlcd *lcd, struct auxlcd_screen *copy);
int auxlcd_sync(struct auxlcd *lcd);
void auxlcd_run(struct auxlcd *lcd);
void auxlcd_stop(struct auxlcd *lcd, enum auxlcd_state state);

/* paint.c */
int auxlcd_paint(struct auxlcd *lcd, bool wake);
int auxlcd_power(struct auxlcd *lcd, bool on);

/* node.c */
extern const struct file_operations auxlcd_fops;

/* sysfs.c */
extern const struct attribute_group *auxlcd_groups[];

/* first.c */
void auxlcd_first_claim(struct auxlcd *lcd);
void auxlcd_first_release(struct auxlcd *lcd);
bool auxlcd_is_first(const struct auxlcd *lcd);
struct auxlcd *auxlcd_of_node(struct miscdevice *node);

#endif
