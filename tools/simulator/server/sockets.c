// SPDX-License-Identifier: GPL-2.0
/*
 * Serves the files that a program can write to. Each is a pair of sockets, of which the program has
 * one. Every write is one message there, and the end of the messages is the file's last close().
 */
#include <sys/socket.h>
#include <sys/stat.h>
#include <time.h>

#include "server.h"

/* A socket takes no longer message than its buffer, which is smaller than this by default. */
#define LONGEST_WRITE	(256 * 1024)

/**
 * struct open_file - one file that a program has open
 * @watch: on our end of the sockets
 * @next: in the list of all
 * @inode: that of the program's end, by which we know it in a request
 * @path: the name by which it was opened
 * @caller: who has opened it
 * @in_kernel: what it stands for
 * @offset: of the next read
 * @late_error: that of a write which has returned already, until the program has asked for it
 */
struct open_file {
	struct watch watch;
	struct open_file *next;
	ino_t inode;
	char path[128];
	struct caller caller;
	struct kernel_file *in_kernel;
	long long offset;
	int late_error;
};

static struct open_file *open_files;

static bool is_cores(const struct open_file *file)
{
	return !strcmp(file->path, "/dev/lcd");
}

static ssize_t write_to(struct open_file *file, const char *bytes, size_t size)
{
	if (is_cores(file))
		warn_of_bytes(&file->caller, bytes, size);
	return kernel_write(file->in_kernel, bytes, size);
}

static int take_late_error(struct open_file *file)
{
	int error = file->late_error;

	file->late_error = 0;
	return error;
}

/* If the program does not ask, only the user can be told. */
static void warn_of_late_error(struct open_file *file)
{
	if (file->late_error)
		warn_once("a write of %s to %s has failed: %s", file->caller.name, file->path,
			  strerror(-take_late_error(file)));
}

static void close_file(struct open_file *file)
{
	struct open_file **link = &open_files;

	warn_of_late_error(file);
	while (*link != file)
		link = &(*link)->next;
	*link = file->next;
	end_watch(&file->watch);
	close(file->watch.file);
	kernel_close(file->in_kernel);
	free(file);
}

/* Returns false if there is no message. The end has no time, and so comes before all. */
static bool peek_at_time(const struct open_file *file, long long *sent_ns)
{
	union {
		struct cmsghdr header;
		char bytes[CMSG_SPACE(sizeof(struct timespec))];
	} room;
	struct msghdr message = { .msg_control = &room, .msg_controllen = sizeof(room) };
	struct timespec sent = { };

	if (recvmsg(file->watch.file, &message, MSG_PEEK | MSG_DONTWAIT) < 0 && errno == EAGAIN)
		return false;
	if (CMSG_FIRSTHDR(&message))
		memcpy(&sent, CMSG_DATA(&room.header), sizeof(sent));
	*sent_ns = sent.tv_sec * 1000000000LL + sent.tv_nsec;
	return true;
}

static struct open_file *find_oldest_message(long long *oldest_ns)
{
	struct open_file *oldest = NULL;
	long long sent_ns;

	for (struct open_file *file = open_files; file; file = file->next) {
		if (peek_at_time(file, &sent_ns) && (!oldest || sent_ns < *oldest_ns)) {
			oldest = file;
			*oldest_ns = sent_ns;
		}
	}
	return oldest;
}

static void take_write(struct open_file *file)
{
	static char bytes[LONGEST_WRITE];
	ssize_t size = recv(file->watch.file, bytes, sizeof(bytes), MSG_DONTWAIT);

	warn_of_late_error(file);
	size = size > 0 ? write_to(file, bytes, size) : 0;
	file->late_error = size < 0 ? size : 0;
}

/* Applies the writes that have gone round the library until now, in the order of their making. */
void take_waiting_writes(void)
{
	struct open_file *file;
	struct timespec now;
	long long sent_ns;

	/* What is sent from now on may still be missing from a socket that we have looked at. */
	clock_gettime(CLOCK_REALTIME, &now);
	while ((file = find_oldest_message(&sent_ns))) {
		bool is_late = sent_ns > now.tv_sec * 1000000000LL + now.tv_nsec;

		/* A second look finds any that is older. So a flood cannot keep us here. */
		if (is_late)
			file = find_oldest_message(&sent_ns);
		if (sent_ns)
			take_write(file);
		else
			close_file(file);
		if (is_late)
			return;
	}
}

static void handle_socket(struct watch *watch)
{
	take_waiting_writes();
}

static bool core_is_open(void)
{
	for (const struct open_file *file = open_files; file; file = file->next)
		if (is_cores(file))
			return true;
	return false;
}

/* Returns the program's end, or an error. */
int open_socket(const char *path, int flags, const struct caller *caller)
{
	struct kernel_file *in_kernel;
	struct open_file *file;
	struct stat status;
	int ends[2], error = kernel_open(path, flags, caller, &in_kernel);

	if (error)
		return error;
	if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends)) {
		kernel_close(in_kernel);
		return -ENFILE;
	}
	setsockopt(ends[0], SOL_SOCKET, SO_TIMESTAMPNS, &(int) { true }, sizeof(int));
	/* A read that goes round the library then finds the end, and does not wait for ever. */
	shutdown(ends[0], SHUT_WR);
	fcntl(ends[1], F_SETSIG, MARK_OF_SOCKET);
	fstat(ends[1], &status);

	file = allocate(1, sizeof(*file));
	*file = (struct open_file) {
		{ ends[0], POLLIN, handle_socket }, open_files, status.st_ino,
		.caller = *caller, .in_kernel = in_kernel,
	};
	snprintf(file->path, sizeof(file->path), "%s", path);
	if (is_cores(file))
		warn_of_open(caller, flags, core_is_open());
	open_files = file;
	begin_watch(&file->watch);
	return ends[1];
}

/* Returns NULL if @programs_end is none of our sockets. */
struct open_file *find_socket(int programs_end)
{
	struct open_file *file = open_files;
	struct stat status;

	if (fstat(programs_end, &status) || !S_ISSOCK(status.st_mode))
		return NULL;
	while (file && file->inode != status.st_ino)
		file = file->next;
	return file;
}

static long long seek(struct open_file *file, long long offset, int whence)
{
	if (whence == SEEK_CUR)
		offset += file->offset;
	if (offset < 0)
		return -EINVAL;
	file->offset = offset;
	return offset;
}

long long answer_for_socket(struct open_file *file, const struct request *request,
			    struct message *message)
{
	size_t size = message->data_size, wanted = request->number;
	long long place = request->place, result;

	message->data_size = 0;
	if ((request->kind == REQUEST_READ || request->kind == REQUEST_I2C_READ) &&
	    wanted > LONGEST_DATA)
		return -EINVAL;
	if (is_cores(file) && request->kind == REQUEST_SYNC)
		warn_of_call(&file->caller, "fsync()");
	if (is_cores(file) && request->kind == REQUEST_WINDOW_SIZE)
		warn_of_call(&file->caller, "TIOCGWINSZ");

	switch (request->kind) {
	case REQUEST_WRITE:
		return write_to(file, message->data, size);
	case REQUEST_LATE_ERROR:
		return take_late_error(file);
	case REQUEST_SEEK:
		return seek(file, place, request->number);
	case REQUEST_SYNC:
		return kernel_sync(file->in_kernel);
	case REQUEST_WINDOW_SIZE:
		message->data_size = sizeof(struct winsize);
		return kernel_window_size(file->in_kernel, message->data);
	case REQUEST_I2C_ADDRESS:
		return kernel_set_address(file->in_kernel, place);
	case REQUEST_I2C_WRITE:
		return kernel_transfer(file->in_kernel, place, false, message->data, size);
	case REQUEST_I2C_READ:
		result = kernel_transfer(file->in_kernel, place, true, message->data, wanted);
		break;
	case REQUEST_READ:
		result = kernel_read(file->in_kernel, message->data, wanted,
				     place == AS_IT_IS ? &file->offset : &place);
		break;
	default:
		return -EINVAL;
	}
	message->data_size = result;
	return result;
}
