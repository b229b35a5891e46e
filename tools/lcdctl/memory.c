// SPDX-License-Identifier: GPL-2.0
/* Takes memory, or ends the program. All that it gives lasts until lcdctl ends. */
#include <stdarg.h>

#include "lcdctl.h"

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count ?: 1, size);

	if (!memory)
		errx(EXIT_FAILED, "there is not enough memory");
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
	int length;

	va_start(arguments, format);
	length = vsnprintf(NULL, 0, format, arguments);
	va_end(arguments);
	if (length < 0)
		err(EXIT_FAILED, "cannot form a text");

	string = allocate(length + 1, 1);
	va_start(arguments, format);
	vsnprintf(string, length + 1, format, arguments);
	va_end(arguments);
	return string;
}

/* Returns @length bytes, and a zero after them. */
char *copy_of(const char *start, size_t length)
{
	return memcpy(allocate(length + 1, 1), start, length);
}
