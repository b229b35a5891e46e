// SPDX-License-Identifier: GPL-2.0
/* A display's life: probe, sleep, shutdown and removal. */
#include <linux/gpio/consumer.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "display.h"

#define DEFAULT_REFRESH_MS	5000

static DEFINE_IDA(node_numbers);

static void free_display(struct kref *ref)
{
	struct auxlcd *lcd = container_of(ref, struct auxlcd, ref);

	auxlcd_hold_end(&lcd->hold);
	kfree(lcd);
}

void auxlcd_put(struct auxlcd *lcd)
{
	kref_put(&lcd->ref, free_display);
}

static void drop_device_reference(void *lcd)
{
	auxlcd_put(lcd);
}

static struct auxlcd *devm_alloc_display(struct device *dev, const struct auxlcd_chip *chip,
					 struct auxlcd_bus *bus)
{
	struct auxlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->write_lock);
	mutex_init(&lcd->screen_lock);
	mutex_init(&lcd->bus_lock);
	INIT_DELAYED_WORK(&lcd->work, auxlcd_work);
	lcd->dev = dev;
	lcd->bus = bus;
	lcd->refresh_ms = DEFAULT_REFRESH_MS;
	lcd->glass.chip = chip;
	lcd->glass.port = bus->port;
	lcd->glass.costs = bus->costs;
	return devm_add_action_or_reset(dev, drop_device_reference, lcd) ? NULL : lcd;
}

static int get_supply_and_backlight(struct auxlcd *lcd)
{
	lcd->supply = devm_regulator_get_optional(lcd->dev, "vdd");
	if (PTR_ERR_OR_ZERO(lcd->supply) == -ENODEV)
		lcd->supply = NULL;
	if (IS_ERR(lcd->supply))
		return dev_err_probe(lcd->dev, PTR_ERR(lcd->supply), "cannot get vdd-supply\n");

	lcd->backlight = devm_gpiod_get_optional(lcd->dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(lcd->dev, PTR_ERR(lcd->backlight),
				     "cannot get backlight-gpios\n");
	return 0;
}

static int switch_power(struct auxlcd *lcd, bool on)
{
	int err;

	mutex_lock(&lcd->bus_lock);
	err = auxlcd_power(lcd, on);
	mutex_unlock(&lcd->bus_lock);
	return err;
}

static void switch_off(void *lcd)
{
	switch_power(lcd, false);
}

static int devm_start_module(struct auxlcd *lcd)
{
	int err = switch_power(lcd, true);

	if (err)
		return dev_err_probe(lcd->dev, err, "cannot switch on the supply or V0\n");
	err = devm_add_action_or_reset(lcd->dev, switch_off, lcd);
	if (err)
		return err;

	mutex_lock(&lcd->bus_lock);
	lcd->snapshot = lcd->screen;
	lcd->frame.contrast = lcd->contrast;
	err = auxlcd_paint(lcd, true);
	mutex_unlock(&lcd->bus_lock);
	if (!err)
		return 0;

	/* Whoever names a display by hand is there to hear a refusal; the firmware is not. */
	if (!dev_fwnode(lcd->dev) || !lcd->bus->ping)
		return auxlcd_refuse(lcd->dev, "no answer (%pe) %s\n", ERR_PTR(err),
				     lcd->bus->where);
	dev_warn(lcd->dev, "no answer (%pe) %s; waiting for one\n", ERR_PTR(err), lcd->bus->where);
	lcd->glass.trust = AUXLCD_COLD;
	lcd->awaited = true;
	lcd->failures = 1;
	lcd->retry_at = jiffies;
	return 0;
}

/* /dev/lcdN comes last, so that whoever waits for it finds everything ready. */
int auxlcd_add_nodes(struct auxlcd *lcd)
{
	int err;

	lcd->number = ida_alloc(&node_numbers, GFP_KERNEL);
	if (lcd->number < 0)
		return lcd->number;
	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);
	auxlcd_first_claim(lcd);

	lcd->node = (struct miscdevice) {
		.minor = MISC_DYNAMIC_MINOR,
		.name = lcd->name,
		.fops = &auxlcd_fops,
		.parent = lcd->dev,
		.groups = auxlcd_groups,
	};
	err = misc_register(&lcd->node);
	if (err) {
		auxlcd_first_release(lcd);
		ida_free(&node_numbers, lcd->number);
		return dev_err_probe(lcd->dev, err, "cannot make /dev/%s\n", lcd->name);
	}

	mutex_lock(&lcd->bus_lock);
	lcd->has_node = true;
	mutex_unlock(&lcd->bus_lock);

	dev_info(lcd->dev, "/dev/%s: %s, %ux%u, ROM %s\n", lcd->name, lcd->glass.chip->name,
		 lcd->layout.width, lcd->layout.height, lcd->renderer.rom->name);
	if (!auxlcd_has_contrast(lcd))
		dev_info(lcd->dev, "contrast is set by the module's potentiometer\n");
	return 0;
}

/* The worker stops first, for it may be about to add the nodes. */
static void remove_nodes(void *data)
{
	struct auxlcd *lcd = data;

	auxlcd_stop(lcd, AUXLCD_GONE);
	if (!lcd->has_node)
		return;
	auxlcd_first_release(lcd);
	misc_deregister(&lcd->node);
	ida_free(&node_numbers, lcd->number);
}

/**
 * devm_auxlcd_add() - start a display and give it its nodes
 * @dev: the device being probed; the core takes its driver data
 * @chip: its controller
 * @bus: the way to it, valid until @dev is unbound
 * @settings: defaults for its properties, or NULL
 *
 * One from the firmware that does not answer yet gets its nodes when it does.
 *
 * Return: 0, or an error that has been logged.
 */
int devm_auxlcd_add(struct device *dev, const struct auxlcd_chip *chip, struct auxlcd_bus *bus,
		    const struct auxlcd_settings *settings)
{
	static const struct auxlcd_settings no_settings;
	struct auxlcd *lcd = devm_alloc_display(dev, chip, bus);
	bool answered;
	int err;

	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	err = auxlcd_check_pwm_pin(dev) ?: get_supply_and_backlight(lcd) ?:
	      auxlcd_configure(lcd, settings ?: &no_settings) ?: devm_start_module(lcd) ?:
	      devm_add_action_or_reset(dev, remove_nodes, lcd);
	if (err)
		return err;

	answered = !lcd->awaited;
	auxlcd_run(lcd);
	return answered ? auxlcd_add_nodes(lcd) : 0;
}
EXPORT_SYMBOL_GPL(devm_auxlcd_add);

/**
 * auxlcd_shutdown() - show what has been written, and leave the bus alone from then on
 * @dev: a device that devm_auxlcd_add() accepted
 */
void auxlcd_shutdown(struct device *dev)
{
	auxlcd_stop(dev_get_drvdata(dev), AUXLCD_PAUSED);
}
EXPORT_SYMBOL_GPL(auxlcd_shutdown);

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);
	int err;

	auxlcd_stop(lcd, AUXLCD_PAUSED);

	mutex_lock(&lcd->bus_lock);
	lcd->snapshot.modes.display = false;
	lcd->snapshot.modes.backlight = false;
	/* An unplugged display is no reason to stay awake. */
	if (auxlcd_paint(lcd, false))
		lcd->glass.trust = AUXLCD_COLD;
	err = auxlcd_power(lcd, false);
	mutex_unlock(&lcd->bus_lock);

	if (err)
		auxlcd_run(lcd);
	return err;
}

static int auxlcd_resume(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);
	int err = switch_power(lcd, true);

	auxlcd_run(lcd);
	return err;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);

MODULE_DESCRIPTION("Character LCD modules: screen, nodes and updates");
MODULE_IMPORT_NS("IIO_CONSUMER");
MODULE_LICENSE("GPL");
