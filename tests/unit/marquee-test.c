// SPDX-License-Identifier: GPL-2.0
/* Long lines: how they move, and what ends them. */
#include <kunit/test.h>

#include "small-screen.h"

/* Writes @input, lets @steps go by, and describes what is visible. */
static const char *after(const char *input, int steps)
{
	struct auxlcd_screen visible;
	static u32 now_ms = 1;

	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, input, 1000);
	auxlcd_marquees_update(marquees, &canvas->screen, now_ms);
	while (steps--) {
		marquees->step_due = true;
		auxlcd_marquees_update(marquees, &canvas->screen, now_ms += 300);
	}
	visible = canvas->screen;
	auxlcd_marquees_draw(marquees, &canvas->screen, &visible);
	return describe(&visible);
}

static void marquee(struct kunit *test)
{
	begin();
	canvas->long_lines = AUXLCD_LONG_LINES_MARQUEE;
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
	KUNIT_EXPECT_FALSE(test, auxlcd_marquees_update(marquees, &canvas->screen, 0));
	KUNIT_EXPECT_STREQ(test, after("\fa\e[80ba\e[80ba\e[80ba\e[9bxyz!", 2 + 252), "axyz");
	begin();
}

static void marquees_side_by_side(struct kunit *test)
{
	begin();
	after("\e[?7777h\e[>1;1;1;3w\e[?7777habcde", 0);
	KUNIT_EXPECT_STREQ(test, after("\e[>1;4;1;3w\e[?7777hABCDE", 3), "bcdBCD");
	/* An edit ends the line that it touches, and not its neighbours. */
	KUNIT_EXPECT_STREQ(test, after("\e[2Hx\e[1;4H!", 1), "cde!BC|x");
	KUNIT_EXPECT_STREQ(test, after("\e[>1;4;1;3w\e[?7777hABCDE", 3), "   BCD|x");
	KUNIT_EXPECT_STREQ(test, after("\e[1;3H!", 1), "ab!CDE|x");
	/* A line that a window cuts through cannot move with it. */
	KUNIT_EXPECT_STREQ(test, after("\e[>1;5w\e[T", 3), "ab!A|x   BC");

	/* The same words in another field begin at their start. */
	KUNIT_EXPECT_STREQ(test, after("\fabcdefgh", 4), "cdefgh");
	KUNIT_EXPECT_STREQ(test, after("\e[Hx", 0), "xbcdef");
	KUNIT_EXPECT_STREQ(test, after("\f\nabcdefgh", 0), "|abcdef");

	/* A line that its writer asked to scroll outlasts the display's setting. */
	auxlcd_canvas_set_long_lines(canvas, AUXLCD_LONG_LINES_CUT);
	KUNIT_EXPECT_STREQ(test, after("", 3), "|bcdefg");
	KUNIT_EXPECT_STREQ(test, after("\e[S", 1), "cdefgh");
	KUNIT_EXPECT_STREQ(test, after("\e[S", 1), "");
	begin();
}

static void a_new_marquee_spares_the_memory_of_another(struct kunit *test)
{
	begin();
	canvas->long_lines = AUXLCD_LONG_LINES_MARQUEE;
	KUNIT_EXPECT_STREQ(test, after("\nabcdefgh", 4), "|cdefgh");
	KUNIT_EXPECT_STREQ(test, after("\fABCDEFGH\nabcdefgh", 0), "ABCDEF|cdefgh");
	begin();
}

static void begin_with_marquees(void)
{
	begin();
	canvas->long_lines = AUXLCD_LONG_LINES_MARQUEE;
}

/* Eight windows of two cells each have a long line, and the ninth finds no entry. */
static void fill_every_entry(void)
{
	char input[32];

	begin_with_marquees();
	for (int i = 0; i < 9; i++) {
		sprintf(input, "\e[>%d;%d;1;2wab%c", 1 + i / 3, 1 + i % 3 * 2, 'c' + i);
		after(input, 0);
	}
}

static void eight_lines_scroll_and_a_ninth_is_cut(struct kunit *test)
{
	fill_every_entry();
	KUNIT_EXPECT_STREQ(test, after("", 3), "bcbdbe|bfbgbh|bibjab");
	KUNIT_EXPECT_TRUE(test, auxlcd_marquees_update(marquees, &canvas->screen, 0));
	KUNIT_EXPECT_STREQ(test, after("\e[S", 0), "bfbgbh|bibjab");
	fill_every_entry();
	KUNIT_EXPECT_STREQ(test, after("\e[T", 3), "|bcbdbe|bfbgbh");
	KUNIT_EXPECT_EQ(test, hweight16(marquees->running), 6);
	fill_every_entry();
	after("\f", 0);
	KUNIT_EXPECT_EQ(test, marquees->running, 0);
	fill_every_entry();
	auxlcd_canvas_set_long_lines(canvas, AUXLCD_LONG_LINES_MARQUEE);
	KUNIT_EXPECT_EQ(test, marquees->running, 0xff);
	auxlcd_canvas_set_long_lines(canvas, AUXLCD_LONG_LINES_WRAP);
	KUNIT_EXPECT_EQ(test, marquees->running, 0);
	begin();
}

static void the_rows_above_and_below_leave_it_alone(struct kunit *test)
{
	begin_with_marquees();
	KUNIT_EXPECT_STREQ(test, after("\nabcdefgh", 3), "|bcdefg");
	KUNIT_EXPECT_STREQ(test, after("\e[Hx\e[3Hy", 1), "x|cdefgh|y");
	KUNIT_EXPECT_STREQ(test, after("\e[3H\e[M", 1), "x|defgh");
	begin();
}

static void a_line_that_leaves_its_window_ends(struct kunit *test)
{
	begin_with_marquees();
	after("\nabcdefgh", 3);
	after("\e[>1;1;2w\e[T", 0);
	KUNIT_EXPECT_EQ(test, marquees->running, 0);
	begin();
}

static void an_accent_joins_the_first_cell_beyond_the_edge(struct kunit *test)
{
	begin_with_marquees();
	KUNIT_EXPECT_STREQ(test, after("abcdefe\u0301", 3), "bcdefé");
	begin();
}

static void the_first_letter_makes_it_another_line_and_blanks_do_not(struct kunit *test)
{
	begin_with_marquees();
	KUNIT_EXPECT_STREQ(test, after("abcdefgh", 3), "bcdefg");
	KUNIT_EXPECT_STREQ(test, after("\fabc defgh", 0), "bc def");
	KUNIT_EXPECT_STREQ(test, after("\fAbc defgh", 0), "Abc de");
	begin();
}

static void other_text_in_its_field_makes_it_forget_its_place(struct kunit *test)
{
	static const struct example between[] = {
		{ "first cell", "\fx", "abcdef" }, { "last cell", "\f     x", "abcdef" },
		{ "next row", "\f\nx", "bcdefg" },
	};

	for (int i = 0; i < ARRAY_SIZE(between); i++) {
		begin_with_marquees();
		after("abcdefgh", 3);
		after(between[i].input, 0);
		KUNIT_EXPECT_STREQ_MSG(test, after("\fabcdefgh", 0), between[i].screen, "%s",
				       between[i].name);
	}
	begin();
}

static void each_round_begins_with_a_rest(struct kunit *test)
{
	begin_with_marquees();
	KUNIT_EXPECT_STREQ(test, after("abcdefg", 2 + 7 + 3 + 3), "bcdefg");
	begin();
}

static void text_at_the_edge_begins_the_rest_anew(struct kunit *test)
{
	begin_with_marquees();
	KUNIT_EXPECT_STREQ(test, after("abcdefgh\e[Lx6;x", 3), "bcdefx");
	begin();
}

static void the_tty_scrolls_a_line_that_it_would_wrap(struct kunit *test)
{
	begin_with_marquees();
	run_as(AUXLCD_WRITER_VT100, AUXLCD_ENCODING_AUTO, "abcdefgh\e[K", 1);
	KUNIT_EXPECT_STREQ(test, after("", 4), "cdefgh");
	begin();
	run_as(AUXLCD_WRITER_VT100, AUXLCD_ENCODING_AUTO, "\e[?7777habcdefgh", 1);
	KUNIT_EXPECT_STREQ(test, after("", 4), "cdefgh");
	begin();
}

static struct kunit_case cases[] = {
	KUNIT_CASE(marquee),
	KUNIT_CASE(marquees_side_by_side),
	KUNIT_CASE(a_new_marquee_spares_the_memory_of_another),
	KUNIT_CASE(eight_lines_scroll_and_a_ninth_is_cut),
	KUNIT_CASE(the_rows_above_and_below_leave_it_alone),
	KUNIT_CASE(a_line_that_leaves_its_window_ends),
	KUNIT_CASE(an_accent_joins_the_first_cell_beyond_the_edge),
	KUNIT_CASE(the_first_letter_makes_it_another_line_and_blanks_do_not),
	KUNIT_CASE(other_text_in_its_field_makes_it_forget_its_place),
	KUNIT_CASE(each_round_begins_with_a_rest),
	KUNIT_CASE(text_at_the_edge_begins_the_rest_anew),
	KUNIT_CASE(the_tty_scrolls_a_line_that_it_would_wrap),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-marquee", .test_cases = cases };

kunit_test_suite(suite);
