/* SPDX-License-Identifier: GPL-2.0 */
/* A device tree in memory: nodes with properties. */
#ifndef LCDCTL_TREE_H
#define LCDCTL_TREE_H

#include "../lcdctl.h"

/* A property's numbers are cells: four bytes, the highest first. */
#define CELL	4

/* A zero follows the last of @bytes, so a string in them always ends. */
struct property {
	const char *name;
	char *bytes;
	size_t length;
	struct property *next;
};

struct node {
	const char *name;
	struct property *properties;
	struct node *parent, *children, *next;
};

struct node *parse_tree(const char *blob, size_t size);
struct node *next_node(const struct node *node, const struct node *top);
struct node *find_child(const struct node *node, const char *name);
struct node *find_by_path(struct node *root, const char *path);
struct node *find_by_phandle(struct node *root, uint32_t phandle);

struct property *find_property(const struct node *node, const char *name);
const char *string_property(const struct node *node, const char *name);
bool lists_string(const struct property *property, const char *string);
void set_property(struct node *node, const char *name, const char *bytes, size_t length);
void remove_property(struct node *node, const char *name);

uint32_t cell_at(const char *bytes);
bool read_cell(const struct node *node, const char *name, size_t offset, uint32_t *cell);
void set_cell(struct node *node, const char *name, size_t offset, uint32_t cell);

#endif
