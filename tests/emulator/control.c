// SPDX-License-Identifier: GPL-2.0
/*
 * The module, and the commands that /sys/kernel/debug/lcdemu/control takes:
 *
 *   plug NAME MODEL WxH i2c|mcp23008|plate|backpack|gpio4|gpio8|spi [OPTION...]
 *	at=BUS:ADDRESS channel=N rom=NAME split starts=A,B,C,D pins=01234567 light-low switched
 *	light=CHIP light-at=ADDRESS reset gpio-supply
 *   bus NUMBER [PROPERTY=VALUE...]	an I2C adapter that is not in the device tree
 *	label=NAME names it, with + for a space; below=DEVICE puts it below a device of that name
 *	no-empty=1 makes it refuse messages without data
 *   remove-bus NUMBER
 *   overlay FILE			applies it to the device tree
 *   remove-overlays
 *   line NUMBER LEVEL			drives a GPIO line, in place of a driver or of a button
 *   shut-down DEVICE			calls its driver as the end of the system would
 *   break pwm|dac|supply|none		until the next reset, that part of the board fails
 *   take-minor				until the next reset, another driver has /dev/lcd's number
 *   forget-log				empties the file "kernel-log"
 *   pi5				until the next reset, GPIO and SPI have the Pi 5's faults
 *   last-words				log the glass when the kernel ends, and end it for good
 *   reset				removes overlays, buses and displays
 *   NAME zero | watch | forgive	counters; per-instruction counters; lost and breaches
 *   NAME nak N | cut N | arbitration N	refuse N messages; fail after N more bytes
 *   NAME unsent | light-nak N		send no message, without an error; the light refuses N
 *   NAME longest N			each message of more than N bytes fails after N of them
 *   NAME press MASK			the plate's buttons
 *   NAME mend				calls those off
 *   NAME unplug | replug | power-cycle | damage SEED | damage-light
 *   NAME nibble N | command N | data N
 */
#include <linux/debugfs.h>
#include <linux/kernel_read_file.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "lcdemu.h"

#define MAX_BUSES	8
#define MAX_PROPERTIES	4

/* Guards emu_displays and everything in it. */
DEFINE_MUTEX(emu_lock);
LIST_HEAD(emu_displays);
bool emu_is_pi5;
enum emu_part emu_broken_part;

static struct dentry *root;
static struct platform_device *buses[MAX_BUSES];
static struct device *bus_parents[MAX_BUSES];
static int overlays[16], overlay_count;
static const struct file_operations no_operations;
static struct miscdevice squatter = { LCD_MINOR, "squatter", &no_operations };

static void wire_glass(struct emu_display *display, bool split, const int *starts)
{
	enum emu_family family = display->model->family;
	bool own_lines = family == EMU_PCF2116 || family == EMU_ST7032 || family == EMU_US2066;
	int columns = display->columns;

	for (int i = 0; i < columns * display->rows; i++) {
		int x = i % columns, y = i / columns;

		if (starts[0] >= 0) {
			display->line[i] = starts[y] / 0x40;
			display->offset[i] = starts[y] % 0x40 + x;
		} else if (split) {
			display->line[i] = x / (columns / 2);
			display->offset[i] = x % (columns / 2);
		} else {
			display->line[i] = own_lines ? y : y & 1;
			display->offset[i] = own_lines || y < 2 ? x : columns + x;
		}
	}
}

static int parse_options(struct emu_display *display, char **options)
{
	int starts[4] = { -1 };
	bool split = false;

	for (; *options; options++) {
		const char *option = *options;

		if (str_has_prefix(option, "rom=")) {
			display->rom = emu_find_rom(option + 4);
			display->rom_is_fixed = true;
		} else if (str_has_prefix(option, "pins=") && strlen(option) == 13) {
			for (int pin = 0; pin < 8; pin++)
				display->pin_map[pin] = option[5 + pin] & 7;
		} else if (str_has_prefix(option, "light=")) {
			display->light = emu_find_light(option + 6);
		} else if (!strcmp(option, "split")) {
			split = true;
		} else if (!strcmp(option, "light-low")) {
			display->light_active_low = true;
		} else if (!strcmp(option, "reset")) {
			display->has_reset = true;
		} else if (!strcmp(option, "gpio-supply")) {
			display->gpio_supply = true;
		} else if (!strcmp(option, "switched")) {
			display->switched = true;
		} else if (sscanf(option, "at=%i:%i", &display->bus, &display->address) != 2 &&
			   sscanf(option, "light-at=%i", &display->light_address) != 1 &&
			   sscanf(option, "channel=%i", &display->channel) != 1 &&
			   sscanf(option, "starts=%i,%i,%i,%i", &starts[0], &starts[1], &starts[2],
				  &starts[3]) != 4) {
			return -EINVAL;
		}
	}
	wire_glass(display, split, starts);
	return display->rom ? 0 : -EINVAL;
}

static int describe(struct emu_display *display, char **words)
{
	static const char * const attachments[] = {
		"i2c", "mcp23008", "plate", "backpack", "gpio4", "gpio8", "spi"
	};
	int attachment = match_string(attachments, ARRAY_SIZE(attachments), words[3]);

	strscpy(display->name, words[0], sizeof(display->name));
	display->model = emu_find_model(words[1]);
	if (attachment < 0 || !display->model ||
	    sscanf(words[2], "%dx%d", &display->columns, &display->rows) != 2 ||
	    display->rows > 4 || display->columns * display->rows > LCDEMU_CELLS)
		return -EINVAL;

	display->is_half = display->columns * display->rows > 80;
	display->rows >>= display->is_half;
	display->attachment = attachment;
	display->rom = emu_find_rom(display->model->rom);
	display->channel = -1;
	for (int pin = 0; pin < 8; pin++)
		display->pin_map[pin] = pin;
	return parse_options(display, words + 4);
}

static int plug(char **words)
{
	struct emu_display *display = kzalloc(sizeof(*display), GFP_KERNEL);
	int err = display ? describe(display, words) : -ENOMEM;

	if (!err && display->is_half) {
		display->lower = kmemdup(display, sizeof(*display), GFP_KERNEL);
		err = display->lower ? 0 : -ENOMEM;
	}
	if (err) {
		kfree(display);
		return err;
	}
	emu_add_files(display, root);
	mutex_lock(&emu_lock);
	emu_power(display, !display->switched && !display->has_reset);
	list_add_tail(&display->link, &emu_displays);
	mutex_unlock(&emu_lock);
	return 0;
}

static int remove_bus(unsigned int number)
{
	if (number >= MAX_BUSES)
		return -EINVAL;
	platform_device_unregister(xchg(&buses[number], NULL));
	if (bus_parents[number])
		root_device_unregister(xchg(&bus_parents[number], NULL));
	return 0;
}

static int add_bus(char **words)
{
	struct property_entry properties[MAX_PROPERTIES + 1] = { };
	struct platform_device_info info = { .name = "lcdemu-i2c", .properties = properties };
	struct platform_device *bus;

	if (kstrtoint(*words++, 0, &info.id) || info.id < 0 || info.id >= MAX_BUSES)
		return -EINVAL;
	for (int i = 0; words[i]; i++) {
		char *text = words[i], *name = strsep(&text, "=");
		u32 value;

		if (i == MAX_PROPERTIES || !text)
			return -EINVAL;
		if (!strcmp(name, "below")) {
			info.parent = root_device_register(text);
			if (IS_ERR(info.parent))
				return PTR_ERR(info.parent);
			bus_parents[info.id] = info.parent;
		}
		strreplace(text, '+', ' ');
		properties[i] = kstrtou32(text, 0, &value) ? PROPERTY_ENTRY_STRING(name, text) :
							     PROPERTY_ENTRY_U32(name, value);
	}

	bus = platform_device_register_full(&info);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	buses[info.id] = bus;
	return 0;
}

#ifdef WHOLE_BOARD
static int apply_overlay(const char *path)
{
	void *blob = NULL;
	ssize_t size;
	int err;

	if (overlay_count == ARRAY_SIZE(overlays))
		return -ENOSPC;
	size = kernel_read_file_from_path(path, 0, &blob, INT_MAX, NULL, READING_FIRMWARE);
	if (size < 0)
		return size;
	err = of_overlay_fdt_apply(blob, size, &overlays[overlay_count++], NULL);
	vfree(blob);
	return err;
}

static int drive_line(char **words)
{
	unsigned int line;
	bool level;

	if (kstrtouint(words[0], 0, &line) || line >= EMU_GPIO_LINES ||
	    kstrtobool(words[1], &level))
		return -EINVAL;
	emu_gpio_set_input(line, level);
	return 0;
}

static int shut_down(const char *name)
{
	struct device *dev = bus_find_device_by_name(&i2c_bus_type, NULL, name) ?:
			     bus_find_device_by_name(&spi_bus_type, NULL, name) ?:
			     bus_find_device_by_name(&platform_bus_type, NULL, name);

	if (!dev)
		return -ENODEV;
	device_lock(dev);
	dev->bus->shutdown(dev);
	device_unlock(dev);
	put_device(dev);
	return 0;
}

static int break_part(const char *name)
{
	static const char * const parts[] = { "none", "pwm", "dac", "supply" };
	int part = match_string(parts, ARRAY_SIZE(parts), name);

	if (part < 0)
		return part;
	emu_broken_part = part;
	return 0;
}
#endif

static int remove_overlays(void)
{
	int err = 0;

	while (overlay_count && !err)
		err = of_overlay_remove(&overlays[--overlay_count]);
	return err;
}

static int reset(void)
{
	struct emu_display *display, *next;
	int err = remove_overlays();
	LIST_HEAD(gone);

	if (!IS_ERR_OR_NULL(squatter.this_device))
		misc_deregister(&squatter);
	squatter.this_device = NULL;
	emu_is_pi5 = false;
	emu_broken_part = EMU_NO_PART;
	for (int i = 0; i < MAX_BUSES; i++)
		remove_bus(i);

	mutex_lock(&emu_lock);
	list_splice_init(&emu_displays, &gone);
	mutex_unlock(&emu_lock);
	list_for_each_entry_safe(display, next, &gone, link) {
		debugfs_remove_recursive(display->folder);
		kfree(display->lower);
		kfree(display);
	}
	return err;
}

static int act_on(struct emu_display *display, const char *verb, u32 number)
{
	if (!strcmp(verb, "zero") || !strcmp(verb, "watch")) {
		display->watching = verb[0] == 'w';
		emu_zero(display);
	} else if (!strcmp(verb, "forgive")) {
		display->lost = 0;
		display->breaches = 0;
	} else if (!strcmp(verb, "nak")) {
		display->refusals = number;
	} else if (!strcmp(verb, "cut") || !strcmp(verb, "arbitration")) {
		display->fail_after = number;
		display->fail_error = verb[0] == 'c' ? -EREMOTEIO : -EAGAIN;
	} else if (!strcmp(verb, "longest")) {
		display->longest = number;
	} else if (!strcmp(verb, "unsent")) {
		display->goes_unsent = true;
	} else if (!strcmp(verb, "light-nak")) {
		display->light_refusals = number;
	} else if (!strcmp(verb, "damage-light")) {
		emu_damage_light(display);
	} else if (!strcmp(verb, "press")) {
		display->buttons = number;
	} else if (!strcmp(verb, "mend")) {
		display->refusals = 0;
		display->fail_error = 0;
		display->longest = 0;
	} else if (!strcmp(verb, "unplug") || !strcmp(verb, "replug")) {
		emu_power(display, verb[0] == 'r');
	} else if (!strcmp(verb, "power-cycle")) {
		emu_power(display, true);
		display->chip.upset = true;
		display->chip.busy_until = 0;
	} else if (!strcmp(verb, "damage")) {
		emu_damage(display, number + !!display->lower);
	} else if (!strcmp(verb, "nibble")) {
		display->chip.upset = true;
		display->chip.eight_bits = false;
		display->chip.has_nibble = true;
		display->chip.nibble = number << 4;
	} else if (!strcmp(verb, "command") || !strcmp(verb, "data")) {
		display->chip.upset = true;
		display->chip.busy_until = 0;
		emu_execute(display, verb[0] == 'd', number, ktime_get());
		display->chip.busy_until = 0;
	} else {
		return -EINVAL;
	}
	return 0;
}

static int act(char **words)
{
	struct emu_display *display;
	int err = -ENOENT;
	u32 number = 0;

	if (words[2] && kstrtou32(words[2], 0, &number))
		return -EINVAL;
	mutex_lock(&emu_lock);
	list_for_each_entry(display, &emu_displays, link)
		if (!strcmp(display->name, words[0]))
			for (struct emu_display *half = display; half; half = half->lower)
				err = act_on(half, words[1], number);
	mutex_unlock(&emu_lock);
	return err;
}

/* This runs when the I2C adapter shuts down, which is after the displays' drivers. */
static void log_last_words(struct platform_device *adapter)
{
	static struct lcdemu_state state;
	struct emu_display *display;
	char text[2 * LCDEMU_CELLS];

	list_for_each_entry(display, &emu_displays, link) {
		char *end = text;

		emu_look(display, &state);
		for (int i = 0; i < state.columns * state.rows; i++) {
			*end++ = state.cells[i].character;
			if ((i + 1) % state.columns == 0)
				*end++ = '|';
		}
		pr_emerg("last words: %.*s %s\n", (int)(end - text), text,
			 state.backlight ? "lit" : "dark");
	}
	/* User-Mode Linux would take a reboot at its word. */
	panic("the test is over");
}

static int obey(int count, char **words)
{
	if (count == 1 && !strcmp(words[0], "reset"))
		return reset();
#ifdef WHOLE_BOARD
	if (count == 2 && !strcmp(words[0], "overlay"))
		return apply_overlay(words[1]);
	if (count == 3 && !strcmp(words[0], "line"))
		return drive_line(words + 1);
	if (count == 2 && !strcmp(words[0], "shut-down"))
		return shut_down(words[1]);
	if (count == 2 && !strcmp(words[0], "break"))
		return break_part(words[1]);
#endif
	if (count == 1 && !strcmp(words[0], "forget-log")) {
		emu_forget_log();
		return 0;
	}
	if (count == 1 && !strcmp(words[0], "take-minor"))
		return misc_register(&squatter);
	if (count == 1 && !strcmp(words[0], "remove-overlays"))
		return remove_overlays();
	if (count == 1 && !strcmp(words[0], "last-words")) {
		emu_i2c_driver.shutdown = log_last_words;
		return 0;
	}
	if (count == 1 && !strcmp(words[0], "pi5")) {
		emu_is_pi5 = true;
		return 0;
	}
	if (count >= 5 && !strcmp(words[0], "plug"))
		return plug(words + 1);
	if (count == 2 && !strcmp(words[0], "remove-bus"))
		return remove_bus(words[1][0] - '0');
	if (count >= 2 && !strcmp(words[0], "bus"))
		return add_bus(words + 1);
	return count >= 2 ? act(words) : -EINVAL;
}

static ssize_t write_control(struct file *file, const char __user *text, size_t size, loff_t *at)
{
	char *line = memdup_user_nul(text, size), **words;
	int count, err;

	if (IS_ERR(line))
		return PTR_ERR(line);
	words = argv_split(GFP_KERNEL, line, &count);
	err = words ? obey(count, words) : -ENOMEM;
	if (words)
		argv_free(words);
	kfree(line);
	return err ?: size;
}

static const struct file_operations control_fops = { .owner = THIS_MODULE, .write = write_control };

static struct platform_driver * const drivers[] = {
	&emu_i2c_driver,
#ifdef WHOLE_BOARD
	&emu_gpio_driver,
	&emu_spi_driver,
	&emu_analog_driver,
#endif
};

#ifdef CONFIG_UML
/* This kernel is a thread on the host, whose clock for it is finer than our own accounting. */
static int get_cpu_ns(void *unused, u64 *ns)
{
	const long clock_gettime_on_x86_64 = 228;
	struct __kernel_timespec used;
	long result;

	asm volatile("syscall" : "=a" (result)
		     : "0" (clock_gettime_on_x86_64), "D" (CLOCK_THREAD_CPUTIME_ID), "S" (&used)
		     : "rcx", "r11", "memory");
	*ns = used.tv_sec * NSEC_PER_SEC + used.tv_nsec;
	return result;
}
DEFINE_DEBUGFS_ATTRIBUTE(cpu_ns_fops, get_cpu_ns, NULL, "%llu\n");
#endif

static int add_board_files(void)
{
#ifdef CONFIG_UML
	debugfs_create_file_unsafe("cpu_ns", 0444, root, NULL, &cpu_ns_fops);
#endif
#ifdef WHOLE_BOARD
	debugfs_create_u32("pwm_permille", 0444, root, &emu_pwm_permille);
	debugfs_create_bool("pwm_enabled", 0444, root, &emu_pwm_enabled);
	debugfs_create_bool("pwm_inverted", 0444, root, &emu_pwm_inverted);
	debugfs_create_u32("dac_raw", 0444, root, &emu_dac_raw);
	debugfs_create_bool("supply_is_on", 0444, root, &emu_supply_is_on);
	debugfs_create_ulong("lines", 0444, root, &emu_gpio_levels);
	return emu_add_slow_parts(root);
#else
	return 0;
#endif
}

/* There is no exit: the emulator lasts as long as the test kernel. */
static int __init lcdemu_init(void)
{
	root = debugfs_create_dir("lcdemu", NULL);
	debugfs_create_file("control", 0200, root, NULL, &control_fops);
	emu_add_kernel_log(root);
	return add_board_files() ?: platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(lcdemu_init);

MODULE_DESCRIPTION("Emulated character LCD modules, for tests only");
MODULE_LICENSE("GPL");
