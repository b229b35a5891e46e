// SPDX-License-Identifier: GPL-2.0
/*
 * Plays what left a Raspberry Pi's I2C and GPIO controllers in QEMU to the emulated displays.
 * The input is QEMU's trace, whose lines are "PROCESS@SECONDS.MICROSECONDS:EVENT DETAILS".
 *
 * QEMU's wires take no time. So the pauses between its events are kept as they were, and the
 * emulated bus adds the time that each message would take.
 */
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>

#include "lcdtest.h"

/* From "BCM2835 ARM Peripherals", 6.1. A GPFSEL register has three bits for each of ten pins. */
#define GPFSEL0		0x00
#define GPFSEL2		0x08
#define GPSET0		0x1c
#define GPCLR0		0x28
#define FSEL_OUTPUT	1
#define HEADER_PINS	28

static struct {
	long long last_us;
	int adapter;
	size_t length;
	char message[256];
	u32 outputs, latched, levels;
} wire;

static void keep_pause(long long now_us)
{
	if (wire.last_us && now_us > wire.last_us)
		usleep(now_us - wire.last_us);
	wire.last_us = now_us;
}

static void write_gpio_register(unsigned int offset, u32 value)
{
	u32 levels;

	if (offset == GPSET0)
		wire.latched |= value;
	if (offset == GPCLR0)
		wire.latched &= ~value;
	for (int i = 0; offset <= GPFSEL2 && i < 10; i++, value >>= 3) {
		u32 pin = BIT((offset - GPFSEL0) / 4 * 10 + i);

		wire.outputs &= ~pin;
		wire.outputs |= (value & 7) == FSEL_OUTPUT ? pin : 0;
	}

	levels = wire.latched & wire.outputs;
	for (int pin = 0; pin < HEADER_PINS; pin++)
		if ((levels ^ wire.levels) & BIT(pin))
			emu("line %d %d", pin, levels >> pin & 1);
	wire.levels = levels;
}

static void play(long long now_us, const char *event)
{
	unsigned int address, value;

	if (sscanf(event, "i2c_event start(addr:%x)", &address) == 1) {
		keep_pause(now_us);
		wire.length = 0;
	} else if (sscanf(event, "i2c_send send(addr:%x) data:%x", &address, &value) == 2) {
		check(wire.length < sizeof(wire.message));
		wire.message[wire.length++] = value;
	} else if (sscanf(event, "i2c_event finish(addr:%x)", &address) == 1) {
		check(!ioctl(wire.adapter, I2C_SLAVE, address));
		write_bytes(wire.adapter, wire.message, wire.length);
		wire.last_us = now_us;
	} else if (sscanf(event, "memory_region_ops_write cpu %*d mr %*s addr %x value %x",
			  &address, &value) == 2) {
		keep_pause(now_us);
		write_gpio_register(address & 0xff, value);
	} else {
		errx(1, "an event that we do not know: %s", event);
	}
}

/* wire FILE */
void run_wire(char **arguments)
{
	FILE *trace = fdopen(open_or_die(*arguments, O_RDONLY), "r");
	long long seconds, microseconds;
	char event[256];

	wire.adapter = open_or_die("/dev/i2c-1", O_WRONLY);
	/* The kernel would otherwise make each pause up to 50 microseconds longer. */
	check(!prctl(PR_SET_TIMERSLACK, 1));
	while (fscanf(trace, "%*d@%lld.%lld:%255[^\n]", &seconds, &microseconds, event) == 3)
		play(seconds * 1000000 + microseconds, event);
	check(feof(trace));
}
