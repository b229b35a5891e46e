// SPDX-License-Identifier: GPL-2.0
/* Follows a program into those that it starts, and watches for any that we cannot serve. */
#include <alloca.h>
#include <spawn.h>

#include "preload.h"

#define WITH_US(environment)	keep_us_in(environment, alloca(room_for_environment(environment)))

static bool has_real_display(void)
{
	char marker[LONGEST_NAME];

	snprintf(marker, sizeof(marker), "%s" REAL_DISPLAY_NAME, simulator_folder());
	return !access(marker, F_OK);
}

/*
 * Such a program may well have nothing to do with the display. So it may run, unless it could reach
 * a real one. Python runs ldconfig to find a library.
 */
static bool may_run(const char *path)
{
	const char *reason = simulator_folder() ? why_unserved(path) : NULL;

	if (!reason || !strncmp(basename(path), "ldconfig", strlen("ldconfig")))
		return true;
	if (!has_real_display()) {
		tell_user("%s %s, so it will not see the simulated display", path, reason);
		return true;
	}
	tell_user("%s %s, so it would reach the real display, and is not run", path, reason);
	return false;
}

static bool may_run_from_path(const char *name)
{
	char path[PATH_MAX];

	return may_run(find_program(name, path));
}

REPLACE(int, execve, const char *path, char *const *words, char *const *environment)
{
	return may_run(path) ? NEXT(execve)(path, words, WITH_US(environment)) : fail(EPERM);
}

REPLACE(int, execvpe, const char *name, char *const *words, char *const *environment)
{
	return may_run_from_path(name) ? NEXT(execvpe)(name, words, WITH_US(environment)) :
					 fail(EPERM);
}

REPLACE(int, fexecve, int file, char *const *words, char *const *environment)
{
	char path[32];

	snprintf(path, sizeof(path), "/proc/self/fd/%d", file);
	return may_run(path) ? NEXT(fexecve)(file, words, WITH_US(environment)) : fail(EPERM);
}

REPLACE(int, execveat, int folder, const char *name, char *const *words, char *const *environment,
	int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/proc/self/fd/%d%s%s", folder, *name ? "/" : "", name);
	return may_run(folder == AT_FDCWD || *name == '/' ? name : path) ?
	       NEXT(execveat)(folder, name, words, WITH_US(environment), flags) : fail(EPERM);
}

REPLACE(int, system, const char *command)
{
	put_us_back();
	return NEXT(system)(command);
}

REPLACE(FILE *, popen, const char *command, const char *mode)
{
	put_us_back();
	return NEXT(popen)(command, mode);
}

REPLACE(int, execv, const char *path, char *const *words)
{
	return our_execve(path, words, environ);
}

REPLACE(int, execvp, const char *name, char *const *words)
{
	return our_execvpe(name, words, environ);
}

static int execute_list(int (*execute)(const char *, char *const *, char *const *),
			const char *program, const char *first, va_list list, bool has_environment)
{
	size_t count = 1;
	const char **words;
	va_list copy;

	va_copy(copy, list);
	while (first && va_arg(copy, const char *))
		count++;
	va_end(copy);

	words = alloca((count + 1) * sizeof(*words));
	words[0] = first;
	for (size_t i = 1; first && i <= count; i++)
		words[i] = va_arg(list, const char *);
	return execute(program, (char *const *)words,
		       has_environment ? va_arg(list, char *const *) : environ);
}

#define REPLACE_EXECL(name, execute, has_environment)				\
REPLACE(int, name, const char *program, const char *first, ...)			\
{										\
	va_list list;								\
	int result;								\
										\
	va_start(list, first);							\
	result = execute_list(execute, program, first, list, has_environment);	\
	va_end(list);								\
	return result;								\
}

REPLACE_EXECL(execl, our_execve, false)
REPLACE_EXECL(execle, our_execve, true)
REPLACE_EXECL(execlp, our_execvpe, false)

#define REPLACE_SPAWN(name, may_start)						\
REPLACE(int, name, pid_t *child, const char *program, const posix_spawn_file_actions_t *actions, \
	const posix_spawnattr_t *attributes, char *const *words, char *const *environment) \
{										\
	return may_start(program) ?						\
	       NEXT(name)(child, program, actions, attributes, words, WITH_US(environment)) : \
	       EPERM;								\
}

REPLACE_SPAWN(posix_spawn, may_run)
REPLACE_SPAWN(posix_spawnp, may_run_from_path)
