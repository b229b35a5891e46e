// SPDX-License-Identifier: GPL-2.0
/* The reads and writes of stdio stay within the C library, so we never see them. This makes up. */
#include "preload.h"

static int file_of(FILE *stream)
{
	int error = errno, file = stream ? fileno(stream) : -1;

	errno = error;
	return file;
}

/* We report the error of a write here, where programs look for it. */
REPLACE(int, fflush, FILE *stream)
{
	int result = NEXT(fflush)(stream), file = file_of(stream), mark = mark_of(file);

	if (mark == MARK_OF_TTY)
		wait_for_tty();
	if (result || mark != MARK_OF_SOCKET)
		return result;
	if (ask(file, (struct request) { REQUEST_LATE_ERROR }, NULL, 0) == 0 || errno == ENODEV)
		return 0;
#ifdef _IO_ERR_SEEN
	stream->_flags |= _IO_ERR_SEEN;
#endif
	return EOF;
}

REPLACE(int, fclose, FILE *stream)
{
	int mark = mark_of(file_of(stream)), result, error;

	if (!mark || mark == MARK_OF_TEXT)
		return NEXT(fclose)(stream);
	result = our_fflush(stream);
	error = errno;
	result |= NEXT(fclose)(stream);
	errno = error;
	return result;
}

/* A program goes back to the beginning to read the new text. */
static void refresh(FILE *stream)
{
	if (mark_of(file_of(stream)) == MARK_OF_TEXT)
		ask(file_of(stream), (struct request) { REQUEST_REFRESH }, NULL, 0);
}

REPLACE(void, rewind, FILE *stream)
{
	refresh(stream);
	NEXT(rewind)(stream);
}

#define REPLACE_SEEK(name, offset_type)						\
REPLACE(int, name, FILE *stream, offset_type offset, int whence)		\
{										\
	refresh(stream);							\
	return NEXT(name)(stream, offset, whence);				\
}

REPLACE_SEEK(fseek, long)
REPLACE_SEEK(fseeko, long)
REPLACE_SEEK(fseeko64, long long)

#ifdef __GLIBC__
static ssize_t read_for_stream(void *file, char *bytes, size_t size)
{
	return read((long)file, bytes, size);
}

static ssize_t write_for_stream(void *file, const char *bytes, size_t size)
{
	ssize_t result = write((long)file, bytes, size);

	return result < 0 ? 0 : result;
}

static int seek_for_stream(void *file, off64_t *offset, int whence)
{
	*offset = lseek64((long)file, *offset, whence);
	return *offset < 0 ? -1 : 0;
}

static int close_for_stream(void *file)
{
	return close((long)file);
}
#endif

/*
 * A socket can be read only through us. Such a stream cannot take wide characters, so one that only
 * writes stays an ordinary one.
 */
FILE *stream_for(int file, const char *mode)
{
#ifdef __GLIBC__
	if (strchr(mode, '+') && mark_of(file) == MARK_OF_SOCKET) {
		FILE *stream = fopencookie((void *)(long)file, mode, (cookie_io_functions_t) {
			read_for_stream, write_for_stream, seek_for_stream, close_for_stream
		});

		if (stream)
			stream->_fileno = file;
		return stream;
	}
#endif
	return fdopen(file, mode);
}
