// SPDX-License-Identifier: GPL-2.0
/* A file in memory that has the text of a simulated one is named after the path of that. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "protocol.h"

/* Returns false if @file is no such file, or if there is no /proc to tell. */
bool name_of_text(int file, char *name, size_t size)
{
	static const char before[] = "/memfd:", after[] = " (deleted)";
	char link[32], target[256];
	ssize_t length;

	snprintf(link, sizeof(link), "/proc/self/fd/%d", file);
	length = readlink(link, target, sizeof(target)) - (ssize_t)(strlen(before) + strlen(after));
	if (length <= 0 || strncmp(target, before, strlen(before)))
		return false;
	snprintf(name, size, "%.*s", (int)length, target + strlen(before));
	return true;
}
