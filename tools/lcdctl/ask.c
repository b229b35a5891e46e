// SPDX-License-Identifier: GPL-2.0
/* Asks the user. Without a terminal it never waits: it takes the usual answer, or names a flag. */
#include <ctype.h>

#include "lcdctl.h"

static bool has_terminal, says_yes, is_dry_run;

void begin_questions(bool yes, bool dry_run)
{
	has_terminal = isatty(STDIN_FILENO);
	says_yes = yes;
	is_dry_run = dry_run;
}

bool user_is_there(void)
{
	return has_terminal && !says_yes;
}

/* Returns the answer without the blanks around it. */
static const char *read_answer(const char *prompt)
{
	char *line = NULL;
	size_t size = 0;
	ssize_t length;

	printf("%s ", prompt);
	fflush(stdout);
	length = getline(&line, &size, stdin);
	if (length < 0)
		errx(EXIT_FAILED, "there was no answer, so no file was changed");
	while (length && isspace((unsigned char)line[length - 1]))
		line[--length] = '\0';
	return line + strspn(line, " \t");
}

/* Ends the program, unless there is a usual answer and the user has asked for those. */
static void do_without_answer(const char *question, bool has_usual, const char *flag)
{
	if (has_usual && (says_yes || is_dry_run))
		return;
	fflush(stdout);
	errx(EXIT_USAGE, "%s Answer with %s%s", question, flag,
	     has_usual ? ", or take the usual answer with --yes" : "");
}

/* Returns the index of a choice. With @has_usual, the first is the usual one. */
int ask_choice(const char *question, const char * const *choices, int count, bool has_usual,
	       const char *flag)
{
	if (!user_is_there()) {
		do_without_answer(question, has_usual, flag);
		return 0;
	}

	printf("\n%s\n", question);
	for (int i = 0; i < count; i++)
		printf("  %d  %s\n", i + 1, choices[i]);
	while (true) {
		const char *answer = read_answer(has_usual ? "Its number [1]:" : "Its number:");
		char *end;
		long number = strtol(answer, &end, 10);

		if (!*answer && has_usual)
			return 0;
		if (!*end && number >= 1 && number <= count)
			return number - 1;
		printf("Please type a number from 1 to %d.\n", count);
	}
}

/* Only for a user who is there. */
bool ask_yes_or_no(const char *question, bool usual)
{
	while (true) {
		const char *answer = read_answer(string_of("\n%s [%s]", question,
							   usual ? "Y/n" : "y/N"));

		if (!*answer)
			return usual;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		puts("Please type y or n.");
	}
}

/* --yes agrees to everything, and so does a dry run without a terminal. */
bool user_agrees(const char *question, bool usual)
{
	if (user_is_there())
		return ask_yes_or_no(question, usual);
	if (!says_yes && !is_dry_run)
		do_without_answer(question, false, "--yes");
	return true;
}

/* Returns only if the user agrees. */
void ask_permission(const char *question, bool usual)
{
	if (!user_agrees(question, usual))
		errx(EXIT_FAILED, "stopped; no file was changed");
}

/* @usual may be NULL. */
const char *ask_text(const char *question, const char *usual, const char *flag)
{
	const char *answer = "";

	if (!user_is_there()) {
		do_without_answer(question, usual, flag);
		return usual;
	}
	while (!*answer) {
		answer = read_answer(usual ? string_of("\n%s [%s]", question, usual) :
					     string_of("\n%s", question));
		if (!*answer && usual)
			return usual;
	}
	return answer;
}
