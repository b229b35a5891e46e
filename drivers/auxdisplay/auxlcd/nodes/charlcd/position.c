// SPDX-License-Identifier: GPL-2.0
/*
 * Remembers whether the opener of /dev/lcd has set a position. The next opener must not inherit
 * that, but the charlcd core tells us of neither open() nor close().
 *
 * So we keep the flag in the open file itself. The core allows only one, and we find it among the
 * files of the task that is writing. Our flag is FMODE_RANDOM, the hint for read-ahead, which means
 * nothing else on such a device.
 */
#include <linux/fdtable.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/sched.h>

#include "position.h"

static bool is_dev_lcd(const struct file *file)
{
	const struct inode *inode = file_inode(file);

	return (file->f_mode & FMODE_WRITE) && S_ISCHR(inode->i_mode) &&
	       inode->i_rdev == MKDEV(MISC_MAJOR, LCD_MINOR);
}

static int set_hint(const void *positioned, struct file *file, unsigned int descriptor)
{
	if (!is_dev_lcd(file))
		return 0;

	spin_lock(&file->f_lock);
	if (*(const bool *)positioned)
		file->f_mode |= FMODE_RANDOM;
	else
		file->f_mode &= ~FMODE_RANDOM;
	spin_unlock(&file->f_lock);
	return 1;
}

static int has_hint(const void *unused, struct file *file, unsigned int descriptor)
{
	return is_dev_lcd(file) && (file->f_mode & FMODE_RANDOM);
}

void auxlcd_position_set_own(bool positioned)
{
	iterate_fd(current->files, 0, set_hint, &positioned);
}

bool auxlcd_position_is_own(void)
{
	return iterate_fd(current->files, 0, has_hint, NULL);
}
