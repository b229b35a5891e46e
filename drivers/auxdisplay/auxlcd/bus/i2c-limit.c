// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the longest message of an adapter that has a limit and does not declare it.
 *
 * Such adapters fail in many ways, and so does a loose wire. So after an error we send idle
 * messages, which do no harm wherever they are cut off, and see which lengths get through.
 */
#include <linux/jiffies.h>

#include "i2c.h"

/* A bad contact can look like a limit, so we believe in one only for this long. */
#define RECHECK_MS	10000

static bool gets_through(struct auxlcd_i2c_link *link, unsigned int length)
{
	link->add_idle(link->bus, length);
	return !auxlcd_i2c_send(link);
}

/* A message of @good bytes gets through, and one of @bad bytes does not. */
static void find_limit(struct auxlcd_i2c_link *link, unsigned int good, unsigned int bad)
{
	while (bad - good > 1) {
		unsigned int middle = (good + bad) / 2;

		if (gets_through(link, middle))
			good = middle;
		else
			bad = middle;
	}
	link->max_length = good;
	link->measured_at = jiffies;
}

/* Comes before a write, when the controller is not busy. */
void auxlcd_i2c_recheck_limit(struct auxlcd_i2c_link *link)
{
	/* A limit that depends on timing wavers a little, and we must not follow it up and down. */
	unsigned int longer = min(link->max_length * 5 / 4 + 1, link->declared_length);

	if (link->max_length == link->declared_length ||
	    time_in_range(jiffies, link->measured_at,
			  link->measured_at + msecs_to_jiffies(RECHECK_MS)))
		return;
	link->measured_at = jiffies;
	if (gets_through(link, longer))
		find_limit(link, longer, link->declared_length + 1);
}

/* Follows a write whose result was @err. Returns -EMSGSIZE if shorter messages will cure that. */
int auxlcd_i2c_check_failure(struct auxlcd_i2c_link *link, int err)
{
	unsigned int length = link->tried_length;

	/* -ENXIO says that nothing has acknowledged the address, whatever was to follow. */
	if (!err || err == -ENXIO || length <= AUXLCD_I2C_MESSAGE_MIN)
		return err;
	/* That length has worked before, so we take this for noise, but only once. */
	if (length <= link->proven_length) {
		link->proven_length = 0;
		return err;
	}
	if (!gets_through(link, AUXLCD_I2C_MESSAGE_MIN) || gets_through(link, length))
		return err;

	find_limit(link, AUXLCD_I2C_MESSAGE_MIN, length);
	dev_info_ratelimited(&link->client->dev,
			     "longer messages fail on this bus, so it gets at most %u bytes in each\n",
			     link->max_length);
	return -EMSGSIZE;
}
