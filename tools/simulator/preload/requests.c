// SPDX-License-Identifier: GPL-2.0
/* Makes requests of the simulator. Like the C library, each of these fails with -1 and errno. */
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>

#include "preload.h"

/* Returns the mark of a file from the simulator, and 0 for any other. */
int mark_of(int file)
{
	int error = errno, mark = simulator_folder() ? fcntl(file, F_GETSIG) : 0;

	errno = error;
	return mark == MARK_OF_SOCKET || mark == MARK_OF_TEXT || mark == MARK_OF_TTY ? mark : 0;
}

/* Returns whether the simulator answers for @file. Linux itself does so for the terminal. */
bool is_served(int file)
{
	int mark = mark_of(file);

	return mark && mark != MARK_OF_TTY;
}

static int exchange(const struct message *question, struct message *answer)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int connection = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0), error;

	if (connection < 0)
		return -errno;
	snprintf(address.sun_path, sizeof(address.sun_path), "%s" SOCKET_NAME, simulator_folder());
	do
		error = connect(connection, (struct sockaddr *)&address, sizeof(address));
	while (error && errno == EINTR);
	/* A program that outlasts the simulator finds its display removed. */
	error = error ? -ENODEV : send_message(connection, question) ?:
				  receive_message(connection, answer);
	close(connection);
	return error;
}

static long long make_request(struct request request, struct message *question,
			      struct message *answer)
{
	struct reply reply = { };
	int error_before = errno, error;

	question->head = &request;
	question->head_size = sizeof(request);
	answer->head = &reply;
	answer->head_size = sizeof(reply);
	error = exchange(question, answer);
	if (error || reply.result < 0)
		return fail(error ? -error : -reply.result);
	if (reply.sleep_us)
		usleep(reply.sleep_us);
	errno = error_before;
	return reply.result;
}

/* Sends @data with the request. */
long long ask(int file, struct request request, const void *data, size_t size)
{
	struct message question = { .data = (void *)data, .data_size = size, .file = file };

	return make_request(request, &question, &(struct message) { });
}

/* Gets @data with the reply. */
long long ask_for_data(int file, struct request request, void *data, size_t size)
{
	struct message answer = { .data = data, .data_size = size };

	return make_request(request, &(struct message) { .file = file }, &answer);
}

int ask_to_open(const char *name, int flags)
{
	struct message question = { .data = (void *)name, .data_size = strlen(name), .file = -1 };
	struct message answer = { };
	int lowest;

	if (make_request((struct request) { REQUEST_OPEN, flags }, &question, &answer) < 0)
		return -1;
	/* open() gives the lowest number that is free, which our connection had. */
	lowest = fcntl(answer.file, flags & O_CLOEXEC ? F_DUPFD_CLOEXEC : F_DUPFD, 0);
	close(answer.file);
	return lowest;
}
