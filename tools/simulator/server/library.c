// SPDX-License-Identifier: GPL-2.0
/* Finds our library, and has Linux load it into the programs that we start. */
#include <dlfcn.h>
#include <libgen.h>

#include "server.h"

static void add_to_list(const char *variable, const char *entry)
{
	const char *old = getenv(variable);

	if (!old || !*old)
		setenv(variable, entry, true);
	else if (!strstr(string_of(":%s:", old), string_of(":%s:", entry)))
		setenv(variable, string_of("%s:%s", entry, old), true);
}

/* Where nothing is installed, the programs must still find lcdctl and the Python module. */
static void offer_clone(const char *build_folder)
{
	char *python = realpath(string_of("%s/../tools/python", build_folder), NULL);

	add_to_list("PATH", build_folder);
	if (python)
		add_to_list("PYTHONPATH", python);
}

/* It lies beside an lcdctl that has only been built, and in ../lib/auxlcd of an installed one. */
const char *find_library(void)
{
	char *program = realpath("/proc/self/exe", NULL);
	const char *folder = program ? dirname(program) : ".";
	char *path = realpath(string_of("%s/" LIBRARY_NAME, folder), NULL);

	if (path)
		offer_clone(folder);
	path = path ?: realpath(string_of("%s/../lib/auxlcd/" LIBRARY_NAME, folder), NULL);
	if (!path)
		errx(EXIT_FAILED, "%s is missing beside %s/lcdctl, and in ../lib/auxlcd",
		     LIBRARY_NAME, folder);
	return path;
}

void preload_library(const char *path)
{
	if (strpbrk(path, " :"))
		errx(EXIT_FAILED, "Linux cannot preload %s, whose path has a space or a colon",
		     path);
	add_to_list("LD_PRELOAD", path);
	/* A program that is built with -fsanitize=address would refuse to come second. */
	add_to_list("ASAN_OPTIONS", "verify_asan_link_order=0");
	/* Node.js would otherwise open files through io_uring, unseen by the library. */
	setenv("UV_USE_IO_URING", "0", true);
}

/* lcdctl may itself run in a simulator. From now on, it finds the real files. */
void leave_simulator(void)
{
	void (*lead_to)(const char *folder);

	lead_to = dlsym(RTLD_DEFAULT, LEAD_TO_FUNCTION);
	if (lead_to)
		lead_to("");
}

/* Ends lcdctl if the library would not be loaded into @program. */
void need_served(const char *program, const char *advice)
{
	char path[PATH_MAX];
	const char *reason = why_unserved(find_program(program, path));

	if (reason)
		errx(EXIT_CANNOT_RUN, "%s %s, so its files cannot be led elsewhere; %s", program,
		     reason, ends_with(program, "sudo") ? "put sudo before lcdctl" : advice);
}
