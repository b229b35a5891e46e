// SPDX-License-Identifier: GPL-2.0
/* Passes a program's calls on an open file to the part of the driver that serves that file. */
#include "../protocol.h"
#include "parts.h"

/**
 * struct kernel_file - one open file
 * @kind: what it is; /dev/lcd is a node like /dev/lcd0
 * @caller: who has opened it
 * @file: its flags; and for a node, what the driver keeps for it
 * @attribute: for a file in sysfs
 * @address: for the bus, the one that the program has chosen
 */
struct kernel_file {
	enum { FILE_NODE, FILE_TERMINAL, FILE_BUS, FILE_ATTRIBUTE } kind;
	struct caller caller;
	struct file file;
	const struct attribute_file *attribute;
	int address;
};

static struct task_struct task = { &task };
struct task_struct *const current = &task;

/* Its modes last from one open to the next. */
static struct auxlcd_opener terminal;

ssize_t simple_read_from_buffer(void *to, size_t count, loff_t *offset, const void *from,
				size_t available)
{
	if (*offset < 0)
		return -EINVAL;
	if (*offset >= (loff_t)available)
		return 0;
	count = min_t(size_t, count, available - *offset);
	memcpy(to, (const char *)from + *offset, count);
	*offset += count;
	return count;
}

static int open_by_path(struct kernel_file *file, const char *path)
{
	struct auxlcd_compositor *compositor = &simulated_nodes.display->buffer.compositor;

	if (!strcmp(path, "/dev/lcd") || !strcmp(path, "/dev/lcd0")) {
		file->kind = FILE_NODE;
		return auxlcd_fops.open(NULL, &file->file);
	}
	if (!strcmp(path, "/dev/ttyLCD0")) {
		file->kind = FILE_TERMINAL;
		if (!terminal.layer)
			auxlcd_opener_init(&terminal, compositor, AUXLCD_WRITER_VT100);
		return 0;
	}
	if (!strcmp(path, SIMULATED_BUS_NAME)) {
		file->kind = FILE_BUS;
		return 0;
	}

	file->kind = FILE_ATTRIBUTE;
	file->attribute = find_attribute(path);
	if (!file->attribute)
		return -ENOENT;
	return (file->file.f_flags & O_ACCMODE) != O_RDONLY && !file->attribute->attribute->store ?
	       -EACCES : 0;
}

int kernel_open(const char *path, int flags, const struct caller *caller,
		struct kernel_file **file)
{
	int err;

	*file = allocate(1, sizeof(**file));
	(*file)->caller = *caller;
	(*file)->file.f_flags = flags;
	err = open_by_path(*file, path);
	if (err)
		free(*file);
	return err;
}

void kernel_close(struct kernel_file *file)
{
	if (file->kind == FILE_NODE)
		close_node(&file->file);
	if (file->kind == FILE_TERMINAL)
		auxlcd_display_close(simulated_nodes.display, &terminal);
	free(file);
}

/* With an @address of AS_IT_IS, it takes the file's. Returns @size, or an error. */
ssize_t kernel_transfer(struct kernel_file *file, int address, bool reads, void *bytes, size_t size)
{
	struct i2c_msg message = {
		address == AS_IT_IS ? file->address : address, reads ? I2C_M_RD : 0, size, bytes,
	};
	int err;

	if (file->kind != FILE_BUS)
		return -ENOTTY;
	err = auxlcd_virtual_backpack_transfer(&simulated_backpack, &message);
	if (err)
		return err;
	auxlcd_virtual_backpack_keep_pace(&simulated_backpack, 1 + size);
	if (auxlcd_virtual_backpack_is_misused(&simulated_backpack))
		warn_once("%s sends the I2C bus bytes that are not for a PCF8574 backpack",
			  file->caller.name);
	return size;
}

int kernel_set_address(struct kernel_file *file, int address)
{
	file->address = address;
	return file->kind == FILE_BUS ? 0 : -ENOTTY;
}

static ssize_t store_attribute(const struct attribute_file *file, const char *bytes, size_t size)
{
	char page[PAGE_SIZE + 1] = "";

	size = min_t(size_t, size, PAGE_SIZE);
	memcpy(page, bytes, size);
	return size ? file->attribute->store(file->dev, file->attribute, page, size) : 0;
}

static ssize_t read_attribute_at(const struct attribute_file *file, void *bytes, size_t size,
				 loff_t *offset)
{
	char page[PAGE_SIZE];
	ssize_t length = file->attribute->show(file->dev, file->attribute, page);

	return simple_read_from_buffer(bytes, size, offset, page, length);
}

static ssize_t write_by_kind(struct kernel_file *file, const void *bytes, size_t size)
{
	if ((file->file.f_flags & O_ACCMODE) == O_RDONLY)
		return -EBADF;
	switch (file->kind) {
	case FILE_NODE:
		return auxlcd_fops.write(&file->file, bytes, size, NULL);
	case FILE_TERMINAL:
		return auxlcd_display_write(simulated_nodes.display, &terminal, bytes, size) ?:
		       (ssize_t)size;
	case FILE_BUS:
		return kernel_transfer(file, AS_IT_IS, false, (void *)bytes,
				       min_t(size_t, size, LONGEST_DATA));
	default:
		return store_attribute(file->attribute, bytes, size);
	}
}

ssize_t kernel_write(struct kernel_file *file, const void *bytes, size_t size)
{
	ssize_t result;

	task.caller = file->caller;
	result = write_by_kind(file, bytes, size);
	forget_pages_if_changed();
	return result;
}

ssize_t kernel_read(struct kernel_file *file, void *bytes, size_t size, long long *offset)
{
	loff_t at = *offset;
	ssize_t result;

	if ((file->file.f_flags & O_ACCMODE) == O_WRONLY)
		return -EBADF;
	if (file->kind == FILE_BUS)
		return kernel_transfer(file, AS_IT_IS, true, bytes, size);
	if (file->kind == FILE_NODE)
		result = auxlcd_fops.read(&file->file, bytes, size, &at);
	else
		result = read_attribute_at(file->attribute, bytes, size, &at);
	*offset = at;
	return result;
}

int kernel_sync(struct kernel_file *file)
{
	if (file->kind == FILE_NODE)
		return auxlcd_fops.fsync(&file->file, 0, 0, 0);
	return file->kind == FILE_ATTRIBUTE ? 0 : -EINVAL;
}

int kernel_window_size(struct kernel_file *file, struct winsize *size)
{
	if (file->kind != FILE_NODE)
		return -ENOTTY;
	return auxlcd_fops.unlocked_ioctl(&file->file, TIOCGWINSZ, (unsigned long)size);
}
