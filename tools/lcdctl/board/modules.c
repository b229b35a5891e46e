// SPDX-License-Identifier: GPL-2.0
/* Tells whether the driver's kernel modules are there, and loads them. */
#include <sys/utsname.h>

#include "board.h"

/* The modules of this release did not tell their version. */
#define UNTOLD_VERSION	"1.0"

static const char *in_sysfs(const char *module, const char *file)
{
	return string_of("/sys/module/%s/%s", replaced(module, "-", "_"), file);
}

/* One that is built into the kernel counts too. */
bool is_loaded(const char *module)
{
	return !is_image() && !access(in_sysfs(module, ""), F_OK);
}

/* Whether the file @list of any kernel in the image names @module. Such a list is large. */
static bool image_lists(const char *list, const char *module)
{
	const char **kernels = list_folder("/lib/modules", "*");
	const char *wanted = string_of("/%s.ko", module);
	bool is_listed = false;
	char line[PATH_MAX];

	for (; kernels && *kernels && !is_listed; kernels++) {
		const char *path = path_of(string_of("/lib/modules/%s/%s", *kernels, list));
		int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK) : -1;
		FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "r");

		while (file && !is_listed && fgets(line, sizeof(line), file))
			is_listed = strstr(line, wanted);
		if (file)
			fclose(file);
	}
	return is_listed;
}

bool is_built_in(const char *module)
{
	if (is_image())
		return image_lists("modules.builtin", module);
	return is_loaded(module) && access(in_sysfs(module, "initstate"), F_OK);
}

/* Whether the next boot will find it. */
bool is_installed(const char *module)
{
	if (is_built_in(module))
		return true;
	if (is_image())
		return image_lists("modules.dep", module);
	return RUN("modprobe", "-qD", module).succeeded;
}

/* Returns NULL if @module is loaded now, and otherwise what modprobe has said. */
const char *load_module(const char *module)
{
	struct outcome outcome;
	const char *said;

	if (is_loaded(module))
		return NULL;
	outcome = RUN("modprobe", module);
	if (outcome.succeeded)
		return NULL;
	said = string_of("cannot load %s: %s", module,
			 outcome.exists ? outcome.output : "there is no modprobe");
	if (outcome.exists && !is_installed(module))
		return string_of("%s\nThe driver is not built for this kernel.\n"
				 "Get its headers: %s\nThen run: sudo dkms autoinstall",
				 said, headers_advice());
	if (!strstr(said, strerror(EKEYREJECTED)))
		return said;
	return string_of("%s\nSecure Boot does not know the key with which DKMS signs modules.\n"
			 "Run sudo mokutil --import /var/lib/dkms/mok.pub,\n"
			 "then reboot, and choose Enroll MOK",
			 said);
}

const char *loaded_version(const char *module)
{
	char version[32];

	return read_text(version, sizeof(version), in_sysfs(module, ""), "version") ?
	       string_of("%s", version) : UNTOLD_VERSION;
}

/* Of the file that modprobe would load; empty if that is unknown. */
const char *installed_version(const char *module)
{
	const char *commands = RUN("modprobe", "-qD", module).output, *file = NULL, *version;

	/* modprobe names the module's own file after those that it needs. */
	for (const char *next = commands; (next = strstr(next, "insmod ")); next++)
		file = next + strlen("insmod ");
	if (!file)
		return "";
	version = strstr(RUN("modinfo", copy_of(file, strcspn(file, "\n "))).output, "\nversion:");
	if (!version)
		return "";
	version += strlen("\nversion:");
	version += strspn(version, " ");
	return copy_of(version, strcspn(version, "\n"));
}

bool modprobe_is_busybox(void)
{
	if (is_image())
		return ends_with(path_of("/sbin/modprobe") ?: "", "/busybox");
	return strstr(RUN("modprobe", "--help").output, "BusyBox");
}

/* From the installer's script, which is near lcdctl when installed and in a clone. */
const char *headers_advice(void)
{
	static const char * const scripts[] = { "share/auxlcd/setup", "packaging/setup" };
	struct utsname kernel;

	uname(&kernel);
	for (size_t i = 0; i < COUNT_OF(scripts); i++) {
		const char *script = path_of(string_of("/proc/self/exe/../../%s", scripts[i]));
		struct outcome outcome = RUN(script ?: "", "headers-advice", kernel.release);

		if (outcome.succeeded)
			return copy_of(outcome.output, strcspn(outcome.output, "\n"));
	}
	return "install the kernel's headers";
}
