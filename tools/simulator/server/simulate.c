// SPDX-License-Identifier: GPL-2.0
/* Starts the display and the command, serves them until the command ends, and tidies up. */
#include <stdarg.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "server.h"

#define MOST_WARNINGS	20

static pid_t command;
static int command_status;
static bool has_view;
/* The command is not in our group of processes, so a signal to that reaches it only through us. */
static bool has_own_group;

/* A loop would repeat each of these without end. */
void warn_once(const char *format, ...)
{
	static const char *told[MOST_WARNINGS];
	char line[512] = "lcdctl: ";
	va_list arguments;
	int i = 0;

	va_start(arguments, format);
	vsnprintf(line + strlen(line), sizeof(line) - strlen(line), format, arguments);
	va_end(arguments);
	line[strcspn(line, "\n")] = '\0';

	while (i < MOST_WARNINGS && told[i] && strcmp(told[i], line))
		i++;
	if (i == MOST_WARNINGS || told[i])
		return;
	told[i] = without_controls(line);
	if (!tell_in_view(told[i]))
		fprintf(stderr, "%s\n", told[i]);
}

/* The user's shell gets its terminal back, until it lets us go on. */
static void stop_with_command(void)
{
	pid_t whom = has_own_group ? -command : command;

	kill(whom, SIGSTOP);
	end_view();
	raise(SIGSTOP);
	resume_view();
	kill(whom, SIGCONT);
}

static void look_at_command(void)
{
	if (waitpid(command, &command_status, WNOHANG | (has_view ? WUNTRACED : 0)) <= 0)
		return;
	if (WIFSTOPPED(command_status))
		stop_with_command();
	else
		command = 0;
}

static void take_signal(struct watch *watch)
{
	struct signalfd_siginfo signal;

	if (read(watch->file, &signal, sizeof(signal)) != sizeof(signal) || !command)
		return;
	if (signal.ssi_signo == SIGWINCH)
		resize_view();
	else if (signal.ssi_signo == SIGCHLD)
		look_at_command();
	else if (signal.ssi_signo == SIGTSTP)
		stop_with_command();
	else if (has_own_group)
		kill(-command, signal.ssi_signo);
	/* A command in our group has had the terminal's signal too. */
	else if (signal.ssi_code != SI_KERNEL)
		kill(command, signal.ssi_signo);
}

/* Returns the signals that were blocked before. */
static sigset_t watch_signals(void)
{
	static const int numbers[] = {
		SIGCHLD, SIGWINCH, SIGTSTP, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
	};
	static struct watch watch = { .events = POLLIN, .handle = take_signal };
	sigset_t signals, before;

	sigemptyset(&signals);
	for (size_t i = 0; i < COUNT_OF(numbers); i++)
		sigaddset(&signals, numbers[i]);
	watch.file = signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK);
	if (watch.file < 0)
		err(EXIT_FAILED, "signalfd");
	/* A reader of our warnings that has gone must not end us. */
	sigaddset(&signals, SIGPIPE);
	sigprocmask(SIG_BLOCK, &signals, &before);
	/* If our parent has left this one ignored, we would never hear of the command's end. */
	signal(SIGCHLD, SIG_DFL);
	begin_watch(&watch);
	return before;
}

static bool has_terminal(void)
{
	int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK);

	return terminal >= 0 && !close(terminal);
}

/* A command that shares our terminal must stay in our group, or it could not read from that. */
static void start_command(char *const *words, const char *folder, const sigset_t *signals)
{
	has_own_group = has_view || !has_terminal();
	command = fork();
	if (command < 0)
		err(EXIT_FAILED, "fork");
	if (has_own_group && !has_view)
		setpgid(command, 0);
	if (command)
		return;
	enter_view();
	/* We cannot pass this one on. */
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	sigprocmask(SIG_SETMASK, signals, NULL);
	setenv(SIMULATOR_VARIABLE, folder, true);
	execvp(words[0], words);
	warn("%s", words[0]);
	_exit(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

/* We have a file for each that any of the programs has open. */
static void allow_many_files(void)
{
	struct rlimit limit;

	if (getrlimit(RLIMIT_NOFILE, &limit))
		return;
	limit.rlim_cur = limit.rlim_max;
	setrlimit(RLIMIT_NOFILE, &limit);
}

static void serve_until_end(void)
{
	while (command) {
		int timer_ms = kernel_run_timers(), view_ms = update_view();

		if (timer_ms == NO_TIMER || (view_ms != NO_TIMER && view_ms < timer_ms))
			timer_ms = view_ms;
		wait_and_handle(timer_ms);
	}
	take_waiting_writes();
	take_tty_writes();
}

/* We find out before the command runs whether we can write there. What the file has is kept. */
static void check_record(const char *path)
{
	struct stat status;
	int file;

	/* The reader of a pipe would take our look for the whole record. */
	if (!path || !strcmp(path, "-") || (!stat(path, &status) && S_ISFIFO(status.st_mode)))
		return;
	file = open(path, O_WRONLY | O_CREAT, 0666);
	if (file < 0)
		err(EXIT_FAILED, "%s", path);
	close(file);
}

static void save_record(const char *path, void (*print)(FILE *stream, const struct glass *glass))
{
	FILE *stream;

	if (!path)
		return;
	stream = strcmp(path, "-") ? fopen(path, "w") : stdout;
	if (stream)
		print(stream, kernel_final_glass());
	if (!stream || fflush(stream))
		err(EXIT_FAILED, "%s", path);
}

static const char *library_without_spaces(void)
{
	const char *path = find_library(), *link = string_of("%s", in_folder("/" LIBRARY_NAME));

	return strpbrk(path, " :") && !symlink(path, link) ? link : path;
}

/* Ends as the command has, so that whoever waits for us learns of a signal too. */
static int status_of_command(void)
{
	sigset_t its_signal;

	if (WIFEXITED(command_status))
		return WEXITSTATUS(command_status);
	setrlimit(RLIMIT_CORE, &(struct rlimit) { });
	signal(WTERMSIG(command_status), SIG_DFL);
	sigemptyset(&its_signal);
	sigaddset(&its_signal, WTERMSIG(command_status));
	sigprocmask(SIG_UNBLOCK, &its_signal, NULL);
	raise(WTERMSIG(command_status));
	return 128 + WTERMSIG(command_status);
}

/* Returns the command's exit status. */
int simulate(const struct simulation *simulation)
{
	const char *refusal = kernel_start(&simulation->module), *folder;
	char path[PATH_MAX];
	sigset_t signals;

	if (refusal)
		errx(EXIT_USAGE, "%.*s", (int)strcspn(refusal, "\n"), refusal);
	leave_simulator();
	need_served(simulation->words[0], "try it in the kernel of make shell");
	check_record(simulation->text_file);
	check_record(simulation->svg_file);

	signals = watch_signals();
	atexit(remove_folder);
	atexit(end_view);
	folder = make_folder();
	offer_keys(simulation->keys);
	preload_library(library_without_spaces());
	/* The records keep what they have, if nothing can run. */
	if (!*find_program(simulation->words[0], path))
		errx(EXIT_NOT_FOUND, "%s: %s", simulation->words[0], strerror(ENOENT));
	listen_for_requests();
	has_view = begin_view();
	if (simulation->welcome)
		warn_once("%s", simulation->welcome);
	start_command(simulation->words, folder, &signals);
	allow_many_files();
	serve_until_end();

	kernel_last_glass();
	end_view();
	remove_folder();
	save_record(simulation->text_file, print_text);
	save_record(simulation->svg_file, print_svg);
	return status_of_command();
}
