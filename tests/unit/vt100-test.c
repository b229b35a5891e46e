// SPDX-License-Identifier: GPL-2.0
/* What only the tty does with bytes. */
#include <kunit/test.h>

#include "small-screen.h"

static void tty_examples(struct kunit *test)
{
	static const struct example tty[] = {
		{ "no glyph bytes", "a\a\1\ue001", "a\ue001" },
		{ "insert line", "a\r\e[LG", "G|a" },
		{ "the Linux console's palette", "\ec\e]Ra\e]P1ff0000b\e]0;c\ad", "abd" },
		{ "a line feed ends a wrap that is due", "\n\nabcdef\ng", "|abcdef|     g" },
		{ "save and restore as ANSI.SYS", "a\e[sbc\e[ud", "adc" },
		{ "repeat", "a\e[2b", "aaa" },
		{ "line drawing", "\e)0^\x0e^_`~\x0fq\r\n\e(0lqkxmj\r\nnutwva",
		  "^^ ◆·q|┌─┐│└┘|┼┤├┬┴▒" },
		{ "the byte after the line-drawing set", "\e(0~\x7f~", "··" },
		{ "a reset ends line drawing and the new-line mode", "\e(0\e[20h\ecq\nq", "q| q" },
		{ "the new-line mode", "\e[20ha\nb\e[20l\vc", "a|b| c" },
		{ "a region of one row", "a\r\nb\r\nc\e[2;2r\e[2H\n", "a||c" },
		{ "a region upside down", "a\e[3;2rb", "ab" },
		{ "the origin", "\e[2;2r\e[?6ha\e[9;2Hb\e[Ac\e[?6ld", "d|abc" },
		{ "tab stops", "\e[3G\eH\e[5G\eH\r\e[2Ia\e[Z\e[g\e[Zb\e[3g\r\tc", "  b ac" },
		{ "the test picture", "\e#8\e#7\e[2;2H\e[K", "EEEEEE|E|EEEEEE" },
		{ "a restored cursor is on the screen", "abcdef\e7\e8x", "abcdex" },
		{ "a colon is a ten", "\e[2;0:H\e[2Da", "|   a" },
		{ "no wrap, so the last cell changes", "\e[?7labcdefgh", "abcdeh" },
		{ "an empty command", "\e]\aa", "a" },
		{ "the rest of the line-drawing set", "\e(0bcdefg\r\nhiopr\r\nsyz{|}",
		  "␉␌␍␊°±|␤␋⎺⎻⎼|⎽≤≥π≠£" },
		{ "a wrap at the bottom scrolls", "a\e[3;6Hbc", "|     b|c" },
		{ "next line", "a\eEb\b\bc", "a|c" },
		{ "backspace moves by one", "abc\b\bx", "axc" },
		{ "erasing all leaves the cursor", "a\r\nb\r\nc\e[2;2H\e[2Jd", "| d" },
		{ "a tab back reaches the first column", "\e[3g\e[4G\e[Za", "a" },
		{ "a tab goes to the next stop", "\e[3G\eH\e[5G\eH\r\ta", "  a" },
		{ "a tab in the last column leaves a wrap due", "abcdef\tg", "abcdef|g" },
		{ "an erasure includes the last column", "abcdef\e[Kg", "abcde|g" },
		{ "so does a deletion", "abcdef\e[P", "abcde" },
		{ "nothing slides outside the region", "ab\e[2;3r\e[P\e[@", "ab" },
		{ "a marker makes it another escape", "a\e#7\e(c\e(Db", "ab" },
		{ "only mode 20 makes a line feed return", "\e[?20h\e[21ha\nb", "a| b" },
		{ "only private mode 6 goes home", "a\e[6h\e[?5hb", "ab" },
		{ "a region goes home", "ab\e[1;2rc", "cb" },
		{ "a region ends at the bottom", "a\e[2;9r\e[3Hb\nc", "a|b| c" },
		{ "rows count from the origin", "\e[2r\e[?6ha\e[2;2Hb\e[1dc", "|a c| b" },
		{ "the origin keeps the cursor above the bottom", "\e[1;2r\e[?6h\e[9Ha", "|a" },
	};

	for (int i = 0; i < ARRAY_SIZE(tty); i++) {
		begin();
		run_as(AUXLCD_WRITER_VT100, AUXLCD_ENCODING_AUTO, tty[i].input, 1);
		KUNIT_EXPECT_STREQ_MSG(test, describe(&canvas->screen), tty[i].screen, "%s",
				       tty[i].name);
	}
}

static void tab_stops_of_a_long_row(struct kunit *test)
{
	begin();
	auxlcd_screen_init(&canvas->screen, 40, 1, 8);
	run_as(AUXLCD_WRITER_VT100, AUXLCD_ENCODING_AUTO, "\e[18G\eH\e[25G\e[g\r\ta\t\tb\tc\tz", 1);
	KUNIT_EXPECT_EQ(test, canvas->screen.cells[8], 'a');
	KUNIT_EXPECT_EQ(test, canvas->screen.cells[17], 'b');
	KUNIT_EXPECT_EQ(test, canvas->screen.cells[32], 'c');
	KUNIT_EXPECT_EQ(test, canvas->screen.cells[39], 'z');
}

static struct kunit_case cases[] = {
	KUNIT_CASE(tty_examples),
	KUNIT_CASE(tab_stops_of_a_long_row),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-vt100", .test_cases = cases };

kunit_test_suite(suite);
