// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's files new_display and delete_display. They take module parameters for one display,
 * so that a display can be added or removed while the others go on. A listed display's own file
 * "parameters" gives them back.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "i2c.h"

static int parse_value(enum auxlcd_setting_kind kind, const char *text, union auxlcd_value *value)
{
	bool flag = false;
	int err;

	switch (kind) {
	case AUXLCD_KIND_WORD:
	case AUXLCD_KIND_TEXT:
		value->string = text;
		return 0;
	case AUXLCD_KIND_FLAG:
		err = kstrtobool(text, &flag);
		value->number = flag;
		return err;
	default:
		return kstrtoint(text, 0, &value->number);
	}
}

static int parse_parameter(struct auxlcd_parameters *parameters, const char *name, const char *text)
{
	for (enum auxlcd_setting setting = 0; setting < AUXLCD_SETTING_COUNT; setting++) {
		union auxlcd_value value;

		if (strcmp(name, auxlcd_setting_infos[setting].parameter))
			continue;
		if (!text || parse_value(auxlcd_setting_infos[setting].kind, text, &value)) {
			pr_err("\"%s\" is no value for %s: %s\n", text ?: "", name,
			       auxlcd_setting_infos[setting].help);
			return -EINVAL;
		}
		auxlcd_parameters_set(parameters, setting, value);
		return 0;
	}
	pr_err("unknown parameter \"%s\": see modinfo " KBUILD_MODNAME "\n", name);
	return -EINVAL;
}

static ssize_t parse_and_call(const char *buf, size_t count,
			      int (*action)(const struct auxlcd_parameters *parameters))
{
	char *line = kstrndup(buf, count, GFP_KERNEL), *name, *text;
	struct auxlcd_parameters parameters = { };
	int err = 0;

	if (!line)
		return -ENOMEM;
	for (char *rest = skip_spaces(line); !err && *rest;) {
		rest = next_arg(rest, &name, &text);
		err = parse_parameter(&parameters, name, text);
	}
	if (!err)
		err = action(&parameters);
	kfree(line);
	return err ?: count;
}

static ssize_t new_display_store(struct device_driver *driver, const char *buf, size_t count)
{
	return parse_and_call(buf, count, auxlcd_i2c_list_and_start);
}
static DRIVER_ATTR_WO(new_display);

static ssize_t delete_display_store(struct device_driver *driver, const char *buf, size_t count)
{
	return parse_and_call(buf, count, auxlcd_i2c_unlist);
}
static DRIVER_ATTR_WO(delete_display);

/*
 * We add these files ourselves and not as the driver's groups, because they have to be removed
 * before the listed displays are.
 */
int auxlcd_i2c_sysfs_add(void)
{
	return driver_create_file(&auxlcd_i2c_driver.driver, &driver_attr_delete_display) ?:
	       driver_create_file(&auxlcd_i2c_driver.driver, &driver_attr_new_display);
}

void auxlcd_i2c_sysfs_remove(void)
{
	driver_remove_file(&auxlcd_i2c_driver.driver, &driver_attr_new_display);
	driver_remove_file(&auxlcd_i2c_driver.driver, &driver_attr_delete_display);
}

static ssize_t parameters_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct auxlcd_parameters *parameters = &auxlcd_i2c_listing_of(dev)->parameters;
	unsigned int setting;
	int length = 0;

	for_each_set_bit(setting, parameters->given, AUXLCD_SETTING_COUNT) {
		union auxlcd_value value = parameters->values[setting];

		length += sysfs_emit_at(buf, length, "%s%s=", length ? " " : "",
					auxlcd_setting_infos[setting].parameter);
		if (auxlcd_setting_is_string(setting))
			length += sysfs_emit_at(buf, length, "\"%s\"", value.string);
		else
			length += sysfs_emit_at(buf, length, "%d", value.number);
	}
	return length + sysfs_emit_at(buf, length, "\n");
}
static DEVICE_ATTR_RO(parameters);

static struct attribute *client_attrs[] = { &dev_attr_parameters.attr, NULL };

static umode_t only_if_listed(struct kobject *kobj, struct attribute *attr, int index)
{
	return auxlcd_i2c_listing_of(kobj_to_dev(kobj)) ? attr->mode : 0;
}

static const struct attribute_group client_group = {
	.attrs = client_attrs,
	.is_visible = only_if_listed,
};

const struct attribute_group *auxlcd_i2c_client_groups[] = { &client_group, NULL };
