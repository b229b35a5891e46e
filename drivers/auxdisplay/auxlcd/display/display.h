/* SPDX-License-Identifier: GPL-2.0 */
/* One display, which consists of parts that each have their own state and lock. */
#ifndef AUXLCD_DISPLAY_H
#define AUXLCD_DISPLAY_H

#include <linux/kref.h>

#include "worker.h"

/**
 * struct auxlcd_display - one display, to which all its nodes lead
 * @ref: held by the device and by each open file
 * @config: its settings, which never change
 * @buffer: what has been written
 * @worker: sends the buffer to the panel
 * @panel: the hardware; it is freed with the device, so open files must not use it
 * @bus: the way to the controller; it too is freed with the device
 * @farewell: what a shutdown leaves on the glass
 */
struct auxlcd_display {
	struct kref ref;
	struct auxlcd_config config;
	struct auxlcd_buffer buffer;
	struct auxlcd_worker *worker;
	struct auxlcd_panel *panel;
	const struct auxlcd_bus *bus;
	enum auxlcd_farewell farewell;
};

struct auxlcd_display *devm_auxlcd_display_create(struct device *dev,
						  const struct auxlcd_chip *chip,
						  struct auxlcd_bus *bus,
						  const struct auxlcd_parameters *parameters);
void auxlcd_display_put(struct auxlcd_display *display);
int auxlcd_display_write(struct auxlcd_display *display, struct auxlcd_opener *opener,
			 const u8 *bytes, size_t count);
int auxlcd_display_sync(struct auxlcd_display *display, struct auxlcd_opener *opener);
void auxlcd_display_close(struct auxlcd_display *display, struct auxlcd_opener *opener);

/**
 * auxlcd_display_get() - take a reference, which keeps the buffer and the worker in memory
 * @display: the display
 *
 * Return: @display.
 */
static inline struct auxlcd_display *auxlcd_display_get(struct auxlcd_display *display)
{
	kref_get(&display->ref);
	return display;
}

#endif
