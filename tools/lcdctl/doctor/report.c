// SPDX-License-Identifier: GPL-2.0
/* Prints the findings, and counts the problems among them. */
#include <stdarg.h>

#include "doctor.h"

static int problems;

void report(const char *label, const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	if (vasprintf(&text, format, arguments) < 0)
		errx(EXIT_FAILED, "there is not enough memory");
	va_end(arguments);
	printf("%7s: %s\n", label, replaced(text, "\n", "\n         "));
	problems += !strcmp(label, PROBLEM);
}

int count_problems(void)
{
	return problems;
}
