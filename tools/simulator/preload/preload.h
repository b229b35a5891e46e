/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The library that "lcdctl simulate" and "lcdctl run" load into a program, ahead of the C library.
 * It has functions with the same names as that, and passes on each call that is not for a display.
 * They may be called from signal handlers and from allocators, so they allocate nothing.
 */
#ifndef PRELOAD_H
#define PRELOAD_H

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "../protocol.h"

#define EXPORTED	__attribute((visibility("default")))

/*
 * Begins a function that takes the place of the C library's @name. In C it has a name of its own,
 * because the headers rename some of the originals. Within it, NEXT(name) is the original.
 */
#define REPLACE(type, name, ...)						\
	EXPORTED type our_##name(__VA_ARGS__) __asm__(#name);			\
	type our_##name(__VA_ARGS__)

#define NEXT(name)	({							\
	static void *next_;							\
	(typeof(our_##name) *)(next_ = next_ ?: dlsym(RTLD_NEXT, #name));	\
})

/* No device on an I2C bus may have it. */
#define SILENT_ADDRESS	0x02

/* Stands for no answer of ours: the call is to be passed on. */
#define NOT_OURS	(-2)

/* A signal handler may have little stack. We take a longer path for none of ours. */
#define LONGEST_NAME	768

/**
 * struct lookup - where a path leads
 * @is_node: it is one of the simulated display's device files
 * @name: the absolute path; if it is simulated, as it would be for a real display
 * @path: what to give to the C library in place of the program's path
 * @in_folder: room for that
 */
struct lookup {
	bool is_node;
	char name[LONGEST_NAME];
	const char *path;
	char in_folder[256];
};

/* environment.c */
const char *simulator_folder(void);
const char *run_setting(void);
bool is_backpack(unsigned long address);
size_t room_for_environment(char *const *environment);
char *const *keep_us_in(char *const *environment, void *room);
void put_us_back(void);
long raw_syscall(long number, long a, long b, long c, long d, long e, long f);
__attribute((format(printf, 1, 2))) void tell_user(const char *format, ...);

/* paths.c */
const char *after_number(const char *text, const char *beginning);
bool is_name_of_node(const char *name);
bool look_up(struct lookup *lookup, int folder, const char *path, bool follows_links);

/* requests.c */
int mark_of(int file);
bool is_served(int file);
long long ask(int file, struct request request, const void *data, size_t size);
long long ask_for_data(int file, struct request request, void *data, size_t size);
int ask_to_open(const char *name, int flags);

/* open.c */
int open_if_ours(int folder, const char *path, int flags);
int refuse_real_display(int file);

/* files.c */
void wait_for_tty(void);

/* streams.c */
FILE *stream_for(int file, const char *mode);

/* simulated-bus.c */
int control_simulated_bus(int file, unsigned long command, void *argument);

/* shared-bus.c */
int open_shared_bus(const char *path, int flags);
int control_shared_bus(int file, unsigned long command, void *argument);

static inline int fail(int error)
{
	errno = error;
	return -1;
}

#endif
