/* SPDX-License-Identifier: GPL-2.0 */
/* What an emulated display tells about itself: the contents of its "raw" file. */
#ifndef LCDEMU_STATE_H
#define LCDEMU_STATE_H

#define LCDEMU_CELLS		160
#define LCDEMU_DOT_ROWS		8
/* A cell that shows CGRAM slot n has this character plus n. */
#define LCDEMU_CGRAM		0xe000

struct lcdemu_cell {
	unsigned short character;
	unsigned char code;
	unsigned char dots[LCDEMU_DOT_ROWS];
};

/* Since the last "zero". The last four count only under "watch". */
struct lcdemu_counters {
	unsigned long long messages;
	/* Those among them that are reads. */
	unsigned long long reads;
	unsigned long long bytes;
	unsigned long long instructions;
	unsigned long long clears;
	unsigned long long wire_ns;
	unsigned long long longest_ns;
	unsigned long long lit_bytes;
	unsigned long long most_changes;
	unsigned long long blanked;
	unsigned long long changing_ns;
	unsigned long long cursor_moves;
};

struct lcdemu_state {
	int columns, rows;
	int on, cursor, blink, backlight;
	/* From 0 to 255, where a chip makes the light. */
	int rgb[3];
	int cursor_cell;
	int lines, tall, shift;
	int generator, booster, contrast, mirror;
	/* Instructions sent while busy, and other breaches of the datasheet. */
	int lost, breaches;
	/* CLOCK_MONOTONIC of the last instruction. */
	unsigned long long last_ns;
	struct lcdemu_counters count;
	struct lcdemu_cell cells[LCDEMU_CELLS];
	unsigned char cgram[128];
};

#endif
