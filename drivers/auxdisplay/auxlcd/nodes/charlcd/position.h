/* SPDX-License-Identifier: GPL-2.0 */
/* Remembers whether the opener of /dev/lcd has set a position. */
#ifndef AUXLCD_POSITION_H
#define AUXLCD_POSITION_H

#include <linux/types.h>

/* Both are about the file that the current task is writing to. */
void auxlcd_position_set_own(bool positioned);
bool auxlcd_position_is_own(void);

#endif
