/* SPDX-License-Identifier: GPL-2.0 */
/* A display's own /dev/i2c-N, on kernels that have I2C. */
#ifndef AUXLCD_VIRTUAL_BUS_H
#define AUXLCD_VIRTUAL_BUS_H

#include "nodes.h"

#if IS_REACHABLE(CONFIG_I2C)
int auxlcd_virtual_bus_add(struct auxlcd_nodes *nodes);
void auxlcd_virtual_bus_remove(struct auxlcd_nodes *nodes);
bool auxlcd_virtual_bus_is_there(const struct auxlcd_nodes *nodes);
bool auxlcd_virtual_bus_is_misused(const struct auxlcd_nodes *nodes);
int auxlcd_virtual_buses_init(void);
void auxlcd_virtual_buses_exit(void);
#else
static inline int auxlcd_virtual_bus_add(struct auxlcd_nodes *nodes) { return 0; }
static inline void auxlcd_virtual_bus_remove(struct auxlcd_nodes *nodes) { }
static inline bool auxlcd_virtual_bus_is_there(const struct auxlcd_nodes *nodes) { return false; }
static inline bool auxlcd_virtual_bus_is_misused(const struct auxlcd_nodes *nodes) { return false; }
static inline int auxlcd_virtual_buses_init(void) { return 0; }
static inline void auxlcd_virtual_buses_exit(void) { }
#endif

#endif
