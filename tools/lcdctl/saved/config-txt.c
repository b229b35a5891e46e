// SPDX-License-Identifier: GPL-2.0
/* Reads the displays in a Raspberry Pi's config.txt, and words our lines for it. */
#include <libgen.h>

#include "saved.h"

/* The firmware ignores the rest of a longer line. */
#define LONGEST_LINE		98
#define MAX_INCLUDES		8
#define I2C_ON			"dtparam=i2c_arm=on\n"
/* Our lines are for every model, whatever section the file ended in. */
#define EVERY_MODEL		"[all]\n"
#define SEPARATORS		", \t"

/* An overlay goes on through the dtparam lines that follow it. */
struct reader {
	struct entries *entries;
	bool is_in_our_lines;
	bool applies_here;
	bool applies_everywhere;
	bool has_seen_overlay;
	bool turns_i2c_on;
	const char *overlay;
	const char *where;
	enum author author;
	struct parameters parameters;
};

static const char *beside_config_txt(const char *name)
{
	return string_of("%s/%s", dirname(string_of("%s", config_txt())), name);
}

static bool is_on(const struct parameters *parameters, const char *name)
{
	const char *value = get_parameter(parameters, name);

	return value && !strstr(" off no n false 0 ", string_of(" %s ", value));
}

static const char *bus_of(const struct parameters *parameters)
{
	for (int bus = 0; bus <= PI_LAST_SWITCH; bus++)
		if (is_on(parameters, string_of("i2c%d", bus)))
			return string_of("%d", bus);
	if (is_on(parameters, "i2c_csi_dsi"))
		return "i2c_csi_dsi";
	return get_parameter(parameters, "i2c-path") ?: string_of("%d", PI_HEADER_BUS);
}

/* The kernel's own overlays have the pins and the address of two of ours. */
static const struct product *stock_product(const char *overlay)
{
	if (!strcmp(overlay, "hd44780-i2c-lcd"))
		return find_product("hd44780-pcf8574");
	return strcmp(overlay, "hd44780-lcd") ? NULL : find_product("splc780d");
}

static void end_overlay(struct reader *reader)
{
	const struct product *stock = stock_product(reader->overlay);
	const struct product *product = stock ?: find_product(reader->overlay);
	const struct parameters *parameters = &reader->parameters;

	reader->overlay = "";
	if (!product)
		return;
	*add_entry(reader->entries) = (struct entry) {
		.where = reader->where,
		.author = stock ? FOR_STOCK_DRIVER : reader->author,
		.by_overlay = true,
		.bus_name = product->port == PORT_I2C ? bus_of(parameters) : NULL,
		/* Only the overlay for a WS0010 on a backpack has no usual address of its own. */
		.address = get_number(parameters, "addr", product->usual_addresses[0] ?: 0x27),
		.gpios = gpios_of(product, parameters),
		.number = get_number(parameters, "number", NOT_GIVEN),
	};
}

/* A section counts unless we are sure that it is for another model. */
static bool is_for_this_model(const char *section)
{
	static const struct {
		const char *processor, *sections;
	} models[] = {
		{ "brcm,bcm2711", "[pi4] [pi400] [cm4] [cm4s]" },
		{ "brcm,bcm2712", "[pi5] [pi500] [cm5]" },
	};
	bool is_model = !strncmp(section, "[pi", 3) || !strncmp(section, "[cm", 3);

	for (size_t i = 0; i < COUNT_OF(models) && is_model; i++)
		if (board_is_compatible(models[i].processor))
			return strstr(models[i].sections, section);
	return strcmp(section, "[none]");
}

/* Returns what follows @keyword at the beginning of @line, or NULL. */
static const char *after(const char *line, const char *keyword)
{
	return strncmp(line, keyword, strlen(keyword)) ? NULL : line + strlen(keyword);
}

static void begin_overlay(struct reader *reader, const char *rest, const char *where)
{
	int length = strcspn(rest, ":" SEPARATORS);

	end_overlay(reader);
	reader->overlay = string_of("%.*s", length, rest);
	reader->has_seen_overlay = true;
	reader->where = where;
	reader->author = reader->is_in_our_lines ? BY_SETUP : BY_USER;
	reader->parameters.count = 0;
	parse_parameters(&reader->parameters, rest + length + (rest[length] == ':'), SEPARATORS);
}

static void read_parameters(struct reader *reader, const char *rest)
{
	struct parameters these = { };

	parse_parameters(&these, rest, SEPARATORS);
	if (get_parameter(&these, "i2c_arm"))
		reader->turns_i2c_on = is_on(&these, "i2c_arm") && reader->applies_everywhere;
	if (find_product(reader->overlay) || stock_product(reader->overlay))
		parse_parameters(&reader->parameters, rest, SEPARATORS);
}

static void read_file(struct reader *reader, const char *path, int depth);

static void read_line(struct reader *reader, const char *line, const char *where, int depth)
{
	const char *rest;

	if (*line == '[') {
		line = string_of("%.*s]", (int)strcspn(line, "]"), line);
		reader->applies_here = is_for_this_model(line);
		reader->applies_everywhere = !strcmp(line, "[all]");
		return;
	}
	if (!reader->applies_here)
		return;

	rest = after(line, "dtoverlay=");
	if (rest)
		begin_overlay(reader, rest, where);
	rest = after(line, "dtparam=");
	if (rest)
		read_parameters(reader, rest);
	rest = after(line, "include ");
	if (rest && depth < MAX_INCLUDES) {
		rest += strspn(rest, " \t");
		rest = string_of("%.*s", (int)strcspn(rest, " \t"), rest);
		read_file(reader, beside_config_txt(rest), depth + 1);
	}
}

static void read_file(struct reader *reader, const char *path, int depth)
{
	const char *text = read_whole(path) ?: "", *line;

	/* Some editors begin a file with a byte-order mark. */
	text = after(text, "\xef\xbb\xbf") ?: text;
	for (int number = 1; (line = next_line(&text)); number++) {
		if (!depth && (is_first_mark(line) || is_last_mark(line)))
			reader->is_in_our_lines = is_first_mark(line);
		line = string_of("%.*s", LONGEST_LINE, line);
		read_line(reader, line + strspn(line, " \t"),
			  string_of("line %d of %s", number, path), depth);
	}
}

static struct reader read_all(struct entries *entries)
{
	struct reader reader = {
		.entries = entries, .applies_here = true, .applies_everywhere = true, .overlay = "",
	};

	read_file(&reader, config_txt(), 0);
	end_overlay(&reader);
	return reader;
}

void read_config_txt(struct entries *entries)
{
	if (config_txt())
		read_all(entries);
}

static void add_lines(struct shared_file *config, const char *lines)
{
	config->lines = string_of("%s%s", *config->lines ? config->lines : EVERY_MODEL, lines);
}

/* Adds nothing if config.txt turns I2C on already. */
void add_i2c_line(struct shared_file *config)
{
	struct reader reader = read_all(&(struct entries) { });

	/*
	 * A dtparam line would belong to the overlay before it, which an empty dtoverlay line ends.
	 * Without such an overlay, that line would keep the firmware from loading a HAT's.
	 */
	if (!reader.turns_i2c_on)
		add_lines(config, reader.has_seen_overlay ? "dtoverlay=\n" I2C_ON : I2C_ON);
}

/* Returns the overlay's word for a module parameter, or NULL if it needs none. */
static const char *overlay_word(const struct parameter *parameter)
{
	const char *name = parameter->name, *value = parameter->value;

	if (!strcmp(name, "width") || !strcmp(name, "height"))
		return string_of("display_%s=%s", name, value);
	if (!strcmp(name, "supply_mv"))
		return strcmp(value, "5000") ? NULL : "supply_5v";
	return strcmp(name, "wait") ? string_of("%s=%s", name, value) : NULL;
}

/* Returns them with a space before each, as the command dtoverlay takes them. */
const char *overlay_parameters(const struct plan *plan)
{
	const char *words = plan->bus_name ? string_of(" addr=0x%02x", plan->address) : "";

	if (plan->bus_name && bus_number(plan->bus_name) != PI_HEADER_BUS)
		words = string_of("%s i2c%d", words, bus_number(plan->bus_name));
	for (int i = 0; i < plan->parameters.count; i++)
		if (overlay_word(&plan->parameters.items[i]))
			words = string_of("%s %s", words, overlay_word(&plan->parameters.items[i]));
	return words;
}

void add_overlay_lines(struct shared_file *config, const struct plan *plan)
{
	const char *overlay = beside_config_txt(string_of("overlays/%s.dtbo", plan->product->name));
	const char *line = string_of("dtoverlay=%s", plan->product->name);
	char *words = string_of("%s", overlay_parameters(plan) + 1);

	if (access(overlay, F_OK))
		errx(EXIT_FAILED, "%s is missing: install auxlcd again", overlay);
	if (plan->bus_name && bus_number(plan->bus_name) == PI_HEADER_BUS)
		add_i2c_line(config);

	for (const char *word; (word = strsep(&words, " "));) {
		if (strlen(line) + strlen(",") + strlen(word) + strlen("\r") <= LONGEST_LINE) {
			line = string_of("%s,%s", line, word);
		} else {
			add_lines(config, string_of("%s\n", line));
			line = string_of("dtparam=%s", word);
		}
	}
	add_lines(config, string_of("%s\n", line));
}

/* What the user has added below our lines was for every model, and has to stay so. */
void remove_overlay_lines(struct shared_file *config)
{
	const char *rest = config->after, *line;
	bool is_in_section = false;

	for (const char *text = config->before; (line = next_line(&text));)
		if (line[strspn(line, " \t")] == '[')
			is_in_section = !strstr(line, "[all]");
	rest += strspn(rest, " \t\r\n");
	if (*config->old_lines && is_in_section && *rest && *rest != '[')
		config->after = string_of("[all]%s%s", config->newline, config->after);
	config->lines = "";
}
