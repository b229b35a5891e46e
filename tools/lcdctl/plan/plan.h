/* SPDX-License-Identifier: GPL-2.0 */
/* One display as it is to be, and whether the driver and its overlay would take it. */
#ifndef LCDCTL_PLAN_H
#define LCDCTL_PLAN_H

#include "../board/board.h"

/* The firmware ignores the rest of a longer line of config.txt. We leave room for a CR. */
#define LONGEST_LINE	98
#define OUR_LONGEST_LINE	(LONGEST_LINE - 1)

/* How the driver learns of a display at boot: through config.txt, or through modprobe.d. */
enum route { NO_ROUTE_YET, BY_OVERLAY, BY_MODPROBE };

/**
 * struct plan - one display
 * @product: what it is
 * @route: how it is saved
 * @settings: those that are not left to their defaults. A setting has the name of its module
 *	parameter, or if it has none, of the overlay's. A number is decimal, but for "addr"; a
 *	switch that is on is "1"; and a greeting has a backslash and "n" for a new line.
 */
struct plan {
	const struct product *product;
	enum route route;
	struct parameters settings;
};

/**
 * struct verdict - what would become of a plan
 * @refusal: why the driver, the overlay or the file would not take it; or NULL
 * @values: unless it is refused, each setting that the display has, defaults too. One that has no
 *	value at present is empty.
 * @gpios: those that it takes
 */
struct verdict {
	const char *refusal;
	struct parameters values;
	struct gpio_jobs gpios;
};

/* place.c */
const char *bus_name_of(const struct plan *plan);
const struct bus *bus_of(const struct plan *plan);
int address_of(const struct plan *plan);
bool is_on_header_bus(const struct plan *plan);
bool have_same_place(const struct plan *one, const struct plan *other);
const char *place_of(const struct plan *plan);
void move_to_bus(struct plan *plan, const struct bus *bus);
const char *move_to_bus_named(struct plan *plan, const char *name);

/* settings.c */
void put_number(struct parameters *settings, const char *name, int number);
bool is_gpio(const struct plan *plan, const char *name);
const char *setting_called(const char *name);
void change_product(struct plan *plan, const struct product *product);
const char *change_setting(struct plan *plan, const char *name, const char *value);

/* overlay-words.c */
const char *setting_of_parameter(const char *parameter);
void take_overlay_word(struct plan *plan, enum value_kind kind, const char *parameter,
		       const char *value);
const char *overlay_word(const char *name, const char *value);
bool has_to_come_last(const char *name);
const char **overlay_words(const struct plan *plan);

/* verdict.c */
void add_overlay_values(struct parameters *values, const struct product *product,
			const struct node *node);
struct verdict judge_plan(const struct plan *plan);
const char *value_in(const struct plan *plan, const char *name);
const char *why_without_effect(const struct plan *plan, const char *name);

#endif
