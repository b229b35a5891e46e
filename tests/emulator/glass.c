// SPDX-License-Identifier: GPL-2.0
/* What a person would see. */
#include <linux/string.h>

#include "lcdemu.h"

static bool is_lit(const struct emu_display *display)
{
	const struct emu_chip *chip = &display->chip;

	if (display->model->family == EMU_ST7032 && !chip->follower)
		return false;
	if (display->model->family == EMU_PCF2119 && !chip->contrast)
		return false;
	return display->powered && chip->on;
}

/* The DDRAM address that a position shows; -1 if its line is not driven. */
static int address_at(const struct emu_display *display, int position)
{
	const struct emu_chip *chip = &display->chip;

	if (!is_lit(display) || display->line[position] >= chip->lines)
		return -1;
	return display->line[position] * (128 / chip->lines) +
	       (display->offset[position] + chip->shift) % (80 / chip->lines);
}

static void look_at(const struct emu_display *display, int position, struct lcdemu_cell *cell)
{
	int address = address_at(display, position), slot;

	memset(cell, 0, sizeof(*cell));
	cell->character = ' ';
	if (address < 0)
		return;

	cell->code = display->chip.ddram[address];
	if (cell->code >= 0x10) {
		cell->character = display->rom[cell->code / 16 - 1][cell->code % 16];
		return;
	}
	slot = emu_is_philips(display) ? cell->code : cell->code & 7;
	cell->character = LCDEMU_CGRAM + slot;
	memcpy(cell->dots, &display->chip.cgram[slot * 8], sizeof(cell->dots));
}

void emu_look(const struct emu_display *display, struct lcdemu_state *state)
{
	const struct emu_chip *chip = &display->chip;

	*state = (struct lcdemu_state) {
		.columns = display->columns, .rows = display->rows,
		.on = is_lit(display), .cursor = chip->cursor, .blink = chip->blink,
		.backlight = display->backlight, .cursor_cell = -1,
		.lines = chip->lines, .tall = chip->tall, .shift = chip->shift % (80 / chip->lines),
		.generator = chip->generator, .booster = chip->booster,
		.contrast = chip->contrast, .mirror = chip->mirror,
		.lost = display->lost, .breaches = display->breaches,
		.last_ns = display->last, .count = display->count,
	};
	for (int color = 0; display->light && color < 3; color++)
		state->rgb[color] = display->light->level(display->light_registers, color);
	if (display->light)
		state->backlight = state->rgb[0] || state->rgb[1] || state->rgb[2];
	memcpy(state->cgram, chip->cgram, sizeof(state->cgram));

	for (int position = 0; position < display->columns * display->rows; position++) {
		look_at(display, position, &state->cells[position]);
		if ((chip->cursor || chip->blink) && !chip->in_cgram && !chip->counter_unknown &&
		    address_at(display, position) == chip->counter)
			state->cursor_cell = position;
	}
}

static bool look_the_same(const struct lcdemu_cell *a, const struct lcdemu_cell *b)
{
	bool both_cgram = a->character >> 4 == LCDEMU_CGRAM >> 4 &&
			  b->character >> 4 == LCDEMU_CGRAM >> 4;

	return both_cgram ? !memcmp(a->dots, b->dots, sizeof(a->dots)) :
			    a->character == b->character;
}

/* After each instruction, so that even the shortest blink is counted. */
void emu_watch(struct emu_display *display, ktime_t when)
{
	struct lcdemu_counters *count = &display->count;

	if (!display->watching)
		return;

	for (int position = 0; position < display->columns * display->rows; position++) {
		struct lcdemu_cell cell;

		look_at(display, position, &cell);
		if (look_the_same(&cell, &display->seen[position]))
			continue;
		if (!count->most_changes)
			display->first_change = when;
		display->seen[position] = cell;
		display->changes[position]++;
		count->most_changes = max_t(u64, count->most_changes, display->changes[position]);
		count->blanked += cell.character == ' ';
		count->changing_ns = when - display->first_change;
	}
}

void emu_zero(struct emu_display *display)
{
	memset(&display->count, 0, sizeof(display->count));
	memset(display->changes, 0, sizeof(display->changes));
	for (int position = 0; position < display->columns * display->rows; position++)
		look_at(display, position, &display->seen[position]);
}
