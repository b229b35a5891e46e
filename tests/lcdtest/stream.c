// SPDX-License-Identifier: GPL-2.0
/* Seeded random text and escapes. */
#include <stdarg.h>

#include "lcdtest.h"

static unsigned short random_state[3];

void seed_streams(unsigned int seed)
{
	random_state[0] = seed;
	random_state[1] = seed >> 16;
	random_state[2] = 1;
}

unsigned int pick(unsigned int choices)
{
	return nrand48(random_state) / 16 % choices;
}

static void add(struct stream *stream, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	stream->length += vsprintf(stream->bytes + stream->length, format, arguments);
	va_end(arguments);
}

static char one_of(const char *choices)
{
	return choices[pick(strlen(choices))];
}

/* Only what the manual does not list as a difference from the kernel's driver. */
static void add_core_piece(struct stream *stream, const struct auxlcd_screen *size)
{
	static const char * const oddities[] = { "\033[H", "\033[Lxy;", "\xdf!", "\xff" };
	static const char * const wipes[] = { "\f", "\033[2J", "\033[LI\033[H" };
	unsigned int first = pick(size->width + 1), second = pick(size->height);

	switch (pick(20)) {
	case 0 ... 7:
		for (int count = 1 + pick(12); count; count--)
			add(stream, "%c", ' ' + pick(95));
		break;
	case 8 ... 10:
		add(stream, "%c", one_of("\b\b\t\n\n\r"));
		break;
	case 11 ... 13:
		add(stream, "\033[L%c", one_of("DDDdCcBb+-llrrLRk"));
		break;
	case 14:
		add(stream, "\033[Lx%uy%u;", first, second);
		break;
	case 15:
		if (pick(2))
			add(stream, "\033[Lx%u;", first);
		else
			add(stream, "\033[Ly%u;", second);
		break;
	case 16:
		add(stream, "%c", pick(8));
		break;
	case 17:
		add(stream, "\033[LG%u", pick(3));
		for (int rows = 1 + pick(8); rows; rows--)
			add(stream, "%02x", pick(256));
		add(stream, ";");
		break;
	case 18:
		add(stream, "%s", oddities[pick(ARRAY_SIZE(oddities))]);
		break;
	case 19:
		if (!pick(3))
			add(stream, "%s", wipes[pick(ARRAY_SIZE(wipes))]);
		break;
	}
}

static void add_unicode_piece(struct stream *stream)
{
	static const struct { u32 first, count; } blocks[] = {
		{ 0xa0, 0xe0 }, { 0xc0, 0x40 }, { 0x300, 0x10 }, { 0x391, 0x39 }, { 0x400, 0x60 },
		{ 0x2000, 0x40 }, { 0x2190, 0xa }, { 0x2580, 0x20 }, { 0xe000, 0x4 },
		{ 0xe00e, 0x4 }, { 0x1f600, 0x4 }, { 0xff61, 0x3f }, { 0x1ea0, 0x5a },
		{ 0x3041, 0xbc }, { 0x2600, 0x8 },
	};

	for (int count = 1 + pick(6); count; count--) {
		unsigned int block = pick(ARRAY_SIZE(blocks));
		u32 character = blocks[block].first + pick(blocks[block].count);

		stream->length += auxlcd_utf8_encode(character, stream->bytes + stream->length);
	}
}

static void add_vt100_piece(struct stream *stream)
{
	static const char * const modes[] = { "?4", "?7", "?12", "?25", "4" };
	unsigned int first = pick(5), second = pick(25);

	switch (pick(8)) {
	case 0 ... 3:
		add(stream, "\033[%u;%u%c", first, second, one_of("ABCDEFGHHHJKLMP@STXbdnsu"));
		break;
	case 4 ... 5:
		add(stream, "\033[%s%c", modes[first], one_of("hl"));
		break;
	case 6:
		add(stream, "\033%c", one_of("78DEMc"));
		break;
	case 7:
		add(stream, "\033]0;title\a\033[LG%x1f00%02x;", second % 16, second);
		break;
	}
}

void make_stream(struct stream *stream, const struct auxlcd_screen *size, int with, int pieces)
{
	stream->length = 0;
	while (pieces--) {
		unsigned int kind = pick(4);

		if (kind == 0 && with & WITH_UNICODE)
			add_unicode_piece(stream);
		else if (kind == 1 && with & WITH_VT100)
			add_vt100_piece(stream);
		else
			add_core_piece(stream, size);
	}
}
