// SPDX-License-Identifier: GPL-2.0
/* Turns the ioctls of /dev/i2c-N into single I2C messages, as Linux does for a plain adapter. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "preload.h"

#define HIGHEST_ADDRESS	0x7f

static int send_bytes(int file, int address, const void *bytes, size_t size)
{
	struct request request = { REQUEST_I2C_WRITE, 0, address };

	return ask(file, request, bytes, size) < 0 ? -1 : 0;
}

static int receive_bytes(int file, int address, void *bytes, int size)
{
	struct request request = { REQUEST_I2C_READ, size, address };

	return ask_for_data(file, request, bytes, size) < 0 ? -1 : 0;
}

static int transfer(int file, const struct i2c_rdwr_ioctl_data *messages)
{
	if (!messages->nmsgs || messages->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return fail(EINVAL);
	for (const struct i2c_msg *next = messages->msgs; next < messages->msgs + messages->nmsgs;
	     next++) {
		if (next->len > LONGEST_DATA)
			return fail(EINVAL);
		if (next->flags & (I2C_M_TEN | I2C_M_RECV_LEN))
			return fail(EOPNOTSUPP);
		if (!is_backpack(next->addr))
			return fail(ENXIO);
		if (next->flags & I2C_M_RD ? receive_bytes(file, next->addr, next->buf, next->len) :
					     send_bytes(file, next->addr, next->buf, next->len))
			return -1;
	}
	return messages->nmsgs;
}

/* Sends the command byte, and then sends or receives @size bytes. */
static int access_register(int file, const struct i2c_smbus_ioctl_data *call, void *bytes,
			   size_t size)
{
	unsigned char message[2 + I2C_SMBUS_BLOCK_MAX] = { call->command };

	if (call->read_write == I2C_SMBUS_READ)
		return send_bytes(file, AS_IT_IS, message, 1) ?:
		       receive_bytes(file, AS_IT_IS, bytes, size);
	memcpy(message + 1, bytes, size);
	return send_bytes(file, AS_IT_IS, message, 1 + size);
}

/* A word has its low byte first on the wire, as it has in memory wherever we run. */
static int call_smbus(int file, const struct i2c_smbus_ioctl_data *call)
{
	bool reads = call->read_write == I2C_SMBUS_READ;
	union i2c_smbus_data *data = call->data;

	if (call->size == I2C_SMBUS_QUICK)
		return send_bytes(file, AS_IT_IS, NULL, 0);
	if (call->size == I2C_SMBUS_BYTE && !reads)
		return send_bytes(file, AS_IT_IS, &call->command, 1);
	if (!data)
		return fail(EINVAL);

	switch (call->size) {
	case I2C_SMBUS_BYTE:
		return receive_bytes(file, AS_IT_IS, &data->byte, 1);
	case I2C_SMBUS_BYTE_DATA:
		return access_register(file, call, &data->byte, 1);
	case I2C_SMBUS_WORD_DATA:
		return access_register(file, call, &data->word, 2);
	case I2C_SMBUS_BLOCK_DATA:
		if (reads || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return fail(reads ? EOPNOTSUPP : EINVAL);
		return access_register(file, call, data->block, 1 + data->block[0]);
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (reads && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN)
			data->block[0] = I2C_SMBUS_BLOCK_MAX;
		if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return fail(EINVAL);
		return access_register(file, call, data->block + 1, data->block[0]);
	default:
		return fail(EOPNOTSUPP);
	}
}

int control_simulated_bus(int file, unsigned long command, void *argument)
{
	unsigned long number = (unsigned long)argument;

	switch (command) {
	case I2C_SLAVE:
	case I2C_SLAVE_FORCE:
		if (number > HIGHEST_ADDRESS)
			return fail(EINVAL);
		number = is_backpack(number) ? number : SILENT_ADDRESS;
		return ask(file, (struct request) { REQUEST_I2C_ADDRESS, 0, number }, NULL, 0);
	case I2C_FUNCS:
		*(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		return 0;
	case I2C_RDWR:
		return transfer(file, argument);
	case I2C_SMBUS:
		return call_smbus(file, argument);
	default:
		/* The others choose retries, timeouts and checksums, which change nothing here. */
		return 0;
	}
}
