/* SPDX-License-Identifier: GPL-2.0 */
/* What every part of lcdctl uses. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#define COUNT_OF(array)	(sizeof(array) / sizeof(*(array)))
#define NOT_GIVEN	(-1)

enum exit_code {
	EXIT_OK,
	EXIT_FAILED,
	EXIT_USAGE,
	EXIT_NO_DISPLAY,
};

/* shell.c */
__attribute((returns_nonnull)) void *allocate(size_t count, size_t size);
void *make_room(void *items, size_t count, size_t size);
__attribute((format(printf, 1, 2), returns_nonnull)) char *string_of(const char *format, ...);
const char *output_of(const char *command);
bool succeeds(const char *command);

#endif
