// SPDX-License-Identifier: GPL-2.0
/* Reads keys and knobs from one of Linux's input devices. */
#include <sys/ioctl.h>

#include "keys.h"

#define VALUE_REPEATED	2
/* One event of a wheel with a fine scale must not keep us busy for long. */
#define MOST_STEPS	100

static void ask_for_bits(int file, int type, bool *bits, int count)
{
	unsigned long words[KEY_CNT / LONG_WIDTH] = { };

	ioctl(file, EVIOCGBIT(type, sizeof(words)), words);
	for (int i = 0; i < count; i++)
		bits[i] = words[i / LONG_WIDTH] >> i % LONG_WIDTH & 1;
}

/* A knob that reports positions may go on from its last to its first. */
static int steps_to(struct input_absinfo *axis, int position)
{
	int steps = position - axis->value, round = axis->maximum - axis->minimum;

	axis->value = position;
	if (abs(steps) > 1 && abs(steps) > round / 2)
		return steps > 0 ? -1 : 1;
	return steps;
}

static enum reading take_step(struct source *source, struct key_event *event)
{
	int *steps = &source->knob.steps_left;

	if (!*steps || abs(*steps) > MOST_STEPS || !source->has[KEY_TURN_RIGHT]) {
		*steps = 0;
		return READ_NOTHING;
	}
	*event = (struct key_event) { *steps > 0 ? KEY_TURN_RIGHT : KEY_TURN_LEFT, STROKE_TURN };
	*steps -= *steps > 0 ? 1 : -1;
	return READ_KEY;
}

static enum reading read_device(struct source *source, struct key_event *event)
{
	struct input_event input;

	if (source->knob.steps_left)
		return take_step(source, event);
	if (read(source->file, &input, sizeof(input)) != sizeof(input))
		return errno == EAGAIN || errno == EINTR ? READ_NOTHING : READ_END;

	/* We were too slow, and may have missed a release. */
	if (input.type == EV_SYN && input.code == SYN_DROPPED) {
		*event = (struct key_event) { KEY_RESERVED, STROKE_RELEASE };
		return READ_KEY;
	}
	/* Most buttons do not repeat, so we do that ourselves for all. */
	if (input.type == EV_KEY && input.value != VALUE_REPEATED) {
		event->code = input.code;
		event->stroke = input.value ? STROKE_PRESS : STROKE_RELEASE;
		return READ_KEY;
	}
	if (input.type == EV_REL)
		source->knob.steps_left = input.value;
	if (input.type == EV_ABS)
		source->knob.steps_left = steps_to(&source->knob.axis, input.value);
	return take_step(source, event);
}

/* Takes the keys from all other readers, such as the console. Returns false for no device. */
bool open_device(struct source *source)
{
	struct abilities abilities;
	bool types[EV_CNT];
	int version;

	if (ioctl(source->file, EVIOCGVERSION, &version))
		return false;
	if (ioctl(source->file, EVIOCGRAB, 1))
		errx(EXIT_FAILED, "another program has taken the keys of %s: %s", source->path,
		     "end it, or name other keys with --input");

	ask_for_bits(source->file, EV_SYN, types, EV_CNT);
	ask_for_bits(source->file, EV_KEY, abilities.keys, KEY_CNT);
	ask_for_bits(source->file, EV_REL, abilities.relative, REL_CNT);
	ask_for_bits(source->file, EV_ABS, abilities.absolute, ABS_CNT);
	for (int axis = 0; axis < ABS_CNT; axis++)
		if (abilities.absolute[axis])
			ioctl(source->file, EVIOCGABS(axis), &source->knob.axis);

	memcpy(source->has, abilities.keys, sizeof(abilities.keys));
	source->has[KEY_TURN_LEFT] = is_knob(&abilities);
	source->has[KEY_TURN_RIGHT] = is_knob(&abilities);
	source->stands_alone = stands_alone(&abilities);
	source->repeats = types[EV_REP];
	source->read = read_device;
	return true;
}
