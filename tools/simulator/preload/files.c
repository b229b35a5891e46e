// SPDX-License-Identifier: GPL-2.0
/* What a program does with a file that is open. It gets the driver's own answers and errors. */
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "preload.h"

static ssize_t write_to_simulator(int file, const char *bytes, size_t size, long long offset)
{
	size_t done = 0;

	do {
		size_t part = size - done < LONGEST_DATA ? size - done : LONGEST_DATA;
		ssize_t result = ask(file, (struct request) { REQUEST_WRITE, 0, offset },
				     bytes + done, part);

		if (result <= 0)
			return done ? (ssize_t)done : result;
		done += result;
	} while (done < size);
	return done;
}

/* Returns NOT_OURS also for a plain file of ours, after it has brought that up to date. */
static ssize_t read_if_ours(int file, void *bytes, size_t size, long long offset)
{
	int mark = mark_of(file), part = size < LONGEST_DATA ? size : LONGEST_DATA;

	if (mark == MARK_OF_SOCKET)
		return ask_for_data(file, (struct request) { REQUEST_READ, part, offset }, bytes,
				    part);
	if (mark == MARK_OF_TEXT && !(offset == AS_IT_IS ? lseek(file, 0, SEEK_CUR) : offset) &&
	    ask(file, (struct request) { REQUEST_REFRESH }, NULL, 0) < 0)
		return -1;
	return NOT_OURS;
}

/* Nothing tells the simulator when the terminal was written to, so later writes must wait. */
void wait_for_tty(void)
{
	int error = errno;

	ask(-1, (struct request) { REQUEST_CATCH_UP }, NULL, 0);
	errno = error;
}

/* A program that has given up its rights cannot reach the folder, but its socket still works. */
REPLACE(ssize_t, write, int file, const void *bytes, size_t size)
{
	int mark = mark_of(file);
	ssize_t result;

	if (mark == MARK_OF_TEXT)
		return fail(EBADF);
	if (mark != MARK_OF_SOCKET) {
		result = NEXT(write)(file, bytes, size);
		if (mark == MARK_OF_TTY)
			wait_for_tty();
		return result;
	}
	result = write_to_simulator(file, bytes, size, AS_IT_IS);
	if (result >= 0 || errno != ENODEV)
		return result;
	result = NEXT(write)(file, bytes, size);
	return result < 0 ? fail(ENODEV) : result;
}

REPLACE(ssize_t, read, int file, void *bytes, size_t size)
{
	ssize_t result = read_if_ours(file, bytes, size, AS_IT_IS);

	return result == NOT_OURS ? NEXT(read)(file, bytes, size) : result;
}

REPLACE(ssize_t, __read_chk, int file, void *bytes, size_t size, size_t room)
{
	return size > room ? NEXT(__read_chk)(file, bytes, size, room) :
			     our_read(file, bytes, size);
}

#define REPLACE_WITH_OFFSETS(large, offset_type)				\
REPLACE(ssize_t, pwrite##large, int file, const void *bytes, size_t size, offset_type offset) \
{										\
	return mark_of(file) == MARK_OF_SOCKET ? write_to_simulator(file, bytes, size, offset) : \
		NEXT(pwrite##large)(file, bytes, size, offset);			\
}										\
REPLACE(ssize_t, pread##large, int file, void *bytes, size_t size, offset_type offset) \
{										\
	ssize_t result = read_if_ours(file, bytes, size, offset);		\
										\
	return result == NOT_OURS ? NEXT(pread##large)(file, bytes, size, offset) : result; \
}										\
REPLACE(offset_type, lseek##large, int file, offset_type offset, int whence)	\
{										\
	return mark_of(file) == MARK_OF_SOCKET ?				\
		ask(file, (struct request) { REQUEST_SEEK, whence, offset }, NULL, 0) : \
		NEXT(lseek##large)(file, offset, whence);			\
}

REPLACE_WITH_OFFSETS(, long)
REPLACE_WITH_OFFSETS(64, long long)

#define REPLACE_SYNC(name)							\
REPLACE(int, name, int file)							\
{										\
	return is_served(file) ? ask(file, (struct request) { REQUEST_SYNC }, NULL, 0) : \
				 NEXT(name)(file);				\
}

REPLACE_SYNC(fsync)
REPLACE_SYNC(fdatasync)

static int control_if_ours(int file, unsigned long command, void *argument)
{
	bool is_for_i2c = command >= I2C_RETRIES && command <= I2C_SMBUS;

	if (is_for_i2c && run_setting())
		return control_shared_bus(file, command, argument);
	if (is_for_i2c && mark_of(file) == MARK_OF_SOCKET)
		return control_simulated_bus(file, command, argument);
	if (command == TIOCGWINSZ && is_served(file))
		return ask_for_data(file, (struct request) { REQUEST_WINDOW_SIZE }, argument,
				    sizeof(struct winsize));
	return NOT_OURS;
}

#define REPLACE_IOCTL(name)							\
REPLACE(int, name, int file, unsigned long command, ...)			\
{										\
	va_list list;								\
	void *argument;								\
	int result;								\
										\
	va_start(list, command);						\
	argument = va_arg(list, void *);					\
	va_end(list);								\
	result = control_if_ours(file, command, argument);			\
	return result == NOT_OURS ? NEXT(name)(file, command, argument) : result; \
}

REPLACE_IOCTL(ioctl)
#if __SIZEOF_LONG__ == 4
REPLACE_IOCTL(__ioctl_time64)
#endif
