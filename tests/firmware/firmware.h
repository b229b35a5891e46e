/* SPDX-License-Identifier: GPL-2.0 */
/* The program ends within milliseconds, so no part of it frees memory. */
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <linux/types.h>

#define ARRAY_LENGTH(array)	(sizeof(array) / sizeof(*(array)))
#define CELL_SIZE		4

enum exit_status { ALL_APPLIED, SOME_REFUSED, CANNOT_RUN };

struct property {
	struct property *next;
	const char *name;
	size_t size;
	/* A zero follows the last byte, so any value can be read as a string. */
	char *bytes;
	/* For each byte: a phandle begins here, and names a node of the same overlay. */
	bool *is_local;
	bool is_changed;
};

struct node {
	struct node *next, *parent, *children;
	const char *name;
	struct property *properties;
	bool is_new;
};

/* A dtoverlay= or dtparam= line that the filters have let through. */
struct line {
	struct line *next;
	const char *place;
	bool is_overlay;
	char *value;
};

struct config {
	struct line *lines;
	const char *os_prefix;
	/* An overlay's file is this, its name and ".dtbo". */
	const char *overlay_path;
};

/* support.c */
extern const char *current_place;
extern enum exit_status exit_status;
void *allocate(size_t size);
char *format(const char *pattern, ...);
void mention(const char *pattern, ...);
bool refuse(const char *pattern, ...);
char *read_file(const char *path, size_t *size);
void write_file(const char *path, const void *bytes, size_t size);
bool has_word(const char *list, const char *word);
const char *after(const char *text, const char *prefix);

/* tree.c */
struct node *children_of(const struct node *node);
struct property *properties_of(const struct node *node);
struct node *next_node(const struct node *node);
struct node *add_child(struct node *parent, const char *name);
struct node *find_child(const struct node *parent, const char *name);
struct node *find_path(struct node *root, const char *path);
struct node *find_label(struct node *root, const char *label);
struct node *find_phandle(struct node *root, __u32 phandle);
__u32 phandle_of(const struct node *node);
__u32 highest_phandle(const struct node *root);
struct property *find_property(const struct node *node, const char *name);
struct property *set_property(struct node *node, const char *name, const void *bytes, size_t size);
void set_string(struct node *node, const char *name, const char *text);
void copy_property(struct node *node, const struct property *original);
void remove_property(struct node *node, const char *name);
__u32 cell_at(const char *bytes);
void set_cell(struct node *node, const char *name, size_t offset, __u32 value, bool is_local);

/* blob.c */
const void *read_blob(const char *path);
struct node *unpack_tree(const void *blob);
void write_tree(const char *path, const struct node *root, const void *original);

/* config.c */
struct config read_config(const char *folder, const char *model);

/* values.c */
bool parse_number(const char *text, __u64 *number);
bool unescape(const char *text, char *bytes, size_t *size);

/* parameters.c */
bool set_overlay_parameter(struct node *overlay, const char *name, const char *value);
bool set_board_parameter(struct node *board, const char *name, const char *value);

/* overlay.c */
bool link_overlay(struct node *overlay, struct node *board);
void merge_overlay(struct node *overlay, struct node *board);

/* changes.c */
void forget_changes(struct node *board);
struct node *changes_as_overlay(struct node *board);

#endif
