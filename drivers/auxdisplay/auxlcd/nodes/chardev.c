// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcdN. */
#include <linux/compat.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "../render/render.h"
#include "nodes.h"

/* The text that a read from offset 0 has found, so that several short reads fit together. */
struct reading {
	struct auxlcd_screen screen;
	struct auxlcd_easel easel;
	size_t length;
	char lines[AUXLCD_MAX_CELLS * AUXLCD_UTF8_MAX + AUXLCD_MAX_ROWS];
};

/* One open file. The buffer's lock guards its opener. */
struct open_node {
	struct auxlcd_display *display;
	struct auxlcd_opener opener;
	/* Guards the member below, which is NULL until the first read. */
	struct mutex read_lock;
	struct reading *reading;
};

static int node_open(struct inode *inode, struct file *file)
{
	struct open_node *node = kzalloc(sizeof(*node), GFP_KERNEL);

	if (!node)
		return -ENOMEM;

	/* The misc core keeps the node registered, and so the display alive, until we return. */
	node->display = auxlcd_display_get(auxlcd_nodes_of(file->private_data)->display);
	auxlcd_opener_init(&node->opener, &node->display->buffer.compositor, AUXLCD_WRITER_PLAIN);
	mutex_init(&node->read_lock);
	file->private_data = node;
	return 0;
}

static int node_release(struct inode *inode, struct file *file)
{
	struct open_node *node = file->private_data;

	auxlcd_display_close(node->display, &node->opener);
	auxlcd_display_put(node->display);
	kfree(node->reading);
	kfree(node);
	return 0;
}

static ssize_t apply_in_pieces(struct open_node *node, const char __user *text, size_t count,
			       u8 *piece)
{
	size_t done = 0;
	int err = 0;

	lockdep_assert_held(&node->display->buffer.write_lock);
	while (done < count) {
		size_t size = min_t(size_t, count - done, AUXLCD_WHOLE_WRITE);

		err = copy_from_user(piece, text + done, size) ? -EFAULT :
		      auxlcd_display_write(node->display, &node->opener, piece, size);
		if (err)
			break;
		done += size;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	return done ? (ssize_t)done : err;
}

static ssize_t node_write(struct file *file, const char __user *text, size_t count, loff_t *offset)
{
	struct open_node *node = file->private_data;
	struct auxlcd_buffer *buffer = &node->display->buffer;
	ssize_t result;
	u8 *piece;

	piece = kmalloc(min_t(size_t, count, AUXLCD_WHOLE_WRITE), GFP_KERNEL);
	if (!piece)
		return -ENOMEM;

	if (mutex_lock_interruptible(&buffer->write_lock)) {
		result = -ERESTARTSYS;
	} else {
		result = apply_in_pieces(node, text, count, piece);
		mutex_unlock(&buffer->write_lock);
	}
	kfree(piece);

	if (result > 0 && (file->f_flags & O_DSYNC))
		return auxlcd_display_sync(node->display, &node->opener) ?: result;
	return result;
}

static int node_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct open_node *node = file->private_data;

	return auxlcd_display_sync(node->display, &node->opener);
}

static void make_lines(struct reading *reading, const struct auxlcd_config *config)
{
	struct auxlcd_placement *placement = &reading->easel.placement;
	unsigned int rows = auxlcd_layout_rows(&config->layout);
	char *end = reading->lines;

	for (unsigned int y = 0; y < config->layout.height; y++) {
		const u8 *place = &placement->seen[y % rows * config->layout.width];

		/* Each controller has one placement, which covers all its rows. */
		if (y % rows == 0)
			auxlcd_layout_place(&config->layout, &reading->screen, y / rows, placement);
		for (unsigned int x = 0; x < config->layout.width; x++) {
			u32 character = auxlcd_cell_character(config->rom, &reading->screen,
							      placement->cells[*place++]);

			end += auxlcd_utf8_encode(character, end);
		}
		*end++ = '\n';
	}
	reading->length = end - reading->lines;
}

static int capture_lines(struct auxlcd_display *display, struct reading *reading)
{
	struct auxlcd_compositor *compositor = auxlcd_buffer_lock(&display->buffer);
	bool is_removed = display->buffer.removed;

	auxlcd_compositor_read(compositor, &reading->easel, &reading->screen);
	auxlcd_buffer_unlock(&display->buffer);
	if (is_removed)
		return -ENODEV;
	make_lines(reading, &display->config);
	return 0;
}

static ssize_t node_read(struct file *file, char __user *text, size_t count, loff_t *offset)
{
	struct open_node *node = file->private_data;
	struct reading *reading;
	ssize_t result = 0;

	if (mutex_lock_interruptible(&node->read_lock))
		return -ERESTARTSYS;
	reading = node->reading ?: kzalloc(sizeof(*reading), GFP_KERNEL);
	node->reading = reading;
	if (!reading)
		result = -ENOMEM;
	else if (!*offset || !reading->length)
		result = capture_lines(node->display, reading);
	if (!result)
		result = simple_read_from_buffer(text, count, offset, reading->lines,
						 reading->length);
	mutex_unlock(&node->read_lock);
	return result;
}

static long node_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	const struct open_node *node = file->private_data;
	struct winsize size = { };

	if (command != TIOCGWINSZ)
		return -ENOTTY;

	auxlcd_buffer_lock(&node->display->buffer);
	size.ws_row = node->opener.parser.writer.area.height;
	size.ws_col = node->opener.parser.writer.area.width;
	auxlcd_buffer_unlock(&node->display->buffer);
	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

const struct file_operations auxlcd_fops = {
	.owner = THIS_MODULE,
	.open = node_open,
	.release = node_release,
	.write = node_write,
	.fsync = node_fsync,
	.read = node_read,
	.llseek = default_llseek,
	.unlocked_ioctl = node_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
