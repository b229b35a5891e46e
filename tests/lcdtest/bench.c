// SPDX-License-Identifier: GPL-2.0
/* The benchmark's workloads. Each writes whole frames to /dev/lcd, as a script would. */
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "lcdtest.h"

#define FRAMES	20
#define CPU_NS	"/sys/kernel/debug/lcdemu/cpu_ns"

static struct lcdemu_state glass;

static char new_frame(int frame, int x, int y)
{
	return 'A' + (frame + x + y) % 26;
}

static char one_cell(int frame, int x, int y)
{
	return new_frame(x == 7 && y == 1 ? frame : 0, x, y);
}

static char same_frame(int frame, int x, int y)
{
	return new_frame(0, x, y);
}

static char padded(const char *text, int x)
{
	return x < (int)strlen(text) ? text[x] : ' ';
}

static char clock_face(int frame, int x, int y)
{
	char time[32];

	sprintf(time, "    12:%02d:%02d", 34 + (50 + frame) / 60, (50 + frame) % 60);
	return padded(y == 1 ? time : y ? "" : "Sunday 20 December", x);
}

static char log_lines(int frame, int x, int y)
{
	static const char * const lines[] = {
		"eth0: link is up", "sshd: key accepted", "cron: backup begins",
		"usb 1-1: new device", "ntp: step -0.2 s", "backup: 1432 files", "fan: 2100 rpm",
	};

	return padded(lines[(frame + y) % ARRAY_SIZE(lines)], x);
}

/* User glyphs 1 to 5 are bars that many dots wide. */
static char bar_graph(int frame, int x, int y)
{
	int dots = 20 + (frame * (3 + y) + 11 * y) % 40 - 5 * x;

	return dots > 0 ? min(dots, 5) : ' ';
}

static const struct workload {
	const char *name;
	char (*cell)(int frame, int x, int y);
} workloads[] = {
	{ "new", new_frame }, { "cell", one_cell }, { "same", same_frame },
	{ "clock", clock_face }, { "log", log_lines }, { "bars", bar_graph },
};

static void write_frame(int node, const struct workload *workload, int frame)
{
	char text[256] = "\f", *end = text + 1;

	for (int y = 0; y < glass.rows; y++) {
		if (y)
			*end++ = '\n';
		for (int x = 0; x < glass.columns; x++)
			*end++ = workload->cell(frame, x, y);
	}
	write_bytes(node, text, end - text);
}

static void check_frame(const struct workload *workload, int frame)
{
	for (int i = 0; i < glass.columns * glass.rows; i++) {
		int wanted = workload->cell(frame, i % glass.columns, i / glass.columns);

		check(glass.cells[i].character == (wanted < 8 ? LCDEMU_CGRAM + wanted : wanted));
	}
}

/* Prints a frame's messages, bytes, and milliseconds from write() to the last instruction. */
static void measure_wire(int node, const struct workload *workload)
{
	double latency_ns = 0;

	write_frame(node, workload, 0);
	sleep_ms(300);
	emu("d zero");
	for (int frame = 1; frame <= FRAMES; frame++) {
		long long start = now_ns();

		write_frame(node, workload, frame);
		sleep_ms(300);
		look(&glass);
		check_frame(workload, frame);
		latency_ns += max((long long)glass.last_ns - start, 0LL);
	}
	printf(" %g / %g / %.1f |", (double)glass.count.messages / FRAMES,
	       (double)glass.count.bytes / FRAMES, latency_ns / FRAMES / 1e6);
}

static long cpu_for(int node, const struct workload *workload)
{
	long before = read_number(CPU_NS);

	for (int frame = 1; frame <= FRAMES; frame++) {
		if (workload)
			write_frame(node, workload, frame);
		sleep_ms(50);
	}
	return (read_number(CPU_NS) - before) / FRAMES;
}

/* Prints the kernel's milliseconds of CPU for a frame, beyond those of an idle loop. */
static void measure_cpu(int node)
{
	long idle = cpu_for(node, NULL);

	printf(" %.2f |", (cpu_for(node, &workloads[0]) - idle) / 1e6);
	printf(" %.2f |", (cpu_for(node, &workloads[1]) - idle) / 1e6);
}

/* Prints the longest that an empty message to another address waits for bus 2, until @end. */
static void measure_neighbour(long long end)
{
	int bus = open_or_die("/dev/i2c-2", O_WRONLY);
	long long alone = 1LL << 62, longest = 0;

	check(!ioctl(bus, I2C_SLAVE, 0x68));
	for (int round = 0; now_ns() < end; round++) {
		long long start = now_ns(), took;

		check(write(bus, "", 0) < 0 && errno == ENXIO);
		took = now_ns() - start;
		alone = min(alone, took);
		longest = max(longest, took);
		usleep(200 + round % 97 * 13);
	}
	printf(" %.2f |", (longest - alone) / 1e6);
}

/* Prints the longest that the glass lags a writer that never pauses, and its share of the bus. */
static void measure_flood(int node)
{
	static long long written[1 << 16];
	long long start = now_ns(), lag = 0;
	unsigned int frames = 0;
	int status;

	if (!fork()) {
		measure_neighbour(start + 2000000000LL);
		exit(0);
	}
	emu("d zero");
	while (now_ns() - start < 2000000000LL) {
		char shown[8] = { };

		written[frames] = now_ns();
		dprintf(node, "\f%05u %s\n%s\n%s\n%s", frames, frames & 1 ? "aaaaaaaaaaaaaa" : "",
			frames & 2 ? "bbbbbbbbbbbbbbbbbbbb" : "",
			frames & 4 ? "cccccccccccccccccccc" : "",
			frames & 8 ? "dddddddddddddddddddd" : "");
		frames++;
		usleep(100);
		look(&glass);
		for (int i = 0; i < 5; i++)
			shown[i] = glass.cells[i].character;
		if (isdigit(*shown) && strtoul(shown, NULL, 10) + 1 < frames)
			lag = max(lag, now_ns() - written[strtoul(shown, NULL, 10) + 1]);
	}
	check(wait(&status) > 0 && !status);
	printf(" %.1f | %.0f %% |", lag / 1e6, 100.0 * glass.count.wire_ns / (now_ns() - start));
}

/* bench wire|cpu|flood */
void run_bench(char **arguments)
{
	int node = open_or_die("/dev/lcd", O_WRONLY);

	look(&glass);
	for (int width = 1; width <= 5; width++) {
		dprintf(node, "\033[LG%d", width);
		for (int row = 0; row < 8; row++)
			dprintf(node, "%02x", 0x1f & ~(0x1f >> width));
		write_text(node, ";");
	}
	sleep_ms(100);

	if (!strcmp(*arguments, "cpu"))
		measure_cpu(node);
	else if (!strcmp(*arguments, "flood"))
		measure_flood(node);
	else
		for (size_t i = 0; i < ARRAY_SIZE(workloads); i++)
			measure_wire(node, &workloads[i]);
	printf("\n");
}
