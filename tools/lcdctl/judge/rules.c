// SPDX-License-Identifier: GPL-2.0
/* Lets the driver's own code judge a display's settings, as its probe would. */
#include "judge.h"
#include "display/config.h"

/* After the last, the name is NULL. */
struct setting setting_at(int index)
{
	static const struct setting kinds[] = {
		[AUXLCD_KIND_NUMBER] = { .kind = SETTING_NUMBER, .for_default = "" },
		[AUXLCD_KIND_NONZERO] = { .kind = SETTING_NUMBER, .for_default = "0" },
		[AUXLCD_KIND_INDEX] = { .kind = SETTING_NUMBER, .for_default = "-1" },
		[AUXLCD_KIND_FLAG] = { .kind = SETTING_SWITCH, .for_default = "0" },
		[AUXLCD_KIND_WORD] = { .kind = SETTING_WORD, .for_default = "" },
		[AUXLCD_KIND_TEXT] = { .kind = SETTING_TEXT, .for_default = "" },
	};
	struct setting setting = { };

	if (index < AUXLCD_SETTING_COUNT) {
		setting = kinds[auxlcd_setting_infos[index].kind];
		setting.name = auxlcd_setting_infos[index].parameter;
		setting.is_behaviour = index >= AUXLCD_SET_LONG_LINES &&
				       index <= AUXLCD_SET_FAREWELL;
	}
	return setting;
}

struct setting setting_named(const char *name)
{
	int index = 0;

	while (index < AUXLCD_SETTING_COUNT && strcmp(auxlcd_setting_infos[index].parameter, name))
		index++;
	return setting_at(index);
}

static void take_parameters(struct auxlcd_parameters *taken, const struct parameters *parameters)
{
	for (enum auxlcd_setting setting = 0; setting < AUXLCD_SETTING_COUNT; setting++) {
		const char *name = auxlcd_setting_infos[setting].parameter;
		union auxlcd_value value = { .string = get_parameter(parameters, name) };

		if (!value.string)
			continue;
		if (!auxlcd_setting_is_string(setting))
			value.number = get_number(parameters, name, 0);
		auxlcd_parameters_set(taken, setting, value);
	}
}

static void choose_controller(struct auxlcd_bus *bus, unsigned int controller)
{
}

/* As far as the rules look at it, this is the bus that the driver would have for @model. */
static struct auxlcd_bus bus_for(const struct model *model, const struct device *dev)
{
	struct auxlcd_bus bus = { .port = AUXLCD_PORT_SERIAL };
	const int cells_of_a_gpio = 3;

	if (model->backpack_pins) {
		bus.port = AUXLCD_PORT_4_BITS;
		bus.select = choose_controller;
	} else if (model->port == PORT_PARALLEL) {
		bus.port = device_property_count_u32(dev, "data-gpios") > 4 * cells_of_a_gpio ?
			   AUXLCD_PORT_8_BITS : AUXLCD_PORT_4_BITS;
		if (device_property_count_u32(dev, "enable-gpios") > cells_of_a_gpio)
			bus.select = choose_controller;
	}
	return bus;
}

/* Gives @bus the most that @model's port allows: on GPIO pins, eight data lines and a second E. */
void describe_widest_bus(const struct model *model, struct auxlcd_bus *bus)
{
	*bus = bus_for(model, &(struct device) { });
	if (model->port != PORT_PARALLEL)
		return;
	bus->port = AUXLCD_PORT_8_BITS;
	bus->select = choose_controller;
}

/* The driver names a setting by its property, and our users know it by its parameter. */
static const char *in_users_words(const char *message)
{
	message = copy_of(message, strlen(message) - ends_with(message, "\n"));
	for (enum auxlcd_setting setting = 0; setting < AUXLCD_SETTING_COUNT; setting++) {
		const struct auxlcd_setting_info *info = &auxlcd_setting_infos[setting];

		if (info->property && after(message, info->property))
			return string_of("%s%s", info->parameter, after(message, info->property));
	}
	return after(message, "glyph-slots") ? replaced(message, "-", "_") : message;
}

static void put_string(struct parameters *values, enum auxlcd_setting setting, const char *string)
{
	set_parameter(values, auxlcd_setting_infos[setting].parameter, string);
}

static void put_number(struct parameters *values, enum auxlcd_setting setting, int number)
{
	put_string(values, setting, string_of("%d", number));
}

static void put_hardware(struct parameters *values, const struct auxlcd_config *config,
			 const struct auxlcd_settings *settings)
{
	const struct auxlcd_chip *chip = config->chip;
	u32 supply_mv = 0;

	put_number(values, AUXLCD_SET_WIDTH, config->layout.width);
	put_number(values, AUXLCD_SET_HEIGHT, config->layout.height);
	put_number(values, AUXLCD_SET_SPLIT, auxlcd_read_flag(settings, AUXLCD_SET_SPLIT));
	put_string(values, AUXLCD_SET_ROM, config->rom->name);
	if (chip->has_contrast || device_property_present(settings->dev, "pwms") ||
	    device_property_present(settings->dev, "io-channels"))
		put_number(values, AUXLCD_SET_CONTRAST, config->contrast);
	auxlcd_read_number(settings, AUXLCD_SET_SUPPLY_MV, &supply_mv);
	if (chip->has_booster)
		put_number(values, AUXLCD_SET_SUPPLY_MV, supply_mv);
	if (chip->voltage_generator)
		put_number(values, AUXLCD_SET_VOLTAGE_GENERATOR, config->wiring.voltage_generator);
	if (chip->has_supply_pin)
		put_number(values, AUXLCD_SET_GPIO_SUPPLY, config->wiring.gpio_enables_supply);
}

static void put_behaviour(struct parameters *values, const struct auxlcd_config *config)
{
	put_string(values, AUXLCD_SET_LONG_LINES, auxlcd_long_lines_names[config->long_lines]);
	put_number(values, AUXLCD_SET_MARQUEE_MS, config->marquee_ms);
	put_number(values, AUXLCD_SET_CLEAR_MS, config->clear_ms);
	put_number(values, AUXLCD_SET_LIGHT_TIMEOUT, config->backlight_timeout_s);
	put_string(values, AUXLCD_SET_GREETING, replaced(config->greeting ?: "", "\n", "\\n"));
	put_string(values, AUXLCD_SET_FAREWELL, auxlcd_farewell_names[config->farewell]);
	put_number(values, AUXLCD_SET_NUMBER, config->number);
	put_number(values, AUXLCD_SET_VIRTUAL_BUS, config->virtual_bus);
}

/**
 * judge() - tell what the driver would make of a display
 * @model: what it is
 * @node: its node in the device tree, or NULL
 * @parameters: its module parameters
 * @values: gets each setting that has an effect on this display, the defaults too
 *
 * Return: the message with which the driver would refuse it, or NULL.
 */
const char *judge(const struct model *model, const struct node *node,
		  const struct parameters *parameters, struct parameters *values)
{
	struct device dev = { .node = node };
	struct auxlcd_parameters taken = { };
	const struct auxlcd_settings settings = { &dev, &taken };
	const struct auxlcd_bus bus = bus_for(model, &dev);
	struct auxlcd_config config = { .chip = model->chip };
	u32 pins[AUXLCD_PIN_COUNT];

	take_parameters(&taken, parameters);
	if ((model->backpack_pins &&
	     auxlcd_read_backpack_pins(&settings, model->backpack_pins, pins)) ||
	    auxlcd_config_read(&config, &settings, &bus, NULL))
		return in_users_words(dev.message);

	put_hardware(values, &config, &settings);
	if (model->backpack_pins) {
		for (int pin = 0; pin < AUXLCD_PIN_COUNT; pin++)
			put_number(values, AUXLCD_SET_PIN_RS + pin, pins[pin]);
		put_number(values, AUXLCD_SET_BL_ACTIVE_LOW,
			   auxlcd_read_flag(&settings, AUXLCD_SET_BL_ACTIVE_LOW));
	}
	put_behaviour(values, &config);
	return NULL;
}
