/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Lists which chips can be on which bus, and their names there. Each bus driver defines a macro
 * before it includes this file, and so gets only its own part. lcdctl includes all the parts.
 */

#ifdef AUXLCD_I2C_IDS
/*
 * The including file also defines these two:
 *
 *   MODEL(identifier, name, chip, port, fastest clock in kHz, addresses[, LAMP(...)])
 *   LAMP(the board's chip for the light, its address)
 */
#define LIT_BOARD(model, name, lamp, address) \
	MODEL(model, name, &auxlcd_aip31068, native, 400, "0x3e", LAMP(lamp, address))

MODEL(rw1063, "rw1063", &auxlcd_rw1063, native, 400, "0x3c-0x3f");
MODEL(pcf2116, "pcf2116", &auxlcd_pcf2116, native, 100, "0x3a-0x3b");
MODEL(pcf8574, "hd44780-pcf8574", &auxlcd_hd44780, pcf8574, 100, "0x20-0x27 0x38-0x3f");
MODEL(st7032, "st7032", &auxlcd_st7032, native, 400, "0x3e");
MODEL(pcf2119, "pcf2119", &auxlcd_pcf2119, native, 400, "0x3a-0x3b");
MODEL(aip31068, "aip31068", &auxlcd_aip31068, native, 400, "0x3e");
MODEL(mcp23008, "hd44780-mcp23008", &auxlcd_hd44780, mcp23008, 400, "0x20-0x27");
MODEL(ws0010, "ws0010-pcf8574", &auxlcd_ws0010, pcf8574, 100, "0x20-0x27 0x38-0x3f");
MODEL(st7036, "st7036", &auxlcd_st7036, native, 400, "0x3c-0x3f");
MODEL(us2066, "us2066", &auxlcd_us2066, native, 400, "0x3c-0x3d");
LIT_BOARD(grove_v5, "grove-lcd-rgb-v5", &auxlcd_grove_v5_lamp, 0x30);
LIT_BOARD(waveshare, "waveshare-lcd1602", &auxlcd_waveshare_lamp, 0x6b);
LIT_BOARD(dfrobot_v11, "dfrobot-lcd1602-v11", &auxlcd_dfrobot_v11_lamp, 0x6b);
LIT_BOARD(dfrobot_v20, "dfrobot-lcd1602-v20", &auxlcd_dfrobot_v20_lamp, 0x2d);

static const struct i2c_device_id auxlcd_i2c_ids[] = {
	{ "rw1063", (kernel_ulong_t)&rw1063 },
	{ "pcf2116", (kernel_ulong_t)&pcf2116 },
	{ "hd44780-pcf8574", (kernel_ulong_t)&pcf8574 },
	{ "st7032", (kernel_ulong_t)&st7032 },
	{ "pcf2119", (kernel_ulong_t)&pcf2119 },
	{ "aip31068", (kernel_ulong_t)&aip31068 },
	{ "hd44780-mcp23008", (kernel_ulong_t)&mcp23008 },
	{ "ws0010-pcf8574", (kernel_ulong_t)&ws0010 },
	{ "ws0010", (kernel_ulong_t)&ws0010 },
	{ "st7036", (kernel_ulong_t)&st7036 },
	{ "us2066", (kernel_ulong_t)&us2066 },
	{ "grove-lcd-rgb-v5", (kernel_ulong_t)&grove_v5 },
	{ "waveshare-lcd1602", (kernel_ulong_t)&waveshare },
	{ "dfrobot-lcd1602-v11", (kernel_ulong_t)&dfrobot_v11 },
	{ "dfrobot-lcd1602-v20", (kernel_ulong_t)&dfrobot_v20 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

static const struct of_device_id auxlcd_i2c_compatibles[] = {
	{ .compatible = "rockworks,rw1063", .data = &rw1063 },
	{ .compatible = "nxp,pcf2116", .data = &pcf2116 },
	{ .compatible = "hit,hd44780-pcf8574", .data = &pcf8574 },
	{ .compatible = "sitronix,st7032", .data = &st7032 },
	{ .compatible = "nxp,pcf2119", .data = &pcf2119 },
	{ .compatible = "icore,aip31068", .data = &aip31068 },
	{ .compatible = "hit,hd44780-mcp23008", .data = &mcp23008 },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &ws0010 },
	{ .compatible = "sitronix,st7036", .data = &st7036 },
	{ .compatible = "wisechip,us2066", .data = &us2066 },
	{ .compatible = "seeed,grove-lcd-rgb-v5", .data = &grove_v5 },
	{ .compatible = "waveshare,lcd1602", .data = &waveshare },
	{ .compatible = "dfrobot,lcd1602-v11", .data = &dfrobot_v11 },
	{ .compatible = "dfrobot,lcd1602-v20", .data = &dfrobot_v20 },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_i2c_compatibles);
#endif

#ifdef AUXLCD_GPIO_IDS
/* "hit,hd44780" is left to the kernel's own driver. */
static const struct of_device_id auxlcd_gpio_compatibles[] = {
	{ .compatible = "sunplus,splc780d", .data = &auxlcd_splc780d },
	{ .compatible = "rockworks,rw1063", .data = &auxlcd_rw1063 },
	{ .compatible = "winstar,ws0010", .data = &auxlcd_ws0010 },
	{ .compatible = "adafruit,rgb-lcd-plate", .data = &auxlcd_hd44780 },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_gpio_compatibles);
#endif

#ifdef AUXLCD_SPI_IDS
/**
 * struct spi_model - a controller as it appears on SPI
 * @chip: the controller
 * @max_hz: the fastest clock
 * @settle_ns: its longest set-up or hold time
 */
struct spi_model {
	const struct auxlcd_chip *chip;
	u32 max_hz;
	u16 settle_ns;
};

/* These are the limits at 2.7 V, which are the strictest. */
static const struct spi_model spi_rw1063 = { &auxlcd_rw1063, 1562500, 240 };
static const struct spi_model spi_st7036 = { &auxlcd_st7036, 5000000, 350 };

/*
 * For SPI, udev loads a module by the first compatible alone. That may name the display module and
 * not its chip, so "wh1602b" is here too.
 */
static const struct spi_device_id auxlcd_spi_ids[] = {
	{ "rw1063", (kernel_ulong_t)&spi_rw1063 },
	{ "wh1602b", (kernel_ulong_t)&spi_rw1063 },
	{ "st7036", (kernel_ulong_t)&spi_st7036 },
	{ }
};
MODULE_DEVICE_TABLE(spi, auxlcd_spi_ids);

static const struct of_device_id auxlcd_spi_compatibles[] = {
	{ .compatible = "rockworks,rw1063", .data = &spi_rw1063 },
	{ .compatible = "sitronix,st7036", .data = &spi_st7036 },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_spi_compatibles);
#endif
