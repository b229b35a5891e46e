/* SPDX-License-Identifier: GPL-2.0 */
/* The pins of the usual backpack, and a watch on whether a program uses them as such. */
#ifndef AUXLCD_PROTOCOL_H
#define AUXLCD_PROTOCOL_H

#include <linux/bits.h>
#include <linux/types.h>

#define AUXLCD_PORT_RS		BIT(0)
/* On a 40x4 this is the second controller's E, and nothing can be read. */
#define AUXLCD_PORT_RW		BIT(1)
#define AUXLCD_PORT_ENABLE	BIT(2)
#define AUXLCD_PORT_LIGHT	BIT(3)
#define AUXLCD_PORT_DATA_SHIFT	4

/**
 * struct auxlcd_protocol - what the latest changes of the pins have looked like
 * @changes: so far in this round
 * @strobes: those among them that look like an edge of E
 * @is_foreign: in the round before, hardly any did
 */
struct auxlcd_protocol {
	u8 changes;
	u8 strobes;
	bool is_foreign;
};

void auxlcd_protocol_watch(struct auxlcd_protocol *protocol, u8 before, u8 port);

#endif
