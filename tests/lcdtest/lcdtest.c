// SPDX-License-Identifier: GPL-2.0
/* What the behaviour tests cannot do from a shell. The display is "d", on /dev/lcd0. */
#include <stdarg.h>
#include <sys/mman.h>
#include <time.h>

#include "lcdtest.h"

long number(const char *text)
{
	check(text);
	return strtol(text, NULL, 0);
}

int open_or_die(const char *path, int flags)
{
	int file = open(path, flags);

	if (file < 0)
		err(1, "%s", path);
	return file;
}

void write_bytes(int file, const char *bytes, size_t length)
{
	if (write(file, bytes, length) != (ssize_t)length)
		err(1, "write");
}

void write_text(int file, const char *text)
{
	write_bytes(file, text, strlen(text));
}

long read_number(const char *path)
{
	int file = open_or_die(path, O_RDONLY);
	char text[32] = { };

	check(read(file, text, sizeof(text) - 1) > 0);
	close(file);
	return number(text);
}

void write_file(const char *path, const char *format, ...)
{
	int file = open_or_die(path, O_WRONLY);
	va_list arguments;

	va_start(arguments, format);
	if (vdprintf(file, format, arguments) < 0)
		err(1, "%s", path);
	va_end(arguments);
	close(file);
}

void look_at(const char *name, struct lcdemu_state *state)
{
	char path[64];
	int file;

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcdemu/%s/raw", name);
	file = open_or_die(path, O_RDONLY);
	check(read(file, state, sizeof(*state)) == sizeof(*state));
	close(file);
}

void look(struct lcdemu_state *state)
{
	look_at("d", state);
}

void sleep_ms(int ms)
{
	usleep(ms * 1000);
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static char unescape(const char **text)
{
	static const char names[] = "abtnvfre0\\", bytes[] = "\a\b\t\n\v\f\r\033\0\\";
	const char *next = *text;

	if (next[0] != '\\') {
		*text += 1;
		return next[0];
	}
	if (next[1] == 'x') {
		*text += 4;
		return hex_to_bin(next[2]) << 4 | hex_to_bin(next[3]);
	}
	*text += 2;
	check(next[1] && strchr(names, next[1]));
	return bytes[strchr(names, next[1]) - names];
}

/* put|trickle NODE TEXT...: a write for each TEXT, or for each byte with a pause after it. */
static void run_put(char **arguments)
{
	bool trickle = !strcmp(arguments[-1], "trickle");
	int node = open_or_die(*arguments, O_WRONLY);
	static struct stream stream;

	while (*++arguments) {
		stream.length = 0;
		for (const char *text = *arguments; *text;)
			stream.bytes[stream.length++] = unescape(&text);
		if (!trickle)
			write_bytes(node, stream.bytes, stream.length);
		for (size_t i = 0; trickle && i < stream.length; i++) {
			write_bytes(node, stream.bytes + i, 1);
			sleep_ms(30);
		}
	}
}

static char *map_page(void *where, int file, long milliseconds)
{
	char *page = mmap(where, getpagesize(), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_FIXED,
			  file, milliseconds * getpagesize());

	check(page != MAP_FAILED);
	return page;
}

/* stall NODE MILLISECONDS FIRST REST: one write, whose REST is in the emulator's slow page. */
static void run_stall(char **arguments)
{
	int slow_page = open_or_die("/sys/kernel/debug/lcdemu/slow-page", O_RDWR);
	static char memory[3 * 4096] __attribute((aligned(4096)));
	char *border = memory + 2 * 4096, *end;
	size_t first = 0;

	for (const char *text = arguments[2]; *text;)
		memory[first++] = unescape(&text);
	memmove(border - first, memory, first);
	end = map_page(border, slow_page, 0);
	for (const char *text = arguments[3]; *text;)
		*end++ = unescape(&text);
	map_page(border, slow_page, number(arguments[1]));
	write_bytes(open_or_die(*arguments, O_WRONLY), border - first, end - border + first);
}

int main(int count, char **arguments)
{
	static const struct {
		const char *name;
		void (*run)(char **arguments);
	} commands[] = {
		{ "put", run_put }, { "trickle", run_put }, { "mount", run_mount },
		{ "replay", run_replay }, { "property", run_property }, { "soak", run_soak },
		{ "bench", run_bench }, { "file", run_file_test }, { "language", run_language },
		{ "halt", run_halt }, { "wire", run_wire }, { "light", run_light },
		{ "pester", run_pester }, { "cost", run_cost }, { "library", run_library },
		{ "ports", run_ports }, { "terminal", run_terminal }, { "stall", run_stall },
		{ "usb", run_usb }, { "shifts", run_shifts }, { "layers", run_layers },
		{ "streams", run_streams }, { "cells", run_cells }, { "input", run_input },
		{ "presses", run_presses },
	};

	for (size_t i = 0; count > 2 && i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(arguments[1], commands[i].name)) {
			commands[i].run(arguments + 2);
			return 0;
		}
	}
	errx(2, "unknown command");
}
