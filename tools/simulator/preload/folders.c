// SPDX-License-Identifier: GPL-2.0
/* Lets a program find the simulated display when it lists /dev or /sys, or goes there. */
#include <dirent.h>
#include <glob.h>
#include <sys/stat.h>

#include "preload.h"

/* /dev is real for all other purposes, so the simulator makes its copy only when it is listed. */
static const char *folder_to_list(struct lookup *lookup, const char *path)
{
	int file;

	if (look_up(lookup, AT_FDCWD, path, true) || strcmp(lookup->name, "/dev"))
		return lookup->path;
	file = ask_to_open("/dev", O_RDONLY | O_CLOEXEC);
	if (file < 0)
		return path;
	close(file);
	snprintf(lookup->in_folder, sizeof(lookup->in_folder), "%s/dev", simulator_folder());
	return lookup->in_folder;
}

REPLACE(DIR *, opendir, const char *path)
{
	struct lookup lookup;

	return NEXT(opendir)(folder_to_list(&lookup, path));
}

REPLACE(int, chdir, const char *path)
{
	struct lookup lookup;

	look_up(&lookup, AT_FDCWD, path, true);
	return NEXT(chdir)(lookup.path);
}

#define REPLACE_SCANDIR(name)							\
REPLACE(int, name, const char *path, void *entries, void *filter, void *compare) \
{										\
	struct lookup lookup;							\
										\
	return NEXT(name)(folder_to_list(&lookup, path), entries, filter, compare); \
}

REPLACE_SCANDIR(scandir)
REPLACE_SCANDIR(scandir64)

#ifdef GLOB_ALTDIRFUNC
/* glob() goes round us, unless it is given the functions to use. Its twins have the same layout. */
static int use_us(glob_t *found, int flags, const char *readdir, const char *stat,
		  const char *lstat)
{
	if (!simulator_folder() || (flags & GLOB_ALTDIRFUNC))
		return flags;
	found->gl_opendir = dlsym(RTLD_DEFAULT, "opendir");
	found->gl_closedir = dlsym(RTLD_DEFAULT, "closedir");
	found->gl_readdir = dlsym(RTLD_DEFAULT, readdir);
	found->gl_stat = dlsym(RTLD_DEFAULT, stat);
	found->gl_lstat = dlsym(RTLD_DEFAULT, lstat);
	return flags | GLOB_ALTDIRFUNC;
}

#define REPLACE_GLOB(name, ...)							\
REPLACE(int, name, const char *pattern, int flags, void *on_error, glob_t *found) \
{										\
	return NEXT(name)(pattern, use_us(found, flags, __VA_ARGS__), on_error, found); \
}

REPLACE_GLOB(glob, "readdir", "stat", "lstat")
REPLACE_GLOB(glob64, "readdir64", "stat64", "lstat64")
#if __SIZEOF_LONG__ == 4
REPLACE_GLOB(__glob64_time64, "readdir64", "__stat64_time64", "__lstat64_time64")
#endif
#endif
