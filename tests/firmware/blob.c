// SPDX-License-Identifier: GPL-2.0
/* Reads and writes .dtb and .dtbo files. */
#include <err.h>
#include <libfdt.h>

#include "firmware.h"

/* fdt_create() clears all the room that it gets, and each page is slow in User-Mode Linux. */
#define ROOM_FOR_OVERLAY	(16 * 1024)
#define ROOM_FOR_BOARD		(1024 * 1024)

/* Returns NULL if the file is missing, or is no device tree. */
const void *read_blob(const char *path)
{
	size_t size;
	const char *blob = read_file(path, &size);

	if (!blob || size < sizeof(struct fdt_header) || fdt_check_full(blob, size))
		return NULL;
	return blob;
}

/* The tree puts what is new at the front, so these two begin with the last of a list. */
static void unpack_properties(const void *blob, int offset, struct node *node)
{
	const char *name, *bytes;
	int size;

	if (offset < 0)
		return;
	unpack_properties(blob, fdt_next_property_offset(blob, offset), node);
	bytes = fdt_getprop_by_offset(blob, offset, &name, &size);
	set_property(node, name, bytes, size);
}

static struct node *unpack_nodes(const void *blob, int offset, struct node *parent)
{
	struct node *node;

	if (offset < 0)
		return NULL;
	if (parent)
		unpack_nodes(blob, fdt_next_subnode(blob, offset), parent);
	node = add_child(parent, fdt_get_name(blob, offset, NULL));
	unpack_properties(blob, fdt_first_property_offset(blob, offset), node);
	unpack_nodes(blob, fdt_first_subnode(blob, offset), node);
	return node;
}

struct node *unpack_tree(const void *blob)
{
	return unpack_nodes(blob, 0, NULL);
}

static void check(int result)
{
	if (result < 0)
		errx(CANNOT_RUN, "cannot pack the tree: %s", fdt_strerror(result));
}

static void pack_node(void *blob, const struct node *node)
{
	check(fdt_begin_node(blob, node->name));
	for (struct property *item = properties_of(node); item; item = item->next)
		check(fdt_property(blob, item->name, item->bytes, item->size));
	for (struct node *child = children_of(node); child; child = child->next)
		pack_node(blob, child);
	check(fdt_end_node(blob));
}

/* A board's original blob gives what is in no node, such as reserved memory. */
void write_tree(const char *path, const struct node *root, const void *original)
{
	size_t room = original ? ROOM_FOR_BOARD : ROOM_FOR_OVERLAY;
	void *blob = allocate(room);
	unsigned long address, size;

	check(fdt_create(blob, room));
	for (int i = 0; original && i < fdt_num_mem_rsv(original); i++) {
		check(fdt_get_mem_rsv(original, i, &address, &size));
		check(fdt_add_reservemap_entry(blob, address, size));
	}
	check(fdt_finish_reservemap(blob));
	pack_node(blob, root);
	check(fdt_finish(blob));
	if (original)
		fdt_set_boot_cpuid_phys(blob, fdt_boot_cpuid_phys(original));
	write_file(path, blob, fdt_totalsize(blob));
}
