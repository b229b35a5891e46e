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

#include "i2c.h"

#define NAMES_SIZE	320
#define FIRST_RETRY_MS	1000U
#define LAST_RETRY_MS	64000U

/**
 * struct listed_display - a display that module parameters name
 * @link: in the list of them
 * @listing: its settings, which each of its clients gets
 * @retry_ms: how long it has waited after its last failure, or 0
 * @strings: our copies of the strings in those
 */
struct listed_display {
	struct list_head link;
	struct auxlcd_i2c_listing listing;
	unsigned int retry_ms;
	char strings[];
};

/*
 * Guards the list. Take it before the lock of an adapter's parent, and that before the I2C core's
 * lock.
 */
static DEFINE_MUTEX(listed_lock);
static LIST_HEAD(listed_displays);

static bool waits(const struct listed_display *listed)
{
	const struct auxlcd_settings settings = { .parameters = &listed->listing.parameters };

	return auxlcd_read_flag(&settings, AUXLCD_SET_WAIT);
}

static void unlist(struct listed_display *listed)
{
	lockdep_assert_held(&listed_lock);
	auxlcd_i2c_remove_client(&listed->listing);
	auxlcd_number_unreserve(&listed->listing.parameters);
	list_del(&listed->link);
	kfree(listed);
}

static void add_awaited_clients(struct work_struct *work);
static DECLARE_DELAYED_WORK(adapter_work, add_awaited_clients);

/*
 * For a display with "wait". Returns whether @err may pass by itself, and then sees to another try.
 * A refusal of the settings does not pass, and a missing bus has its own event.
 */
static bool try_again_later(struct listed_display *listed, int err)
{
	bool may_pass = listed->listing.probe_result ? err != -ENODEV && err != -ENXIO :
						       err == -ENOMEM || err == -EAGAIN;

	listed->retry_ms = may_pass ? clamp(2 * listed->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS) :
				      0;
	if (may_pass)
		queue_delayed_work(system_freezable_wq, &adapter_work,
				   msecs_to_jiffies(listed->retry_ms));
	return may_pass;
}

/* Tries for the first time to give @listed a client. After an error, it is no longer listed. */
static int add_first_client(struct listed_display *listed)
{
	const char *bus = auxlcd_i2c_bus_of(&listed->listing.parameters);
	int err = auxlcd_i2c_add_client(&listed->listing);

	if (waits(listed) && err == -ENXIO) {
		pr_info("waiting for I2C bus %s\n", bus);
		return 0;
	}
	if (waits(listed) && try_again_later(listed, err))
		return 0;
	if ((err == -ENXIO || err == -EAGAIN) && !listed->listing.probe_result)
		pr_err("there is no I2C bus %s: choose from the i2c-N in /sys/bus/i2c/devices, turn I2C on, or add wait=1\n",
		       bus);
	if (err)
		unlist(listed);
	return err == -ENXIO ? -ENODEV : err;
}

static void add_awaited_clients(struct work_struct *work)
{
	struct listed_display *listed, *next;

	mutex_lock(&listed_lock);
	list_for_each_entry_safe(listed, next, &listed_displays, link) {
		int err = waits(listed) ? auxlcd_i2c_add_client(&listed->listing) : 0;

		/* A probe that has refused the settings would refuse them on every adapter. */
		if (err == -ENODEV)
			unlist(listed);
		else
			try_again_later(listed, err);
	}
	mutex_unlock(&listed_lock);
}

/* The adapter is not ready for clients while we are told of it, so a work item adds them. */
static int notice_adapter(struct notifier_block *block, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_ADD_DEVICE && i2c_verify_adapter(dev))
		mod_delayed_work(system_freezable_wq, &adapter_work, 0);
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
	list_for_each_entry(listed, &listed_displays, link) {
		const struct auxlcd_parameters *its = &listed->listing.parameters;

		if (!strcmp(auxlcd_i2c_bus_of(its), auxlcd_i2c_bus_of(parameters)) &&
		    auxlcd_i2c_address_of(its) == auxlcd_i2c_address_of(parameters))
			return listed;
	}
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

	listed->listing.parameters = *parameters;
	copy = listed->strings;
	for_each_set_bit(setting, parameters->given, AUXLCD_SETTING_COUNT) {
		if (auxlcd_setting_is_string(setting)) {
			listed->listing.parameters.values[setting].string = copy;
			copy += sprintf(copy, "%s", parameters->values[setting].string) + 1;
		}
	}
	return listed;
}

static struct listed_display *list_display(const struct auxlcd_parameters *parameters)
{
	unsigned int address = auxlcd_i2c_address_of(parameters);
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
		pr_err("bus=%s addr=0x%02x is given twice\n", auxlcd_i2c_bus_of(parameters),
		       address);
		return ERR_PTR(-EEXIST);
	}

	listed = copy_parameters(parameters);
	if (!listed)
		return ERR_PTR(-ENOMEM);
	listed->listing.parameters.values[AUXLCD_SET_CHIP].string = chip;
	auxlcd_number_reserve(&listed->listing.parameters);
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
	return err;
}

/* Removes all listed displays, whether or not auxlcd_i2c_listed_start() has been called. */
void auxlcd_i2c_listed_exit(void)
{
	struct listed_display *listed, *next;

	bus_unregister_notifier(&i2c_bus_type, &adapter_notifier);
	cancel_delayed_work_sync(&adapter_work);
	mutex_lock(&listed_lock);
	list_for_each_entry_safe(listed, next, &listed_displays, link)
		unlist(listed);
	mutex_unlock(&listed_lock);
}
