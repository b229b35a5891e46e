// SPDX-License-Identifier: GPL-2.0
/*
 * Does to a board's device tree what a Raspberry Pi's firmware does with FOLDER/config.txt.
 *
 *   firmware merge MODEL FOLDER BOARD.dtb RESULT.dtb
 *	writes the tree that Linux would get
 *   firmware split MODEL FOLDER BOARD.dtb PREFIX
 *	for a kernel that runs on BOARD.dtb: writes PREFIX1.dtbo and so on, one for each overlay
 *	that changes the tree, and prints their names
 *
 * MODEL is the name of a model's filter, such as pi4. The exit status is 1 if a parameter, a value
 * or an overlay was refused; the rest has then been applied. It is 2 if there is no result.
 * An overlay that is not there gets only a message, as a stock config.txt names several.
 */
#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "firmware.h"

struct boot {
	struct config config;
	struct node *board;
	/* The overlay that dtparam= lines still add to, and the line that named it. */
	struct node *overlay;
	const char *overlay_place;
	/* That overlay could not be loaded, so nobody knows its parameters. */
	bool lacks_overlay;
	/* For "split". */
	const char *prefix;
	int files_written;
};

static void write_changes(struct boot *boot)
{
	const struct node *changes = boot->prefix ? changes_as_overlay(boot->board) : NULL;
	const char *path;

	if (!changes)
		return;
	path = format("%s%d.dtbo", boot->prefix, ++boot->files_written);
	write_tree(path, changes, NULL);
	puts(path);
	forget_changes(boot->board);
}

static void end_overlay(struct boot *boot)
{
	if (!boot->overlay)
		return;
	current_place = boot->overlay_place;
	merge_overlay(boot->overlay, boot->board);
	write_changes(boot);
	boot->overlay = NULL;
}

static struct node *load_overlay(struct boot *boot, const char *name)
{
	const char *path = format("%s%s.dtbo", boot->config.overlay_path, name);
	const void *blob = read_blob(path);
	struct node *overlay = blob ? unpack_tree(blob) : NULL;

	if (overlay)
		return link_overlay(overlay, boot->board) ? overlay : NULL;
	if (access(path, F_OK))
		mention("skipped: there is no %s", path);
	else
		refuse("%s is no overlay", path);
	return NULL;
}

static void set_parameters(struct boot *boot, char *list)
{
	while (list) {
		char *rest = strsep(&list, ",");
		const char *name = strsep(&rest, "="), *value = rest ?: "true";

		if ((!*name && !rest) || set_overlay_parameter(boot->overlay, name, value) ||
		    set_board_parameter(boot->board, name, value))
			continue;
		if (!boot->lacks_overlay)
			refuse("unknown parameter '%s'", name);
	}
}

static void begin_overlay(struct boot *boot, const struct line *line)
{
	char *parameters = line->value;
	const char *name = strsep(&parameters, ",:");

	boot->overlay = *name ? load_overlay(boot, name) : NULL;
	boot->overlay_place = line->place;
	boot->lacks_overlay = *name && !boot->overlay;
	if (boot->overlay)
		set_parameters(boot, parameters);
}

static void obey_config(struct boot *boot)
{
	struct node *chosen = find_child(boot->board, "chosen");

	if (chosen && *boot->config.os_prefix)
		set_string(chosen, "os_prefix", boot->config.os_prefix);

	for (const struct line *line = boot->config.lines; line; line = line->next) {
		if (line->is_overlay)
			end_overlay(boot);
		current_place = line->place;
		if (line->is_overlay)
			begin_overlay(boot, line);
		else
			set_parameters(boot, line->value);
	}
	end_overlay(boot);
	/* The board's own parameters may have come without an overlay after them. */
	write_changes(boot);
}

int main(int count, char **arguments)
{
	struct boot boot = { };
	const void *blob;

	if (count != 6 || !has_word("merge split", arguments[1]))
		errx(CANNOT_RUN, "usage: merge|split MODEL FOLDER BOARD.dtb RESULT.dtb|PREFIX");
	if (!strcmp(arguments[1], "split"))
		boot.prefix = arguments[5];
	boot.config = read_config(arguments[3], arguments[2]);
	blob = read_blob(arguments[4]);
	if (!blob)
		errx(CANNOT_RUN, "%s is no device tree", arguments[4]);
	boot.board = unpack_tree(blob);
	forget_changes(boot.board);

	obey_config(&boot);
	if (!boot.prefix)
		write_tree(arguments[5], boot.board, blob);
	return exit_status;
}
