// SPDX-License-Identifier: GPL-2.0
/* Messages, memory, files and strings. */
#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "firmware.h"

/* The file and line that a message is about. */
const char *current_place;
enum exit_status exit_status;

void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		err(CANNOT_RUN, "calloc");
	return memory;
}

static char *format_list(const char *pattern, va_list arguments)
{
	char *text;

	if (vasprintf(&text, pattern, arguments) < 0)
		err(CANNOT_RUN, "vasprintf");
	return text;
}

char *format(const char *pattern, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, pattern);
	text = format_list(pattern, arguments);
	va_end(arguments);
	return text;
}

/* For what may well be in a config.txt that is right. */
void mention(const char *pattern, ...)
{
	va_list arguments;

	va_start(arguments, pattern);
	warnx("%s: %s", current_place, format_list(pattern, arguments));
	va_end(arguments);
}

/* For a mistake. The boot goes on, and the exit status tells. Returns false, to be passed on. */
bool refuse(const char *pattern, ...)
{
	va_list arguments;

	va_start(arguments, pattern);
	mention("%s", format_list(pattern, arguments));
	va_end(arguments);
	exit_status = SOME_REFUSED;
	return false;
}

/* Returns NULL if there is no such file. A zero follows its last byte. */
char *read_file(const char *path, size_t *size)
{
	int file = open(path, O_RDONLY);
	struct stat facts;
	char *bytes;

	if (file < 0)
		return NULL;
	if (fstat(file, &facts))
		err(CANNOT_RUN, "%s", path);
	bytes = allocate(facts.st_size + 1);
	if (read(file, bytes, facts.st_size) != facts.st_size)
		err(CANNOT_RUN, "%s", path);
	close(file);
	*size = facts.st_size;
	return bytes;
}

void write_file(const char *path, const void *bytes, size_t size)
{
	int file = creat(path, 0666);

	if (file < 0 || write(file, bytes, size) != (ssize_t)size || close(file))
		err(CANNOT_RUN, "%s", path);
}

/* The list has a space between its words. */
bool has_word(const char *list, const char *word)
{
	return !strchr(word, ' ') && strstr(format(" %s ", list), format(" %s ", word));
}

/* Returns the rest of a text that begins with the prefix, or else NULL. */
const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}
