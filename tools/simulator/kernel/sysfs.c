// SPDX-License-Identifier: GPL-2.0
/* Keeps the list of the files in sysfs, and has the two that Linux adds to every LED. */
#include <stdarg.h>

#include "parts.h"

#define MOST_ATTRIBUTES	48

static struct attribute_file files[MOST_ATTRIBUTES];
static int file_count;

int sysfs_emit_at(char *buf, int at, const char *format, ...)
{
	va_list arguments;
	int length;

	va_start(arguments, format);
	length = vsnprintf(buf + at, PAGE_SIZE - at, format, arguments);
	va_end(arguments);
	return min(length, PAGE_SIZE - at - 1);
}

static bool is_line_end(const char *text)
{
	return !*text || !strcmp(text, "\n");
}

int match_line(const char * const *names, int count, const char *text)
{
	for (int i = 0; i < count; i++)
		if (!strncmp(text, names[i], strlen(names[i])) &&
		    is_line_end(text + strlen(names[i])))
			return i;
	return -EINVAL;
}

int kstrtouint(const char *text, unsigned int base, unsigned int *number)
{
	char *end;
	unsigned long long value = strtoull(text, &end, base);

	if (!isdigit((unsigned char)text[*text == '+']) || !is_line_end(end))
		return -EINVAL;
	*number = value;
	return value > UINT_MAX ? -ERANGE : 0;
}

void add_attributes(const char *folder, struct device *dev, const struct attribute_group **groups)
{
	for (; groups && *groups; groups++) {
		for (struct attribute **each = (*groups)->attrs; *each; each++) {
			struct attribute_file *file = &files[file_count];

			WARN_ON_ONCE(file_count == MOST_ATTRIBUTES);
			snprintf(file->path, sizeof(file->path), "%s/%s", folder, (*each)->name);
			file->dev = dev;
			file->attribute = container_of(*each, struct device_attribute, attr);
			file->mode = (*groups)->is_visible ? (*groups)->is_visible(dev, *each, 0) :
							     (*each)->mode;
			file_count += !!file->mode;
		}
	}
}

const struct attribute_file *find_attribute(const char *path)
{
	for (int i = 0; i < file_count; i++)
		if (!strcmp(files[i].path, path))
			return &files[i];
	return NULL;
}

void kernel_list_attributes(void (*take)(const char *path, mode_t mode))
{
	for (int i = 0; i < file_count; i++)
		take(files[i].path, files[i].mode);
}

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct led_classdev *led = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", led->brightness_get(led));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct led_classdev *led = dev_get_drvdata(dev);
	unsigned int brightness;
	int err = kstrtouint(buf, 10, &brightness);

	if (err)
		return err;
	led->brightness_set(led, min(brightness, led->max_brightness));
	return count;
}
static DEVICE_ATTR_RW(brightness);

static ssize_t max_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct led_classdev *led = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", led->max_brightness);
}
static DEVICE_ATTR_RO(max_brightness);

static struct attribute *led_attrs[] = {
	&dev_attr_brightness.attr,
	&dev_attr_max_brightness.attr,
	NULL
};
ATTRIBUTE_GROUPS(led);

int led_classdev_register_ext(struct device *parent, struct led_classdev *led,
			      struct led_init_data *name)
{
	static struct device dev;
	char folder[48];

	dev.driver_data = led;
	snprintf(folder, sizeof(folder), "/sys/class/leds/%s:%s", name->devicename,
		 name->default_label);
	add_attributes(folder, &dev, led_groups);
	add_attributes(folder, &dev, led->groups);
	return 0;
}
