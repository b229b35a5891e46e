/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTEST_H
#define LCDTEST_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "../emulator/state.h"
#include "text/parser.h"

#define check(truth) \
	((truth) ? (void)0 : errx(1, "%s:%d: not true: %s", __FILE__, __LINE__, #truth))

/* What a random stream may contain, beyond ASCII and the charlcd core's escapes. */
enum { WITH_UNICODE = 1, WITH_VT100 = 2 };

/* The pins of a backpack's port. D4 to D7 are the upper four. */
enum { PORT_RS = 1, PORT_RW = 2, PORT_ENABLE = 4, PORT_LIGHT = 8 };

struct stream {
	size_t length;
	char bytes[4096];
};

/* A copy of the screen, kept by giving it the bytes that the driver gets. */
struct model {
	struct auxlcd_canvas canvas;
	struct auxlcd_parser parser;
	int node;
	bool through_core;
	bool light_is_on;
};

/* lcdtest.c */
long number(const char *text);
int open_or_die(const char *path, int flags);
void write_bytes(int file, const char *bytes, size_t length);
void write_text(int file, const char *text);
long read_number(const char *path);
void write_file(const char *path, const char *format, ...);
void look_at(const char *name, struct lcdemu_state *state);
void look(struct lcdemu_state *state);
void sleep_ms(int ms);
long long now_ns(void);

#define emu(...) write_file("/sys/kernel/debug/lcdemu/control", __VA_ARGS__)

/* stream.c */
unsigned int pick(unsigned int choices);
void seed_streams(unsigned int seed);
void make_stream(struct stream *stream, const struct auxlcd_screen *size, int with, int pieces);

/* oracle.c */
void open_model(struct model *model, const char *path);
void feed(struct model *model, const struct stream *stream);
void read_screen(wchar_t *text, size_t size);
bool shows_exactly(const struct lcdemu_cell *cell, u32 wanted);
const char *glass_differs(const struct model *model);

/* library.c */
int open_backpack(int number);

/* The commands. */
void run_input(char **arguments);
void run_presses(char **arguments);
void run_layers(char **arguments);
void run_streams(char **arguments);
void run_cells(char **arguments);
void run_library(char **arguments);
void run_ports(char **arguments);
void run_mount(char **arguments);
void run_halt(char **arguments);
void run_light(char **arguments);
void run_pester(char **arguments);
void run_terminal(char **arguments);
void run_usb(char **arguments);
void run_shifts(char **arguments);
void run_wire(char **arguments);
void run_replay(char **arguments);
void run_property(char **arguments);
void run_cost(char **arguments);
void run_soak(char **arguments);
void run_bench(char **arguments);
void run_language(char **arguments);
void run_file_test(char **arguments);

#endif
