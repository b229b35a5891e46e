// SPDX-License-Identifier: GPL-2.0
/* Small things to do with strings. */
#include <ctype.h>

#include "lcdctl.h"

#define LONGEST_QUOTATION	100

/* Returns what follows @beginning in @text, or NULL if @text does not begin with it. */
const char *after(const char *text, const char *beginning)
{
	return strncmp(text, beginning, strlen(beginning)) ? NULL : text + strlen(beginning);
}

bool ends_with(const char *text, const char *ending)
{
	return strlen(text) >= strlen(ending) &&
	       !strcmp(text + strlen(text) - strlen(ending), ending);
}

/* Either may be NULL. */
bool same_text(const char *one, const char *other)
{
	return one && other ? !strcmp(one, other) : one == other;
}

/* @words has a space between each two. */
bool is_among(const char *word, const char *words)
{
	for (size_t length; *words; words += length + (words[length] == ' ')) {
		length = strcspn(words, " ");
		if (!strncmp(words, word, length) && !word[length])
			return true;
	}
	return false;
}

/* Returns @list with @item at its end. */
const char *joined(const char *list, const char *separator, const char *item)
{
	return *list ? string_of("%s%s%s", list, separator, item) : item;
}

/* Returns @text with @new in each place that had @old. */
const char *replaced(const char *text, const char *old, const char *new)
{
	char *result, *end;
	size_t count = 0;

	for (const char *next = text; (next = strstr(next, old)); next += strlen(old))
		count++;
	result = allocate(strlen(text) + count * strlen(new) + 1, 1);
	end = result;
	for (const char *next; (next = strstr(text, old)); text = next + strlen(old))
		end = stpcpy(mempcpy(end, text, next - text), new);
	stpcpy(end, text);
	return result;
}

/* Returns all of @text, with a '?' for each control character. */
const char *without_controls(const char *text)
{
	char *copy = copy_of(text, strlen(text));

	for (char *next = copy; *next; next++)
		if ((unsigned char)*next < ' ' || *next == '\x7f')
			*next = '?';
	return copy;
}

/* Returns @text as a message can quote it: not too long, and with ? for a control character. */
const char *printable(const char *text)
{
	const char *start = without_controls(copy_of(text, strnlen(text, LONGEST_QUOTATION)));

	return text[strlen(start)] ? string_of("%s...", start) : start;
}

/*
 * Reads a number as a user types it: decimal even with a leading zero, or hex after 0x.
 * Returns NOT_GIVEN if @text is anything else, such as a number with a sign or a blank.
 */
int read_decimal_or_hex(const char *text)
{
	char *end;
	long long number = strtoll(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	return !isdigit((unsigned char)*text) || *end || number > INT_MAX ? NOT_GIVEN : number;
}
