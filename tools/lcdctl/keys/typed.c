// SPDX-License-Identifier: GPL-2.0
/*
 * Reads keys that are typed on a terminal, or named in a file. Both are read a byte at a time, so
 * that the keys for the next command stay where they are.
 */
#include <ctype.h>
#include <poll.h>
#include <termios.h>

#include "keys.h"

#define ESCAPE		0x1b
/* An arrow's bytes come together. An ESC that nothing follows within this time is that key. */
#define SEQUENCE_MS	25

static const struct {
	char byte;
	int code;
} arrows[] = {
	{ 'A', KEY_UP }, { 'B', KEY_DOWN }, { 'C', KEY_RIGHT }, { 'D', KEY_LEFT },
}, signs[] = {
	{ '\n', KEY_ENTER }, { '\r', KEY_ENTER }, { '\b', KEY_BACKSPACE }, { 0x7f, KEY_BACKSPACE },
	{ ' ', KEY_SPACE }, { '-', KEY_TURN_LEFT }, { '+', KEY_TURN_RIGHT },
};

static int terminal = -1;
static struct termios usual_modes;

static void give_terminal_back(void)
{
	tcsetattr(terminal, TCSANOW, &usual_modes);
}

static void end_by_signal(int number)
{
	give_terminal_back();
	signal(number, SIG_DFL);
	raise(number);
}

static enum reading read_byte(int file, char *byte)
{
	ssize_t size = read(file, byte, 1);

	if (size > 0)
		return READ_KEY;
	return size && (errno == EAGAIN || errno == EINTR) ? READ_NOTHING : READ_END;
}

static bool byte_follows(int file, char *byte)
{
	return poll(&(struct pollfd) { file, POLLIN }, 1, SEQUENCE_MS) > 0 &&
	       read_byte(file, byte) == READ_KEY;
}

/* This and the next return KEY_RESERVED for a key that we do not know. */
static int key_after_escape(int file)
{
	char byte;

	if (!byte_follows(file, &byte) || (byte != '[' && byte != 'O'))
		return KEY_ESC;
	while (byte_follows(file, &byte) && byte < '@')
		;
	for (size_t i = 0; i < COUNT_OF(arrows); i++)
		if (arrows[i].byte == byte)
			return arrows[i].code;
	return KEY_RESERVED;
}

static int key_of_byte(char byte)
{
	for (size_t i = 0; i < COUNT_OF(signs); i++)
		if (signs[i].byte == byte)
			return signs[i].code;
	return isalnum((unsigned char)byte) ? need_key_named((char []) { byte, '\0' }) :
					      KEY_RESERVED;
}

static enum reading read_terminal(struct source *source, struct key_event *event)
{
	char byte;
	enum reading reading = read_byte(source->file, &byte);

	if (reading != READ_KEY)
		return reading;
	event->code = byte == ESCAPE ? key_after_escape(source->file) : key_of_byte(byte);
	event->stroke = STROKE_TAP;
	return event->code == KEY_RESERVED ? READ_NOTHING : READ_KEY;
}

static enum reading read_name(struct source *source, struct key_event *event)
{
	size_t length = strlen(source->word);
	char byte;
	enum reading reading = read_byte(source->file, &byte);
	bool goes_on = reading == READ_KEY && !(byte && strchr(NAME_SEPARATORS, byte));

	if (goes_on && length < sizeof(source->word) - 1) {
		source->word[length] = byte ?: '?';
		return READ_NOTHING;
	}
	if (!length || reading == READ_NOTHING)
		return reading == READ_END ? READ_END : READ_NOTHING;
	*event = (struct key_event) { need_key_named(source->word), STROKE_TAP };
	memset(source->word, 0, sizeof(source->word));
	return READ_KEY;
}

static void give_every_key(struct source *source)
{
	memset(source->has, true, sizeof(source->has));
	source->stands_alone = true;
}

void open_names(struct source *source)
{
	give_every_key(source);
	source->read = read_name;
}

/* Until lcdctl ends, the terminal passes each key on at once, and does not show it. */
void open_terminal(struct source *source)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct termios modes;

	if (terminal >= 0)
		errx(EXIT_USAGE, "--input may name only one terminal");
	terminal = source->file;
	tcgetattr(terminal, &usual_modes);
	atexit(give_terminal_back);
	for (size_t i = 0; i < COUNT_OF(endings); i++)
		if (signal(endings[i], end_by_signal) == SIG_IGN)
			signal(endings[i], SIG_IGN);

	modes = usual_modes;
	modes.c_lflag &= ~(ICANON | ECHO);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	tcsetattr(terminal, TCSANOW, &modes);
	give_every_key(source);
	source->read = read_terminal;
}
