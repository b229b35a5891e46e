// SPDX-License-Identifier: GPL-2.0
/* What the text after a parameter's "=" means. */
#include <stdlib.h>
#include <string.h>

#include "firmware.h"

/* The firmware reads "010" as 8 and "" as 0. */
bool parse_number(const char *text, __u64 *number)
{
	static const char * const words[] = { "n no off false", "y yes on true down", "up" };
	char *end;

	*number = strtoull(text, &end, 0);
	if (!*end)
		return true;
	for (*number = 0; *number < ARRAY_LENGTH(words); ++*number)
		if (has_word(words[*number], text))
			return true;
	return false;
}

/* Takes at least that many digits, and at most that many. Returns -1 if they make no byte. */
static int take_digits(const char **text, int base, size_t least, size_t most)
{
	size_t count = strspn(*text, base == 8 ? "01234567" : "0123456789abcdefABCDEF");
	long byte;

	if (count > most)
		count = most;
	byte = strtol(format("%.*s", (int)count, *text), NULL, base);
	*text += count;
	return count >= least && byte <= UINT8_MAX ? byte : -1;
}

/* Takes what follows a backslash. Returns its byte, or -1. */
static int take_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", meanings[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **text ? strchr(letters, **text) : NULL;

	if (letter) {
		++*text;
		return meanings[letter - letters];
	}
	if (**text == 'x') {
		++*text;
		return take_digits(text, 16, 2, 2);
	}
	return take_digits(text, 8, 1, 3);
}

/* The bytes need as much room as the text. Their size includes the zero at the end. */
bool unescape(const char *text, char *bytes, size_t *size)
{
	for (*size = 0; *text;) {
		int byte = (unsigned char)*text++;

		if (byte == '\\')
			byte = take_escape(&text);
		if (byte < 0)
			return false;
		bytes[(*size)++] = byte;
	}
	bytes[(*size)++] = '\0';
	return true;
}
