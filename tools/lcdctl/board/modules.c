// SPDX-License-Identifier: GPL-2.0
/* Asks the driver's kernel modules what they support. */
#include <fnmatch.h>

#include "board.h"

#define MAX_MODULES	8

#define HEADERS_ADVICE \
	"cd \"$(dirname \"$(readlink /proc/%d/exe)\")/..\" || exit;" \
	"for setup in share/auxlcd/setup packaging/setup; do" \
	"	[ ! -x $setup ] || exec $setup headers-advice \"$(uname -r)\";" \
	"done"

/* modprobe finds the module's file as it would to load it, and names that after those it needs. */
static const char *run_modinfo(const char *module)
{
	const char *commands = output_of(string_of("exec modprobe -qD %s", module)), *file = NULL;

	for (const char *next = commands; (next = strstr(next, "insmod ")); next++)
		file = next + strlen("insmod ");
	if (!file)
		return "";
	return output_of(string_of("exec modinfo '%.*s'", (int)strcspn(file, "\n '"), file));
}

/* Starting a program is slow on a small board, so modinfo is asked only once for each module. */
static const char *all_fields(const char *module)
{
	static struct {
		const char *module, *fields;
	} known[MAX_MODULES];
	size_t i = 0;

	while (i < MAX_MODULES - 1 && known[i].module && strcmp(known[i].module, module))
		i++;
	if (!known[i].module || strcmp(known[i].module, module)) {
		known[i].module = module;
		known[i].fields = string_of("\n%s", run_modinfo(module));
	}
	return known[i].fields;
}

/* A line for each value, loaded or not; empty if @module is not built for this kernel. */
const char *module_info(const char *module, const char *field)
{
	const char *label = string_of("\n%s:", field), *values = "";

	for (const char *value = all_fields(module); (value = strstr(value, label));) {
		value += strlen(label);
		value += strspn(value, " ");
		values = string_of("%s%.*s\n", values, (int)strcspn(value, "\n"), value);
	}
	return values;
}

/* Of the file that modprobe would load; empty if there is none. */
const char *module_version(const char *module)
{
	const char *line = module_info(module, "version");

	return strndup(line, strcspn(line, "\n")) ?: "";
}

bool module_serves(const char *aliases, const char *modalias)
{
	char alias[256];

	for (int length; sscanf(aliases, " %255[^\n]%n", alias, &length) == 1; aliases += length)
		if (!fnmatch(alias, modalias, 0))
			return true;
	return false;
}

/* From the installer's script, which is near lcdctl when installed and in a clone. */
const char *headers_advice(void)
{
	const char *advice = output_of(string_of(HEADERS_ADVICE, getpid()));

	return *advice ? advice : "install the kernel's headers\n";
}
