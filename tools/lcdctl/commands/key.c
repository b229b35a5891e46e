// SPDX-License-Identifier: GPL-2.0
/* "lcdctl key" waits for a key of the front panel, and prints its name. */
#include "keys.h"

static const char *display_name;
static int timeout_ms;
static bool stays;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	INPUT_FLAG,
	TIMEOUT_FLAG(&timeout_ms),
	{ "stay", 0, NULL, "print the next key for each line of standard input",
	  .is_given = &stays },
	{ }
};

/* Returns false after the timeout. */
static bool wait_for_press(struct key_event *event)
{
	do {
		if (!wait_for_key(event, end_of_wait(timeout_ms)))
			return false;
	} while (event->stroke == STROKE_RELEASE);
	return true;
}

/* Between two requests, the keys stay ours, and Linux keeps their presses for us. */
static enum exit_code answer_requests(void)
{
	struct key_event event;
	int byte;

	while ((byte = getchar()) != EOF) {
		if (byte != '\n')
			continue;
		puts(wait_for_press(&event) ? name_of_key(event.code) : "");
		fflush(stdout);
	}
	return EXIT_OK;
}

static enum exit_code run_key(char *const *words, int word_count)
{
	struct display display = choose_display(display_name);
	struct key_event event;

	open_keypad(&display);
	if (stays)
		return answer_requests();
	if (!wait_for_press(&event))
		return EXIT_TIMEOUT;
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
