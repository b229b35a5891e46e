// SPDX-License-Identifier: GPL-2.0
/* "lcdctl test" shows a pattern, which also tells which ROM a module has. */
#include "../judge/judge.h"
#include "commands.h"

static const char *display_name;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	{ }
};

static void explain_codes(void)
{
	puts("The four characters before the end of the top row tell which ROM, or built-in\n"
	     "set of characters, the module has. Find them here; _ is any shape, or none:");
	for (int i = 0; rom_name(i); i++)
		printf(" %s   rom=%s\n", characters_for(rom_name(i), TELLTALE_CODES), rom_name(i));
}

/* Each row has its number, a sample, and a full block in its last column. */
static void warn_if_covered(const struct display *display)
{
	struct layer *layers;
	int count = display->page ? 0 : find_layers(display, &layers);

	for (int i = 0; i < count; i++)
		if (layers[i].is_shown)
			warnx("this covers the pattern, until lcdctl clear --layers: %s",
			      layers[i].words);
}

static enum exit_code run_test(char *const *words, int word_count)
{
	static const wchar_t * const samples[] = {
		L" ABxy 0$@ 123 ", L" äöü°µ\\~[_]é€ ",
		L" abcdefghijklmnopq", L"123456789 "
	};
	struct display display = choose_display(display_name);
	int codes_at = display.width - 1 - (int)strlen(TELLTALE_CODES);
	struct frame frame;

	begin_frame(&frame, &display, false);
	fputs("\f\033[LD\033[L+", frame.stream);
	for (int row = 0; row < display.height; row++) {
		move_to(&frame, 0, row);
		fprintf(frame.stream, "%d", row);
		for (int column = 1; column < display.width - 1; column++)
			fprintf(frame.stream, "%lc",
				(wint_t)samples[row][(column - 1) % wcslen(samples[row])]);
		move_to(&frame, display.width - 1, row);
		fputs("█", frame.stream);
	}
	if (codes_at > 0) {
		move_to(&frame, codes_at, 0);
		fputs(AS_ROM_CODES(TELLTALE_CODES), frame.stream);
		explain_codes();
	}
	send_frame(&frame);
	warn_if_covered(&display);
	return EXIT_OK;
}

const struct command test_command = {
	.name = "test",
	.summary = "show a test pattern",
	.flags = flags,
	.run = run_test,
};
