/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of auxlcd-i2c share. */
#ifndef AUXLCD_I2C_H
#define AUXLCD_I2C_H

#include <linux/i2c.h>

#include "../auxlcd.h"

/* The size of our buffer. At 400 kHz, a message of this length takes just under 8 ms. */
#define AUXLCD_I2C_MESSAGE_MAX	352
/* A control byte and the byte that it announces have to be in the same message. */
#define AUXLCD_I2C_MESSAGE_MIN	2

/**
 * struct auxlcd_i2c_link - writes bytes to a client, on whatever adapter it has
 * @client: the display
 * @clock_hz: the bus clock; 0 if the firmware does not tell
 * @byte_ns: the least time that a byte takes
 * @declared_length: the longest message that the adapter claims to take, and that we want
 * @max_length: of a message, without its address; less than that if longer ones have failed
 * @proven_length: of the longest message that has got through, since one of those last failed
 * @tried_length: of the last message that was sent
 * @measured_at: the jiffies when longer messages than @max_length last failed
 * @add_idle: fills the empty message with so many bytes, which change nothing on the module
 * @bus: is passed to @add_idle
 * @length: of the message so far
 * @message: what auxlcd_i2c_send() will send
 */
struct auxlcd_i2c_link {
	struct i2c_client *client;
	u32 clock_hz;
	u32 byte_ns;
	unsigned int declared_length;
	unsigned int max_length;
	unsigned int proven_length;
	unsigned int tried_length;
	unsigned long measured_at;
	void (*add_idle)(struct auxlcd_bus *bus, unsigned int length);
	struct auxlcd_bus *bus;
	unsigned int length;
	u8 message[AUXLCD_I2C_MESSAGE_MAX];
};

/* Describes the chip that drives the backlight on some boards, at an address of its own. */
struct auxlcd_lamp_chip {
	u8 channels;
	int (*set)(const struct i2c_client *chip, struct auxlcd_rgb rgb);
};

struct auxlcd_lamp_link {
	const struct auxlcd_lamp_chip *lamp_chip;
	struct i2c_client *client;
	bool has_answered;
	bool has_warned;
};

/**
 * struct auxlcd_i2c_model - a controller as it appears on I2C
 * @chip: the controller
 * @attach: creates the struct auxlcd_bus that reaches it
 * @max_khz: the fastest clock that it allows
 * @addresses: the addresses that it can have, as text
 * @lamp_chip: the board's chip for the backlight, or NULL
 * @lamp_address: where that chip is
 */
struct auxlcd_i2c_model {
	const struct auxlcd_chip *chip;
	struct auxlcd_bus *(*attach)(struct auxlcd_i2c_link *link,
				     const struct auxlcd_i2c_model *model);
	u32 max_khz;
	const char *addresses;
	const struct auxlcd_lamp_chip *lamp_chip;
	u8 lamp_address;
};

static inline void auxlcd_i2c_add(struct auxlcd_i2c_link *link, u8 byte)
{
	link->message[link->length++] = byte;
}

static inline unsigned int auxlcd_i2c_room(const struct auxlcd_i2c_link *link)
{
	return link->max_length - link->length;
}

/* i2c-link.c */
int auxlcd_i2c_link_init(struct auxlcd_i2c_link *link, struct i2c_client *client);
int auxlcd_i2c_send(struct auxlcd_i2c_link *link);

/* i2c-limit.c */
void auxlcd_i2c_recheck_limit(struct auxlcd_i2c_link *link);
int auxlcd_i2c_check_failure(struct auxlcd_i2c_link *link, int err);

/* i2c-native.c and i2c-backpack.c */
struct auxlcd_bus *devm_auxlcd_i2c_native(struct auxlcd_i2c_link *link,
					  const struct auxlcd_i2c_model *model);
struct auxlcd_bus *devm_auxlcd_i2c_pcf8574(struct auxlcd_i2c_link *link,
					   const struct auxlcd_i2c_model *model);
struct auxlcd_bus *devm_auxlcd_i2c_mcp23008(struct auxlcd_i2c_link *link,
					    const struct auxlcd_i2c_model *model);

/* i2c-lamp.c */
extern const struct auxlcd_lamp_chip auxlcd_dfrobot_v11_lamp, auxlcd_dfrobot_v20_lamp;
extern const struct auxlcd_lamp_chip auxlcd_grove_v5_lamp, auxlcd_waveshare_lamp;

int devm_auxlcd_i2c_lamp_get(struct i2c_client *display, const struct auxlcd_i2c_model *model,
			     struct auxlcd_lamp_link *link);
int auxlcd_i2c_lamp_set(struct auxlcd_lamp_link *link, struct auxlcd_rgb rgb);

/* i2c-driver.c */
extern struct i2c_driver auxlcd_i2c_driver;

/* i2c-params.c */
int auxlcd_i2c_params_init(void);
void auxlcd_i2c_params_exit(void);
const struct auxlcd_parameters *auxlcd_i2c_parameters(const struct i2c_client *client);

/**
 * struct auxlcd_i2c_listing - what each client of a listed display gets as its platform data
 * @parameters: its settings
 * @is_held_back: the client is being added under the I2C core's lock, so its probe has to wait
 * @probe_result: of the last probe that was not held back
 */
struct auxlcd_i2c_listing {
	struct auxlcd_parameters parameters;
	bool is_held_back;
	int probe_result;
};

/* Returns NULL unless @dev is the client of a listed display. */
static inline struct auxlcd_i2c_listing *auxlcd_i2c_listing_of(const struct device *dev)
{
	return dev_get_platdata(dev);
}

static inline const char *auxlcd_i2c_bus_of(const struct auxlcd_parameters *parameters)
{
	return parameters->values[AUXLCD_SET_BUS].string;
}

static inline unsigned int auxlcd_i2c_address_of(const struct auxlcd_parameters *parameters)
{
	return parameters->values[AUXLCD_SET_ADDR].number;
}

/* i2c-client.c */
int auxlcd_i2c_add_client(struct auxlcd_i2c_listing *listing);
void auxlcd_i2c_remove_client(struct auxlcd_i2c_listing *listing);

/* i2c-listed.c */
int auxlcd_i2c_list(const struct auxlcd_parameters *parameters);
int auxlcd_i2c_list_and_start(const struct auxlcd_parameters *parameters);
int auxlcd_i2c_unlist(const struct auxlcd_parameters *parameters);
int auxlcd_i2c_listed_start(void);
void auxlcd_i2c_listed_exit(void);

/* i2c-adapter.c */
struct i2c_adapter *auxlcd_i2c_get_adapter(const char *name);

/* i2c-sysfs.c */
extern const struct attribute_group *auxlcd_i2c_client_groups[];

int auxlcd_i2c_sysfs_add(void);
void auxlcd_i2c_sysfs_remove(void);

#endif
