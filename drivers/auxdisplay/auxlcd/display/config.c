// SPDX-License-Identifier: GPL-2.0
/* Checks a display's settings, and fills in the defaults. */
#include <linux/fs.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config.h"

#define DEFAULT_MARQUEE_MS	300
/* The most copied library for a backpack sleeps for 200 ms after Clear. */
#define DEFAULT_CLEAR_MS	240
#define SECOND_LINE		0x40
#define LIST_SIZE		96

/* Halfway between the 3.3 V that needs the booster and the 5 V that must not have it. */
#define BOOSTER_LIMIT_MV	4150

const char * const auxlcd_long_lines_names[] = { "cut", "wrap", "marquee" };
const char * const auxlcd_farewell_names[] = { "message", "keep", "dark" };

/* Reads a number and checks its range. If none is given, @value keeps its default. */
static int read_in_range(const struct auxlcd_settings *settings, enum auxlcd_setting setting,
			 u32 *value, u32 lowest, u32 highest)
{
	if (auxlcd_read_number(settings, setting, value) && (*value < lowest || *value > highest))
		return auxlcd_refuse(settings->dev, "%s %d is impossible: give %u to %u\n",
				     auxlcd_setting_infos[setting].property, *value, lowest,
				     highest);
	return 0;
}

/* A module with four rows and more cells than one controller holds has two, with two rows each. */
static bool needs_two_controllers(const struct auxlcd_chip *chip, u32 width, u32 height)
{
	return height == 4 && width > AUXLCD_CELLS / 4 && width <= chip->max_width[1] &&
	       chip->max_width[3] == AUXLCD_CELLS / 4;
}

static int refuse_size(struct device *dev, const struct auxlcd_chip *chip, u32 width, u32 height)
{
	bool two_controllers = needs_two_controllers(chip, width, height);
	char sizes[LIST_SIZE];
	int length = 0;

	for (int rows = 1; rows <= AUXLCD_MAX_ROWS; rows++)
		if (chip->max_width[rows - 1])
			length += scnprintf(sizes + length, sizeof(sizes) - length, "%s%ux%d",
					    length ? ", " : "", chip->max_width[rows - 1], rows);
	return auxlcd_refuse(dev, "size %ux%u is impossible%s: one %s drives at most %s\n", width,
			     height,
			     two_controllers ?
				     " (such modules have two controllers, and need a second E)" :
				     "",
			     chip->name, sizes);
}

static int read_row_addresses(struct device *dev, struct auxlcd_layout *layout, bool split_row)
{
	u32 addresses[2 * AUXLCD_MAX_ROWS] = { 0, SECOND_LINE };
	int count = device_property_count_u32(dev, "row-addresses");
	u32 stride;

	if (device_property_present(dev, "row-addresses")) {
		if (count <= 0 || count > ARRAY_SIZE(addresses) ||
		    device_property_read_u32_array(dev, "row-addresses", addresses, count) ||
		    !auxlcd_layout_custom(layout, addresses, count))
			return auxlcd_refuse(dev,
					     "row-addresses does not fit %ux%u: give one address a row, or two, without overlap and within DDRAM\n",
					     layout->width, layout->height);
	} else if (split_row) {
		if (layout->height != 1 || !auxlcd_layout_custom(layout, addresses, 2))
			return auxlcd_refuse(dev,
					     "a split row does not fit %ux%u: it needs one row of even width\n",
					     layout->width, layout->height);
	} else if (!device_property_read_u32(dev, "internal-buffer-width", &stride)) {
		addresses[2] = stride;
		addresses[3] = stride + SECOND_LINE;
		if (!auxlcd_layout_custom(layout, addresses, auxlcd_layout_rows(layout)))
			return auxlcd_refuse(dev,
					     "internal-buffer-width %u does not fit %ux%u: rows must not overlap or leave DDRAM\n",
					     stride, layout->width, layout->height);
	}
	return 0;
}

static int read_layout(struct auxlcd_config *config, const struct auxlcd_settings *settings,
		       const struct auxlcd_bus *bus)
{
	const struct auxlcd_chip *chip = config->chip;
	u32 width = chip->width, height = chip->height;

	auxlcd_read_number(settings, AUXLCD_SET_WIDTH, &width);
	auxlcd_read_number(settings, AUXLCD_SET_HEIGHT, &height);
	if (!height || height > AUXLCD_MAX_ROWS || !width ||
	    (width > chip->max_width[height - 1] &&
	     !(bus->select && needs_two_controllers(chip, width, height))))
		return refuse_size(settings->dev, chip, width, height);

	auxlcd_layout_usual(&config->layout, width, height, auxlcd_chip_lines(chip, height));
	/* A refresh undoes the controller's shift for a moment, which an OLED would show. */
	config->layout.shifts_cells = chip->is_oled;
	return read_row_addresses(settings->dev, &config->layout,
				  auxlcd_read_flag(settings, AUXLCD_SET_SPLIT));
}

static int read_rom(struct auxlcd_config *config, const struct auxlcd_settings *settings)
{
	const char *name = auxlcd_read_string(settings, AUXLCD_SET_ROM) ?: config->chip->rom;
	char names[LIST_SIZE];
	int length = 0;

	config->rom = auxlcd_rom_find(name);
	if (config->rom)
		return 0;

	for (const struct auxlcd_rom *rom = auxlcd_roms; rom->name; rom++)
		length += scnprintf(names + length, sizeof(names) - length, "%s%s",
				    length ? ", " : "", rom->name);
	return auxlcd_refuse(settings->dev, "unknown character ROM \"%s\": choose from %s\n",
			     name, names);
}

static int choose_font_table(struct auxlcd_config *config, struct device *dev,
			     const struct auxlcd_bus *bus)
{
	const char * const *tables = config->chip->font_tables;
	const char *name = config->rom->name;

	if (!tables)
		return 0;
	for (unsigned int table = 0; table < AUXLCD_FONT_TABLES; table++) {
		if (!tables[table] || strcmp(tables[table], name))
			continue;
		if (table % 2 && bus->port == AUXLCD_PORT_4_BITS)
			return auxlcd_refuse(dev, "the %s has ROM %s only on eight data lines\n",
					     config->chip->name, name);
		config->wiring.font_table = table;
		return 0;
	}
	return auxlcd_refuse(dev, "the %s has no ROM %s\n", config->chip->name, name);
}

static int read_glyph_slots(struct auxlcd_config *config, struct device *dev)
{
	const struct auxlcd_chip *chip = config->chip;
	u32 slots = chip->sure_glyphs ?: chip->glyphs;

	device_property_read_u32(dev, "glyph-slots", &slots);
	if (slots > chip->glyphs)
		return auxlcd_refuse(dev, "glyph-slots %u is impossible: the %s has 0 to %u\n",
				     slots, chip->name, chip->glyphs);
	config->glyph_slots = slots;
	return 0;
}

static int read_contrast(struct auxlcd_config *config, const struct auxlcd_settings *settings)
{
	/* The generator adds 4 V of drive, so begin with the weakest contrast. */
	config->contrast = config->wiring.voltage_generator ? 0 : AUXLCD_CONTRAST_MIDDLE;
	if (config->chip->usual_contrast)
		config->contrast = config->chip->usual_contrast(&config->wiring);
	return read_in_range(settings, AUXLCD_SET_CONTRAST, &config->contrast, 0,
			     AUXLCD_CONTRAST_MAX);
}

/* The booster doubles the supply. At 5 V that could damage the chip, so in doubt it stays off. */
static bool needs_booster(const struct auxlcd_settings *settings, struct regulator *supply)
{
	u32 supply_mv = 0;

	if (supply)
		supply_mv = max(regulator_get_voltage(supply), 0) / 1000;
	else
		auxlcd_read_number(settings, AUXLCD_SET_SUPPLY_MV, &supply_mv);
	if (!supply_mv)
		dev_warn(settings->dev, "supply voltage unknown, so the booster stays off: at 3.3 V, give vdd-supply or supply_mv=3300\n");
	return supply_mv && supply_mv < BOOSTER_LIMIT_MV;
}

static void read_wiring(struct auxlcd_config *config, const struct auxlcd_settings *settings,
			struct regulator *supply)
{
	struct auxlcd_wiring *wiring = &config->wiring;
	struct device *dev = settings->dev;

	wiring->columns = config->layout.width;
	wiring->rows = config->layout.height;
	wiring->rom = config->rom->name;
	wiring->sequential_segments =
		device_property_read_bool(dev, "wisechip,sequential-segments");
	wiring->gpio_enables_supply = config->chip->has_supply_pin &&
				      auxlcd_read_flag(settings, AUXLCD_SET_GPIO_SUPPLY);
	wiring->voltage_generator = config->chip->voltage_generator &&
				    auxlcd_read_flag(settings, AUXLCD_SET_VOLTAGE_GENERATOR);
	wiring->mirror_columns = device_property_read_bool(dev, "nxp,mirror-columns");
	wiring->mirror_rows = device_property_read_bool(dev, "nxp,mirror-rows");
	wiring->booster = config->chip->has_booster && needs_booster(settings, supply);
}

/* Returns the index of one of three names; the first is the default. */
static int read_choice(const struct auxlcd_settings *settings, enum auxlcd_setting setting,
		       const char * const names[3])
{
	const char *name = auxlcd_read_string(settings, setting);
	int choice = name ? match_string(names, 3, name) : 0;

	if (choice < 0)
		return auxlcd_refuse(settings->dev,
				     "%s \"%s\" is unknown: choose from %s, %s, %s\n",
				     auxlcd_setting_infos[setting].property, name, names[0],
				     names[1], names[2]);
	return choice;
}

static int read_behaviour(struct auxlcd_config *config, const struct auxlcd_settings *settings)
{
	int choice = read_choice(settings, AUXLCD_SET_LONG_LINES, auxlcd_long_lines_names);

	if (choice < 0)
		return choice;
	config->long_lines = choice;

	choice = read_choice(settings, AUXLCD_SET_FAREWELL, auxlcd_farewell_names);
	if (choice < 0)
		return choice;
	config->farewell = choice;

	config->greeting = auxlcd_read_string(settings, AUXLCD_SET_GREETING);
	config->marquee_ms = DEFAULT_MARQUEE_MS;
	config->clear_ms = DEFAULT_CLEAR_MS;
	return read_in_range(settings, AUXLCD_SET_MARQUEE_MS, &config->marquee_ms,
			     AUXLCD_MARQUEE_MS_MIN, AUXLCD_MARQUEE_MS_MAX) ?:
	       read_in_range(settings, AUXLCD_SET_CLEAR_MS, &config->clear_ms, 0,
			     AUXLCD_CLEAR_MS_MAX) ?:
	       read_in_range(settings, AUXLCD_SET_LIGHT_TIMEOUT, &config->backlight_timeout_s, 0,
			     AUXLCD_LIGHT_TIMEOUT_MAX_S);
}

static int read_node_numbers(struct auxlcd_config *config, const struct auxlcd_settings *settings)
{
	u32 number = AUXLCD_ANY_NUMBER, virtual_bus = AUXLCD_NO_BUS;
	/* The number of an I2C bus is also the minor number of its node, which sets the limit. */
	int err = read_in_range(settings, AUXLCD_SET_NUMBER, &number, 0, AUXLCD_NUMBER_MAX) ?:
		  read_in_range(settings, AUXLCD_SET_VIRTUAL_BUS, &virtual_bus, 0, MINORMASK);

	config->number = number;
	config->virtual_bus = virtual_bus;
	if (!err && config->virtual_bus != AUXLCD_NO_BUS && !IS_REACHABLE(CONFIG_I2C))
		return auxlcd_refuse(settings->dev, "virtual-bus needs a kernel with CONFIG_I2C\n");
	return err;
}

/* Fills in @config, which has only its chip so far, or refuses. @supply may be NULL. */
int auxlcd_config_read(struct auxlcd_config *config, const struct auxlcd_settings *settings,
		       const struct auxlcd_bus *bus, struct regulator *supply)
{
	struct device *dev = settings->dev;
	int err = read_layout(config, settings, bus) ?: read_rom(config, settings) ?:
		  choose_font_table(config, dev, bus) ?: read_glyph_slots(config, dev) ?:
		  read_behaviour(config, settings) ?: read_node_numbers(config, settings);

	if (err)
		return err;
	/* A user who runs modprobe is there to read an error. At boot nobody is, so wait. */
	config->waits = dev_fwnode(dev) || auxlcd_read_flag(settings, AUXLCD_SET_WAIT);
	read_wiring(config, settings, supply);
	return read_contrast(config, settings);
}
