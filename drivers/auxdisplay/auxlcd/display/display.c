// SPDX-License-Identifier: GPL-2.0
/* Puts a display together from its parts, passes writes to them, and frees it. */
#include <linux/regulator/consumer.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "display.h"

static void free_display(struct kref *ref)
{
	struct auxlcd_display *display = container_of(ref, struct auxlcd_display, ref);

	auxlcd_worker_free(display->worker);
	if (display->buffer.dev)
		auxlcd_compositor_free(&display->buffer.compositor);
	kfree(display);
}

/**
 * auxlcd_display_put() - drop a reference, and free the display if it was the last
 * @display: the display
 */
void auxlcd_display_put(struct auxlcd_display *display)
{
	kref_put(&display->ref, free_display);
}

/**
 * auxlcd_display_write() - apply bytes that a user has written
 * @display: the display
 * @opener: the open file
 * @bytes: the bytes
 * @count: how many there are
 *
 * This only edits the buffer and wakes the worker. It never waits for the bus.
 *
 * Return: 0, -ENODEV if the display has been removed, or the opener's error.
 */
int auxlcd_display_write(struct auxlcd_display *display, struct auxlcd_opener *opener,
			 const u8 *bytes, size_t count)
{
	struct auxlcd_buffer *buffer = &display->buffer;
	int err = auxlcd_buffer_begin_edit(buffer);

	if (err)
		return err;
	opener->program.pid = task_tgid_nr(current);
	get_task_comm(opener->program.name, current->group_leader);
	err = auxlcd_opener_write(opener, buffer->encoding, bytes, count);
	auxlcd_buffer_check_encoding(buffer);
	auxlcd_worker_wake(display->worker);
	auxlcd_buffer_unlock(buffer);
	return err;
}

/**
 * auxlcd_display_sync() - wait until the glass shows what has been written
 * @display: the display
 * @opener: the open file that asks for it
 *
 * Return: as for auxlcd_worker_sync().
 */
int auxlcd_display_sync(struct auxlcd_display *display, struct auxlcd_opener *opener)
{
	auxlcd_buffer_lock(&display->buffer);
	auxlcd_opener_end_frame(opener);
	auxlcd_worker_wake(display->worker);
	auxlcd_buffer_unlock(&display->buffer);
	return auxlcd_worker_sync(display->worker);
}

/**
 * auxlcd_display_close() - finish what an open file has left unfinished, because it is being closed
 * @display: the display
 * @opener: that file
 */
void auxlcd_display_close(struct auxlcd_display *display, struct auxlcd_opener *opener)
{
	struct auxlcd_buffer *buffer = &display->buffer;

	auxlcd_buffer_lock(buffer);
	if (auxlcd_opener_close(opener) && !buffer->removed) {
		auxlcd_buffer_check_encoding(buffer);
		auxlcd_worker_wake(display->worker);
	}
	auxlcd_buffer_unlock(buffer);
}

static void drop_device_reference(void *display)
{
	auxlcd_display_put(display);
}

static int add_parts(struct auxlcd_display *display, struct device *dev, struct auxlcd_bus *bus,
		     const struct auxlcd_parameters *parameters)
{
	const struct auxlcd_settings settings = { dev, parameters };
	struct regulator *supply = devm_regulator_get_optional(dev, "vdd");
	struct auxlcd_config *config = &display->config;
	int err;

	if (PTR_ERR_OR_ZERO(supply) == -ENODEV)
		supply = NULL;
	if (IS_ERR(supply))
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get vdd-supply\n");

	err = auxlcd_config_read(config, &settings, bus, supply);
	if (err)
		return err;
	auxlcd_buffer_init(&display->buffer, dev, config);
	if (config->greeting)
		auxlcd_buffer_greet(&display->buffer, config->greeting);
	display->farewell = config->farewell;

	display->panel = devm_auxlcd_panel_get(dev, config, bus, supply);
	if (IS_ERR(display->panel))
		return PTR_ERR(display->panel);
	display->worker = auxlcd_worker_create(&display->buffer, display->panel);
	return display->worker ? 0 : -ENOMEM;
}

/**
 * devm_auxlcd_display_create() - read a display's settings, and create its parts
 * @dev: the device being probed
 * @chip: its controller
 * @bus: the way to that controller
 * @parameters: its module parameters, or NULL
 *
 * Return: the display, with its power on and its worker not yet started; or an ERR_PTR().
 */
struct auxlcd_display *devm_auxlcd_display_create(struct device *dev,
						  const struct auxlcd_chip *chip,
						  struct auxlcd_bus *bus,
						  const struct auxlcd_parameters *parameters)
{
	struct auxlcd_display *display = kzalloc(sizeof(*display), GFP_KERNEL);
	int err;

	if (!display)
		return ERR_PTR(-ENOMEM);

	kref_init(&display->ref);
	display->config.chip = chip;
	display->bus = bus;
	err = devm_add_action_or_reset(dev, drop_device_reference, display) ?:
	      add_parts(display, dev, bus, parameters);
	return err ? ERR_PTR(err) : display;
}
