// SPDX-License-Identifier: GPL-2.0
/* Recognizes a read-only root over which changes are kept in memory, as overlayroot makes one. */
#include <linux/magic.h>
#include <mntent.h>
#include <sys/vfs.h>

#include "board.h"

#define UPPER_FOLDER	"upperdir"

static bool keeps_changes_in_memory(const struct mntent *mount)
{
	const char *option = hasmntopt(mount, UPPER_FOLDER);
	struct statfs status;

	if (strcmp(mount->mnt_type, "overlay") || !option)
		return false;
	option += strlen(UPPER_FOLDER "=");
	return !statfs(copy_of(option, strcspn(option, ",")), &status) &&
	       status.f_type == TMPFS_MAGIC;
}

/* @path has no links. */
bool vanishes_at_reboot(const char *path)
{
	FILE *mounts = is_image() ? NULL : setmntent("/proc/mounts", "r");
	bool vanishes = false;
	size_t longest = 0;

	if (!mounts)
		return false;
	for (const struct mntent *mount; (mount = getmntent(mounts));) {
		const char *rest = after(path, mount->mnt_dir);
		size_t length = strlen(mount->mnt_dir);

		if (!rest || (*rest != '/' && length > 1) || length < longest)
			continue;
		longest = length;
		vanishes = keeps_changes_in_memory(mount);
	}
	endmntent(mounts);
	return vanishes;
}
