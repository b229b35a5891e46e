// SPDX-License-Identifier: GPL-2.0
/*
 * For "lcdctl run": puts the virtual backpack on every real I2C bus, beside that bus's own devices.
 *
 * The program's file is always a real /dev/i2c-N. When it chooses an address, we put the bus that
 * has this address under the same number. So its reads and writes need nothing from us. While the
 * file is the virtual bus, F_SETSIG keeps the number of the real one, plus 1.
 */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "preload.h"

#define I2C_DEV_MAJOR	89
/* F_SETSIG takes no higher number. */
#define BUS_COUNT	64
#define NO_BUS		(-1)

static int virtual_bus(void)
{
	return strtol(run_setting(), NULL, 0);
}

static int open_bus(int number, int flags)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/i2c-%d", number);
	return raw_syscall(SYS_openat, AT_FDCWD, (long)path, flags & ~O_CREAT, 0, 0, 0);
}

static int open_in_place_of(int real_bus, int flags)
{
	int file = open_bus(virtual_bus(), flags);

	if (file >= 0)
		fcntl(file, F_SETSIG, real_bus + 1);
	return file;
}

/* A bus that is missing, or that the user may not open, still has the backpack. */
int open_shared_bus(const char *path, int flags)
{
	const char *rest = after_number(path, "/dev/i2c-");
	long number = rest && !*rest ? strtol(path + strlen("/dev/i2c-"), NULL, 10) : BUS_COUNT;
	int file;

	if (number >= BUS_COUNT || number == virtual_bus())
		return NOT_OURS;
	file = open_bus(number, flags);
	return file >= 0 ? file : open_in_place_of(number, flags);
}

/* Returns the bus that the program has opened as @file, or NO_BUS if that is not to be shared. */
static int real_bus_of(int file, bool *is_virtual)
{
	struct stat64 status;

	if (fstat64(file, &status) || !S_ISCHR(status.st_mode) ||
	    major(status.st_rdev) != I2C_DEV_MAJOR)
		return NO_BUS;
	*is_virtual = (int)minor(status.st_rdev) == virtual_bus();
	if (*is_virtual)
		return fcntl(file, F_GETSIG) - 1;
	return minor(status.st_rdev) < BUS_COUNT ? (int)minor(status.st_rdev) : NO_BUS;
}

static int control(int file, unsigned long command, unsigned long argument)
{
	return raw_syscall(SYS_ioctl, file, command, argument, 0, 0, 0);
}

int control_shared_bus(int file, unsigned long command, void *argument)
{
	const struct i2c_rdwr_ioctl_data *transfer = command == I2C_RDWR ? argument : NULL;
	unsigned long address = (unsigned long)argument;
	int real_bus, other, result, error;
	bool is_virtual;

	if (transfer && transfer->nmsgs && transfer->msgs)
		address = transfer->msgs->addr;
	else if (command != I2C_SLAVE && command != I2C_SLAVE_FORCE)
		return NOT_OURS;
	real_bus = real_bus_of(file, &is_virtual);
	if (real_bus == NO_BUS || is_backpack(address) == is_virtual)
		return NOT_OURS;

	other = is_virtual ? open_bus(real_bus, O_RDWR | O_CLOEXEC) :
			     open_in_place_of(real_bus, O_RDWR | O_CLOEXEC);
	if (other < 0 && is_virtual)
		return transfer ? fail(ENXIO) : control(file, command, SILENT_ADDRESS);
	if (other < 0)
		return -1;

	result = control(other, command, (unsigned long)argument);
	error = errno;
	if (!transfer && !result)
		dup3(other, file, fcntl(file, F_GETFD) & FD_CLOEXEC ? O_CLOEXEC : 0);
	close(other);
	errno = error;
	return result;
}
