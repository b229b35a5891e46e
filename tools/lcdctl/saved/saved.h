/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the system's files describe: reading, checking, changing and writing them. */
#ifndef LCDCTL_SAVED_H
#define LCDCTL_SAVED_H

#include <stdint.h>

#include "../board/board.h"

#define BIT(n)		(UINT32_C(1) << (n))
#define MAX_PARAMETERS	48
#define MAX_ENTRIES	64
#define HIGHEST_GPIO	27

/* Names with values, in the order in which they were first set. */
struct parameters {
	int count;
	struct parameter {
		const char *name, *value;
	} items[MAX_PARAMETERS];
};

/**
 * struct plan - the display that is being set up
 * @product: what it is
 * @bus: the bus that it is on; NULL unless it is on I2C, and that bus is running
 * @bus_name: for the files; NULL unless it is on I2C
 * @address: on that bus
 * @by_overlay: it goes into config.txt, and not into modprobe.d
 * @parameters: all else, by the names of the driver's module parameters
 */
struct plan {
	const struct product *product;
	const struct bus *bus;
	const char *bus_name;
	int address;
	bool by_overlay;
	struct parameters parameters;
};

enum author { BY_SETUP, BY_USER, FOR_STOCK_DRIVER };

/**
 * struct entry - a display that the system's files describe already
 * @where: the file and the line
 * @author: who wrote it, or that it is for the kernel's own hd44780 driver
 * @by_overlay: it is in config.txt
 * @bus_name: NULL unless it is on I2C
 * @address: on that bus
 * @gpios: a bit for each GPIO that a parallel or SPI module takes
 * @number: the one that it asks for, or NOT_GIVEN
 */
struct entry {
	const char *where;
	enum author author;
	bool by_overlay;
	const char *bus_name;
	int address;
	uint32_t gpios;
	int number;
};

struct entries {
	int count;
	struct entry items[MAX_ENTRIES];
};

/**
 * struct shared_file - a text file in which only the lines between two marks are ours
 * @path: where it is, or is to be
 * @text: all of it, as it was read; NULL if it does not exist
 * @before: the user's text before our lines
 * @after: the user's text after them
 * @old_lines: ours as they were read, without the marks, and each ending in "\n" alone
 * @lines: ours as they are to be
 * @newline: how the file ends its lines
 */
struct shared_file {
	const char *path;
	const char *text;
	const char *before;
	const char *after;
	const char *old_lines;
	const char *lines;
	const char *newline;
};

/* parameters.c */
const char *get_parameter(const struct parameters *parameters, const char *name);
int get_number(const struct parameters *parameters, const char *name, int otherwise);
void set_parameter(struct parameters *parameters, const char *name, const char *value);
void parse_parameters(struct parameters *parameters, const char *text, const char *separators);

/* shared-file.c */
const char *read_whole(const char *path);
const char *next_line(const char **text);
bool is_first_mark(const char *line);
bool is_last_mark(const char *line);
struct shared_file read_shared_file(const char *path);
bool has_changed(const struct shared_file *file);
void check_writable(const struct shared_file *file);
void write_shared_file(const struct shared_file *file);

/* config-txt.c */
void read_config_txt(struct entries *entries);
void add_i2c_line(struct shared_file *config);
void add_overlay_lines(struct shared_file *config, const struct plan *plan);
void remove_overlay_lines(struct shared_file *config);
const char *overlay_parameters(const struct plan *plan);

/* modprobe-conf.c */
#define MODPROBE_CONF		"/etc/modprobe.d/auxlcd.conf"
#define MODULES_LOAD_CONF	"/etc/modules-load.d/auxlcd.conf"

void read_modprobe_conf(struct entries *entries);
void add_to_options(struct shared_file *options, const struct plan *plan);

/* pins.c */
/* SPI0 of a Raspberry Pi: CE0, MOSI and SCLK. */
#define SPI_GPIOS	(BIT(8) | BIT(10) | BIT(11))

struct parameters all_pins(const struct product *product, const struct parameters *parameters);
uint32_t gpios_of(const struct product *product, const struct parameters *parameters);

/* saved.c */
void read_saved(struct entries *entries);
int read_files(const struct plan *plan, struct shared_file files[2]);
int add_plan_to_files(const struct plan *plan, struct shared_file files[2]);
int remove_all_from_files(struct shared_file files[3]);
const struct entry *find_entry(const struct entries *entries, const struct plan *plan);
enum exit_code explain_entry(const struct entry *entry);
void check_route(const struct entries *entries, const struct plan *plan);
int choose_number(const struct entries *entries, int wanted);

static inline struct entry *add_entry(struct entries *entries)
{
	if (entries->count == MAX_ENTRIES)
		errx(EXIT_FAILED, "the system's files describe more than %d displays", MAX_ENTRIES);
	return &entries->items[entries->count++];
}

#endif
