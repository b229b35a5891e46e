// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the part of each long line that lies beyond its field, and draws the part that is visible.
 *
 * Any edit of a field ends its marquee, but the entry remembers how far it had scrolled. So if a
 * script clears the screen and writes the same line again, the line scrolls on from there.
 */
#include <linux/slab.h>
#include <linux/string.h>

#include "marquee.h"

/* Blanks between the end of a line and its next start. */
#define GAP_CELLS	3
/* A line waits at its start for this many extra steps. */
#define REST_STEPS	2
/* A line keeps its position if it is written again within this time after a clear. */
#define MEMORY_MS	250
/* Most lines have no more cells than this beyond their field. */
#define FIRST_ROOM	32

#define FINGERPRINT_PRIME	16777619

static bool overlap(struct auxlcd_rect a, struct auxlcd_rect b)
{
	return a.x < b.x + b.width && b.x < a.x + a.width &&
	       a.y < b.y + b.height && b.y < a.y + a.height;
}

static bool contains(struct auxlcd_rect area, struct auxlcd_rect field)
{
	return overlap(area, field) && field.x >= area.x &&
	       field.x + field.width <= area.x + area.width;
}

static void set_length(struct auxlcd_marquees *marquees, struct auxlcd_marquee *marquee, u16 length)
{
	u8 bit = BIT(marquee - marquees->entries);

	marquee->length = length;
	marquees->running = length ? marquees->running | bit : marquees->running & ~bit;
}

/*
 * Returns the running entry for @field, or else one that remembers that field, or else a spare one.
 * Returns NULL if all are running.
 */
static struct auxlcd_marquee *find_entry(struct auxlcd_marquees *marquees, struct auxlcd_rect field)
{
	struct auxlcd_marquee *remembered = NULL, *spare = NULL;

	for (unsigned int i = 0; i < AUXLCD_MAX_MARQUEES; i++) {
		struct auxlcd_marquee *marquee = &marquees->entries[i];
		bool same = !memcmp(&marquee->field, &field, sizeof(field));

		if (same && marquee->length)
			return marquee;
		if (same)
			remembered = marquee;
		else if (!marquee->length && (!spare || !marquee->field.width))
			spare = marquee;
	}
	return remembered ?: spare;
}

/* Returns the cell at @index beyond the end of @field, or NULL if its line is not that long. */
u32 *auxlcd_marquee_cell(struct auxlcd_marquees *marquees, struct auxlcd_rect field,
			 unsigned int index)
{
	struct auxlcd_marquee *marquee = find_entry(marquees, field);

	return marquee && index < marquee->length ? &marquee->overflow[index] : NULL;
}

static bool make_room(struct auxlcd_marquee *marquee)
{
	u16 room = marquee->room ? 2 * marquee->room : FIRST_ROOM;
	u32 *overflow = krealloc_array(marquee->overflow, room, sizeof(*overflow), GFP_KERNEL);

	if (!overflow)
		return false;
	marquee->overflow = overflow;
	marquee->room = room;
	return true;
}

/*
 * Adds a cell at @index beyond the end of @field, and returns it as the line's last. Returns NULL
 * if there is no room, and the line is then cut there.
 */
u32 *auxlcd_marquee_append(struct auxlcd_marquees *marquees, struct auxlcd_rect field,
			   unsigned int index, bool forced)
{
	struct auxlcd_marquee *marquee;

	if (!index)
		auxlcd_marquees_end(marquees, field);
	marquee = find_entry(marquees, field);
	if (!marquee || index > marquee->length || field.width + index >= AUXLCD_LONGEST_LINE)
		return NULL;

	if (memcmp(&marquee->field, &field, sizeof(field)))
		marquee->steps = 0;
	if (index >= marquee->room && !make_room(marquee))
		return NULL;

	marquee->field = field;
	marquee->forced = forced;
	set_length(marquees, marquee, index + 1);
	return &marquee->overflow[index];
}

/* Ends the lines whose fields reach into @area. */
void auxlcd_marquees_end(struct auxlcd_marquees *marquees, struct auxlcd_rect area)
{
	for (unsigned int i = 0; marquees->running >> i; i++)
		if (overlap(marquees->entries[i].field, area))
			set_length(marquees, &marquees->entries[i], 0);
}

void auxlcd_marquees_end_unforced(struct auxlcd_marquees *marquees)
{
	for (unsigned int i = 0; marquees->running >> i; i++)
		if (!marquees->entries[i].forced)
			set_length(marquees, &marquees->entries[i], 0);
}

/* The cells of @area have moved down by @rows. Moves their marquees along, or ends them. */
void auxlcd_marquees_scroll(struct auxlcd_marquees *marquees, struct auxlcd_rect area, int rows)
{
	for (unsigned int i = 0; marquees->running >> i; i++) {
		struct auxlcd_marquee *marquee = &marquees->entries[i];
		int y = marquee->field.y + rows;

		if (!marquee->length || !overlap(marquee->field, area))
			continue;
		if (contains(area, marquee->field) && y >= area.y && y < area.y + area.height)
			marquee->field.y = y;
		else
			set_length(marquees, marquee, 0);
	}
}

static unsigned int first_cell(const struct auxlcd_marquee *marquee,
			       const struct auxlcd_screen *screen)
{
	return marquee->field.y * screen->width + marquee->field.x;
}

static u32 line_cell(const struct auxlcd_marquee *marquee, const struct auxlcd_screen *screen,
		     unsigned int index)
{
	if (index < marquee->field.width)
		return screen->cells[first_cell(marquee, screen) + index];
	index -= marquee->field.width;
	return index < marquee->length ? marquee->overflow[index] : ' ';
}

/* Returns how many steps one round takes, or 0 if only blanks are beyond the edge. */
static unsigned int round_length(const struct auxlcd_marquee *marquee)
{
	unsigned int length = marquee->length;

	while (length && marquee->overflow[length - 1] == ' ')
		length--;
	return length ? REST_STEPS + marquee->field.width + length + GAP_CELLS : 0;
}

/*
 * Returns a hash of the line. It leaves out digits and blanks, so that a line with a running time
 * in it is still the same line.
 */
static u32 fingerprint(const struct auxlcd_marquee *marquee, const struct auxlcd_screen *screen)
{
	u32 hash = 1;

	for (unsigned int i = 0; i < marquee->field.width + marquee->length; i++) {
		u32 cell = line_cell(marquee, screen, i) & ~(AUXLCD_RAW | AUXLCD_BLINKS);

		if (cell != ' ' && (cell < '0' || cell > '9'))
			hash = (hash ^ cell) * FINGERPRINT_PRIME;
	}
	return hash;
}

static void free_overflow(struct auxlcd_marquees *marquees, struct auxlcd_marquee *marquee,
			  const struct auxlcd_screen *screen, u32 now_ms)
{
	const u32 *cells = &screen->cells[first_cell(marquee, screen)];

	if (marquee->overflow)
		marquee->ended_ms = now_ms;
	kfree(marquee->overflow);
	marquee->overflow = NULL;
	marquee->room = 0;
	set_length(marquees, marquee, 0);
	if (!auxlcd_cells_are_blank(cells, marquee->field.width))
		marquee->field.width = 0;
}

/**
 * auxlcd_marquees_update() - move the marquees on if a step is due, and restart those whose text is
 *	new
 * @marquees: the screen's marquees
 * @screen: the screen
 * @now_ms: the time, in milliseconds
 *
 * Call this only between two frames: half of a line would count as new text.
 *
 * Return: whether any line scrolls.
 */
bool auxlcd_marquees_update(struct auxlcd_marquees *marquees, const struct auxlcd_screen *screen,
			    u32 now_ms)
{
	bool any = false;

	for (unsigned int i = 0; i < AUXLCD_MAX_MARQUEES; i++) {
		struct auxlcd_marquee *marquee = &marquees->entries[i];
		unsigned int round = round_length(marquee);
		u32 hash;

		if (!marquee->length) {
			free_overflow(marquees, marquee, screen, now_ms);
			continue;
		}

		hash = fingerprint(marquee, screen);
		marquee->steps += marquees->step_due;
		if (hash != marquee->fingerprint || marquee->steps >= round ||
		    (marquee->ended_ms && now_ms - marquee->ended_ms > MEMORY_MS))
			marquee->steps = 0;
		marquee->fingerprint = hash;
		marquee->ended_ms = 0;
		any = any || round;
	}
	marquees->step_due = false;
	return any;
}

/**
 * auxlcd_marquees_draw() - draw the part of each long line that is visible at its current step
 * @marquees: the screen's marquees
 * @screen: the screen, which has the start of each line
 * @copy: a copy of @screen to draw on
 */
void auxlcd_marquees_draw(const struct auxlcd_marquees *marquees,
			  const struct auxlcd_screen *screen, struct auxlcd_screen *copy)
{
	for (unsigned int i = 0; marquees->running >> i; i++) {
		const struct auxlcd_marquee *marquee = &marquees->entries[i];
		unsigned int round = round_length(marquee);

		if (!round || marquee->steps <= REST_STEPS ||
		    marquee->fingerprint != fingerprint(marquee, screen))
			continue;
		for (unsigned int x = 0; x < marquee->field.width; x++) {
			unsigned int index = (marquee->steps - REST_STEPS + x) %
					     (round - REST_STEPS);

			copy->cells[first_cell(marquee, screen) + x] = line_cell(marquee, screen,
										 index);
		}
	}
}

/**
 * auxlcd_marquees_free() - free the memory of all long lines
 * @marquees: the screen's marquees
 */
void auxlcd_marquees_free(struct auxlcd_marquees *marquees)
{
	for (unsigned int i = 0; i < AUXLCD_MAX_MARQUEES; i++)
		kfree(marquees->entries[i].overflow);
}
