// SPDX-License-Identifier: GPL-2.0
/* Finds the files of a Raspberry Pi's firmware, and tells how the system treats them. */
#include "board.h"

static struct firmware {
	bool is_known;
	enum system system;
	const char *folder;
} known;

static bool has_line(const char *text, const char *beginning)
{
	return after(text, beginning) || strstr(text, string_of("\n%s", beginning));
}

static enum system system_of(const char *folder)
{
	const char *config = read_file(string_of("%s/config.txt", folder)).bytes ?: "";

	if (has_line(config, "# Do not modify this file!") && strstr(config, "raspi-firmware"))
		return SYSTEM_DEBIAN;
	if (has_line(config, "include volumioconfig.txt") &&
	    has_line(config, "include userconfig.txt"))
		return SYSTEM_VOLUMIO;
	if (has_line(config, "os_prefix=current/"))
		return SYSTEM_UBUNTU;
	return exists("/boot/dietpi") ? SYSTEM_DIETPI : SYSTEM_PI;
}

/* A PC with the Pi's firmware package has a config.txt too, but no device tree. */
static const struct firmware *look_once(void)
{
	/* Where both have one, the second is only a note that points to the first. */
	static const char * const folders[] = { "/boot/firmware", "/boot" };

	if (known.is_known)
		return &known;
	known.is_known = true;
	for (size_t i = 0; i < COUNT_OF(folders) && !known.folder; i++) {
		if ((is_image() || has_device_tree()) &&
		    exists(string_of("%s/config.txt", folders[i]))) {
			known.folder = folders[i];
			known.system = system_of(folders[i]);
		}
	}
	return &known;
}

void forget_firmware(void)
{
	known = (struct firmware) { };
}

enum system this_system(void)
{
	return look_once()->system;
}

/* Returns its name on a Raspberry Pi, and NULL on any other computer. */
const char *config_txt(void)
{
	return look_once()->folder ? beside_config_txt("config.txt") : NULL;
}

/* Only for a Raspberry Pi. */
const char *beside_config_txt(const char *name)
{
	return string_of("%s/%s", look_once()->folder, name);
}

/* Returns NULL if an overlay can put a display on @port, for good. */
const char *why_no_overlay(enum port port)
{
	if (this_system() == SYSTEM_NO_PI)
		return "setup can add one only on a Raspberry Pi; see Configuration in the manual";
	if (this_system() == SYSTEM_UBUNTU)
		return "each upgrade of this system would remove our overlay";
	if (this_system() == SYSTEM_DEBIAN && port != PORT_PARALLEL)
		return "Debian's own device trees lack the labels that our overlay uses";
	return NULL;
}

/* Opens the overlay that the firmware would take for @name. Returns why it cannot, or NULL. */
const char *load_overlay(struct overlay *overlay, const char *name)
{
	const char *file = beside_config_txt(string_of("overlays/%s.dtbo", name));
	struct content content = read_file(file);

	*overlay = (struct overlay) { };
	if (!content.bytes)
		return content.failure ?: string_of("%s is missing", below_root(file));
	if (!open_overlay(overlay, content.bytes, content.size))
		return string_of("%s is damaged", below_root(file));
	return NULL;
}
