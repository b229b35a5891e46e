// SPDX-License-Identifier: GPL-2.0
/* The light as an LED class device: one more writer of the switch, and the only one of the rest. */
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>
#include <linux/slab.h>

#include "led.h"

/**
 * struct auxlcd_led - one display's
 * @multicolor: its class device, which may be a plain one
 * @subleds: red, green and blue
 * @display: whose light it is
 * @known: the brightness that the LED core last heard of; the buffer's lock guards it
 */
struct auxlcd_led {
	struct led_classdev_mc multicolor;
	struct mc_subled subleds[AUXLCD_COLORS];
	struct auxlcd_display *display;
	unsigned int known;
};

static struct auxlcd_led *led_of(struct led_classdev *classdev)
{
	return container_of(classdev, struct auxlcd_led, multicolor.led_cdev);
}

static u8 to_channel(const struct led_classdev *classdev, unsigned int value)
{
	return min(value, classdev->max_brightness) * AUXLCD_FULL / classdev->max_brightness;
}

static int set_brightness(struct led_classdev *classdev, enum led_brightness brightness)
{
	struct auxlcd_led *led = led_of(classdev);
	struct auxlcd_buffer *buffer = &led->display->buffer;
	struct auxlcd_rgb color;

	if (auxlcd_buffer_lock(buffer))
		return 0;
	for (unsigned int i = 0; i < AUXLCD_COLORS; i++)
		color.channels[i] = to_channel(classdev, led->subleds[i].intensity);

	/* A new colour comes with the old brightness, which an escape may have outdated. */
	if (brightness != led->known || !memcmp(&color, &buffer->light.color, sizeof(color))) {
		auxlcd_canvas_switch_light(&buffer->canvas, brightness);
		if (brightness)
			buffer->light.level = to_channel(classdev, brightness);
	}
	buffer->light.color = color;
	led->known = brightness;
	auxlcd_worker_wake(led->display->worker);
	mutex_unlock(&buffer->lock);
	return 0;
}

static enum led_brightness get_brightness(struct led_classdev *classdev)
{
	struct auxlcd_led *led = led_of(classdev);
	struct auxlcd_buffer *buffer = &led->display->buffer;
	unsigned int brightness;

	mutex_lock(&buffer->lock);
	brightness = auxlcd_scale_channel(auxlcd_light_update(&buffer->light, &buffer->canvas),
					  classdev->max_brightness);
	led->known = brightness;
	mutex_unlock(&buffer->lock);
	return brightness;
}

static int register_led(struct auxlcd_led *led, const struct auxlcd_nodes *nodes,
			struct auxlcd_lamp_kind kind)
{
	static const u8 colors[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	struct led_init_data name = { .devicename = nodes->name, .default_label = ":backlight" };
	struct led_classdev *classdev = &led->multicolor.led_cdev;

	led->display = nodes->display;
	led->multicolor.subled_info = led->subleds;
	led->multicolor.num_colors = AUXLCD_COLORS;
	classdev->max_brightness = kind.dims ? AUXLCD_FULL : 1;
	classdev->brightness_set_blocking = set_brightness;
	classdev->brightness_get = get_brightness;
	for (unsigned int i = 0; i < AUXLCD_COLORS; i++) {
		led->subleds[i].color_index = colors[i];
		led->subleds[i].intensity = classdev->max_brightness;
	}

	if (IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) && kind.channels == AUXLCD_COLORS) {
		name.default_label = "rgb:backlight";
		return led_classdev_multicolor_register_ext(nodes->dev, &led->multicolor, &name);
	}
	return led_classdev_register_ext(nodes->dev, classdev, &name);
}

/* A display whose light we cannot reach gets none. */
int auxlcd_led_add(struct auxlcd_nodes *nodes)
{
	struct auxlcd_lamp_kind kind = auxlcd_panel_lamp_kind(nodes->display->panel);
	struct auxlcd_led *led;
	int err;

	if (!kind.channels)
		return 0;
	led = kzalloc(sizeof(*led), GFP_KERNEL);
	err = led ? register_led(led, nodes, kind) : -ENOMEM;
	if (err)
		kfree(led);
	else
		nodes->led = led;
	return err;
}

void auxlcd_led_remove(struct auxlcd_nodes *nodes)
{
	struct led_classdev *classdev;

	if (!nodes->led)
		return;
	classdev = &nodes->led->multicolor.led_cdev;

	/*
	 * The LED core stops the trigger before it removes the sysfs files. A write in between
	 * would start a trigger again, whose timer would then fire on freed memory.
	 */
	mutex_lock(&classdev->led_access);
	led_sysfs_disable(classdev);
	mutex_unlock(&classdev->led_access);
	led_classdev_unregister(classdev);
	kfree(nodes->led);
	nodes->led = NULL;
}
