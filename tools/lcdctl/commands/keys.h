/* SPDX-License-Identifier: GPL-2.0 */
/* What the commands that read keys have in common. */
#ifndef LCDCTL_COMMANDS_KEYS_H
#define LCDCTL_COMMANDS_KEYS_H

#include "../keys/keys.h"
#include "commands.h"

#define INPUT_FLAG \
	{ "input", 0, "DEVICE", "take keys only from there; it may be given several times", \
	  .take = add_input }
#define TIMEOUT_FLAG(time_ms) \
	{ "timeout", 0, "SECONDS", "give up when no key has come for this long", \
	  .milliseconds = (time_ms), .lowest = 1 }

/* Takes the action that has ended a menu. */
static inline enum exit_code status_after(enum action action)
{
	if (action == ACTION_SELECT)
		return EXIT_OK;
	return action == ACTION_BACK ? EXIT_BACK : EXIT_TIMEOUT;
}

#endif
