/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the driver knows and allows. This folder is compiled with the driver's own source, and has
 * no chip, size, ROM or default of its own.
 */
#ifndef LCDCTL_JUDGE_H
#define LCDCTL_JUDGE_H

#include "../overlay/tree.h"
#include "settings/limits.h"

struct auxlcd_bus;

enum port {
	PORT_I2C,
	PORT_PARALLEL,
	PORT_SPI,
};

/**
 * struct model - a controller on a port, which the driver has a name for
 * @port: how it is connected
 * @name: its "chip=" for auxlcd-i2c; NULL unless it is on I2C
 * @chip: the driver's description of the controller
 * @addresses: those that it can have, as in "0x20-0x27 0x3f"; NULL unless it is on I2C
 * @light_address: of a second chip, through which the driver sets the light; or 0
 * @backpack_pins: the usual pins of its backpack; NULL if it has none
 */
struct model {
	enum port port;
	const char *name;
	const struct auxlcd_chip *chip;
	const char *addresses;
	int light_address;
	const unsigned int *backpack_pins;
};

enum setting_kind { SETTING_NUMBER, SETTING_SWITCH, SETTING_WORD, SETTING_TEXT };

/**
 * struct setting - a module parameter of auxlcd-i2c
 * @name: NULL if there is no such parameter
 * @kind: what its value is. Each but a text is a list, with an entry for each display.
 * @for_default: the entry that asks for the default
 * @is_behaviour: it says what the display does, and not what the module is like
 */
struct setting {
	const char *name;
	enum setting_kind kind;
	const char *for_default;
	bool is_behaviour;
};

/* models.c */
const struct model *model_named(const char *name);
const struct model *model_compatible_with(enum port port, const struct property *compatible);
const char *module_of(const struct model *model);
bool model_can_have(const struct model *model, int address);
bool has_booster(const struct model *model);
bool has_supply_pin(const struct model *model);
const char *chip_name(const struct model *model);
int most_columns(const struct model *model);
const char *usual_rom(const struct model *model);

/* roms.c */
bool takes_a_cell(wchar_t character);
const char *rom_name(int index);
const char *characters_for(const char *rom_name, const char *codes);

/* rules.c */
void describe_widest_bus(const struct model *model, struct auxlcd_bus *bus);
struct setting setting_at(int index);
struct setting setting_named(const char *name);
const char *judge(const struct model *model, const struct node *node,
		  const struct parameters *parameters, struct parameters *values);

#endif
