// SPDX-License-Identifier: GPL-2.0
/*
 * The file "kernel-log" has the kernel's messages since the last command "forget-log". The
 * suites look at them after each test, and a process such as dmesg costs as much as most tests.
 */
#include <linux/debugfs.h>
#include <linux/kmsg_dump.h>
#include <linux/seq_file.h>

#include "lcdemu.h"

static struct kmsg_dump_iter first_kept, first_unread;

static int kernel_log_show(struct seq_file *file, void *unused)
{
	static char line[2048];
	size_t length;

	mutex_lock(&emu_lock);
	first_unread = first_kept;
	while (kmsg_dump_get_line(&first_unread, false, line, sizeof(line), &length))
		seq_write(file, line, length);
	mutex_unlock(&emu_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(kernel_log);

/* Forgets only what has been read, so that no message goes unseen. */
void emu_forget_log(void)
{
	mutex_lock(&emu_lock);
	first_kept = first_unread;
	mutex_unlock(&emu_lock);
}

void emu_add_kernel_log(struct dentry *parent)
{
	debugfs_create_file("kernel-log", 0444, parent, NULL, &kernel_log_fops);
}
