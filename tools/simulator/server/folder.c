// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the simulator's folder, in which the library looks names up. Its files are empty, for the
 * library asks us to open them. Each folder also has a link to all that the real one has.
 */
#include <dirent.h>
#include <fnmatch.h>
#include <ftw.h>
#include <sys/stat.h>

#include "server.h"

#define NAME		"/auxlcd-XXXXXX"
/* The path of a socket must be short. */
#define LONGEST_PLACE	80

static char *folder;

/* The result lasts until the next call. */
const char *in_folder(const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s%s", folder, name);
	return path;
}

static const char *with_its_folders(const char *name)
{
	char *path = (char *)in_folder(name);

	for (char *slash = path + strlen(folder); (slash = strchr(slash + 1, '/'));) {
		*slash = '\0';
		mkdir(path, 0755);
		*slash = '/';
	}
	return path;
}

static void add_file(const char *name, mode_t mode)
{
	int file = creat(with_its_folders(name), mode);

	if (file < 0)
		err(EXIT_FAILED, "%s", in_folder(name));
	close(file);
}

static void add_link(const char *name, const char *target)
{
	if (symlink(target, with_its_folders(name)))
		err(EXIT_FAILED, "%s", in_folder(name));
}

static bool is_part_of_display(const char *name)
{
	return !fnmatch("lcd", name, 0) || !fnmatch("lcd[0-9]*", name, 0) ||
	       !fnmatch("ttyLCD[0-9]*", name, 0) || !fnmatch("auxlcd", name, 0);
}

/* Returns whether the real folder @name has a part of a display. With @links, it links the rest. */
static bool go_through(const char *name, bool links)
{
	DIR *real = opendir(name);
	bool has_display = false;
	char path[PATH_MAX];
	struct dirent *entry;

	while (real && (entry = readdir(real))) {
		snprintf(path, sizeof(path), "%s/%s", name, entry->d_name);
		if (is_part_of_display(entry->d_name))
			has_display |= entry->d_type != DT_REG;
		else if (links && symlink(path, in_folder(path)) && errno != EEXIST)
			warn_once("cannot list %s: %s", path, strerror(errno));
	}
	if (real)
		closedir(real);
	return has_display;
}

void copy_dev_folder(void)
{
	go_through("/dev", true);
}

static char *try_place(const char *place)
{
	char *real = place ? realpath(place, NULL) : NULL;

	return real && strlen(real) <= LONGEST_PLACE && !strpbrk(real, " :") ?
	       mkdtemp(string_of("%s" NAME, real)) : NULL;
}

/* Returns its path. The display must have started. */
const char *make_folder(void)
{
	static const char * const nodes[] = {
		"/dev/lcd", "/dev/lcd0", "/dev/ttyLCD0", SIMULATED_BUS_NAME,
	};
	bool has_real_display;

	folder = try_place(getenv("TMPDIR")) ?: try_place("/tmp") ?: try_place("/dev/shm");
	if (!folder)
		errx(EXIT_FAILED, "cannot make a folder in /tmp: name a place for it in TMPDIR");

	for (size_t i = 0; i < COUNT_OF(nodes); i++)
		add_link(nodes[i], LIKE_A_NODE);
	kernel_list_attributes(add_file);
	add_link("/sys/class/misc/lcd0/device", "../../../devices/simulated");
	add_link("/sys/class/misc/lcd", "lcd0");
	with_its_folders("/sys/devices/simulated/");
	add_file(TEXT_NAME, 0644);
	add_file(SVG_NAME, 0644);

	go_through("/sys/class/leds", true);
	has_real_display = go_through("/sys/class/misc", true);
	if (has_real_display || go_through("/dev", false))
		add_file(REAL_DISPLAY_NAME, 0444);
	return folder;
}

/* We keep the pipe open, so that names wait in it until a program reads keys. */
void offer_keys(const char *names)
{
	const char *path = in_folder(KEYS_NAME);
	int file = mkfifo(path, 0600) ?: open(path, O_RDWR | O_NONBLOCK | O_CLOEXEC);

	if (file < 0 || (names && dprintf(file, "%s\n", names) < 0))
		err(EXIT_FAILED, "%s", path);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *where)
{
	remove(path);
	return 0;
}

/* It removes the links, and never what they lead to. */
void remove_folder(void)
{
	if (folder)
		nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
	folder = NULL;
}
