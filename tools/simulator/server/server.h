/* SPDX-License-Identifier: GPL-2.0 */
/* The simulator's process: it runs the command, serves its files, and shows the display. */
#ifndef SIMULATOR_SERVER_H
#define SIMULATOR_SERVER_H

#include <poll.h>

#include "../../lcdctl/lcdctl.h"
#include "../kernel/kernel.h"
#include "../protocol.h"

#define LIBRARY_NAME	"auxlcd-preload.so"

/**
 * struct simulation - what "lcdctl simulate" is asked for
 * @module: the display
 * @text_file: where to save the last screen as text, or NULL; "-" is standard output
 * @svg_file: likewise for a picture
 * @keys: the names of keys that are pressed one after the other, or NULL
 * @words: the command
 * @welcome: what to tell the user first, or NULL
 */
struct simulation {
	struct module module;
	const char *text_file, *svg_file;
	const char *keys;
	char *const *words;
	const char *welcome;
};

/* A file that the main loop waits for. @handle may end this watch or any other, and begin more. */
struct watch {
	int file;
	short events;
	void (*handle)(struct watch *watch);
	struct watch *next;
};

/* simulate.c */
int simulate(const struct simulation *simulation);

/* library.c */
const char *find_library(void);
void leave_simulator(void);
void need_served(const char *program, const char *advice);
void preload_library(const char *path);

/* loop.c */
void begin_watch(struct watch *watch);
void end_watch(struct watch *watch);
void wait_and_handle(int timeout_ms);

/* folder.c */
const char *make_folder(void);
const char *in_folder(const char *name);
void offer_keys(const char *names);
void copy_dev_folder(void);
void remove_folder(void);

/* requests.c */
void listen_for_requests(void);

/* sockets.c */
struct open_file;
int open_socket(const char *path, int flags, const struct caller *caller);
struct open_file *find_socket(int programs_end);
void take_waiting_writes(void);
long long answer_for_socket(struct open_file *file, const struct request *request,
			    struct message *message);

/* texts.c */
bool is_text(const char *path, int flags);
int open_text(const char *path);
long long answer_for_text(int file, const struct request *request, struct message *message);

/* tty.c */
int open_pty(int *master);
int open_tty(int flags, const struct caller *caller);
void take_tty_writes(void);

/* core-warnings.c */
void warn_of_open(const struct caller *caller, int flags, bool is_open_already);
void warn_of_call(const struct caller *caller, const char *call);
void warn_of_bytes(const struct caller *caller, const char *bytes, size_t size);

/* view.c */
bool begin_view(void);
void enter_view(void);
void resize_view(void);
void resume_view(void);
int update_view(void);
void end_view(void);
bool tell_in_view(const char *line);

/* output.c */
enum disturbance { UNDISTURBED, PICTURE_LOST, TERMINAL_RESET };
enum disturbance pass_output_on(const char *bytes, size_t size, int top, int bottom);
bool output_is_between_escapes(void);

#endif
