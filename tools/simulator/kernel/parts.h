/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the simulator's kernel use of each other. */
#ifndef SIMULATOR_KERNEL_PARTS_H
#define SIMULATOR_KERNEL_PARTS_H

#include "nodes/nodes.h"
#include "nodes/virtual-backpack.h"

/* A file in sysfs. */
struct attribute_file {
	char path[80];
	mode_t mode;
	struct device *dev;
	struct device_attribute *attribute;
};

/* display.c */
extern struct auxlcd_nodes simulated_nodes;
extern struct auxlcd_virtual_backpack simulated_backpack;

/* sysfs.c */
void add_attributes(const char *folder, struct device *dev, const struct attribute_group **groups);
const struct attribute_file *find_attribute(const char *path);

/* display.c */
void close_node(struct file *file);
void forget_pages_if_changed(void);

#endif
