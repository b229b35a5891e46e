// SPDX-License-Identifier: GPL-2.0
/* Gives /dev/lcd to the first display: through the charlcd core, or as a second /dev/lcdN. */
#include <linux/module.h>
#include <linux/of.h>

#include "charlcd-door.h"
#include "display.h"

static bool use_charlcd = true;
module_param(use_charlcd, bool, 0444);
MODULE_PARM_DESC(use_charlcd,
		 "Serve /dev/lcd through the kernel's charlcd core, if it has one (default: Y)");

/* Guards first and own_node. */
static DEFINE_MUTEX(first_lock);
static struct auxlcd *first;
static struct miscdevice own_node;

static bool through_charlcd(void)
{
	return IS_REACHABLE(CONFIG_CHARLCD) && use_charlcd;
}

static int add_own_node(struct auxlcd *lcd)
{
	own_node = (struct miscdevice) {
		.minor = LCD_MINOR,
		.name = "lcd",
		.fops = &auxlcd_fops,
		.parent = lcd->dev,
	};
	return misc_register(&own_node);
}

/* The kernel's hd44780 does not look whether the minor is free, and damages the misc list. */
static bool hd44780_is_expected(void)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, "hit,hd44780") {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/* A display works without /dev/lcd, so a failure here is only reported. */
void auxlcd_first_claim(struct auxlcd *lcd)
{
	int err = 0;

	if (hd44780_is_expected()) {
		dev_warn_once(lcd->dev,
			      "/dev/lcd belongs to another driver: use /dev/%s, or remove the hd44780 overlay\n",
			      lcd->name);
		return;
	}

	mutex_lock(&first_lock);
	if (!first) {
		WRITE_ONCE(first, lcd);
		err = through_charlcd() ? auxlcd_charlcd_attach(lcd) : add_own_node(lcd);
		if (err)
			WRITE_ONCE(first, NULL);
	}
	mutex_unlock(&first_lock);

	if (err == -EBUSY)
		dev_warn(lcd->dev, "/dev/lcd belongs to another driver: use /dev/%s\n", lcd->name);
	else if (err)
		dev_warn(lcd->dev, "cannot make /dev/lcd (%pe): use /dev/%s\n", ERR_PTR(err),
			 lcd->name);
}

void auxlcd_first_release(struct auxlcd *lcd)
{
	mutex_lock(&first_lock);
	if (first == lcd) {
		if (through_charlcd())
			auxlcd_charlcd_detach();
		else
			misc_deregister(&own_node);
		WRITE_ONCE(first, NULL);
	}
	mutex_unlock(&first_lock);
}

bool auxlcd_is_first(const struct auxlcd *lcd)
{
	return READ_ONCE(first) == lcd;
}

/* @node must be registered: first cannot change while own_node is. */
struct auxlcd *auxlcd_of_node(struct miscdevice *node)
{
	return node == &own_node ? READ_ONCE(first) : container_of(node, struct auxlcd, node);
}
