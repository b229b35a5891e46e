// SPDX-License-Identifier: GPL-2.0
/* Input devices that the emulator lacks, and the time from a button to the glass. */
#include <linux/uinput.h>
#include <sys/ioctl.h>

#include "lcdtest.h"

#define PRESSES	40

static void report(int device, int type, int code, int value)
{
	struct input_event event = { .type = type, .code = code, .value = value };

	write_bytes(device, (const char *)&event, sizeof(event));
}

/*
 * input BUS PRODUCT TYPE:CODE...: a device with those abilities, in Linux's numbers. Each line of
 * standard input is an event's type, code and value. The device goes at the end of that input.
 */
void run_input(char **arguments)
{
	struct uinput_setup setup = {
		{ number(arguments[0]), 1, number(arguments[1]) }, "lcdtest"
	};
	int device = open_or_die("/dev/uinput", O_WRONLY), type, code, value;

	for (arguments += 2; *arguments; arguments++) {
		check(sscanf(*arguments, "%d:%d", &type, &code) == 2);
		check(!ioctl(device, UI_SET_EVBIT, type));
		if (type != EV_REP)
			check(!ioctl(device, type == EV_KEY ? UI_SET_KEYBIT : UI_SET_RELBIT, code));
	}
	check(!ioctl(device, UI_DEV_SETUP, &setup) && !ioctl(device, UI_DEV_CREATE));
	while (scanf("%d %d %d", &type, &code, &value) == 3) {
		report(device, type, code, value);
		report(device, EV_SYN, SYN_REPORT, 0);
	}
}

/* presses LINE: prints the mean and most ms from that line's fall to the last instruction. */
void run_presses(char **arguments)
{
	long long sum_ns = 0, longest_ns = 0;
	struct lcdemu_state glass;

	for (int press = 0; press < PRESSES; press++) {
		long long start = now_ns();

		emu("line %s 0", *arguments);
		sleep_ms(150);
		look(&glass);
		check((long long)glass.last_ns > start);
		sum_ns += glass.last_ns - start;
		longest_ns = max(longest_ns, (long long)glass.last_ns - start);
		emu("line %s 1", *arguments);
		/* A press must not always meet the same moment of the kernel's tick. */
		sleep_ms(101 + press);
	}
	printf(" %.1f | %.1f |", sum_ns / 1e6 / PRESSES, longest_ns / 1e6);
}
