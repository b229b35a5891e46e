/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the old frame on the glass while a write to /dev/lcd draws the new one. */
#ifndef AUXLCD_PENDING_WRITE_H
#define AUXLCD_PENDING_WRITE_H

#include <linux/ktime.h>

#include "../../text/screen.h"

/**
 * struct auxlcd_pending - a frame in the making
 * @writer: who cleared the screen, or NULL
 * @writes: how many writes it had finished by then
 * @edits: the count of the core's calls by then
 * @deadline: when to stop waiting for it
 * @before: the screen that it cleared
 */
struct auxlcd_pending {
	struct task_struct *writer;
	u64 writes;
	unsigned int edits;
	ktime_t deadline;
	struct auxlcd_screen before;
};

void auxlcd_pending_begin(struct auxlcd_pending *pending, const struct auxlcd_screen *screen,
			  unsigned int edits);
bool auxlcd_pending_lasts(struct auxlcd_pending *pending, unsigned int edits);
void auxlcd_pending_end(struct auxlcd_pending *pending);

#endif
