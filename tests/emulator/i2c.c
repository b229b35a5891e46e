// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter that takes the wire's time, with displays and a four-way switch on it. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "lcdemu.h"

#define SWITCH_ADDRESS	0x70
/* An adapter may also fail by reporting fewer messages than it was given. */
#define UNSENT		1

struct emu_bus {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 clock_ns;
	u32 functionality;
	u8 open_channels;
	/* If not 0, the bus that gets all our messages. A device tree can then reach that bus. */
	u32 relay_to;
};

static struct emu_display *find_display(const struct emu_bus *bus, u16 address)
{
	struct emu_display *display;

	list_for_each_entry(display, &emu_displays, link)
		if (display->attachment <= EMU_BACKPACK && display->bus == bus->adapter.nr &&
		    display->address == address &&
		    (display->channel < 0 || bus->open_channels & BIT(display->channel)))
			return display;
	return NULL;
}

/* @start is when the address was acknowledged; each byte acts at its own acknowledge. */
static void deliver(struct emu_display *display, const u8 *bytes, int length, ktime_t start,
		    u32 byte_ns)
{
	bool expect_control = true;
	u8 control = 0;

	for (int i = 0; i < length; i++) {
		ktime_t when = start + (i + 1) * (s64)byte_ns;

		if (display->attachment != EMU_I2C) {
			emu_expander_byte(display, i, bytes[i], when);
		} else if (expect_control) {
			control = bytes[i];
			if (control & 0x3f)
				emu_breach(display, "read or reserved bit in a control byte");
			expect_control = false;
		} else {
			emu_execute(display, control & 0x40, bytes[i], when);
			expect_control = control & 0x80;
		}
	}
}

/* Decides how many bytes get through, and with what result. */
static int choose_fate(struct emu_display *display, const struct i2c_msg *message, int *length)
{
	*length = 0;
	if (!display || !display->powered)
		return -ENXIO;
	if (message->flags & I2C_M_RD && display->attachment != EMU_I2C) {
		emu_expander_read(display, message->buf, message->len);
		return 0;
	}
	if (message->flags & I2C_M_RD) {
		emu_breach(display, "read");
		return -ENXIO;
	}
	if (display->refusals) {
		display->refusals--;
		return -ENXIO;
	}

	if (display->goes_unsent) {
		display->goes_unsent = false;
		return UNSENT;
	}

	*length = message->len;
	if (display->longest && *length > display->longest) {
		*length = display->longest;
		return -EIO;
	}
	if (!display->fail_error)
		return 0;
	if (display->fail_after >= *length) {
		display->fail_after -= *length;
		return 0;
	}
	*length = display->fail_after;
	return xchg(&display->fail_error, 0);
}

static bool reaches_a_light(const struct emu_bus *bus, const struct i2c_msg *message)
{
	struct emu_display *display;

	list_for_each_entry(display, &emu_displays, link) {
		if (display->light && display->powered && display->bus == bus->adapter.nr &&
		    display->light_address == message->addr) {
			if (display->light_refusals) {
				display->light_refusals--;
				return false;
			}
			emu_light_message(display, message);
			return true;
		}
	}
	return false;
}

static int transfer_one(struct emu_bus *bus, const struct i2c_msg *message)
{
	u32 byte_ns = 9 * bus->clock_ns, wire_ns;
	struct emu_display *display;
	ktime_t start = ktime_get();
	int length, err;

	if (message->addr == SWITCH_ADDRESS && message->len == 1 && !(message->flags & I2C_M_RD)) {
		bus->open_channels = message->buf[0];
		return 0;
	}

	mutex_lock(&emu_lock);
	length = message->len;
	err = reaches_a_light(bus, message) ? 0 :
	      choose_fate(find_display(bus, message->addr), message, &length);
	mutex_unlock(&emu_lock);

	/* START and STOP take a clock each. */
	wire_ns = (1 + length) * byte_ns + 2 * bus->clock_ns;
	usleep_range(DIV_ROUND_UP(wire_ns, 1000), DIV_ROUND_UP(wire_ns, 1000) + 1);

	mutex_lock(&emu_lock);
	display = find_display(bus, message->addr);
	if (display) {
		if (display->powered)
			deliver(display, message->buf, length, start + bus->clock_ns + byte_ns,
				byte_ns);
		else
			err = err ?: -EREMOTEIO;
		for (struct emu_display *half = display; half; half = half->lower) {
			half->port.stranded |= err && half->port.pins.enable;
			half->chip.upset |= err;
		}
		display->count.messages++;
		display->count.reads += !!(message->flags & I2C_M_RD);
		display->count.bytes += 1 + length;
		display->count.wire_ns += wire_ns;
		display->count.longest_ns = max_t(u64, display->count.longest_ns, wire_ns);
	}
	mutex_unlock(&emu_lock);
	return err;
}

/* i2c_get_adapter() would take the I2C core's lock, which must not come after the bus's. */
static int relay(int number, struct i2c_msg *messages, int count)
{
	struct device *other;
	char name[16];
	int result;

	snprintf(name, sizeof(name), "i2c-%d", number);
	other = bus_find_device_by_name(&i2c_bus_type, NULL, name);
	result = other ? __i2c_transfer(to_i2c_adapter(other), messages, count) : -ENXIO;
	put_device(other);
	return result;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct emu_bus *bus = i2c_get_adapdata(adapter);

	if (bus->relay_to)
		return relay(bus->relay_to, messages, count);
	for (int i = 0; i < count; i++) {
		int err = transfer_one(bus, &messages[i]);

		if (err)
			return err == UNSENT ? i : err;
	}
	return count;
}

static int transfer_smbus(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct emu_bus *bus = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { address, direction == I2C_SMBUS_READ ? I2C_M_RD : 0, 1, bytes };
	u32 needed = I2C_FUNC_SMBUS_WRITE_BYTE;

	if (size == I2C_SMBUS_BYTE_DATA) {
		needed = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
		bytes[message.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA) {
		needed = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		needed = 0;
	}
	return bus->functionality & needed ? transfer_one(bus, &message) : -EOPNOTSUPP;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	const struct emu_bus *bus = i2c_get_adapdata(adapter);

	return bus->functionality;
}

static const struct i2c_algorithm plain_i2c = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_only = {
	.smbus_xfer = transfer_smbus,
	.functionality = functionality,
};

static void remove_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

static int emu_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct emu_bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	u32 clock_hz = 100000, longest = 0, smbus = 0;
	const char *name = "lcdemu";

	if (!bus)
		return -ENOMEM;
	device_property_read_u32(dev, "clock-frequency", &clock_hz);
	device_property_read_u32(dev, "untold-frequency", &clock_hz);
	device_property_read_string(dev, "label", &name);
	device_property_read_u32(dev, "relay-to", &bus->relay_to);
	device_property_read_u32(dev, "longest-write", &longest);
	device_property_read_u32(dev, "smbus-functions", &smbus);

	bus->clock_ns = NSEC_PER_SEC / clock_hz;
	bus->functionality = smbus ?: I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	bus->quirks.max_write_len = longest;
	bus->quirks.flags = device_property_present(dev, "no-empty") ? I2C_AQ_NO_ZERO_LEN : 0;
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = smbus ? &smbus_only : &plain_i2c;
	bus->adapter.quirks = &bus->quirks;
	bus->adapter.dev.parent = dev;
	bus->adapter.dev.of_node = dev->of_node;
	/* A bus in the device tree has no id, and is numbered by its alias. */
	bus->adapter.nr = pdev->id;
	strscpy(bus->adapter.name, name, sizeof(bus->adapter.name));
	i2c_set_adapdata(&bus->adapter, bus);
	return i2c_add_numbered_adapter(&bus->adapter) ?:
	       devm_add_action_or_reset(dev, remove_adapter, &bus->adapter);
}

static const struct of_device_id compatibles[] = { { .compatible = "lcdemu,i2c" }, { } };

struct platform_driver emu_i2c_driver = {
	.driver = { .name = "lcdemu-i2c", .of_match_table = compatibles },
	.probe = emu_i2c_probe,
};
