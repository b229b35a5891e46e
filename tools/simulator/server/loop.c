// SPDX-License-Identifier: GPL-2.0
/* Waits for the files that are being watched. */
#include "server.h"

static struct watch *watches;

void begin_watch(struct watch *watch)
{
	watch->next = watches;
	watches = watch;
}

/* The watch need not have begun. */
void end_watch(struct watch *watch)
{
	for (struct watch **link = &watches; *link; link = &(*link)->next) {
		if (*link == watch) {
			*link = watch->next;
			return;
		}
	}
}

static struct watch *watch_for(const struct pollfd *waited)
{
	struct watch *watch = watches;

	while (watch && (watch->file != waited->fd || watch->events != waited->events))
		watch = watch->next;
	return watch;
}

/* A handler must not count on its file being ready, for one before it may have emptied that. */
void wait_and_handle(int timeout_ms)
{
	struct pollfd *files;
	size_t count = 0;

	for (const struct watch *watch = watches; watch; watch = watch->next)
		count++;
	files = allocate(count + 1, sizeof(*files));
	count = 0;
	for (const struct watch *watch = watches; watch; watch = watch->next)
		files[count++] = (struct pollfd) { watch->file, watch->events };

	if (poll(files, count, timeout_ms) < 0 && errno != EINTR)
		err(EXIT_FAILED, "poll");
	for (size_t i = 0; i < count; i++) {
		struct watch *watch = files[i].revents ? watch_for(&files[i]) : NULL;

		if (watch)
			watch->handle(watch);
	}
	free(files);
}
