/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A text file of the user's, in memory. A block is a run of our lines between two marks, which are
 * comments. An edit changes single lines or appends a block, so every other byte stays as it is.
 */
#ifndef LCDCTL_TEXT_FILE_H
#define LCDCTL_TEXT_FILE_H

#include "../board/board.h"

/**
 * struct line - a line of a text file
 * @file: that file
 * @text: without its end
 * @end: "\n", "\r\n", or empty for a last line without one
 * @replacement: the lines that apply_edits() puts in its place, with "\n" between them. It is
 *	empty if the line goes, and NULL if it stays.
 * @number: the first is 1
 * @block: counts the file's blocks from 1; 0 for a line of the user's
 */
struct line {
	struct text_file *file;
	const char *text;
	const char *end;
	const char *replacement;
	int number;
	int block;
};

struct texts {
	const char **items;
	size_t count;
};

/**
 * struct text_file - a file that may have displays in it
 * @name: its path as the system sees it
 * @path: where that leads, or NULL if nowhere
 * @joins_lines: a backslash at the end of a line continues it, as in modprobe.d
 * @original: its bytes as they were read; NULL if it does not exist
 * @failure: why it cannot be read or understood, or NULL
 * @text: its bytes as they are to be
 * @lines: those of @text
 * @count: of @lines
 * @new_blocks: what apply_edits() appends, or an empty string
 * @gone: the lines that all edits have taken away
 * @added: the lines that they have added
 * @had_blocks: in @original
 * @changes_users_lines: an edit has touched a line outside the blocks
 * @next: another file, or NULL
 */
struct text_file {
	const char *name;
	const char *path;
	bool joins_lines;
	const char *original;
	const char *failure;
	const char *text;
	struct line *lines;
	int count;
	const char *new_blocks;
	struct texts gone, added;
	bool had_blocks;
	bool changes_users_lines;
	struct text_file *next;
};

#define for_each_line(each, file) \
	for (struct line *each = (file)->lines; each < (file)->lines + (file)->count; each++)

/**
 * struct word - a NAME=VALUE in a line
 * @lead: what separates it from the word before
 * @text: as it is written; NULL once it is removed
 * @name: the part before the "="
 * @value: the part after it, or NULL
 * @role: in config.txt, whose parameter it is. A misnamed one has the name of a module parameter.
 */
struct word {
	const char *lead, *text;
	const char *name, *value;
	enum { FOR_BOARD, FOR_DISPLAY, MISNAMED, REFUSED_BY_OVERLAY } role;
};

/* A line that is taken apart: @head, then each word with its lead, then @tail. */
struct wording {
	struct line *line;
	const char *head;
	struct word *words;
	int count;
	const char *tail;
	bool is_edited;
};

#define for_each_word(each, wording) \
	for (struct word *each = (wording)->words; \
	     each && each < (wording)->words + (wording)->count; each++)

/* text-file.c */
struct text_file *read_text_file(const char *name, bool joins_lines);
void forget_edits(struct text_file *file, const char *original);
void set_text(struct text_file *file, const char *text);
const char *newline_of(const char *text);
bool is_mark(const struct line *line);
const char *statement_of(const struct line *line);
bool says(const struct line *line, const char *statement);
const char *where_is(const struct line *line);
void add_block(struct text_file *file, const char *lines);
void apply_edits(struct text_file *file);
bool has_changed(const struct text_file *file);

/* wording.c */
struct word *add_word(struct wording *wording, const char *lead, const char *text);
void rewrite_word(struct wording *wording, struct word *word, const char *text);
bool has_words(const struct wording *wording);

/* writing.c */
void lock_files(void);
void check_writable(const char *name);
void show_changes(const struct text_file *files);
void write_files(struct text_file *files);

#endif
