// SPDX-License-Identifier: GPL-2.0
/*
 * Starts an I2C display through the driver's file new_display, and takes it away again.
 *
 * A second process, the guard, removes the display if lcdctl ends without having said to keep it.
 * That covers every way to end, a kill and a lost terminal too.
 */
#include <signal.h>
#include <sys/wait.h>

#include "setup.h"

#define DRIVER		"/sys/bus/i2c/drivers/auxlcd-i2c"

static struct {
	const char *bus_name;
	int address;
	int pipe_to_guard;
	pid_t guard;
} trial;

static bool tell_driver(const char *name, const char *parameters)
{
	int file = open(string_of(DRIVER "/%s", name), O_WRONLY | O_CLOEXEC);
	bool is_taken = file >= 0 && write(file, parameters, strlen(parameters)) > 0;

	if (file >= 0)
		close(file);
	return is_taken;
}

bool remove_listed_display(const char *bus_name, int address)
{
	return tell_driver("delete_display", string_of("bus=%s addr=%d", bus_name, address));
}

static void __attribute((noreturn)) guard(int from_lcdctl)
{
	char keep;

	setsid();
	if (read(from_lcdctl, &keep, 1) != 1)
		remove_listed_display(trial.bus_name, trial.address);
	_exit(EXIT_OK);
}

static void need_driver(void)
{
	if (access(DRIVER, F_OK) && !succeeds("modprobe auxlcd-i2c"))
		errx(EXIT_FAILED, "cannot load auxlcd-i2c; see lcdctl doctor, and dmesg");
	if (access(DRIVER "/new_display", F_OK))
		errx(EXIT_FAILED, "the driver that is loaded is older than lcdctl: reboot first");
}

void begin_trial(const struct plan *plan)
{
	sigset_t all, before;
	int ends[2];

	need_driver();
	trial.bus_name = plan->bus_name;
	trial.address = plan->address;

	/* The guard inherits this, so no signal that is meant for lcdctl ends it. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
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
}

void end_trial(bool keep)
{
	if (keep && write(trial.pipe_to_guard, "k", 1) != 1)
		warn("cannot keep the display");
	close(trial.pipe_to_guard);
	waitpid(trial.guard, NULL, 0);
}

/* @log is /dev/kmsg, each read of which gives one record: "FIELDS;MESSAGE". */
static void print_drivers_messages(int log)
{
	char record[1024];
	ssize_t length;

	while ((length = read(log, record, sizeof(record) - 1)) > 0) {
		const char *message;

		record[length] = '\0';
		message = strchr(record, ';');
		if (message && strstr(message, "auxlcd"))
			warnx("%.*s", (int)strcspn(message + 1, "\n"), message + 1);
	}
}

static bool find_trial_display(const struct plan *plan, struct display *display)
{
	const char *device = string_of("%d-%04x", plan->bus->number, plan->address);
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays);

	for (int i = 0; i < count; i++) {
		*display = displays[i];
		if (!strcmp(display->device, device))
			return true;
	}
	return false;
}

/* Replaces the trial's display by one as in @plan. If that fails, it says why. */
bool try_display(const struct plan *plan, struct display *display)
{
	const char *line = string_of("bus=%s addr=0x%02x chip=%s", plan->bus_name, plan->address,
				     plan->product->chip);
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	bool works;

	for (int i = 0; i < plan->parameters.count; i++)
		line = string_of("%s %s=%s", line, plan->parameters.items[i].name,
				 plan->parameters.items[i].value);
	remove_listed_display(trial.bus_name, trial.address);

	lseek(log, 0, SEEK_END);
	works = tell_driver("new_display", line) && find_trial_display(plan, display);
	if (!works) {
		fflush(stdout);
		print_drivers_messages(log);
		warnx("the driver has not started %s", line);
	}
	close(log);
	return works;
}

void show_text(const struct display *display, const char *text)
{
	struct frame frame;

	begin_frame(&frame, display, true);
	fputs(text, frame.stream);
	send_frame(&frame);
}
