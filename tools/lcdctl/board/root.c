// SPDX-License-Identifier: GPL-2.0
/* Finds and reads the system's files. With --root, no link leads out of that folder. */
#include <dirent.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include "board.h"

/* As many as the kernel follows. */
#define MAX_LINKS	40

static const char *root;

/* From now on, the files are those of a system image in @folder, which is not running. */
void use_root(const char *folder)
{
	char real[PATH_MAX];

	if (!realpath(folder, real) || access(string_of("%s/.", real), F_OK))
		err(EXIT_USAGE, "--root %s", folder);
	root = string_of("%s", strcmp(real, "/") ? real : "");
	forget_firmware();
}

bool is_image(void)
{
	return root;
}

/* This follows no link, so it is for messages. */
const char *below_root(const char *name)
{
	return string_of("%s%s", root ?: "", name);
}

/* Follows each link in @name as the system itself would. On failure: NULL, and errno is set. */
const char *path_of(const char *name)
{
	char path[PATH_MAX], target[PATH_MAX], *rest = string_of("%s", name);
	size_t top = stpcpy(path, root ?: "") - path, length = top;
	int links = 0;

	for (const char *part; (part = strsep(&rest, "/"));) {
		ssize_t size;

		if (!strcmp(part, ".."))
			length = length > top ? (size_t)(strrchr(path, '/') - path) : top;
		path[length] = '\0';
		if (!*part || is_among(part, ". .."))
			continue;
		errno = ENAMETOOLONG;
		if (length + 1 + strlen(part) >= sizeof(path))
			return NULL;
		sprintf(path + length, "/%s", part);

		size = readlink(path, target, sizeof(target));
		if (size <= 0) {
			length = strlen(path);
			continue;
		}
		errno = ELOOP;
		if (++links > MAX_LINKS)
			return NULL;
		rest = string_of("%.*s/%s", (int)size, target, rest ?: "");
		length = *target == '/' ? top : length;
		path[length] = '\0';
	}
	return string_of("%s", length ? path : "/");
}

bool exists(const char *name)
{
	const char *path = path_of(name);

	return path && !access(path, F_OK);
}

/* In an image these folders are empty, but the kernel fills them when it runs. */
bool is_kernels_file(const char *path)
{
	path += strlen(root ?: "");
	return after(path, "/dev/") || after(path, "/proc/") || after(path, "/sys/");
}

static struct content failure_of(const char *path, const char *reason)
{
	return (struct content) { .failure = string_of("cannot read %s: %s", path, reason) };
}

static struct content read_open_file(int file, const char *path, size_t size)
{
	char *bytes = allocate(size + 1, 1);
	size_t length = 0;
	ssize_t count;

	/* One byte more shows whether it has grown. */
	while ((count = read(file, bytes + length, size + 1 - length)) > 0)
		length += count;
	if (count < 0)
		return failure_of(path, strerror(errno));
	if (length > size)
		return failure_of(path, "something else is writing to it");
	return (struct content) { bytes, length, NULL };
}

/* Opens only a regular file, because opening a device or a pipe has effects. */
struct content read_path(const char *path)
{
	struct content content;
	struct stat status;
	int file;

	if (stat(path, &status))
		return errno == ENOENT ? (struct content) { } : failure_of(path, strerror(errno));
	if (!S_ISREG(status.st_mode))
		return failure_of(path, "it is not a regular file");
	if (status.st_size > LARGEST_FILE)
		return failure_of(path, "it is larger than 1 MiB");
	file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	if (file < 0)
		return failure_of(path, strerror(errno));
	content = read_open_file(file, path, status.st_size);
	close(file);
	return content;
}

/* A link to /dev/null is the usual way to turn a file off, so it reads as an empty one. */
struct content read_file(const char *name)
{
	const char *path = path_of(name);

	if (!path)
		return failure_of(below_root(name), strerror(errno));
	if (!strcmp(path, below_root("/dev/null")))
		return (struct content) { .bytes = "" };
	return read_path(path);
}

/* Returns the entries of a folder that fit @pattern, up to a NULL; or NULL if it cannot be read. */
const char **list_folder(const char *name, const char *pattern)
{
	const char *path = path_of(name), **entries = NULL;
	DIR *folder = path ? opendir(path) : NULL;
	size_t count = 0;

	if (!folder)
		return errno == ENOENT || errno == ENOTDIR ? allocate(1, sizeof(*entries)) : NULL;
	for (const struct dirent *entry; (entry = readdir(folder));) {
		if (fnmatch(pattern, entry->d_name, FNM_PERIOD))
			continue;
		entries = make_room(entries, count, sizeof(*entries));
		entries[count++] = string_of("%s", entry->d_name);
	}
	closedir(folder);
	return make_room(entries, count, sizeof(*entries));
}
