// SPDX-License-Identifier: GPL-2.0
/* What the bus drivers call: probe, shutdown, suspend and resume. */
#include <linux/module.h>

#include "auxlcd.h"
#include "nodes/nodes.h"
#include "nodes/tty.h"
#include "nodes/virtual-bus.h"

/* Stops the worker first, because it may be about to add the nodes. */
static void remove_display(void *data)
{
	struct auxlcd_nodes *nodes = data;

	auxlcd_worker_stop(nodes->display->worker, false);
	auxlcd_buffer_remove(&nodes->display->buffer);
	auxlcd_nodes_remove(nodes);
}

/**
 * devm_auxlcd_add() - start a display and give it its nodes
 * @dev: the device being probed; this takes its driver data
 * @chip: its controller
 * @bus: the way to it, valid until @dev is unbound
 * @parameters: defaults for its properties, or NULL
 *
 * One from the firmware, or one with the parameter "wait", that does not answer yet gets its nodes
 * when it does.
 *
 * Return: 0, or an error that has been logged.
 */
int devm_auxlcd_add(struct device *dev, const struct auxlcd_chip *chip, struct auxlcd_bus *bus,
		    const struct auxlcd_parameters *parameters)
{
	struct auxlcd_display *display;
	struct auxlcd_nodes *nodes;
	int silence, err;

	display = devm_auxlcd_display_create(dev, chip, bus, parameters);
	if (IS_ERR(display))
		return PTR_ERR(display);
	dev_set_drvdata(dev, display);

	silence = auxlcd_worker_first_flush(display->worker);
	if (silence && (!display->config.waits || !bus->ping))
		return auxlcd_refuse(dev, "no answer (%pe) %s\n", ERR_PTR(silence), bus->where);
	if (silence)
		dev_warn(dev, "no answer (%pe) %s; waiting for one\n", ERR_PTR(silence),
			 bus->where);

	nodes = devm_auxlcd_nodes_alloc(dev, display);
	err = nodes ? devm_add_action_or_reset(dev, remove_display, nodes) : -ENOMEM;
	if (err)
		return err;
	auxlcd_worker_start(display->worker);
	return silence ? 0 : auxlcd_nodes_add(nodes);
}
EXPORT_SYMBOL_GPL(devm_auxlcd_add);

/* These are the messages that users know from the kernel's charlcd core. */
static const char *last_message(void)
{
	switch (system_state) {
	case SYSTEM_RESTART:
		return "Reloading\nSystem...";
	case SYSTEM_HALT:
		return "System Halted.";
	case SYSTEM_POWER_OFF:
		return "Power off.";
	default:
		return NULL;
	}
}

/**
 * auxlcd_shutdown() - show the farewell, and leave the bus alone from then on
 * @dev: a device that devm_auxlcd_add() accepted
 */
void auxlcd_shutdown(struct device *dev)
{
	struct auxlcd_display *display = dev_get_drvdata(dev);
	enum auxlcd_farewell farewell = READ_ONCE(display->farewell);
	const char *message = farewell == AUXLCD_FAREWELL_MESSAGE ? last_message() : NULL;

	auxlcd_compositor_end(auxlcd_buffer_lock(&display->buffer), message);
	auxlcd_buffer_unlock(&display->buffer);
	if (message)
		auxlcd_light_keep_on(&display->buffer.light);
	auxlcd_worker_stop(display->worker, farewell == AUXLCD_FAREWELL_DARK);
}
EXPORT_SYMBOL_GPL(auxlcd_shutdown);

static int auxlcd_suspend(struct device *dev)
{
	const struct auxlcd_display *display = dev_get_drvdata(dev);
	int err;

	auxlcd_worker_stop(display->worker, true);
	err = auxlcd_panel_power(display->panel, false);
	if (err)
		auxlcd_worker_start(display->worker);
	return err;
}

static int auxlcd_resume(struct device *dev)
{
	const struct auxlcd_display *display = dev_get_drvdata(dev);
	int err = auxlcd_panel_power(display->panel, true);

	auxlcd_worker_start(display->worker);
	return err;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);

static int __init auxlcd_init(void)
{
	int err = auxlcd_workers_init();

	if (err)
		return err;
	err = auxlcd_tty_init();
	if (err)
		goto exit_workers;
	err = auxlcd_virtual_buses_init();
	if (err)
		goto exit_tty;
	return 0;

exit_tty:
	auxlcd_tty_exit();
exit_workers:
	auxlcd_workers_exit();
	return err;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	auxlcd_virtual_buses_exit();
	auxlcd_tty_exit();
	auxlcd_workers_exit();
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("Character LCD modules: screen, nodes and updates");
MODULE_IMPORT_NS("IIO_CONSUMER");
MODULE_LICENSE("GPL");
MODULE_VERSION(AUXLCD_VERSION);
