/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdctl knows of the computer, and of the products that may be on it. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "../display/display.h"
#include "../judge/judge.h"
#include "../overlay/overlay.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_DRIVER	"/sys/bus/i2c/drivers/auxlcd-i2c"
#define I2C_MODULE	"auxlcd-i2c"
/* The overlays' name for the bus on pins 3 and 5 of a Raspberry Pi's header. */
#define HEADER_BUS	"1"
#define LARGEST_FILE	(1024 * 1024)
#define MAX_PRODUCTS	32
#define MAX_RESPONDERS	64
#define CHECK_WIRING	"check power, ground, SDA, SCL and the address straps"

/**
 * struct content - the result of reading a file
 * @bytes: with a zero after them; NULL if there is no such file, or after a failure
 * @size: how many they are
 * @failure: why the file could not be read, or NULL
 */
struct content {
	const char *bytes;
	size_t size;
	const char *failure;
};

/**
 * enum system - how a system treats the file config.txt, which a Raspberry Pi's firmware reads
 * @SYSTEM_NO_PI: nothing reads such a file
 * @SYSTEM_PI: it is the user's, as on Raspberry Pi OS
 * @SYSTEM_UBUNTU: it is the user's, but each upgrade rebuilds the folder of the overlays
 * @SYSTEM_DEBIAN: each upgrade writes it anew, and appends a file of the user's
 * @SYSTEM_VOLUMIO: each upgrade replaces it, and it includes a file of the user's
 * @SYSTEM_DIETPI: an upgrade may reorder its lines
 */
enum system {
	SYSTEM_NO_PI,
	SYSTEM_PI,
	SYSTEM_UBUNTU,
	SYSTEM_DEBIAN,
	SYSTEM_VOLUMIO,
	SYSTEM_DIETPI,
};

/* An I2C bus. @name is its adapter's, and @path is its folder below /sys/devices. */
struct bus {
	int number;
	const char *name;
	const char *path;
};

/**
 * struct product - a kind of display module, as it is sold
 * @name: of its overlay
 * @sold_as: in the words of a shop
 * @port: how it is connected
 * @compatible: the driver's name for it in a device tree
 * @address: the one that its overlay has on I2C
 * @usual_addresses: those that it has when it leaves the factory, as in "0x27 0x3f"
 * @light_address: of a chip for its light that has a node of its own; or 0
 * @size: the usual one
 * @other_roms: those that it is sold with, beside its chip's usual one; or NULL
 * @variants: settings to try in turn if the usual ones give no text, with ";" between them
 * @has_screw: a potentiometer sets its contrast
 * @advice: what else to try if it shows nothing, or NULL
 * @stock_overlay: the overlay of the kernel's own driver that has the same pins, or NULL
 */
struct product {
	const char *name;
	const char *sold_as;
	enum port port;
	const char *compatible;
	int address;
	const char *usual_addresses;
	int light_address;
	const char *size;
	const char *other_roms;
	const char *variants;
	bool has_screw;
	const char *advice;
	const char *stock_overlay;
};

enum answer { ANSWER_NONE, ANSWER_ACKNOWLEDGED, ANSWER_HAS_DRIVER, ANSWER_CANNOT_ASK };

/* Something at an address that one of the driver's chips can have. */
struct responder {
	const struct bus *bus;
	int address;
	enum answer answer;
};

/* root.c. A name is a path as the system itself sees it, and a path is one that we can open. */
void use_root(const char *folder);
bool is_image(void);
const char *below_root(const char *name);
const char *path_of(const char *name);
bool exists(const char *name);
bool is_kernels_file(const char *path);
struct content read_path(const char *path);
struct content read_file(const char *name);
const char **list_folder(const char *name, const char *pattern);

/* board.c */
bool has_device_tree(void);
struct node *read_live_node(const char *folder);
const char *node_with_label(const char *label);
bool board_has_label(const char *label);
const char *filters_of_this_model(void);

/* firmware.c */
void forget_firmware(void);
enum system this_system(void);
const char *config_txt(void);
const char *beside_config_txt(const char *name);
const char *why_no_overlay(enum port port);
const char *load_overlay(struct overlay *overlay, const char *name);

/* buses.c */
void forget_buses(void);
const struct bus *next_bus(const struct bus *bus);
int count_buses_named(const char *name);
const struct bus *find_bus(const char *name);
int bus_number(const char *name);
bool is_on_usb(const struct bus *bus);
bool is_virtual(const struct bus *bus);
bool is_for_modules(const struct bus *bus);
const char *lasting_name(const struct bus *bus);
const char *how_to_get_a_bus(void);

/* pi-buses.c */
const char *bus_switch(const char *bus_name);
const char *bus_of_switch(const char *name);
const char *node_for_overlay(const char *bus_name);
const struct bus *bus_for_overlay(const char *bus_name);
const char *name_for_overlay(const struct bus *bus);
bool takes_overlays(const struct bus *bus);
const char *header_bus_for_modprobe(void);

/* modules.c */
bool is_loaded(const char *module);
bool is_built_in(const char *module);
bool is_installed(const char *module);
const char *load_module(const char *module);
const char *loaded_version(const char *module);
const char *installed_version(const char *module);
bool modprobe_is_busybox(void);
const char *headers_advice(void);

/* mounts.c */
bool vanishes_at_reboot(const char *path);

/* products.c */
extern const struct product products[];

#define for_each_product(each)	for (const struct product *each = products; each->name; each++)

const struct product *find_product(const char *name);
const struct product *product_of_chip(const char *chip);
const struct model *model_of(const struct product *product);
int light_address_of(const struct product *product);
bool product_can_have(const struct product *product, int address);

/* ask-address.c */
int open_bus(int bus);
bool may_be_an_eeprom(int address);
enum answer ask_address(int adapter, int address);
enum answer ask_our_display(const struct bus *bus, int address);

/* scan.c */
int scan_buses(const char *bus_name, int address, struct responder *responders);
int likely_products(const struct responder *responder, const struct product **likely);
void explain_silence(const char *bus_name);

#endif
