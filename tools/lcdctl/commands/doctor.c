// SPDX-License-Identifier: GPL-2.0
/* "Why is it blank?" All comes from sysfs and modinfo; only --addr puts anything on a bus. */
#include <glob.h>
#include <libgen.h>
#include <stdarg.h>
#include <sys/stat.h>
#include <sys/utsname.h>

#include "../board/board.h"
#include "commands.h"

#define OVERLAYS	"/boot/{firmware/,}overlays"
#define PARAMETERS	"/sys/module/auxlcd_i2c/parameters"
#define FAINT_CONTRAST	20
#define FAST_MODE_KHZ	400
/* The modules of this release did not tell their version. */
#define UNTOLD_VERSION	"1.0"

static const char *bus_name;
static int asked_address = NOT_GIVEN;
static int problems;

static const struct flag flags[] = {
	BUS_FLAG(&bus_name),
	ADDRESS_FLAG(&asked_address),
	{ }
};

static void __attribute((format(printf, 2, 3))) report(const char *label, const char *format, ...)
{
	va_list arguments;

	printf("%7s: ", label);
	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	putchar('\n');
}

#define found(...)	report("found", __VA_ARGS__)
#define problem(...)	(problems++, report("problem", __VA_ARGS__))
#define fix(...)	report("fix", __VA_ARGS__)

static bool exists(const char *pattern)
{
	glob_t matches;
	bool any = !glob(pattern, GLOB_BRACE, NULL, &matches);

	globfree(&matches);
	return any;
}

static bool has_entry(const char *folder, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return !access(path, F_OK);
}

static bool check_built(void)
{
	struct utsname kernel;
	const char *advice;

	if (has_entry("/sys/module", "auxlcd_i2c") || *module_info("auxlcd_i2c", "license"))
		return true;
	uname(&kernel);
	advice = headers_advice();
	problem("the driver is not built for this kernel, %s", kernel.release);
	fix("get its headers: %.*s", (int)strcspn(advice, "\n"), advice);
	fix("then run: sudo dkms autoinstall");
	return false;
}

/* An upgrade replaces the modules' files, but the kernel goes on with the ones it has loaded. */
static void check_version(void)
{
	const char *installed = NULL, *loaded;
	char told[32];
	glob_t modules;

	if (!glob("/sys/module/auxlcd{,_*}", GLOB_BRACE, NULL, &modules))
		installed = module_version("auxlcd");
	for (size_t i = 0; i < modules.gl_pathc; i++) {
		loaded = read_text(told, sizeof(told), modules.gl_pathv[i], "version") ?
			 told : UNTOLD_VERSION;
		if (strverscmp(loaded, installed) >= 0)
			continue;
		problem("the loaded module %s is version %s, but %s is installed",
			basename(modules.gl_pathv[i]), loaded, installed);
		fix("reboot, to load the new one");
		break;
	}
	globfree(&modules);
}

static void suggest_detect(const char *device)
{
	fix("to find its address, run: sudo lcdctl detect --bus %.*s", (int)strcspn(device, "-"),
	    device);
}

static void check_awaited(char *device)
{
	const char *name = basename(device);
	char place[PATH_MAX];

	describe_place(place, sizeof(place), name);
	problem("nothing answered at %s; the driver is waiting", place);
	fix(CHECK_WIRING);
	suggest_detect(name);
}

static void check_unbound(char *device, const char *bus, const char *module)
{
	const char *name = basename(device);
	char place[PATH_MAX], waiting[4];

	describe_place(place, sizeof(place), name);
	read_text(waiting, sizeof(waiting), device, "waiting_for_supplier");
	if (!has_entry("/sys/module", module)) {
		problem("the driver for the display at %s is not loaded", place);
		fix("sudo modprobe %s", module);
	} else if (*waiting == '1') {
		problem("the display at %s waits for its GPIO, PWM, supply or light", place);
		fix("enable that device in the device tree");
		fix("on an RGB board, try the overlay of its other versions");
	} else if (!strcmp(bus, "i2c")) {
		problem("nothing answered at %s, or its settings were refused", place);
		fix(CHECK_WIRING ", and see dmesg | grep auxlcd");
		fix("then try again: echo %s | sudo tee /sys/bus/i2c/drivers_probe", name);
		suggest_detect(name);
	} else {
		problem("the driver refused the display at %s", place);
		fix("correct the pin or the size that dmesg | grep auxlcd names");
	}
}

/* Returns how many displays the bus has been told of. */
static int check_devices(const char *bus, const char *module)
{
	const char *aliases = module_info(module, "alias");
	char pattern[PATH_MAX], modalias[512];
	int count = 0;
	glob_t matches;

	snprintf(pattern, sizeof(pattern), "/sys/bus/%s/devices/*", bus);
	glob(pattern, 0, NULL, &matches);
	for (size_t i = 0; i < matches.gl_pathc; i++) {
		char *device = matches.gl_pathv[i];

		read_text(modalias, sizeof(modalias), device, "modalias");
		if (!module_serves(aliases, modalias))
			continue;
		count++;
		if (!has_entry(device, "driver"))
			check_unbound(device, bus, module);
		else if (!has_entry(device, "misc"))
			check_awaited(device);
	}
	globfree(&matches);
	return count;
}

/* Returns how many displays from module parameters have no bus. */
static int check_awaited_buses(void)
{
	char names[PATH_MAX];
	int count = 0;

	read_text(names, sizeof(names), PARAMETERS, "bus");
	for (const char *name = strtok(names, ","); name; name = strtok(NULL, ",")) {
		if (find_bus(name))
			continue;
		count++;
		problem("the driver was given bus=%s, which fits no I2C bus, or several", name);
		fix("plug that adapter in, or compare with " I2C_DEVICES "/i2c-*/name");
	}
	return count;
}

/* Each chip on I2C has an overlay of its name, so the driver's first will do. */
static bool has_our_overlays(void)
{
	const char *chip = module_info("auxlcd_i2c", "addresses");
	char pattern[PATH_MAX];

	snprintf(pattern, sizeof(pattern), OVERLAYS "/%.*s.dtbo", (int)strcspn(chip, " "), chip);
	return exists(pattern);
}

static void explain_absence(void)
{
	const struct bus *bus = next_bus(NULL);

	while (bus && !is_for_modules(bus))
		bus = next_bus(bus);
	if (!bus) {
		problem(has_device_tree() ? "I2C is off" : "there is no I2C bus for a display");
		fix("%s", how_to_get_a_bus());
	}
	if (config_txt() && exists(OVERLAYS) && !has_our_overlays()) {
		problem("our overlays are not in the firmware's folder");
		fix("run sudo make install, or install the package again");
	}
	problem("no display is configured%s", config_txt() ? ": the overlay is missing" : "");
	fix("run: sudo lcdctl setup");
	if (config_txt())
		fix("or add a line to config.txt and reboot; sudo lcdctl detect prints it");
	else
		fix("or load the driver by hand; sudo lcdctl detect prints the command");
}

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
		report("note", "the speed of the bus of %s is unknown, and may exceed %d kHz",
		       display->name, allowed);
		if (config_txt())
			fix("on a Pi 5, add the bus's own overlay, such as dtoverlay=i2c3-pi5");
		else
			fix("if text goes wrong, slow the adapter down; see modinfo of its driver");
	}
}

static void check_permission(const struct display *display)
{
	char node[PATH_MAX];

	snprintf(node, sizeof(node), "/dev/%.*s", (int)sizeof(display->name), display->name);
	if (access(node, W_OK)) {
		problem("you may not write to %s: %s", node, strerror(errno));
		fix("sudo adduser \"$USER\" video, and log in again");
	}
}

static void check_contrast(const struct display *display)
{
	int generator = read_attribute(display, "voltage_generator");
	int contrast = read_attribute(display, "contrast");

	if (contrast == NOT_GIVEN) {
		report("note", "the driver cannot see the contrast of %s", display->name);
		fix("if it is blank, run lcdctl -d %s test and turn its potentiometer",
		    display->name);
	} else if (contrast < FAINT_CONTRAST && generator != 1) {
		problem("the contrast of %s is only %d", display->name, contrast);
		fix("lcdctl -d %s contrast 50, and then adjust it", display->name);
	}

	if (generator == NOT_GIVEN)
		return;
	report("note", "the voltage generator of %s is %s", display->name,
	       generator ? "on" : "off");
	if (generator)
		fix("if it is all black, remove voltage_generator at once");
	else
		fix("if it stays blank, add voltage_generator=1 to the overlay or to modprobe");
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
	} else if (!has_entry("/dev", node)) {
		problem("the virtual bus of %s has no /dev/%s", display->name, node);
		fix("sudo modprobe i2c-dev");
	} else {
		found("/dev/%s, the virtual bus of %s: a program for a backpack draws there", node,
		      display->name);
	}
}

/* The charlcd core's node has no device behind it, and ours has. */
static void explain_charlcd_core(const struct display *display)
{
	if (!display->first || has_entry(MISC_CLASS "/lcd", "device"))
		return;
	report("note", "the kernel's own charlcd core serves /dev/lcd, with two limits:");
	report("note", "only one program can have it open, and the next gets \"busy\";");
	report("note", "the escapes of clear and tput swallow the text that follows them");
	fix("write to /dev/%s instead", display->name);
	if (config_txt())
		fix("or add vt100 to the overlay, which is auxlcd.use_charlcd=0, and reboot");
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
	check_speed(display);
	check_permission(display);
	check_contrast(display);
	check_virtual_bus(display);
	explain_charlcd_core(display);
	if (read_attribute(display, "not_utf8") == 1) {
		report("note", "%s has been sent text that is not UTF-8, which may look wrong",
		       display->name);
		fix("send Windows-1252 or UTF-16 files with lcdctl print -f FILE");
		fix("or write the encoding, cp1252 or raw, to " MISC_CLASS "/%s/encoding",
		    display->name);
	}
}

/* "echo > /dev/lcd" as root makes one while there is no node, and it then keeps the node out. */
static void check_plain_files(void)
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

static void check_first_node(const struct display *displays, int count)
{
	for (int i = 0; i < count; i++)
		if (displays[i].first)
			return;
	if (!has_entry(MISC_CLASS, "lcd"))
		return;
	problem("/dev/lcd is taken: it leads to none of these displays");
	fix("write to /dev/%s, or remove the other driver's overlay and reboot", displays[0].name);
}

static void try_address(int bus, int address)
{
	int adapter = open_bus(bus);

	if (adapter < 0) {
		problem("cannot open /dev/i2c-%d: %s", bus, strerror(errno));
		fix("turn that bus on, run sudo modprobe i2c-dev, and use sudo");
		return;
	}

	switch (ask_address(adapter, address)) {
	case ANSWER_HAS_DRIVER:
		found("a driver has i2c-%d 0x%02x; nothing was sent", bus, address);
		break;
	case ANSWER_ACKNOWLEDGED:
		found("something answers at i2c-%d 0x%02x", bus, address);
		break;
	case ANSWER_CANNOT_ASK:
		report("note", "i2c-%d cannot send an address without data; nothing was sent", bus);
		break;
	case ANSWER_NONE:
		problem("nothing answers at i2c-%d 0x%02x (%s)", bus, address, strerror(errno));
		fix(CHECK_WIRING);
		break;
	}
	close(adapter);
}

static enum exit_code run_doctor(char *const *words, int word_count)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays), configured;

	if (bus_name && asked_address != NOT_GIVEN)
		try_address(find_bus(bus_name) ? find_bus(bus_name)->number :
			    parse_number("--bus", bus_name, 0, INT_MAX), asked_address);
	else if (bus_name || asked_address != NOT_GIVEN)
		errx(EXIT_USAGE, "--bus and --addr go together");

	check_version();
	configured = check_devices("i2c", "auxlcd_i2c");
	configured += check_devices("spi", "auxlcd_spi");
	configured += check_devices("platform", "auxlcd_gpio");
	configured += check_awaited_buses();
	check_plain_files();
	if (!configured && !count && check_built())
		explain_absence();

	for (int i = 0; i < count; i++)
		check_display(&displays[i]);
	if (count)
		check_first_node(displays, count);

	if (!problems)
		puts("no problem found");
	return problems ? EXIT_FAILED : EXIT_OK;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "check all that software can, and name the fix",
	.flags = flags,
	.run = run_doctor,
};
