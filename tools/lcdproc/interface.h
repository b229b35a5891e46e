/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What LCDd looks for in a driver, by version 0.5 of its interface.
 *
 * Each function gets LCDd's structure for the driver, whose layout differs between
 * its releases. We never look inside, and so serve one display in a process.
 */
#ifndef LCDPROC_INTERFACE_H
#define LCDPROC_INTERFACE_H

struct lcdd_driver;

enum lcdd_icon {
	LCDD_BLOCK = 0x100,
	LCDD_HEART_OPEN = 0x108, LCDD_HEART_FILLED,
	LCDD_UP = 0x110, LCDD_DOWN, LCDD_LEFT, LCDD_RIGHT,
	LCDD_UNCHECKED = 0x120, LCDD_CHECKED, LCDD_HALF_CHECKED,
	LCDD_SELECTOR_ON_LEFT = 0x128, LCDD_SELECTOR_ON_RIGHT,
	LCDD_ELLIPSIS = 0x130,
	/* These are two cells wide. */
	LCDD_STOP = 0x200, LCDD_PAUSE, LCDD_PLAY, LCDD_PLAY_BACKWARDS, LCDD_FORWARD, LCDD_REWIND,
	LCDD_NEXT, LCDD_PREVIOUS, LCDD_RECORD,
};

enum lcdd_cursor {
	LCDD_NO_CURSOR,
	LCDD_USUAL_CURSOR,
	LCDD_BLOCK_CURSOR = 4,
	LCDD_LINE_CURSOR,
};

#define LCDD_BIG_COLON		10
#define LCDD_FULL_SCALE		1000
#define LCDD_REPORT_ERROR	1

#pragma GCC visibility push(default)

/* LCDd's own, by name. A server that does not export the last two offers no options. */
void report(int level, const char *format, ...);
const char *config_get_string(const char *section, const char *key, int skip, const char *absent);
long config_get_int(const char *section, const char *key, int skip, long absent);
#pragma weak config_get_string
#pragma weak config_get_int

extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

/* Columns and rows count from 1. */
int auxlcd_init(struct lcdd_driver *driver);
void auxlcd_close(struct lcdd_driver *driver);
const char *auxlcd_get_info(struct lcdd_driver *driver);
int auxlcd_width(struct lcdd_driver *driver);
int auxlcd_height(struct lcdd_driver *driver);
void auxlcd_clear(struct lcdd_driver *driver);
void auxlcd_flush(struct lcdd_driver *driver);
void auxlcd_chr(struct lcdd_driver *driver, int x, int y, char byte);
void auxlcd_string(struct lcdd_driver *driver, int x, int y, const char *text);
void auxlcd_hbar(struct lcdd_driver *driver, int x, int y, int length, int promille, int pattern);
void auxlcd_vbar(struct lcdd_driver *driver, int x, int y, int length, int promille, int pattern);
void auxlcd_num(struct lcdd_driver *driver, int x, int digit);
int auxlcd_icon(struct lcdd_driver *driver, int x, int y, enum lcdd_icon icon);
void auxlcd_cursor(struct lcdd_driver *driver, int x, int y, enum lcdd_cursor kind);
void auxlcd_backlight(struct lcdd_driver *driver, int on);
int auxlcd_get_contrast(struct lcdd_driver *driver);
void auxlcd_set_contrast(struct lcdd_driver *driver, int promille);

#pragma GCC visibility pop

#endif
