// SPDX-License-Identifier: GPL-2.0
/*
 * Notices a program that takes the backpack for something else: an MCP23008, a backpack with other
 * pins, or a controller with an I2C port of its own.
 *
 * A controller reads its pins when E falls. So a program for a backpack often changes E alone, and
 * the bytes of those other programs do that only by chance.
 */
#include "protocol.h"

#define CHANGES_IN_A_ROUND	16
/* Even a program that sets one pin with each byte has four in a round. */
#define FEWEST_STROBES		3

static bool looks_like_a_strobe(u8 before, u8 port)
{
	u8 changed = before ^ port;

	if (changed == AUXLCD_PORT_ENABLE || changed == AUXLCD_PORT_RW)
		return true;
	/* Some programs let all the pins fall together with E. */
	return (before & AUXLCD_PORT_ENABLE) && !(port >> AUXLCD_PORT_DATA_SHIFT) &&
	       !(port & (~before | AUXLCD_PORT_ENABLE));
}

/* The pins have gone from @before to @port. */
void auxlcd_protocol_watch(struct auxlcd_protocol *protocol, u8 before, u8 port)
{
	bool is_strobe;

	before &= ~AUXLCD_PORT_LIGHT;
	port &= ~AUXLCD_PORT_LIGHT;
	is_strobe = looks_like_a_strobe(before, port);
	/* Some programs send a 0 before each byte, as if it were the number of a register. */
	if (before == port || (!is_strobe && (!before || !port)))
		return;
	protocol->strobes += is_strobe;
	if (++protocol->changes == CHANGES_IN_A_ROUND) {
		protocol->is_foreign = protocol->strobes < FEWEST_STROBES;
		protocol->changes = 0;
		protocol->strobes = 0;
	}
}
