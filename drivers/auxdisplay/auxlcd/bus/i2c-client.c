// SPDX-License-Identifier: GPL-2.0
/*
 * Adds and removes the I2C client of a listed display.
 *
 * The client must go with its adapter or with this module, whichever is first. Only the I2C core
 * can keep the two apart, which it does for the clients that a driver has detected. So ours joins
 * those, under the core's lock, which i2c_for_each_dev() takes. Every open() of a /dev/i2c-N needs
 * that lock too, so the display starts after it is released, and stops before it is taken.
 */
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "i2c.h"

struct new_client {
	struct i2c_adapter *adapter;
	struct i2c_board_info info;
};

static int has_listing(struct device *dev, const void *listing)
{
	return auxlcd_i2c_listing_of(dev) == listing;
}

/* Returns the client's device, for put_device(); or NULL. */
static struct device *find_client(const struct auxlcd_i2c_listing *listing)
{
	return bus_find_device(&i2c_bus_type, NULL, listing, has_listing);
}

/*
 * The driver of a mux does not lock the parent of its channels, which is another adapter. But it
 * makes this link after it has added a channel, and removes it before it deletes one.
 */
static bool is_channel_in_transit(struct i2c_adapter *adapter)
{
	struct kernfs_node *folder = NULL, *link = NULL;

	/* A demultiplexer's adapter has such a parent too, but another name and no link. */
	if (!IS_ENABLED(CONFIG_SYSFS) || !i2c_parent_is_i2c_adapter(adapter) ||
	    !strstr(adapter->name, "-mux ("))
		return false;
	if (adapter->dev.parent->kobj.sd)
		folder = sysfs_get_dirent(adapter->dev.parent->kobj.sd, dev_name(&adapter->dev));
	if (folder)
		link = sysfs_get_dirent(folder, "mux_device");
	sysfs_put(link);
	sysfs_put(folder);
	return !link;
}

static int add_as_detected(struct device *dev, void *data)
{
	const struct new_client *new = data;
	struct i2c_client *client;

	if (dev != &new->adapter->dev)
		return 0;
	if (is_channel_in_transit(new->adapter))
		return -EAGAIN;
	/* If this fails, the I2C core has said why. */
	client = i2c_new_client_device(new->adapter, &new->info);
	if (IS_ERR(client))
		return PTR_ERR(client);
	auxlcd_i2c_add_detected(&auxlcd_i2c_driver, client);
	return 0;
}

/* Adds nothing if the adapter has gone, or if another has its name by now. */
static int add_client_below(struct auxlcd_i2c_listing *listing, struct device *parent)
{
	struct new_client new = {
		.adapter = auxlcd_i2c_get_adapter(auxlcd_i2c_bus_of(&listing->parameters)),
		.info.addr = auxlcd_i2c_address_of(&listing->parameters),
		.info.platform_data = listing,
	};
	int err = 0;

	if (IS_ERR(new.adapter))
		return PTR_ERR(new.adapter);
	strscpy(new.info.type, listing->parameters.values[AUXLCD_SET_CHIP].string,
		sizeof(new.info.type));
	if (new.adapter->dev.parent == parent)
		err = i2c_for_each_dev(&new, add_as_detected);
	i2c_put_adapter(new.adapter);
	return err;
}

/*
 * The I2C core lets a client join an adapter that is half deleted, and then never frees either.
 * A driver deletes its adapter while its own device is locked, so we hold that lock. We must not
 * hold the adapter while we wait for the lock, for its deletion would wait for us.
 */
static int add_unbound_client(struct auxlcd_i2c_listing *listing)
{
	struct i2c_adapter *adapter =
		auxlcd_i2c_get_adapter(auxlcd_i2c_bus_of(&listing->parameters));
	struct device *parent;
	int err;

	if (IS_ERR(adapter))
		return PTR_ERR(adapter);
	parent = get_device(adapter->dev.parent);
	i2c_put_adapter(adapter);

	if (parent)
		device_lock(parent);
	WRITE_ONCE(listing->is_held_back, true);
	err = add_client_below(listing, parent);
	WRITE_ONCE(listing->is_held_back, false);
	if (parent)
		device_unlock(parent);
	put_device(parent);
	return err;
}

/**
 * auxlcd_i2c_add_client() - make sure that a listed display has a client, and start it
 * @listing: of that display; the caller keeps others from using it meanwhile
 *
 * Return: 0; -ENXIO if its bus is not there or is unsuitable; -EAGAIN if that bus is just coming
 * or going; or the error of the probe, and then the display has no client.
 */
int auxlcd_i2c_add_client(struct auxlcd_i2c_listing *listing)
{
	struct device *dev = find_client(listing);
	int err;

	listing->probe_result = 0;
	put_device(dev);
	if (dev)
		return 0;
	err = add_unbound_client(listing);
	dev = err ? NULL : find_client(listing);
	if (!dev)
		return err ?: -ENXIO;

	/* Without a result from our probe, the adapter has gone, or the driver core has failed. */
	if (device_attach(dev) <= 0) {
		err = listing->probe_result ?: -EAGAIN;
		auxlcd_i2c_remove_client(listing);
	}
	put_device(dev);
	return err;
}

static int remove_if_it_is(struct device *dev, void *client_dev)
{
	bool claimed;

	if (dev != client_dev)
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

/* Does nothing if the display has no client. */
void auxlcd_i2c_remove_client(struct auxlcd_i2c_listing *listing)
{
	struct device *dev = find_client(listing);

	if (dev)
		device_release_driver(dev);
	/* Even without a client, this waits for an adapter that is in the middle of removing it. */
	i2c_for_each_dev(dev, remove_if_it_is);
	put_device(dev);
}
