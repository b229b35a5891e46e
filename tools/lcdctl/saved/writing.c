// SPDX-License-Identifier: GPL-2.0
/*
 * Shows the edits of text files, and writes them. Every new file is complete on the disk before the
 * first old one is replaced, and each is replaced in one step.
 */
#include <libgen.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "text-file.h"

/* Neither modprobe nor the Pi's firmware reads files with these endings. */
#define COPY_ENDING	".before-lcdctl"
#define DRAFT_ENDING	".lcdctl-draft"
#define MEMORY_FOR_THE_REST	(4 * LARGEST_FILE)
#define LOCK_LOOKS	600
#define LOCK_LOOK_US	50000

/* A file to be replaced. Without a @text, it is removed. */
struct job {
	const char *path;
	const char *text;
	/* Gives its owner and mode. */
	const char *model;
	const char *draft;
};

/* The lock is on the root folder, which every image has. It lasts until lcdctl ends. */
void lock_files(void)
{
	int folder = open(below_root("/"), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	for (int looks = 0; folder < 0 || flock(folder, LOCK_EX | LOCK_NB); looks++) {
		if (errno != EWOULDBLOCK)
			err(EXIT_FAILED, "cannot lock %s", below_root("/"));
		if (looks == LOCK_LOOKS)
			errx(EXIT_FAILED,
			     "another lcdctl is changing the settings: let it end first");
		if (looks == 1000000 / LOCK_LOOK_US)
			warnx("waiting for another lcdctl, which is changing the settings");
		usleep(LOCK_LOOK_US);
	}
}

static char *folder_of(const char *path)
{
	return dirname(string_of("%s", path));
}

static const char *need_path(const char *name)
{
	const char *path = path_of(name);

	if (!path)
		err(EXIT_FAILED, "%s", below_root(name));
	return path;
}

/* Ends the program unless the file can be replaced, or made. */
void check_writable(const char *name)
{
	const char *path = need_path(name), *folder = folder_of(path);
	struct stat status = { .st_mode = S_IFREG | 0200 };

	stat(path, &status);
	if (is_kernels_file(path) || !S_ISREG(status.st_mode))
		errx(EXIT_FAILED, "%s leads to %s, which is not a regular file: remove that link",
		     below_root(name), path);
	while (access(folder, F_OK) && errno == ENOENT)
		folder = folder_of(folder);
	if (access(folder, W_OK))
		errx(EXIT_FAILED, "cannot write %s (%s): %s", path, strerror(errno),
		     errno == EROFS ? "make that possible with mount -o remount,rw" :
				      "use sudo");
	/* Root may write to a file without permission, but its owner meant it to stay. */
	if (!(status.st_mode & 0222))
		errx(EXIT_FAILED, "%s is read-only: allow writing with sudo chmod u+w", path);
}

static void show_lines(const char *heading, const char *name, const struct texts *lines)
{
	if (lines->count)
		printf("\n%s %s:\n", heading, below_root(name));
	for (size_t i = 0; i < lines->count; i++)
		printf("    %s\n", lines->items[i]);
}

void show_changes(const struct text_file *files)
{
	for (const struct text_file *file = files; file; file = file->next) {
		if (!has_changed(file))
			continue;
		show_lines("These lines will go from", file->name, &file->gone);
		show_lines("These lines will be added to", file->name, &file->added);
	}
	fflush(stdout);
}

static bool make_folder(const char *folder)
{
	return !access(folder, F_OK) || (make_folder(folder_of(folder)) && !mkdir(folder, 0755));
}

static bool write_all(int file, const char *text)
{
	for (ssize_t count; *text; text += count) {
		count = write(file, text, strlen(text));
		if (count < 0)
			return false;
	}
	return true;
}

static bool write_draft(const struct job *job)
{
	struct stat status = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };
	int file;

	stat(job->model, &status);
	unlink(job->draft);
	file = open(job->draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	/* The FAT of a Pi's boot partition has neither owners nor modes. */
	return file >= 0 && (!fchown(file, status.st_uid, status.st_gid) || errno == EPERM) &&
	       (!fchmod(file, status.st_mode & 07777) || errno == EPERM) &&
	       write_all(file, job->text) && !fsync(file) && !close(file);
}

/* If we had to end the user's last line, that line end goes again with our lines. */
static const char *final_text(const struct text_file *file, const char *copy)
{
	if (copy && *copy && !ends_with(copy, "\n") &&
	    !strcmp(file->text, string_of("%s%s", copy, newline_of(copy))))
		return copy;
	return file->text;
}

/* Returns how many of @jobs it has filled in: one for the file, and one before it for a copy. */
static int plan_jobs(struct job *jobs, const struct text_file *file)
{
	const char *path = need_path(file->name), *copy = string_of("%s" COPY_ENDING, path);
	const char *old_copy = read_path(copy).bytes, *text = final_text(file, old_copy);
	struct content now = read_path(path);
	int count = 0;

	check_writable(file->name);
	if (strlen(text) > LARGEST_FILE)
		errx(EXIT_FAILED, "%s would be larger than 1 MiB; no file was changed", path);
	if (now.failure || !same_text(now.bytes, file->original))
		errx(EXIT_FAILED, "something else has changed %s meanwhile: run lcdctl again",
		     path);

	if (file->original && (!file->had_blocks || file->changes_users_lines))
		jobs[count++] = (struct job) { copy, file->original, path };
	/* A file that has no copy is one that we made. If a link leads to it, it stays. */
	else if (!*text && !old_copy && !same_text(file->name, config_txt()) &&
		 !strcmp(path, below_root(file->name)))
		text = NULL;
	jobs[count++] = (struct job) { path, text, path };
	for (int i = 0; i < count; i++)
		jobs[i].draft = string_of("%s" DRAFT_ENDING, jobs[i].path);
	return count;
}

static void __attribute((noreturn)) give_up(const struct job *jobs, int count, int failed)
{
	const char *reason = strerror(errno);

	for (int i = 0; i < count; i++)
		unlink(jobs[i].draft);
	errx(EXIT_FAILED, "cannot write %s (%s); %s is as it was", jobs[failed].path, reason,
	     jobs[failed].model);
}

static void sync_folder_of(const char *path)
{
	int folder = open(folder_of(path), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (folder >= 0) {
		fsync(folder);
		close(folder);
	}
}

/* Writes those that have changed, or ends the program with the reason. */
void write_files(struct text_file *files)
{
	struct job *jobs;
	int count = 0;
	sigset_t before;

	for (const struct text_file *file = files; file; file = file->next)
		count += has_changed(file);
	jobs = allocate(2 * count, sizeof(*jobs));
	count = 0;
	for (const struct text_file *file = files; file; file = file->next)
		if (has_changed(file))
			count += plan_jobs(jobs + count, file);

	/* What follows the writing must not fail for lack of memory, so make sure of some now. */
	free(allocate(MEMORY_FOR_THE_REST, 1));
	before = hold_signals();
	for (int i = 0; i < count; i++)
		if (jobs[i].text &&
		    (!make_folder(folder_of(jobs[i].path)) || !write_draft(&jobs[i])))
			give_up(jobs, count, i);
	for (int i = 0; i < count; i++)
		if (jobs[i].text ? rename(jobs[i].draft, jobs[i].path) : unlink(jobs[i].path))
			give_up(jobs, count, i);
	for (int i = 0; i < count; i++) {
		sync_folder_of(jobs[i].path);
		if (jobs[i].path != jobs[i].model)
			printf("The old file is kept as %s\n", jobs[i].path);
	}
	for (struct text_file *file = files; file; file = file->next)
		if (has_changed(file))
			forget_edits(file, access(file->path, F_OK) ? NULL : file->text);
	sigprocmask(SIG_SETMASK, &before, NULL);
}
