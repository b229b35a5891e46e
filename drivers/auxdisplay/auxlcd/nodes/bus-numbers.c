// SPDX-License-Identifier: GPL-2.0
/*
 * Tells whether a virtual bus can have a number. The I2C core would tell too, but with a backtrace.
 *
 * An adapter that has been unplugged keeps its number until its /dev/i2c-N is closed, and nothing
 * in the I2C core can be asked about that. So we note each adapter that goes, until it is freed.
 * One that went before this module was loaded stays unknown, and still causes the backtrace.
 */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/xarray.h>

#include "bus-numbers.h"

static DEFINE_XARRAY(departing);

static void forget_adapter(void *adapter)
{
	xa_erase(&departing, i2c_adapter_id(adapter));
	module_put(THIS_MODULE);
}

/* The driver core runs a device's managed actions for the last time when it frees that device. */
static int notice_departure(struct notifier_block *block, unsigned long event, void *dev)
{
	struct i2c_adapter *adapter = i2c_verify_adapter(dev);

	if (event != BUS_NOTIFY_REMOVED_DEVICE || !adapter || !try_module_get(THIS_MODULE))
		return NOTIFY_DONE;
	/* Without memory, we only lose the knowledge. */
	xa_store(&departing, i2c_adapter_id(adapter), adapter, GFP_KERNEL);
	if (devm_add_action_or_reset(dev, forget_adapter, adapter))
		return NOTIFY_DONE;
	return NOTIFY_OK;
}

static struct notifier_block departure_notifier = { .notifier_call = notice_departure };

/* A number that the device tree gives to a bus is taken, even if that bus has no driver yet. */
bool auxlcd_bus_number_is_taken(int number)
{
	struct i2c_adapter *adapter = i2c_get_adapter(number);
	char name[sizeof("i2c-2147483647")];
	struct device_node *node;
	struct device *dev;
	bool is_taken;

	snprintf(name, sizeof(name), "i2c%d", number);
	node = of_find_node_by_path(name);
	/* One that is half deleted is still on the bus. */
	snprintf(name, sizeof(name), "i2c-%d", number);
	dev = bus_find_device_by_name(&i2c_bus_type, NULL, name);
	is_taken = adapter || dev || of_device_is_available(node) || xa_load(&departing, number);
	put_device(dev);
	of_node_put(node);
	i2c_put_adapter(adapter);
	return is_taken;
}

int auxlcd_bus_numbers_watch(void)
{
	return bus_register_notifier(&i2c_bus_type, &departure_notifier);
}

void auxlcd_bus_numbers_unwatch(void)
{
	bus_unregister_notifier(&i2c_bus_type, &departure_notifier);
}
