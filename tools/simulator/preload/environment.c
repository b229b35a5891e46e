// SPDX-License-Identifier: GPL-2.0
/* Reads our variables, and keeps them for a program's children even if it drops its environment. */
#include "preload.h"

#define PRELOAD_VARIABLE	"LD_PRELOAD"
#define LONGEST_VALUE		200
/* With its name. */
#define LONGEST_SETTING		256

enum { SIMULATOR, RUN, SETTING_COUNT };

static const char * const names[SETTING_COUNT] = { SIMULATOR_VARIABLE, RUN_VARIABLE };
/* Empty if not set. We keep a copy, for getenv() is unsafe while another thread uses setenv(). */
static char values[SETTING_COUNT][LONGEST_VALUE];
static bool has_values;
static const char *our_path = "";

__attribute((constructor)) static void remember_settings(void)
{
	Dl_info us;

	for (int i = 0; i < SETTING_COUNT; i++)
		snprintf(values[i], LONGEST_VALUE, "%s", getenv(names[i]) ?: "");
	has_values = true;
	if (dladdr(values, &us))
		our_path = us.dli_fname;
}

/* The constructor of another library may call us before our own has run. */
static const char *setting(int which)
{
	const char *value = has_values ? values[which] : getenv(names[which]);

	return value && *value ? value : NULL;
}

/* Leads this process to the simulator of @folder from now on, or with "" to none. */
EXPORTED void auxlcd_lead_to(const char *folder)
{
	snprintf(values[SIMULATOR], LONGEST_VALUE, "%s", folder);
}

/* Returns NULL unless a display is being simulated. */
const char *simulator_folder(void)
{
	return setting(SIMULATOR);
}

/* Returns NULL unless the program is under "lcdctl run", for a real display. */
const char *run_setting(void)
{
	return simulator_folder() ? NULL : setting(RUN);
}

/* "lcdctl run" puts the backpack only at some of the addresses that one can have. */
bool is_backpack(unsigned long address)
{
	if (!setting(RUN))
		return true;
	for (char *next = strchr(setting(RUN), ' '); next && *next == ' ';)
		if (strtoul(next + 1, &next, 0) == address)
			return true;
	return false;
}

static const char *value_in(const char *entry, const char *name)
{
	size_t length = strlen(name);

	return !strncmp(entry, name, length) && entry[length] == '=' ? entry + length + 1 : NULL;
}

static const char *find(char *const *environment, const char *name)
{
	for (; environment && *environment; environment++)
		if (value_in(*environment, name))
			return value_in(*environment, name);
	return NULL;
}

static size_t entries_with_ours(char *const *environment)
{
	size_t count = 0;

	while (environment && environment[count])
		count++;
	return count + SETTING_COUNT + 2;
}

/* Returns how many bytes keep_us_in() needs. */
size_t room_for_environment(char *const *environment)
{
	return entries_with_ours(environment) * sizeof(char *) + SETTING_COUNT * LONGEST_SETTING +
	       sizeof(PRELOAD_VARIABLE "=:") + strlen(our_path) +
	       strlen(find(environment, PRELOAD_VARIABLE) ?: "");
}

/* Returns a copy of @environment, in @room, to which this library and its settings are added. */
char *const *keep_us_in(char *const *environment, void *room)
{
	const char *preloads = find(environment, PRELOAD_VARIABLE) ?: "";
	char **entries = room, **end = entries;
	char *text = (char *)(entries + entries_with_ours(environment));
	bool has_us = strstr(preloads, our_path);

	for (int i = 0; i < SETTING_COUNT; i++) {
		if (!setting(i) || find(environment, names[i]))
			continue;
		*end++ = text;
		snprintf(text, LONGEST_SETTING, "%s=%.*s", names[i], LONGEST_VALUE, setting(i));
		text += LONGEST_SETTING;
	}
	if (!has_us) {
		*end++ = text;
		sprintf(text, PRELOAD_VARIABLE "=%s:%s", our_path, preloads);
	}
	for (; environment && *environment; environment++)
		if (has_us || !value_in(*environment, PRELOAD_VARIABLE))
			*end++ = *environment;
	*end = NULL;
	return entries;
}

/* For the functions of the C library that start a shell with the program's own environment. */
void put_us_back(void)
{
	char *const *entry;
	char *room;

	if (strstr(getenv(PRELOAD_VARIABLE) ?: "", our_path) &&
	    (getenv(SIMULATOR_VARIABLE) || getenv(RUN_VARIABLE)))
		return;
	/* The environment keeps these strings for good. */
	room = malloc(room_for_environment(environ));
	for (entry = room ? keep_us_in(environ, room) : NULL; entry && *entry; entry++)
		if (value_in(*entry, PRELOAD_VARIABLE) || value_in(*entry, SIMULATOR_VARIABLE) ||
		    value_in(*entry, RUN_VARIABLE))
			putenv(*entry);
}

/* For our own calls, which must not come back to us. */
long raw_syscall(long number, long a, long b, long c, long d, long e, long f)
{
	static long (*next)(long number, ...);

	next = next ?: dlsym(RTLD_NEXT, "syscall");
	return next(number, a, b, c, d, e, f);
}

void tell_user(const char *format, ...)
{
	char line[512] = "lcdctl: ";
	va_list arguments;
	size_t length = strlen(line);

	va_start(arguments, format);
	vsnprintf(line + length, sizeof(line) - length - 1, format, arguments);
	va_end(arguments);
	strcat(line, "\n");
	raw_syscall(SYS_write, STDERR_FILENO, (long)line, strlen(line), 0, 0, 0);
}
