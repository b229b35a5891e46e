// SPDX-License-Identifier: GPL-2.0
/* Uses ways in to a display without a pause, while the display comes and goes. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/input.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdtest.h"

#define MAX_WAYS	64
#define MAX_WORDS	8

struct way {
	const char *kind, *path;
	char *values[MAX_WORDS];
	int value_count;
};

/* The parent asks a question by counting it up, and each child answers with its number. */
static struct {
	unsigned int question, answers[MAX_WAYS];
} *shared;

#define load(pointer)		__atomic_load_n(pointer, __ATOMIC_SEQ_CST)
#define store(pointer, value)	__atomic_store_n(pointer, value, __ATOMIC_SEQ_CST)

static bool use_node(int file, const struct way *way, unsigned int turn)
{
	struct winsize size;
	char text[64];

	if (dprintf(file, "\f%u é and a line that is long\033[LG01f;\033[L*\xc3", turn) < 0)
		return false;
	/* Not every node has these. */
	if (turn % 4 == 0)
		ioctl(file, TIOCGWINSZ, &size);
	else if (turn % 4 == 1 && pread(file, text, sizeof(text), 0) < 0)
		return true;
	else if (turn % 32 == 2)
		fsync(file);
	return true;
}

/* A write may fail because another process has removed its layer, or has taken its name. */
static bool use_layers(int file, const struct way *way, unsigned int turn)
{
	static const char * const escapes[] = {
		"\033[>20U", "\033[>100;30;7P", "\033[>1F", "\033[>7J", "\033[>2;3w\033[>U",
		"\033[>P\033[5m\033[?7777h", "\033[>X", "\033[>J",
	};

	if (dprintf(file, "%s", escapes[pick(ARRAY_SIZE(escapes))]) > 0 &&
	    use_node(file, way, turn))
		return true;
	if (errno == EPIPE || errno == EEXIST || errno == ENOSPC)
		errno = EAGAIN;
	return false;
}

static bool use_attribute(int file, const struct way *way, unsigned int turn)
{
	const char *value = way->value_count ? way->values[turn % way->value_count] : NULL;
	char text[64];

	if (value && pwrite(file, value, strlen(value), 0) < 0)
		return false;
	/* The list of layers may be empty. */
	return pread(file, text, sizeof(text), 0) >= !strstr(way->path, "/layers");
}

static bool use_keys(int file, const struct way *way, unsigned int turn)
{
	struct input_event event;

	emu("d press %u", turn % 32);
	return read(file, &event, sizeof(event)) > 0;
}

/* Any bytes will do for a backpack. */
static bool use_bus(int file, const struct way *way, unsigned int turn)
{
	u8 ports[16];

	for (size_t i = 0; i < sizeof(ports); i++)
		ports[i] = pick(256);
	check(!ioctl(file, I2C_SLAVE, 0x27));
	return write(file, ports, sizeof(ports)) > 0 && read(file, ports, 1) > 0;
}

static int open_way(const struct way *way)
{
	const int flags = O_NOCTTY | O_NONBLOCK;
	char path[128];
	glob_t found;
	int file;

	if (glob(way->path, 0, NULL, &found)) {
		errno = ENOENT;
		return -1;
	}
	if (strcmp(way->kind, "keys"))
		snprintf(path, sizeof(path), "%s", found.gl_pathv[0]);
	else
		snprintf(path, sizeof(path), "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	file = open(path, flags | O_RDWR);
	/* The charlcd core's node cannot be read, and many attributes cannot be written. */
	if (file < 0 && (errno == EPERM || errno == EACCES))
		file = open(path, flags | (errno == EPERM ? O_WRONLY : O_RDONLY));
	return file;
}

static void check_refusal(const struct way *way)
{
	if (errno != ENOENT && errno != ENODEV && errno != ENXIO && errno != EIO && errno != EBUSY)
		err(1, "%s", way->path);
}

/* Files stay open for one use or for hundreds, so that both open() and the rest meet a removal. */
static void pester(const struct way *way, int number, bool must_rest)
{
	bool (*use)(int file, const struct way *way, unsigned int turn) =
		!strcmp(way->kind, "node") ? use_node :
		!strcmp(way->kind, "layers") ? use_layers :
		!strcmp(way->kind, "bus") ? use_bus :
		!strcmp(way->kind, "keys") ? use_keys : use_attribute;

	seed_streams(getpid());
	for (unsigned int turn = 0;;) {
		int file = open_way(way), uses = use == use_keys || pick(2) ? 300 : 1;

		if (file < 0)
			check_refusal(way);
		for (; file >= 0 && uses; uses--) {
			unsigned int question = load(&shared->question);

			if (use(file, way, turn++)) {
				store(&shared->answers[number], question);
			} else if (errno != EAGAIN) {
				check_refusal(way);
				uses = min(uses, 3);
			}
			if (must_rest)
				usleep(pick(40000));
		}
		if (file >= 0)
			close(file);
		else
			usleep(pick(must_rest ? 40000 : 4000));
	}
}

/*
 * Opens a virtual bus at every moment of its display's coming and going, and never closes a file
 * before it has the next. So the bus is always open, and must never go or stop serving.
 */
static void keep_opening(const struct way *way, int number, bool must_rest)
{
	for (int held = -1;; usleep(pick(must_rest ? 4000 : 200))) {
		unsigned int question = load(&shared->question);
		int file = open_way(way);

		if (file < 0 && held >= 0)
			err(1, "%s has gone while it was open", way->path);
		if (file < 0)
			continue;
		if (!ioctl(file, I2C_SLAVE, 0x27) && write(file, "", 0) == 0)
			store(&shared->answers[number], question);
		close(held);
		held = file;
	}
}

/* A row is "KIND PATH VALUE...". A comma in a value stands for a space. */
static struct way parse_way(char *row)
{
	struct way way = { };

	way.kind = strsep(&row, " ");
	way.path = strsep(&row, " ");
	while (row && way.value_count < MAX_WORDS) {
		char *value = strsep(&row, " "), *comma;

		while ((comma = strchr(value, ',')))
			*comma = ' ';
		way.values[way.value_count++] = value;
	}
	return way;
}

static void wait_for_answers(int count)
{
	for (int i = 0; i < count; i++) {
		while (load(&shared->answers[i]) != shared->question) {
			check(!waitpid(-1, NULL, WNOHANG));
			sleep_ms(5);
		}
	}
	write_text(STDOUT_FILENO, "through\n");
}

/*
 * pester ROW...: starts a process for each row. It prints "through" when all of them have had a
 * success, at first and after each SIGUSR1. SIGTERM ends it, with 0 if all went well.
 */
void run_pester(char **rows)
{
	pid_t children[MAX_WAYS];
	int count = 0, status, signal;
	sigset_t signals;

	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		      -1, 0);
	check(shared != MAP_FAILED);
	sigemptyset(&signals);
	sigaddset(&signals, SIGUSR1);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	while (rows[count])
		check(++count <= MAX_WAYS);

	for (int i = 0; i < count; i++) {
		struct way way = parse_way(rows[i]);
		typeof(pester) *run = strcmp(way.kind, "opener") ? pester : keep_opening;

		children[i] = fork();
		check(children[i] >= 0);
		/* More busy processes than CPUs would starve whoever removes the display. */
		if (!children[i])
			run(&way, i, count >= sysconf(_SC_NPROCESSORS_ONLN));
	}
	do {
		store(&shared->question, shared->question + 1);
		wait_for_answers(count);
	} while (!sigwait(&signals, &signal) && signal == SIGUSR1);

	for (int i = 0; i < count; i++)
		kill(children[i], SIGKILL);
	while (wait(&status) > 0)
		check(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}
