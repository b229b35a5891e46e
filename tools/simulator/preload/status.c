// SPDX-License-Identifier: GPL-2.0
/*
 * Answers a program's questions about a file from the copy in the simulator's folder. A device
 * file's copy is a link to a harmless device, which we always follow.
 *
 * stat() has many names, for structures of different sizes. We never look inside those.
 */
#include "preload.h"

/*
 * An open file must look like its path. Node.js drops its output if that goes to a socket of our
 * kind, and cp takes a file that differs from its path for one that has just been replaced.
 */
static const char *path_of_open_file(struct lookup *lookup, int file, const char *otherwise)
{
	int mark = mark_of(file);
	char name[128];

	if (mark != MARK_OF_TEXT || !name_of_text(file, name, sizeof(name)))
		return mark == MARK_OF_SOCKET ? LIKE_A_NODE : otherwise;
	snprintf(lookup->in_folder, sizeof(lookup->in_folder), "%s%s", simulator_folder(), name);
	return lookup->in_folder;
}

/* Returns the path to ask about, in place of the program's. */
static const char *lead(struct lookup *lookup, int folder, const char *path, int flags)
{
	if ((flags & AT_EMPTY_PATH) && (!path || !*path))
		return path_of_open_file(lookup, folder, path);
	if (look_up(lookup, folder, path, !(flags & AT_SYMLINK_NOFOLLOW)) && lookup->is_node &&
	    !raw_syscall(SYS_faccessat, AT_FDCWD, (long)lookup->path, F_OK, 0, 0, 0))
		return LIKE_A_NODE;
	return lookup->path;
}

/* The lookup is large, so it is not cleared, and lasts only for the one call. */
#define ASK(call, folder, path, flags)	({					\
	struct lookup lookup_;							\
										\
	(path) = lead(&lookup_, folder, path, flags);				\
	call;									\
})

#define REPLACE_STATS(stat, lstat, fstatat, fstat)				\
REPLACE(int, stat, const char *path, void *status)				\
{										\
	return ASK(NEXT(stat)(path, status), AT_FDCWD, path, 0);		\
}										\
REPLACE(int, lstat, const char *path, void *status)				\
{										\
	return ASK(NEXT(lstat)(path, status), AT_FDCWD, path, AT_SYMLINK_NOFOLLOW); \
}										\
REPLACE(int, fstatat, int folder, const char *path, void *status, int flags)	\
{										\
	return ASK(NEXT(fstatat)(folder, path, status, flags), folder, path, flags); \
}										\
REPLACE(int, fstat, int file, void *status)					\
{										\
	return is_served(file) ? our_##fstatat(file, "", status, AT_EMPTY_PATH) : \
				 NEXT(fstat)(file, status);			\
}

/* Programs that were built before glibc 2.33 call these. Since then, glibc hides them from us. */
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ < 233
#define OLD_OR_NEW(old, new)	old
#else
#define OLD_OR_NEW(old, new)	new
#endif

#define REPLACE_OLD_STATS(large)						\
REPLACE(int, __xstat##large, int version, const char *path, void *status)	\
{										\
	return OLD_OR_NEW(ASK(NEXT(__xstat##large)(version, path, status), AT_FDCWD, path, 0), \
			  our_stat##large(path, status));			\
}										\
REPLACE(int, __lxstat##large, int version, const char *path, void *status)	\
{										\
	return OLD_OR_NEW(ASK(NEXT(__lxstat##large)(version, path, status), AT_FDCWD, path, \
			      AT_SYMLINK_NOFOLLOW),				\
			  our_lstat##large(path, status));			\
}										\
REPLACE(int, __fxstatat##large, int version, int folder, const char *path, void *status, \
	int flags)								\
{										\
	return OLD_OR_NEW(ASK(NEXT(__fxstatat##large)(version, folder, path, status, flags), \
			      folder, path, flags),				\
			  our_fstatat##large(folder, path, status, flags));	\
}										\
REPLACE(int, __fxstat##large, int version, int file, void *status)		\
{										\
	return our___fxstatat##large(version, file, "", status, AT_EMPTY_PATH);	\
}

REPLACE_STATS(stat, lstat, fstatat, fstat)
REPLACE_STATS(stat64, lstat64, fstatat64, fstat64)
#if __SIZEOF_LONG__ == 4
REPLACE_STATS(__stat64_time64, __lstat64_time64, __fstatat64_time64, __fstat64_time64)
#endif
REPLACE_OLD_STATS()
REPLACE_OLD_STATS(64)

REPLACE(int, statx, int folder, const char *path, int flags, unsigned int mask, void *status)
{
	return ASK(NEXT(statx)(folder, path, flags, mask, status), folder, path, flags);
}

/* Node.js and Rust go this way to statx(). */
REPLACE(long, syscall, long number, ...)
{
	va_list list;
	const char *path;
	long words[6];
	int file;

	va_start(list, number);
	for (int i = 0; i < 6; i++)
		words[i] = va_arg(list, long);
	va_end(list);
	path = (const char *)words[1];

	if (number == SYS_statx)
		return ASK(raw_syscall(number, words[0], (long)path, words[2], words[3], words[4],
				       0), words[0], path, words[2]);
	file = number == SYS_openat ? open_if_ours(words[0], path, words[2]) : NOT_OURS;
	if (file != NOT_OURS)
		return file;
	return raw_syscall(number, words[0], words[1], words[2], words[3], words[4], words[5]);
}

#define REPLACE_ACCESS(name)							\
REPLACE(int, name, const char *path, int mode)					\
{										\
	return ASK(NEXT(name)(path, mode), AT_FDCWD, path, 0);			\
}

REPLACE_ACCESS(access)
REPLACE_ACCESS(eaccess)
REPLACE_ACCESS(euidaccess)

REPLACE(int, faccessat, int folder, const char *path, int mode, int flags)
{
	return ASK(NEXT(faccessat)(folder, path, mode, flags), folder, path, flags);
}

REPLACE(ssize_t, readlink, const char *path, char *target, size_t size)
{
	return ASK(NEXT(readlink)(path, target, size), AT_FDCWD, path, AT_SYMLINK_NOFOLLOW);
}

REPLACE(ssize_t, readlinkat, int folder, const char *path, char *target, size_t size)
{
	return ASK(NEXT(readlinkat)(folder, path, target, size), folder, path, AT_SYMLINK_NOFOLLOW);
}

/* "ls -l" complains if these fail with ENOENT. */
#define REPLACE_XATTRS(link, flags)						\
REPLACE(ssize_t, link##getxattr, const char *path, const char *name, void *value, size_t size) \
{										\
	return ASK(NEXT(link##getxattr)(path, name, value, size), AT_FDCWD, path, flags); \
}										\
REPLACE(ssize_t, link##listxattr, const char *path, char *list, size_t size)	\
{										\
	return ASK(NEXT(link##listxattr)(path, list, size), AT_FDCWD, path, flags); \
}

REPLACE_XATTRS(, 0)
REPLACE_XATTRS(l, AT_SYMLINK_NOFOLLOW)

static char *resolve(const struct lookup *lookup, char *resolved)
{
	if (our_access(lookup->name, F_OK))
		return NULL;
	return resolved ? memcpy(resolved, lookup->name, strlen(lookup->name) + 1) :
			  strdup(lookup->name);
}

/* Without a version, dlsym() may give the oldest realpath(), which cannot allocate its result. */
REPLACE(char *, realpath, const char *path, char *resolved)
{
	struct lookup lookup;
	char room[PATH_MAX];
	char *result;

	if (look_up(&lookup, AT_FDCWD, path, true))
		return resolve(&lookup, resolved);
	result = NEXT(realpath)(path, resolved ?: room);
	return result && !resolved ? strdup(result) : result;
}

REPLACE(char *, __realpath_chk, const char *path, char *resolved, size_t size)
{
	return size < PATH_MAX ? NEXT(__realpath_chk)(path, resolved, size) :
				 our_realpath(path, resolved);
}
