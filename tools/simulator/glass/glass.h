/* SPDX-License-Identifier: GPL-2.0 */
/* What a display looks like, and drawings of that. The simulator and "make demo" share these. */
#ifndef SIMULATOR_GLASS_H
#define SIMULATOR_GLASS_H

#include <stdbool.h>
#include <stdio.h>

#define GLASS_CELLS	160
#define DOT_ROWS	8
#define NO_CURSOR	(-1)

struct color {
	unsigned char red, green, blue;
};

/* The usual module's colours, with its light on. */
#define USUAL_PAPER	((struct color) { 0xa4, 0xc6, 0x39 })
#define USUAL_INK	((struct color) { 0x1c, 0x2a, 0x10 })

/**
 * struct glass - all that can be seen of a display
 * @columns: its width in cells
 * @rows: its height
 * @cursor_cell: where the cursor is seen, or NO_CURSOR
 * @has_block_cursor: the cursor fills its cell, and is not just a line
 * @is_dark: the light is out
 * @paper: the colour of the background
 * @ink: that of the text
 * @cells: row by row; each has a character that names it, and its dots with bit 4 leftmost
 */
struct glass {
	int columns, rows;
	int cursor_cell;
	bool has_block_cursor;
	bool is_dark;
	struct color paper, ink;
	struct glass_cell {
		unsigned int character;
		unsigned char dots[DOT_ROWS];
	} cells[GLASS_CELLS];
};

/* The forms of a drawing for a terminal, from the largest to the smallest. */
enum form {
	FORM_HALVES,
	FORM_QUARTERS,
	FORM_BRAILLE,
	FORM_TEXT,
};

/* dots.c */
void draw_rom_character(unsigned int character, unsigned char dots[DOT_ROWS]);
int dot_columns(const struct glass *glass);
int dot_rows(const struct glass *glass);
bool is_dot(const struct glass *glass, int x, int y);
bool is_inked(const struct glass *glass, int x, int y);

/* print.c */
int lines_of_form(const struct glass *glass, enum form form);
enum form choose_form(const struct glass *glass, int columns, int lines);
void print_line(FILE *stream, const struct glass *glass, enum form form, int line, bool has_colors);
void print_text(FILE *stream, const struct glass *glass);
void print_svg(FILE *stream, const struct glass *glass);

#endif
