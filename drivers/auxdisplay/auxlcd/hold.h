/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the old frame on the glass while a write to /dev/lcd draws the new one. */
#ifndef AUXLCD_HOLD_H
#define AUXLCD_HOLD_H

#include <linux/ktime.h>

#include "screen.h"

/**
 * struct auxlcd_hold - a frame in the making
 * @writer: who cleared the screen, or NULL
 * @writes: how many writes it had finished by then
 * @edits: the display's count of edits by then
 * @deadline: when to stop waiting for it
 * @before: the screen that it cleared
 */
struct auxlcd_hold {
	struct task_struct *writer;
	u64 writes;
	unsigned int edits;
	ktime_t deadline;
	struct auxlcd_screen before;
};

void auxlcd_hold_begin(struct auxlcd_hold *hold, const struct auxlcd_screen *screen,
		       unsigned int edits);
bool auxlcd_hold_lasts(struct auxlcd_hold *hold, unsigned int edits);
void auxlcd_hold_end(struct auxlcd_hold *hold);

#endif
