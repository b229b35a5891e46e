// SPDX-License-Identifier: GPL-2.0
/* "Why is it blank?" All comes from sysfs; only --addr puts anything on a bus. */
#include <endian.h>
#include <glob.h>
#include <libgen.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <sys/utsname.h>
#include <sys/wait.h>

#include "lcdctl.h"

#define MODPROBE	"/sbin/modprobe"
#define OVERLAYS	"/boot/{firmware/,}overlays"
#define FAINT_CONTRAST	20
#define CHECK_WIRING	"check power, ground, SDA, SCL and the address straps"

static const struct chip {
	const char *compatible;
	/* As the chip attribute has it. */
	const char *name;
	unsigned int max_khz;
} chips[] = {
	{ "rockworks,rw1063", "RW1063", 400 },
	{ "nxp,pcf2116", "PCF2116", 100 },
	{ "hit,hd44780-pcf8574", "HD44780", 100 },
	{ "sunplus,splc780d", "SPLC780D", 0 },
	{ "sitronix,st7032", "ST7032", 400 },
	{ "nxp,pcf2119", "PCF2119", 400 },
	{ "icore,aip31068", "AiP31068", 400 },
};

static int problems;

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

static bool module_is_built(const char *module)
{
	char * const arguments[] = { MODPROBE, "--dry-run", "--quiet", (char *)module, NULL };
	int status;
	pid_t child;

	/* Without modprobe there is no telling, and no finding. */
	if (posix_spawn(&child, MODPROBE, NULL, NULL, arguments, environ))
		return true;
	return waitpid(child, &status, 0) == child && !status;
}

static bool check_built(const char *module)
{
	struct utsname kernel;
	const char *flavour;

	if (has_entry("/sys/module", module) || module_is_built(module))
		return true;
	uname(&kernel);
	flavour = strstr(kernel.release, "+rpt-");
	problem("the module %s is not built for this kernel, %s", module, kernel.release);
	fix("sudo apt install linux-headers-%s && sudo dkms autoinstall",
	    flavour ? flavour + strlen("+rpt-") : kernel.release);
	return false;
}

static bool is_ours(const char *device)
{
	char alias[512];

	read_text(alias, sizeof(alias), device, "modalias");
	/* An SPI alias has no fallback compatible. */
	if (!strcmp(alias, "spi:wh1602b"))
		return true;
	for (size_t i = 0; i < COUNT_OF(chips); i++)
		if (strstr(alias, strchr(chips[i].compatible, ',') + 1))
			return true;
	return false;
}

static void check_unbound(char *device, const char *bus, const char *module)
{
	const char *name = basename(device);
	char place[PATH_MAX], waiting[4];

	describe_place(place, sizeof(place), name);
	read_text(waiting, sizeof(waiting), device, "waiting_for_supplier");
	if (!check_built(module))
		return;

	if (!has_entry("/sys/module", module)) {
		problem("the module for the display at %s is not loaded", place);
		fix("sudo modprobe %s", module);
	} else if (*waiting == '1') {
		problem("the display at %s waits for its GPIO, PWM or supply", place);
		fix("enable that device in the device tree");
	} else if (!strcmp(bus, "i2c")) {
		problem("nothing answered at %s, or its settings were refused", place);
		fix(CHECK_WIRING ", and see dmesg | grep auxlcd");
		fix("then try again: echo %s | sudo tee /sys/bus/i2c/drivers_probe", name);
	} else {
		problem("the driver refused the display at %s", place);
		fix("correct the pin or the size that dmesg | grep auxlcd names");
	}
}

/* Returns how many displays the bus has been told of. */
static int check_devices(const char *bus, const char *module)
{
	char pattern[PATH_MAX];
	int count = 0;
	glob_t matches;

	snprintf(pattern, sizeof(pattern), "/sys/bus/%s/devices/*", bus);
	glob(pattern, 0, NULL, &matches);
	for (size_t i = 0; i < matches.gl_pathc; i++) {
		if (!is_ours(matches.gl_pathv[i]))
			continue;
		count++;
		if (!has_entry(matches.gl_pathv[i], "driver"))
			check_unbound(matches.gl_pathv[i], bus, module);
	}
	globfree(&matches);
	return count;
}

static void explain_absence(void)
{
	if (!exists("/sys/bus/i2c/devices/i2c-*")) {
		problem("I2C is off");
		fix("add dtparam=i2c_arm=on, or the display's overlay, to config.txt and reboot");
	}
	check_built("auxlcd_i2c");
	if (exists(OVERLAYS) && !exists(OVERLAYS "/rw1063.dtbo")) {
		problem("our overlays are not in the firmware's folder");
		fix("run sudo make install, or install the package again");
	}
	problem("no display is configured: the overlay is missing");
	fix("add a line such as dtoverlay=rw1063 to config.txt and reboot");
	fix("or run: sudo modprobe auxlcd-i2c bus=1 addr=0x3c chip=rw1063");
}

/* From the device-tree node of the nearest adapter above the display that names one; or 0. */
static unsigned int bus_khz(const struct display *display)
{
	char path[PATH_MAX + NAME_MAX], folder[PATH_MAX];
	uint32_t clock = 0;

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/%s", display->device);
	if (!realpath(path, folder))
		return 0;
	while (!clock && strstr(dirname(folder), "/i2c-")) {
		FILE *property;

		snprintf(path, sizeof(path), "%s/of_node/clock-frequency", folder);
		property = fopen(path, "rb");
		if (!property)
			continue;
		if (fread(&clock, sizeof(clock), 1, property) != 1)
			clock = 0;
		fclose(property);
	}
	return be32toh(clock) / 1000;
}

static void check_speed(const struct display *display)
{
	unsigned int khz = bus_khz(display);

	for (const struct chip *chip = chips; chip < chips + COUNT_OF(chips); chip++) {
		if (strcmp(chip->name, display->chip) || khz <= chip->max_khz)
			continue;
		problem("the bus of %s is too fast: %u kHz, where %u kHz is allowed", display->name,
			khz, chip->max_khz);
		fix("set dtparam=i2c_arm_baudrate=%u000 in config.txt and reboot", chip->max_khz);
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

static void check_display(const struct display *display)
{
	int contrast = read_attribute(display, "contrast");

	found("/dev/%s, %s, %dx%d, at %s", display->name, display->chip, display->width,
	      display->height, display->place);
	if (!display->online) {
		problem("nothing answers at %s any more", display->place);
		fix(CHECK_WIRING "; the text returns by itself");
	}
	check_speed(display);
	check_permission(display);

	if (contrast == NOT_GIVEN) {
		report("note", "the driver cannot see the contrast of %s", display->name);
		fix("if it is blank, run lcdctl -d %s test and turn its potentiometer",
		    display->name);
	} else if (contrast < FAINT_CONTRAST) {
		problem("the contrast of %s is only %d", display->name, contrast);
		fix("lcdctl -d %s contrast 50, and go on from there", display->name);
	}
}

static void check_first_node(const struct display *displays, int count)
{
	for (int i = 0; i < count; i++)
		if (displays[i].first)
			return;
	if (!has_entry(MISC_CLASS, "lcd"))
		return;
	problem("/dev/lcd is taken: it leads to none of these displays");
	fix("write to /dev/%s, or remove the other driver (hd44780, as a rule) and reboot",
	    displays[0].name);
}

/* An address and no data, as i2cdetect sends; a read may hang these chips. */
static void try_address(int bus, int address)
{
	struct i2c_smbus_ioctl_data quick = { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL };
	char path[PATH_MAX];
	int adapter;

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	adapter = open(path, O_RDWR);
	if (adapter < 0) {
		problem("cannot open %s: %s", path, strerror(errno));
		fix("turn that bus on, run sudo modprobe i2c-dev, and use sudo");
		return;
	}

	if (ioctl(adapter, I2C_SLAVE, address)) {
		found("a driver has i2c-%d 0x%02x; nothing was sent", bus, address);
	} else if (!ioctl(adapter, I2C_SMBUS, &quick)) {
		found("something answers at i2c-%d 0x%02x", bus, address);
	} else {
		problem("nothing answers at i2c-%d 0x%02x (%s)", bus, address, strerror(errno));
		fix(CHECK_WIRING);
	}
	close(adapter);
}

enum exit_code run_doctor(const struct request *request)
{
	struct display displays[MAX_DISPLAYS];
	int count = find_displays(displays), configured;

	if (request->bus != NOT_GIVEN && request->address != NOT_GIVEN)
		try_address(request->bus, request->address);
	else if (request->bus != NOT_GIVEN || request->address != NOT_GIVEN)
		errx(EXIT_USAGE, "--bus and --addr go together");

	configured = check_devices("i2c", "auxlcd_i2c");
	configured += check_devices("spi", "auxlcd_spi");
	configured += check_devices("platform", "auxlcd_gpio");
	if (!configured && !count)
		explain_absence();

	for (int i = 0; i < count; i++)
		check_display(&displays[i]);
	if (count)
		check_first_node(displays, count);

	if (!problems)
		puts("no problem found");
	return problems ? EXIT_FAILED : EXIT_OK;
}
