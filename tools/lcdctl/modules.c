// SPDX-License-Identifier: GPL-2.0
/* Asks the driver's modules what they support, so that no chip is listed here. */
#include <fnmatch.h>
#include <stdarg.h>

#include "lcdctl.h"

/* modprobe finds the module's file as it would to load it. */
#define MODULE_FIELD \
	"PATH=/sbin:$PATH; set -- $(modprobe -qD %s | tail -n 1);" \
	"[ $# = 0 ] || modinfo -F %s \"$2\" | sort"

#define HEADERS_ADVICE \
	"cd \"$(dirname \"$(readlink /proc/%d/exe)\")/..\" || exit;" \
	"for setup in share/auxlcd/setup packaging/setup; do" \
	"	[ ! -x $setup ] || exec $setup headers-advice \"$(uname -r)\";" \
	"done"

/* What a shell command prints; empty if it fails. It lasts until the program ends. */
static __attribute((format(printf, 1, 2))) const char *output_of(const char *format, ...)
{
	char *command, *output = NULL;
	va_list arguments;
	size_t size = 0;
	FILE *child;

	va_start(arguments, format);
	if (vasprintf(&command, format, arguments) < 0)
		err(EXIT_FAILED, "memory");
	va_end(arguments);

	child = popen(command, "r");
	if (!child)
		err(EXIT_FAILED, "cannot run a shell");
	if (getdelim(&output, &size, '\0', child) < 0)
		output = NULL;
	pclose(child);
	free(command);
	return output ?: "";
}

/* A line for each value, loaded or not; empty if @module is not built for this kernel. */
const char *module_info(const char *module, const char *field)
{
	return output_of(MODULE_FIELD, module, field);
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
	const char *advice = output_of(HEADERS_ADVICE, getpid());

	return *advice ? advice : "install the kernel's headers\n";
}
