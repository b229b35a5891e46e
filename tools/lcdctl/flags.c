// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the command line. A flag may come before the command's name, so getopt is told of the flags
 * of all commands. They get their values only once the command is known.
 */
#include <ctype.h>
#include <getopt.h>

#include "commands/commands.h"

/* getopt gives the letter of a flag. For a flag without one, it gives this plus an index. */
#define NO_LETTER	(UCHAR_MAX + 1)

/* It gives this for a word that is no flag. */
#define NO_FLAG		1

#define LONGEST_TIME_S	(24 * 60 * 60)

struct given_flag {
	const char *name;
	const char *value;
};

/* Decimal even with a leading zero, as date(1) prints numbers; or hex after 0x. */
int parse_number(const char *what, const char *text, int lowest, int highest)
{
	char *end;
	long value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || value < lowest || value > highest)
		errx(EXIT_USAGE, "%s must be a number from %d to %d, not '%s'", what, lowest,
		     highest, text);
	return value;
}

static int parse_seconds(const char *flag, const char *text, int lowest_ms)
{
	char *end;
	double seconds = strtod(text, &end);

	if (end == text || *end || !(seconds >= lowest_ms / 1000.0 && seconds <= LONGEST_TIME_S))
		errx(EXIT_USAGE, "--%s takes seconds from %g to %d, not '%s'", flag,
		     lowest_ms / 1000.0, LONGEST_TIME_S, printable(text));
	return seconds * 1000 + 0.5;
}

static enum alignment parse_alignment(const char *text)
{
	if (!strcmp(text, "left"))
		return ALIGN_LEFT;
	if (!strcmp(text, "center") || !strcmp(text, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(text, "right"))
		return ALIGN_RIGHT;
	errx(EXIT_USAGE, "--align takes left, center or right, not '%s'", text);
}

/* Returns the list's last entry, which has no name, if it lacks @name. */
static struct option *option_named(struct option *options, const char *name)
{
	while (options->name && strcmp(options->name, name))
		options++;
	return options;
}

static struct option *options_of_all_commands(void)
{
	static const struct option general[] = {
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
	};
	size_t count = COUNT_OF(general);
	struct option *options;

	for (int i = 0; commands[i]; i++)
		for (const struct flag *flag = commands[i]->flags; flag && flag->name; flag++)
			count++;
	options = memcpy(allocate(count + 1, sizeof(*options)), general, sizeof(general));

	for (int i = 0; commands[i]; i++) {
		for (const struct flag *flag = commands[i]->flags; flag && flag->name; flag++) {
			struct option *option = option_named(options, flag->name);

			option->name = flag->name;
			option->has_arg = flag->value_name ? required_argument : no_argument;
			option->val = flag->letter ?: NO_LETTER + (option - options);
		}
	}
	return options;
}

static const char *letters_of(const struct option *options)
{
	/* getopt is to give us the other words too. One such as -5°C is no flag, but text. */
	const char *letters = "-0::1::2::3::4::5::6::7::8::9::.::";

	for (; options->name; options++)
		if (options->val < NO_LETTER)
			letters = string_of("%s%c%s", letters, options->val,
					    options->has_arg ? ":" : "");
	return letters;
}

static const struct command *find_command(const char *name)
{
	for (int i = 0; name && commands[i]; i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];
	return NULL;
}

static void take_flag(const struct command *command, const struct given_flag *given)
{
	const struct flag *flag = command->flags;

	while (flag && flag->name && strcmp(flag->name, given->name))
		flag++;
	if (!flag || !flag->name)
		errx(EXIT_USAGE, "%s does not take --%s%s", command->name, given->name,
		     ends_with(command->arguments ?: "", "COMMAND") ?
		     "; put -- before the command that it is to run" : "");

	if (flag->is_given)
		*flag->is_given = true;
	else if (flag->text)
		*flag->text = given->value;
	else if (flag->take)
		flag->take(given->value);
	else if (flag->alignment)
		*flag->alignment = parse_alignment(given->value);
	else if (flag->milliseconds)
		*flag->milliseconds = parse_seconds(flag->name, given->value, flag->lowest);
	else
		*flag->number = parse_number(string_of("--%s", flag->name), given->value,
					     flag->lowest, flag->highest);
}

/* Gives the command's flags their values. @words gets its other arguments, and a NULL. */
const struct command *read_command_line(int argc, char **argv, char *const **words)
{
	const struct option *options = options_of_all_commands(), *option;
	const char *letters = letters_of(options);
	struct given_flag *given = NULL;
	const struct command *command;
	bool wants_help = false;
	char **others = allocate(argc + 1, sizeof(*others));
	int code, count = 0, other_count = 0;

	while ((code = getopt_long(argc, argv, letters, options, NULL)) >= 0) {
		bool is_number = code == '.' || (code < NO_LETTER && isdigit(code));

		if (code == NO_FLAG || (is_number && argv[optind - 1][1] == code)) {
			others[other_count++] = argv[optind - 1];
			continue;
		}
		for (option = options; option->name && option->val != code;)
			option++;
		if (!option->name)
			errx(EXIT_USAGE,
			     "see lcdctl --help; put -- before text that begins with -");
		if (code == 'V') {
			puts("lcdctl (auxlcd) " VERSION);
			exit(EXIT_OK);
		}
		wants_help |= code == 'h';
		given = make_room(given, count, sizeof(*given));
		given[count++] = (struct given_flag) { option->name, optarg };
	}

	memcpy(others + other_count, argv + optind, (argc - optind) * sizeof(*argv));
	command = find_command(others[0]);
	if (wants_help) {
		print_help(command);
		exit(EXIT_OK);
	}
	if (!others[0])
		errx(EXIT_USAGE, "no command given; see lcdctl --help");
	if (!command)
		errx(EXIT_USAGE, "unknown command '%s'; see lcdctl --help", others[0]);
	for (int i = 0; i < count; i++)
		take_flag(command, &given[i]);
	*words = others + 1;
	return command;
}
