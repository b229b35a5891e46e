/* SPDX-License-Identifier: GPL-2.0 */
/* What setup, doctor and detect know of the computer, and of the products that may be on it. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "../display/display.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
/* The bus on pins 3 and 5 of a Raspberry Pi's header. */
#define PI_HEADER_BUS	1
/* The overlays have a switch for each bus up to this one. */
#define PI_LAST_SWITCH	6
#define MAX_PRODUCTS	32
#define MAX_RESPONDERS	64
#define CHECK_WIRING	"check power, ground, SDA, SCL and the address straps"

/* An I2C bus. @name is its adapter's, and @path is its folder below /sys/devices. */
struct bus {
	int number;
	const char *name;
	const char *path;
};

enum port {
	PORT_I2C,
	PORT_PARALLEL,
	PORT_SPI,
};

/**
 * struct product - a kind of display module, as it is sold
 * @name: of its overlay
 * @sold_as: in the words of a shop
 * @port: how it is connected
 * @chip: its "chip=" for auxlcd-i2c; NULL if only the overlay can drive it
 * @usual_addresses: those that it has when it leaves the factory
 * @light_address: of a second chip on it, which tells it from others; or 0
 * @size: the usual one
 * @most_columns: that its controller can have in two rows
 * @roms: those that it is sold with, the usual first; NULL if there is nothing to ask
 * @pins: its usual pins, as parameters; NULL if it has none to choose
 * @variants: parameters to try in turn if the usual ones give no text, with ";" between them
 * @has_screw: a potentiometer sets its contrast
 * @has_booster: the driver must be told its supply voltage
 * @advice: what else to try if it shows nothing, or NULL
 */
struct product {
	const char *name;
	const char *sold_as;
	enum port port;
	const char *chip;
	unsigned char usual_addresses[3];
	unsigned char light_address;
	const char *size;
	int most_columns;
	const char *roms;
	const char *pins;
	const char *variants;
	bool has_screw;
	bool has_booster;
	const char *advice;
};

enum answer { ANSWER_NONE, ANSWER_ACKNOWLEDGED, ANSWER_HAS_DRIVER, ANSWER_CANNOT_ASK };

/* Something at an address that one of the driver's chips can have. */
struct responder {
	const struct bus *bus;
	int address;
	enum answer answer;
};

/* board.c */
void use_root(const char *folder);
bool is_image(void);
char *below_root(const char *path);
const char *config_txt(void);
bool has_device_tree(void);
bool board_is_compatible(const char *compatible);
const char *how_to_get_a_bus(void);

/* buses.c */
void forget_buses(void);
const struct bus *next_bus(const struct bus *bus);
const struct bus *find_bus(const char *name);
int bus_number(const char *name);
bool is_for_modules(const struct bus *bus);
bool takes_overlays(const struct bus *bus);
const char *lasting_name(const struct bus *bus);

/* modules.c */
const char *module_info(const char *module, const char *field);
const char *module_version(const char *module);
bool module_serves(const char *aliases, const char *modalias);
const char *headers_advice(void);

/* products.c */
extern const struct product products[];

const struct product *find_product(const char *name);
bool product_can_have(const struct product *product, int address);

/* scan.c */
int open_bus(int bus);
enum answer ask_address(int adapter, int address);
int scan_buses(const char *bus_name, int address, struct responder *responders);
int likely_products(const struct responder *responder, const struct product **likely);
void explain_silence(const char *bus_name);

#endif
