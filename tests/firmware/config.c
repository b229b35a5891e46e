// SPDX-License-Identifier: GPL-2.0
/* Reads config.txt, by the rules of Raspberry Pi's documentation. */
#include <err.h>
#include <string.h>
#include <unistd.h>

#include "firmware.h"

#define MAX_COLUMNS		98
#define MAX_INCLUDE_DEPTH	8

/* Each model goes by the name of its own filter, and also passes those of its family. */
static const struct model {
	const char *name, *family;
} models[] = {
	{ "pi0", "" }, { "pi0w", "pi0" }, { "pi02", "pi0 pi0w" },
	{ "pi1", "" }, { "cm1", "pi1" },
	{ "pi2", "" },
	{ "pi3", "" }, { "pi3+", "pi3" }, { "cm3", "pi3" }, { "cm3+", "pi3 pi3+" },
	{ "pi4", "" }, { "pi400", "pi4" }, { "cm4", "pi4" }, { "cm4s", "pi4" },
	{ "pi5", "" }, { "pi500", "pi5" }, { "cm5", "pi5" },
};

struct reader {
	const char *folder, *os_prefix, *overlay_prefix;
	const struct model *model;
	bool is_for_another_model, is_for_nobody;
	struct line **end_of_lines;
	int depth;
};

static bool read_lines(struct reader *reader, const char *name);

static const struct model *find_model(const char *name)
{
	for (size_t i = 0; i < ARRAY_LENGTH(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];
	return NULL;
}

/*
 * A model's filter replaces only another model's. This Pi has no monitor, serial number or
 * jumper, so each filter of another kind is like [none], and lasts until [all].
 */
static void apply_filter(struct reader *reader, const char *filter)
{
	if (!strcmp(filter, "all")) {
		reader->is_for_another_model = false;
		reader->is_for_nobody = false;
	} else if (find_model(filter)) {
		reader->is_for_another_model = strcmp(reader->model->name, filter) &&
					       !has_word(reader->model->family, filter);
	} else {
		reader->is_for_nobody = true;
	}
}

static void keep_line(struct reader *reader, bool is_overlay, const char *value)
{
	struct line *line = allocate(sizeof(*line));

	line->place = current_place;
	line->is_overlay = is_overlay;
	line->value = format("%s", value);
	*reader->end_of_lines = line;
	reader->end_of_lines = &line->next;
}

static void include(struct reader *reader, const char *name)
{
	if (++reader->depth > MAX_INCLUDE_DEPTH)
		refuse("the includes are nested too deeply");
	else if (!read_lines(reader, name))
		mention("skipped: there is no file %s", name);
	reader->depth--;
}

/* A comment is one of the many lines that match nothing. A "#" later in a line is no comment. */
static void read_line(struct reader *reader, char *text)
{
	const char *value = text + strcspn(text, "= \t");

	if (*text == '[') {
		text[strcspn(text, "]")] = '\0';
		apply_filter(reader, text + 1);
	} else if (reader->is_for_another_model || reader->is_for_nobody) {
		return;
	} else if (after(text, "include ") || after(text, "include\t")) {
		include(reader, value + strspn(value, " \t"));
	} else if (after(text, "dtoverlay=")) {
		keep_line(reader, true, value + 1);
	} else if (after(text, "dtparam=")) {
		keep_line(reader, false, value + 1);
	} else if (after(text, "os_prefix=")) {
		reader->os_prefix = value + 1;
	} else if (after(text, "overlay_prefix=")) {
		reader->overlay_prefix = value + 1;
	}
}

static bool read_lines(struct reader *reader, const char *name)
{
	size_t size;
	char *rest = read_file(format("%s/%s", reader->folder, name), &size);

	if (!rest)
		return false;
	for (int number = 1; rest; number++) {
		char *text = strsep(&rest, "\n");

		text[strcspn(text, "\r")] = '\0';
		text[strnlen(text, MAX_COLUMNS)] = '\0';
		current_place = format("%s:%d", name, number);
		read_line(reader, text + strspn(text, " \t"));
	}
	return true;
}

/* The overlays below os_prefix count only if a README lies among them. */
static const char *choose_overlay_path(const struct reader *reader)
{
	char *own = format("%s/%s%s", reader->folder, reader->os_prefix, reader->overlay_prefix);

	if (!access(format("%sREADME", own), F_OK))
		return own;
	return format("%s/%s", reader->folder, reader->overlay_prefix);
}

struct config read_config(const char *folder, const char *model)
{
	struct config config = { };
	struct reader reader = {
		.folder = folder,
		.os_prefix = "",
		.overlay_prefix = "overlays/",
		.model = find_model(model),
		.end_of_lines = &config.lines,
	};

	if (!reader.model)
		errx(CANNOT_RUN, "'%s' is no model: name its filter, such as pi4", model);
	if (!read_lines(&reader, "config.txt"))
		err(CANNOT_RUN, "%s/config.txt", folder);
	config.os_prefix = reader.os_prefix;
	config.overlay_path = choose_overlay_path(&reader);
	return config;
}
