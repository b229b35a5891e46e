/* SPDX-License-Identifier: GPL-2.0 */
/* What every part of lcdctl uses. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#define COUNT_OF(array)	(sizeof(array) / sizeof(*(array)))
#define NOT_GIVEN	(-1)
#define MAX_PARAMETERS	96

enum exit_code {
	EXIT_OK,
	EXIT_FAILED,
	EXIT_USAGE,
	EXIT_NO_DISPLAY,
	/* The user has left a menu, or has pressed no key in time. */
	EXIT_BACK,
	EXIT_TIMEOUT,
	/* A shell gives these two for a command that it cannot start. */
	EXIT_CANNOT_RUN = 126,
	EXIT_NOT_FOUND,
};

/* Names with values, in the order in which they were first set. */
struct parameters {
	int count;
	struct parameter {
		const char *name, *value;
	} items[MAX_PARAMETERS];
};

#define for_each_parameter(each, list) \
	for (const struct parameter *each = (list)->items; \
	     each < (list)->items + (list)->count; each++)

/**
 * struct outcome - how another program has ended
 * @exists: it could be started
 * @succeeded: its exit status was 0
 * @output: what it has printed, its errors too
 */
struct outcome {
	bool exists;
	bool succeeded;
	const char *output;
};

/* ask.c */
void begin_questions(bool yes, bool dry_run);
bool user_is_there(void);
int ask_choice(const char *question, const char * const *choices, int count, bool has_usual,
	       const char *flag);
bool ask_yes_or_no(const char *question, bool usual);
bool user_agrees(const char *question, bool usual);
void ask_permission(const char *question, bool usual);
const char *ask_text(const char *question, const char *usual, const char *flag);

/* clock.c */
long long now_ms(void);

/* memory.c */
__attribute((returns_nonnull)) void *allocate(size_t count, size_t size);
void *make_room(void *items, size_t count, size_t size);
__attribute((format(printf, 1, 2), returns_nonnull)) char *string_of(const char *format, ...);
__attribute((returns_nonnull)) char *copy_of(const char *start, size_t length);

/* parameters.c */
const char *get_parameter(const struct parameters *parameters, const char *name);
int get_number(const struct parameters *parameters, const char *name, int otherwise);
void set_parameter(struct parameters *parameters, const char *name, const char *value);
void append_parameter(struct parameters *parameters, const char *name, const char *value);
void parse_parameters(struct parameters *parameters, const char *text, const char *separators);

/* programs.c */
sigset_t hold_signals(void);
void open_standard_files(void);
struct outcome run_program(const char * const *words);
#define RUN(...)	run_program((const char * const []) { __VA_ARGS__, NULL })

/* strings.c */
const char *after(const char *text, const char *beginning);
bool ends_with(const char *text, const char *ending);
bool same_text(const char *one, const char *other);
bool is_among(const char *word, const char *words);
const char *joined(const char *list, const char *separator, const char *item);
const char *replaced(const char *text, const char *old, const char *new);
const char *without_controls(const char *text);
const char *printable(const char *text);
int read_decimal_or_hex(const char *text);

#endif
