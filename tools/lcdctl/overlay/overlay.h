/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Works out what a Raspberry Pi's firmware makes of an overlay and its parameters. Nothing in this
 * folder reads a file, or knows of displays.
 */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "tree.h"

/* The highest on the header of a Raspberry Pi. */
#define HIGHEST_GPIO	27

/**
 * struct overlay - one use of an overlay, which its parameters change
 * @root: its tree. Each child that has a target is a fragment.
 * @labels: a property for each label that it expects the board's tree to have
 * @parameters: a property for each parameter that it takes
 */
struct overlay {
	struct node *root;
	const struct property *labels;
	const struct property *parameters;
};

enum value_kind { VALUE_NUMBER, VALUE_SWITCH, VALUE_STRING };

/**
 * struct target - one thing that a parameter changes
 * @node: where @property is; NULL if it turns fragments on or off
 * @property: its name; or for fragments, a sign and a number for each, as in "+1-2"
 * @kind: what it writes
 * @offset: of the cell, for a number
 * @is_inverted: for a switch, the property is there while the switch is off
 * @is_as_given: it writes the parameter's own value, and not one that is fixed or looked up
 * @value: what it writes; NULL if the parameter's value is not among @choices
 * @choices: the values that a look-up knows, or an empty string
 */
struct target {
	struct node *node;
	const char *property;
	enum value_kind kind;
	size_t offset;
	bool is_inverted;
	bool is_as_given;
	const char *value;
	const char *choices;
};

/* What has each GPIO, or NULL. */
struct gpio_jobs {
	const char *of[HIGHEST_GPIO + 1];
};

/* overlay.c */
bool open_overlay(struct overlay *overlay, const char *blob, size_t size);
const char *label_of(const struct overlay *overlay, uint32_t phandle);
bool overlay_takes(const struct overlay *overlay, const char *name);
enum value_kind kind_of_parameter(const struct overlay *overlay, const char *name);
const char *apply_parameter(struct overlay *overlay, const char *name, const char *value);
struct node *content_of(const struct node *fragment);
void merge_fragments(struct overlay *overlay);
const struct target *target_in(const struct overlay *overlay, const char *name,
			       const struct node *own, const struct node *merged);

/* targets.c */
const struct property *find_parameter(const struct overlay *overlay, const char *name);
int read_targets(const struct overlay *overlay, const char *name, const char *value,
		 struct target **targets);

/* values.c */
bool read_firmware_number(const char *text, uint32_t *number);
const char *unescape_for_firmware(const char *text);
const char *escape_for_firmware(const char *text);

/* gpios.c */
#define JOB_I2C		"I2C"
#define JOB_SPI		"SPI"

void add_bus_gpios(struct gpio_jobs *jobs, const char *label);
void add_overlay_gpios(struct gpio_jobs *jobs, const struct overlay *overlay);

#endif
