// SPDX-License-Identifier: GPL-2.0
/* What writers share, and what each keeps to itself. */
#include <kunit/test.h>
#include <linux/ctype.h>

#include "small-screen.h"

static void a_window_changes_nothing_that_is_shared(struct kunit *test)
{
	struct auxlcd_screen before;

	for (const char *letter = "DdFfNnLRI"; *letter; letter++) {
		char input[] = "\e[>3;6w\e[L?\e[Lc\e[Lb\ec\f";

		*strchr(input, '?') = *letter;
		run(&before, AUXLCD_ENCODING_AUTO,
		    isupper(*letter) ? "\e[LG01f;\e[LL\e[Ld" : "\e[LF\e[LN", 1000);
		run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, input, 1000);
		KUNIT_EXPECT_MEMEQ_MSG(test, &canvas->screen, &before, sizeof(before),
				       "%c", *letter);
		KUNIT_EXPECT_FALSE(test, canvas->refresh_wanted);
	}
}

static void who_shares_the_cursor(struct kunit *test)
{
	struct auxlcd_parser one, other;

	begin();
	auxlcd_parser_init(&one, canvas, AUXLCD_WRITER_PLAIN);
	auxlcd_parser_init(&other, canvas, AUXLCD_WRITER_PLAIN);
	write_to(&one, "\e[2;2H\fa");
	write_to(&other, "b");
	write_to(&one, "c\e[3;1H");
	write_to(&other, "d");
	write_to(&one, "e");
	KUNIT_EXPECT_STREQ(test, describe(&canvas->screen), "abc||e");
}

static void the_cursor_that_is_seen(struct kunit *test)
{
	const struct auxlcd_screen *screen = &canvas->screen;
	struct auxlcd_parser plain, window;

	begin();
	auxlcd_parser_init(&plain, canvas, AUXLCD_WRITER_PLAIN);
	auxlcd_parser_init(&window, canvas, AUXLCD_WRITER_PLAIN);
	write_to(&window, "a\e[>2;3w\e[?12hx");
	write_to(&plain, "b");
	KUNIT_EXPECT_STREQ(test, describe(screen), "ab|  x");
	KUNIT_EXPECT_TRUE(test, screen->modes.blink && screen->at.x == 3 && screen->at.y == 1);
	write_to(&plain, "\e[?25h");
	KUNIT_EXPECT_TRUE(test, !screen->modes.blink && screen->at.x == 2 && screen->at.y == 0);
	write_to(&plain, "\e[?25l");
	write_to(&window, "y");
	KUNIT_EXPECT_TRUE(test, screen->modes.blink);
	write_to(&window, "\e[?12l");
	KUNIT_EXPECT_FALSE(test, screen->modes.blink);
	KUNIT_EXPECT_FALSE(test, auxlcd_parser_close(&window));
}

static void every_kind_of_edit_ends_the_greeting(struct kunit *test)
{
	static const char * const edits[] = {
		" ", "\n", "\e[C", "\e[Lx1;", "\e[Lr", "\e[LL", "\e[X", "\e[@", "\e[P", "\e[S",
		"\e[T", "\eD",
	};

	for (int i = 0; i <= ARRAY_SIZE(edits); i++) {
		bool is_last = i == ARRAY_SIZE(edits);

		begin();
		run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "a\nb\nc", 1000);
		auxlcd_canvas_mark_greeting(canvas);
		run_as(is_last ? AUXLCD_WRITER_VT100 : AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO,
		       is_last ? "\e#8" : edits[i], 1000);
		KUNIT_EXPECT_FALSE_MSG(test, canvas->is_greeting, "edit %d", i);
	}
}

static void a_new_setting_for_long_lines_overrules_the_escape(struct kunit *test)
{
	begin();
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "\e[?7l", 1000);
	auxlcd_canvas_set_long_lines(canvas, AUXLCD_LONG_LINES_WRAP);
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "abcdefg", 1000);
	KUNIT_EXPECT_STREQ(test, describe(&canvas->screen), "abcdef|g");
}

static void each_way_to_set_a_position_keeps_it(struct kunit *test)
{
	static const struct example ways[] = {
		{ "plain", "\e[Lx0y1;", "|a|b" }, { "plain", "\e8", "a||b" },
		{ "tty", "\e[r", "a||b" }, { "tty", "\e[?6l", "a||b" },
	};
	struct auxlcd_parser one, other;

	for (int i = 0; i < ARRAY_SIZE(ways); i++) {
		bool is_tty = !strcmp(ways[i].name, "tty");

		begin();
		auxlcd_parser_init(&one, canvas,
				   is_tty ? AUXLCD_WRITER_VT100 : AUXLCD_WRITER_PLAIN);
		auxlcd_parser_init(&other, canvas, AUXLCD_WRITER_PLAIN);
		write_to(&one, ways[i].input);
		write_to(&other, "\e[3Hb");
		write_to(&one, "a");
		KUNIT_EXPECT_STREQ_MSG(test, describe(&canvas->screen), ways[i].screen, "%d", i);
	}
}

static void half_of_a_character_lands_at_the_shared_cursor_on_close(struct kunit *test)
{
	struct auxlcd_parser one, other;

	begin();
	auxlcd_parser_init(&one, canvas, AUXLCD_WRITER_PLAIN);
	auxlcd_parser_init(&other, canvas, AUXLCD_WRITER_PLAIN);
	write_to(&one, "\xdf");
	write_to(&other, "a");
	KUNIT_EXPECT_TRUE(test, auxlcd_parser_close(&one));
	write_to(&other, "b");
	KUNIT_EXPECT_STREQ(test, describe(&canvas->screen), "a<df>b");
}

static void only_a_clear_of_the_whole_screen_undoes_the_shift(struct kunit *test)
{
	struct auxlcd_screen screen;

	run(&screen, AUXLCD_ENCODING_AUTO, "\e[LL\e[LL\e[LR\e[>2w\f", 1000);
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "\e[>1;2w\f", 1000);
	KUNIT_EXPECT_EQ(test, canvas->screen.shift, 1);
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "\f", 1000);
	KUNIT_EXPECT_EQ(test, canvas->screen.shift, 0);
}

static void a_reset_is_for_all_writers(struct kunit *test)
{
	struct auxlcd_parser window;

	begin();
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "\e[?7h\e[LG01f;\e[Ld\e[LF", 1000);
	auxlcd_parser_init(&window, canvas, AUXLCD_WRITER_PLAIN);
	write_to(&window, "\e[>2w\e[?25h");
	run_as(AUXLCD_WRITER_VT100, AUXLCD_ENCODING_AUTO, "\ec", 1000);
	KUNIT_EXPECT_FALSE(test, canvas->screen.defined || canvas->cursor_owner);
	KUNIT_EXPECT_TRUE(test, canvas->refresh_wanted && canvas->screen.modes.display);
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "abcdefg", 1000);
	KUNIT_EXPECT_STREQ(test, describe(&canvas->screen), "abcdef");
}

static void an_initialisation_keeps_the_glyphs_and_shows_the_cursor(struct kunit *test)
{
	struct auxlcd_screen screen;

	run(&screen, AUXLCD_ENCODING_AUTO, "a\e[LG01f;\e[Ld\e[LF\e[LI", 1000);
	KUNIT_EXPECT_STREQ(test, describe(&screen), "");
	KUNIT_EXPECT_TRUE(test, screen.defined && screen.modes.display && !screen.modes.large_font);
	KUNIT_EXPECT_TRUE(test, screen.modes.cursor && screen.modes.blink);
}

static void the_shared_cursor_belongs_to_nobody(struct kunit *test)
{
	struct auxlcd_parser plain;

	begin();
	auxlcd_parser_init(&plain, canvas, AUXLCD_WRITER_PLAIN);
	write_to(&plain, "\e[?25h");
	KUNIT_EXPECT_FALSE(test, auxlcd_parser_close(&plain));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_window_changes_nothing_that_is_shared),
	KUNIT_CASE(who_shares_the_cursor),
	KUNIT_CASE(the_cursor_that_is_seen),
	KUNIT_CASE(every_kind_of_edit_ends_the_greeting),
	KUNIT_CASE(a_new_setting_for_long_lines_overrules_the_escape),
	KUNIT_CASE(each_way_to_set_a_position_keeps_it),
	KUNIT_CASE(half_of_a_character_lands_at_the_shared_cursor_on_close),
	KUNIT_CASE(only_a_clear_of_the_whole_screen_undoes_the_shift),
	KUNIT_CASE(a_reset_is_for_all_writers),
	KUNIT_CASE(an_initialisation_keeps_the_glyphs_and_shows_the_cursor),
	KUNIT_CASE(the_shared_cursor_belongs_to_nobody),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-writer", .test_cases = cases };

kunit_test_suite(suite);
