// SPDX-License-Identifier: GPL-2.0
/* "lcdctl simulate" runs a command as if a display were there. */
#include "../../simulator/server/server.h"
#include "../keys/keys.h"
#include "../setup/setup.h"
#include "commands.h"

static const char *chip, *size;
static struct simulation simulation;

static const struct flag flags[] = {
	{ "chip", 0, "NAME", "the kind of module; help lists them (default: the commonest)",
	  .text = &chip },
	{ "size", 0, "WxH", "its columns and rows, such as 20x4 (default: its usual)",
	  .text = &size },
	{ "rom", 0, "NAME", "its built-in set of characters (default: its usual)",
	  .text = &simulation.module.rom },
	{ "text", 0, "FILE", "save the last screen as text; - is standard output",
	  .text = &simulation.text_file },
	{ "svg", 0, "FILE", "save the last screen as a picture", .text = &simulation.svg_file },
	{ "keys", 0, "NAMES", "press these for the command, such as 'down down enter'",
	  .text = &simulation.keys },
	{ }
};

static void describe_module(struct module *module, const struct product *product)
{
	int end = 0;

	module->model = model_of(product);
	module->has_colors = strcasestr(product->name, "rgb") || strstr(product->sold_as, "RGB");
	size = size ?: product->size;
	if (sscanf(size, "%4d%*1[xX]%4d%n", &module->width, &module->height, &end) != 2 ||
	    size[end] || module->width < 1 || module->height < 1)
		errx(EXIT_USAGE, "--size takes columns and rows, such as 20x4, not '%s'",
		     printable(size));
}

static void check_keys(const char *names)
{
	char *rest = string_of("%s", names), *name;

	while ((name = strsep(&rest, NAME_SEPARATORS)))
		if (*name)
			need_key_named(name);
}

static enum exit_code run_simulate(char *const *words, int word_count)
{
	static char *shell[2];

	describe_module(&simulation.module, chip ? need_product(chip) : products);
	check_keys(simulation.keys ?: "");
	shell[0] = getenv("SHELL") ?: "/bin/sh";
	simulation.words = word_count ? words : shell;
	if (!word_count && isatty(STDIN_FILENO))
		simulation.welcome = "Try: echo Hello > /dev/lcd. Leave with exit.";
	/* A window or a page that we run in is on another display. */
	unsetenv(WINDOW_VARIABLE);
	unsetenv(PAGE_VARIABLE);
	exit(simulate(&simulation));
}

const struct command simulate_command = {
	.name = "simulate",
	.arguments = "[-- COMMAND]",
	.summary = "run a command, or a shell, as if a display were there",
	.details = "It needs no root and no driver. On a terminal, it draws the display live.\n",
	.flags = flags,
	.most_words = INT_MAX,
	.run = run_simulate,
};
