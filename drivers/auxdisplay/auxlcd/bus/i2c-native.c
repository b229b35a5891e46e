// SPDX-License-Identifier: GPL-2.0
/*
 * Drives the controllers that have an I2C port of their own.
 *
 * Each instruction or data byte, the payload, is announced by a control byte. A control byte
 * announces either one payload byte (a pair), or all the bytes up to the end of the message (a
 * block). These controllers do not stretch the clock when they are busy, so we space the
 * instructions by the number of bytes that lie between them on the wire.
 */
#include <linux/delay.h>

#include "i2c.h"

#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_DATA		BIT(6)

/* The next message's first payload byte comes this many bytes later: address, control, payload. */
#define BYTES_ACROSS_MESSAGES	3

struct native_bus {
	struct auxlcd_bus bus;
	struct auxlcd_i2c_link *link;
	/* How many bytes it takes on the wire for the controller to execute one instruction. */
	unsigned int spacing;
	/* The pause after each message, if BYTES_ACROSS_MESSAGES bytes are too short for that. */
	u32 rest_us;
	struct auxlcd_lamp_link lamp_link;
};

static unsigned int count_alike(const struct auxlcd_op *ops, unsigned int count)
{
	unsigned int alike = 1;

	while (alike < count && ops[alike].kind == ops[0].kind)
		alike++;
	return alike;
}

/* Returns how many of @ops to send as a block, or 0 to send the first of them as a pair. */
static unsigned int block_length(const struct native_bus *native, const struct auxlcd_op *ops,
				 unsigned int count)
{
	unsigned int room = auxlcd_i2c_room(native->link) - 1;
	unsigned int alike;

	if (native->spacing > 2 || count == 1 || room < 3)
		return native->spacing > 1 ? 1 : min(count_alike(ops, count), room);
	if (native->spacing == 2)
		return 0;

	/* A block ends its message. That pays for three or more, or if nothing follows anyway. */
	alike = count_alike(ops, count);
	return alike > 2 || alike == count ? min(alike, room) : 0;
}

static int native_write(struct auxlcd_bus *bus, const struct auxlcd_op *ops, unsigned int count)
{
	struct native_bus *native = container_of(bus, struct native_bus, bus);
	struct auxlcd_i2c_link *link = native->link;

	auxlcd_i2c_recheck_limit(link);
	while (count) {
		unsigned int block = block_length(native, ops, count);
		u8 control = ops->kind == AUXLCD_OP_DATA ? CONTROL_DATA : 0;
		int err;

		auxlcd_i2c_add(link, block ? control : control | CONTROL_ONE_BYTE);
		for (unsigned int i = 0; i < (block ?: 1); i++, count--)
			auxlcd_i2c_add(link, ops++->value);
		if (!block)
			continue;

		err = auxlcd_i2c_send(link);
		if (err)
			return auxlcd_i2c_check_failure(link, err);
		if (native->rest_us)
			fsleep(native->rest_us);
	}
	return 0;
}

/* A controller takes 0 as no instruction. All but the last one or two go as pairs. */
static void native_add_idle(struct auxlcd_bus *bus, unsigned int length)
{
	struct native_bus *native = container_of(bus, struct native_bus, bus);

	for (unsigned int i = 0; i < length; i++)
		auxlcd_i2c_add(native->link, i % 2 == 0 && length - i > 3 ? CONTROL_ONE_BYTE : 0);
}

static int native_ping(struct auxlcd_bus *bus)
{
	struct native_bus *native = container_of(bus, struct native_bus, bus);

	auxlcd_i2c_add(native->link, 0);
	return auxlcd_i2c_send(native->link);
}

static int native_set_lamp(struct auxlcd_bus *bus, struct auxlcd_rgb rgb)
{
	return auxlcd_i2c_lamp_set(&container_of(bus, struct native_bus, bus)->lamp_link, rgb);
}

static int add_lamp(struct native_bus *native, const struct auxlcd_i2c_model *model)
{
	native->bus.lamp_kind.channels = model->lamp_chip->channels;
	native->bus.lamp_kind.dims = true;
	native->bus.set_lamp = native_set_lamp;
	return devm_auxlcd_i2c_lamp_get(native->link->client, model, &native->lamp_link);
}

struct auxlcd_bus *devm_auxlcd_i2c_native(struct auxlcd_i2c_link *link,
					  const struct auxlcd_i2c_model *model)
{
	struct native_bus *native = devm_kzalloc(&link->client->dev, sizeof(*native), GFP_KERNEL);
	const struct auxlcd_chip *chip = model->chip;
	u32 across_ns = BYTES_ACROSS_MESSAGES * link->byte_ns;
	u8 each;
	int err;

	if (!native)
		return ERR_PTR(-ENOMEM);

	native->link = link;
	link->bus = &native->bus;
	link->add_idle = native_add_idle;
	native->spacing = DIV_ROUND_UP(chip->execute_ns, link->byte_ns);
	if (chip->execute_ns > across_ns)
		native->rest_us = DIV_ROUND_UP(chip->execute_ns - across_ns, NSEC_PER_USEC);

	each = native->spacing > 2 || link->max_length < 4 ? BYTES_ACROSS_MESSAGES : 2;
	native->bus = (struct auxlcd_bus) {
		.port = AUXLCD_PORT_SERIAL,
		.costs = { .loose = each, .packed = each, .unit_ns = link->byte_ns },
		.write = native_write,
		.ping = native_ping,
	};
	if (native->spacing == 1 && link->max_length > 2) {
		/*
		 * A block costs one control byte, and the next message's address if more follows.
		 */
		native->bus.costs.packed = 1;
		native->bus.costs.open = 1;
		native->bus.costs.close = 1;
	}
	err = model->lamp_chip ? add_lamp(native, model) : 0;
	return err ? ERR_PTR(err) : &native->bus;
}
