// SPDX-License-Identifier: GPL-2.0
/*
 * Passes the command's output on to the user's terminal. The command believes its lines to be the
 * whole terminal, but the picture is above them. So we move down each row that an escape names.
 */
#include "server.h"

#define ESCAPE		0x1b
#define BELL		'\a'
#define LONGEST_ESCAPE	64

static enum { IN_TEXT, IN_ESCAPE, IN_SEQUENCE, IN_STRING } state;
/* The bytes from ESC on, which have not been passed on yet. */
static char escape[LONGEST_ESCAPE + 1];
static size_t length;
static int missing_utf8_bytes;

/* Our own escapes must not land within one of the command's, or within a character. */
bool output_is_between_escapes(void)
{
	return state != IN_STRING && !missing_utf8_bytes;
}

/* The command has the terminal's lines from @top to @bottom, which count from 1. */
static enum disturbance pass_sequence_on(int top, int bottom)
{
	const char *parameters = escape + strlen("\033[");
	bool is_plain = strspn(parameters, "0123456789;") == strlen(parameters) - 1;
	char final = escape[length - 1], *rest;
	int first = strtol(parameters, &rest, 10) % 10000;
	int second = *rest == ';' ? strtol(rest + 1, NULL, 10) % 10000 : 0;
	int row = top + (first ?: 1) - 1;

	if (is_plain && strchr("Hfd", final))
		printf("\033[%d%s", row, rest);
	else if (is_plain && final == 'r')
		printf("\033[%d;%dr\033[%dH", row, second ? top + second - 1 : bottom, top);
	else if (is_plain && final == 'J' && first == 2)
		printf("\0337\033[%dH\033[J\0338", top);
	else
		fputs(escape, stdout);

	if (!strcmp(parameters, "!p"))
		return TERMINAL_RESET;
	/* The others change to a second screen, or back. */
	if ((final == 'J' && first == 1) ||
	    (*parameters == '?' && (strstr(parameters, "47") || strstr(parameters, "1049"))))
		return PICTURE_LOST;
	return UNDISTURBED;
}

static enum disturbance take_escape_byte(char byte, int top, int bottom)
{
	escape[length++] = byte;
	escape[length] = '\0';
	if (state == IN_ESCAPE && byte == '[') {
		state = IN_SEQUENCE;
		return UNDISTURBED;
	}
	if (byte >= ' ' && byte < (state == IN_ESCAPE ? '0' : '@') && length < LONGEST_ESCAPE)
		return UNDISTURBED;
	if (state == IN_SEQUENCE && byte >= '@') {
		state = IN_TEXT;
		return pass_sequence_on(top, bottom);
	}

	state = length == 2 && byte && strchr("]PX^_", byte) ? IN_STRING : IN_TEXT;
	fwrite(escape, 1, length, stdout);
	return length == 2 && byte == 'c' ? TERMINAL_RESET : UNDISTURBED;
}

static void take_text_byte(unsigned char byte)
{
	putchar(byte);
	if (byte == BELL)
		state = IN_TEXT;
	if (byte >= 0xc0)
		missing_utf8_bytes = 1 + (byte >= 0xe0) + (byte >= 0xf0);
	else if (missing_utf8_bytes)
		missing_utf8_bytes = byte >= 0x80 ? missing_utf8_bytes - 1 : 0;
}

/* Returns the worst that the output has done to the picture. */
enum disturbance pass_output_on(const char *bytes, size_t size, int top, int bottom)
{
	enum disturbance worst = UNDISTURBED, last;

	for (size_t i = 0; i < size; i++) {
		if (bytes[i] == ESCAPE) {
			state = IN_ESCAPE;
			escape[0] = ESCAPE;
			length = 1;
			missing_utf8_bytes = 0;
		} else if (state == IN_TEXT || state == IN_STRING) {
			take_text_byte(bytes[i]);
		} else {
			last = take_escape_byte(bytes[i], top, bottom);
			if (last == TERMINAL_RESET)
				printf("\033[%d;%dr\033[%dH", top, bottom, top);
			worst = last > worst ? last : worst;
		}
	}
	return worst;
}
