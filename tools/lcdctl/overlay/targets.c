// SPDX-License-Identifier: GPL-2.0
/*
 * Reads an entry of an overlay's __overrides__, which says what a parameter changes. It is a row of
 * targets. Each is a node's phandle and a string, such as one of these:
 *
 *   "rom"              a string         "split-row?"       a switch; with "!" it is inverted
 *   "reg:0"            a cell           "+1-2=3!4"         fragments, after the phandle 0
 *   "reg:0=5"          a fixed value    "reg:0{a=1,=2}"    a look-up; the last is for all others
 *
 * Where the string of a number ends with "=", the value is the cell that follows it.
 */
#include "overlay.h"

struct cursor {
	const char *next, *end;
};

static const char *take_string(struct cursor *cursor)
{
	const char *string = cursor->next;

	if (cursor->next < cursor->end)
		cursor->next += strlen(string) + 1;
	if (cursor->next > cursor->end)
		cursor->next = cursor->end;
	return string;
}

/* Returns 0 if there is none. */
static uint32_t take_cell(struct cursor *cursor)
{
	bool is_there = cursor->end - cursor->next >= CELL;

	cursor->next = is_there ? cursor->next + CELL : cursor->end;
	return is_there ? cell_at(cursor->next - CELL) : 0;
}

/* @entries follow the "{". */
static void look_up(struct target *target, struct cursor *cursor, const char *entries)
{
	const char *key = target->value, *found = NULL, *otherwise = NULL;
	bool is_last = false;

	while (!is_last) {
		size_t length = strcspn(entries, ",}");
		char *value = copy_of(entries, length), *name = strsep(&value, "=");

		entries += length;
		if (!*entries && value && !*value) {
			value = string_of("%u", take_cell(cursor));
			entries = take_string(cursor);
			is_last = !*entries || *entries == '}';
			entries += *entries == ',';
		} else {
			is_last = *entries++ != ',';
		}

		if (!*name)
			otherwise = value ?: key;
		else if (!found && !strcmp(name, key))
			found = value ?: name;
		if (*name)
			target->choices = joined(target->choices, ", ", name);
	}
	target->value = found ?: otherwise;
}

static void read_declaration(struct target *target, struct cursor *cursor, const char *text)
{
	size_t length = strcspn(text, ".;:#?![={");
	const char *rest = text + length + strcspn(text + length, "={");
	char type = text[length];

	target->property = copy_of(text, length);
	target->kind = VALUE_STRING;
	if (type == '?' || type == '!')
		target->kind = VALUE_SWITCH;
	/* Numbers of other widths than a cell tell us nothing, so they get an offset past all. */
	if (type && strchr(".;:#", type)) {
		target->kind = VALUE_NUMBER;
		target->offset = type == ':' ? strtoul(text + length + 1, NULL, 10) : INT_MAX;
	}
	target->is_inverted = type == '!';
	target->is_as_given = !*rest;

	if (*rest == '{')
		look_up(target, cursor, rest + 1);
	else if (!strcmp(rest, "=") && target->kind == VALUE_NUMBER)
		target->value = string_of("%u", take_cell(cursor));
	else if (*rest)
		target->value = rest + 1;
}

/* Returns the entry for the parameter @name, or NULL. */
const struct property *find_parameter(const struct overlay *overlay, const char *name)
{
	const struct property *entry = overlay->parameters;

	while (entry && strcmp(entry->name, name))
		entry = entry->next;
	return entry;
}

/* Returns how many @targets the parameter @name has, each with what it would write for @value. */
int read_targets(const struct overlay *overlay, const char *name, const char *value,
		 struct target **targets)
{
	const struct property *entry = find_parameter(overlay, name);
	struct cursor cursor;
	int count = 0;

	*targets = NULL;
	if (!entry)
		return 0;

	cursor = (struct cursor) { entry->bytes, entry->bytes + entry->length };
	while (cursor.next < cursor.end) {
		struct target target = { .kind = VALUE_SWITCH, .value = value, .choices = "" };
		uint32_t phandle = take_cell(&cursor);

		target.property = take_string(&cursor);
		if (phandle) {
			read_declaration(&target, &cursor, target.property);
			target.node = find_by_phandle(overlay->root, phandle);
			if (!target.node)
				continue;
		}
		*targets = make_room(*targets, count, sizeof(target));
		(*targets)[count++] = target;
	}
	return count;
}
