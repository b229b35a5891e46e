// SPDX-License-Identifier: GPL-2.0
/*
 * Sets a parameter. Its property in __overrides__ is a list of rules, each a node's phandle and
 * a string:
 *
 *   PROPERTY		a string; "name" renames the node
 *   PROPERTY:OFFSET	a cell; "reg:0" also gives the node's name its address
 *   PROPERTY?		a boolean
 *   +1-2=3!4		with phandle 0: wakes fragments, or puts them to sleep
 *
 * The first three may end in =LITERAL or {KEY=LITERAL,...,=DEFAULT}, which replaces the user's
 * value. Where the string ends right after such an "=", the literal is the cell that follows.
 * The firmware knows more forms, which our overlays do not use. Those end this program.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "firmware.h"

/* A Pi has these, and a usual config.txt sets them. Here they change nothing. */
#define IDLE_BOARD_PARAMETERS	"audio i2s spi i2c_baudrate i2c_arm_baudrate"

struct rules {
	const struct property *property;
	size_t position;
};

struct value {
	const char *text;
	/* It is the phandle of one of the overlay's nodes. */
	bool is_local;
};

/* This is no mistake in config.txt, but one in an overlay or a gap in this program. */
static void give_up(const struct rules *rules)
{
	errx(CANNOT_RUN, "%s: cannot follow the rules of %s", current_place, rules->property->name);
}

static const char *take_bytes(struct rules *rules, size_t count)
{
	const char *bytes = rules->property->bytes + rules->position;

	rules->position += count;
	if (rules->position > rules->property->size)
		give_up(rules);
	return bytes;
}

static bool take_if(struct rules *rules, char wanted)
{
	return rules->property->bytes[rules->position] == wanted && take_bytes(rules, 1);
}

/* Takes the text before one of the delimiters, or before the end of the string. */
static const char *take_text(struct rules *rules, const char *delimiters)
{
	int length = strcspn(rules->property->bytes + rules->position, delimiters);

	return format("%.*s", length, take_bytes(rules, length));
}

static struct value take_cell(struct rules *rules)
{
	size_t position = rules->position;
	__u32 cell = cell_at(take_bytes(rules, CELL_SIZE));

	return (struct value){ format("%u", cell), rules->property->is_local[position] };
}

/* Takes a table up to its closing brace, and returns a value without text if no key fits. */
static struct value look_up(struct rules *rules, const char *wanted)
{
	struct value match = { }, fallback = { };

	while (!take_if(rules, '}')) {
		const char *key = take_text(rules, "=,}");
		struct value entry = { };

		if (!take_if(rules, '='))
			give_up(rules);
		if (take_if(rules, '\0')) {
			entry = take_cell(rules);
		} else {
			entry.text = take_text(rules, ",}");
			take_if(rules, ',');
		}
		if (!*key)
			fallback = entry;
		else if (!match.text && !strcmp(key, wanted))
			match = entry;
	}
	return match.text ? match : fallback;
}

/* Takes the rest of a rule, and returns the value that its property is to get. */
static struct value take_value(struct rules *rules, const char *given, bool is_string)
{
	struct value value = { .text = given };

	if (take_if(rules, '{')) {
		value = look_up(rules, given);
	} else if (take_if(rules, '=')) {
		if (!is_string && take_if(rules, '\0'))
			return take_cell(rules);
		value.text = take_text(rules, "");
		if (!*value.text)
			give_up(rules);
	}
	if (!take_if(rules, '\0'))
		give_up(rules);
	return value;
}

static bool override_string(struct node *node, const char *name, const char *text)
{
	char *bytes;
	size_t size;

	if (!strcmp(name, "status") && has_word("1 y yes on true enable", text))
		text = "okay";
	else if (!strcmp(name, "status") && has_word("0 n no off false", text))
		text = "disabled";

	bytes = allocate(strlen(text) + 1);
	if (!unescape(text, bytes, &size))
		return false;
	if (!strcmp(name, "name"))
		node->name = bytes;
	else
		set_property(node, name, bytes, size);
	return true;
}

static bool override_cell(struct node *node, const char *name, size_t offset, struct value value)
{
	const struct property *old = find_property(node, name);
	const char *address = strchr(node->name, '@');
	bool is_reg = !strcmp(name, "reg");
	__u64 number;

	if (!parse_number(value.text, &number))
		return false;
	/* A node without "reg" gets none: an overlay uses that rule just to rename it. */
	if (!is_reg || (old && old->size >= offset + CELL_SIZE))
		set_cell(node, name, offset, number, value.is_local);
	if (is_reg && !offset && address)
		node->name = format("%.*s@%x", (int)(address - node->name), node->name,
				    (__u32)number);
	return true;
}

static bool override_boolean(struct node *node, const char *name, const char *text)
{
	__u64 is_on;

	if (!parse_number(text, &is_on))
		return false;
	if (is_on)
		set_property(node, name, "", 0);
	else
		remove_property(node, name);
	return true;
}

static bool follow_property_rule(struct rules *rules, struct node *node, const char *given)
{
	const char *name = take_text(rules, ":?={.;#![");
	bool is_cell = take_if(rules, ':'), is_boolean = !is_cell && take_if(rules, '?');
	size_t offset = is_cell ? strtoul(take_text(rules, "={"), NULL, 10) : 0;
	struct value value = take_value(rules, given, !is_cell && !is_boolean);

	if (!node)
		give_up(rules);
	if (!value.text)
		return false;
	if (is_cell)
		return override_cell(node, name, offset, value);
	if (is_boolean)
		return override_boolean(node, name, value.text);
	return override_string(node, name, value.text);
}

static void switch_fragments(struct rules *rules, struct node *overlay, const char *given)
{
	__u64 number;
	/* Here the firmware refuses nothing: a word that it does not know means "on". */
	bool is_on = !parse_number(given, &number) || number;

	while (!take_if(rules, '\0')) {
		char sign = *take_bytes(rules, 1);
		const char *name = format("fragment@%s", take_text(rules, "+-=!"));
		struct node *fragment = find_child(overlay, name);
		struct node *body = find_child(fragment, "__overlay__") ?:
				    find_child(fragment, "__dormant__");
		bool wakes = sign == '+' || sign == (is_on ? '=' : '!');

		if (!body || !strchr("+-=!", sign))
			give_up(rules);
		body->name = wakes ? "__overlay__" : "__dormant__";
	}
}

/* Returns whether the overlay has it. The rules before one that refuses the value stay applied. */
bool set_overlay_parameter(struct node *overlay, const char *name, const char *value)
{
	struct rules rules = { find_property(find_child(overlay, "__overrides__"), name), 0 };

	while (rules.property && rules.position < rules.property->size) {
		__u32 phandle = cell_at(take_bytes(&rules, CELL_SIZE));

		if (!phandle) {
			switch_fragments(&rules, overlay, value);
		} else if (!follow_property_rule(&rules, find_phandle(overlay, phandle), value)) {
			refuse("%s cannot be '%s'", name, value);
			break;
		}
	}
	return rules.property;
}

/* Returns whether we know it. The tests' trees have no __overrides__, so the rules are here. */
bool set_board_parameter(struct node *board, const char *name, const char *value)
{
	struct node *bus = find_label(board, "i2c_arm") ?: find_label(board, "i2c1");

	if (has_word(IDLE_BOARD_PARAMETERS, name))
		return true;
	if (!bus || !has_word("i2c i2c_arm", name))
		return false;
	if (!override_string(bus, "status", value))
		refuse("%s cannot be '%s'", name, value);
	return true;
}
