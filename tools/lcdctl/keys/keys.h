/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The keys of a front panel.
 *
 *     sources --> keypad --> actions --> menu, adjust
 *                    '-----------------> key
 *
 * A source is one file that keys come from. The keypad waits for all of them. An action is what a
 * key means, given which other keys there are.
 */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <linux/input.h>

#include "../display/display.h"

/* Linux reports a knob as an axis. To us, each of its steps is a press of one of these. */
enum { KEY_TURN_LEFT = KEY_CNT, KEY_TURN_RIGHT, KEY_CODE_COUNT };

/* These stand between the names of keys. */
#define NAME_SEPARATORS	" ,\t\r\n"

enum stroke {
	/* A key has gone down, and its release will follow. */
	STROKE_PRESS,
	STROKE_RELEASE,
	/* A press without a release: a key that is typed or named. */
	STROKE_TAP,
	/* Likewise, for a step of a real knob. */
	STROKE_TURN,
};

/* A release with the @code KEY_RESERVED is that of every key. */
struct key_event {
	int code;
	enum stroke stroke;
};

enum reading { READ_NOTHING, READ_KEY, READ_END };

/**
 * struct source - one file that keys come from
 * @path: its name, for messages
 * @file: open, and it never waits
 * @has: which keys it can give
 * @stands_alone: it is a remote control or a keyboard, and not one of the parts of a panel
 * @repeats: Linux repeats its keys while they are held
 * @read: takes a little from @file
 * @knob: for an input device with one axis
 * @knob.axis: its position now and its limits, if it reports positions and not steps
 * @knob.steps_left: those that @read still has to give, negative to the left
 * @word: for a file of names, the part of one that has come
 */
struct source {
	const char *path;
	int file;
	bool has[KEY_CODE_COUNT];
	bool stands_alone;
	bool repeats;
	enum reading (*read)(struct source *source, struct key_event *event);
	struct {
		struct input_absinfo axis;
		int steps_left;
	} knob;
	char word[40];
};

/* What an input device says that it has. */
struct abilities {
	bool keys[KEY_CNT], relative[REL_CNT], absolute[ABS_CNT];
};

enum action { ACTION_NONE, ACTION_FORWARD, ACTION_BACKWARD, ACTION_SELECT, ACTION_BACK };

/* The keys move through a list downwards, but through numbers upwards. */
enum moving { IN_LIST, IN_NUMBERS };

/* A step of the user. @repeats counts those just before it, from a held key or a spin. */
struct move {
	enum action action;
	int repeats;
};

/* names.c */
const char *name_of_key(int code);
int need_key_named(const char *name);

/* find.c */
bool is_knob(const struct abilities *abilities);
bool stands_alone(const struct abilities *abilities);
int find_panel_devices(const char ***paths);

/* device.c */
bool open_device(struct source *source);

/* typed.c */
void open_terminal(struct source *source);
void open_names(struct source *source);

/* keypad.c */
void add_input(const char *path);
void open_keypad(const struct display *display);
bool keypad_has(int code);
bool wait_for_key(struct key_event *event, long long until_ms);
void close_keypad(void);

/* actions.c */
bool is_for_menus(int code);
void begin_actions(enum moving where, int timeout);
struct move wait_for_move(void);
int length_of_move(struct move move, long long places);

#define NO_LIMIT	LLONG_MAX

static inline bool is_step(enum action action)
{
	return action == ACTION_FORWARD || action == ACTION_BACKWARD;
}

static inline long long end_of_wait(int timeout_ms)
{
	return timeout_ms ? now_ms() + timeout_ms : NO_LIMIT;
}

#endif
