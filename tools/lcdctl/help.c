// SPDX-License-Identifier: GPL-2.0
/* Prints "lcdctl --help" and "lcdctl COMMAND --help", from what the commands say of themselves. */
#include <ctype.h>

#include "commands/commands.h"

static const char *with_arguments(const char *text, const struct command *command)
{
	return command->arguments ? string_of("%s %s", text, command->arguments) : text;
}

static void print_overview(void)
{
	puts("Usage: lcdctl [-d DISPLAY] COMMAND [OPTION...] [ARGUMENT...]\n"
	     "Sets up the character displays of the auxlcd driver, and draws on them.\n"
	     "For example: lcdctl print --clear --align center Hello\n"
	     "\n"
	     "Commands:");
	for (int i = 0; commands[i]; i++)
		printf("  %-19s  %s\n", with_arguments(commands[i]->name, commands[i]),
		       commands[i]->summary);
	puts("\n"
	     "lcdctl COMMAND --help lists a command's options, and man lcdctl has more.\n"
	     "lcdctl --version prints the version.\n"
	     "Exit status: 0 done, 1 failed or found a problem, 2 bad usage, 3 no display,\n"
	     "4 the user has gone back, 5 no key in time.");
}

static void print_flag(const struct flag *flag)
{
	printf("  %-3s %-16s  %s\n", flag->letter ? string_of("-%c,", flag->letter) : "",
	       string_of("--%s %s", flag->name, flag->value_name ?: ""), flag->help);
}

/* With a @command of NULL, it lists the commands. */
void print_help(const struct command *command)
{
	if (!command) {
		print_overview();
		return;
	}
	printf("Usage: lcdctl %s%s\n%c%s.\n", command->name,
	       with_arguments(command->flags ? " [OPTION...]" : "", command),
	       toupper(command->summary[0]), command->summary + 1);
	if (command->details)
		printf("\n%s", command->details);
	if (command->flags)
		puts("\nOptions:");
	for (const struct flag *flag = command->flags; flag && flag->name; flag++)
		print_flag(flag);
}
