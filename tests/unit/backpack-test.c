// SPDX-License-Identifier: GPL-2.0
/* The virtual backpack's frames: what it holds back, and for how long. */
#include <kunit/test.h>

#include "small-screen.h"
#include "backpack/backpack.h"

#define RS		BIT(0)
#define RW		BIT(1)
#define ENABLE		BIT(2)
#define LIGHT		BIT(3)

#define USUAL_MS	20
#define NEW_TEXT_MS	100
#define OLD_TEXT_MS	240

static struct auxlcd_backpack backpack;
static u8 enable;
static int light_requests;

static void count_request(struct auxlcd_canvas *unused, enum auxlcd_light_request request)
{
	light_requests++;
}

static bool set_port(u8 port)
{
	return auxlcd_backpack_write(&backpack, &port, 1);
}

/* These return how often they have made the pause begin again. */
static int strobe(u8 port)
{
	set_port(port | LIGHT | enable);
	return set_port(port | LIGHT);
}

static int send_bytes(const char *bytes, u8 rs)
{
	int count = 0;

	for (; *bytes; bytes++) {
		count += strobe((*bytes & 0xf0) | rs);
		count += strobe(*bytes << 4 | rs);
	}
	return count;
}

#define command(bytes)	send_bytes(bytes, 0)
#define text(bytes)	send_bytes(bytes, RS)

static void attach(u8 width, u8 height)
{
	begin_with_size(width, height);
	canvas->request_light = count_request;
	auxlcd_backpack_attach(&backpack, &compositor.base, true);
}

static void power_on(u8 width, u8 height)
{
	memset(&backpack, 0xff, sizeof(backpack));
	auxlcd_backpack_init(&backpack);
	for (int code = 0; code < AUXLCD_CODES; code++)
		backpack.meanings[code] = code;
	attach(width, height);
	light_requests = 0;
	enable = ENABLE;
}

static int start(struct kunit *test)
{
	power_on(6, 3);
	command("\x33\x32\x28\x0c");
	auxlcd_backpack_end_frame(&backpack);
	return 0;
}

static const char *seen(void)
{
	return describe(glass_after(0));
}

#define expect_pause(ms)	KUNIT_EXPECT_EQ(test, auxlcd_backpack_pause_ms(&backpack), ms)

static void one_changed_cell_makes_it_new_text(struct kunit *test)
{
	text("abcd");
	command("\1");
	text("a");
	expect_pause(OLD_TEXT_MS);
	/* Only a cell's first text is compared with what was erased. */
	command("\x80");
	text("x");
	expect_pause(OLD_TEXT_MS);
	text("xc");
	expect_pause(NEW_TEXT_MS);
	KUNIT_EXPECT_STREQ(test, seen(), "abcd");
	command("\1");
	expect_pause(OLD_TEXT_MS);
	text("y");
	command("\x28");
	expect_pause(OLD_TEXT_MS);
}

static void text_in_a_blank_cell_is_new_text(struct kunit *test)
{
	text(" b");
	command("\1");
	text("a");
	expect_pause(NEW_TEXT_MS);
}

static void a_space_replaces_the_old_text(struct kunit *test)
{
	text("ab");
	command("\1\x81");
	text(" ");
	KUNIT_EXPECT_STREQ(test, seen(), "ab");
	expect_pause(NEW_TEXT_MS);
	command("\x80");
	text(" ");
	KUNIT_EXPECT_STREQ(test, seen(), "");
	expect_pause(USUAL_MS);
}

static void clear_on_a_blank_screen_holds_nothing_back(struct kunit *test)
{
	command("\x28");
	KUNIT_EXPECT_EQ(test, command("\1"), 0);
	text("a");
	expect_pause(USUAL_MS);
}

static void clear_after_text_drops_what_is_left_of_the_old_text(struct kunit *test)
{
	text("ab");
	command("\1\1");
	KUNIT_EXPECT_STREQ(test, seen(), "ab");
	text("a");
	command("\1");
	KUNIT_EXPECT_STREQ(test, seen(), "a");
}

static void within_a_frame_only_progress_puts_its_end_off(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, text("abc"), 6);
	KUNIT_EXPECT_EQ(test, command("\1"), 2);
	KUNIT_EXPECT_EQ(test, command("\1\x0c\x80"), 0);
	KUNIT_EXPECT_FALSE(test, set_port(LIGHT));
	KUNIT_EXPECT_EQ(test, text("a"), 1);
	command("\x80");
	KUNIT_EXPECT_EQ(test, text("a"), 0);
	KUNIT_EXPECT_EQ(test, command("\1"), 1);
	KUNIT_EXPECT_EQ(test, command("\x28"), 0);
	auxlcd_backpack_end_frame(&backpack);
	KUNIT_EXPECT_EQ(test, command("\x28"), 2);
	KUNIT_EXPECT_EQ(test, command("\x28"), 0);
}

static void a_start_shows_only_its_last_modes_and_asks_for_the_light_once(struct kunit *test)
{
	power_on(6, 3);
	KUNIT_EXPECT_TRUE(test, canvas->screen.modes.display);
	/* With eight bits, any instruction is part of a start. */
	strobe(0x80);
	expect_pause(OLD_TEXT_MS);
	command("\x33\x32\x28\x08");
	KUNIT_EXPECT_TRUE(test, canvas->screen.modes.display);
	auxlcd_backpack_end_frame(&backpack);
	KUNIT_EXPECT_FALSE(test, canvas->screen.modes.display);
	KUNIT_EXPECT_EQ(test, light_requests, 1);
	expect_pause(USUAL_MS);
}

static void another_writer_keeps_its_cells_and_the_display_off(struct kunit *test)
{
	text("ab");
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "xyz\e[Ld", 1000);
	command("\x81");
	text("b");
	KUNIT_EXPECT_STREQ(test, seen(), "xbz");
	KUNIT_EXPECT_FALSE(test, canvas->screen.modes.display);
	command("\1");
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "\e[Hxy", 1000);
	command("\x0c");
	KUNIT_EXPECT_STREQ(test, describe(&canvas->screen), "xy");
}

static void either_kind_of_cursor_follows_the_address(struct kunit *test)
{
	const struct auxlcd_screen *screen = &canvas->screen;

	command("\x0e\xc2");
	KUNIT_EXPECT_TRUE(test, screen->modes.cursor && !screen->modes.blink);
	KUNIT_EXPECT_EQ(test, screen->at.y * 10 + screen->at.x, 12);
	command("\x0d\x87");
	KUNIT_EXPECT_TRUE(test, !screen->modes.cursor && screen->modes.blink);
	KUNIT_EXPECT_EQ(test, screen->at.y * 10 + screen->at.x, 21);
	auxlcd_backpack_detach(&backpack);
	KUNIT_EXPECT_FALSE(test, screen->modes.blink);
}

static void the_next_canvas_gets_every_glyph_and_keeps_its_other_text(struct kunit *test)
{
	command("\x47");
	text("\xff\x01");
	command("\x78");
	text("\x02");
	command("\x80");
	text("a");
	command("\1");
	auxlcd_backpack_detach(&backpack);
	KUNIT_EXPECT_TRUE(test, list_empty(&compositor.base.holds));
	begin();
	run_as(AUXLCD_WRITER_PLAIN, AUXLCD_ENCODING_AUTO, "x", 1000);
	auxlcd_backpack_attach(&backpack, &compositor.base, true);
	KUNIT_EXPECT_EQ(test, canvas->screen.defined, BIT(0) | BIT(1) | BIT(7));
	KUNIT_EXPECT_EQ(test, canvas->screen.glyphs[0][7], 0x1f);
	KUNIT_EXPECT_STREQ(test, seen(), "x");
}

static void the_controller_answers_only_while_rw_and_e_are_high(struct kunit *test)
{
	static const u8 ports[][2] = {
		{ 0xf0 | RW | ENABLE, RW | ENABLE }, { 0xf0 | RW, 0xf0 | RW },
		{ 0xf0 | ENABLE, 0xf0 | ENABLE },
	};

	for (int i = 0; i < ARRAY_SIZE(ports); i++) {
		start(test);
		set_port(ports[i][0]);
		KUNIT_EXPECT_EQ(test, auxlcd_backpack_read(&backpack), ports[i][1]);
	}
}

static void each_controller_of_a_40x4_clears_its_own_half(struct kunit *test)
{
	power_on(40, 4);
	enable = ENABLE | RW;
	command("\x33\x32\x28\x0c");
	text("a");
	KUNIT_EXPECT_TRUE(test, canvas->screen.cells[0] == 'a' && canvas->screen.cells[80] == 'a');
	KUNIT_EXPECT_EQ(test, canvas->screen.cells[81], ' ');
	enable = ENABLE;
	command("\1");
	KUNIT_EXPECT_EQ(test, text("a"), 1);
	expect_pause(USUAL_MS);
	/* A start of both ends with a pause. */
	enable = RW;
	command("\x28\x0e");
	auxlcd_backpack_end_frame(&backpack);
	KUNIT_EXPECT_TRUE(test, canvas->screen.modes.cursor && canvas->screen.at.y == 2);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(one_changed_cell_makes_it_new_text),
	KUNIT_CASE(text_in_a_blank_cell_is_new_text),
	KUNIT_CASE(a_space_replaces_the_old_text),
	KUNIT_CASE(clear_on_a_blank_screen_holds_nothing_back),
	KUNIT_CASE(clear_after_text_drops_what_is_left_of_the_old_text),
	KUNIT_CASE(within_a_frame_only_progress_puts_its_end_off),
	KUNIT_CASE(a_start_shows_only_its_last_modes_and_asks_for_the_light_once),
	KUNIT_CASE(another_writer_keeps_its_cells_and_the_display_off),
	KUNIT_CASE(either_kind_of_cursor_follows_the_address),
	KUNIT_CASE(the_next_canvas_gets_every_glyph_and_keeps_its_other_text),
	KUNIT_CASE(the_controller_answers_only_while_rw_and_e_are_high),
	KUNIT_CASE(each_controller_of_a_40x4_clears_its_own_half),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-backpack", .init = start, .test_cases = cases };

kunit_test_suite(suite);
