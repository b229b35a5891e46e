// SPDX-License-Identifier: GPL-2.0
/* Checks that the driver is installed, and that the computer is ready for a display. */
#include <glob.h>
#include <sys/stat.h>
#include <sys/utsname.h>

#include "doctor.h"

bool check_built(const char *module)
{
	struct utsname kernel;

	if (is_loaded(module) || is_installed(module))
		return true;
	uname(&kernel);
	problem("the driver is not built for this kernel, %s", kernel.release);
	fix("get its headers: %s", headers_advice());
	fix("then run: sudo dkms autoinstall");
	return false;
}

/* An upgrade replaces the modules' files, but the kernel goes on with the ones it has loaded. */
void check_version(void)
{
	static const char * const modules[] = {
		"auxlcd", "auxlcd_gpio", "auxlcd_i2c", "auxlcd_spi",
	};
	const char *installed = is_loaded(modules[0]) ? installed_version(modules[0]) : "";

	for (size_t i = 0; i < COUNT_OF(modules); i++) {
		if (!is_loaded(modules[i]) ||
		    strverscmp(loaded_version(modules[i]), installed) >= 0)
			continue;
		problem("the loaded module %s is version %s, but %s is installed", modules[i],
			loaded_version(modules[i]), installed);
		fix("reboot, to load the new one");
		return;
	}
}

/* "echo > /dev/lcd" as root makes one while there is no node, and it then keeps the node out. */
void check_plain_files(void)
{
	struct stat status;
	glob_t matches;

	glob("/dev/lcd{,[0-9]*}", GLOB_BRACE, NULL, &matches);
	for (size_t i = 0; i < matches.gl_pathc; i++) {
		if (stat(matches.gl_pathv[i], &status) || !S_ISREG(status.st_mode))
			continue;
		problem("%s is a plain file: something wrote to it before there was a display",
			matches.gl_pathv[i]);
		fix("sudo rm %s, and reboot", matches.gl_pathv[i]);
	}
	globfree(&matches);
}

/* No display is saved, and none is running. */
void explain_absence(void)
{
	const struct bus *bus = next_bus(NULL);
	struct overlay overlay;

	while (bus && !is_for_modules(bus))
		bus = next_bus(bus);
	if (!why_no_overlay(PORT_I2C) && load_overlay(&overlay, products->name)) {
		problem("our overlays are not in the firmware's folder");
		fix("run sudo make install, or install the package again");
		return;
	}
	if (!bus) {
		problem(has_device_tree() ? "I2C is off" : "there is no I2C bus for a display");
		fix("%s", how_to_get_a_bus());
	}
	problem("no display is configured%s",
		why_no_overlay(PORT_I2C) ? "" : ": the overlay is missing");
	fix("run: sudo lcdctl setup");
	if (why_no_overlay(PORT_I2C))
		fix("or load the driver by hand; sudo lcdctl detect prints the command");
	else
		fix("or add a line to config.txt and reboot; sudo lcdctl detect prints it");
}
