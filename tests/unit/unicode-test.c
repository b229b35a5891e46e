// SPDX-License-Identifier: GPL-2.0
/* Which characters take no cell, and which are shown as a plainer one. */
#include <kunit/test.h>

#include "unicode/unicode.h"

static void expect_plain_form(struct kunit *test, u32 first, u32 last, u32 plain)
{
	for (u32 character = first; character <= last; character++)
		KUNIT_EXPECT_EQ_MSG(test, auxlcd_plain_form(character), plain, "U+%04x", character);
}

/* Each range of Unicode that gets special care, and its neighbours on both sides. */
static void ranges_of_characters(struct kunit *test)
{
	static const u32 invisible[][2] = {
		{ 0x7f, 0x9f }, { 0xad, 0xad }, { 0x300, 0x36f }, { 0x483, 0x489 },
		{ 0x61c, 0x61c }, { 0x180b, 0x180f }, { 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff },
		{ 0x200b, 0x200f }, { 0x2028, 0x202e }, { 0x2060, 0x206f }, { 0x20d0, 0x20ff },
		{ 0xfe00, 0xfe0f }, { 0xfe20, 0xfe2f }, { 0xfeff, 0xfeff }, { 0xfff9, 0xfffb },
		{ 0x1f3fb, 0x1f3ff }, { 0xe0000, 0xe01ef },
	};
	static const u32 plain[][3] = {
		{ 0xa0, 0xa0, ' ' }, { 0x2b9, 0x2b9, '\'' }, { 0x2ba, 0x2ba, '"' },
		{ 0x2bb, 0x2bc, '\'' }, { 0x2c6, 0x2c6, '^' }, { 0x2dc, 0x2dc, '~' },
		{ 0x1680, 0x1680, ' ' }, { 0x2000, 0x200a, ' ' }, { 0x2010, 0x2015, '-' },
		{ 0x2018, 0x201b, '\'' }, { 0x201c, 0x201f, '"' }, { 0x202f, 0x202f, ' ' },
		{ 0x2032, 0x2032, '\'' }, { 0x2033, 0x2033, '"' }, { 0x2039, 0x2039, '<' },
		{ 0x203a, 0x203a, '>' }, { 0x2043, 0x2043, '-' }, { 0x2044, 0x2044, '/' },
		{ 0x205f, 0x205f, ' ' }, { 0x2212, 0x2212, '-' }, { 0x2215, 0x2215, '/' },
		{ 0x3000, 0x3000, ' ' }, { 0x3008, 0x3008, '<' }, { 0x3009, 0x3009, '>' },
		{ 0x3010, 0x3010, '[' }, { 0x3011, 0x3011, ']' }, { 0x3014, 0x3014, '[' },
		{ 0x3015, 0x3015, ']' }, { 0x301c, 0x301c, '~' }, { 0xffe5, 0xffe5, 0xa5 },
	};
	int changed = 0, listed = 0;

	for (int i = 0; i < ARRAY_SIZE(invisible); i++)
		for (u32 c = invisible[i][0] - 1; c <= invisible[i][1] + 1; c++)
			KUNIT_EXPECT_EQ_MSG(test, auxlcd_is_zero_width(c),
					    c >= invisible[i][0] && c <= invisible[i][1],
					    "U+%04x", c);

	for (int i = 0; i < ARRAY_SIZE(plain); i++) {
		expect_plain_form(test, plain[i][0], plain[i][1], plain[i][2]);
		listed += plain[i][1] - plain[i][0] + 1;
	}
	/* The full-width forms of ASCII. */
	for (u32 c = '!'; c <= '~'; c++, listed++)
		expect_plain_form(test, 0xff01 + c - '!', 0xff01 + c - '!', c);
	for (u32 c = 0; c <= 0xffff; c++)
		changed += auxlcd_plain_form(c) != c;
	KUNIT_EXPECT_EQ(test, changed, listed);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(ranges_of_characters),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-unicode", .test_cases = cases };

kunit_test_suite(suite);
