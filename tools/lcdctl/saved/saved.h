/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Owns the list of the displays that the system's files describe. A command reads it, asks for
 * changes, and saves. After each change the list is read anew from the edited text, so it is
 * always what the next boot would find. An entry of the list before stays as it was.
 */
#ifndef LCDCTL_SAVED_H
#define LCDCTL_SAVED_H

#include "../plan/plan.h"
#include "text-file.h"

enum author { BY_SETUP, BY_USER, FOR_STOCK_DRIVER };

/**
 * struct entry - a display that the files describe
 * @plan: what they say
 * @meant: that, with the words that are only misnamed. A change begins with this.
 * @verdict: what the driver makes of @plan
 * @line: names its overlay, or its bus
 * @author: who wrote that line, or that it is for the kernel's own hd44780 driver
 * @number: the N of /dev/lcdN that it asks for, or is likely to get; or NOT_GIVEN
 * @flaw: why its lines need mending, even if no setting changes; or NULL
 * @condition: a heading above some of its lines, which this Pi may not pass; or NULL
 * @wordings: in config.txt, its dtoverlay line and each dtparam line that adds to it
 * @wording_count: how many those are
 * @last_own: the last of those that is under the same section's heading as the first
 * @position: in modprobe.d, its place in the lists
 */
struct entry {
	struct plan plan;
	struct plan meant;
	struct verdict verdict;
	struct line *line;
	enum author author;
	int number;
	const char *flaw;
	const struct line *condition;
	struct wording *wordings;
	int wording_count;
	int last_own;
	int position;
};

/* Something in the files that does not do what its writer meant. A mild one may be intended. */
struct flaw {
	const char *text, *fix;
	bool is_mild;
};

/* An overlay that is not for a display, with its dtoverlay line and its dtparam lines. */
struct other_overlay {
	const char *name;
	struct line **lines;
	int count;
};

/**
 * struct config_facts - what config.txt says beside its displays
 * @others: the other overlays
 * @other_count: how many they are
 * @turns_i2c_on: for every model
 * @i2c_on: the line that turns the header's bus on, or NULL
 * @i2c_off: the line that leaves the header's bus off, or NULL
 * @spi_on: the line that turns SPI on, or NULL
 * @sound_on: the line that gives pins to I2S, or NULL
 * @ends_in_overlay: a dtparam line at its end would belong to an overlay
 * @includes_our_file: on DietPi
 * @other_folder: the line that makes the firmware look elsewhere for overlays, or NULL
 */
struct config_facts {
	struct other_overlay *others;
	int other_count;
	bool turns_i2c_on;
	const struct line *i2c_on, *i2c_off, *spi_on, *sound_on;
	bool ends_in_overlay;
	bool includes_our_file;
	const struct line *other_folder;
};

/**
 * struct modprobe_facts - what modprobe.d and modules-load.d say beside their displays
 * @wordings: the lines with options for auxlcd-i2c, in the order in which modprobe joins them
 * @wording_count: how many they are
 * @lists: the last value that they give each parameter
 * @length: how many displays the lists have
 * @fault: why the module would refuse all the lists, or NULL
 * @incomplete: why a display in the lists is none of the entries, or NULL
 * @blacklist: where each of our modules is barred from loading
 * @is_loaded_at_boot: a file names auxlcd-i2c for that
 */
struct modprobe_facts {
	struct wording *wordings;
	int wording_count;
	struct parameters lists;
	int length;
	const char *fault;
	const char *incomplete;
	struct parameters blacklist;
	bool is_loaded_at_boot;
};

/**
 * struct saved - the system's files, and what they say
 * @files: each that has been read
 * @entries: the displays
 * @count: how many they are
 * @flaws: for doctor to tell
 * @flaw_count: how many they are
 * @config: more from config.txt
 * @modprobe: more from modprobe.d
 */
struct saved {
	struct text_file *files;
	struct entry *entries;
	int count;
	struct flaw *flaws;
	int flaw_count;
	struct config_facts config;
	struct modprobe_facts modprobe;
};

#define for_each_entry(each, saved) \
	for (const struct entry *each = (saved)->entries; \
	     each < (saved)->entries + (saved)->count; each++)

/* What has each GPIO, as in "sound, by line 3 of /boot/config.txt"; or NULL. */
struct gpio_holders {
	const char *of[HIGHEST_GPIO + 1];
};

/* saved.c */
void read_saved(struct saved *saved);
void read_saved_for_change(struct saved *saved, bool is_dry_run);
void check_readable(const struct saved *saved);
bool has_changes(const struct saved *saved);
void ask_to_save(const struct saved *saved, const char *question);
const struct entry *entry_at(const struct saved *saved, const struct plan *plan);

/* change.c */
void settle_route(const struct saved *saved, struct plan *plan);
const struct entry *put_display(struct saved *saved, const struct entry *old,
				const struct plan *plan);
void inherit_shared_settings(const struct saved *saved, struct plan *plan);
void remove_display(struct saved *saved, const struct entry *entry);
void remove_all_of_ours(struct saved *saved);
void save_i2c_on(struct saved *saved);

/* conflicts.c */
struct gpio_holders find_gpio_holders(const struct saved *saved, const struct entry *except);
const char *find_conflict(const struct saved *saved, const struct plan *plan,
			  const struct entry *except);
const char *find_obstacle(const struct saved *saved, const struct plan *plan);
void find_conflicts_between_entries(struct saved *saved);

/* lasting.c */
const char *home_of_new_lines(enum route route);
const char *why_file_vanishes(const char *name);
const char *why_it_would_not_last(const struct plan *plan);
const char *doubt_about_next_boot(const struct plan *plan);

#endif
