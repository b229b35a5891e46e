// SPDX-License-Identifier: GPL-2.0
/*
 * Serves the files that a program only reads. Each is a file in memory that has the text, so that
 * any way of reading works. Its name is the path that it stands for.
 */
#include <sys/mman.h>

#include "server.h"

bool is_text(const char *path, int flags)
{
	return (flags & O_ACCMODE) == O_RDONLY && strcmp(path, SIMULATED_BUS_NAME);
}

static int print_from_kernel(FILE *stream, const char *path)
{
	struct kernel_file *file;
	char bytes[LONGEST_DATA];
	ssize_t size = kernel_open(path, O_RDONLY, &(struct caller) { }, &file);

	if (size)
		return size;
	size = kernel_read(file, bytes, sizeof(bytes), &(long long) { 0 });
	kernel_close(file);
	if (size < 0)
		return size;
	fwrite(bytes, 1, size, stream);
	return 0;
}

static int fill(int file, const char *path)
{
	size_t size;
	char *text;
	FILE *stream = open_memstream(&text, &size);
	int error = 0;

	if (!stream)
		return -ENOMEM;
	if (!strcmp(path, TEXT_NAME))
		print_text(stream, kernel_last_glass());
	else if (!strcmp(path, SVG_NAME))
		print_svg(stream, kernel_last_glass());
	else
		error = print_from_kernel(stream, path);
	if (fclose(stream) || pwrite(file, text, size, 0) < 0 || ftruncate(file, size))
		error = -errno;
	free(text);
	return error;
}

/* Returns the file for the program, or an error. */
int open_text(const char *path)
{
	int file = memfd_create(path, MFD_CLOEXEC), error = file < 0 ? -errno : fill(file, path);

	if (error) {
		close(file);
		return error;
	}
	fcntl(file, F_SETSIG, MARK_OF_TEXT);
	return file;
}

long long answer_for_text(int file, const struct request *request, struct message *message)
{
	struct kernel_file *in_kernel;
	char path[256];
	int result;

	message->data_size = 0;
	/* Without /proc, the text stays as it was when the file was opened. */
	if (!name_of_text(file, path, sizeof(path)))
		return request->kind == REQUEST_REFRESH ? 0 : -ENODEV;
	if (request->kind == REQUEST_REFRESH)
		return fill(file, path);

	if (kernel_open(path, O_RDONLY, &(struct caller) { }, &in_kernel))
		return -ENOTTY;
	if (request->kind == REQUEST_WINDOW_SIZE) {
		message->data_size = sizeof(struct winsize);
		result = kernel_window_size(in_kernel, message->data);
	} else {
		result = kernel_sync(in_kernel);
	}
	kernel_close(in_kernel);
	return result;
}
