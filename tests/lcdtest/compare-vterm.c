// SPDX-License-Identifier: GPL-2.0
/*
 * Gives the same bytes to /dev/ttyLCD0 and to libvterm, and compares their cells.
 *
 *   compare-vterm random SEED COUNT
 *   compare-vterm run SECONDS COMMAND...
 */
#include <err.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <vterm.h>
#include <wchar.h>

static struct VTerm *reference;
static struct winsize size;
static int tty, node;
/* Since the last reset, for the complaint. */
static char history[4096];
static size_t history_length;
static long comparisons, cells_with_text;

static void complain(int x, int y, wint_t ours, wint_t theirs)
{
	for (size_t i = 0; i < history_length; i++)
		fprintf(stderr, (unsigned char)history[i] < ' ' ? "\\x%02x" : "%c", history[i]);
	errx(1, "column %d, row %d has '%lc', and libvterm '%lc'", x, y, ours, theirs);
}

static void compare(void)
{
	char bytes[1024] = { };
	wchar_t text[256];

	if (pread(node, bytes, sizeof(bytes) - 1, 0) <= 0 || mbstowcs(text, bytes, 256) > 256)
		err(1, "/dev/lcd0");
	for (int y = 0; y < size.ws_row; y++) {
		for (int x = 0; x < size.ws_col; x++) {
			wchar_t ours = text[y * (size.ws_col + 1) + x];
			unsigned int theirs[VTERM_MAX_CHARS_PER_CELL] = { ' ' };

			vterm_screen_get_chars(vterm_obtain_screen(reference), theirs,
					       VTERM_MAX_CHARS_PER_CELL,
					       (VTermRect) { y, y + 1, x, x + 1 });
			if ((unsigned int)ours != *theirs)
				complain(x, y, ours, *theirs);
			cells_with_text += ours != ' ';
		}
	}
	comparisons++;
}

static void send_bytes(const char *bytes, size_t length)
{
	char answers[256];

	if (history_length + length > sizeof(history))
		history_length = 0;
	memcpy(history + history_length, bytes, length);
	history_length += length;

	if (write(tty, bytes, length) != (ssize_t)length)
		err(1, "/dev/ttyLCD0");
	vterm_input_write(reference, bytes, length);
	vterm_output_read(reference, answers, sizeof(answers));
}

static void send_text(const char *format, ...)
{
	va_list arguments;
	char text[64];

	va_start(arguments, format);
	send_bytes(text, vsprintf(text, format, arguments));
	va_end(arguments);
}

static int pick(int choices)
{
	return lrand48() / 16 % choices;
}

static char one_of(const char *choices)
{
	return choices[pick(strlen(choices))];
}

static bool in_last_column(void)
{
	VTermPos cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(reference), &cursor);
	return cursor.col == size.ws_col - 1;
}

/* Only what the manual does not list as a difference from libvterm. */
static void send_piece(void)
{
	static const char * const modes[] = { "?7", "?6", "4", "20", "?25", "?1" };
	static const char * const others[] = {
		"é", "Ж", "€", "\033(0", "\033(B", "\033)0", "\016", "\017", "\033#8",
		"\033[1;31m", "\033[m", "\033]0;title\a", "\033[6n", "\033[g", "\033[3g", "\a",
	};
	int row = pick(size.ws_row + 2), column = pick(size.ws_col + 3);

	switch (pick(14)) {
	case 0 ... 3:
		for (int count = 1 + pick(14); count; count--)
			send_text("%c", one_of("ABC  019.#ajklmnqtuvwx~"));
		break;
	case 4:
		send_text("%c", one_of(in_last_column() ? "\b\t\r" : "\b\t\r\n\n\v\f"));
		break;
	case 5:
		send_text("\r\n");
		break;
	case 6:
		send_text("\033[%d;%d%c", row, column, one_of("Hf"));
		break;
	case 7:
		send_text("\033[%d%c", row, one_of("ABCDEFGIZad`e@PXLMST"));
		break;
	case 8:
		send_text("\033[%d%c", pick(3), one_of("JKK"));
		break;
	case 9:
		if (!in_last_column())
			send_text("\033[%s%c", modes[pick(6)], one_of("hl"));
		break;
	case 10:
		if (!in_last_column())
			send_text("\033%c", one_of("78DEMH"));
		break;
	case 11:
		row = 1 + pick(size.ws_row);
		send_text("\033[%d;%dr\033[H", row, row + pick(size.ws_row));
		break;
	default:
		send_text("%s", others[pick(sizeof(others) / sizeof(*others))]);
	}
}

static void random_streams(long seed, long count)
{
	srand48(seed);
	while (count--) {
		history_length = 0;
		send_text("\033c\0337");
		for (int pieces = 0; pieces < 40; pieces++) {
			send_piece();
			compare();
		}
	}
}

static void real_program(long seconds, char **command)
{
	struct pollfd program = { .events = POLLIN };
	pid_t child = forkpty(&program.fd, NULL, NULL, &size);
	time_t end = time(NULL) + seconds;
	char bytes[1024];
	ssize_t length;

	if (child <= 0) {
		if (!child)
			execvp(*command, command);
		err(1, "%s", *command);
	}
	while (time(NULL) < end && poll(&program, 1, seconds * 1000) > 0 &&
	       (length = read(program.fd, bytes, sizeof(bytes))) > 0) {
		/* Wherever a sequence or a line begins, the text before it is whole. */
		for (char *start = bytes, *next = bytes + 1; start < bytes + length; next++) {
			if (next < bytes + length && *next != '\033' && *next != '\r')
				continue;
			send_bytes(start, next - start);
			if (next < bytes + length || !(next[-1] & 0x80))
				compare();
			start = next;
		}
	}
	kill(child, SIGKILL);
	wait(NULL);
}

int main(int count, char **arguments)
{
	struct termios modes;

	setlocale(LC_CTYPE, "C.UTF-8");
	tty = open("/dev/ttyLCD0", O_WRONLY | O_NOCTTY);
	node = open("/dev/lcd0", O_RDONLY);
	if (count < 4 || tcgetattr(tty, &modes) || ioctl(tty, TIOCGWINSZ, &size))
		err(2, "arguments, or /dev/ttyLCD0");
	modes.c_oflag &= ~OPOST;
	tcsetattr(tty, TCSANOW, &modes);

	reference = vterm_new(size.ws_row, size.ws_col);
	vterm_set_utf8(reference, true);
	vterm_screen_reset(vterm_obtain_screen(reference), true);
	send_text("\033c");

	if (!strcmp(arguments[1], "random"))
		random_streams(strtol(arguments[2], NULL, 0), strtol(arguments[3], NULL, 0));
	else
		real_program(strtol(arguments[2], NULL, 0), arguments + 3);
	modes.c_oflag |= OPOST;
	tcsetattr(tty, TCSANOW, &modes);
	if (cells_with_text < comparisons || !comparisons)
		errx(1, "there was next to nothing to compare");
	return 0;
}
