// SPDX-License-Identifier: GPL-2.0
/*
 * Adds the I2C adapters of virtual buses, and lends them to displays.
 *
 * A bus lasts until this module is unloaded, which an open /dev/i2c-N prevents. So we never have to
 * delete one that is open, which would wait for its program to end. Without a display a bus answers
 * nothing, and the next display with its number takes it over.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/completion.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>

#include "../compat.h"
#include "bus-numbers.h"
#include "virtual-backpack.h"
#include "virtual-bus.h"

/* How long a probe waits for its bus to appear. That is enough to load i2c-dev. */
#define LONGEST_WAIT_MS		2000

/**
 * struct auxlcd_virtual_bus - one virtual bus
 * @backpack: the one device on it
 * @work: adds @adapter. A probe cannot do that itself: it would wait for the I2C core's lock,
 *	under which the core may be waiting to remove that very display.
 * @has_tried: @work has run
 * @adapter: the bus as the I2C core knows it
 * @is_added: the I2C core has @adapter
 * @warning_number: N of the /dev/lcdN that a warning names; negative once there has been one
 * @link: in the list of buses; buses_lock guards this and the next two
 * @owner: the nodes of its display, or NULL
 * @fewest_references: that the adapter's device has been seen to have
 */
struct auxlcd_virtual_bus {
	struct auxlcd_virtual_backpack backpack;
	struct work_struct work;
	struct completion has_tried;
	struct i2c_adapter adapter;
	bool is_added;
	int warning_number;
	struct list_head link;
	const struct auxlcd_nodes *owner;
	unsigned int fewest_references;
};

static DEFINE_MUTEX(buses_lock);
static LIST_HEAD(buses);

static void warn_of_other_protocol(struct auxlcd_virtual_bus *bus)
{
	int number = xchg(&bus->warning_number, -1);

	if (number >= 0)
		pr_warn("/dev/i2c-%d gets bytes that are not for the usual backpack: use a library for a PCF8574, or write text to /dev/lcd%d\n",
			bus->adapter.nr, number);
}

static int virtual_bus_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct auxlcd_virtual_bus *bus = container_of(adapter, struct auxlcd_virtual_bus, adapter);
	unsigned int bytes = 0;

	for (int i = 0; i < count; i++) {
		int err = messages[i].flags & (I2C_M_TEN | I2C_M_RECV_LEN) ? -EOPNOTSUPP :
			  auxlcd_virtual_backpack_transfer(&bus->backpack, &messages[i]);

		if (err)
			return err;
		if (auxlcd_virtual_backpack_is_misused(&bus->backpack))
			warn_of_other_protocol(bus);
		if (fatal_signal_pending(current))
			return -EINTR;
		bytes += 1 + messages[i].len;
		cond_resched();
	}
	auxlcd_virtual_backpack_keep_pace(&bus->backpack, bytes);
	return count;
}

static u32 virtual_bus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = {
	.AUXLCD_I2C_XFER = virtual_bus_transfer,
	.functionality = virtual_bus_functionality,
};

/*
 * Each open file and each client holds a reference to the adapter. This is a guess, because we
 * cannot know how many it has without any. So nothing that matters may depend on it.
 */
static bool seems_in_use(struct auxlcd_virtual_bus *bus)
{
	unsigned int references;

	lockdep_assert_held(&buses_lock);
	if (!bus->is_added)
		return false;
	references = kref_read(&bus->adapter.dev.kobj.kref);
	bus->fewest_references = min(bus->fewest_references, references);
	return references > bus->fewest_references;
}

static void report_failure(const struct auxlcd_nodes *owner, int err)
{
	int number = owner->display->config.virtual_bus;

	if (err == -EBUSY)
		dev_err(owner->dev, "virtual_bus=%d is taken, or an unplugged bus of that number is still open: choose a higher one\n",
			number);
	else
		dev_err(owner->dev, "cannot make /dev/i2c-%d (%pe)\n", number, ERR_PTR(err));
}

static int add_adapter(struct i2c_adapter *adapter)
{
	/* It is i2c-dev that makes /dev/i2c-N, and the user should not have to load it. */
	if (IS_MODULE(CONFIG_I2C_CHARDEV))
		request_module("i2c-dev");
	if (auxlcd_bus_number_is_taken(adapter->nr))
		return -EBUSY;
	/* A try that has failed may have left something there. */
	memset(&adapter->dev, 0, sizeof(adapter->dev));
	return i2c_add_numbered_adapter(adapter);
}

static void try_to_add_adapter(struct work_struct *work)
{
	struct auxlcd_virtual_bus *bus = container_of(work, struct auxlcd_virtual_bus, work);
	int err = bus->is_added ? 0 : add_adapter(&bus->adapter);

	mutex_lock(&buses_lock);
	WRITE_ONCE(bus->is_added, !err);
	/* Most likely nobody has it open yet, so this is the moment to learn the fewest. */
	seems_in_use(bus);
	if (err && bus->owner)
		report_failure(bus->owner, err);
	mutex_unlock(&buses_lock);
	complete_all(&bus->has_tried);
}

static struct auxlcd_virtual_bus *find_or_create(int number)
{
	struct auxlcd_virtual_bus *bus;

	lockdep_assert_held(&buses_lock);
	list_for_each_entry(bus, &buses, link)
		if (bus->adapter.nr == number)
			return bus;

	bus = kzalloc(sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return NULL;
	auxlcd_virtual_backpack_init(&bus->backpack);
	INIT_WORK(&bus->work, try_to_add_adapter);
	init_completion(&bus->has_tried);
	bus->fewest_references = UINT_MAX;
	/* The adapter gets no parent, because it outlives the display's device. */
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &algorithm;
	bus->adapter.nr = number;
	strscpy(bus->adapter.name, "auxlcd virtual backpack", sizeof(bus->adapter.name));
	list_add(&bus->link, &buses);
	return bus;
}

static void lend(struct auxlcd_virtual_bus *bus, struct auxlcd_nodes *nodes)
{
	lockdep_assert_held(&buses_lock);
	auxlcd_virtual_backpack_attach(&bus->backpack, nodes->display, seems_in_use(bus));
	WRITE_ONCE(bus->warning_number, nodes->number);
	bus->owner = nodes;
	nodes->virtual_bus = bus;
	if (bus->is_added)
		return;
	reinit_completion(&bus->has_tried);
	queue_work(system_dfl_wq, &bus->work);
}

/*
 * Gives the display its virtual bus, if it asks for one. A display works without that, so a number
 * that is taken is only logged.
 */
int auxlcd_virtual_bus_add(struct auxlcd_nodes *nodes)
{
	const struct auxlcd_config *config = &nodes->display->config;
	struct auxlcd_virtual_bus *bus;

	if (config->virtual_bus == AUXLCD_NO_BUS)
		return 0;

	mutex_lock(&buses_lock);
	bus = find_or_create(config->virtual_bus);
	if (bus && bus->owner)
		report_failure(nodes, -EBUSY);
	else if (bus)
		lend(bus, nodes);
	mutex_unlock(&buses_lock);

	/* A script that follows "modprobe" then finds its node. */
	if (nodes->virtual_bus)
		wait_for_completion_timeout(&bus->has_tried, msecs_to_jiffies(LONGEST_WAIT_MS));
	return bus ? 0 : -ENOMEM;
}

void auxlcd_virtual_bus_remove(struct auxlcd_nodes *nodes)
{
	if (!nodes->virtual_bus)
		return;

	mutex_lock(&buses_lock);
	auxlcd_virtual_backpack_detach(&nodes->virtual_bus->backpack);
	nodes->virtual_bus->owner = NULL;
	nodes->virtual_bus = NULL;
	mutex_unlock(&buses_lock);
}

bool auxlcd_virtual_bus_is_there(const struct auxlcd_nodes *nodes)
{
	return nodes->virtual_bus && READ_ONCE(nodes->virtual_bus->is_added);
}

bool auxlcd_virtual_bus_is_misused(const struct auxlcd_nodes *nodes)
{
	return nodes->virtual_bus &&
	       auxlcd_virtual_backpack_is_misused(&nodes->virtual_bus->backpack);
}

/**
 * auxlcd_virtual_buses_init() - prepare for virtual buses, when the module is loaded
 *
 * Return: 0, or an error.
 */
int auxlcd_virtual_buses_init(void)
{
	return auxlcd_bus_numbers_watch();
}

/**
 * auxlcd_virtual_buses_exit() - delete all the buses, when the module is unloaded
 *
 * No display is left by now, and no open file, for either would keep the module loaded. Only a
 * client can still be on a bus, and the I2C core removes that with the adapter.
 */
void auxlcd_virtual_buses_exit(void)
{
	struct auxlcd_virtual_bus *bus, *next;

	auxlcd_bus_numbers_unwatch();
	list_for_each_entry_safe(bus, next, &buses, link) {
		cancel_work_sync(&bus->work);
		if (bus->is_added)
			i2c_del_adapter(&bus->adapter);
		kfree(bus);
	}
}
