/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The simulator's kernel: the driver's own display and nodes, on a stand-in for the Linux around
 * them and for the hardware below them. The rest of the simulator uses it through this header, much
 * as programs use Linux. An error is a negative result.
 */
#ifndef SIMULATOR_KERNEL_H
#define SIMULATOR_KERNEL_H

#include <stdbool.h>
#include <sys/ioctl.h>
#include <sys/types.h>

#include "../glass/glass.h"

#define NO_TIMER	(-1)

struct kernel_file;
struct model;

/**
 * struct module - what kind of display to simulate
 * @model: its controller and port
 * @width: its columns
 * @height: its rows
 * @rom: the name of its ROM, or NULL for the usual one
 * @has_colors: its light has red, green and blue
 */
struct module {
	const struct model *model;
	int width, height;
	const char *rom;
	bool has_colors;
};

/* The program on whose behalf a file is used. */
struct caller {
	int pid;
	char name[16];
};

/* display.c */
const char *kernel_start(const struct module *module);
const struct glass *kernel_glass_now(void);
const struct glass *kernel_last_glass(void);
const struct glass *kernel_final_glass(void);

/* panel.c */
const struct glass *kernel_glass(void);

/* timers.c */
int kernel_run_timers(void);
unsigned int kernel_take_sleep_us(void);

/* sysfs.c */
void kernel_list_attributes(void (*take)(const char *path, mode_t mode));

/* files.c */
int kernel_open(const char *path, int flags, const struct caller *caller,
		struct kernel_file **file);
void kernel_close(struct kernel_file *file);
ssize_t kernel_write(struct kernel_file *file, const void *bytes, size_t size);
ssize_t kernel_read(struct kernel_file *file, void *bytes, size_t size, long long *offset);
int kernel_sync(struct kernel_file *file);
int kernel_window_size(struct kernel_file *file, struct winsize *size);
int kernel_set_address(struct kernel_file *file, int address);
ssize_t kernel_transfer(struct kernel_file *file, int address, bool reads, void *bytes,
			size_t size);

/* The rest of the simulator defines this, for what the driver would write to the kernel's log. */
__attribute((format(printf, 1, 2))) void warn_once(const char *format, ...);

#endif
