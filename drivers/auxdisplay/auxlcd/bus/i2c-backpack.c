// SPDX-License-Identifier: GPL-2.0
/*
 * Drives a controller's parallel port through a backpack, which has a PCF8574 or an MCP23008.
 *
 * Each byte of an I2C message sets all eight pins of that chip, and takes far longer than any
 * set-up or hold time of the controller. So a nibble is two bytes: its bits with E high, and the
 * same with E low.
 */
#include "i2c.h"

#define BYTES_PER_NIBBLE	2

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define  MCP23008_STAY_PUT	BIT(5)
#define MCP23008_GPIO		0x09

struct backpack {
	struct auxlcd_bus bus;
	struct auxlcd_i2c_link *link;
	bool has_registers;
	u32 pins[AUXLCD_PIN_COUNT];
	/*
	 * The pin that strobes the selected controller. A second one has the pin of R/W as its E.
	 */
	enum auxlcd_pin enable;
	bool backlight_active_low;
	/* On a fast bus, this many idle bytes give the controller time for each instruction. */
	unsigned int padding;
	/* The pins as the last byte left them. */
	u8 port;
	int err;
};

static void set_pin(struct backpack *backpack, enum auxlcd_pin pin, bool high)
{
	backpack->port &= ~BIT(backpack->pins[pin]);
	backpack->port |= high << backpack->pins[pin];
}

/*
 * Adds the pins' state to the message. After an error it drops the bytes, and finish_message()
 * reports the error.
 */
static void add_port(struct backpack *backpack)
{
	if (!auxlcd_i2c_room(backpack->link))
		backpack->err = auxlcd_i2c_send(backpack->link);
	if (backpack->err)
		return;
	if (backpack->has_registers && !backpack->link->length)
		auxlcd_i2c_add(backpack->link, MCP23008_GPIO);
	auxlcd_i2c_add(backpack->link, backpack->port);
}

static int finish_message(struct backpack *backpack)
{
	int err = backpack->err ?: auxlcd_i2c_send(backpack->link);

	backpack->err = 0;
	return err;
}

static void add_nibble(struct backpack *backpack, u8 nibble)
{
	for (unsigned int bit = 0; bit < 4; bit++)
		set_pin(backpack, AUXLCD_PIN_D4 + bit, nibble & BIT(bit));
	set_pin(backpack, backpack->enable, true);
	add_port(backpack);
	set_pin(backpack, backpack->enable, false);
	add_port(backpack);
}

static int backpack_write(struct auxlcd_bus *bus, const struct auxlcd_op *ops, unsigned int count)
{
	struct backpack *backpack = container_of(bus, struct backpack, bus);

	auxlcd_i2c_recheck_limit(backpack->link);
	for (const struct auxlcd_op *op = ops; op < ops + count; op++) {
		u8 before = backpack->port;

		/* RS has to settle before E rises. */
		set_pin(backpack, AUXLCD_PIN_RS, op->kind == AUXLCD_OP_DATA);
		if (backpack->port != before && !backpack->padding)
			add_port(backpack);
		for (unsigned int i = 0; i < backpack->padding; i++)
			add_port(backpack);

		add_nibble(backpack, op->value >> 4);
		if (op->kind != AUXLCD_OP_NIBBLE)
			add_nibble(backpack, op->value);
	}
	return auxlcd_i2c_check_failure(backpack->link, finish_message(backpack));
}

/* The pins stay as they are, with E low. */
static void backpack_add_idle(struct auxlcd_bus *bus, unsigned int length)
{
	struct backpack *backpack = container_of(bus, struct backpack, bus);

	for (unsigned int i = 0; i < length; i++)
		auxlcd_i2c_add(backpack->link,
			       backpack->has_registers && !i ? MCP23008_GPIO : backpack->port);
}

static void backpack_select(struct auxlcd_bus *bus, unsigned int controller)
{
	struct backpack *backpack = container_of(bus, struct backpack, bus);

	backpack->enable = controller ? AUXLCD_PIN_RW : AUXLCD_PIN_ENABLE;
}

static int set_register(const struct backpack *backpack, u8 address, u8 value)
{
	if (!backpack->has_registers)
		return 0;
	auxlcd_i2c_add(backpack->link, address);
	auxlcd_i2c_add(backpack->link, value);
	return auxlcd_i2c_send(backpack->link);
}

/*
 * Sets the backpack up again as it pings, for it may have lost its power. The pins of a PCF8574
 * then come up high, and those of an MCP23008 as inputs.
 */
static int backpack_ping(struct auxlcd_bus *bus)
{
	struct backpack *backpack = container_of(bus, struct backpack, bus);
	int err = set_register(backpack, MCP23008_IOCON, MCP23008_STAY_PUT);

	if (err)
		return err;
	add_port(backpack);
	return finish_message(backpack) ?: set_register(backpack, MCP23008_IODIR, 0);
}

static int backpack_set_lamp(struct auxlcd_bus *bus, struct auxlcd_rgb rgb)
{
	struct backpack *backpack = container_of(bus, struct backpack, bus);
	bool on = auxlcd_channel(rgb, 0, 1);

	set_pin(backpack, AUXLCD_PIN_BACKLIGHT, on != backpack->backlight_active_low);
	return backpack_ping(bus);
}

static struct auxlcd_bus *create_backpack(struct auxlcd_i2c_link *link,
					  const struct auxlcd_chip *chip,
					  const u32 *usual_pins, bool has_registers)
{
	unsigned int spacing = DIV_ROUND_UP(chip->execute_ns, link->byte_ns);
	struct device *dev = &link->client->dev;
	const struct auxlcd_settings settings = { dev, auxlcd_i2c_parameters(link->client) };
	struct backpack *backpack;
	u8 each, settle;
	int err;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return ERR_PTR(-ENOMEM);
	err = auxlcd_read_backpack_pins(&settings, usual_pins, backpack->pins);
	if (err)
		return ERR_PTR(err);

	backpack->link = link;
	link->bus = &backpack->bus;
	link->add_idle = backpack_add_idle;
	backpack->has_registers = has_registers;
	backpack->backlight_active_low = auxlcd_read_flag(&settings, AUXLCD_SET_BL_ACTIVE_LOW);
	backpack->padding = spacing > BYTES_PER_NIBBLE ? spacing - BYTES_PER_NIBBLE : 0;
	set_pin(backpack, AUXLCD_PIN_BACKLIGHT, backpack->backlight_active_low);

	each = 2 * BYTES_PER_NIBBLE + backpack->padding;
	settle = !backpack->padding;
	backpack->bus = (struct auxlcd_bus) {
		.port = AUXLCD_PORT_4_BITS,
		.costs = {
			.loose = each + settle,
			.packed = each,
			.open = settle,
			.unit_ns = link->byte_ns,
		},
		.lamp_kind = { .channels = 1 },
		.write = backpack_write,
		.select = backpack_select,
		.ping = backpack_ping,
		.set_lamp = backpack_set_lamp,
	};
	return &backpack->bus;
}

struct auxlcd_bus *devm_auxlcd_i2c_pcf8574(struct auxlcd_i2c_link *link,
					   const struct auxlcd_i2c_model *model)
{
	return create_backpack(link, model->chip, auxlcd_pcf8574_pins, false);
}

struct auxlcd_bus *devm_auxlcd_i2c_mcp23008(struct auxlcd_i2c_link *link,
					    const struct auxlcd_i2c_model *model)
{
	return create_backpack(link, model->chip, auxlcd_mcp23008_pins, true);
}
