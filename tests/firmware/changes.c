// SPDX-License-Identifier: GPL-2.0
/*
 * Makes an overlay for the running test kernel from what has changed in the board's tree. That
 * kernel would refuse much of the original: labels in dormant fragments, a fragment for one of
 * the overlay's own nodes, and two fragments that set the same property.
 */
#include <string.h>

#include "firmware.h"

void forget_changes(struct node *board)
{
	for (struct node *node = board; node; node = next_node(node)) {
		node->is_new = false;
		for (struct property *item = properties_of(node); item; item = item->next)
			item->is_changed = false;
	}
}

/*
 * The emulated board has no pin controller, and a driver would wait for one. An overlay may bring
 * its own: the buttons of Adafruit's plate need the pull-ups of its expander.
 */
static bool has_pin_controller(struct node *board, const struct node *node)
{
	const struct property *state = find_property(node, "pinctrl-0");
	const struct node *pins = NULL;

	if (state && state->size >= CELL_SIZE)
		pins = find_phandle(board, cell_at(state->bytes));
	return pins && pins->parent && pins->parent->is_new;
}

static bool is_for_the_kernel(struct node *board, const struct node *node,
			      const struct property *property)
{
	return property->is_changed &&
	       (!after(property->name, "pinctrl-") || has_pin_controller(board, node));
}

static bool refers_to(const struct property *property, __u32 phandle)
{
	for (size_t at = 0; at < property->size; at++)
		if (property->is_local[at] && cell_at(property->bytes + at) == phandle)
			return true;
	return false;
}

static bool is_referred_to(struct node *board, __u32 phandle)
{
	for (const struct node *node = board; node; node = next_node(node))
		for (struct property *item = properties_of(node); item; item = item->next)
			if (is_for_the_kernel(board, node, item) &&
			    refers_to(item, phandle))
				return true;
	return false;
}

/* The kernel renumbers an overlay's phandles, and has to be told where they are used. */
static void list_references(struct node *fixups, const struct property *property)
{
	size_t count = 0;

	for (size_t at = 0; at < property->size; at++)
		if (property->is_local[at])
			set_cell(fixups, property->name, count++ * CELL_SIZE, at, false);
}

/* Returns whether the node, or anything below it, has changed. */
static bool copy_changes(struct node *board, const struct node *node, struct node *copy,
			 struct node *fixups)
{
	for (struct property *item = properties_of(node); item; item = item->next) {
		if (!is_for_the_kernel(board, node, item))
			continue;
		/* Two overlays may describe one node, but the kernel lets only one number it. */
		if (!strcmp(item->name, "phandle") && !is_referred_to(board, phandle_of(node)))
			continue;
		copy_property(copy, item);
		list_references(fixups, item);
	}
	for (struct node *child = children_of(node); child; child = child->next) {
		if (!copy_changes(board, child, add_child(copy, child->name),
				  add_child(fixups, child->name))) {
			copy->children = copy->children->next;
			fixups->children = fixups->children->next;
		}
	}
	return node->is_new || copy->properties || copy->children;
}

static struct node *add_body(struct node *parent)
{
	return add_child(add_child(parent, "fragment@0"), "__overlay__");
}

/* Returns NULL if nothing has changed. */
struct node *changes_as_overlay(struct node *board)
{
	struct node *overlay = add_child(NULL, "");
	struct node *fixups = add_body(add_child(overlay, "__local_fixups__"));
	struct node *body = add_body(overlay);

	set_string(body->parent, "target-path", "/");
	return copy_changes(board, board, body, fixups) ? overlay : NULL;
}
