// SPDX-License-Identifier: GPL-2.0
/* Bytes to the screen, on 6x3 cells. */
#include <kunit/test.h>

#include "text/parser.h"

/* In @screen, '|' ends a row and "<df>" is a raw code. */
static const struct example {
	const char *name, *input, *screen;
} examples[] = {
	{ "text beyond the edge is dropped", "abcdefgh\nx", "abcdef|x" },
	{ "newline blanks the rest", "abcdef\e[Hx\n", "x" },
	{ "newline goes round", "a\nb\nc\nd", "d|b|c" },
	{ "CRLF", "ab\r\ncd\r\r\ne", "ab|cd|e" },
	{ "CR alone overwrites", "abc\rX", "Xbc" },
	{ "a move to the row's start is no CR", "abc\e[Lx0y0;\n", "" },
	{ "backspace", "abc\b\bX", "aX" },
	{ "backspace at the edges", "\babcdef\b", "abcde" },
	{ "tab", "a\tb", "a b" },
	{ "form feed", "abc\fx", "x" },
	{ "other controls", "a\v\x0e\x1f\x7f\xc2\x85z", "az" },
	{ "core goto", "\e[Lx2y1;a\e[Ly2;b\e[Lx0;c", "|  a|c  b" },
	{ "core goto beyond", "\e[Lx99999999999y0;a\e[Lx1y4294967296;b", "|| b" },
	{ "core goto malformed", "a\e[Lxy1;b\e[Lx1z;c", "abc" },
	{ "core steps and kill", "abcd\e[Ll\e[Ll\e[Ll\e[Lr\e[Lkx", "abx" },
	{ "position", "\e[2;3Ha\e[3fb\e[;2Hc", " c|  a|b" },
	{ "position beyond", "\e[99999999999999999999;4294967297Ha", "||     a" },
	{ "moves", "\e[2B\e[3Ca\e[2D\e[Ab\e[Fc\e[2Ed", "c|  b|d  a" },
	{ "column and row", "\e[4Ga\e[2db", "   a|    b" },
	{ "left from beyond the last column", "abcdef\e[DX", "abcdXf" },
	{ "erase in line", "abcdef\nabcdef\nabcdef\e[1;3H\e[K\e[B\e[1K\e[B\e[2K", "ab|   def" },
	{ "erase after a full row", "abcdef\e[K", "abcdef" },
	{ "erase below", "abc\ndef\nghi\e[2;2H\e[J", "abc|d" },
	{ "erase above", "abc\ndef\nghi\e[2;2H\e[1J", "|  f|ghi" },
	{ "erase all goes home", "abc\nd\e[2Jx", "x" },
	{ "erase characters", "abcdef\ng\e[1;2H\e[2X\e[6G\e[9X", "a  de|g" },
	{ "insert and delete characters", "abcdef\e[2G\e[2@\e[H\e[P", "  bcd" },
	{ "insert mode", "abc\e[H\e[4hxy\e[4lz", "xyzbc" },
	{ "insert and delete lines", "a\nb\nc\e[2H\e[1L\e[H\e[M", "|b" },
	{ "bare insert line eats no text", "a\e[Lz", "z|a" },
	{ "bare insert line before an escape", "a\e[L\e[Cz", " z|a" },
	{ "scroll up and down", "a\nb\nc\e[2S\e[T", "|c" },
	{ "index scrolls", "a\eE\eEb\eDc", "|b| c" },
	{ "reverse index scrolls", "a\eMb", " b|a" },
	{ "save and restore", "a\e7\e[3;3Hb\e8c\e[s\e[2Hd\e[ue", "ace|d|  b" },
	{ "repeat", "a\e[3bb", "aaaab" },
	{ "autowrap", "\e[?7habcdefghijkl\nm", "abcdef|ghijkl|m" },
	{ "scrolling keeps the last line in view", "\e[?4h1\n2\n3\n4\n", "2|3|4" },
	{ "scrolling blank lines", "\e[?4h1\n2\n3\r\n\r\n5", "3||5" },
	{ "scrolling and wrapping", "\e[?4;7h1\n2\nabcdefg", "2|abcdef|g" },
	{ "reset", "\e[?7habc\ecabcdefg", "abcdef" },
	{ "colours", "\e[1;38;5;196ma\e[38:2::1:2:3mb\e[mc", "abc" },
	{ "many parameters", "\e[1;2;3;4;5;6;7;8;9;10;11;12;13;14ma", "a" },
	{ "titles", "\e]0;tïtle\aa\e]2;x\e\\b\ePq#0\e\\c", "abc" },
	{ "private and intermediate", "\e[>0ca\e[2 qb\e(Bc\e#8d\e[?1049he\e=f", "abcdef" },
	{ "an endless string costs one line", "\e]0;title\na", "|a" },
	{ "cancel", "\e[1\x18z", "z" },
	{ "text ends a broken sequence", "\e[1é", "é" },
	{ "UTF-8 in the last column", "°üß€😀é", "°üß€😀é" },
	{ "accents join", "abcdee\u0301x\u0308", "abcdeé" },
	{ "two accents, in any order", "e\u0323\u0302ê\u0323o\u031b\u0301", "ệệớ" },
	{ "kana", "がハ\u309aー。", "ｶﾞﾊﾟｰ｡" },
	{ "unknown accents vanish", "q\u0301\u20ddи\u0306", "qй" },
	{ "zero width", "\ufeffa\u200db\ufe0f\u00adc", "abc" },
	{ "plain forms", "“‘–\u00a0—Ａ", "\"'- -A" },
	{ "raw codes", "\337C\xe2\x82!\xdf", "<df>C<e2><82>!<df>" },
	{ "overlong forms are raw", "\xc0\xaf\xe0\x80\x80", "<c0><af><e0><80><80>" },
	{ "surrogates are raw", "\xed\xa0\x80\xf4\x90", "<ed><a0><80><f4><90>" },
	{ "a control ends a character", "\xc3\n\xa9", "<c3>|<a9>" },
	{ "a window", "abcdef\nghijkl\nmnopqr\e[>2;2;1;3w\fx", "abcdef|gx  kl|mnopqr" },
	{ "a window cuts", "\e[>1;2;2;2wabc\ndef\ng", " gb| de" },
	{ "a window wraps and scrolls", "1\n2\n3\e[>2;3;2;2w\e[?4;7habcde", "1|2 cd|3 e" },
	{ "a window's positions", "\e[>2;3w\e[9;9Ha\e[Hb\e[Lx1y1;c", "|  b|   c a" },
	{ "a window's edits", "abcdef\e[>1;2;1;4w\e[P\e[2G\e[@\e[4G\e[K", "ac d f" },
	{ "a window's reset", "abcdef\e[>1;2;1;2w\ec\e[LIxyz", "axydef" },
	{ "a window cannot grow", "\e[>2;2;1;2w\e[>1;2;9;9wabc", "|  a" },
	{ "an accent keeps to its window", "e\e[>1;2;1;1w\e[?7hx\e[?7l\u0301", "ex" },
	{ "an accent in a window at the corner", "\e[>1;1;1;1w\e[?7he\e[?7l\u0301", "e" },
	{ "a repeat reads nothing outside its window", "e\e[>1;2;1;1w\e[?7hx\e[?7l\e[b", "ex" },
	{ "an accent never joins the letter before the last", "\e[?7habcdex\e[?7l\u0301",
	  "abcdex" },
	{ "glyph bytes", "\x01\x07", "\ue001\ue007" },
};

KUNIT_ARRAY_PARAM_DESC(example, examples, name);

static struct auxlcd_marquees marquees;
static struct auxlcd_canvas canvas;

static void begin(void)
{
	auxlcd_marquees_free(&marquees);
	marquees = (struct auxlcd_marquees) { };
	canvas = (struct auxlcd_canvas) { .marquees = &marquees };
	auxlcd_screen_init(&canvas.screen, 6, 3, 8);
}

static void run_as(enum auxlcd_writer_kind kind, enum auxlcd_encoding encoding, const char *input,
		   size_t piece)
{
	struct auxlcd_parser parser;

	auxlcd_parser_init(&parser, &canvas, kind);
	for (; *input; input += strnlen(input, piece))
		auxlcd_parser_write(&parser, encoding, input, strnlen(input, piece));
	auxlcd_parser_close(&parser);
}

static void run(struct auxlcd_screen *screen, enum auxlcd_encoding encoding, const char *input,
		size_t piece)
{
	begin();
	run_as(AUXLCD_WRITER_PLAIN, encoding, input, piece);
	*screen = canvas.screen;
}

static const char *describe(const struct auxlcd_screen *screen)
{
	static char text[128];
	char *end = text;

	for (int i = 0; i < 18; i++) {
		if (screen->cells[i] & AUXLCD_RAW)
			end += sprintf(end, "<%02x>", (u8)screen->cells[i]);
		else
			end += auxlcd_utf8_encode(screen->cells[i], end);
		if (i % 6 < 5)
			continue;
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	while (end > text && end[-1] == '|')
		end--;
	*end = '\0';
	return text;
}

static void whole_or_bytewise(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct auxlcd_screen screen;

	run(&screen, AUXLCD_ENCODING_AUTO, example->input, 1000);
	KUNIT_EXPECT_STREQ(test, describe(&screen), example->screen);
	run(&screen, AUXLCD_ENCODING_AUTO, example->input, 1);
	KUNIT_EXPECT_STREQ(test, describe(&screen), example->screen);
}

static void other_encodings(struct kunit *test)
{
	struct auxlcd_screen screen;

	run(&screen, AUXLCD_ENCODING_CP1252, "\x80\x81\x93\xdf\xc3\xa9", 1000);
	KUNIT_EXPECT_STREQ(test, describe(&screen), "€\"ßÃ©");
	run(&screen, AUXLCD_ENCODING_RAW, "x\r\né\\\x0e", 1000);
	KUNIT_EXPECT_STREQ(test, describe(&screen), "|<c3><a9><5c><0e>");
	run(&screen, AUXLCD_ENCODING_RAW, "\e%Gé\e%@a", 1000);
	KUNIT_EXPECT_STREQ(test, describe(&screen), "é<61>");
}

static void glyph_definitions(struct kunit *test)
{
	static const u8 rows[] = { 0x1f, 0x0a, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08 };
	struct auxlcd_screen screen;

	run(&screen, AUXLCD_ENCODING_AUTO, "\e[LG70102030405060708;\e[LG7ff0A1;"
	    "\e[LG801;\e[LGz01;\e[LG;\e[LG1;\e[LG20g01;\e[LG30102030405060708090a;", 1000);
	KUNIT_EXPECT_EQ(test, screen.defined, BIT(7));
	KUNIT_EXPECT_MEMEQ(test, screen.glyphs[7], rows, sizeof(rows));
}

static void tty_examples(struct kunit *test)
{
	static const struct example tty[] = {
		{ "no glyph bytes", "a\a\1\ue001", "a\ue001" },
		{ "insert line", "a\r\e[LG", "G|a" },
		{ "the Linux console's palette", "\ec\e]Ra\e]P1ff0000b\e]0;c\ad", "abd" },
		{ "a line feed ends a wrap that is due", "\n\nabcdef\ng", "|abcdef|     g" },
		{ "save and restore as ANSI.SYS", "a\e[sbc\e[ud", "adc" },
		{ "repeat", "a\e[2b", "aaa" },
	};

	for (int i = 0; i < ARRAY_SIZE(tty); i++) {
		begin();
		run_as(AUXLCD_WRITER_VT100, AUXLCD_ENCODING_AUTO, tty[i].input, 1);
		KUNIT_EXPECT_STREQ_MSG(test, describe(&canvas.screen), tty[i].screen, "%s",
				       tty[i].name);
	}
}

/* Writes @input, lets @steps go by, and describes what is in view. */
static const char *after(const char *input, int steps)
{
	struct auxlcd_screen view;
	static u32 now_ms = 1;

	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, input, 1000);
	auxlcd_marquees_update(&marquees, &canvas.screen, now_ms);
	while (steps--) {
		marquees.step_due = true;
		auxlcd_marquees_update(&marquees, &canvas.screen, now_ms += 300);
	}
	view = canvas.screen;
	auxlcd_marquees_draw(&marquees, &canvas.screen, &view);
	return describe(&view);
}

static void marquee(struct kunit *test)
{
	begin();
	canvas.long_lines = AUXLCD_LONG_LINES_MARQUEE;
	KUNIT_EXPECT_STREQ(test, after("9:59 title\u0301\r\nstill", 2), "9:59 t|still");
	KUNIT_EXPECT_STREQ(test, after("", 4), " titlé|still");
	KUNIT_EXPECT_STREQ(test, after("\f10:00 titlé\nother", 1), " titlé|other");
	KUNIT_EXPECT_STREQ(test, after("\f", 0), "");
	KUNIT_EXPECT_STREQ(test, after("10:01 titlé", 5), "é   10");
	KUNIT_EXPECT_STREQ(test, after("", 4 + 2), "10:01");
	KUNIT_EXPECT_STREQ(test, after("\fa new title", 3), " new t");
	KUNIT_EXPECT_STREQ(test, after("\e[T", 1), "|new ti");
	KUNIT_EXPECT_STREQ(test, after("\f", 1), "");
	KUNIT_EXPECT_STREQ(test, after("\na new title", 0), "|a new");
	KUNIT_EXPECT_STREQ(test, after("\e[2HA", 9), "|A new");
	KUNIT_EXPECT_STREQ(test, after("\fpadded      ", 9), "padded");
	KUNIT_EXPECT_FALSE(test, auxlcd_marquees_update(&marquees, &canvas.screen, 0));
	KUNIT_EXPECT_STREQ(test, after("\fa\e[80ba\e[80ba\e[80ba\e[9bxyz!", 2 + 252), "axyz");
	begin();
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(whole_or_bytewise, example_gen_params),
	KUNIT_CASE(tty_examples),
	KUNIT_CASE(marquee),
	KUNIT_CASE(other_encodings),
	KUNIT_CASE(glyph_definitions),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-parser", .test_cases = cases };

kunit_test_suite(suite);
