// SPDX-License-Identifier: GPL-2.0
/* Runs other programs, and readies this one for them. No shell reads their arguments. */
#include <sys/wait.h>

#include "lcdctl.h"

#define NO_SUCH_PROGRAM	127
#define LONGEST_OUTPUT	16384

/* Ctrl-C and its like wait from now on. Returns the mask with which sigprocmask() ends that. */
sigset_t hold_signals(void)
{
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	return before;
}

static void __attribute((noreturn)) become(const char * const *words, int output)
{
	sigset_t none;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	dup2(output, STDOUT_FILENO);
	dup2(output, STDERR_FILENO);
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	/* An ordinary user's PATH lacks modprobe and its like. */
	setenv("PATH", string_of("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin:/bin"), true);
	execvp(words[0], (char * const *)words);
	_exit(NO_SUCH_PROGRAM);
}

/* Keeps the beginning, without its last line end, and reads on so that the program can end. */
static const char *read_output(int input)
{
	char *output = allocate(LONGEST_OUTPUT + 1, 1), piece[512];
	size_t length = 0;

	for (ssize_t count; (count = read(input, piece, sizeof(piece))) > 0;) {
		if (length + count > LONGEST_OUTPUT)
			continue;
		memcpy(output + length, piece, count);
		length += count;
	}
	while (length && output[length - 1] == '\n')
		output[--length] = '\0';
	return output;
}

/* @words are the program's name and its arguments, up to a NULL. */
struct outcome run_program(const char * const *words)
{
	struct outcome outcome;
	int ends[2], status = -1;
	pid_t child;

	fflush(stdout);
	child = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (child < 0)
		err(EXIT_FAILED, "cannot run %s", words[0]);
	if (!child)
		become(words, ends[1]);
	close(ends[1]);
	outcome.output = read_output(ends[0]);
	close(ends[0]);
	waitpid(child, &status, 0);
	outcome.exists = !WIFEXITED(status) || WEXITSTATUS(status) != NO_SUCH_PROGRAM;
	outcome.succeeded = !status;
	return outcome;
}

/* Our files must not take the numbers of standard ones that the caller has closed. */
void open_standard_files(void)
{
	for (int file = STDIN_FILENO; file <= STDERR_FILENO; file++)
		if (fcntl(file, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0)
			err(EXIT_FAILED, "/dev/null");
}
