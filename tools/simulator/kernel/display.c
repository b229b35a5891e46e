// SPDX-License-Identifier: GPL-2.0
/* Starts the one display, as a bus driver's probe would, and answers its questions about nodes. */
#include "../../lcdctl/judge/judge.h"
#include "../protocol.h"
#include "nodes/led.h"
#include "nodes/virtual-bus.h"
#include "parts.h"

struct auxlcd_nodes simulated_nodes = { .name = "lcd0" };
struct auxlcd_virtual_backpack simulated_backpack;

struct auxlcd_nodes *auxlcd_nodes_of(struct miscdevice *misc)
{
	return &simulated_nodes;
}

bool auxlcd_has_default_node(const struct auxlcd_nodes *nodes)
{
	return true;
}

bool auxlcd_virtual_bus_is_there(const struct auxlcd_nodes *nodes)
{
	return true;
}

bool auxlcd_virtual_bus_is_misused(const struct auxlcd_nodes *nodes)
{
	return auxlcd_virtual_backpack_is_misused(&simulated_backpack);
}

static void set_number(struct auxlcd_parameters *parameters, enum auxlcd_setting setting,
		       int number)
{
	auxlcd_parameters_set(parameters, setting, (union auxlcd_value) { .number = number });
}

/* Returns NULL, or the message with which the driver refuses @module. */
const char *kernel_start(const struct module *module)
{
	static struct auxlcd_bus bus;
	static struct device dev;
	struct auxlcd_parameters parameters = { };
	struct auxlcd_display *display;

	set_number(&parameters, AUXLCD_SET_WIDTH, module->width);
	set_number(&parameters, AUXLCD_SET_HEIGHT, module->height);
	set_number(&parameters, AUXLCD_SET_VIRTUAL_BUS, SIMULATED_BUS);
	if (module->rom)
		auxlcd_parameters_set(&parameters, AUXLCD_SET_ROM,
				      (union auxlcd_value) { .string = module->rom });
	describe_widest_bus(module->model, &bus);
	bus.lamp_kind.channels = module->has_colors ? AUXLCD_COLORS : 1;
	bus.lamp_kind.dims = !module->model->backpack_pins;

	auxlcd_workers_init();
	display = devm_auxlcd_display_create(&dev, module->model->chip, &bus, &parameters);
	if (IS_ERR(display))
		return dev.message;
	simulated_nodes.dev = &dev;
	simulated_nodes.display = display;
	add_attributes("/sys/class/misc/lcd0", &dev, auxlcd_groups);
	if (auxlcd_led_add(&simulated_nodes))
		return "there is not enough memory\n";
	auxlcd_virtual_backpack_init(&simulated_backpack);
	auxlcd_virtual_backpack_attach(&simulated_backpack, display, false);

	/* Nothing can damage this display, and without a refresh an idle one takes no CPU. */
	auxlcd_worker_set_refresh_ms(display->worker, 0);
	auxlcd_worker_first_flush(display->worker);
	auxlcd_worker_start(display->worker);
	return NULL;
}

/* Returns the glass once it has caught up with all that is not held back. */
const struct glass *kernel_glass_now(void)
{
	auxlcd_worker_sync(simulated_nodes.display->worker);
	return kernel_glass();
}

/* For a record, which must not depend on the moment: no frame is held, and no text blinked out. */
const struct glass *kernel_last_glass(void)
{
	struct auxlcd_buffer *buffer = &simulated_nodes.display->buffer;
	struct auxlcd_compositor *compositor = auxlcd_buffer_lock(buffer);

	auxlcd_backpack_end_frame(&simulated_backpack.decoder);
	auxlcd_compositor_end_holds(compositor);
	compositor->blinks.runs = false;
	auxlcd_buffer_unlock(buffer);
	return kernel_glass_now();
}

/* The glass just before the last pages went, and just after. */
static struct glass with_pages, without_pages;

static int count_pages(void)
{
	const struct auxlcd_layer *layer;
	int count = 0;

	list_for_each_entry(layer, &simulated_nodes.display->buffer.compositor.layers, link)
		count += layer->plan.kind == AUXLCD_PAGE;
	return count;
}

void close_node(struct file *file)
{
	int pages = count_pages();
	struct glass before;

	if (pages)
		memcpy(&before, kernel_glass_now(), sizeof(before));
	auxlcd_fops.release(NULL, file);
	if (count_pages() == pages)
		return;
	if (memcmp(&before, &without_pages, sizeof(before)))
		with_pages = before;
	memcpy(&without_pages, kernel_glass_now(), sizeof(without_pages));
}

/* Call this after each write. */
void forget_pages_if_changed(void)
{
	if (without_pages.columns &&
	    memcmp(kernel_glass_now(), &without_pages, sizeof(without_pages)))
		without_pages.columns = 0;
}

/* A page goes with its program, just before the simulator ends. Its user wants to see it. */
const struct glass *kernel_final_glass(void)
{
	const struct glass *glass = kernel_last_glass();

	return memcmp(glass, &without_pages, sizeof(*glass)) ? glass : &with_pages;
}
