// SPDX-License-Identifier: GPL-2.0
/* Finds the adapter's clock and limits, and sends messages by plain I2C or by SMBus. */
#include <linux/property.h>

#include "i2c.h"

/* Eight bits and the acknowledge. */
#define CLOCKS_PER_BYTE		9
/* The longest that a message keeps the bus from other devices. */
#define LONGEST_MESSAGE_MS	8
/* Each message also has a START, an address and a STOP. */
#define CLOCKS_OF_OVERHEAD	(CLOCKS_PER_BYTE + 2)

static u32 read_clock(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;
	u32 clock_hz = 0;

	/* Behind a mux, the clock is that of the controller at the root. */
	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);
	if (device_property_read_u32(&root->dev, "clock-frequency", &clock_hz) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &clock_hz);
	return clock_hz;
}

/*
 * Returns how many bytes fit into LONGEST_MESSAGE_MS. A bus that is slower than 100 kHz gets the
 * same length as that, or most of its time would go to addresses.
 */
static unsigned int bytes_in_time(u32 clock_hz)
{
	u32 khz = max_t(u32, clock_hz, I2C_MAX_STANDARD_MODE_FREQ) / 1000;

	return (LONGEST_MESSAGE_MS * khz - CLOCKS_OF_OVERHEAD) / CLOCKS_PER_BYTE;
}

static unsigned int longest_message(struct i2c_adapter *adapter)
{
	unsigned int length = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		length = AUXLCD_I2C_MESSAGE_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		length = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 2;

	if (adapter->quirks && adapter->quirks->max_write_len)
		length = min_t(unsigned int, length, adapter->quirks->max_write_len);
	return length;
}

int auxlcd_i2c_link_init(struct auxlcd_i2c_link *link, struct i2c_client *client)
{
	link->client = client;
	link->clock_hz = read_clock(client);
	link->byte_ns = CLOCKS_PER_BYTE *
			max(1U, (u32)NSEC_PER_SEC /
				max(link->clock_hz ?: I2C_MAX_FAST_MODE_FREQ, 1000U));
	link->declared_length = min(longest_message(client->adapter),
				    bytes_in_time(link->clock_hz));
	link->max_length = link->declared_length;
	/* Unlike auxlcd_refuse(), this blames the bus. The driver core logs neither error again. */
	if (link->max_length < AUXLCD_I2C_MESSAGE_MIN)
		return dev_err_probe(&client->dev, -ENXIO,
				     "bus %d cannot write two bytes: it needs I2C, or SMBus block or byte-data writes\n",
				     i2c_adapter_id(client->adapter));
	return 0;
}

static int send_on_smbus(const struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	if (length == 1 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return i2c_smbus_write_byte(client, bytes[0]);
	/*
	 * If the adapter cannot send one byte alone, send it twice. That does no harm: a backpack
	 * sets its pins to the same state again, and a controller takes the second 0 of a ping as
	 * no instruction.
	 */
	if (length <= 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[length - 1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], max(length - 1, 1U),
					      bytes + (length > 1));
}

static int send_on_i2c(const struct i2c_client *client, const u8 *bytes, int length)
{
	int sent = i2c_master_send(client, bytes, length);

	if (sent < 0)
		return sent;
	return sent == length ? 0 : -EIO;
}

/* Sends the message so far, if there is one, and begins the next. */
int auxlcd_i2c_send(struct auxlcd_i2c_link *link)
{
	unsigned int length = link->length;
	int err;

	link->length = 0;
	if (!length)
		return 0;
	if (i2c_check_functionality(link->client->adapter, I2C_FUNC_I2C))
		err = send_on_i2c(link->client, link->message, length);
	else
		err = send_on_smbus(link->client, link->message, length);

	link->tried_length = length;
	if (!err)
		link->proven_length = max(link->proven_length, length);
	return err;
}
