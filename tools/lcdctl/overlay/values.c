// SPDX-License-Identifier: GPL-2.0
/* How the firmware reads a parameter's value. The rules are those of the Pi's tool dtmerge. */
#include <ctype.h>

#include "overlay.h"

/* It reads 010 as 8. A switch is a number too, and is off at 0. */
bool read_firmware_number(const char *text, uint32_t *number)
{
	static const char * const words[] = { "n no off false", "y yes on true down", "up" };
	char *end;

	*number = strtoull(text, &end, 0);
	if (!*end)
		return true;
	for (*number = 0; *number < COUNT_OF(words); ++*number)
		if (is_among(text, words[*number]))
			return true;
	return false;
}

/* Moves @text past what follows a backslash. Returns that byte, or 0 if it is no escape. */
static int take_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", bytes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = strchr(letters, **text), *digits = *text + (**text == 'x');
	bool is_hex = digits != *text;
	char number[4] = "", *end;
	long byte;

	if (**text && letter) {
		++*text;
		return bytes[letter - letters];
	}
	for (int i = 0; i < (is_hex ? 2 : 3) && isxdigit((unsigned char)digits[i]); i++)
		number[i] = digits[i];
	byte = strtol(number, &end, is_hex ? 16 : 8);
	*text = digits + (end - number);
	return byte > UCHAR_MAX || (is_hex && end - number != 2) ? 0 : byte;
}

/* A string has the escapes of C. Returns NULL if one of them is wrong. */
const char *unescape_for_firmware(const char *text)
{
	char *string = allocate(strlen(text) + 1, 1);

	for (char *end = string; *text; end++) {
		*end = *text++;
		if (*end == '\\')
			*end = take_escape(&text);
		if (!*end)
			return NULL;
	}
	return string;
}

/* Leaves nothing in @text that a reader of config.txt could take for the end of the value. */
const char *escape_for_firmware(const char *text)
{
	char *string = allocate(strlen(text) + 1, strlen("\\x20")), *end = string;

	for (; *text; text++) {
		if (*text == '\\' || *text == '\n')
			end = stpcpy(end, *text == '\\' ? "\\\\" : "\\n");
		else if ((unsigned char)*text <= ' ' || strchr(",\"'#", *text))
			end += sprintf(end, "\\x%02x", *text);
		else
			*end++ = *text;
	}
	return string;
}
