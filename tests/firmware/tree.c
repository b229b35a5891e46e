// SPDX-License-Identifier: GPL-2.0
/*
 * A device tree as linked nodes, which unlike libfdt's offsets outlast a change. Whatever only
 * looks at a node also takes NULL, and finds nothing there.
 */
#include <endian.h>
#include <string.h>

#include "firmware.h"

struct node *children_of(const struct node *node)
{
	return node ? node->children : NULL;
}

struct property *properties_of(const struct node *node)
{
	return node ? node->properties : NULL;
}

/* Leads from the root through all nodes. */
struct node *next_node(const struct node *node)
{
	if (node->children)
		return node->children;
	while (node && !node->next)
		node = node->parent;
	return node ? node->next : NULL;
}

/* The firmware puts a new node before its siblings, so Linux finds the last overlay's first. */
struct node *add_child(struct node *parent, const char *name)
{
	struct node *child = allocate(sizeof(*child));

	child->name = name;
	child->parent = parent;
	child->is_new = true;
	if (parent) {
		child->next = parent->children;
		parent->children = child;
	}
	return child;
}

/* As in the firmware, a name without an address also finds a node with one: "lcd" finds "lcd@5". */
struct node *find_child(const struct node *parent, const char *name)
{
	for (struct node *child = children_of(parent); child; child = child->next) {
		const char *rest = after(child->name, name);

		if (rest && (!*rest || (*rest == '@' && !strchr(name, '@'))))
			return child;
	}
	return NULL;
}

/* A path that does not begin with a slash begins with an alias. */
struct node *find_path(struct node *root, const char *path)
{
	char *rest = format("%s", path);
	struct node *node = root;

	if (*path != '/') {
		const char *name = strsep(&rest, "/");
		const struct property *alias = find_property(find_child(root, "aliases"), name);

		node = alias && *alias->bytes == '/' ? find_path(root, alias->bytes) : NULL;
	}
	while (rest) {
		const char *name = strsep(&rest, "/");

		if (*name)
			node = find_child(node, name);
	}
	return node;
}

struct node *find_label(struct node *root, const char *label)
{
	const struct property *path = find_property(find_child(root, "__symbols__"), label);

	return path ? find_path(root, path->bytes) : NULL;
}

struct node *find_phandle(struct node *root, __u32 phandle)
{
	for (struct node *node = root; node && phandle; node = next_node(node))
		if (phandle_of(node) == phandle)
			return node;
	return NULL;
}

/* Returns 0 for a node without one. */
__u32 phandle_of(const struct node *node)
{
	const struct property *phandle = find_property(node, "phandle");

	return phandle && phandle->size == CELL_SIZE ? cell_at(phandle->bytes) : 0;
}

__u32 highest_phandle(const struct node *root)
{
	__u32 highest = 0;

	for (const struct node *node = root; node; node = next_node(node))
		if (phandle_of(node) > highest)
			highest = phandle_of(node);
	return highest;
}

struct property *find_property(const struct node *node, const char *name)
{
	for (struct property *item = properties_of(node); item; item = item->next)
		if (!strcmp(item->name, name))
			return item;
	return NULL;
}

static struct property *need_property(struct node *node, const char *name)
{
	struct property *property = find_property(node, name);

	if (property)
		return property;
	property = allocate(sizeof(*property));
	*property = (struct property){
		.next = node->properties,
		.name = name,
		.bytes = allocate(1),
		.is_local = allocate(sizeof(bool)),
		.is_changed = true,
	};
	node->properties = property;
	return property;
}

struct property *set_property(struct node *node, const char *name, const void *bytes, size_t size)
{
	struct property *property = need_property(node, name);

	property->is_changed |= size != property->size || memcmp(bytes, property->bytes, size);
	property->size = size;
	property->bytes = memcpy(allocate(size + 1), bytes, size);
	property->is_local = allocate((size + 1) * sizeof(bool));
	return property;
}

void set_string(struct node *node, const char *name, const char *text)
{
	set_property(node, name, text, strlen(text) + 1);
}

void copy_property(struct node *node, const struct property *original)
{
	struct property *copy = set_property(node, original->name, original->bytes, original->size);

	memcpy(copy->is_local, original->is_local, copy->size * sizeof(bool));
}

void remove_property(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}

__u32 cell_at(const char *bytes)
{
	__u32 cell;

	memcpy(&cell, bytes, CELL_SIZE);
	return be32toh(cell);
}

/* A property that is missing or too short grows, with zeros in the gap. */
void set_cell(struct node *node, const char *name, size_t offset, __u32 value, bool is_local)
{
	struct property *property = need_property(node, name);
	size_t old_size = property->size, end = offset + CELL_SIZE;
	__u32 cell = htobe32(value);

	if (old_size < end) {
		property->size = end;
		property->bytes = memcpy(allocate(end + 1), property->bytes, old_size);
		property->is_local = memcpy(allocate(end * sizeof(bool)), property->is_local,
					    old_size * sizeof(bool));
	}
	memcpy(property->bytes + offset, &cell, CELL_SIZE);
	property->is_local[offset] = is_local;
	property->is_changed = true;
}
