/* SPDX-License-Identifier: GPL-2.0 */
/* The limits of settings that lcdctl has to know before it can ask the rules in config.c. */
#ifndef AUXLCD_LIMITS_H
#define AUXLCD_LIMITS_H

#define AUXLCD_FIRST_ADDRESS	0x08
#define AUXLCD_LAST_ADDRESS	0x77
#define AUXLCD_NUMBER_MAX	63
/* The most displays that the module parameters can list. */
#define AUXLCD_LONGEST_LIST	8

#endif
