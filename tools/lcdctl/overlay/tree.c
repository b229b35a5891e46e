// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a compiled device tree, and changes it in memory. The format is in chapter 5 of the
 * Devicetree Specification. With libfdt, a C compiler alone could no longer build lcdctl.
 */
#include <arpa/inet.h>

#include "tree.h"

#define MAGIC		0xd00dfeed
#define HEADER_SIZE	40
#define NODES_AT	8
#define NAMES_AT	12
/* No parameter of an overlay reaches further into a property than this. */
#define LAST_OFFSET	4096

enum token { BEGIN_NODE = 1, END_NODE, PROPERTY, NOTHING, END };

uint32_t cell_at(const char *bytes)
{
	uint32_t cell;

	memcpy(&cell, bytes, CELL);
	return ntohl(cell);
}

static size_t in_whole_cells(size_t length)
{
	return (length + CELL - 1) / CELL * CELL;
}

static struct node *add_child(struct node *parent, const char *name)
{
	struct node *node = allocate(1, sizeof(*node)), **link;

	node->name = name;
	node->parent = parent;
	if (parent) {
		for (link = &parent->children; *link;)
			link = &(*link)->next;
		*link = node;
	}
	return node;
}

/* Returns the root, or NULL if @blob is no device tree. A zero follows its @size bytes. */
struct node *parse_tree(const char *blob, size_t size)
{
	struct node *node = NULL;
	size_t at, names;

	if (size < HEADER_SIZE || cell_at(blob) != MAGIC)
		return NULL;
	at = cell_at(blob + NODES_AT);
	names = cell_at(blob + NAMES_AT);
	while (names < size && at <= size - CELL) {
		uint32_t token = cell_at(blob + at);

		at += CELL;
		if (token == BEGIN_NODE) {
			node = add_child(node, blob + at);
			at += in_whole_cells(strlen(node->name) + 1);
		} else if (token == END_NODE && node) {
			if (!node->parent)
				return node;
			node = node->parent;
		} else if (token == PROPERTY && node && size - at >= 2 * CELL) {
			size_t length = cell_at(blob + at), name = cell_at(blob + at + CELL);

			at += 2 * CELL;
			if (length > size - at || name >= size - names)
				return NULL;
			set_property(node, blob + names + name, blob + at, length);
			at += in_whole_cells(length);
		} else if (token != NOTHING) {
			return NULL;
		}
	}
	return NULL;
}

/* Walks through all that is below @top, each node before its children. NULL after the last. */
struct node *next_node(const struct node *node, const struct node *top)
{
	if (node->children)
		return node->children;
	while (node != top && !node->next)
		node = node->parent;
	return node == top ? NULL : node->next;
}

/* Here and below, @node may be NULL, and NULL means that there is none. */
struct node *find_child(const struct node *node, const char *name)
{
	struct node *child = node ? node->children : NULL;

	while (child && strcmp(child->name, name))
		child = child->next;
	return child;
}

struct node *find_by_path(struct node *root, const char *path)
{
	char *rest = string_of("%s", path);

	for (const char *name; (name = strsep(&rest, "/"));)
		if (*name)
			root = find_child(root, name);
	return root;
}

/* A phandle is the number by which one node refers to another. */
struct node *find_by_phandle(struct node *root, uint32_t phandle)
{
	uint32_t its_own;

	for (struct node *node = root; node; node = next_node(node, root))
		if (read_cell(node, "phandle", 0, &its_own) && its_own == phandle)
			return node;
	return NULL;
}

struct property *find_property(const struct node *node, const char *name)
{
	struct property *property = node ? node->properties : NULL;

	while (property && strcmp(property->name, name))
		property = property->next;
	return property;
}

const char *string_property(const struct node *node, const char *name)
{
	const struct property *property = find_property(node, name);

	return property ? property->bytes : NULL;
}

/* @property may be NULL. */
bool lists_string(const struct property *property, const char *string)
{
	for (size_t at = 0; property && at < property->length;
	     at += strlen(property->bytes + at) + 1)
		if (!strcmp(property->bytes + at, string))
			return true;
	return false;
}

static struct property **link_to(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	return link;
}

void set_property(struct node *node, const char *name, const char *bytes, size_t length)
{
	struct property **link = link_to(node, name);

	*link = *link ?: allocate(1, sizeof(**link));
	(*link)->name = name;
	(*link)->bytes = copy_of(bytes, length);
	(*link)->length = length;
}

void remove_property(struct node *node, const char *name)
{
	struct property **link = link_to(node, name);

	if (*link)
		*link = (*link)->next;
}

/* @offset counts bytes. If the property does not reach so far, @cell stays as it is. */
bool read_cell(const struct node *node, const char *name, size_t offset, uint32_t *cell)
{
	const struct property *property = find_property(node, name);

	if (!property || property->length < CELL || offset > property->length - CELL)
		return false;
	*cell = cell_at(property->bytes + offset);
	return true;
}

/* The property is made, or made longer, if need be. */
void set_cell(struct node *node, const char *name, size_t offset, uint32_t cell)
{
	const struct property *old = find_property(node, name);
	size_t length = old && old->length > offset + CELL ? old->length : offset + CELL;
	char *bytes;

	if (offset > LAST_OFFSET)
		return;
	bytes = allocate(length, 1);
	if (old)
		memcpy(bytes, old->bytes, old->length);
	cell = htonl(cell);
	memcpy(bytes + offset, &cell, CELL);
	set_property(node, name, bytes, length);
}
