// SPDX-License-Identifier: GPL-2.0
/* Finds a display's light among Linux's LED devices. */
#include <glob.h>

#include "display.h"

/* Returns its folder, or NULL if the driver cannot reach the light. */
const char *find_light(const struct display *display)
{
	glob_t found;

	if (glob(string_of("/sys/class/leds/%s:*", display->name), 0, NULL, &found))
		return NULL;
	return found.gl_pathv[0];
}
