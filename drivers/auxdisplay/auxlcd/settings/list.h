/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every setting that a module parameter can give. A new one is a row here, and the code that reads
 * it. This file is included several times, each time with another meaning of
 *
 *   SETTING(identifier, kind, module parameter, help for modinfo[, device property])
 *
 * settings.h explains the kinds.
 */

/* Which display is meant. A device tree says that by the place of the display's node. */
SETTING(BUS, WORD, bus,
	"The I2C bus: its number, the beginning of its name, or a device above it in sysfs")
SETTING(ADDR, NUMBER, addr, "I2C address, such as 0x3c")
SETTING(CHIP, WORD, chip, "The kind of display, such as hd44780-pcf8574 or rw1063")
SETTING(WAIT, FLAG, wait, "Wait for a bus or a display that is not there yet (default: N)")

/* What the display module is like. */
SETTING(WIDTH, NONZERO, width, "Columns (default: the chip's usual)", "display-width-chars")
SETTING(HEIGHT, NONZERO, height, "Rows (default: the chip's usual)", "display-height-chars")
SETTING(SPLIT, FLAG, split, "The one row is wired as two, as on most 16x1 modules", "split-row")
SETTING(ROM, WORD, rom, "The built-in set of characters, such as a00 (default: the chip's usual)",
	"character-rom")
SETTING(CONTRAST, NUMBER, contrast, "Contrast, 0 to 100 (default: the module's usual)", "contrast")
SETTING(SUPPLY_MV, NONZERO, supply_mv,
	"The supply of an ST7032 or ST7036, in millivolts: 3300 or 5000")
SETTING(VOLTAGE_GENERATOR, FLAG, voltage_generator,
	"Let a PCF2116 add 4 V to the voltage that sets its contrast (default: N)",
	"nxp,voltage-generator")
SETTING(GPIO_SUPPLY, FLAG, gpio_supply,
	"The US2066's GPIO pin switches the OLED's supply, as on Wide.HK's modules",
	"wisechip,gpio-enables-power")

/* A backpack's pins. In a device tree, the four data pins share the property data-pins. */
SETTING(PIN_RS, NUMBER, pin_rs, "The backpack's pin for RS, 0 to 7", "rs-pin")
SETTING(PIN_RW, NUMBER, pin_rw, "The backpack's pin for R/W", "rw-pin")
SETTING(PIN_EN, NUMBER, pin_en, "The backpack's pin for E", "enable-pin")
SETTING(PIN_BL, NUMBER, pin_bl, "The backpack's pin for the backlight", "backlight-pin")
SETTING(PIN_D4, NUMBER, pin_d4, "The backpack's pin for D4")
SETTING(PIN_D5, NUMBER, pin_d5, "The backpack's pin for D5")
SETTING(PIN_D6, NUMBER, pin_d6, "The backpack's pin for D6")
SETTING(PIN_D7, NUMBER, pin_d7, "The backpack's pin for D7")
SETTING(BL_ACTIVE_LOW, FLAG, bl_active_low,
	"The backpack's light is on while its pin is low (default: N)", "backlight-active-low")

/* What the display does. */
SETTING(LONG_LINES, WORD, long_lines, "A line that is too long: cut (default), wrap or marquee",
	"long-lines")
SETTING(MARQUEE_MS, NONZERO, marquee_ms,
	"Milliseconds for each step of a line that scrolls (default: 300)", "marquee-ms")
SETTING(CLEAR_MS, NUMBER, clear_ms,
	"Milliseconds that the old text outlasts a script's Clear, against flicker (default: 240)",
	"clear-ms")
SETTING(LIGHT_TIMEOUT, NUMBER, backlight_timeout_s,
	"Seconds after the last change of the text until the light goes out (default: 0, never)",
	"backlight-timeout-sec")
SETTING(GREETING, TEXT, greeting, "Text that every display shows until its first write", "greeting")
SETTING(FAREWELL, WORD, farewell,
	"What the display shows after a shutdown: message (default), keep or dark", "farewell")

/* The numbers of the display's nodes. */
SETTING(NUMBER, INDEX, number,
	"N of /dev/lcdN, 0 to 63; 0 also gets /dev/lcd (default: -1, the lowest that is free)",
	"auxlcd,number")
SETTING(VIRTUAL_BUS, INDEX, virtual_bus,
	"N of a new /dev/i2c-N for programs that expect a backpack (default: -1, none)",
	"virtual-bus")
