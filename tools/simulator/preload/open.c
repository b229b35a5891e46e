// SPDX-License-Identifier: GPL-2.0
/* All the ways in which a program opens a file. */
#include <spawn.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "preload.h"

/* Linux cannot open a socket again by such a name as /dev/stdout. */
static int open_again(const char *name, int flags)
{
	const char *rest = after_number(name, "/proc/self/fd/") ?: after_number(name, "/dev/fd/");
	int file = rest && !*rest ? strtol(strrchr(name, '/') + 1, NULL, 10) : -1;

	if (file < 0 || mark_of(file) != MARK_OF_SOCKET)
		return NOT_OURS;
	return fcntl(file, flags & O_CLOEXEC ? F_DUPFD_CLOEXEC : F_DUPFD, 0);
}

/* Returns the file, -1 for an error, or NOT_OURS. */
int open_if_ours(int folder, const char *path, int flags)
{
	struct lookup lookup;
	struct stat64 status;

	if (run_setting() && path)
		return open_shared_bus(path, flags);
	if (!look_up(&lookup, folder, path, !(flags & O_NOFOLLOW)))
		return open_again(lookup.name, flags);
	if (stat64(lookup.path, &status))
		return -1;
	if ((flags & O_CREAT) && (flags & O_EXCL))
		return fail(EEXIST);
	if (S_ISDIR(status.st_mode) || (flags & (O_PATH | O_DIRECTORY)))
		return raw_syscall(SYS_openat, AT_FDCWD, (long)lookup.path, flags & ~O_NOFOLLOW, 0,
				   0, 0);
	return ask_to_open(lookup.name, flags);
}

/* A name does not always tell a real display, as when a container has renamed its node. */
static bool is_real_display(int file)
{
	char link[48], device[256];
	struct stat64 status;
	int error = errno;
	long length = 0;

	if (simulator_folder() && !fstat64(file, &status) && S_ISCHR(status.st_mode)) {
		snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(status.st_rdev),
			 minor(status.st_rdev));
		length = raw_syscall(SYS_readlinkat, AT_FDCWD, (long)link, (long)device,
				     sizeof(device) - 1, 0, 0);
	}
	errno = error;
	if (length <= 0)
		return false;
	device[length] = '\0';
	if (!is_name_of_node(basename(device)))
		return false;
	tell_user("a program has tried to open the real %s; the simulated one is /dev/%s",
		  basename(device), basename(device));
	return true;
}

/* Takes the result of an open() that was passed on, and returns it unless it is a real display. */
int refuse_real_display(int file)
{
	if (file < 0 || !is_real_display(file))
		return file;
	close(file);
	return fail(ENODEV);
}

#define MODE_AFTER(flags)	({							\
	va_list arguments_;								\
	mode_t mode_ = 0;								\
											\
	va_start(arguments_, flags);							\
	if (((flags) & O_CREAT) || ((flags) & O_TMPFILE) == O_TMPFILE)			\
		mode_ = va_arg(arguments_, mode_t);					\
	va_end(arguments_);								\
	mode_;										\
})

#define OPEN_OR(original, folder, path, flags)	({					\
	int file_ = open_if_ours(folder, path, flags);					\
											\
	file_ == NOT_OURS ? refuse_real_display(original) : file_;			\
})

/* Each has a twin for large files, whose name has "64". Those with "_2" are for fortified code. */
#define REPLACE_OPENS(large)								\
REPLACE(int, open##large, const char *path, int flags, ...)				\
{											\
	return OPEN_OR(NEXT(open##large)(path, flags, MODE_AFTER(flags)), AT_FDCWD, path, flags); \
}											\
REPLACE(int, __open##large##_2, const char *path, int flags)				\
{											\
	return OPEN_OR(NEXT(__open##large##_2)(path, flags), AT_FDCWD, path, flags);	\
}											\
REPLACE(int, openat##large, int folder, const char *path, int flags, ...)		\
{											\
	return OPEN_OR(NEXT(openat##large)(folder, path, flags, MODE_AFTER(flags)), folder, path, \
		       flags);								\
}											\
REPLACE(int, __openat##large##_2, int folder, const char *path, int flags)		\
{											\
	return OPEN_OR(NEXT(__openat##large##_2)(folder, path, flags), folder, path, flags); \
}											\
REPLACE(int, creat##large, const char *path, mode_t mode)				\
{											\
	return OPEN_OR(NEXT(creat##large)(path, mode), AT_FDCWD, path, O_WRONLY | O_CREAT); \
}											\
REPLACE(FILE *, fopen##large, const char *path, const char *mode)			\
{											\
	return open_stream(path, mode, NEXT(fopen##large));				\
}											\
REPLACE(FILE *, freopen##large, const char *path, const char *mode, FILE *stream)	\
{											\
	return open_stream_again(path, mode, stream, NEXT(freopen##large));		\
}

static int flags_for(const char *mode)
{
	return (strchr(mode, '+') ? O_RDWR : *mode == 'r' ? O_RDONLY : O_WRONLY) |
	       (strchr(mode, 'e') ? O_CLOEXEC : 0);
}

static FILE *refuse_real_stream(FILE *stream)
{
	if (!stream || !is_real_display(fileno(stream)))
		return stream;
	fclose(stream);
	errno = ENODEV;
	return NULL;
}

static FILE *open_stream(const char *path, const char *mode,
			 FILE *(*original)(const char *path, const char *mode))
{
	int file = open_if_ours(AT_FDCWD, path, flags_for(mode));

	if (file == NOT_OURS)
		return refuse_real_stream(original(path, mode));
	return file < 0 ? NULL : stream_for(file, mode);
}

static FILE *open_stream_again(const char *path, const char *mode, FILE *stream,
			       FILE *(*original)(const char *path, const char *mode, FILE *stream))
{
	int file = open_if_ours(AT_FDCWD, path, flags_for(mode));

	if (file == NOT_OURS)
		return refuse_real_stream(original(path, mode, stream));
	stream = file < 0 ? NULL : original("/dev/null", mode, stream);
	if (stream && fileno(stream) != file)
		dup3(file, fileno(stream), flags_for(mode) & O_CLOEXEC);
	if (file >= 0 && (!stream || fileno(stream) != file))
		close(file);
	return stream;
}

REPLACE_OPENS()
REPLACE_OPENS(64)

/* The C library would open that file in the child, where we do not see it. */
REPLACE(int, posix_spawn_file_actions_addopen, posix_spawn_file_actions_t *actions, int file,
	const char *path, int flags, mode_t mode)
{
	struct lookup lookup;

	if (!look_up(&lookup, AT_FDCWD, path, true))
		return NEXT(posix_spawn_file_actions_addopen)(actions, file, path, flags, mode);
	tell_user("posix_spawn() cannot open the simulated %s: open it first, and pass it on",
		  path);
	return EOPNOTSUPP;
}
