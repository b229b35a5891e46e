/* SPDX-License-Identifier: GPL-2.0 */
/* Each command has a file in this folder, with its flags, its help and what it does. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "../display/display.h"

/**
 * struct flag - an option of a command; it has one of @is_given, @text, @take, @alignment,
 *	@number and @milliseconds
 * @name: what follows "--". In every command, the same name has the same letter.
 * @letter: what follows "-", or 0
 * @value_name: what the help calls its value; NULL if it takes none
 * @help: what it does
 * @is_given: is set by a flag that takes no value
 * @text: gets the value as it was typed
 * @take: is called with the value
 * @alignment: gets the value as one of those
 * @number: gets the value as a number
 * @milliseconds: gets the value, which is in seconds and may have a fraction
 * @lowest: the least for @number or @milliseconds
 * @highest: the most for @number
 */
struct flag {
	const char *name;
	char letter;
	const char *value_name;
	const char *help;
	bool *is_given;
	const char **text;
	void (*take)(const char *text);
	enum alignment *alignment;
	int *milliseconds;
	int *number;
	int lowest, highest;
};

/**
 * struct command - what "lcdctl NAME" does
 * @name: its name
 * @arguments: what the help calls its words, which are the arguments that are no flags; or NULL
 * @summary: its line in the help
 * @details: more text for its own help, or NULL
 * @flags: its flags, up to one without a name; or NULL
 * @fewest_words: that it takes
 * @most_words: that it takes
 * @run: is called once the flags have their values. A NULL follows the last word.
 */
struct command {
	const char *name;
	const char *arguments;
	const char *summary;
	const char *details;
	const struct flag *flags;
	int fewest_words, most_words;
	enum exit_code (*run)(char *const *words, int word_count);
};

/* Flags that mean the same in several commands. */
#define DISPLAY_FLAG(name) \
	{ "display", 'd', "NAME", "use lcd1, 1 or a path (default: the one behind /dev/lcd)", \
	  .text = (name) }
#define COLUMN_FLAG(column) \
	{ "column", 'x', "N", "begin in this column; the first is 0", \
	  .number = (column), 0, MAX_COLUMNS - 1 }
#define ROW_FLAG(row) \
	{ "row", 'y', "N", "begin in this row; the first is 0", .number = (row), 0, MAX_ROWS - 1 }
#define WIDTH_FLAG(width) \
	{ "width", 'w', "N", "use this many columns (default: up to the edge)", \
	  .number = (width), 1, MAX_COLUMNS }
#define HEIGHT_FLAG(height) \
	{ "height", 'H', "N", "use this many rows (default: down to the edge)", \
	  .number = (height), 1, MAX_ROWS }
#define ALIGN_FLAG(alignment_) \
	{ "align", 'a', "HOW", "put each line at the left, center or right", \
	  .alignment = (alignment_) }
#define MARQUEES_FLAG(scrolls) \
	{ "marquee", 'm', NULL, "let long lines scroll", .is_given = (scrolls) }
#define POPUP_FLAG(time_ms) \
	{ "for", 0, "SECONDS", "show it in a pop-up, which then gives the display back", \
	  .milliseconds = (time_ms), .lowest = 1 }
#define CLEAR_FLAG(clears) \
	{ "clear", 'c', NULL, "blank the rest of the display", .is_given = (clears) }
#define FILE_FLAG(file) \
	{ "file", 'f', "FILE", "read UTF-8, UTF-16 or Windows-1252; - is standard input", \
	  .text = (file) }
#define BUS_FLAG(bus) \
	{ "bus", 'b', "BUS", "use this I2C bus: its number, or the beginning of its name", \
	  .text = (bus) }
#define ADDRESS_FLAG(address) \
	{ "addr", 'A', "ADDRESS", "use only this I2C address, such as 0x27", \
	  .number = (address), AUXLCD_FIRST_ADDRESS, AUXLCD_LAST_ADDRESS }
#define DRY_RUN_FLAG(dry_run) \
	{ "dry-run", 0, NULL, "show the lines, but write and send nothing", .is_given = (dry_run) }
#define ROOT_FLAG(root) \
	{ "root", 0, "FOLDER", "write into the system image there, and touch no hardware", \
	  .text = (root) }

extern const struct command adjust_command;
extern const struct command backlight_command;
extern const struct command bar_command;
extern const struct command big_command;
extern const struct command clear_command;
extern const struct command contrast_command;
extern const struct command detect_command;
extern const struct command doctor_command;
extern const struct command glyph_command;
extern const struct command key_command;
extern const struct command list_command;
extern const struct command menu_command;
extern const struct command page_command;
extern const struct command print_command;
extern const struct command run_command;
extern const struct command scroll_command;
extern const struct command set_command;
extern const struct command setup_command;
extern const struct command show_command;
extern const struct command simulate_command;
extern const struct command test_command;
extern const struct command window_command;

/* ../main.c. They are in the order of the help, and a NULL follows the last. */
extern const struct command * const commands[];

/* For the commands that would go past the simulator, to the computer's own buses and files. */
static inline void need_real_computer(const char *command)
{
	if (is_simulated())
		errx(EXIT_USAGE, "%s is for real displays: leave lcdctl simulate first", command);
}

/* ../flags.c */
int parse_number(const char *what, const char *text, int lowest, int highest);
const struct command *read_command_line(int argc, char **argv, char *const **words);

/* ../help.c */
void print_help(const struct command *command);

#endif
