// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's /dev/lcd is another name for /dev/lcd0. On a Raspberry Pi, the kernel's charlcd
 * core serves it instead. This file warns of all that would not get through there.
 */
#include "server.h"

#define ESCAPE		0x1b
/* After an escape that it does not know, the core swallows this many bytes, or the line. */
#define LONGEST_ESCAPE	24
#define CORE_LETTERS	"DdCcBb+-*FfNnlrLRkI"
#define ADVICE		"; use /dev/lcd0"

/* The bytes after ESC, while an escape is being written. */
static char escape[LONGEST_ESCAPE + 1];
static bool is_in_escape;
/* What the core takes the light to be. Our udev rule has told it that it is on. */
static bool core_has_light_on = true;

void warn_of_open(const struct caller *caller, int flags, bool is_open_already)
{
	if ((flags & O_ACCMODE) != O_WRONLY)
		warn_once("%s opens /dev/lcd for reading, which a Raspberry Pi refuses" ADVICE,
			  caller->name);
	if (is_open_already)
		warn_once("%s opens /dev/lcd while it is open, which a Raspberry Pi refuses" ADVICE,
			  caller->name);
}

void warn_of_call(const struct caller *caller, const char *call)
{
	warn_once("%s uses %s on /dev/lcd, which a Raspberry Pi refuses" ADVICE, caller->name,
		  call);
}

static bool has_arguments(void)
{
	return after(escape, "[LG") || after(escape, "[Lx") || after(escape, "[Ly");
}

static bool is_known(void)
{
	if (has_arguments())
		return ends_with(escape, ";");
	return is_among(escape, "[2J [H") ||
	       (after(escape, "[L") && strlen(escape) == 3 && strchr(CORE_LETTERS, escape[2]));
}

static bool may_go_on(void)
{
	size_t length = strlen(escape);

	return length < LONGEST_ESCAPE &&
	       (has_arguments() || is_among(escape, "[ [L") || escape[length - 1] < '0' ||
		(escape[0] == '[' && escape[length - 1] < '@'));
}

/* The core passes a switch on only if that changes what it remembers. */
static void follow_light(const struct caller *caller, bool *is_lit)
{
	bool on = !strcmp(escape, "[L+");

	if (!strcmp(escape, "[LI"))
		core_has_light_on = false;
	if (!on && strcmp(escape, "[L-"))
		return;
	if (on == core_has_light_on && on != *is_lit)
		warn_once("%s writes \\e%s to /dev/lcd, which a Raspberry Pi would ignore" ADVICE,
			  caller->name, escape);
	core_has_light_on = on;
	*is_lit = on;
}

/* Call this before the bytes are applied. */
void warn_of_bytes(const struct caller *caller, const char *bytes, size_t size)
{
	bool is_lit = memchr(bytes, ESCAPE, size) ? !kernel_glass_now()->is_dark :
						    !kernel_glass()->is_dark;

	for (size_t i = 0; i < size; i++) {
		if (!is_in_escape || bytes[i] == '\n') {
			is_in_escape = bytes[i] == ESCAPE;
			memset(escape, 0, sizeof(escape));
			continue;
		}
		escape[strlen(escape)] = bytes[i] > ' ' && bytes[i] <= '~' ? bytes[i] : '?';
		is_in_escape = !is_known() && may_go_on();
		if (is_known())
			follow_light(caller, &is_lit);
		else if (!is_in_escape)
			warn_once("%s writes \\e%s to /dev/lcd, where a Raspberry Pi %s" ADVICE,
				  caller->name, escape, "swallows that and the text after it");
	}
}
