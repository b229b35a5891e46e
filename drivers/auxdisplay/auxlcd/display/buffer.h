/* SPDX-License-Identifier: GPL-2.0 */
/* The compositor that the nodes edit and the worker shows, with its locks and its clock. */
#ifndef AUXLCD_BUFFER_H
#define AUXLCD_BUFFER_H

#include <linux/mutex.h>

#include "../compose/opener.h"
#include "config.h"
#include "light.h"

/* A write of up to this many bytes reaches the glass as one frame. */
#define AUXLCD_WHOLE_WRITE	4096

/**
 * struct auxlcd_watcher - a source that is not told when its own writes end, and so has to look
 * @before_other_edit: another source is about to edit
 * @is_writing: returns whether it is still drawing a frame. If so, it is soon asked again.
 *
 * Both are called with the buffer's lock held.
 */
struct auxlcd_watcher {
	void (*before_other_edit)(void);
	bool (*is_writing)(void);
};

/**
 * struct auxlcd_buffer - what has been written to a display
 * @dev: the device, for messages; valid until @removed is set
 * @light: the state of the light, which has a lock of its own
 * @write_lock: held for a whole write to /dev/lcdN; take it before @lock
 * @lock: held for short edits and copies, and never while the bus is in use
 * @removed: the device is gone, and only open files still keep the buffer
 * @compositor: the result of all edits
 * @encoding: how written bytes are decoded
 * @told_not_utf8: we have logged, once, that some text was not UTF-8
 * @watcher: NULL, or the one that watches this buffer
 */
struct auxlcd_buffer {
	struct device *dev;
	struct auxlcd_light light;
	/* Keeps one write from being mixed with another, however long it is. */
	struct mutex write_lock;
	/* Guards the members below. Take it with auxlcd_buffer_lock(), which sets the time. */
	struct mutex lock;
	bool removed;
	struct auxlcd_compositor compositor;
	enum auxlcd_encoding encoding;
	bool told_not_utf8;
	const struct auxlcd_watcher *watcher;
};

void auxlcd_buffer_init(struct auxlcd_buffer *buffer, struct device *dev,
			const struct auxlcd_config *config);
void auxlcd_buffer_greet(struct auxlcd_buffer *buffer, const char *greeting);
void auxlcd_buffer_remove(struct auxlcd_buffer *buffer);
struct auxlcd_compositor *auxlcd_buffer_lock(struct auxlcd_buffer *buffer);
int auxlcd_buffer_begin_edit(struct auxlcd_buffer *buffer);
u8 auxlcd_buffer_light_level(struct auxlcd_buffer *buffer);

/* These need the lock. */
void auxlcd_buffer_check_encoding(struct auxlcd_buffer *buffer);
bool auxlcd_buffer_is_being_written(struct auxlcd_buffer *buffer);
void auxlcd_buffer_unlock(struct auxlcd_buffer *buffer);

#endif
