/* SPDX-License-Identifier: GPL-2.0 */
/* The device on a virtual bus: it takes I2C messages, and draws on a display if it has one. */
#ifndef AUXLCD_VIRTUAL_BACKPACK_H
#define AUXLCD_VIRTUAL_BACKPACK_H

#include <linux/i2c.h>
#include <linux/workqueue.h>

#include "../display/display.h"
#include "../backpack/backpack.h"

/**
 * struct auxlcd_virtual_backpack - the backpack on a virtual bus; it keeps its state without a
 *	display
 * @pause: runs when the program has paused, and ends the frame
 * @deadline: runs when a change has waited DEADLINE_MS for such a pause
 * @busy_until: when a real bus would have finished the transfers so far
 * @lock: taken before the lock of the display's buffer
 * @display: the display on which it draws, or NULL
 * @decoder: its pins and its controller; the buffer's lock guards this too
 */
struct auxlcd_virtual_backpack {
	struct delayed_work pause;
	struct delayed_work deadline;
	ktime_t busy_until;
	/* Guards the members below. */
	struct mutex lock;
	struct auxlcd_display *display;
	struct auxlcd_backpack decoder;
};

void auxlcd_virtual_backpack_init(struct auxlcd_virtual_backpack *backpack);
void auxlcd_virtual_backpack_attach(struct auxlcd_virtual_backpack *backpack,
				    struct auxlcd_display *display, bool is_in_use);
void auxlcd_virtual_backpack_detach(struct auxlcd_virtual_backpack *backpack);
int auxlcd_virtual_backpack_transfer(struct auxlcd_virtual_backpack *backpack,
				     const struct i2c_msg *message);
void auxlcd_virtual_backpack_keep_pace(struct auxlcd_virtual_backpack *backpack,
				       unsigned int bytes);

/* The program's latest bytes were plainly for another kind of module. */
static inline bool
auxlcd_virtual_backpack_is_misused(const struct auxlcd_virtual_backpack *backpack)
{
	return READ_ONCE(backpack->decoder.protocol.is_foreign);
}

#endif
