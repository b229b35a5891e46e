// SPDX-License-Identifier: GPL-2.0
/* The attributes of /sys/class/misc/lcdN; see Documentation/ABI/. */
#include <linux/ctype.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compose/stack.h"
#include "nodes.h"
#include "virtual-bus.h"

#define MAX_REFRESH_MS	(24 * 60 * 60 * MSEC_PER_SEC)

static const char * const encoding_names[] = {
	[AUXLCD_ENCODING_AUTO] = "auto",
	[AUXLCD_ENCODING_CP1252] = "cp1252",
	[AUXLCD_ENCODING_RAW] = "raw",
};

static const char * const layer_state_names[] = {
	[AUXLCD_LAYER_SHOWN] = "shown",
	[AUXLCD_LAYER_COVERED] = "covered",
	[AUXLCD_LAYER_WAITING] = "waiting",
	[AUXLCD_LAYER_STALE] = "stale",
	[AUXLCD_LAYER_EMPTY] = "empty",
};

static struct auxlcd_display *display_of(struct device *dev)
{
	return auxlcd_nodes_of(dev_get_drvdata(dev))->display;
}

static struct auxlcd_compositor *compositor_of(struct device *dev)
{
	return &display_of(dev)->buffer.compositor;
}

static int parse_number(const char *text, unsigned int highest, unsigned int *number)
{
	return kstrtouint(text, 10, number) || *number > highest ? -EINVAL : 0;
}

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", display_of(dev)->config.chip->name);
}
static DEVICE_ATTR_RO(chip);

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", display_of(dev)->config.layout.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", display_of(dev)->config.layout.height);
}
static DEVICE_ATTR_RO(height);

static ssize_t glyphs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", display_of(dev)->config.chip->glyphs);
}
static DEVICE_ATTR_RO(glyphs);

static ssize_t first_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct auxlcd_nodes *nodes = auxlcd_nodes_of(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%d\n", auxlcd_has_default_node(nodes));
}
static DEVICE_ATTR_RO(first);

static ssize_t online_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", auxlcd_worker_is_online(display_of(dev)->worker));
}
static DEVICE_ATTR_RO(online);

static ssize_t display_on_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct auxlcd_canvas *canvas = &compositor_of(dev)->base.canvas;

	return sysfs_emit(buf, "%d\n", READ_ONCE(canvas->screen.modes.display));
}
static DEVICE_ATTR_RO(display_on);

static int emit_layer(char *buf, int at, const struct auxlcd_layer *layer)
{
	const struct auxlcd_layer_plan *plan = &layer->plan;
	struct auxlcd_program owner = plan->owner;

	for (char *letter = owner.name; *letter; letter++)
		if (!isascii(*letter) || !isprint(*letter))
			*letter = '?';
	return sysfs_emit_at(buf, at, "%s %s %u %u %u %u %d %s\n",
			     plan->kind == AUXLCD_PAGE ? "page" : "popup",
			     layer_state_names[auxlcd_layer_state(layer)], plan->area.x,
			     plan->area.y, plan->area.width, plan->area.height, owner.pid,
			     owner.name);
}

static ssize_t layers_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_buffer *buffer = &display_of(dev)->buffer;
	struct auxlcd_compositor *compositor = auxlcd_buffer_lock(buffer);
	const struct auxlcd_layer *layer;
	int length = 0;

	auxlcd_stack_arrange(compositor);
	list_for_each_entry(layer, &compositor->layers, link)
		if (layer != &compositor->base)
			length += emit_layer(buf, length, layer);
	auxlcd_buffer_unlock(buffer);
	return length;
}
static DEVICE_ATTR_RO(layers);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_worker_errors(display_of(dev)->worker));
}
static DEVICE_ATTR_RO(errors);

static ssize_t voltage_generator_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", display_of(dev)->config.wiring.voltage_generator);
}
static DEVICE_ATTR_RO(voltage_generator);

static ssize_t bus_khz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", display_of(dev)->bus->clock_khz);
}
static DEVICE_ATTR_RO(bus_khz);

static ssize_t max_bus_khz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", display_of(dev)->bus->max_clock_khz);
}
static DEVICE_ATTR_RO(max_bus_khz);

static ssize_t virtual_bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct auxlcd_nodes *nodes = auxlcd_nodes_of(dev_get_drvdata(dev));

	if (!auxlcd_virtual_bus_is_there(nodes))
		return sysfs_emit(buf, "none\n");
	return sysfs_emit(buf, "%d\n", nodes->display->config.virtual_bus);
}
static DEVICE_ATTR_RO(virtual_bus);

static ssize_t not_backpack_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n",
			  auxlcd_virtual_bus_is_misused(auxlcd_nodes_of(dev_get_drvdata(dev))));
}
static DEVICE_ATTR_RO(not_backpack);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_panel_contrast(display_of(dev)->panel));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct auxlcd_display *display = display_of(dev);
	unsigned int contrast;
	int err = parse_number(buf, AUXLCD_CONTRAST_MAX, &contrast);

	if (!err)
		err = auxlcd_panel_set_contrast(display->panel, contrast);
	if (!err)
		auxlcd_worker_wake(display->worker);
	return err ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", encoding_names[READ_ONCE(display_of(dev)->buffer.encoding)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int encoding = sysfs_match_string(encoding_names, buf);
	struct auxlcd_display *display = display_of(dev);

	if (encoding < 0)
		return encoding;

	auxlcd_buffer_lock(&display->buffer);
	WRITE_ONCE(display->buffer.encoding, encoding);
	WRITE_ONCE(compositor_of(dev)->base.canvas.not_utf8, false);
	auxlcd_buffer_unlock(&display->buffer);
	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t not_utf8_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct auxlcd_buffer *buffer = &display_of(dev)->buffer;

	return sysfs_emit(buf, "%d\n", READ_ONCE(buffer->compositor.base.canvas.not_utf8) &&
				       READ_ONCE(buffer->encoding) == AUXLCD_ENCODING_AUTO);
}
static DEVICE_ATTR_RO(not_utf8);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_worker_refresh_ms(display_of(dev)->worker));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct auxlcd_display *display = display_of(dev);
	unsigned int refresh_ms;
	int err = parse_number(buf, MAX_REFRESH_MS, &refresh_ms);

	if (err)
		return err;

	auxlcd_worker_set_refresh_ms(display->worker, refresh_ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t long_lines_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct auxlcd_canvas *canvas = &compositor_of(dev)->base.canvas;

	return sysfs_emit(buf, "%s\n", auxlcd_long_lines_names[READ_ONCE(canvas->long_lines)]);
}

static ssize_t long_lines_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int long_lines = sysfs_match_string(auxlcd_long_lines_names, buf);
	struct auxlcd_display *display = display_of(dev);

	if (long_lines < 0)
		return long_lines;

	auxlcd_compositor_set_long_lines(auxlcd_buffer_lock(&display->buffer), long_lines);
	auxlcd_buffer_unlock(&display->buffer);
	auxlcd_worker_wake(display->worker);
	return count;
}
static DEVICE_ATTR_RW(long_lines);

/* Sets @time_ms, which is in the display's compositor. */
static int store_time(struct device *dev, const char *text, u32 *time_ms, unsigned int lowest,
		      unsigned int highest)
{
	struct auxlcd_display *display = display_of(dev);
	unsigned int number;

	if (parse_number(text, highest, &number) || number < lowest)
		return -EINVAL;
	auxlcd_buffer_lock(&display->buffer);
	WRITE_ONCE(*time_ms, number);
	auxlcd_buffer_unlock(&display->buffer);
	auxlcd_worker_wake(display->worker);
	return 0;
}

static ssize_t marquee_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(compositor_of(dev)->marquee_ms));
}

static ssize_t marquee_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	return store_time(dev, buf, &compositor_of(dev)->marquee_ms, AUXLCD_MARQUEE_MS_MIN,
			  AUXLCD_MARQUEE_MS_MAX) ?: count;
}
static DEVICE_ATTR_RW(marquee_ms);

static ssize_t clear_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(compositor_of(dev)->clear_ms));
}

static ssize_t clear_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	return store_time(dev, buf, &compositor_of(dev)->clear_ms, 0, AUXLCD_CLEAR_MS_MAX) ?: count;
}
static DEVICE_ATTR_RW(clear_ms);

static ssize_t backlight_timeout_s_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_light_timeout(&display_of(dev)->buffer.light));
}

static ssize_t backlight_timeout_s_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct auxlcd_display *display = display_of(dev);
	unsigned int timeout_s;
	int err = parse_number(buf, AUXLCD_LIGHT_TIMEOUT_MAX_S, &timeout_s);

	if (err)
		return err;

	auxlcd_light_set_timeout(&display->buffer.light, timeout_s);
	auxlcd_worker_wake(display->worker);
	return count;
}
static DEVICE_ATTR_RW(backlight_timeout_s);

static ssize_t farewell_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_farewell_names[READ_ONCE(display_of(dev)->farewell)]);
}

static ssize_t farewell_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int farewell = sysfs_match_string(auxlcd_farewell_names, buf);

	if (farewell < 0)
		return farewell;
	WRITE_ONCE(display_of(dev)->farewell, farewell);
	return count;
}
static DEVICE_ATTR_RW(farewell);

static struct attribute *auxlcd_attrs[] = {
	&dev_attr_chip.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_glyphs.attr,
	&dev_attr_first.attr,
	&dev_attr_online.attr,
	&dev_attr_display_on.attr,
	&dev_attr_layers.attr,
	&dev_attr_errors.attr,
	&dev_attr_voltage_generator.attr,
	&dev_attr_bus_khz.attr,
	&dev_attr_max_bus_khz.attr,
	&dev_attr_virtual_bus.attr,
	&dev_attr_not_backpack.attr,
	&dev_attr_contrast.attr,
	&dev_attr_encoding.attr,
	&dev_attr_not_utf8.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_long_lines.attr,
	&dev_attr_marquee_ms.attr,
	&dev_attr_clear_ms.attr,
	&dev_attr_backlight_timeout_s.attr,
	&dev_attr_farewell.attr,
	NULL
};

static umode_t attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct auxlcd_display *display = display_of(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr && !auxlcd_panel_has_contrast(display->panel))
		return 0;
	if (attr == &dev_attr_voltage_generator.attr && !display->config.chip->voltage_generator)
		return 0;
	if (attr == &dev_attr_virtual_bus.attr || attr == &dev_attr_not_backpack.attr)
		return display->config.virtual_bus != AUXLCD_NO_BUS ? attr->mode : 0;
	if (attr == &dev_attr_bus_khz.attr || attr == &dev_attr_max_bus_khz.attr)
		return display->bus->max_clock_khz ? attr->mode : 0;
	return attr->mode;
}

static const struct attribute_group auxlcd_group = {
	.attrs = auxlcd_attrs,
	.is_visible = attribute_mode,
};

const struct attribute_group *auxlcd_groups[] = { &auxlcd_group, NULL };
