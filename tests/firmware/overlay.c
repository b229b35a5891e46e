// SPDX-License-Identifier: GPL-2.0
/* Links an overlay to the board's tree, and merges its fragments into that. */
#include <stdlib.h>
#include <string.h>

#include "firmware.h"

static bool has_cell(const struct node *node, const char *name, size_t offset)
{
	const struct property *property = find_property(node, name);

	return property && offset + CELL_SIZE <= property->size;
}

/* A label's property in __fixups__ has a string PATH:PROPERTY:OFFSET for each use. */
static bool link_label(struct node *overlay, struct node *board, const struct property *uses)
{
	struct node *target = find_label(board, uses->name);

	if (!target)
		return refuse("the board has no label %s", uses->name);
	if (!phandle_of(target))
		set_cell(target, "phandle", 0, highest_phandle(board) + 1, false);

	for (size_t at = 0; at < uses->size; at += strlen(uses->bytes + at) + 1) {
		char *rest = format("%s", uses->bytes + at);
		struct node *node = find_path(overlay, strsep(&rest, ":"));
		const char *name = strsep(&rest, ":");

		if (!rest || !has_cell(node, name, atoi(rest)))
			return refuse("the overlay's __fixups__ are damaged");
		set_cell(node, name, atoi(rest), phandle_of(target), false);
	}
	return true;
}

/* __local_fixups__ has the shape of the overlay, and lists the offsets of its own phandles. */
static bool shift_references(struct node *node, const struct node *fixups, __u32 shift)
{
	for (struct property *offsets = properties_of(fixups); offsets; offsets = offsets->next) {
		for (size_t at = 0; at + CELL_SIZE <= offsets->size; at += CELL_SIZE) {
			size_t offset = cell_at(offsets->bytes + at);
			__u32 phandle;

			if (!has_cell(node, offsets->name, offset))
				return refuse("the overlay's __local_fixups__ are damaged");
			phandle = cell_at(find_property(node, offsets->name)->bytes + offset);
			set_cell(node, offsets->name, offset, phandle + shift, true);
		}
	}
	for (struct node *child = children_of(fixups); child; child = child->next)
		if (!shift_references(find_child(node, child->name), child, shift))
			return false;
	return true;
}

/* This comes before the parameters, whose tables may hold phandles of the board. */
bool link_overlay(struct node *overlay, struct node *board)
{
	const struct node *fixups = find_child(overlay, "__fixups__");
	__u32 shift;

	for (struct property *uses = properties_of(fixups); uses; uses = uses->next)
		if (!link_label(overlay, board, uses))
			return false;

	shift = highest_phandle(board);
	for (struct node *node = overlay; node; node = next_node(node))
		if (phandle_of(node))
			set_cell(node, "phandle", 0, phandle_of(node) + shift, false);
	return shift_references(overlay, find_child(overlay, "__local_fixups__"), shift);
}

static void merge_property(struct node *target, const struct property *property)
{
	const struct property *old = find_property(target, property->name);

	if (!strcmp(property->name, "bootargs") && old && *old->bytes)
		set_string(target, "bootargs", format("%s %s", old->bytes, property->bytes));
	else
		copy_property(target, property);
}

/* A fragment's body may have a phandle for the parameters' sake. Its target keeps its own. */
static void merge_node(struct node *target, const struct node *source, bool is_body)
{
	for (struct property *item = properties_of(source); item; item = item->next)
		if (!is_body || strcmp(item->name, "phandle"))
			merge_property(target, item);
	for (struct node *child = children_of(source); child; child = child->next) {
		struct node *twin = find_child(target, child->name);

		merge_node(twin ?: add_child(target, child->name), child, false);
	}
}

static struct node *awake_body(const struct node *fragment)
{
	return after(fragment->name, "fragment") ? find_child(fragment, "__overlay__") : NULL;
}

static __u32 target_phandle(const struct node *fragment)
{
	if (!has_cell(fragment, "target", 0))
		return 0;
	return cell_at(find_property(fragment, "target")->bytes);
}

/* These go first, so that their targets take their properties along to the board. */
static void merge_inner_fragments(struct node *overlay)
{
	for (struct node *fragment = children_of(overlay); fragment; fragment = fragment->next) {
		struct node *target = find_phandle(overlay, target_phandle(fragment));
		struct node *body = awake_body(fragment);

		if (body && target && !find_property(fragment, "target-path")) {
			merge_node(target, body, true);
			body->name = "__dormant__";
		}
	}
}

/* The overlay's labels stay its own. A fragment without a target ends the merge. */
void merge_overlay(struct node *overlay, struct node *board)
{
	merge_inner_fragments(overlay);
	for (struct node *fragment = children_of(overlay); fragment; fragment = fragment->next) {
		const struct property *path = find_property(fragment, "target-path");
		struct node *target = path ? find_path(board, path->bytes) :
					     find_phandle(board, target_phandle(fragment));

		if (!awake_body(fragment))
			continue;
		if (!target) {
			refuse("the board has no node '%s' for %s", path ? path->bytes : "",
			       fragment->name);
			return;
		}
		merge_node(target, awake_body(fragment), true);
	}
}
