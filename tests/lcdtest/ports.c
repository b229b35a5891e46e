// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the same random bytes to the virtual backpack of display "d", on bus 30, and to the
 * emulator's backpack "r", on bus 2. Their glasses must agree.
 */
#include "lcdtest.h"

static int virtual, real;
static u8 light = PORT_LIGHT;

static void send_nibble(u8 nibble, u8 rs)
{
	u8 port = nibble << 4 | light | rs;
	const char ports[] = { port, port | PORT_ENABLE, port };
	size_t cut = pick(sizeof(ports));

	write_bytes(virtual, ports, cut);
	write_bytes(virtual, ports + cut, sizeof(ports) - cut);
	write_bytes(real, ports, sizeof(ports));
	/* Only the emulator needs this. */
	sleep_ms(3);
}

static void send_byte(u8 byte, u8 rs)
{
	send_nibble(byte >> 4, rs);
	send_nibble(byte & 0xf, rs);
}

static void set_ddram_address(void)
{
	send_byte(0x80 | pick(0x68), 0);
}

static void start(void)
{
	static const char * const starts[] = { "03030302", "3332" };

	for (const char *nibble = starts[pick(2)]; *nibble; nibble++)
		send_nibble(hex_to_bin(*nibble), 0);
	send_byte(0x28, 0);
	send_byte(0x0c, 0);
	set_ddram_address();
}

static void send_data(unsigned int count)
{
	while (count--)
		send_byte(pick(4) ? pick(256) : pick(16), PORT_RS);
}

static void do_something(void)
{
	switch (pick(24)) {
	case 0 ... 6:
		send_data(1 + pick(8));
		break;
	case 7 ... 10:
		set_ddram_address();
		break;
	case 11:
		send_byte(0x40 | pick(64), 0);
		break;
	case 12 ... 14:
		send_byte(0x10 | pick(16), 0);
		break;
	case 15 ... 16:
		send_byte(0x08 | pick(4) | (pick(6) ? 0x04 : 0), 0);
		break;
	case 17 ... 18:
		send_byte(0x04 | pick(4), 0);
		break;
	case 19:
		send_byte(pick(4), 0);
		break;
	case 20:
		send_byte(pick(4) ? 0x28 : 0x20, 0);
		send_byte(0x80 | pick(40), 0);
		break;
	case 21:
		light ^= PORT_LIGHT;
		send_byte(0, 0);
		break;
	case 22:
		/* A program is killed, perhaps between two nibbles, and the next one starts. */
		for (int nibbles = pick(4); nibbles; nibbles--)
			send_nibble(pick(16), pick(2));
		start();
		break;
	default:
		sleep_ms(pick(300));
	}
}

/* Gives both the same memory, which a reset does not. */
static void begin_afresh(void)
{
	start();
	send_byte(0x01, 0);
	send_byte(0x06, 0);
	send_byte(0x40, 0);
	send_data(64);
	set_ddram_address();
	emu("r forgive");
}

static void compare(const struct lcdemu_state *ours, const struct lcdemu_state *theirs, int round)
{
	for (int i = 0; i < theirs->columns * theirs->rows; i++)
		if (ours->cells[i].character != theirs->cells[i].character ||
		    memcmp(ours->cells[i].dots, theirs->cells[i].dots, LCDEMU_DOT_ROWS))
			errx(1, "round %d: cell %d is %04x, and should be %04x", round, i,
			     ours->cells[i].character, theirs->cells[i].character);
	check(ours->on == theirs->on);
	check(ours->backlight == theirs->backlight);

	/* The emulator has no cursor once the counter has passed the end of DDRAM. */
	if (theirs->cursor_cell < 0 && ours->cursor_cell >= 0 && (theirs->cursor || theirs->blink))
		return;
	check(ours->cursor_cell == theirs->cursor_cell);
	check(ours->cursor_cell < 0 ||
	      (ours->cursor == theirs->cursor && ours->blink == theirs->blink));
}

/* ports SEED COUNT */
void run_ports(char **arguments)
{
	int rounds = number(arguments[1]), compared = 0;
	struct lcdemu_state ours, theirs;

	seed_streams(number(arguments[0]));
	virtual = open_backpack(30);
	real = open_backpack(2);
	sleep_ms(100);
	begin_afresh();

	for (int round = 0; round < rounds; round++) {
		for (int steps = 1 + pick(6); steps; steps--)
			do_something();
		sleep_ms(300);
		look(&ours);
		look_at("r", &theirs);
		/* The datasheet does not say what a write outside DDRAM does. */
		if (theirs.breaches) {
			begin_afresh();
			continue;
		}
		compare(&ours, &theirs, round);
		compared++;
	}
	check(compared >= rounds * 9 / 10);
}
