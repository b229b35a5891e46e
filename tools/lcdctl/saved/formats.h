/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of this folder share: the readers and editors of config.txt and modprobe.d. */
#ifndef LCDCTL_FORMATS_H
#define LCDCTL_FORMATS_H

#include "saved.h"

#define OVERLAY_KEY		"dtoverlay="
#define PARAMETER_KEY		"dtparam="
#define EVERY_MODEL		"[all]"
#define DEBIANS_FILE		"/etc/default/raspi-firmware-custom"
#define VOLUMIOS_FILE		"userconfig.txt"
#define DIETPIS_FILE		"auxlcd.txt"
#define MODPROBE_CONF		"/etc/modprobe.d/auxlcd.conf"
#define MODULES_LOAD_CONF	"/etc/modules-load.d/auxlcd.conf"

/* saved.c */
struct text_file *file_named(struct saved *saved, const char *name);
struct entry *add_entry(struct saved *saved, struct line *line);
struct flaw *add_flaw(struct saved *saved, const char *text, const char *fix);
void read_edited_text(struct saved *saved);

/* config-lines.c */
const char *overlay_named_in(const struct line *line);
struct wording split_config_line(struct line *line);
bool is_too_long(const struct wording *wording);
bool has_blanks_within(const struct wording *wording);
const char *join_config_line(const struct wording *wording);

/* config-read.c */
void read_config_txt(struct saved *saved);

/* config-edit.c */
void add_i2c_block(struct saved *saved);
void add_overlay(struct saved *saved, const struct plan *plan);
void edit_overlay(const struct entry *entry, const struct plan *plan);
void remove_overlay(const struct entry *entry);
void remove_config_blocks(struct saved *saved, const struct entry *entry);
void remove_unused_config_blocks(struct saved *saved);

/* other-overlays.c */
void check_spelling(struct saved *saved, const struct line *line);
void add_other_gpio_holders(const struct saved *saved, struct gpio_holders *holders);
const char *software_bus_path(const struct saved *saved, const char *bus_name);

/* debian.c */
const struct line *inserted_part(struct saved *saved);
void insert_again(struct saved *saved, const char *old_text);

/* modprobe-read.c */
const char *entry_of_list(const struct modprobe_facts *facts, const char *name, int position);
const char *read_list_entry(const struct setting *setting, const char *text, bool *is_valid);
struct word *find_word(const struct modprobe_facts *facts, const char *name,
		       struct wording **wording);
void read_modprobe_d(struct saved *saved);

/* modprobe-edit.c */
void put_listed(struct saved *saved, int position, const struct plan *plan);
void remove_listed(struct saved *saved, int position);
void remove_our_lists(struct saved *saved);
void remove_unused_modules_line(struct saved *saved);

/* lasting.c */
bool is_overwritten_by_upgrades(const struct line *line);
bool is_reordered_by_upgrades(const struct line *line);

#endif
