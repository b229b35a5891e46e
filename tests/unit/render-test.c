// SPDX-License-Identifier: GPL-2.0
/* Layouts, the font, and who gets which CGRAM slot. */
#include <kunit/test.h>

#include "render/font.h"
#include "render/render.h"
#include "text/parser.h"
#include "unicode/unicode.h"

static struct auxlcd_renderer renderer;
static struct auxlcd_layout layout;
static struct auxlcd_canvas canvas;
static struct auxlcd_image image;

static int begin(struct kunit *test)
{
	renderer = (struct auxlcd_renderer) { auxlcd_rom_find("a00"), 8 };
	auxlcd_layout_usual(&layout, 20, 4, 2);
	canvas = (struct auxlcd_canvas) { };
	auxlcd_screen_init(&canvas.screen, 20, 4, 8);
	return 0;
}

static bool show(const char *text)
{
	struct auxlcd_parser parser;

	auxlcd_parser_init(&parser, &canvas, AUXLCD_WRITER_PLAIN);
	auxlcd_parser_write(&parser, AUXLCD_ENCODING_AUTO, text, strlen(text));
	return auxlcd_render(&renderer, &layout, &canvas.screen, &image);
}

static void expect_codes(struct kunit *test, const char *codes, size_t count)
{
	KUNIT_EXPECT_MEMEQ(test, image.codes, codes, count);
}

static void rom_comes_first(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, show("30°Cµäß→РОСА"));
	expect_codes(test, "30\337C\xe4\xe1\xe2\x7ePOCA", 12);
	KUNIT_EXPECT_EQ(test, image.slots, 0);
}

static void look_alikes_share_a_slot(struct kunit *test)
{
	show("\\Г\\Γ");
	expect_codes(test, "\7\6\7\6", 4);
}

static void stand_ins_when_slots_run_out(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, show("ąćęłńśźżéŽ\\ệ中Я"));
	expect_codes(test, "\7\6\5\4\3\2zzeZ\1e?\0", 14);
}

static void the_frequent_come_before_the_rare(struct kunit *test)
{
	show("вгджилпфцяя");
	expect_codes(test, "B\7\6\5\4\3\2\1c\0\0", 11);
}

static void an_accent_goes_before_the_letter(struct kunit *test)
{
	show("γδζλξφψêêάếệ");
	expect_codes(test, "\7\6\5\4\3\2\1\0\0\xe0\0e", 12);
}

static void a_sign_that_blinks_flips_no_letter(struct kunit *test)
{
	for (int tick = 0; tick < 6; tick++) {
		show(tick ? "" : "ąćęłńśźż");
		if (!show(tick % 2 ? "\e[2H " : "\e[2H☀"))
			show("");
		expect_codes(test, "\7\6\5\4\3\2\1z", 8);
	}
	show("\e[H ");
	show("");
	KUNIT_EXPECT_LT(test, image.codes[7], 8);
}

static void user_slots_are_not_taken(struct kunit *test)
{
	show("\e[LG71f;\x06é");
	expect_codes(test, "\6\5", 2);
	KUNIT_EXPECT_EQ(test, image.cgram[7][0], 0x1f);
	KUNIT_EXPECT_TRUE(test, image.slots & BIT(7));
}

static void shown_slots_are_not_rewritten(struct kunit *test)
{
	show("ąćęłńśźż");
	KUNIT_EXPECT_FALSE(test, show("\rąé"));
	expect_codes(test, "\7e\5", 3);
	KUNIT_EXPECT_FALSE(test, image.slots & BIT(6));
	KUNIT_EXPECT_TRUE(test, show(""));
	expect_codes(test, "\7\6\5", 3);
}

static void a_claimed_slot_is_vacated_first(struct kunit *test)
{
	show("é");
	KUNIT_EXPECT_FALSE(test, show("\e[LG71f;\x07"));
	expect_codes(test, "\6 ", 2);
	KUNIT_EXPECT_EQ(test, image.slots, BIT(6));
	KUNIT_EXPECT_TRUE(test, show(""));
	expect_codes(test, "\6\7", 2);
}

static void a_slot_with_a_users_glyph_is_taken_last(struct kunit *test)
{
	show("\e[LG71f;\e[LG61f;éą");
	expect_codes(test, "\5\4", 2);
	/* And one that has held nothing is taken before one whose glyph may come back. */
	show("\f");
	show("ć");
	expect_codes(test, "\3", 1);
	show("é");
	expect_codes(test, "\3\5", 2);
}

static void a_newcomer_needs_two_cells_more_to_take_a_slot(struct kunit *test)
{
	renderer.own_slots = 1;
	show("é");
	show("ąą");
	expect_codes(test, "\0aa", 3);
	show("\e[2Gććć");
	show("");
	expect_codes(test, "e\0\0\0", 4);
}

static void a_cyrillic_letter_is_no_accented_one(struct kunit *test)
{
	bool readable;

	KUNIT_EXPECT_EQ(test, auxlcd_font_stand_in(0x439, &readable), 0x438);
	KUNIT_EXPECT_FALSE(test, readable);
	KUNIT_EXPECT_EQ(test, auxlcd_font_stand_in(0xe9, &readable), 'e');
	KUNIT_EXPECT_TRUE(test, readable);
}

static void letters_that_the_font_lacks_lose_their_accents(struct kunit *test)
{
	show("ǍǟǠȟȦȳḀḿṀṿẀẙǢȴẚ");
	expect_codes(test, "AaAhAyAmMvWy???", 15);
}

static void an_accent_needs_room(struct kunit *test)
{
	u8 rows[AUXLCD_GLYPH_ROWS];

	/* A dot under a, and two accents above a. */
	KUNIT_EXPECT_TRUE(test, auxlcd_font_draw(0x1ea1, rows));
	KUNIT_EXPECT_NE(test, rows[AUXLCD_GLYPH_ROWS - 1], 0);
	KUNIT_EXPECT_FALSE(test, auxlcd_font_draw(0x1ea5, rows));
}

static void a_code_reads_as_its_first_meaning(struct kunit *test)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find("A00");

	KUNIT_EXPECT_EQ(test, auxlcd_cell_character(rom, &canvas.screen, AUXLCD_RAW | 0xe2), 0x3b2);
	KUNIT_EXPECT_EQ(test, auxlcd_cell_character(rom, &canvas.screen, AUXLCD_RAW | 0x0f),
			0xe007);
	KUNIT_EXPECT_EQ(test, auxlcd_cell_character(rom, &canvas.screen, AUXLCD_RAW | 0x10),
			0xfffd);
}

static void three_lines_stay_three(struct kunit *test)
{
	auxlcd_layout_usual(&layout, 16, 3, 3);
	auxlcd_screen_init(&canvas.screen, 16, 3, 8);
	show("\e[Ln");
	KUNIT_EXPECT_EQ(test, image.placement.lines, 3);
	auxlcd_layout_usual(&layout, 16, 1, 1);
	auxlcd_screen_init(&canvas.screen, 16, 1, 8);
	show("\e[LN");
	KUNIT_EXPECT_EQ(test, image.placement.lines, 2);
}

static void expect_drawn(struct kunit *test, u32 first, u32 last)
{
	for (u32 character = first; character <= last; character++) {
		u32 shape = auxlcd_look_alike(auxlcd_plain_form(character));
		u8 rows[AUXLCD_GLYPH_ROWS];

		if (auxlcd_is_zero_width(character) || shape <= '~')
			continue;
		KUNIT_EXPECT_TRUE_MSG(test, auxlcd_font_draw(shape, rows), "U+%04x", character);
		for (int row = 0; row < AUXLCD_GLYPH_ROWS; row++)
			KUNIT_EXPECT_LE(test, rows[row], 0x1f);
	}
}

static void font_covers_what_is_promised(struct kunit *test)
{
	expect_drawn(test, 0x00a0, 0x017f);
	expect_drawn(test, 0x0388, 0x038a);
	expect_drawn(test, 0x038e, 0x03a1);
	expect_drawn(test, 0x03a3, 0x03ce);
	expect_drawn(test, 0x0400, 0x045f);
	expect_drawn(test, 0x2080, 0x2089);
	expect_drawn(test, 0x20a9, 0x20ac);
	expect_drawn(test, 0x23e9, 0x23ea);
	expect_drawn(test, 0x23ed, 0x23f5);
	expect_drawn(test, 0x23f8, 0x23fa);
	expect_drawn(test, 0x256c, 0x2570);
	expect_drawn(test, 0x2600, 0x2603);
	expect_drawn(test, 0x2190, 0x2199);
	expect_drawn(test, 0x2580, 0x259f);
}

static void all_ascii_shows_on_every_rom(struct kunit *test)
{
	u8 rows[AUXLCD_GLYPH_ROWS];

	for (int rom = 0; auxlcd_roms[rom].name; rom++)
		for (u32 c = ' '; c <= '~'; c++)
			KUNIT_EXPECT_TRUE_MSG(test, auxlcd_rom_code(&auxlcd_roms[rom], c) >= 0 ||
					      auxlcd_font_draw(c, rows), "%c on ROM %d", c, rom);
}

static void expect_rows(struct kunit *test, const char *addresses)
{
	for (int row = 0; row < layout.height; row++)
		KUNIT_EXPECT_EQ(test, auxlcd_place_address(layout.places[row * layout.width],
							   layout.lines), addresses[row]);
}

static void row_addresses(struct kunit *test)
{
	expect_rows(test, "\x00\x40\x14\x54");
	auxlcd_layout_usual(&layout, 12, 4, 4);
	expect_rows(test, "\x00\x20\x40\x60");
	auxlcd_layout_usual(&layout, 16, 4, 2);
	expect_rows(test, "\x00\x40\x10\x50");

	KUNIT_EXPECT_TRUE(test, auxlcd_layout_custom(&layout, (u32 []){ 0, 0x40, 0x14, 0x58 }, 4));
	expect_rows(test, "\x00\x40\x14\x58");
	KUNIT_EXPECT_FALSE(test, auxlcd_layout_custom(&layout, (u32 []){ 0, 0x40, 0xf, 0x54 }, 4));
	KUNIT_EXPECT_FALSE(test, auxlcd_layout_custom(&layout, (u32 []){ 0, 0x40, 0x14, 0x59 }, 4));
	KUNIT_EXPECT_FALSE(test, auxlcd_layout_custom(&layout, (u32 []){ 0, 0x40, 0x14, 0x80 }, 4));
	KUNIT_EXPECT_FALSE(test, auxlcd_layout_custom(&layout, (u32 []){ 0, 0x40, 0x14 }, 3));
}

static void an_accent_takes_the_top_two_rows(struct kunit *test)
{
	show("é");
	KUNIT_EXPECT_MEMEQ(test, image.cgram[7], "\x02\x04\x0e\x11\x1f\x10\x0f", 8);
}

static void an_accent_below_needs_the_last_row(struct kunit *test)
{
	u8 rows[AUXLCD_GLYPH_ROWS];

	/* A dot under y. */
	KUNIT_EXPECT_FALSE(test, auxlcd_font_draw(0x1ef5, rows));
}

static void each_row_or_half_row_needs_an_address(struct kunit *test)
{
	static const u32 addresses[] = { 0x40, 0, 0x10, 0x50 };

	for (int count = 1; count <= 4; count++) {
		auxlcd_layout_usual(&layout, 12, 1, 1);
		KUNIT_EXPECT_EQ(test, auxlcd_layout_custom(&layout, addresses, count), count <= 2);
	}
	auxlcd_layout_usual(&layout, 9, 1, 1);
	KUNIT_EXPECT_FALSE(test, auxlcd_layout_custom(&layout, addresses, 2));
}

static void only_an_address_in_the_second_line_adds_that_line(struct kunit *test)
{
	for (u32 address = 0x3f; address <= 0x40; address++) {
		auxlcd_layout_usual(&layout, 8, 1, 1);
		KUNIT_EXPECT_TRUE(test, auxlcd_layout_custom(&layout, &address, 1));
		KUNIT_EXPECT_EQ(test, layout.lines, address == 0x40 ? 2 : 1);
	}
	auxlcd_layout_usual(&layout, 12, 4, 4);
	KUNIT_EXPECT_TRUE(test, auxlcd_layout_custom(&layout, (u32 []){ 0x60, 0x40, 0x20, 0 }, 4));
	KUNIT_EXPECT_EQ(test, layout.lines, 4);
	auxlcd_screen_init(&canvas.screen, 12, 4, 8);
	show("\e[LN");
	KUNIT_EXPECT_EQ(test, image.placement.lines, 4);
}

static void a_shape_is_new_or_old_if_any_of_its_cells_is(struct kunit *test)
{
	renderer.own_slots = 1;
	show("é");
	show("   ąą");
	/* A third cell makes the waiting shape new. */
	show("\e[2Gą");
	show("");
	expect_codes(test, "e\0  \0\0", 6);
	/* A new cell behind its old ones does not cost it the keeper's bonus. */
	show("\e[7Gąććććć");
	show("");
	KUNIT_EXPECT_EQ(test, image.codes[1], 0);
}

static void a_shape_that_has_only_moved_has_no_bonus(struct kunit *test)
{
	renderer.own_slots = 1;
	show("é");
	show("\fąąé");
	show("");
	expect_codes(test, "\0\0e", 3);
}

static void waiting_shapes_leave_one_slot_free(struct kunit *test)
{
	renderer.own_slots = 3;
	show("ЖЛДéąćę");
	show("\e[H   ");
	show("");
	KUNIT_EXPECT_EQ(test, hweight16(image.slots), 2);
}

static void a_users_glyph_takes_a_slot_that_is_not_shown_at_once(struct kunit *test)
{
	show("éą");
	show("\f");
	KUNIT_EXPECT_TRUE(test, show("\x07"));
	KUNIT_EXPECT_TRUE(test, show(""));
	/* The slot has lost the font's dots. */
	show("\fé");
	expect_codes(test, "\5", 1);
}

static void two_slots_change_hands_together(struct kunit *test)
{
	show("éą");
	KUNIT_EXPECT_FALSE(test, show("\x06\x07"));
	expect_codes(test, "\5\4  ", 4);
}

static void the_first_number_beyond_the_glyphs_is_no_glyph(struct kunit *test)
{
	show("\ue008");
	expect_codes(test, "?", 1);
}

static void only_a_tall_font_on_one_line_takes_the_slots_away(struct kunit *test)
{
	show("é\e[LF");
	expect_codes(test, "\7", 1);
	show("\e[Ln");
	expect_codes(test, "e", 1);
	show("\e[Lf");
	show("");
	expect_codes(test, "\7", 1);
}

static void the_cursor_blinks_on_its_own_controller_alone(struct kunit *test)
{
	auxlcd_layout_usual(&layout, 40, 4, 2);
	auxlcd_screen_init(&canvas.screen, 40, 4, 8);
	show("\e[3H\e[LB\e[LC");
	KUNIT_EXPECT_FALSE(test, image.modes.blink || image.modes.cursor);
}

static void the_first_character_of_a_rom_reads_back(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, auxlcd_rom_character(renderer.rom, 0x20), ' ');
}

static void cells_count_for_the_stand_in_that_they_share(struct kunit *test)
{
	renderer.rom = auxlcd_rom_find("ascii");
	renderer.own_slots = 1;
	show("ΏΏΔΔΩ");
	KUNIT_EXPECT_TRUE(test, image.codes[0] == 0 && image.codes[2] && image.codes[4] == 0);
}

static void a_letter_that_would_mislead_comes_before_frequent_ones(struct kunit *test)
{
	renderer.own_slots = 1;
	show("Жééé");
	expect_codes(test, "\0eee", 4);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(rom_comes_first),
	KUNIT_CASE(look_alikes_share_a_slot),
	KUNIT_CASE(stand_ins_when_slots_run_out),
	KUNIT_CASE(the_frequent_come_before_the_rare),
	KUNIT_CASE(an_accent_goes_before_the_letter),
	KUNIT_CASE(a_sign_that_blinks_flips_no_letter),
	KUNIT_CASE(user_slots_are_not_taken),
	KUNIT_CASE(shown_slots_are_not_rewritten),
	KUNIT_CASE(a_claimed_slot_is_vacated_first),
	KUNIT_CASE(a_slot_with_a_users_glyph_is_taken_last),
	KUNIT_CASE(a_newcomer_needs_two_cells_more_to_take_a_slot),
	KUNIT_CASE(a_cyrillic_letter_is_no_accented_one),
	KUNIT_CASE(letters_that_the_font_lacks_lose_their_accents),
	KUNIT_CASE(an_accent_needs_room),
	KUNIT_CASE(a_code_reads_as_its_first_meaning),
	KUNIT_CASE(three_lines_stay_three),
	KUNIT_CASE(font_covers_what_is_promised),
	KUNIT_CASE(all_ascii_shows_on_every_rom),
	KUNIT_CASE(row_addresses),
	KUNIT_CASE(an_accent_takes_the_top_two_rows),
	KUNIT_CASE(an_accent_below_needs_the_last_row),
	KUNIT_CASE(each_row_or_half_row_needs_an_address),
	KUNIT_CASE(only_an_address_in_the_second_line_adds_that_line),
	KUNIT_CASE(a_shape_is_new_or_old_if_any_of_its_cells_is),
	KUNIT_CASE(a_shape_that_has_only_moved_has_no_bonus),
	KUNIT_CASE(waiting_shapes_leave_one_slot_free),
	KUNIT_CASE(a_users_glyph_takes_a_slot_that_is_not_shown_at_once),
	KUNIT_CASE(two_slots_change_hands_together),
	KUNIT_CASE(the_first_number_beyond_the_glyphs_is_no_glyph),
	KUNIT_CASE(only_a_tall_font_on_one_line_takes_the_slots_away),
	KUNIT_CASE(the_cursor_blinks_on_its_own_controller_alone),
	KUNIT_CASE(the_first_character_of_a_rom_reads_back),
	KUNIT_CASE(cells_count_for_the_stand_in_that_they_share),
	KUNIT_CASE(a_letter_that_would_mislead_comes_before_frequent_ones),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd-render", .init = begin, .test_cases = cases };

kunit_test_suite(suite);
