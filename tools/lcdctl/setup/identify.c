// SPDX-License-Identifier: GPL-2.0
/* Shows test pictures, and learns from the user's answers what the module is. */
#include <ctype.h>

#include "setup.h"

/* The trial's display must not take /dev/lcd, nor start a service that waits for /dev/lcd0. */
#define TRIAL_NUMBER	"63"
/* The two rows of the first picture. The last character that fits tells the width. */
#define TOP_ROW		"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmn"
#define SECOND_ROW	"1234567890123456789012345678901234567890"
/* A 16x1 module shows eight characters of each row, side by side. */
#define SPLIT_WIDTH	16
#define SPLIT_ENDING	'8'
#define MAX_ROMS	8

enum sight { SEES_NOTHING, SEES_BLOCKS, SEES_TEXT };

static struct display display;

/* @size, unless it is NULL, replaces that of @plan. */
static bool try_plan(struct plan plan, const char *size)
{
	if (size) {
		change_setting(&plan, "size", size);
		set_parameter(&plan.settings, "split", NULL);
	}
	set_parameter(&plan.settings, "number", TRIAL_NUMBER);
	set_parameter(&plan.settings, "virtual_bus", NULL);
	return try_display(&plan, &display);
}

static void show_first_picture(const struct plan *plan)
{
	int columns = most_columns(model_of(plan->product));

	if (!try_plan(*plan, string_of("%dx2", columns)))
		errx(EXIT_FAILED, "stopped; no file was changed");
	show_text(&display, string_of("%.*s\n%.*s", columns, TOP_ROW, columns, SECOND_ROW));
}

static enum sight ask_sight(void)
{
	static const char * const sights[] = {
		[SEES_NOTHING] = "nothing",
		[SEES_BLOCKS] = "blocks, or other characters",
		[SEES_TEXT] = "text that begins with ABC",
	};

	return ask_choice("What does the display show?", sights, COUNT_OF(sights), false, "--chip");
}

/* Even a module that gets no instructions shows blocks, so "nothing" points to the contrast. */
static enum sight look_after_turning_the_screw(enum sight sight)
{
	printf("\n%s Turn the contrast screw slowly from end to end,\nuntil %s.\n"
	       "A backpack has it in a small blue square. Elsewhere it is wired to the pin V0.\n",
	       sight == SEES_NOTHING ? "The contrast may be too weak." :
				       "The contrast may be too strong.",
	       sight == SEES_NOTHING ? "blocks or text appear" :
				       "text appears or the blocks are about to fade");
	return ask_sight();
}

/* Tries the product as it usually is, and then each of its variants. */
static bool shows_text(struct plan *plan, const struct answers *given)
{
	const struct product *product = plan->product;
	bool has_own_variant = given->pins || given->contrast != NOT_GIVEN;
	char *variants = string_of(";%s", has_own_variant ? "" : product->variants ?: "");
	const struct parameters at_first = plan->settings;
	bool is_first = true;

	for (const char *variant; (variant = strsep(&variants, ";")); is_first = false) {
		enum sight sight;

		if (!is_first && !*variant)
			break;
		if (!is_first)
			printf("\nTrying it with %s\n", variant);
		plan->settings = at_first;
		parse_parameters(&plan->settings, variant, " ");
		show_first_picture(plan);
		sight = ask_sight();
		check_bus_is_there(plan);
		if (sight != SEES_TEXT && is_first && product->has_screw)
			sight = look_after_turning_the_screw(sight);
		if (sight == SEES_TEXT)
			return true;
	}
	plan->settings = at_first;
	return false;
}

/* The pin that lights one backpack darkens another. */
static void check_light(struct plan *plan)
{
	const struct parameters before = plan->settings;
	bool is_low = get_parameter(&before, "bl_active_low");

	if (ask_yes_or_no("Is the backlight on?", true))
		return;
	set_parameter(&plan->settings, "bl_active_low", is_low ? NULL : "1");
	show_first_picture(plan);
	if (ask_yes_or_no("Is it on now?", true))
		return;
	plan->settings = before;
	puts("Then check the jumper at the end of the backpack, which connects the light.");
}

/* The first picture is showing. */
static void work_out_size(struct plan *plan)
{
	static const char * const rows[] = { "one", "two", "three", "four" };
	int height = 1 + ask_choice("How many rows has the display, empty ones too?", rows,
				    COUNT_OF(rows), false, "--size");

	while (true) {
		const char *last = ask_text("Which character is at the right end of the top row?",
					    NULL, "--size");
		/* Widths from 27 to 39 are not made, so any letter but the last is a capital. */
		const char *place = strchr(TOP_ROW, *last == 'n' ? 'n' : toupper(*last & 0x7f));
		bool is_split = *last == SPLIT_ENDING && height == 1;

		if (!last[1] && (place || is_split)) {
			int width = is_split ? SPLIT_WIDTH : place - TOP_ROW + 1;

			change_setting(plan, "size", string_of("%dx%d", width, height));
			set_parameter(&plan->settings, "split", is_split ? "1" : NULL);
			return;
		}
		puts("Please type that one letter or digit.");
	}
}

static bool size_is_right(const struct plan *plan)
{
	const char *picture = "";

	if (!try_plan(*plan, NULL))
		return false;
	for (int row = 1; row <= display.height; row++)
		picture = string_of("%s\033[%dH%d\033[%d;%dH>", picture, row, row, row,
				    display.width);
	show_text(&display, picture);
	return ask_yes_or_no("Has each row its number at the left edge, and > at the right?", true);
}

static void find_size(struct plan *plan)
{
	work_out_size(plan);
	while (!size_is_right(plan)) {
		ask_size(plan);
		set_parameter(&plan->settings, "split", NULL);
		if (get_number(&plan->settings, "height", 0) == 1 &&
		    ask_yes_or_no("One row is often wired as two halves. Try that?", true))
			set_parameter(&plan->settings, "split", "1");
	}
}

static void find_rom(struct plan *plan)
{
	const char *names[MAX_ROMS], *choices[MAX_ROMS];
	char *list = string_of("%s %s", usual_rom(model_of(plan->product)),
			       plan->product->other_roms);
	int count = 0, choice;

	for (; (names[count] = strsep(&list, " ")); count++)
		choices[count] = characters_for(names[count], TELLTALE_CODES);
	names[count] = "ascii";
	choices[count++] = "none of these";

	show_text(&display, AS_ROM_CODES(TELLTALE_CODES));
	choice = ask_choice("Which characters does it show? Here _ is any shape, or none.",
			    choices, count, true, "--rom");
	set_parameter(&plan->settings, "rom", choice ? names[choice] : NULL);
}

static void try_another_product(struct plan *plan, const struct answers *given)
{
	printf("\nThat gave no text. Check the module's supply, which is 5 V for most.\n");
	if (plan->product->advice)
		printf("If it is this module: %s.\n", plan->product->advice);
	if (model_of(plan->product)->backpack_pins)
		puts("If you know how its backpack is wired, give that with --pins.");
	if (given->chip || !ask_yes_or_no("Try another kind of module?", true))
		errx(EXIT_NO_DISPLAY, "stopped; no file was changed");
	change_product(plan, choose_product(plan));
	if (mention_lights_address(plan))
		ask_permission("Send a test picture all the same?", false);
	take_flags(plan, given);
	ask_supply(plan);
}

/* A display from the device tree holds its address, so no trial can have that. */
bool can_identify(const struct plan *plan)
{
	const struct running *running = running_at(find_running(), plan);

	return can_be_listed(plan) && (!running || running->listing);
}

/* The user is there. What a flag has answered is not asked. */
void identify(struct plan *plan, const struct answers *given)
{
	printf("\nSomething other than a display may have the address 0x%02x.\n"
	       "If it is a relay board, a test picture would switch its outputs.\n",
	       address_of(plan));
	mention_lights_address(plan);
	ask_permission("Send a test picture there?", false);

	begin_trial(plan);
	while (can_be_listed(plan) && !shows_text(plan, given))
		try_another_product(plan, given);
	if (can_be_listed(plan)) {
		/* An OLED has no screw, and no backlight either. */
		if (model_of(plan->product)->backpack_pins && plan->product->has_screw &&
		    !given->light_low)
			check_light(plan);
		if (!given->size)
			find_size(plan);
		if (plan->product->other_roms && !given->rom)
			find_rom(plan);
	}
	end_trial(false);
}
