// SPDX-License-Identifier: GPL-2.0
/* "lcdctl contrast" reads the contrast, or sets it until the next reboot. */
#include "commands.h"

static const char *display_name;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ }
};

static enum exit_code run_contrast(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	int contrast = read_attribute(&display, "contrast");
	int attribute;

	if (contrast == NOT_GIVEN)
		errx(EXIT_FAILED,
		     "software cannot set the contrast of %s: turn its potentiometer, if it has one",
		     display.name);
	if (!word_count) {
		printf("%d\n", contrast);
		return EXIT_OK;
	}

	contrast = parse_number("the contrast", words[0], 0, 100);
	attribute = open_attribute(&display, "contrast");
	if (attribute < 0 || dprintf(attribute, "%d\n", contrast) < 0)
		err(EXIT_FAILED, MISC_CLASS "/%s/contrast", display.name);
	return EXIT_OK;
}

const struct command contrast_command = {
	.name = "contrast",
	.arguments = "[0-100]",
	.summary = "read or set the contrast",
	.flags = flags,
	.most_words = 1,
	.run = run_contrast,
};
