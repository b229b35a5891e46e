// SPDX-License-Identifier: GPL-2.0
/*
 * Recognises the programs whose calls our library would never see. It allocates nothing, for the
 * library asks between vfork() and exec().
 */
#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "protocol.h"

#define USUAL_PATH	"/bin:/usr/bin"
/* The kernel reads this much of a script's first line. */
#define LONGEST_LINE	256

/* The parts of a program's file, for a processor of our word size. */
#define elf_header	ElfW(Ehdr)
#define elf_part	ElfW(Phdr)
#define elf_note	ElfW(Nhdr)

/* Looks @name up as execvp() does. Returns @name itself, or @path, which has room for PATH_MAX. */
const char *find_program(const char *name, char *path)
{
	for (const char *next = getenv("PATH") ?: USUAL_PATH; !strchr(name, '/'); next++) {
		int length = strcspn(next, ":");

		snprintf(path, PATH_MAX, "%.*s/%s", length ?: 1, length ? next : ".", name);
		if (!access(path, X_OK))
			return path;
		next += length;
		if (!*next)
			return "";
	}
	return name;
}

static bool has_text_at(int file, off_t offset, const char *text, size_t size)
{
	char found[32];

	return pread(file, found, size, offset) == (ssize_t)size && !memcmp(found, text, size);
}

/* Each part of a program may be a run of notes, of which Go's linker leaves one. */
static bool has_note_of_go(int file, const elf_part *part)
{
	elf_note note;

	for (size_t at = 0; at < part->p_filesz; at += sizeof(note)) {
		if (pread(file, &note, sizeof(note), part->p_offset + at) != sizeof(note))
			break;
		if (has_text_at(file, part->p_offset + at + sizeof(note), "Go", sizeof("Go")))
			return true;
		at += (note.n_namesz + 3UL) / 4 * 4 + (note.n_descsz + 3UL) / 4 * 4;
	}
	return false;
}

static const char *judge_binary(int file, const elf_header *header)
{
	/* Linux maps a small library into every process, which is of that process's kind. */
	const elf_header *ours = (const elf_header *)getauxval(AT_SYSINFO_EHDR) ?: header;
	static const char musl[] = "/lib/ld-musl";
	bool has_loader = false;
	elf_part part;

	if (header->e_ident[EI_CLASS] != ours->e_ident[EI_CLASS] ||
	    header->e_machine != ours->e_machine)
		return "is built for another kind of processor";
	for (unsigned int i = 0; i < header->e_phnum; i++) {
		if (pread(file, &part, sizeof(part), header->e_phoff + i * sizeof(part)) <= 0)
			break;
		if (part.p_type == PT_NOTE && has_note_of_go(file, &part))
			return "is written in Go, which goes round the C library";
		if (part.p_type != PT_INTERP)
			continue;
		has_loader = true;
#ifdef __GLIBC__
		if (has_text_at(file, part.p_offset, musl, strlen(musl)))
			return "is built for another C library";
#endif
	}
	return has_loader ? NULL : "is statically linked";
}

static bool changes_identity(const struct stat64 *status)
{
	return ((status->st_mode & S_ISUID) && status->st_uid != getuid()) ||
	       ((status->st_mode & S_ISGID) && status->st_gid != getgid());
}

static const char *judge_file(const char *path, bool may_be_script)
{
	union {
		elf_header header;
		char line[LONGEST_LINE + 1];
	} start = { .line = "" };
	const char *reason = NULL;
	struct stat64 status;
	char *interpreter;
	int file;

	if (stat64(path, &status) || !S_ISREG(status.st_mode) || access(path, X_OK))
		return NULL;
	if (changes_identity(&status))
		return "runs as another user or group";
	if (getuid() && getxattr(path, "security.capability", NULL, 0) > 0)
		return "has capabilities from setcap";
	/* The loader has no loader, but preloads all the same. ldd runs it. */
	if (!strncmp(basename(path), "ld-linux", strlen("ld-linux")))
		return NULL;
	file = open(path, O_RDONLY | O_CLOEXEC);
	if (file < 0)
		return NULL;
	if (pread(file, &start, LONGEST_LINE, 0) > 0 && !memcmp(start.line, ELFMAG, SELFMAG))
		reason = judge_binary(file, &start.header);
	close(file);
	if (!may_be_script || strncmp(start.line, "#!", 2))
		return reason;

	interpreter = start.line + 2 + strspn(start.line + 2, " \t");
	interpreter[strcspn(interpreter, " \t\n")] = '\0';
	return judge_file(interpreter, false) ? "has an interpreter that cannot be led elsewhere" :
						NULL;
}

/* Returns NULL, or why the library cannot serve that program, as in "is statically linked". */
const char *why_unserved(const char *path)
{
	return judge_file(path, true);
}
