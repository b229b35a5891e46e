/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd through the kernel's charlcd core. */
#ifndef AUXLCD_CHARLCD_DOOR_H
#define AUXLCD_CHARLCD_DOOR_H

#include "display.h"

#if IS_REACHABLE(CONFIG_CHARLCD)
int auxlcd_charlcd_attach(struct auxlcd *lcd);
void auxlcd_charlcd_detach(void);
void auxlcd_charlcd_give_way(struct auxlcd *lcd);
void auxlcd_charlcd_follow(struct auxlcd *lcd);
#else
static inline int auxlcd_charlcd_attach(struct auxlcd *lcd) { return -ENODEV; }
static inline void auxlcd_charlcd_detach(void) { }
static inline void auxlcd_charlcd_give_way(struct auxlcd *lcd) { }
static inline void auxlcd_charlcd_follow(struct auxlcd *lcd) { }
#endif

#endif
