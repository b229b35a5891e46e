// SPDX-License-Identifier: GPL-2.0
/* Applies parameters to an overlay. */
#include "overlay.h"

/* We give each of the board's labels a phandle from here on, far above the overlay's own. */
#define FIRST_LABEL	0x40000000
#define ACTIVE		"__overlay__"
#define DORMANT		"__dormant__"

static const struct property *properties_of(const struct node *root, const char *name)
{
	const struct node *node = find_child(root, name);

	return node ? node->properties : NULL;
}

/* @label lists the cells that refer to it, each as "PATH:PROPERTY:OFFSET". */
static void fill_in_label(struct node *root, const struct property *label, uint32_t phandle)
{
	for (size_t at = 0; at < label->length; at += strlen(label->bytes + at) + 1) {
		char *offset = string_of("%s", label->bytes + at);
		struct node *node = find_by_path(root, strsep(&offset, ":"));
		const char *property = strsep(&offset, ":");

		if (node && offset)
			set_cell(node, property, strtoul(offset, NULL, 10), phandle);
	}
}

/* Returns false if @blob is no device tree. */
bool open_overlay(struct overlay *overlay, const char *blob, size_t size)
{
	uint32_t phandle = FIRST_LABEL;

	overlay->root = parse_tree(blob, size);
	overlay->labels = properties_of(overlay->root, "__fixups__");
	overlay->parameters = properties_of(overlay->root, "__overrides__");
	for (const struct property *label = overlay->labels; label; label = label->next)
		fill_in_label(overlay->root, label, phandle++);
	return overlay->root;
}

/* Returns an empty string unless @phandle stands for a node of the board. */
const char *label_of(const struct overlay *overlay, uint32_t phandle)
{
	for (const struct property *label = overlay->labels; label; label = label->next)
		if (phandle-- == FIRST_LABEL)
			return label->name;
	return "";
}

bool overlay_takes(const struct overlay *overlay, const char *name)
{
	return find_parameter(overlay, name);
}

/* A parameter that writes its value nowhere is a switch. */
enum value_kind kind_of_parameter(const struct overlay *overlay, const char *name)
{
	struct target *targets;
	int count = read_targets(overlay, name, "", &targets);

	for (int i = 0; i < count; i++)
		if (targets[i].is_as_given)
			return targets[i].kind;
	return VALUE_SWITCH;
}

/* Returns what @fragment adds to its target, or NULL while it is dormant. */
struct node *content_of(const struct node *fragment)
{
	return find_child(fragment, ACTIVE);
}

static void switch_fragments(struct overlay *overlay, const char *orders, bool is_on)
{
	while (*orders) {
		char sign = *orders++, *end;
		const char *name = string_of("fragment@%lu", strtoul(orders, &end, 10));
		const struct node *fragment = find_child(overlay->root, name);
		struct node *content = content_of(fragment) ?: find_child(fragment, DORMANT);
		bool wakes_it = sign == '+' || sign == (is_on ? '=' : '!');

		if (content)
			content->name = wakes_it ? ACTIVE : DORMANT;
		orders = end;
	}
}

static const char *write_target(struct overlay *overlay, const struct target *target)
{
	const char *string;
	uint32_t number;

	if (!target->value)
		return string_of("choose from %s", target->choices);
	if (target->kind == VALUE_STRING) {
		string = unescape_for_firmware(target->value);
		if (!string)
			return "a backslash begins an escape there, such as \\n or \\\\";
		set_property(target->node, target->property, string, strlen(string) + 1);
		return NULL;
	}

	if (!read_firmware_number(target->value, &number))
		return target->node && target->kind == VALUE_SWITCH ? "give on or off" :
								      "give a number";
	if (!target->node)
		switch_fragments(overlay, target->property, number);
	else if (target->kind == VALUE_NUMBER)
		set_cell(target->node, target->property, target->offset, number);
	else if (!number == target->is_inverted)
		set_property(target->node, target->property, "", 0);
	else
		remove_property(target->node, target->property);
	return NULL;
}

/* @value is NULL for a name that stands alone. Returns why the firmware would refuse, or NULL. */
const char *apply_parameter(struct overlay *overlay, const char *name, const char *value)
{
	struct target *targets;
	int count = read_targets(overlay, name, value ?: "true", &targets);

	if (!overlay_takes(overlay, name))
		return string_of("the overlay has no parameter '%s'", printable(name));
	for (int i = 0; i < count; i++) {
		const char *advice = write_target(overlay, &targets[i]);

		if (advice)
			return string_of("the overlay does not take %s=%s: %s", name,
					 printable(value ?: ""), advice);
	}
	return NULL;
}

/* Returns the overlay's own node that @fragment adds to, or NULL if it adds to the board's. */
static struct node *own_target(const struct overlay *overlay, const struct node *fragment)
{
	uint32_t phandle;

	if (!read_cell(fragment, "target", 0, &phandle))
		return NULL;
	return find_by_phandle(overlay->root, phandle);
}

/* After the parameters: the overlay's own nodes get the properties that its fragments add. */
void merge_fragments(struct overlay *overlay)
{
	for (struct node *fragment = overlay->root->children; fragment; fragment = fragment->next) {
		struct node *content = content_of(fragment);
		struct node *target = own_target(overlay, fragment);

		if (!content || !target || target == content)
			continue;
		for (const struct property *new = content->properties; new; new = new->next)
			if (strcmp(new->name, "phandle"))
				set_property(target, new->name, new->bytes, new->length);
		content->name = DORMANT;
	}
}

/**
 * target_in() - tell where a parameter's value can be read back
 * @overlay: as it was opened
 * @name: of the parameter
 * @own: one of the nodes of @overlay
 * @merged: what has become of that node, by parameters and fragments
 *
 * Return: the target that has put the value into @merged, or NULL. A switch or a string has a
 * target also while it is not set.
 */
const struct target *target_in(const struct overlay *overlay, const char *name,
			       const struct node *own, const struct node *merged)
{
	struct target *targets;
	int count = read_targets(overlay, name, "", &targets);

	for (const struct target *target = targets; count--; target++) {
		const struct property *before, *now;

		if (!target->is_as_given ||
		    (target->node != own && own_target(overlay, target->node->parent) != own))
			continue;
		/* A fragment may have made a list longer, and then its cells lie elsewhere. */
		before = find_property(target->node, target->property);
		now = find_property(merged, target->property);
		if (target->kind != VALUE_NUMBER ||
		    (now && (!before || before->length == now->length)))
			return target;
	}
	return NULL;
}
