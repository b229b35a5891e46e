// SPDX-License-Identifier: GPL-2.0
/* Reads the device tree of the running computer. An image may be for any board. */
#include "board.h"

bool has_device_tree(void)
{
	return !is_image() && !access(DEVICE_TREE, F_OK);
}

/* Returns the properties of a node in sysfs, without its children; NULL if there is none. */
struct node *read_live_node(const char *folder)
{
	const char **names = list_folder(folder, "*");
	struct node *node = names && *names ? allocate(1, sizeof(*node)) : NULL;

	for (; node && *names; names++) {
		struct content content = read_path(string_of("%s/%s", folder, *names));

		if (content.bytes)
			set_property(node, *names, content.bytes, content.size);
	}
	return node;
}

/* Returns the path of a node within the tree, or NULL. */
const char *node_with_label(const char *label)
{
	if (!has_device_tree())
		return NULL;
	return read_path(string_of(DEVICE_TREE "/__symbols__/%s", label)).bytes;
}

/* In doubt, it has. */
bool board_has_label(const char *label)
{
	return !has_device_tree() || access(DEVICE_TREE "/__symbols__", F_OK) ||
	       node_with_label(label);
}

/* Returns the filters of config.txt that this board may pass, as in "pi3 pi3+"; or NULL. */
const char *filters_of_this_model(void)
{
	/* The first that fits counts, so the boards come before their processors. */
	static const struct {
		const char *compatible, *filters;
	} models[] = {
		{ "raspberrypi,5-model-b", "pi5" },
		{ "raspberrypi,4-model-b", "pi4" },
		{ "raspberrypi,3-model-b", "pi3" },
		{ "raspberrypi,3-model-b-plus", "pi3 pi3+" },
		{ "raspberrypi,model-zero-2-w", "pi0 pi0w pi02" },
		{ "brcm,bcm2712", "pi5 pi500 cm5" },
		{ "brcm,bcm2711", "pi4 pi400 cm4 cm4s" },
		{ "brcm,bcm2837", "pi0 pi0w pi02 pi2 pi3 pi3+ cm0 cm3 cm3+" },
		{ "brcm,bcm2836", "pi2" },
		{ "brcm,bcm2835", "pi0 pi0w pi1 cm1" },
	};
	static struct content content;
	struct property compatible;

	if (!has_device_tree())
		return NULL;
	if (!content.bytes)
		content = read_path(DEVICE_TREE "/compatible");
	compatible = (struct property) { .bytes = (char *)content.bytes, .length = content.size };
	for (size_t i = 0; i < COUNT_OF(models); i++)
		if (lists_string(&compatible, models[i].compatible))
			return models[i].filters;
	return NULL;
}
