// SPDX-License-Identifier: GPL-2.0
/* Checks the displays that have a /dev/lcdN. */
#include "doctor.h"

#define FAINT_CONTRAST	20
#define MANY_ERRORS	10
#define FAST_MODE_KHZ	400

static void check_speed(const struct display *display)
{
	int khz = read_attribute(display, "bus_khz");
	int allowed = read_attribute(display, "max_bus_khz");

	if (khz > allowed) {
		problem("the bus of %s is too fast: %d kHz, where %d kHz is allowed", display->name,
			khz, allowed);
		if (config_txt())
			fix("set dtparam=i2c_arm_baudrate=%d000 in config.txt and reboot", allowed);
		else
			fix("set the bus's clock-frequency to %d000 in the device tree", allowed);
	} else if (!khz && allowed < FAST_MODE_KHZ) {
		note("the speed of the bus of %s is unknown, and may exceed %d kHz",
		     display->name, allowed);
		if (config_txt())
			fix("on a Pi 5, add the bus's own overlay, such as dtoverlay=i2c3-pi5");
		else
			fix("if text goes wrong, slow the adapter down; see modinfo of its driver");
	}
}

static void check_permission(const struct display *display)
{
	const char *node = display->node;

	if (access(node, F_OK)) {
		problem("%s is missing", node);
		fix("reboot, or plug its USB adapter in again");
	} else if (access(node, W_OK)) {
		problem("you may not write to %s: %s", node, strerror(errno));
		fix("sudo adduser \"$USER\" video, and log in again");
	}
}

static void check_contrast(const struct display *display)
{
	int generator = read_attribute(display, "voltage_generator");
	int contrast = read_attribute(display, "contrast");

	if (contrast == NOT_GIVEN) {
		note("the driver cannot see the contrast of %s", display->name);
		fix("if it is blank, run lcdctl -d %s test and turn its potentiometer",
		    display->name);
	} else if (contrast < FAINT_CONTRAST && generator != 1) {
		problem("the contrast of %s is only %d", display->name, contrast);
		fix("lcdctl -d %s contrast 50, and then adjust it", display->name);
	}

	if (generator == NOT_GIVEN)
		return;
	note("the voltage generator of %s is %s", display->name, generator ? "on" : "off");
	if (generator)
		fix("if it is all black, turn it off at once: sudo lcdctl set -d %s %s",
		    display->name, "voltage_generator=");
	else
		fix("if it stays blank, add voltage_generator: sudo lcdctl set -d %s %s",
		    display->name, "voltage_generator=1");
}

static void check_virtual_bus(const struct display *display)
{
	char folder[PATH_MAX], number[16], node[sizeof("i2c-") + sizeof(number)];

	snprintf(folder, sizeof(folder), MISC_CLASS "/%.*s", (int)sizeof(display->name),
		 display->name);
	if (!read_text(number, sizeof(number), folder, "virtual_bus"))
		return;
	snprintf(node, sizeof(node), "i2c-%s", number);

	if (!strcmp(number, "none")) {
		problem("%s has no virtual bus: another bus has that number", display->name);
		fix("give virtual_bus a number that has no /sys/bus/i2c/devices/i2c-N");
	} else if (!exists(string_of("/dev/%s", node))) {
		problem("the virtual bus of %s has no /dev/%s", display->name, node);
		fix("sudo modprobe i2c-dev");
	} else if (read_attribute(display, "not_backpack") == 1) {
		problem("a program sends /dev/%s bytes that are for another kind of module", node);
		fix("give it a library for a PCF8574 backpack with the usual pins");
		fix("or let it write its text to /dev/%s", display->name);
	} else {
		found("/dev/%s, the virtual bus of %s: a program for a backpack draws there", node,
		      display->name);
	}
}

static void check_layers(const struct display *display)
{
	struct layer *layers;
	int count = find_layers(display, &layers);
	bool shows_a_layer = false;

	for (int i = 0; i < count; i++) {
		note("%s has %s", display->name, layers[i].words);
		shows_a_layer |= layers[i].is_shown;
	}
	if (shows_a_layer)
		fix("to see the text beneath, end that program, or run: lcdctl -d %s %s",
		    display->name, "clear --layers");
}

/* The charlcd core's node has no device behind it, and ours has. */
static void explain_charlcd_core(const struct display *display)
{
	if (!display->first || exists(MISC_CLASS "/lcd/device"))
		return;
	note("the kernel's own charlcd core serves /dev/lcd, with two limits:");
	note("only one program can have it open, and the next gets \"busy\";");
	note("the escapes of clear and tput swallow the text that follows them");
	fix("write to /dev/%s instead", display->name);
	if (!why_no_overlay(PORT_I2C))
		fix("or add vt100, which is auxlcd.use_charlcd=0: sudo lcdctl set vt100=1");
	else
		fix("or add \"options auxlcd use_charlcd=0\" in /etc/modprobe.d, and reboot");
}

static void check_display(const struct display *display)
{
	found("/dev/%s, %s, %dx%d, at %s", display->name, display->chip, display->width,
	      display->height, display->place);
	if (!display->online) {
		problem("nothing answers at %s any more", display->place);
		fix(CHECK_WIRING "; the text returns by itself");
	}
	if (display->online && read_attribute(display, "errors") >= MANY_ERRORS) {
		note("%d transfers to %s have failed, and were repeated",
		     read_attribute(display, "errors"), display->name);
		fix("unless it was unplugged for a while, look for a bad contact");
	}
	if (read_attribute(display, "display_on") == 0) {
		problem("a program has turned %s off, so it shows no text", display->name);
		fix("printf '\\033[LD' > /dev/%s", display->name);
	}
	check_layers(display);
	check_speed(display);
	check_permission(display);
	check_contrast(display);
	check_virtual_bus(display);
	explain_charlcd_core(display);
	if (read_attribute(display, "not_utf8") == 1) {
		note("%s has been sent text that is not UTF-8, which may look wrong",
		     display->name);
		fix("send Windows-1252 or UTF-16 files with lcdctl print -f FILE");
		fix("or write the encoding, cp1252 or raw, to " MISC_CLASS "/%s/encoding",
		    display->name);
	}
}

static void check_first_node(const struct display *displays, int count)
{
	for (int i = 0; i < count; i++)
		if (displays[i].first)
			return;
	if (!exists(MISC_CLASS "/lcd"))
		return;
	/* Without another driver, the charlcd core still has the node from one of ours. */
	if (!is_loaded("hd44780") && !is_loaded("lcd2s") && !is_loaded("panel")) {
		note("/dev/lcd leads to no display, for none has the number 0");
		fix("write to /dev/%s, or run: sudo lcdctl set -d %s number=0", displays[0].name,
		    displays[0].name);
		return;
	}
	problem("/dev/lcd is taken: it leads to none of these displays");
	fix("write to /dev/%s, or remove the other driver's overlay and reboot", displays[0].name);
}

void check_displays(void)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays);

	for (int i = 0; i < count; i++)
		check_display(&displays[i]);
	if (count)
		check_first_node(displays, count);
}
