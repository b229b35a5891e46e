// SPDX-License-Identifier: GPL-2.0
/* The parallel port. The limits are the HD44780U's and the RW1063's at 2.7 V. */
#include "lcdemu.h"

#define ADDRESS_SETUP_NS	60
#define ADDRESS_HOLD_NS		20
#define PULSE_NS		450
#define CYCLE_NS		1000
#define DATA_SETUP_NS		195
#define DATA_HOLD_NS		10

static void latch(struct emu_display *display, const struct emu_pins *pins, ktime_t when)
{
	struct emu_chip *chip = &display->chip;
	/* The four lines that are not wired have pull-ups. */
	u8 byte = display->attachment == EMU_GPIO8 ? pins->data : pins->data | 0x0f;

	if (emu_ws0010_counts_zero(display, pins))
		return;
	if (chip->eight_bits) {
		chip->has_nibble = false;
		emu_execute(display, pins->rs, byte, when);
	} else if (chip->has_nibble) {
		chip->has_nibble = false;
		emu_execute(display, pins->rs, chip->nibble | byte >> 4, when);
	} else if (!emu_is_busy(display, when)) {
		chip->has_nibble = true;
		chip->nibble = byte & 0xf0;
	}
}

static void check_timing(struct emu_display *display, const struct emu_pins *pins, ktime_t when)
{
	const struct emu_port *port = &display->port;
	const struct emu_pins *old = &port->pins;
	bool address_moves = pins->rs != old->rs || pins->rw != old->rw;
	bool data_moves = pins->data != old->data;
	bool falls = old->enable && !pins->enable;

	if (address_moves && (old->enable || when - port->fell < ADDRESS_HOLD_NS))
		emu_breach(display, "RS or R/W not held");
	if (data_moves && (falls || when - port->fell < DATA_HOLD_NS))
		emu_breach(display, "data not held");
	if (falls && when - port->rose < PULSE_NS)
		emu_breach(display, "E pulse too short");
	if (falls && when - port->data_changed < DATA_SETUP_NS)
		emu_breach(display, "data not set up");
	if (old->enable || !pins->enable)
		return;

	if (address_moves || when - port->address_changed < ADDRESS_SETUP_NS)
		emu_breach(display, "RS or R/W not set up");
	if (when - port->rose < CYCLE_NS)
		emu_breach(display, "E cycle too short");
	if (pins->rw)
		emu_breach(display, "read");
}

void emu_drive_pins(struct emu_display *display, struct emu_pins pins, ktime_t when)
{
	struct emu_port *port = &display->port;
	struct emu_pins old = port->pins;
	/* The first strobe of an expander that has just got power is not the driver's. */
	bool unheard = port->stranded && when < display->chip.busy_until;

	if (!port->stranded)
		check_timing(display, &pins, when);
	port->stranded &= pins.enable;

	if (pins.rs != old.rs || pins.rw != old.rw)
		port->address_changed = when;
	if (pins.data != old.data)
		port->data_changed = when;
	if (pins.enable && !old.enable)
		port->rose = when;
	port->pins = pins;

	if (old.enable && !pins.enable) {
		port->fell = when;
		if (!old.rw && display->powered && !unheard)
			latch(display, &old, when);
	}
}
