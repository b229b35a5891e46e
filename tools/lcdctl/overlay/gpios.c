// SPDX-License-Identifier: GPL-2.0
/* Finds the GPIOs of a Raspberry Pi that an overlay takes. */
#include <fnmatch.h>

#include "overlay.h"

/* A reference to a GPIO is the controller's phandle, the number, and flags. */
#define GPIO_REFERENCE	(3 * CELL)

/* If @label is the board's name for a controller with pins on the header, this adds those. */
void add_bus_gpios(struct gpio_jobs *jobs, const char *label)
{
	static const struct {
		const char *labels, *job;
		unsigned char gpios[5];
	} buses[] = {
		{ "i2c1 i2c_arm", JOB_I2C, { 2, 3 } },
		/* A display sends nothing back, so some people give MISO, GPIO 9, another job. */
		{ "spi spi0", JOB_SPI, { 7, 8, 10, 11 } },
		{ "i2s i2s_clk_producer i2s_clk_consumer", "sound", { 18, 19, 20, 21 } },
	};

	for (size_t i = 0; i < COUNT_OF(buses); i++)
		for (const unsigned char *gpio = buses[i].gpios; *gpio; gpio++)
			if (is_among(label, buses[i].labels))
				jobs->of[*gpio] = buses[i].job;
}

static void add_gpio(struct gpio_jobs *jobs, uint32_t gpio)
{
	if (gpio <= HIGHEST_GPIO && !jobs->of[gpio])
		jobs->of[gpio] = "";
}

static void add_property_gpios(struct gpio_jobs *jobs, const struct overlay *overlay,
			       const struct property *property)
{
	if (!strcmp(property->name, "brcm,pins"))
		for (size_t at = 0; at + CELL <= property->length; at += CELL)
			add_gpio(jobs, cell_at(property->bytes + at));
	if (!fnmatch("*gpio", property->name, 0) || !fnmatch("*gpios", property->name, 0))
		for (size_t at = 0; at + GPIO_REFERENCE <= property->length; at += GPIO_REFERENCE)
			if (!strcmp(label_of(overlay, cell_at(property->bytes + at)), "gpio"))
				add_gpio(jobs, cell_at(property->bytes + at + CELL));
}

/* Follows merge_fragments(). The job is empty where the overlay takes a GPIO for itself. */
void add_overlay_gpios(struct gpio_jobs *jobs, const struct overlay *overlay)
{
	for (struct node *fragment = overlay->root->children; fragment; fragment = fragment->next) {
		const struct node *content = content_of(fragment);
		uint32_t target;

		if (same_text(string_property(content, "status"), "okay") &&
		    read_cell(fragment, "target", 0, &target))
			add_bus_gpios(jobs, label_of(overlay, target));
		for (const struct node *node = content; node; node = next_node(node, content))
			for (const struct property *each = node->properties; each;
			     each = each->next)
				add_property_gpios(jobs, overlay, each);
	}
}
