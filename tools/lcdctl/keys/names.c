// SPDX-License-Identifier: GPL-2.0
/* A key has Linux's name for it, in small letters and without "KEY_". */
#include "keys.h"

static const struct {
	int code;
	const char *name;
} names[] = {
	{ KEY_TURN_LEFT, "turn-left" },
	{ KEY_TURN_RIGHT, "turn-right" },
#include "key-names-table.h"
};

/* A key without a name is called by its number. */
const char *name_of_key(int code)
{
	for (size_t i = 0; i < COUNT_OF(names); i++)
		if (names[i].code == code)
			return names[i].name;
	return string_of("%d", code);
}

int need_key_named(const char *name)
{
	for (size_t i = 0; i < COUNT_OF(names); i++)
		if (!strcasecmp(names[i].name, name))
			return names[i].code;
	errx(EXIT_USAGE, "no key is called '%s'; try up, down, enter, esc or turn-right",
	     printable(name));
}
