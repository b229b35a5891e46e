/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of "lcdctl doctor". Only try_address() puts anything on a bus. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "../running/running.h"

/* report.c */
__attribute((format(printf, 2, 3))) void report(const char *label, const char *format, ...);
int count_problems(void);

#define FIND_ADAPTER \
	"plug that adapter in; or if it is another now, run: sudo lcdctl set bus=N\n" \
	"This lists the buses: grep . " I2C_DEVICES "/i2c-*/name"

#define PROBLEM		"problem"
#define found(...)	report("found", __VA_ARGS__)
#define problem(...)	report(PROBLEM, __VA_ARGS__)
#define note(...)	report("note", __VA_ARGS__)
#define fix(...)	report("fix", __VA_ARGS__)

/* system.c */
bool check_built(const char *module);
void check_version(void);
void check_plain_files(void);
void explain_absence(void);

/* devices.c */
void check_devices(const struct running *list, const struct saved *saved);
bool is_awaited(const char *bus_name);
int check_awaited_buses(const struct saved *saved);
void try_address(int bus, int address);

/* files.c */
void check_files(struct saved *saved, const struct running *list);

/* displays.c */
void check_displays(void);

#endif
