// SPDX-License-Identifier: GPL-2.0
/* The port expanders: a PCF8574, an MCP23008, and the MCP23017 of Adafruit's plate. */
#include <linux/string.h>

#include "lcdemu.h"

/* The MCP23017 has each of these twice, side by side. */
enum { IODIR, IOCON = 5, GPPU, GPIO = 9, OLAT, REGISTERS };
#define IOCON_SEQOP	0x20

static int ports_of(const struct emu_display *display)
{
	return display->attachment == EMU_PLATE ? 2 : 1;
}

/* The levels that it drives; an input counts as low. */
static u8 driven(const struct emu_display *display, int port)
{
	const u8 *registers = display->expander + port;
	int ports = ports_of(display);

	return registers[OLAT * ports] & ~registers[IODIR * ports];
}

/* A 40x4 has its R/W grounded, and its second E on that pin. */
static void set_backpack(struct emu_display *display, u8 byte, ktime_t when)
{
	const u8 *map = display->pin_map;
	struct emu_pins pins = { byte & BIT(map[0]), byte & BIT(map[1]), byte & BIT(map[2]) };

	for (int bit = 4; bit < 8; bit++)
		pins.data |= (byte >> map[bit] & 1) << bit;
	display->backlight = (byte >> map[3] & 1) != display->light_active_low;
	display->count.lit_bytes += display->backlight;
	if (display->lower) {
		emu_drive_pins(display->lower, (struct emu_pins) { pins.rs, 0, pins.rw, pins.data },
			       when);
		pins.rw = false;
	}
	emu_drive_pins(display, pins, when);
}

static void set_plate(struct emu_display *display, ktime_t when)
{
	u8 b = driven(display, 1);
	struct emu_pins pins = { b & 0x80, b & 0x40, b & 0x20 };
	u16 sunk = ~(driven(display, 0) | display->expander[0] | (b | display->expander[1]) << 8);

	for (int bit = 0; bit < 4; bit++)
		pins.data |= (b >> (4 - bit) & 1) << (4 + bit);
	for (int color = 0; color < 3; color++)
		display->rgb[color] = sunk & BIT(6 + color) ? 255 : 0;
	emu_drive_pins(display, pins, when);
}

static void advance(struct emu_display *display)
{
	int ports = ports_of(display);

	if (!(display->expander[IOCON * ports] & IOCON_SEQOP))
		display->pointer = (display->pointer + 1) % (REGISTERS * ports);
}

/* @index counts the bytes of a message. */
void emu_expander_byte(struct emu_display *display, int index, u8 byte, ktime_t when)
{
	int ports = ports_of(display);

	if (display->attachment == EMU_BACKPACK) {
		set_backpack(display, byte, when);
		return;
	}
	if (!index) {
		if (byte >= REGISTERS * ports)
			emu_breach(display, "no register of the expander");
		display->pointer = byte % (REGISTERS * ports);
		return;
	}

	/* Until it is set up, no driver can know what its pins are doing. */
	if (display->attachment == EMU_MCP23008 && !(display->expander[IOCON] & IOCON_SEQOP))
		display->port.stranded = true;
	display->expander[display->pointer + (display->pointer / ports == GPIO ? ports : 0)] = byte;
	advance(display);
	if (display->attachment == EMU_PLATE)
		set_plate(display, when);
	else
		set_backpack(display, driven(display, 0), when);
}

/* Nobody here cares what a PCF8574's pins say. A button without a pull-up floats low. */
void emu_expander_read(struct emu_display *display, u8 *bytes, int length)
{
	int ports = ports_of(display);

	for (int i = 0; i < length; i++, advance(display)) {
		const u8 *registers = display->expander + display->pointer % ports;

		bytes[i] = display->expander[display->pointer];
		if (display->pointer / ports == GPIO)
			bytes[i] = driven(display, display->pointer % ports) |
				   (registers[GPPU * ports] & ~display->buttons);
	}
}

/* The plate shares the Pi's supply, so only its first power counts. */
void emu_reset_expander(struct emu_display *display)
{
	if (display->attachment == EMU_BACKPACK) {
		display->port.pins = (struct emu_pins) { true, !display->is_half, true, 0xff };
		display->port.stranded = true;
	} else if (display->attachment == EMU_MCP23008 || !display->last) {
		memset(display->expander, 0, sizeof(display->expander));
		memset(display->expander + IODIR, 0xff, ports_of(display));
		display->port.pins = (struct emu_pins) { };
	}
}
