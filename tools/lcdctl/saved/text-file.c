// SPDX-License-Identifier: GPL-2.0
/* Splits a text file into lines, finds our blocks, and puts the file together after edits. */
#include "text-file.h"

#define FIRST_MARK	"# Written by lcdctl setup. To remove it: sudo lcdctl setup --undo"
#define LAST_MARK	"# End of what lcdctl setup wrote."
/* Some editors begin a file with it. */
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t\r"

/* Returns the line without the blanks before it. */
const char *statement_of(const struct line *line)
{
	return line->text + strspn(line->text, BLANKS);
}

/* Blanks around it do not matter. */
bool says(const struct line *line, const char *statement)
{
	const char *rest = after(statement_of(line), statement);

	return rest && !rest[strspn(rest, BLANKS)];
}

bool is_mark(const struct line *line)
{
	return says(line, FIRST_MARK) || says(line, LAST_MARK);
}

const char *where_is(const struct line *line)
{
	return string_of("line %d of %s", line->number,
			 without_controls(below_root(line->file->name)));
}

/* Returns how a file with @text ends its lines. */
const char *newline_of(const char *text)
{
	return strstr(text, "\r\n") ? "\r\n" : "\n";
}

static void find_blocks(struct text_file *file)
{
	const struct line *beginning = NULL;
	int blocks = 0;

	for_each_line(line, file) {
		if (says(line, FIRST_MARK) && beginning)
			break;
		if (says(line, FIRST_MARK)) {
			beginning = line;
			blocks++;
		}
		line->block = beginning ? blocks : 0;
		if (says(line, LAST_MARK))
			beginning = NULL;
	}
	if (beginning)
		file->failure = string_of("the block at %s has lost the line \"%s\": put it back",
					  where_is(beginning), LAST_MARK);
}

/* Ends the line that begins at @text, and returns where the next one begins. */
static char *take_line(struct line *line, char *text, int *number)
{
	char *end = text;

	line->text = text;
	line->number = ++*number;
	for (; *end && *end != '\n'; end++) {
		if (*end != '\\' || !end[1] || !line->file->joins_lines)
			continue;
		*number += *++end == '\n';
	}
	if (!*end) {
		line->end = "";
		return end;
	}
	line->end = end > text && end[-1] == '\r' ? "\r\n" : "\n";
	end[1 - (int)strlen(line->end)] = '\0';
	return end + 1;
}

void set_text(struct text_file *file, const char *text)
{
	char *rest = string_of("%s", after(text, BYTE_ORDER_MARK) ?: text);
	size_t most_lines = 1;
	int number = 0;

	for (const char *next = rest; *next; next++)
		most_lines += *next == '\n';
	file->text = text;
	file->lines = allocate(most_lines, sizeof(*file->lines));
	file->new_blocks = "";
	for (file->count = 0; *rest; file->count++) {
		file->lines[file->count].file = file;
		rest = take_line(&file->lines[file->count], rest, &number);
	}
	find_blocks(file);
}

/* After a failure, the file has no lines. */
struct text_file *read_text_file(const char *name, bool joins_lines)
{
	struct text_file *file = allocate(1, sizeof(*file));
	struct content content = read_file(name);

	*file = (struct text_file) {
		.name = name, .path = path_of(name), .joins_lines = joins_lines,
		.original = content.bytes, .failure = content.failure,
	};
	if (content.bytes && strlen(content.bytes) != content.size) {
		file->failure = string_of("%s is not plain text; it may have been saved as UTF-16",
					  below_root(name));
		file->original = "";
	}
	set_text(file, file->original ?: "");
	forget_edits(file, file->original);
	return file;
}

/* The file on the disk has @original now, which is NULL or its text. */
void forget_edits(struct text_file *file, const char *original)
{
	file->original = original;
	file->gone.count = 0;
	file->added.count = 0;
	file->changes_users_lines = false;
	file->had_blocks = false;
	for_each_line(line, file)
		file->had_blocks |= line->block;
}

/* @lines has "\n" between them. */
void add_block(struct text_file *file, const char *lines)
{
	if (file->joins_lines && (ends_with(file->text, "\\") || ends_with(file->text, "\\\n")))
		errx(EXIT_FAILED, "%s ends with a backslash, which would join our lines to it",
		     below_root(file->name));
	file->new_blocks = joined(file->new_blocks, "\n",
				  string_of(FIRST_MARK "\n%s\n" LAST_MARK, lines));
}

static void remember(struct texts *texts, const char *lines)
{
	char *rest = string_of("%s", lines);

	for (const char *text; (text = strsep(&rest, "\n"));) {
		const struct line line = { .text = text };

		if (!*text || is_mark(&line))
			continue;
		texts->items = make_room(texts->items, texts->count, sizeof(*texts->items));
		texts->items[texts->count++] = text;
	}
}

/* Makes the line's text that of its replacement, with its end. */
static void replace_line(struct line *line, const char *newline)
{
	struct text_file *file = line->file;
	const char *more = after(line->replacement, string_of("%s\n", line->text));

	remember(&file->gone, more ? "" : line->text);
	remember(&file->added, more ?: line->replacement);
	file->changes_users_lines |= !line->block;
	/* After a backslash, modprobe knows only "\n". */
	line->text = file->joins_lines ? line->replacement :
					 replaced(line->replacement, "\n", newline);
	if (!*line->replacement)
		line->end = "";
	else if (!*line->end && strchr(line->replacement, '\n'))
		line->end = newline;
}

void apply_edits(struct text_file *file)
{
	const char *newline = newline_of(file->text), *blocks = "";
	const char *start = after(file->text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
	bool is_edited = *file->new_blocks;
	size_t size = strlen(start) + strlen(newline) + 1;
	char *text, *end;

	for_each_line(line, file) {
		if (line->replacement && strcmp(line->replacement, line->text)) {
			replace_line(line, newline);
			is_edited = true;
		}
		line->replacement = NULL;
		size += strlen(line->text) + strlen(line->end);
	}
	if (!is_edited)
		return;
	remember(&file->added, file->new_blocks);
	if (*file->new_blocks)
		blocks = replaced(string_of("%s\n", file->new_blocks), "\n", newline);

	text = allocate(size + strlen(blocks), 1);
	end = stpcpy(text, start);
	for_each_line(line, file)
		end = stpcpy(stpcpy(end, line->text), line->end);
	if (*blocks && end > text + strlen(start) && end[-1] != '\n')
		end = stpcpy(end, newline);
	stpcpy(end, blocks);
	set_text(file, text);
}

bool has_changed(const struct text_file *file)
{
	return strcmp(file->text, file->original ?: "");
}
