// SPDX-License-Identifier: GPL-2.0
/*
 * Makes random requests of the light by every way in, and holds the driver against a model.
 * The model is the rule of Documentation/light.md, and shares no code with the driver.
 */
#include <glob.h>

#include "lcdtest.h"

#define NSEC_PER_SEC	1000000000LL
#define FLASH_S		4
/* The driver's timers are a little late, so this near to the end of one, anything is right. */
#define DOUBT_NS	400000000LL

static struct {
	bool on;
	int level, color[3], timeout_s;
	long long timeout_began, flash_ends;
	/* The charlcd core passes a switch on only if it differs from the last that it saw. */
	bool core_is_on;
	unsigned int text;
} rule;

static bool has_colors, controller_may_be_silent;
static int highest;
static char history[400];

static void note(const char *request, int value)
{
	size_t length = strlen(history);

	if (length > sizeof(history) - 40) {
		length -= 40;
		memmove(history, history + 40, length);
	}
	sprintf(history + length, "; %s %d", request, value);
}

/* Returns the brightness, or -1 if a time is just running out. */
static int expected_level(void)
{
	long long now = now_ns(), times_out = rule.timeout_began + rule.timeout_s * NSEC_PER_SEC;

	if (llabs(now - rule.flash_ends) < DOUBT_NS ||
	    (rule.timeout_s && llabs(now - times_out) < DOUBT_NS))
		return -1;
	if (now < rule.flash_ends || (rule.on && (!rule.timeout_s || now < times_out)))
		return rule.level;
	return 0;
}

static void start_anew(void)
{
	rule.timeout_began = now_ns();
	rule.flash_ends = -NSEC_PER_SEC;
}

static void switch_by_escape(void)
{
	bool through_core = !pick(3);

	rule.on = through_core ? !rule.core_is_on : pick(2);
	rule.core_is_on ^= through_core;
	note(through_core ? "switch through the core" : "switch", rule.on);
	write_file(through_core ? "/dev/lcd" : "/dev/lcd0", "\033[L%c", rule.on ? '+' : '-');
	start_anew();
}

static void write_brightness(void)
{
	int level = pick(3) ? highest - pick(3) * (highest / 3) : 0;

	note("brightness", level);
	write_file("brightness", "%d", level);
	rule.on = level;
	rule.level = level ?: rule.level;
	start_anew();
}

static void ask_for_flash(void)
{
	bool by_bell = pick(2);

	note("flash, by the bell", by_bell);
	write_file(by_bell ? "/dev/ttyLCD0" : "/dev/lcd0", by_bell ? "\a" : "\033[L*");
	rule.flash_ends = now_ns() + (rule.timeout_s ?: FLASH_S) * NSEC_PER_SEC;
}

/* Half of the time it is the colour that it has. */
static void write_color(void)
{
	if (!has_colors)
		return;
	if (pick(2))
		rule.color[pick(3)] = pick(4) * 85;
	note("colour", rule.color[0] * 1000000 + rule.color[1] * 1000 + rule.color[2]);
	write_file("multi_intensity", "%d %d %d", rule.color[0], rule.color[1], rule.color[2]);
}

/* Half of the time it is the text that it has. */
static void write_frame(void)
{
	static const char * const clears[] = { "\f", "\f", "\f", "\f", "\033c", "\033[LI" };
	unsigned int clear = pick(ARRAY_SIZE(clears));

	if (pick(2)) {
		rule.text++;
		rule.timeout_began = now_ns();
	}
	if (*clears[clear] != '\f')
		rule.on = clears[clear][1] == 'c';
	note(*clears[clear] == '\f' ? "text" : clears[clear] + 1, rule.text);
	write_file("/dev/lcd0", "%s%u", clears[clear], rule.text);
}

static void set_timeout(void)
{
	rule.timeout_s = pick(3) * 2;
	note("timeout", rule.timeout_s);
	write_file("/sys/class/misc/lcd0/backlight_timeout_s", "%d", rule.timeout_s);
	start_anew();
}

static void silence_or_mend(void)
{
	bool silent = controller_may_be_silent && pick(2);

	note("silent", silent);
	emu(silent ? "d nak 1000000" : "d mend");
}

static void read_brightness(void)
{
	int expected = expected_level(), read = read_number("brightness");

	note("read", read);
	if (expected >= 0 && read != expected)
		errx(1, "...%s, but expected %d", history, expected);
}

static void wait_and_look(void)
{
	int ms = pick(2) ? 150 : 1000 * (1 + pick(5)), level;
	struct lcdemu_state glass;

	note("wait", ms);
	sleep_ms(ms);
	level = expected_level();
	look(&glass);
	if (level >= 0 && !has_colors && glass.backlight != !!level)
		errx(1, "...%s: the light is %d", history, glass.backlight);
	for (int i = 0; level >= 0 && has_colors && i < 3; i++) {
		int expected = rule.color[i] * level / highest;

		/* As nearly as the coarsest chip can. */
		if (abs(glass.rgb[i] - expected) > 2 || !glass.rgb[i] != !expected)
			errx(1, "...%s: channel %d is %d, not %d", history, i, glass.rgb[i],
			     expected);
	}
}

/* light SEED COUNT answers|silences: the second is for a light that has its own way. */
void run_light(char **arguments)
{
	static void (* const actions[])(void) = {
		switch_by_escape, switch_by_escape, write_brightness, write_brightness,
		ask_for_flash, write_color, write_color, write_frame, write_frame, set_timeout,
		silence_or_mend, read_brightness, read_brightness, read_brightness,
		wait_and_look, wait_and_look,
	};
	glob_t leds;

	check(!glob("/sys/class/leds/lcd0:*", 0, NULL, &leds) && !chdir(leds.gl_pathv[0]));
	has_colors = !access("multi_intensity", F_OK);
	controller_may_be_silent = !strcmp(arguments[2], "silences");
	highest = read_number("max_brightness");

	write_file("/dev/lcd", "\033[L-\033[L+\f0");
	rule = (typeof(rule)) { true, highest, { highest, highest, highest }, .core_is_on = true };
	start_anew();

	seed_streams(number(arguments[0]));
	for (int round = 0; round < number(arguments[1]); round++)
		actions[pick(ARRAY_SIZE(actions))]();
	emu("d mend");
}
