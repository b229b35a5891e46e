// SPDX-License-Identifier: GPL-2.0
/* Takes the library's requests, and passes each to the part that serves its file. */
#include <sys/socket.h>
#include <sys/un.h>

#include "server.h"

static struct caller caller_at(int connection)
{
	socklen_t size = sizeof(struct ucred);
	struct caller caller = { .name = "a program" };
	struct ucred peer = { };
	char path[32];
	FILE *name;

	getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &size);
	caller.pid = peer.pid;
	snprintf(path, sizeof(path), "/proc/%d/comm", caller.pid);
	name = fopen(path, "re");
	if (name && fgets(caller.name, sizeof(caller.name), name))
		caller.name[strcspn(caller.name, "\n")] = '\0';
	if (name)
		fclose(name);
	return caller;
}

/* Returns the file for the program, or an error. */
static int open_for(int connection, const char *path, int flags)
{
	struct caller caller = caller_at(connection);

	if (!strcmp(path, "/dev")) {
		copy_dev_folder();
		return open(in_folder(path), O_RDONLY | O_CLOEXEC);
	}
	if (!strcmp(path, "/dev/ttyLCD0"))
		return open_tty(flags, &caller);
	if (!is_text(path, flags))
		return open_socket(path, flags, &caller);
	if (!strcmp(path, "/dev/lcd"))
		warn_of_open(&caller, flags, false);
	return open_text(path);
}

/* @message brings the request's data and file, and takes the reply's. */
static long long answer(int connection, const struct request *request, struct message *message)
{
	int file = message->file;
	struct open_file *socket;
	long long result;

	message->file = -1;
	if (request->kind == REQUEST_OPEN) {
		((char *)message->data)[message->data_size] = '\0';
		message->data_size = 0;
		result = open_for(connection, message->data, request->number);
		message->file = result;
	} else if (request->kind == REQUEST_CATCH_UP) {
		result = 0;
	} else {
		socket = find_socket(file);
		result = socket ? answer_for_socket(socket, request, message) :
				  answer_for_text(file, request, message);
	}
	close(file);
	return result;
}

static void serve(struct watch *connection)
{
	static char data[LONGEST_DATA + 1];
	struct request request;
	struct message message = { &request, sizeof(request), data, LONGEST_DATA };
	int error = receive_message(connection->file, &message);
	struct reply reply = { error };

	if (error == -EAGAIN)
		return;
	/* The program has made these earlier, so the answer must take them into account. */
	take_waiting_writes();
	take_tty_writes();
	kernel_take_sleep_us();
	if (!error)
		reply.result = answer(connection->file, &request, &message);
	reply.sleep_us = kernel_take_sleep_us();

	message.head = &reply;
	message.head_size = sizeof(reply);
	if (reply.result < 0)
		message.data_size = 0;
	send_message(connection->file, &message);
	if (message.file >= 0)
		close(message.file);
	end_watch(connection);
	close(connection->file);
	free(connection);
}

static void accept_connection(struct watch *listener)
{
	int file = accept4(listener->file, NULL, NULL, SOCK_CLOEXEC | SOCK_NONBLOCK);
	struct watch *connection;

	if (file < 0 && (errno == EMFILE || errno == ENFILE))
		err(EXIT_FAILED, "the programs keep too many of the display's files open");
	if (file < 0)
		return;
	connection = allocate(1, sizeof(*connection));
	*connection = (struct watch) { file, POLLIN, serve };
	begin_watch(connection);
	serve(connection);
}

void listen_for_requests(void)
{
	static struct watch listener = { .events = POLLIN, .handle = accept_connection };
	struct sockaddr_un address = { .sun_family = AF_UNIX };

	snprintf(address.sun_path, sizeof(address.sun_path), "%.107s", in_folder(SOCKET_NAME));
	listener.file = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	if (listener.file < 0 ||
	    bind(listener.file, (struct sockaddr *)&address, sizeof(address)) ||
	    listen(listener.file, SOMAXCONN))
		err(EXIT_FAILED, "%s", address.sun_path);
	begin_watch(&listener);
}
