/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the running kernel has been told of, and how to make one match its plan. */
#ifndef LCDCTL_RUNNING_H
#define LCDCTL_RUNNING_H

#include "../saved/saved.h"

/**
 * struct running - a device that is for our driver
 * @folder: its folder in sysfs
 * @name: the last part of that
 * @model: what it is
 * @node: its node in the device tree, or NULL
 * @listing: its module parameters, as the driver's file new_display takes them; NULL unless it is
 *	a listed display, which is one that they have made
 * @bus: its I2C bus, or NULL
 * @address: on that bus
 * @is_bound: the driver has taken it
 * @has_nodes: it has answered, so it has /dev/lcdN
 * @display: with @has_nodes, that display
 */
struct running {
	const char *folder, *name;
	const struct model *model;
	const struct node *node;
	const char *listing;
	const struct bus *bus;
	int address;
	bool is_bound;
	bool has_nodes;
	struct display display;
};

/* A list of them ends with one that has no folder. */
#define for_each_running(each, list) \
	for (const struct running *each = (list); each->folder; each++)

/* devices.c */
const struct running *find_running(void);
const struct running *running_at(const struct running *list, const struct plan *plan);
const struct running *running_for(const struct running *list, const struct saved *saved,
				  const struct entry *entry);
const struct entry *entry_for(const struct running *list, const struct saved *saved,
			      const struct running *running);

/* values.c */
bool changes_at_once(const char *name);
struct parameters parameters_of(const struct running *running);
const char *why_refused(const struct running *running);
bool replugging_would_undo(const struct running *running, const struct plan *plan,
			   const char *name);
struct parameters find_differences(const struct running *running, const struct plan *plan);

/* listed.c */
bool write_sysfs(const char *path, const char *text);
bool can_be_listed(const struct plan *plan);
const char *load_i2c_driver(void);
const char *listing_for(const struct plan *plan);
const char *list_display(const char *listing);
bool unlist_display(const char *listing);

/* apply.c */
bool stop_display(const struct running *running, const struct plan *plan);
void start_by_overlay(const struct plan *plan);
const struct running *apply_plan(const struct plan *plan, const struct plan *old,
				 const struct running *running, const struct parameters *wanted);

#endif
