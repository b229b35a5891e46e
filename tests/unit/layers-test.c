// SPDX-License-Identifier: GPL-2.0
/* What a layer has of its own, how holds meet other writers, and when no timer runs. */
#include <kunit/test.h>

#include "small-screen.h"

static struct auxlcd_opener openers[3];
static struct auxlcd_screen screen;
static struct auxlcd_easel easel;

static int start(struct kunit *test)
{
	begin();
	for (int i = 0; i < ARRAY_SIZE(openers); i++)
		auxlcd_opener_init(&openers[i], &compositor, AUXLCD_WRITER_PLAIN);
	return 0;
}

static void finish(struct kunit *test)
{
	for (int i = 0; i < ARRAY_SIZE(openers); i++)
		auxlcd_opener_close(&openers[i]);
	begin();
}

/* Returns what the glass shows right afterwards. */
static const char *write_as(int opener, const char *text)
{
	auxlcd_opener_write(&openers[opener], AUXLCD_ENCODING_AUTO, text, strlen(text));
	screen = *glass_after(0);
	return describe(&screen);
}

static u8 top_dots_of(unsigned int cell)
{
	int glyph = auxlcd_screen_glyph_in(&screen, screen.cells[cell]);

	return glyph == AUXLCD_NO_GLYPH ? screen.cells[cell] : screen.glyphs[glyph][0];
}

static bool has_timer(void)
{
	return auxlcd_compositor_advance(&compositor, &easel, &screen) != AUXLCD_NEVER;
}

static void the_cursor_is_that_of_the_highest_layer_that_shows_one(struct kunit *test)
{
	write_as(0, "\e[?25h\e[2;2H");
	write_as(1, "\e[>1;1;1w\e[>Ua");
	KUNIT_EXPECT_TRUE(test, screen.modes.cursor && screen.at.y == 1);
	write_as(1, "\e[?12h");
	KUNIT_EXPECT_TRUE(test, screen.modes.blink && !screen.modes.cursor && screen.at.y == 0);
	write_as(2, "\e[>Ub");
	KUNIT_EXPECT_TRUE(test, !screen.modes.blink && !screen.modes.cursor);
}

static void modes_stay_in_their_layer(struct kunit *test)
{
	write_as(0, "\e[?7h");
	KUNIT_EXPECT_STREQ(test, write_as(1, "\e[>Uabcdefgh\e[Ld\e[LL\e[4;5h\e[5m"), "abcdef");
	KUNIT_EXPECT_TRUE(test, screen.modes.display && !screen.shift);
	KUNIT_EXPECT_STREQ(test, write_as(1, "\ec\e[>J1234567"), "123456|7");
	KUNIT_EXPECT_FALSE(test, has_timer());
}

static void a_shift_of_the_base_does_not_move_a_layer(struct kunit *test)
{
	write_as(0, "abcdef\e[LL\e[Ln\e[LN\e[?25h\e[1;4H");
	KUNIT_EXPECT_STREQ(test, write_as(1, "\e[>1;1;1;1w\e[>U*"), "*cdef");
	KUNIT_EXPECT_TRUE(test, !screen.shift && screen.modes.cursor && screen.at.x == 2);
	write_as(1, "\e[>J");
	KUNIT_EXPECT_EQ(test, screen.shift, 1);
}

static void a_layers_glyph_takes_a_number_that_the_base_does_not_need(struct kunit *test)
{
	write_as(0, "\e[LG101;\e[LG002;\x01");
	write_as(1, "\e[>1;2w\e[>U\e[LG103;\e[LG201;\x01\x02\e%0\x09");
	KUNIT_EXPECT_EQ(test, top_dots_of(0), 1);
	KUNIT_EXPECT_EQ(test, top_dots_of(1), 3);
	KUNIT_EXPECT_EQ(test, screen.cells[2], screen.cells[0]);
	KUNIT_EXPECT_EQ(test, screen.glyphs[0][0], 2);
}

static void with_too_many_glyphs_the_lowest_layer_loses(struct kunit *test)
{
	write_as(0, "\e[?7h\e[LG001;\e[LG102;\e[LG203;\e[LG304;\e[LG405;\e[LG506;\e[LG607;\e[LG708;"
		    "\ue000\1\2\3\4\5\6\7");
	write_as(1, "\e[>3;1w\e[>U\e[LG31f;\3");
	KUNIT_EXPECT_EQ(test, top_dots_of(12), 0x1f);
	for (int i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, top_dots_of(i), i == 3 ? '?' : i + 1);
}

static void blinking_stays_with_its_character(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, write_as(0, "\e[5me\u0301\e[25m\e[b\e[1;5ma\e[mb"), "ééab");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(500)), " é b");
	KUNIT_EXPECT_STREQ(test, write_as(1, "\e[>U\e[5mnew"), "new");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(499)), "new");
	KUNIT_EXPECT_STREQ(test, write_as(2, "\e[>U\e[48;2;5;5;5mrgb"), "rgb");
	KUNIT_EXPECT_FALSE(test, has_timer());
}

static void no_timer_runs_for_a_page_alone_or_while_the_display_is_off(struct kunit *test)
{
	write_as(1, "\e[>1;1;1w\e[>Pone");
	KUNIT_EXPECT_FALSE(test, has_timer());
	write_as(2, "\e[>1;1;1w\e[>;9000Ptwo");
	write_as(0, "\e[?7777h\e[5m\na long line");
	KUNIT_EXPECT_TRUE(test, has_timer());
	write_as(0, "\e[Ld");
	KUNIT_EXPECT_FALSE(test, has_timer());
	KUNIT_EXPECT_STREQ(test, describe(glass_after(7000)), "one|a long");
}

static void a_stale_page_comes_back_with_its_new_text_and_the_light(struct kunit *test)
{
	write_as(0, "base");
	write_as(1, "\e[>1F\e[>;100Ppage");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(100)), "base");
	KUNIT_EXPECT_STREQ(test, write_as(1, "\f"), "base");
	compositor.text_is_new = false;
	KUNIT_EXPECT_STREQ(test, write_as(1, "new"), "new");
	KUNIT_EXPECT_TRUE(test, compositor.text_is_new);
}

static void each_window_holds_its_own_clear(struct kunit *test)
{
	write_as(0, "\e[>1;1;1w\e[>1Fone");
	write_as(1, "\e[>2;1;1w\e[>1Ftwo");
	write_as(0, "\f1");
	KUNIT_EXPECT_STREQ(test, write_as(1, "\f2"), "one|two");
	KUNIT_EXPECT_STREQ(test, write_as(2, "\e[2;3H!"), "one|tw!");
	KUNIT_EXPECT_STREQ(test, write_as(0, "\f"), "1|tw!");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(100)), "1|2 !");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(140)), "|2 !");
}

static void a_frame_that_the_next_overwrites_still_shows(struct kunit *test)
{
	write_as(0, "\e[>1FHello");
	write_as(0, "\fHi");
	glass_after(80);
	KUNIT_EXPECT_STREQ(test, write_as(0, "\fHello"), "Hi");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(80)), "Hi");
	KUNIT_EXPECT_STREQ(test, write_as(0, "\fHell"), "Hello");
	glass_after(200);
	KUNIT_EXPECT_STREQ(test, write_as(0, "\fHello"), "Hell");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(100)), "Hello");
}

static void blinking_stays_with_its_writer(struct kunit *test)
{
	write_as(0, "\e[5ma");
	write_as(1, "b");
	write_as(0, "c");
	KUNIT_EXPECT_STREQ(test, describe(glass_after(500)), " b");
}

static void a_layer_begins_with_the_glyphs_beneath_it(struct kunit *test)
{
	write_as(0, "\e[LG115;\e[Ln\n\ndark\e[2Hunlit");
	KUNIT_EXPECT_STREQ(test, write_as(1, "\e[>1;1;1;1w\e[>U\1"), "\ue001||dark");
	KUNIT_EXPECT_EQ(test, top_dots_of(0), 0x15);
}

static void a_slow_frame_is_shown_in_parts(struct kunit *test)
{
	write_as(0, "\e[>1Fabcdef\f");
	for (int i = 0; i < 3; i++) {
		KUNIT_EXPECT_STREQ(test, write_as(0, "x"), "abcdef");
		glass_after(90);
	}
	KUNIT_EXPECT_STREQ(test, write_as(0, "x"), "xxxxef");
}

static void only_text_that_is_seen_and_differs_is_new(struct kunit *test)
{
	write_as(0, "\e[>1Fab");
	write_as(1, "\e[>1;2w\e[>U*");
	KUNIT_EXPECT_TRUE(test, compositor.text_is_new);
	compositor.text_is_new = false;
	write_as(0, "\f");
	write_as(0, "acovered");
	write_as(1, "\e[>J");
	glass_after(1000);
	KUNIT_EXPECT_FALSE(test, compositor.text_is_new);
	write_as(0, "\fb");
	glass_after(1000);
	KUNIT_EXPECT_TRUE(test, compositor.text_is_new);
}

static void nothing_covers_the_end(struct kunit *test)
{
	write_as(0, "base");
	auxlcd_compositor_end(&compositor, NULL);
	KUNIT_EXPECT_STREQ(test, write_as(1, "\e[>Ulate"), "base");
	auxlcd_compositor_end(&compositor, "A long row\n2\n3\n4");
	KUNIT_EXPECT_STREQ(test, write_as(0, "late"), "A long|2|3");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(the_cursor_is_that_of_the_highest_layer_that_shows_one),
	KUNIT_CASE(modes_stay_in_their_layer),
	KUNIT_CASE(a_shift_of_the_base_does_not_move_a_layer),
	KUNIT_CASE(a_layers_glyph_takes_a_number_that_the_base_does_not_need),
	KUNIT_CASE(with_too_many_glyphs_the_lowest_layer_loses),
	KUNIT_CASE(blinking_stays_with_its_character),
	KUNIT_CASE(no_timer_runs_for_a_page_alone_or_while_the_display_is_off),
	KUNIT_CASE(a_stale_page_comes_back_with_its_new_text_and_the_light),
	KUNIT_CASE(each_window_holds_its_own_clear),
	KUNIT_CASE(a_frame_that_the_next_overwrites_still_shows),
	KUNIT_CASE(blinking_stays_with_its_writer),
	KUNIT_CASE(a_layer_begins_with_the_glyphs_beneath_it),
	KUNIT_CASE(a_slow_frame_is_shown_in_parts),
	KUNIT_CASE(only_text_that_is_seen_and_differs_is_new),
	KUNIT_CASE(nothing_covers_the_end),
	{ }
};

static struct kunit_suite suite = {
	.name = "auxlcd-layers", .init = start, .exit = finish, .test_cases = cases,
};

kunit_test_suite(suite);
