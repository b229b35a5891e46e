// SPDX-License-Identifier: GPL-2.0
/*
 * Drives the lamp chips that some boards have at a second I2C address, and for which Raspberry Pi
 * OS has no driver. Every change writes all the chip's registers, so that a refresh repairs them
 * too. Documentation/chips.md has the sources.
 */
#include "i2c.h"

#define SGM31323_MODES		0x04
#define  SGM31323_ON(channel)	BIT(2 * (channel))
#define SGM31323_CURRENT	0x06
#define SGM31323_CURRENT_MAX	191

#define SN3193_SHUTDOWN		0x00
#define  SN3193_RUNNING		0x20
#define SN3193_BREATHING	0x01
#define SN3193_MODE		0x02
#define SN3193_CURRENT		0x03
#define  SN3193_42_MA		0x00
#define  SN3193_10_MA		0x04
#define SN3193_PWM		0x04
#define SN3193_APPLY		0x07
#define SN3193_OUTPUTS		0x1d

#define DFROBOT_V20_RED		0x01

static int write_registers(const struct i2c_client *chip, const u8 (*pairs)[2], unsigned int count)
{
	int err = 0;

	for (unsigned int i = 0; !err && i < count; i++)
		err = i2c_smbus_write_byte_data(chip, pairs[i][0], pairs[i][1]);
	return err;
}

/* Even the chip's lowest current gives light, so a channel of 0 has to be switched off. */
static int set_sgm31323(const struct i2c_client *chip, struct auxlcd_rgb rgb)
{
	u8 modes = 0;
	int err = 0;

	for (unsigned int i = 0; !err && i < AUXLCD_COLORS; i++) {
		u8 level = auxlcd_scale_channel(rgb.channels[i], SGM31323_CURRENT_MAX);

		modes |= level ? SGM31323_ON(i) : 0;
		err = i2c_smbus_write_byte_data(chip, SGM31323_CURRENT + i, level);
	}
	return err ?: i2c_smbus_write_byte_data(chip, SGM31323_MODES, modes);
}

/* Both boards with this chip have a light of one colour, on its first output. */
static int set_sn3193(const struct i2c_client *chip, struct auxlcd_rgb rgb, u8 current_limit)
{
	const u8 pairs[][2] = {
		{ SN3193_SHUTDOWN, SN3193_RUNNING },
		{ SN3193_BREATHING, 0 },
		{ SN3193_MODE, 0 },
		{ SN3193_CURRENT, current_limit },
		{ SN3193_PWM, auxlcd_channel(rgb, 0, 1) },
		{ SN3193_OUTPUTS, BIT(0) },
		{ SN3193_APPLY, 0 },
	};

	return write_registers(chip, pairs, ARRAY_SIZE(pairs));
}

static int set_waveshare(const struct i2c_client *chip, struct auxlcd_rgb rgb)
{
	return set_sn3193(chip, rgb, SN3193_42_MA);
}

static int set_dfrobot_v11(const struct i2c_client *chip, struct auxlcd_rgb rgb)
{
	return set_sn3193(chip, rgb, SN3193_10_MA);
}

static int set_dfrobot_v20(const struct i2c_client *chip, struct auxlcd_rgb rgb)
{
	const u8 pairs[][2] = {
		{ DFROBOT_V20_RED, rgb.channels[0] },
		{ DFROBOT_V20_RED + 1, rgb.channels[1] },
		{ DFROBOT_V20_RED + 2, rgb.channels[2] },
	};

	return write_registers(chip, pairs, ARRAY_SIZE(pairs));
}

const struct auxlcd_lamp_chip auxlcd_grove_v5_lamp = { AUXLCD_COLORS, set_sgm31323 };
const struct auxlcd_lamp_chip auxlcd_waveshare_lamp = { 1, set_waveshare };
/* It has one colour, but scripts know its LED by a name with "rgb". The brightest colour counts. */
const struct auxlcd_lamp_chip auxlcd_dfrobot_v11_lamp = { AUXLCD_COLORS, set_dfrobot_v11 };
const struct auxlcd_lamp_chip auxlcd_dfrobot_v20_lamp = { AUXLCD_COLORS, set_dfrobot_v20 };

/*
 * Sets the lamp. If its chip has never answered, the board is probably another version. That gives
 * a warning and no error, so that the text still shows.
 */
int auxlcd_i2c_lamp_set(struct auxlcd_lamp_link *link, struct auxlcd_rgb rgb)
{
	int err = link->lamp_chip->set(link->client, rgb);

	link->has_answered |= !err;
	if (link->has_answered)
		return err;
	if (!link->has_warned)
		dev_warn(&link->client->dev,
			 "the light does not answer (%pe): is the board another version?\n",
			 ERR_PTR(err));
	link->has_warned = true;
	return 0;
}

int devm_auxlcd_i2c_lamp_get(struct i2c_client *display, const struct auxlcd_i2c_model *model,
			     struct auxlcd_lamp_link *link)
{
	link->lamp_chip = model->lamp_chip;
	link->client = devm_i2c_new_dummy_device(&display->dev, display->adapter,
						 model->lamp_address);
	if (IS_ERR(link->client) && PTR_ERR(link->client) != -EBUSY)
		return PTR_ERR(link->client);
	if (IS_ERR(link->client))
		return auxlcd_refuse(&display->dev, "the light's address 0x%02x is taken\n",
				     model->lamp_address);
	return 0;
}
