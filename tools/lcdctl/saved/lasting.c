// SPDX-License-Identifier: GPL-2.0
/* Knows which files last on this system, and whether "after every reboot" would be true. */
#include "formats.h"

/* Returns the name of the file. */
const char *home_of_new_lines(enum route route)
{
	if (route == BY_MODPROBE)
		return MODPROBE_CONF;
	switch (this_system()) {
	case SYSTEM_DEBIAN:
		return DEBIANS_FILE;
	case SYSTEM_VOLUMIO:
		return beside_config_txt(VOLUMIOS_FILE);
	case SYSTEM_DIETPI:
		return beside_config_txt(DIETPIS_FILE);
	default:
		return config_txt();
	}
}

/* For a line of config.txt, or of a file that it includes. */
bool is_overwritten_by_upgrades(const struct line *line)
{
	if (this_system() == SYSTEM_DEBIAN)
		return !strcmp(line->file->name, config_txt());
	return this_system() == SYSTEM_VOLUMIO &&
	       (!strcmp(line->file->name, config_txt()) ||
		ends_with(line->file->name, "/volumioconfig.txt"));
}

/* Such an upgrade parts a dtoverlay line from its dtparam lines. */
bool is_reordered_by_upgrades(const struct line *line)
{
	return this_system() == SYSTEM_DIETPI && !strcmp(line->file->name, config_txt());
}

/* Returns NULL if what is written to the file @name is still there after a reboot. */
const char *why_file_vanishes(const char *name)
{
	if (!vanishes_at_reboot(path_of(name) ?: name))
		return NULL;
	return string_of("this system keeps changes to %s only in memory.\n"
			 "Turn its overlay file system off, reboot, and run lcdctl again", name);
}

static const char *words_for_kernel(const struct plan *plan)
{
	const char *words = string_of(I2C_MODULE ".chip=%s", model_of(plan->product)->name);

	for_each_parameter(setting, &plan->settings)
		words = string_of(strchr(setting->value, ' ') ? "%s " I2C_MODULE ".%s=\"%s\"" :
								"%s " I2C_MODULE ".%s=%s",
				  words, setting->name, setting->value);
	return words;
}

/* Returns why no file that we can write would bring the display back, and the cure; or NULL. */
const char *why_it_would_not_last(const struct plan *plan)
{
	if (plan->route == BY_MODPROBE && is_built_in(I2C_MODULE))
		return string_of("the driver is built into the kernel, so it does not read %s.\n"
				 "Add this to the kernel's command line:\n    %s", "modprobe.d",
				 words_for_kernel(plan));
	return why_file_vanishes(home_of_new_lines(plan->route));
}

static bool something_reads_modules_load_d(void)
{
	static const char * const readers[] = {
		"/lib/systemd/systemd-modules-load", "/usr/lib/systemd/systemd-modules-load",
		"/etc/init.d/modules", "/etc/init.d/kmod",
	};

	for (size_t i = 0; i < COUNT_OF(readers); i++)
		if (exists(readers[i]))
			return true;
	return false;
}

/* Returns what the user has yet to do before a saved display starts at boot, or NULL. */
const char *doubt_about_next_boot(const struct plan *plan)
{
	const char *module = module_of(model_of(plan->product));

	if (plan->route == BY_MODPROBE && is_built_in(module))
		return why_it_would_not_last(plan);
	if (!is_installed(module))
		return is_image() ? "the driver is not built in that image: install auxlcd there" :
				    "the driver is not installed for this kernel: install auxlcd";
	if (plan->route == BY_MODPROBE && !something_reads_modules_load_d() &&
	    modprobe_is_busybox())
		return "nothing here reads /etc/modules-load.d: let a script run \"modprobe "
		       I2C_MODULE "\" at boot";
	return NULL;
}
