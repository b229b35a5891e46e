// SPDX-License-Identifier: GPL-2.0
/* Builds strings, and runs other programs. Every string lasts until lcdctl ends. */
#include <stdarg.h>

#include "lcdctl.h"

/* An ordinary user's PATH lacks modprobe and its like. */
#define WITH_SBIN	"PATH=$PATH:/usr/sbin:/sbin; "

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		err(EXIT_FAILED, "memory");
	return memory;
}

/* Returns @items, or a copy of them, with room for one more. They began as NULL, with none. */
void *make_room(void *items, size_t count, size_t size)
{
	if (!count)
		return allocate(1, size);
	/* The room doubles, so it is full whenever the count is a power of two. */
	return count & (count - 1) ? items : memcpy(allocate(2 * count, size), items, count * size);
}

char *string_of(const char *format, ...)
{
	va_list arguments;
	char *string;

	va_start(arguments, format);
	if (vasprintf(&string, format, arguments) < 0)
		err(EXIT_FAILED, "memory");
	va_end(arguments);
	return string;
}

/* Returns what a shell command prints, which is empty if it fails. */
const char *output_of(const char *command)
{
	FILE *child = popen(string_of(WITH_SBIN "%s", command), "r");
	char *output = NULL;
	size_t size = 0;

	if (!child)
		err(EXIT_FAILED, "cannot run a shell");
	if (getdelim(&output, &size, '\0', child) < 0)
		output = NULL;
	pclose(child);
	return output ?: "";
}

/* Runs a shell command without showing what it prints. */
bool succeeds(const char *command)
{
	fflush(stdout);
	return !system(string_of(WITH_SBIN "%s </dev/null >/dev/null 2>&1", command));
}
