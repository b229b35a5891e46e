/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/ttyLCDN, on kernels that have ttys. */
#ifndef AUXLCD_TTY_H
#define AUXLCD_TTY_H

#include "nodes.h"

#ifdef CONFIG_TTY
int auxlcd_tty_init(void);
void auxlcd_tty_exit(void);
int auxlcd_tty_add(struct auxlcd_nodes *nodes);
void auxlcd_tty_remove(struct auxlcd_nodes *nodes);
#else
static inline int auxlcd_tty_init(void) { return 0; }
static inline void auxlcd_tty_exit(void) { }
static inline int auxlcd_tty_add(struct auxlcd_nodes *nodes) { return 0; }
static inline void auxlcd_tty_remove(struct auxlcd_nodes *nodes) { }
#endif

#endif
