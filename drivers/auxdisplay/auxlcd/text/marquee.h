/* SPDX-License-Identifier: GPL-2.0 */
/* A marquee is a line that is longer than its field, a part of one row, and scrolls through it. */
#ifndef AUXLCD_MARQUEE_H
#define AUXLCD_MARQUEE_H

#include "screen.h"

#define AUXLCD_LONGEST_LINE	256
#define AUXLCD_MAX_MARQUEES	8

/**
 * struct auxlcd_marquee - one long line, whose start is in the cells of the screen
 * @field: the cells through which it scrolls; the width is 0 if this entry is unused
 * @forced: its writer asked for it, whatever the display does with long lines
 * @length: how many cells @overflow has; 0 once the line has been overwritten
 * @room: how many it has room for
 * @steps: how many steps it has taken since it was at its start
 * @overflow: the cells beyond the field, or NULL
 * @fingerprint: a hash of the line that @steps belongs to
 * @ended_ms: the time at which @overflow was freed
 */
struct auxlcd_marquee {
	struct auxlcd_rect field;
	bool forced;
	u16 length;
	u16 room;
	u16 steps;
	u32 *overflow;
	u32 fingerprint;
	u32 ended_ms;
};

/**
 * struct auxlcd_marquees - the marquees of one screen; all zeros means none
 * @running: one bit for each entry that has a length
 * @step_due: the next update moves them on
 * @entries: the marquees, in no order
 */
struct auxlcd_marquees {
	u8 running;
	bool step_due;
	struct auxlcd_marquee entries[AUXLCD_MAX_MARQUEES];
};

u32 *auxlcd_marquee_append(struct auxlcd_marquees *marquees, struct auxlcd_rect field,
			   unsigned int index, bool forced);
u32 *auxlcd_marquee_cell(struct auxlcd_marquees *marquees, struct auxlcd_rect field,
			 unsigned int index);
void auxlcd_marquees_end(struct auxlcd_marquees *marquees, struct auxlcd_rect area);
void auxlcd_marquees_end_unforced(struct auxlcd_marquees *marquees);
void auxlcd_marquees_scroll(struct auxlcd_marquees *marquees, struct auxlcd_rect area, int rows);

bool auxlcd_marquees_update(struct auxlcd_marquees *marquees, const struct auxlcd_screen *screen,
			    u32 now_ms);
void auxlcd_marquees_draw(const struct auxlcd_marquees *marquees,
			  const struct auxlcd_screen *screen, struct auxlcd_screen *copy);
void auxlcd_marquees_free(struct auxlcd_marquees *marquees);

#endif
