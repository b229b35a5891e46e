// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the displays in modprobe.d, and words our line for it. All displays share one line,
 * in which each parameter is a list: "options auxlcd-i2c bus=1,1 addr=0x27,0x3c ...".
 */
#include <glob.h>

#include "saved.h"

#define LONGEST_LIST	8
#define USUAL_VALUES	"wait=0 width=0 height=0 split=0 rom= contrast=50 supply_mv=0 " \
			"voltage_generator=0 gpio_supply=0 bl_active_low=0 number=-1 virtual_bus=-1"

/* Adds the parameters of @line to @lists, and returns whether it is for our module. */
static bool parse_options(struct parameters *lists, const char *line)
{
	int length = 0;

	if (sscanf(line, " options auxlcd%*1[-_]i2c%*[ \t]%n", &length) < 0 || !length)
		return false;
	parse_parameters(lists, line + length, " \t");
	return true;
}

static int length_of(const char *list)
{
	int length = 1;

	while ((list = strchr(list, ',')) && list++)
		length++;
	return length;
}

/* Returns display @n's entry of a list, or NULL. A single value serves every display. */
static const char *entry_of(const struct parameters *lists, const char *name, int n)
{
	const char *list = get_parameter(lists, name);

	for (; list && n && strchr(list, ','); n--)
		list = strchr(list, ',') + 1;
	return list ? string_of("%.*s", (int)strcspn(list, ","), list) : NULL;
}

static int count_displays(const struct parameters *lists)
{
	int count = 0;

	for (int i = 0; i < lists->count && get_parameter(lists, "bus"); i++)
		if (strcmp(lists->items[i].name, "greeting") &&
		    length_of(lists->items[i].value) > count)
			count = length_of(lists->items[i].value);
	return count;
}

static void read_file(struct entries *entries, const char *path)
{
	const char *text = read_whole(path) ?: "", *line;
	enum author author = BY_USER;

	for (int number = 1; (line = next_line(&text)); number++) {
		struct parameters lists = { };
		int first = number;

		if (is_first_mark(line) || is_last_mark(line))
			author = is_first_mark(line) ? BY_SETUP : BY_USER;
		/* A backslash joins the next line to this one. */
		for (; *line && line[strlen(line) - 1] == '\\' && *text; number++)
			line = string_of("%.*s%s", (int)strlen(line) - 1, line, next_line(&text));
		parse_options(&lists, line);

		for (int n = 0; n < count_displays(&lists); n++)
			*add_entry(entries) = (struct entry) {
				.where = string_of("line %d of %s", first, path),
				.author = author,
				.bus_name = entry_of(&lists, "bus", n),
				.address = strtol(entry_of(&lists, "addr", n) ?: "", NULL, 0),
				.number = strtol(entry_of(&lists, "number", n) ?: "-1", NULL, 0),
			};
	}
}

void read_modprobe_conf(struct entries *entries)
{
	glob_t files;

	glob(below_root("/etc/modprobe.d/*.conf"), 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++)
		read_file(entries, files.gl_pathv[i]);
	globfree(&files);
}

/* Returns display @n's entry of each list. */
static struct parameters display_of(const struct parameters *lists, int n)
{
	struct parameters display = *lists;

	for (int i = 0; i < lists->count; i++)
		display.items[i].value = entry_of(lists, lists->items[i].name, n);
	return display;
}

/* The driver has a contrast of its own for a 20x2 ST7036 at 3.3 V. */
static bool is_like_newhavens(const struct parameters *display)
{
	return !strcmp(get_parameter(display, "chip") ?: "", "st7036") &&
	       get_number(display, "width", 0) == 20 && get_number(display, "height", 0) == 2 &&
	       get_number(display, "supply_mv", 0) == 3300;
}

/* Returns the value of @name for @display: its own, or one that changes nothing for it; or NULL. */
static const char *value_for(const struct parameters *display, const char *name)
{
	const struct product *product = find_product(get_parameter(display, "chip") ?: "");
	struct parameters usual = { };

	/* A chip that is on no backpack ignores the pins. */
	parse_parameters(&usual, product && product->pins ? product->pins : products[0].pins, " ");
	parse_parameters(&usual, USUAL_VALUES, " ");
	if (is_like_newhavens(display))
		set_parameter(&usual, "contrast", "67");
	return get_parameter(display, name) ?: get_parameter(&usual, name);
}

/* Returns the list for @name: the entries of the @count displays of @lists, then that of @new. */
static const char *longer_list(const struct parameters *lists, int count,
			       const struct parameters *new, const char *name)
{
	const char *last = value_for(new, name), *list = "";

	/* The user has added it. A single value goes on serving every display. */
	if (!last && (length_of(get_parameter(lists, name)) == 1 || !strcmp(name, "greeting")))
		return get_parameter(lists, name);
	for (int n = 0; n < count; n++) {
		const struct parameters display = display_of(lists, n);

		list = string_of("%s%s,", list, value_for(&display, name));
	}
	return string_of("%s%s", list, last ?: entry_of(lists, name, count - 1));
}

void add_to_options(struct shared_file *options, const struct plan *plan)
{
	const char *rest = options->lines, *other_lines = "", *line;
	struct parameters lists = { }, new = { }, names;
	int count;

	while ((line = next_line(&rest)))
		if (!parse_options(&lists, line))
			other_lines = string_of("%s%s\n", other_lines, line);
	count = count_displays(&lists);
	if (count == LONGEST_LIST)
		errx(EXIT_FAILED, "%s has %d displays, and the driver takes no more", options->path,
		     count);

	set_parameter(&new, "bus", plan->bus_name);
	set_parameter(&new, "addr", string_of("0x%02x", plan->address));
	set_parameter(&new, "chip", plan->product->chip);
	for (int i = 0; i < plan->parameters.count; i++)
		set_parameter(&new, plan->parameters.items[i].name,
			      plan->parameters.items[i].value);

	names = lists;
	for (int i = 0; i < new.count; i++)
		set_parameter(&names, new.items[i].name, "");
	line = "options auxlcd-i2c";
	for (int i = 0; i < names.count; i++)
		line = string_of("%s %s=%s", line, names.items[i].name,
				 longer_list(&lists, count, &new, names.items[i].name));
	options->lines = string_of("%s%s\n", other_lines, line);
}
