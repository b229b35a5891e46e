// SPDX-License-Identifier: GPL-2.0
/* Finds out whether something has an I2C address, without sending it a byte of data. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "board.h"

int open_bus(int bus)
{
	const char *node = string_of("/dev/i2c-%d", bus);

	if (access(node, F_OK))
		RUN("modprobe", "i2c-dev");
	return open(node, O_RDWR | O_CLOEXEC);
}

/* Even an empty write there can protect or corrupt an EEPROM. */
bool may_be_an_eeprom(int address)
{
	return (address >= 0x30 && address <= 0x37) || (address >= 0x50 && address <= 0x5f);
}

/* A read does not disturb a backpack, but it can hang a controller that has its own I2C port. */
static bool is_only_for_backpacks(int address)
{
	bool is_ours = false;

	for_each_product(product) {
		if (!model_can_have(model_of(product), address))
			continue;
		if (!model_of(product)->backpack_pins)
			return false;
		is_ours = true;
	}
	return is_ours;
}

static enum answer answer_from(int result)
{
	if (result >= 0)
		return ANSWER_ACKNOWLEDGED;
	return errno == EOPNOTSUPP ? ANSWER_CANNOT_ASK : ANSWER_NONE;
}

/*
 * An adapter that can send an address alone offers SMBus's quick write. But some drivers send a
 * byte with that, such as the MCP2221's. So we use an empty I2C message wherever there are those.
 */
static enum answer write_nothing(int adapter, int address, unsigned long functions)
{
	struct i2c_smbus_ioctl_data quick = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	struct i2c_msg empty = { .addr = address, .buf = (unsigned char []) { 0 } };
	struct i2c_rdwr_ioctl_data messages = { &empty, 1 };
	/* The kernel logs each refusal, so we do not try the same adapter again. */
	static dev_t refuser;
	struct stat node = { };
	enum answer answer;

	fstat(adapter, &node);
	if (!(functions & I2C_FUNC_SMBUS_QUICK) || node.st_rdev == refuser)
		return ANSWER_CANNOT_ASK;
	answer = answer_from(functions & I2C_FUNC_I2C ? ioctl(adapter, I2C_RDWR, &messages) :
							ioctl(adapter, I2C_SMBUS, &quick));
	if (answer == ANSWER_CANNOT_ASK)
		refuser = node.st_rdev;
	return answer;
}

static enum answer read_one_byte(int adapter, unsigned long functions)
{
	union i2c_smbus_data byte;
	struct i2c_smbus_ioctl_data question = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &byte };

	if (functions & I2C_FUNC_I2C)
		return answer_from(read(adapter, &byte, 1));
	if (functions & I2C_FUNC_SMBUS_READ_BYTE)
		return answer_from(ioctl(adapter, I2C_SMBUS, &question));
	return ANSWER_CANNOT_ASK;
}

/* @adapter is set to @address. */
static enum answer ask(int adapter, int address)
{
	unsigned long functions = 0;
	enum answer answer;

	ioctl(adapter, I2C_FUNCS, &functions);
	if (may_be_an_eeprom(address))
		return read_one_byte(adapter, functions);
	answer = write_nothing(adapter, address, functions);
	if (answer == ANSWER_CANNOT_ASK && is_only_for_backpacks(address))
		return read_one_byte(adapter, functions);
	return answer;
}

enum answer ask_address(int adapter, int address)
{
	return ioctl(adapter, I2C_SLAVE, address) ? ANSWER_HAS_DRIVER : ask(adapter, address);
}

/* For the address of one of our displays, which we may ask although our driver has it. */
enum answer ask_our_display(const struct bus *bus, int address)
{
	enum answer answer = ANSWER_CANNOT_ASK;
	int adapter = open_bus(bus->number);

	if (adapter < 0)
		return answer;
	if (!ioctl(adapter, I2C_SLAVE_FORCE, address))
		answer = ask(adapter, address);
	close(adapter);
	return answer;
}
