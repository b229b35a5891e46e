// SPDX-License-Identifier: GPL-2.0
/* "lcdctl backlight" switches the light by escapes, and dims and colours it by its LED device. */
#include "commands.h"

#define FULL_CHANNEL	255

struct led {
	const char *folder;
	int highest;
};

static const char *display_name;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ }
};

static enum exit_code switch_light(bool on)
{
	struct display display = choose_display(display_name);

	send_escape(&display, on ? "\033[L+" : "\033[L-");
	return EXIT_OK;
}

static struct led find_led(const struct display *display)
{
	const char *folder = find_light(display);
	char highest[16];

	if (!folder || !read_text(highest, sizeof(highest), folder, "max_brightness"))
		errx(EXIT_FAILED,
		     "the light of %s is not wired to be dimmed or coloured; see Dimming in the guide",
		     display->name);
	return (struct led) { folder, strtol(highest, NULL, 10) };
}

static void store(const struct led *led, const char *name, const char *text)
{
	char path[PATH_MAX];
	int file;

	snprintf(path, sizeof(path), "%s/%s", led->folder, name);
	file = open(path, O_WRONLY);
	if (file < 0 || dprintf(file, "%s\n", text) < 0)
		err(EXIT_FAILED, "%s", path);
	close(file);
}

static int scale(int value, int full, int highest)
{
	return (value * highest + full / 2) / full;
}

static enum exit_code set_level(int percent)
{
	struct display display = choose_display(display_name);
	struct led led = find_led(&display);
	char level[16];

	if (led.highest == 1 && percent < 100)
		errx(EXIT_FAILED,
		     "the light of %s is on or off, and cannot dim; see Dimming in the guide",
		     display.name);
	snprintf(level, sizeof(level), "%d", scale(percent, 100, led.highest));
	store(&led, "brightness", level);
	return EXIT_OK;
}

static enum exit_code tint(unsigned int rgb)
{
	struct display display = choose_display(display_name);
	struct led led = find_led(&display);
	char old[40], new[40];

	if (!read_text(old, sizeof(old), led.folder, "multi_intensity"))
		errx(EXIT_FAILED, "the light of %s has only one colour", display.name);
	snprintf(new, sizeof(new), "%d %d %d", scale(rgb >> 16, FULL_CHANNEL, led.highest),
		 scale(rgb >> 8 & FULL_CHANNEL, FULL_CHANNEL, led.highest),
		 scale(rgb & FULL_CHANNEL, FULL_CHANNEL, led.highest));
	store(&led, "multi_intensity", new);
	return switch_light(true);
}

static enum exit_code run_backlight(char *const *words, int word_count)
{
	const char *word = words[0];
	int percent;

	if (!strcmp(word, "on") || !strcmp(word, "off"))
		return switch_light(word[1] == 'n');
	if (word[0] == '#' && strlen(word) == 7 && strspn(word + 1, "0123456789abcdefABCDEF") == 6)
		return tint(strtol(word + 1, NULL, 16));
	if (word[0] < '0' || word[0] > '9')
		errx(EXIT_USAGE, "backlight takes on or off, 0 to 100, or '#rrggbb', not '%s'",
		     word);

	percent = parse_number("the level", word, 0, 100);
	return percent ? set_level(percent) : switch_light(false);
}

const struct command backlight_command = {
	.name = "backlight",
	.arguments = "HOW",
	.summary = "set the light: on, off, 0 to 100, or a colour like '#ff8000'",
	.flags = flags,
	.fewest_words = 1,
	.most_words = 1,
	.run = run_backlight,
};
