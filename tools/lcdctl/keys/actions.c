// SPDX-License-Identifier: GPL-2.0
/*
 * Gives the keys their meanings in a menu. An action that no key has goes to a long press of
 * another, so that two buttons are enough. Such a key does its usual job when it is released.
 */
#include "keys.h"

#define LONG_PRESS_MS		700
#define FIRST_REPEAT_MS		400
#define REPEAT_MS		100
/* The steps of a knob are a spin if they come this quickly. */
#define SPIN_MS			60
/* After each so many repeats, a move gets ten times as long, up to a part of the whole way. */
#define REPEATS_AT_ONE_SPEED	20
#define FEWEST_MOVES		50

enum role { NO_ROLE, UP, DOWN, LEFT, RIGHT, TURN_LEFT, TURN_RIGHT, SELECT, BACK };

/* A device is not taken for a front panel only because it has a key that @is_spare. */
static const struct {
	int code;
	enum role role;
	bool is_spare;
} roles[] = {
	{ KEY_UP, UP }, { KEY_DOWN, DOWN }, { KEY_LEFT, LEFT }, { KEY_RIGHT, RIGHT },
	{ KEY_TURN_LEFT, TURN_LEFT }, { KEY_TURN_RIGHT, TURN_RIGHT },
	{ KEY_ENTER, SELECT }, { KEY_KPENTER, SELECT }, { KEY_OK, SELECT }, { KEY_SELECT, SELECT },
	{ KEY_VOLUMEUP, UP, true }, { KEY_VOLUMEDOWN, DOWN, true },
	{ KEY_CHANNELUP, UP, true }, { KEY_CHANNELDOWN, DOWN, true },
	{ KEY_ESC, BACK, true }, { KEY_BACK, BACK, true }, { KEY_EXIT, BACK, true },
	{ KEY_BACKSPACE, BACK, true },
};

static enum moving moving;
static int timeout_ms;

/* The key that is down: what its release does, and what it does at @due_ms if it is still down. */
static struct {
	int code;
	enum action on_release;
	struct move when_due;
	long long due_ms;
} held = { .due_ms = NO_LIMIT };

bool is_for_menus(int code)
{
	for (size_t i = 0; i < COUNT_OF(roles); i++)
		if (roles[i].code == code)
			return !roles[i].is_spare;
	return false;
}

static enum role role_of(int code)
{
	for (size_t i = 0; i < COUNT_OF(roles); i++)
		if (roles[i].code == code)
			return roles[i].role;
	return NO_ROLE;
}

static bool has_role(enum role role)
{
	for (size_t i = 0; i < COUNT_OF(roles); i++)
		if (roles[i].role == role && keypad_has(roles[i].code))
			return true;
	return false;
}

static enum action usual_action(enum role role)
{
	bool sides_are_free = moving == IN_LIST &&
			      (has_role(UP) || has_role(DOWN) || has_role(TURN_RIGHT));

	switch (role) {
	case UP:
	case DOWN:
		return (role == DOWN) == (moving == IN_LIST) ? ACTION_FORWARD : ACTION_BACKWARD;
	case LEFT:
		return sides_are_free ? ACTION_BACK : ACTION_BACKWARD;
	case RIGHT:
		return sides_are_free ? ACTION_SELECT : ACTION_FORWARD;
	case TURN_LEFT:
		return ACTION_BACKWARD;
	case TURN_RIGHT:
		return ACTION_FORWARD;
	case SELECT:
		return ACTION_SELECT;
	case BACK:
		return ACTION_BACK;
	default:
		return ACTION_NONE;
	}
}

static bool has_key_for(enum action action)
{
	for (enum role role = UP; role <= BACK; role++)
		if (usual_action(role) == action && has_role(role))
			return true;
	return false;
}

/* Returns ACTION_NONE if a long press of that key is not needed for anything. */
static enum action long_action(enum role role)
{
	enum action usual = usual_action(role);
	enum action opposite = usual == ACTION_FORWARD ? ACTION_BACKWARD : ACTION_FORWARD;

	if (usual == ACTION_SELECT && !has_key_for(ACTION_BACK))
		return ACTION_BACK;
	if (!is_step(usual))
		return ACTION_NONE;
	if (!has_key_for(ACTION_SELECT))
		return (role == UP || role == LEFT) && has_key_for(opposite) ? ACTION_BACK :
									       ACTION_SELECT;
	return has_key_for(opposite) ? ACTION_NONE : opposite;
}

/* The keypad must be open. A @timeout of 0 is none. */
void begin_actions(enum moving where, int timeout)
{
	moving = where;
	timeout_ms = timeout;
	if (!has_key_for(ACTION_FORWARD) && !has_key_for(ACTION_BACKWARD))
		errx(EXIT_FAILED, "none of the keys can move: it takes a knob or an arrow key, %s",
		     "such as a button with keycode=108, which is Down");
	if (!has_key_for(ACTION_SELECT) && !has_role(UP) && !has_role(DOWN) && !has_role(LEFT) &&
	    !has_role(RIGHT) && (moving == IN_LIST || !timeout))
		errx(EXIT_FAILED, "none of the keys can choose: %s",
		     "give the knob's button keycode=28, which is Enter");
}

static void forget_held_key(void)
{
	held.on_release = ACTION_NONE;
	held.due_ms = NO_LIMIT;
}

static struct move take_press(int code)
{
	enum action usual = usual_action(role_of(code)), other = long_action(role_of(code));

	forget_held_key();
	held.code = code;
	if (other) {
		held.on_release = usual;
		held.when_due = (struct move) { other };
		held.due_ms = now_ms() + LONG_PRESS_MS;
		return (struct move) { ACTION_NONE };
	}
	if (is_step(usual)) {
		held.when_due = (struct move) { usual, 1 };
		held.due_ms = now_ms() + FIRST_REPEAT_MS;
	}
	return (struct move) { usual };
}

static struct move take_release(int code)
{
	struct move move = { code == held.code ? held.on_release : ACTION_NONE };

	if (code == held.code || code == KEY_RESERVED)
		forget_held_key();
	return move;
}

static struct move take_long_press(void)
{
	struct move move = held.when_due;

	forget_held_key();
	held.when_due.repeats++;
	if (is_step(move.action))
		held.due_ms = now_ms() + REPEAT_MS;
	return move;
}

static struct move take_turn(int code)
{
	static struct move last;
	static long long last_ms;
	enum action action = usual_action(role_of(code));

	last.repeats = action == last.action && now_ms() - last_ms < SPIN_MS ? last.repeats + 1 : 0;
	last.action = action;
	last_ms = now_ms();
	return last;
}

static struct move take_event(struct key_event event)
{
	switch (event.stroke) {
	case STROKE_PRESS:
		return take_press(event.code);
	case STROKE_RELEASE:
		return take_release(event.code);
	case STROKE_TURN:
		return take_turn(event.code);
	default:
		return (struct move) { usual_action(role_of(event.code)) };
	}
}

/* The action is ACTION_NONE if the timeout has passed without any key. */
struct move wait_for_move(void)
{
	struct move move = { ACTION_NONE };
	static struct key_event event;
	static bool event_waits;

	while (!move.action) {
		bool is_held = held.due_ms != NO_LIMIT;

		if (!event_waits &&
		    !wait_for_key(&event, is_held ? held.due_ms : end_of_wait(timeout_ms))) {
			if (!is_held)
				break;
			move = take_long_press();
			continue;
		}
		/* A quick user presses the next key before the last is up, which counts first. */
		event_waits = event.stroke != STROKE_RELEASE && held.on_release;
		move = event_waits ? take_release(held.code) : take_event(event);
	}
	return move;
}

/* Returns by how many of @places the move goes forward. It is negative for a move backward. */
int length_of_move(struct move move, long long places)
{
	long long length = 1;

	for (int speed = move.repeats / REPEATS_AT_ONE_SPEED; speed && length < places; speed--)
		length *= 10;
	if (length > places / FEWEST_MOVES)
		length = places / FEWEST_MOVES ?: 1;
	return move.action == ACTION_FORWARD ? length : -length;
}
