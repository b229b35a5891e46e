// SPDX-License-Identifier: GPL-2.0
/* "lcdctl key" waits for a key of the front panel, and prints its name. */
#include "keys.h"

static const char *display_name;
static int timeout_ms;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	INPUT_FLAG,
	TIMEOUT_FLAG(&timeout_ms),
	{ }
};

static enum exit_code run_key(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	struct key_event event;

	open_keypad(&display);
	do {
		if (!wait_for_key(&event, end_of_wait(timeout_ms)))
			return EXIT_TIMEOUT;
	} while (event.stroke == STROKE_RELEASE);
	close_keypad();
	puts(name_of_key(event.code));
	return EXIT_OK;
}

const struct command key_command = {
	.name = "key",
	.summary = "wait for a button or a knob, and print its name",
	.flags = flags,
	.run = run_key,
};
