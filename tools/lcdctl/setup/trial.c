// SPDX-License-Identifier: GPL-2.0
/*
 * Starts an I2C display for a while, as a listed display.
 *
 * A second process, the guard, removes it if lcdctl ends without having said to keep it, and brings
 * back the one that was there before. That covers every way to end, a kill and a lost terminal too.
 */
#include <sys/wait.h>

#include "setup.h"

static struct {
	/* The trial's display, and the one that was there before or NULL. */
	const char *listing, *old_listing;
	int pipe_to_guard;
	pid_t guard;
} trial;

static void __attribute((noreturn)) guard(int from_lcdctl)
{
	char keep;

	setsid();
	if (read(from_lcdctl, &keep, 1) == 1)
		_exit(EXIT_OK);
	unlist_display(trial.listing);
	if (trial.old_listing)
		list_display(trial.old_listing);
	_exit(EXIT_OK);
}

void begin_trial(const struct plan *plan)
{
	const char *failure = load_i2c_driver();
	const struct running *running = running_at(find_running(), plan);
	sigset_t before;
	int ends[2];

	if (failure)
		errx(EXIT_FAILED, "%s", failure);
	trial.listing = listing_for(plan);
	trial.old_listing = running ? running->listing : NULL;

	/* The guard inherits this, so no signal that is meant for lcdctl ends it. */
	before = hold_signals();
	trial.guard = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (trial.guard < 0)
		err(EXIT_FAILED, "cannot start a process");
	if (!trial.guard) {
		close(ends[1]);
		guard(ends[0]);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(ends[0]);
	trial.pipe_to_guard = ends[1];
	if (trial.old_listing)
		unlist_display(trial.old_listing);
}

void end_trial(bool keep)
{
	if (keep && write(trial.pipe_to_guard, "k", 1) != 1)
		warn("cannot keep the display");
	close(trial.pipe_to_guard);
	waitpid(trial.guard, NULL, 0);
}

/* A USB adapter may go at any moment, and come back with another number. */
void check_bus_is_there(const struct plan *plan)
{
	forget_buses();
	if (!bus_of(plan))
		errx(EXIT_NO_DISPLAY, "bus %s has gone: plug its adapter in, and run setup again",
		     bus_name_of(plan));
}

/* Replaces the trial's display by one as in @plan. If that fails, it says why. */
bool try_display(const struct plan *plan, struct display *display)
{
	const char *failure = judge_plan(plan).refusal;
	const struct running *running;

	check_bus_is_there(plan);
	unlist_display(trial.listing);
	failure = failure ?: list_display(listing_for(plan));
	running = running_at(find_running(), plan);
	if (!failure && running && running->has_nodes) {
		*display = running->display;
		return true;
	}
	fflush(stdout);
	warnx("%s", failure ?: string_of("nothing answers %s: " CHECK_WIRING, place_of(plan)));
	return false;
}

void show_text(const struct display *display, const char *text)
{
	struct frame frame;

	begin_frame(&frame, display, true);
	fputs(text, frame.stream);
	send_frame(&frame);
}
