/* SPDX-License-Identifier: GPL-2.0 */
/* Remembers whether the opener of /dev/lcd has set a position. */
#ifndef AUXLCD_OPENER_H
#define AUXLCD_OPENER_H

#include <linux/types.h>

/* Both are about the file that the current task is writing to. */
void auxlcd_opener_set_positioned(bool positioned);
bool auxlcd_opener_is_positioned(void);

#endif
