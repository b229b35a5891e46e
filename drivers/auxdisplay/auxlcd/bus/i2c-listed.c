// SPDX-License-Identifier: GPL-2.0
/*
 * Displays that module parameters name. For one in a device tree, the I2C core makes a client
 * whenever its adapter is there. This file does the same for a listed display. From then on the two
 * are alike: the probe waits for a module that is silent, and the client goes with its adapter.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "i2c.h"

#define NAMES_SIZE	320

/**
 * struct listed_display - a display that module parameters name
 * @link: in the list of them
 * @parameters: its settings, which each of its clients gets as platform data
 * @strings: our copies of the strings in @parameters
 */
struct listed_display {
	struct list_head link;
	struct auxlcd_parameters parameters;
	char strings[];
};

struct new_client {
	struct i2c_adapter *adapter;
	struct i2c_board_info info;
};

/*
 * Guards the list. Take it before the lock of an adapter's parent, and that before the I2C core's
 * lock.
 */
static DEFINE_MUTEX(listed_lock);
static LIST_HEAD(listed_displays);

static const char *bus_of(const struct auxlcd_parameters *parameters)
{
	return parameters->values[AUXLCD_SET_BUS].string;
}

static unsigned int address_of(const struct auxlcd_parameters *parameters)
{
	return parameters->values[AUXLCD_SET_ADDR].number;
}

static bool waits(const struct listed_display *listed)
{
	const struct auxlcd_settings settings = { .parameters = &listed->parameters };

	return auxlcd_read_flag(&settings, AUXLCD_SET_WAIT);
}

static int has_platform_data(struct device *dev, void *data)
{
	return dev_get_platdata(dev) == data;
}

/*
 * The client must go with its adapter or with this module, whichever is first.
 * Only the I2C core can keep the two apart, which it does for the clients that a
 * driver has detected. So ours joins those, under the lock of i2c_for_each_dev().
 */
static int add_as_detected(struct device *dev, void *data)
{
	const struct new_client *new = data;
	struct i2c_client *client;

	if (dev != &new->adapter->dev ||
	    device_for_each_child(dev, new->info.platform_data, has_platform_data))
		return 0;

	/* If either of these fails, the I2C core or the probe has said why. */
	client = i2c_new_client_device(new->adapter, &new->info);
	if (IS_ERR(client))
		return PTR_ERR(client);
	if (!i2c_client_has_driver(client)) {
		i2c_unregister_device(client);
		return -ENODEV;
	}

	auxlcd_i2c_add_detected(&auxlcd_i2c_driver, client);
	return 0;
}

/* Returns -ENXIO if the adapter has gone, or if another has its name by now. */
static int add_client_below(struct listed_display *listed, struct device *parent)
{
	struct new_client new = {
		.adapter = auxlcd_i2c_get_adapter(bus_of(&listed->parameters)),
		.info.addr = address_of(&listed->parameters),
		.info.platform_data = &listed->parameters,
	};
	int err = -ENXIO;

	if (parent)
		device_lock_assert(parent);
	if (IS_ERR(new.adapter))
		return PTR_ERR(new.adapter);
	strscpy(new.info.type, listed->parameters.values[AUXLCD_SET_CHIP].string,
		sizeof(new.info.type));
	if (new.adapter->dev.parent == parent)
		err = i2c_for_each_dev(&new, add_as_detected);
	i2c_put_adapter(new.adapter);
	return err;
}

/*
 * Makes sure that @listed has a client. Returns -ENXIO if its bus is not there.
 *
 * The I2C core lets a client join an adapter that is half deleted, and then never frees either.
 * A driver deletes its adapter while its own device is locked, so we hold that lock. We must not
 * hold the adapter while we wait for the lock, for its deletion would wait for us.
 */
static int add_client(struct listed_display *listed)
{
	struct i2c_adapter *adapter = auxlcd_i2c_get_adapter(bus_of(&listed->parameters));
	struct device *parent;
	int err;

	lockdep_assert_held(&listed_lock);
	if (IS_ERR(adapter))
		return PTR_ERR(adapter);
	parent = get_device(adapter->dev.parent);
	i2c_put_adapter(adapter);
	if (!parent)
		return add_client_below(listed, NULL);

	device_lock(parent);
	err = add_client_below(listed, parent);
	device_unlock(parent);
	put_device(parent);
	return err;
}

static int remove_if_client_of(struct device *dev, void *parameters)
{
	bool claimed;

	if (dev_get_platdata(dev) != parameters)
		return 0;

	/*
	 * On a kernel that has no list of detected clients, the adapter may be removing this one
	 * right now. Whoever marks it as dead first removes it.
	 */
	device_lock(dev);
	claimed = kill_device(dev);
	device_unlock(dev);
	if (claimed) {
		auxlcd_i2c_forget_detected(to_i2c_client(dev));
		i2c_unregister_device(to_i2c_client(dev));
	}
	return 1;
}

static void unlist(struct listed_display *listed)
{
	lockdep_assert_held(&listed_lock);
	i2c_for_each_dev(&listed->parameters, remove_if_client_of);
	auxlcd_number_unreserve(&listed->parameters);
	list_del(&listed->link);
	kfree(listed);
}

/* Tries for the first time to give @listed a client. After an error, it is no longer listed. */
static int add_first_client(struct listed_display *listed)
{
	const char *bus = bus_of(&listed->parameters);
	int err = add_client(listed);

	if (err == -ENXIO && waits(listed)) {
		pr_info("waiting for I2C bus %s\n", bus);
		return 0;
	}
	if (err == -ENXIO) {
		pr_err("there is no I2C bus %s: choose from the i2c-N in /sys/bus/i2c/devices, turn I2C on, or add wait=1\n",
		       bus);
		err = -ENODEV;
	}
	if (err)
		unlist(listed);
	return err;
}

static void add_awaited_clients(struct work_struct *work)
{
	struct listed_display *listed, *next;

	mutex_lock(&listed_lock);
	list_for_each_entry_safe(listed, next, &listed_displays, link)
		/* A probe that has refused the settings would refuse them on every adapter. */
		if (waits(listed) && add_client(listed) == -ENODEV)
			unlist(listed);
	mutex_unlock(&listed_lock);
}

static DECLARE_WORK(adapter_work, add_awaited_clients);

/* The adapter is not ready for clients while we are told of it, so a work item adds them. */
static int notice_adapter(struct notifier_block *block, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_ADD_DEVICE && i2c_verify_adapter(dev))
		queue_work(system_freezable_wq, &adapter_work);
	return NOTIFY_DONE;
}

static struct notifier_block adapter_notifier = { .notifier_call = notice_adapter };

/* Returns the name as the driver spells it. */
static const char *find_chip(const char *name)
{
	char names[NAMES_SIZE];
	int length = 0;

	for (const struct i2c_device_id *id = auxlcd_i2c_driver.id_table; id->name[0]; id++) {
		if (!strcasecmp(id->name, name))
			return id->name;
		length += scnprintf(names + length, sizeof(names) - length, "%s%s",
				    length ? ", " : "", id->name);
	}
	pr_err("unknown chip \"%s\": choose from %s\n", name, names);
	return NULL;
}

/* Checks that @parameters have the settings from the first one up to @last. */
static int check_given(const struct auxlcd_parameters *parameters, enum auxlcd_setting last)
{
	unsigned int missing = find_first_zero_bit(parameters->given, AUXLCD_SETTING_COUNT);

	if (missing > last)
		return 0;
	pr_err("%s= is missing: a display needs bus=, addr= and chip=\n",
	       auxlcd_setting_infos[missing].parameter);
	return -EINVAL;
}

static struct listed_display *find_listed(const struct auxlcd_parameters *parameters)
{
	struct listed_display *listed;

	lockdep_assert_held(&listed_lock);
	list_for_each_entry(listed, &listed_displays, link)
		if (!strcmp(bus_of(&listed->parameters), bus_of(parameters)) &&
		    address_of(&listed->parameters) == address_of(parameters))
			return listed;
	return NULL;
}

static struct listed_display *copy_parameters(const struct auxlcd_parameters *parameters)
{
	struct listed_display *listed;
	unsigned int setting;
	size_t size = 0;
	char *copy;

	for_each_set_bit(setting, parameters->given, AUXLCD_SETTING_COUNT)
		if (auxlcd_setting_is_string(setting))
			size += strlen(parameters->values[setting].string) + 1;
	listed = kzalloc(struct_size(listed, strings, size), GFP_KERNEL);
	if (!listed)
		return NULL;

	listed->parameters = *parameters;
	copy = listed->strings;
	for_each_set_bit(setting, parameters->given, AUXLCD_SETTING_COUNT) {
		if (auxlcd_setting_is_string(setting)) {
			listed->parameters.values[setting].string = copy;
			copy += sprintf(copy, "%s", parameters->values[setting].string) + 1;
		}
	}
	return listed;
}

static struct listed_display *list_display(const struct auxlcd_parameters *parameters)
{
	unsigned int address = address_of(parameters);
	struct listed_display *listed;
	const char *chip;

	if (check_given(parameters, AUXLCD_SET_CHIP))
		return ERR_PTR(-EINVAL);
	chip = find_chip(parameters->values[AUXLCD_SET_CHIP].string);
	if (!chip)
		return ERR_PTR(-EINVAL);
	if (address < AUXLCD_FIRST_ADDRESS || address > AUXLCD_LAST_ADDRESS) {
		pr_err("address 0x%02x is impossible: give seven bits, 0x%02x to 0x%02x\n",
		       address, AUXLCD_FIRST_ADDRESS, AUXLCD_LAST_ADDRESS);
		return ERR_PTR(-EINVAL);
	}
	if (find_listed(parameters)) {
		pr_err("bus=%s addr=0x%02x is given twice\n", bus_of(parameters), address);
		return ERR_PTR(-EEXIST);
	}

	listed = copy_parameters(parameters);
	if (!listed)
		return ERR_PTR(-ENOMEM);
	listed->parameters.values[AUXLCD_SET_CHIP].string = chip;
	auxlcd_number_reserve(&listed->parameters);
	list_add_tail(&listed->link, &listed_displays);
	return listed;
}

/* Lists a display before auxlcd_i2c_listed_start(), which gives it its client. */
int auxlcd_i2c_list(const struct auxlcd_parameters *parameters)
{
	int err;

	mutex_lock(&listed_lock);
	err = PTR_ERR_OR_ZERO(list_display(parameters));
	mutex_unlock(&listed_lock);
	return err;
}

/* Lists a display after auxlcd_i2c_listed_start(), and gives it its client. */
int auxlcd_i2c_list_and_start(const struct auxlcd_parameters *parameters)
{
	struct listed_display *listed;
	int err;

	mutex_lock(&listed_lock);
	listed = list_display(parameters);
	err = IS_ERR(listed) ? PTR_ERR(listed) : add_first_client(listed);
	mutex_unlock(&listed_lock);
	auxlcd_virtual_buses_wait();
	return err;
}

/* Removes the listed display that has the bus and the address of @parameters. */
int auxlcd_i2c_unlist(const struct auxlcd_parameters *parameters)
{
	struct listed_display *listed;
	int err = check_given(parameters, AUXLCD_SET_ADDR);

	if (err)
		return err;
	mutex_lock(&listed_lock);
	listed = find_listed(parameters);
	err = listed ? 0 : -ENOENT;
	if (listed)
		unlist(listed);
	mutex_unlock(&listed_lock);
	auxlcd_virtual_buses_wait();
	return err;
}

/*
 * Gives each listed display its client, once the driver is registered. This fails only if no
 * display works.
 */
int auxlcd_i2c_listed_start(void)
{
	struct listed_display *listed, *next;
	int err = bus_register_notifier(&i2c_bus_type, &adapter_notifier);

	if (err)
		return err;
	mutex_lock(&listed_lock);
	list_for_each_entry_safe(listed, next, &listed_displays, link)
		err = add_first_client(listed);
	if (!list_empty(&listed_displays))
		err = 0;
	mutex_unlock(&listed_lock);
	auxlcd_virtual_buses_wait();
	return err;
}

/* Removes all listed displays, whether or not auxlcd_i2c_listed_start() has been called. */
void auxlcd_i2c_listed_exit(void)
{
	struct listed_display *listed, *next;

	bus_unregister_notifier(&i2c_bus_type, &adapter_notifier);
	cancel_work_sync(&adapter_work);
	mutex_lock(&listed_lock);
	list_for_each_entry_safe(listed, next, &listed_displays, link)
		unlist(listed);
	mutex_unlock(&listed_lock);
	auxlcd_virtual_buses_wait();
}
