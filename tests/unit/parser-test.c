// SPDX-License-Identifier: GPL-2.0
/* Bytes to the screen, on 6x3 cells. */
#include <kunit/test.h>

#include "small-screen.h"

static const struct example examples[] = {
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
	{ "many parameters", "\e[1;2;3;4;7;8;9;10;11;12;13;14;5;6ma", "a" },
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
	{ "the signs that go with kana", "「」『』、。", "｢｣｢｣､｡" },
	{ "line drawing is the tty's alone", "\e(0q\x0eq", "qq" },
	{ "glyph bytes", "\x01\x07", "\ue001\ue007" },
	{ "the first and last of each length of UTF-8",
	  "~\xc2\xa1\xdf\xbf\xe0\xa0\x80\xef\xbf\xbd\n\xed\x9f\xbf\xf0\x90\x80\x80\xf4\x8f\xbf\xbf",
	  "~¡\u07ff\u0800\ufffd|\ud7ff\U00010000\xf4\x8f\xbf\xbf" },
	{ "one below each length of UTF-8", "\xc1\xbf\xe0\x9f\xbf\n\xf0\x8f\xbf\xbf\xc2\xc0",
	  "<c1><bf><e0><9f><bf>|<f0><8f><bf><bf><c2><c0>" },
	{ "beyond Unicode", "\xf4\x90\x80\x80\n\xf5\x80\x80\x80",
	  "<f4><90><80><80>|<f5><80><80><80>" },
	{ "substitute cancels too", "\e[1\x1az\e]0;\x18y", "zy" },
	{ "a form feed ends a sequence", "a\e[1\fz", "z" },
	{ "a control within a sequence is obeyed", "abc\e[\r1\x7f\001Cx", "axc" },
	{ "the other strings", "\eXa\e\\1\e^b\e\\2\e_c\e\\3", "123" },
	{ "two markers mean nothing", "\e[??7habcdefg\e[>>1;2w\e[Hx", "xbcdef" },
	{ "the eighth parameter counts", "\e[?1;1;1;1;1;1;1;7habcdefg", "abcdef|g" },
	{ "the ninth does not", "\e[?1;1;1;1;1;1;1;1;7habcdefg", "abcdef" },
	{ "insert mode has no marker", "ab\e[H\e[>4hx", "xb" },
	{ "a colon is no digit", "\e[1:Ca", "a" },
	{ "the other names of the moves", "\e[2ea\e[2ab\e[2`c", "||ac b" },
	{ "an unknown erasure", "abc\ndef\e[3K\e[3J", "abc|def" },
	{ "a CR is forgotten after text", "abcd\rx\n", "x" },
	{ "no accent after a CR", "\e[Lx1;e\r\u0301\e[b", " e" },
	{ "no accent after a move", "e\e[2G\u0301", "e" },
	{ "steps stop beyond the last column", "abcdef\e[Lr\e[Lr\e[Llx", "abcdex" },
	{ "a saved position beyond the last column", "abcdef\e7\e[H\e8x\e[Lly", "abcdey" },
	{ "a reset forgets the saved position", "\e[2;2H\e7\ec\e8a", "a" },
	{ "initialising does not", "\e[2;2H\e7\e[LI\e8a", "| a" },
	{ "insert line goes to the row's start", "ab\e[1Lc", "c|ab" },
	{ "insert line at the end of the bytes", "a\e[L", "|a" },
	{ "more blanks than the row has", "abcdef\nghijkl\e[1;3H\e[9@\e[2;3H\e[9P", "ab|gh" },
	{ "a repeat is at most two full screens", "\e[?7ha\e[9999bb", "aaaaaa|aaaaaa|aaaaab" },
	{ "the longest of the core's escapes", "\e[Lx00000000000000000002;a", "  a" },
	{ "one byte longer", "\e[Lx000000000000000000002;a", ";a" },
	{ "a window of no size reaches the edge", "\e[>2;5w\e[?7habcd", "|    ab|    cd" },
	{ "a window beyond the corner", "\e[>9;9wab", "||     a" },
	{ "a window begins in the first column", "\e[>2wa", "|a" },
	{ "a window obeys the core's moves", "\e[>2wab\e[Llc", "|ac" },
	{ "what a window ignores leaves no text", "\e[>2wa\e[Ldb", "|ab" },
	{ "only mode 4 inserts", "ab\e[H\e[5hx", "xb" },
	{ "a wrap stays due while wrapping stays on", "\e[?7habcdef\e[?7hg", "abcdef|g" },
	{ "no wrap is due if none was on", "abcdef\e[?7lg", "abcdef" },
	{ "an accent outlasts the end of wrapping", "\e[?7he\e[?7l\u0301", "é" },
	{ "the first accented letter", "A\u0300", "À" },
	{ "a marker spoils each kind of escape", "\e([a\e(]b\e(Pc", "abc" },
	{ "a marker spoils the core's escapes", "ab\e[?Lkc", "abkc" },
	{ "a space is a marker", "\e[2 Ca", "a" },
	{ "a window of marquees does not wrap", "\e[?7777habcdefg", "abcdef" },
};

KUNIT_ARRAY_PARAM_DESC(example, examples, name);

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

static void windows_1252(struct kunit *test)
{
	struct auxlcd_screen screen;

	run(&screen, AUXLCD_ENCODING_CP1252,
	    "\x82\x83\x84\x85\x86\x87\n\x88\x89\x8a\x8b\x8c\x8d\x8e\n\x8f\x90\x91\x92\x94\x95\x96\x97",
	    1000);
	KUNIT_EXPECT_STREQ(test, describe(&screen), "'ƒ\"…†‡|^‰Š<ŒŽ|''\"•--");
	run(&screen, AUXLCD_ENCODING_CP1252, "\x7f\x98\x99\x9a\x9b\x9c\x9d\x9e\n\x9f\xa0\xa1",
	    1000);
	KUNIT_EXPECT_STREQ(test, describe(&screen), "~™š>œž|Ÿ ¡");
}

static void bad_glyph_definitions(struct kunit *test)
{
	struct auxlcd_screen screen;

	run(&screen, AUXLCD_ENCODING_AUTO, "\e[LG001;\e[LG101z;", 1000);
	KUNIT_EXPECT_EQ(test, screen.defined, BIT(0));
}

static void coordinates_are_decimal(struct kunit *test)
{
	begin();
	auxlcd_screen_init(&canvas->screen, 40, 2, 8);
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "\e[Lx23y1;a", 1000);
	KUNIT_EXPECT_EQ(test, canvas->screen.cells[40 + 23], 'a');
}

static void a_byte_that_begins_no_character_waits_for_nothing(struct kunit *test)
{
	struct auxlcd_parser parser;

	begin();
	auxlcd_parser_init(&parser, canvas, AUXLCD_WRITER_PLAIN);
	write_to(&parser, "\xb0");
	KUNIT_EXPECT_STREQ(test, describe(&canvas->screen), "<b0>");
	/* Half of a character ends with a change of the encoding. */
	write_to(&parser, "\xc3");
	auxlcd_parser_write(&parser, AUXLCD_ENCODING_CP1252, "\xe4", 1);
	KUNIT_EXPECT_STREQ(test, describe(&canvas->screen), "<b0><c3>ä");
}

static void text_that_was_not_utf8_is_not_forgotten(struct kunit *test)
{
	static const char * const inputs[] = { "\e[LG11f;ä\1", "\xb0ä", "\2\e[LG11f;\1" };
	struct auxlcd_screen screen;

	for (int i = 0; i < ARRAY_SIZE(inputs); i++) {
		run(&screen, AUXLCD_ENCODING_AUTO, inputs[i], 1000);
		KUNIT_EXPECT_EQ(test, canvas->not_utf8, i > 0);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(whole_or_bytewise, example_gen_params),
	KUNIT_CASE(windows_1252),
	KUNIT_CASE(other_encodings),
	KUNIT_CASE(glyph_definitions),
	KUNIT_CASE(bad_glyph_definitions),
	KUNIT_CASE(coordinates_are_decimal),
	KUNIT_CASE(a_byte_that_begins_no_character_waits_for_nothing),
	KUNIT_CASE(text_that_was_not_utf8_is_not_forgotten),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-parser", .test_cases = cases };

kunit_test_suite(suite);
