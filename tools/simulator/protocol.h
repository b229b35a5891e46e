/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How the library in a program talks to the simulator.
 *
 * The simulator has a folder with its socket, and with a copy of the display's part of /dev and
 * /sys, in which the library looks names up. For each request the library connects to that socket,
 * sends one message, and gets one back. Either message may carry a file.
 *
 * A file that the program can write to is a socket of its own, so writes that bypass the library,
 * such as those of stdio, arrive too. One that it can only read is a plain file with the text.
 */
#ifndef SIMULATOR_PROTOCOL_H
#define SIMULATOR_PROTOCOL_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/* The simulator's folder. If it is empty, nothing is simulated. */
#define SIMULATOR_VARIABLE	"AUXLCD_SIMULATOR"
/* For "lcdctl run": the number of the virtual bus, and then the addresses that lead there. */
#define RUN_VARIABLE		"AUXLCD_RUN"

/* These are within the folder. */
#define SOCKET_NAME		"/socket"
#define TEXT_NAME		"/text"
#define SVG_NAME		"/svg"
/* A named pipe, with the names of the keys that a script presses. */
#define KEYS_NAME		"/keys"
/* It exists if the computer has a real display too. */
#define REAL_DISPLAY_NAME	"/has-real-display"
/* Every /dev/i2c-N leads to this one. */
#define SIMULATED_BUS		30
#define SIMULATED_BUS_NAME	"/dev/i2c-30"

/*
 * The simulator sets one of these on each file with F_SETSIG, which means nothing else for such
 * files. So the mark follows a file through dup() and exec().
 */
#define MARK_OF_SOCKET		63
#define MARK_OF_TEXT		62
#define MARK_OF_TTY		61

/* A file's copy in the folder is a link to this, if it is a device file. */
#define LIKE_A_NODE		"/dev/zero"

#define LONGEST_DATA		8192

enum request_kind {
	/* The data is the name, and the number has the flags. */
	REQUEST_OPEN,
	/* Brings a plain file's text up to date. */
	REQUEST_REFRESH,
	REQUEST_WRITE,
	/* Only waits until all that was written so far has been taken. It has no file. */
	REQUEST_CATCH_UP,
	/* Gives the error of a write that has gone round the library, once. */
	REQUEST_LATE_ERROR,
	/* The number is how many bytes, as it is for REQUEST_I2C_READ. */
	REQUEST_READ,
	/* The number is SEEK_SET or another of those. */
	REQUEST_SEEK,
	REQUEST_SYNC,
	REQUEST_WINDOW_SIZE,
	/* Chooses the address for the reads and writes that name none. */
	REQUEST_I2C_ADDRESS,
	REQUEST_I2C_WRITE,
	REQUEST_I2C_READ,
};

/* For an offset or an address: that which the file has. */
#define AS_IT_IS		(-1)

/* @place is an offset in the file, or an address on the bus. */
struct request {
	enum request_kind kind;
	int number;
	long long place;
};

/* @result is negative for an error. The program is to sleep for @sleep_us before it goes on. */
struct reply {
	long long result;
	unsigned int sleep_us;
};

/* One message: a request or a reply, then data; and a file, or -1. */
struct message {
	void *head;
	size_t head_size;
	void *data;
	size_t data_size;
	int file;
};

/* The library has this function, which leads its process to another simulator's folder. */
#define LEAD_TO_FUNCTION	"auxlcd_lead_to"

/* message.c */
int send_message(int socket, const struct message *message);
int receive_message(int socket, struct message *message);

/* text-name.c */
bool name_of_text(int file, char *name, size_t size);

/* unserved.c */
const char *find_program(const char *name, char *path);
const char *why_unserved(const char *path);

#endif
