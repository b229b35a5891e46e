// SPDX-License-Identifier: GPL-2.0
/* Sends and receives the messages of protocol.h, for both ends. */
#include <errno.h>
#include <string.h>
#include <sys/socket.h>

#include "protocol.h"

union room_for_file {
	struct cmsghdr header;
	char bytes[CMSG_SPACE(sizeof(int))];
};

/* Returns 0 or a negative error. */
int send_message(int socket, const struct message *message)
{
	struct iovec parts[] = {
		{ message->head, message->head_size }, { message->data, message->data_size },
	};
	struct msghdr whole = { .msg_iov = parts, .msg_iovlen = 2 };
	union room_for_file room = {
		.header = { .cmsg_len = CMSG_LEN(sizeof(int)), .cmsg_level = SOL_SOCKET,
			    .cmsg_type = SCM_RIGHTS },
	};

	if (message->file >= 0) {
		memcpy(CMSG_DATA(&room.header), &message->file, sizeof(int));
		whole.msg_control = &room;
		whole.msg_controllen = sizeof(room);
	}
	while (sendmsg(socket, &whole, MSG_NOSIGNAL) < 0)
		if (errno != EINTR)
			return -errno;
	return 0;
}

/* Sets the size of the data, and the file, which is closed on exec. Returns 0 or an error. */
int receive_message(int socket, struct message *message)
{
	struct iovec parts[] = {
		{ message->head, message->head_size }, { message->data, message->data_size },
	};
	union room_for_file room;
	struct msghdr whole = {
		.msg_iov = parts, .msg_iovlen = 2,
		.msg_control = &room, .msg_controllen = sizeof(room),
	};
	ssize_t size;

	message->file = -1;
	while ((size = recvmsg(socket, &whole, MSG_CMSG_CLOEXEC)) < 0)
		if (errno != EINTR)
			return -errno;
	if (CMSG_FIRSTHDR(&whole))
		memcpy(&message->file, CMSG_DATA(&room.header), sizeof(int));
	if (whole.msg_flags & MSG_CTRUNC)
		return -EMFILE;
	if ((size_t)size < message->head_size)
		return -ENODEV;
	message->data_size = size - message->head_size;
	return 0;
}
