// SPDX-License-Identifier: GPL-2.0
/* Reads and replaces our lines in a file that is the user's. Every other byte stays as it is. */
#include <libgen.h>
#include <sys/stat.h>

#include "saved.h"

#define FIRST_MARK	"# Written by lcdctl setup. To remove it: sudo lcdctl setup --undo"
#define LAST_MARK	"# End of what lcdctl setup wrote."
/* Neither modprobe nor the Pi's firmware reads files with these endings. */
#define COPY_ENDING	".before-lcdctl"
#define DRAFT_ENDING	".lcdctl-draft"

/* Returns NULL if there is no such file. */
const char *read_whole(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	size_t size = 0;
	ssize_t length;

	if (!file && errno == ENOENT)
		return NULL;
	length = file ? getdelim(&text, &size, '\0', file) : 0;
	if (!file || ferror(file))
		err(EXIT_FAILED, "%s", path);
	fclose(file);
	if (length > 0 && !text[length - 1])
		errx(EXIT_FAILED, "%s is not plain text; it may have been saved as UTF-16", path);
	return length > 0 ? text : "";
}

/* Returns the first line of @text without its line end, and moves @text on. NULL at the end. */
const char *next_line(const char **text)
{
	const char *line = *text;
	int length = strcspn(line, "\n");

	if (!*line)
		return NULL;
	*text += length + (line[length] == '\n');
	return string_of("%.*s", length - (length && line[length - 1] == '\r'), line);
}

bool is_first_mark(const char *line)
{
	return !strcmp(line, FIRST_MARK);
}

bool is_last_mark(const char *line)
{
	return !strcmp(line, LAST_MARK);
}

struct shared_file read_shared_file(const char *path)
{
	struct shared_file file = { .path = realpath(path, NULL) ?: path, .old_lines = "" };
	const char *text, *rest, *start, *line;

	file.text = read_whole(file.path);
	text = file.text ?: "";
	file.newline = strstr(text, "\r\n") ? "\r\n" : "\n";

	rest = text;
	do {
		start = rest;
		line = next_line(&rest);
	} while (line && !is_first_mark(line));
	file.before = string_of("%.*s", (int)(start - text), text);

	while (line && (line = next_line(&rest)) && !is_last_mark(line))
		file.old_lines = string_of("%s%s\n", file.old_lines, line);
	if (*start && !line)
		errx(EXIT_FAILED, "%s has lost the line \"%s\": put it back", path, LAST_MARK);
	file.after = rest;
	file.lines = file.old_lines;
	return file;
}

bool has_changed(const struct shared_file *file)
{
	return strcmp(file->lines, file->old_lines);
}

static char *folder_of(const char *path)
{
	return dirname(string_of("%s", path));
}

/* Root may write to a file that has no permission for it, but its owner meant it to stay. */
void check_writable(const struct shared_file *file)
{
	const char *folder = folder_of(file->path);
	struct stat status;

	while (access(folder, F_OK) && errno == ENOENT)
		folder = folder_of(folder);
	if (access(folder, W_OK))
		errx(EXIT_FAILED, "cannot write %s (%s): %s", file->path, strerror(errno),
		     errno == EROFS ? "make that possible with mount -o remount,rw" :
				      "use sudo");
	if (!stat(file->path, &status) && !(status.st_mode & 0222))
		errx(EXIT_FAILED, "%s is read-only: allow writing with sudo chmod u+w", file->path);
}

static void make_folder(const char *folder)
{
	if (!access(folder, F_OK))
		return;
	make_folder(folder_of(folder));
	if (mkdir(folder, 0755))
		err(EXIT_FAILED, "cannot make %s", folder);
}

static void sync_folder_of(const char *path)
{
	int folder = open(folder_of(path), O_RDONLY | O_DIRECTORY);

	if (folder >= 0) {
		fsync(folder);
		close(folder);
	}
}

/* @path is the old file or the new one at every moment. It gets the owner and mode of @model. */
static void replace(const char *path, const char *text, const char *model)
{
	const char *draft = string_of("%s" DRAFT_ENDING, path);
	struct stat status = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };
	int file;

	stat(model, &status);
	unlink(draft);
	file = open(draft, O_WRONLY | O_CREAT | O_EXCL, 0600);
	/* The FAT of a Pi's boot partition has neither owners nor modes. */
	if (file < 0 || (fchown(file, status.st_uid, status.st_gid) && errno != EPERM) ||
	    (fchmod(file, status.st_mode & 07777) && errno != EPERM) ||
	    dprintf(file, "%s", text) != (int)strlen(text) || fsync(file) || close(file) ||
	    rename(draft, path)) {
		const char *reason = strerror(errno);

		unlink(draft);
		errx(EXIT_FAILED, "cannot write %s (%s); %s is as it was", path, reason, model);
	}
	sync_folder_of(path);
}

static const char *with_our_lines(const struct shared_file *file)
{
	const char *lines = string_of(FIRST_MARK "\n%s" LAST_MARK "\n", file->lines);
	const char *text = file->before, *line;

	if (*text && text[strlen(text) - 1] != '\n')
		text = string_of("%s%s", text, file->newline);
	while ((line = next_line(&lines)))
		text = string_of("%s%s%s", text, line, file->newline);
	return string_of("%s%s", text, file->after);
}

/* If we had to end the user's last line, that line end goes too. */
static const char *without_our_lines(const struct shared_file *file, const char *copy)
{
	const char *text = string_of("%s%s", file->before, file->after);

	if (copy && *copy && copy[strlen(copy) - 1] != '\n' &&
	    !strcmp(text, string_of("%s%s", copy, file->newline)))
		return copy;
	return text;
}

/* The copy shows the file as it was before it had any of our lines. */
void write_shared_file(const struct shared_file *file)
{
	const char *copy = string_of("%s" COPY_ENDING, file->path), *now = read_whole(file->path);
	const char *text;

	if (!now != !file->text || (now && strcmp(now, file->text)))
		errx(EXIT_FAILED, "something else has changed %s meanwhile: run lcdctl setup again",
		     file->path);

	text = *file->lines ? with_our_lines(file) : without_our_lines(file, read_whole(copy));
	make_folder(folder_of(file->path));
	if (file->text && !*file->old_lines) {
		replace(copy, file->text, file->path);
		printf("The old file is kept as %s\n", copy);
	}
	/* A file that has no copy is one that we made. */
	if (*text || !access(copy, F_OK))
		replace(file->path, text, file->path);
	else if (unlink(file->path))
		err(EXIT_FAILED, "cannot remove %s", file->path);
}
