// SPDX-License-Identifier: GPL-2.0
/* Runs the command that the command line names. */
#include <locale.h>

#include "commands/commands.h"

const struct command * const commands[] = {
	&setup_command,
	&set_command,
	&doctor_command,
	&detect_command,
	&list_command,
	&test_command,
	&print_command,
	&scroll_command,
	&window_command,
	&page_command,
	&run_command,
	&simulate_command,
	&bar_command,
	&big_command,
	&menu_command,
	&adjust_command,
	&key_command,
	&glyph_command,
	&clear_command,
	&show_command,
	&contrast_command,
	&backlight_command,
	NULL
};

int main(int argc, char **argv)
{
	const struct command *command;
	enum exit_code status;
	char *const *words;
	int word_count = 0;

	/* The driver takes UTF-8, whatever the user's locale is. */
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILED, "the locale C.UTF-8 is missing");
	command = read_command_line(argc, argv, &words);
	while (words[word_count])
		word_count++;
	if (word_count < command->fewest_words || word_count > command->most_words)
		errx(EXIT_USAGE, "too %s arguments for %s; see lcdctl %s --help",
		     word_count > command->most_words ? "many" : "few", command->name,
		     command->name);

	status = command->run(words, word_count);
	if (fflush(stdout))
		err(EXIT_FAILED, "standard output");
	return status;
}
