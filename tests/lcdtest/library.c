// SPDX-License-Identifier: GPL-2.0
/* Acts as a program whose library drives a PCF8574 backpack through /dev/i2c-N. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <time.h>

#include "lcdtest.h"

static int bus, pause_us = 300;
static u8 light = PORT_LIGHT, enable = PORT_ENABLE;

int open_backpack(int number)
{
	char path[32];
	int file;

	snprintf(path, sizeof(path), "/dev/i2c-%d", number);
	file = open_or_die(path, O_RDWR);
	check(!ioctl(file, I2C_SLAVE, 0x27));
	return file;
}

/* The most copied library makes an SMBus transfer of each change of the port. */
static void set_port(u8 port)
{
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_WRITE, port, I2C_SMBUS_BYTE };

	if (ioctl(bus, I2C_SMBUS, &transfer))
		err(1, "send byte");
	usleep(pause_us);
}

static void send_nibble(u8 nibble, u8 rs)
{
	u8 port = nibble << 4 | light | rs;

	set_port(port);
	set_port(port | enable);
	set_port(port);
}

static void send_byte(u8 byte, u8 rs)
{
	send_nibble(byte >> 4, rs);
	send_nibble(byte & 0xf, rs);
}

static void send_hex(const char *digits, u8 rs)
{
	for (; digits[0] && digits[1]; digits += 2)
		send_byte(hex_to_bin(digits[0]) << 4 | hex_to_bin(digits[1]), rs);
}

/* In one message, so that the glass never has the digits of two times. */
static void send_milliseconds(void)
{
	char text[16], ports[sizeof(text) * 4], *end = ports;
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	snprintf(text, sizeof(text), "%lld", now.tv_sec * 1000LL + now.tv_nsec / 1000000);
	for (size_t i = 0; i < 2 * strlen(text); i++) {
		u8 port = (i % 2 ? text[i / 2] << 4 : text[i / 2] & 0xf0) | light | PORT_RS;

		*end++ = port | enable;
		*end++ = port;
	}
	write_bytes(bus, ports, end - ports);
}

static void take_step(const char *step)
{
	const char *value = step + 2;

	check(step[0] && step[1] == '=');
	switch (step[0]) {
	case 'c':
	case 'd':
		send_hex(value, step[0] == 'd' ? PORT_RS : 0);
		break;
	case 'n':
		while (*value)
			send_nibble(hex_to_bin(*value++), 0);
		break;
	case 't':
		while (*value)
			send_byte(*value++, PORT_RS);
		break;
	case 'm':
		send_milliseconds();
		break;
	case 'l':
		light = number(value) ? PORT_LIGHT : 0;
		set_port(light);
		break;
	case 'e':
		enable = number(value) == 2 ? PORT_RW : PORT_ENABLE;
		break;
	case 'p':
		pause_us = number(value);
		break;
	case 's':
		sleep_ms(number(value));
		break;
	default:
		errx(2, "unknown step %s", step);
	}
}

/*
 * library BUS STEP... [forever STEP...]
 *
 *   c=HEX, d=HEX	instructions, data	n=HEX	single nibbles
 *   t=TEXT		text			m=	the time in milliseconds, as text
 *   l=0|1		the light		e=1|2	the controller of a 40x4
 *   p=MICROSECONDS	after each transfer	s=MILLISECONDS	a sleep
 */
void run_library(char **arguments)
{
	char **loop = NULL;

	bus = open_backpack(number(*arguments));
	for (char **step = arguments + 1; step && *step; step = step[1] ? step + 1 : loop) {
		if (strcmp(*step, "forever"))
			take_step(*step);
		else
			loop = step;
	}
}

/* shifts BUS COUNT: sends the largest transfer that i2c-dev takes, full of "shift the display". */
void run_shifts(char **arguments)
{
	static const u8 shift[] = { 0x1c, 0x18, 0x8c, 0x88 };
	struct i2c_msg messages[I2C_RDWR_IOCTL_MAX_MSGS];
	struct i2c_rdwr_ioctl_data transfer = { messages, ARRAY_SIZE(messages) };
	static u8 ports[8192];

	bus = open_backpack(number(arguments[0]));
	for (size_t i = 0; i < sizeof(ports); i++)
		ports[i] = shift[i % sizeof(shift)];
	for (size_t i = 0; i < ARRAY_SIZE(messages); i++)
		messages[i] = (struct i2c_msg) { .addr = 0x27, .len = sizeof(ports), .buf = ports };
	for (long count = number(arguments[1]); count; count--)
		check(ioctl(bus, I2C_RDWR, &transfer) == ARRAY_SIZE(messages));
}
