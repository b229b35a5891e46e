// SPDX-License-Identifier: GPL-2.0
/* Finds our devices in sysfs, and tells which saved display each of them is. */
#include "running.h"

static const char *text_in(const struct running *running, const char *name)
{
	char text[4096];

	return read_text(text, sizeof(text), running->folder, name) ? string_of("%s", text) : NULL;
}

/* A board has hundreds of devices, so we read a whole node only if it is ours. */
static const struct model *model_in_tree(const struct running *running, enum port port)
{
	struct content content = read_path(string_of("%s/of_node/compatible", running->folder));
	const struct property compatible = {
		.bytes = (char *)content.bytes, .length = content.size,
	};

	return model_compatible_with(port, &compatible);
}

/* Returns false unless it is for our driver. */
static bool read_device(struct running *running, enum port port)
{
	unsigned int bus, address;

	running->model = model_in_tree(running, port);
	if (port == PORT_I2C) {
		if (sscanf(running->name, "%u-%x", &bus, &address) != 2)
			return false;
		running->model = running->model ?: model_named(text_in(running, "name") ?: "");
		running->listing = text_in(running, "parameters");
		running->bus = find_bus(string_of("%u", bus));
		running->address = address;
	}
	if (!running->model)
		return false;
	running->node = read_live_node(string_of("%s/of_node", running->folder));
	running->is_bound = exists(string_of("%s/driver", running->folder));
	return true;
}

/* An image has none. */
const struct running *find_running(void)
{
	static const char * const folders[] = {
		[PORT_I2C] = I2C_DEVICES,
		[PORT_PARALLEL] = "/sys/bus/platform/devices",
		[PORT_SPI] = "/sys/bus/spi/devices",
	};
	struct display displays[MAX_DISPLAYS];
	int display_count = is_image() ? 0 : find_displays(displays);
	struct running *list = NULL;
	size_t count = 0;

	for (enum port port = 0; port < COUNT_OF(folders) && !is_image(); port++) {
		for (const char **name = list_folder(folders[port], "*"); name && *name; name++) {
			const char *folder = string_of("%s/%s", folders[port], *name);
			struct running running = { folder, *name };

			if (!read_device(&running, port))
				continue;
			for (int i = 0; i < display_count; i++) {
				if (strcmp(displays[i].device, running.name))
					continue;
				running.has_nodes = true;
				running.display = displays[i];
			}
			list = make_room(list, count, sizeof(*list));
			list[count++] = running;
		}
	}
	return make_room(list, count, sizeof(*list));
}

static bool is_at(const struct running *running, const struct plan *plan)
{
	enum port port = model_of(plan->product)->port;
	uint32_t enable;

	if (running->model->port != port)
		return false;
	if (port == PORT_I2C)
		return running->bus && running->bus == bus_of(plan) &&
		       running->address == address_of(plan);
	if (port == PORT_SPI)
		return true;
	/* A module whose pins are on a port expander has no setting for them. */
	if (plan->product->port == PORT_I2C)
		return lists_string(find_property(running->node, "compatible"),
				    plan->product->compatible);
	return read_cell(running->node, "enable-gpios", CELL, &enable) &&
	       same_text(value_in(plan, "pin_en"), string_of("%u", enable));
}

/* Returns the one that is in the place of @plan, or NULL. */
const struct running *running_at(const struct running *list, const struct plan *plan)
{
	for_each_running(running, list)
		if (is_at(running, plan))
			return running;
	return NULL;
}

static bool has_number(const struct running *running, int number)
{
	uint32_t asked;

	if (running->has_nodes)
		return !strcmp(running->display.name, string_of("lcd%d", number));
	return running->is_bound && read_cell(running->node, "auxlcd,number", 0, &asked) &&
	       (int)asked == number;
}

/* If the files have changed its place since it started, its number still tells it. NULL if none. */
const struct running *running_for(const struct running *list, const struct saved *saved,
				  const struct entry *entry)
{
	const struct running *in_its_place = running_at(list, &entry->plan);

	if (entry->author == FOR_STOCK_DRIVER)
		return NULL;
	if (in_its_place)
		return in_its_place;
	for_each_running(running, list) {
		bool is_free = has_number(running, entry->number) &&
			       running->model->chip == model_of(entry->plan.product)->chip;

		for_each_entry(other, saved)
			is_free = is_free && !is_at(running, &other->plan);
		if (is_free)
			return running;
	}
	return NULL;
}

/* Returns NULL if it is not saved. */
const struct entry *entry_for(const struct running *list, const struct saved *saved,
			      const struct running *running)
{
	for_each_entry(entry, saved)
		if (running_for(list, saved, entry) == running)
			return entry;
	return NULL;
}
