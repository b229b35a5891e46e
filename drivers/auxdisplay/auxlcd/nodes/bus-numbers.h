/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_BUS_NUMBERS_H
#define AUXLCD_BUS_NUMBERS_H

#include <linux/types.h>

bool auxlcd_bus_number_is_taken(int number);
int auxlcd_bus_numbers_watch(void);
void auxlcd_bus_numbers_unwatch(void);

#endif
