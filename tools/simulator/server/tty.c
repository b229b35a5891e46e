// SPDX-License-Identifier: GPL-2.0
/* Serves /dev/ttyLCD0 with a pseudo-terminal, so that Linux does all that a tty does. */
#include "server.h"

#define READS_AT_ONCE	64

static void handle_tty(struct watch *watch)
{
	take_tty_writes();
}

static struct watch master = { -1, POLLIN, handle_tty };
/* NULL while no program has the terminal open. */
static struct kernel_file *in_kernel;

/* Makes a pseudo-terminal, whose master never waits. Returns 0, or a negative error. */
int open_pty(int *master)
{
	*master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
	return *master < 0 || grantpt(*master) || unlockpt(*master) ? -errno : 0;
}

/* Returns the file for the program, or an error. */
int open_tty(int flags, const struct caller *caller)
{
	const struct glass *glass = kernel_glass();
	int file, error = master.file < 0 ? open_pty(&master.file) : 0;

	if (error)
		return error;
	ioctl(master.file, TIOCSWINSZ, &(struct winsize) { glass->rows, glass->columns });
	file = open(ptsname(master.file),
		    (flags & (O_ACCMODE | O_NONBLOCK)) | O_NOCTTY | O_CLOEXEC);
	if (file < 0)
		return -errno;
	fcntl(file, F_SETSIG, MARK_OF_TTY);
	if (!in_kernel && !kernel_open("/dev/ttyLCD0", O_WRONLY, caller, &in_kernel))
		begin_watch(&master);
	return file;
}

/* The master gives EIO after the last close. */
void take_tty_writes(void)
{
	char bytes[4096];

	for (int i = 0; in_kernel && i < READS_AT_ONCE; i++) {
		ssize_t size = read(master.file, bytes, sizeof(bytes));

		if (size < 0 && errno == EAGAIN)
			return;
		if (size > 0) {
			kernel_write(in_kernel, bytes, size);
		} else {
			end_watch(&master);
			kernel_close(in_kernel);
			in_kernel = NULL;
		}
	}
}
