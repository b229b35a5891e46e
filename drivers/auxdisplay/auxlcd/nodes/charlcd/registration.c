// SPDX-License-Identifier: GPL-2.0
/*
 * Registers /dev/lcd with the charlcd core.
 *
 * A file that is still open crashes the kernel once the core has been unregistered, and nothing
 * tells us whether one is open. So we register once and for good, and displays come and go behind
 * that one registration.
 */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/reboot.h>

#include "calls.h"
#include "ops.h"
#include "registration.h"

static bool is_registered;
/* A copy of auxlcd_charlcd_ops, two of which differ while the core registers. */
static struct charlcd_ops core_ops;

/*
 * The core calls this while it registers, just before it flashes the light. During that flash it
 * would ignore the user for 4 s, and afterwards leave the display dark. It skips the flash if there
 * is no op for the light. The op had to be there until now, or the core would not set up its lock.
 */
static int skip_first_flash(struct charlcd *core)
{
	core_ops.backlight = NULL;
	return 0;
}

/* Runs at shutdown, and hides the message that the core writes next: each display has its own. */
static int before_farewell(struct notifier_block *block, unsigned long event, void *unused)
{
	auxlcd_calls_lock();
	auxlcd_calls_mute(true);
	auxlcd_calls_unlock();
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_farewell,
	.priority = 1,
};

/*
 * Tries the minor number of /dev/lcd with a node of our own. If another driver has it,
 * charlcd_register() would not just fail, but corrupt the kernel's list of misc devices.
 */
static int check_minor_is_free(void)
{
	static const struct file_operations no_operations = { };
	struct miscdevice trial = {
		.minor = LCD_MINOR,
		.name = "auxlcd-trial",
		.fops = &no_operations,
	};
	int err = misc_register(&trial);

	if (!err)
		misc_deregister(&trial);
	return err;
}

static int register_for_good(struct auxlcd_display *display)
{
	struct auxlcd_canvas *canvas = &display->buffer.compositor.base.canvas;
	struct charlcd *core;
	int err = check_minor_is_free();

	if (err)
		return err;
	core = charlcd_alloc(0);
	if (!core)
		return -ENOMEM;

	core_ops = auxlcd_charlcd_ops;
	core_ops.init_display = skip_first_flash;
	core->ops = &core_ops;
	auxlcd_ops_init(core);
	auxlcd_calls_init(core);
	/* The core writes a welcome text as it registers, which must not replace a greeting. */
	auxlcd_calls_attach(display, auxlcd_ops_modes(), canvas->is_greeting);
	err = charlcd_register(core);
	core_ops.init_display = auxlcd_charlcd_ops.init_display;
	core_ops.backlight = auxlcd_charlcd_ops.backlight;

	/* That text is a greeting too: the user's first text erases it. */
	auxlcd_calls_lock();
	auxlcd_canvas_mark_greeting(canvas);
	auxlcd_calls_mute(false);
	auxlcd_calls_end_write();
	auxlcd_calls_unlock();
	if (err) {
		auxlcd_calls_detach();
		charlcd_free(core);
		return err;
	}

	is_registered = true;
	__module_get(THIS_MODULE);
	register_reboot_notifier(&reboot_notifier);
	return 0;
}

/**
 * auxlcd_charlcd_attach() - make /dev/lcd lead to a display
 * @display: the display
 *
 * Calls to this and to auxlcd_charlcd_detach() must alternate, and must not overlap.
 *
 * Return: 0, -EBUSY if another driver has /dev/lcd, or another error.
 */
int auxlcd_charlcd_attach(struct auxlcd_display *display)
{
	if (!is_registered)
		return register_for_good(display);
	auxlcd_calls_attach(display, auxlcd_ops_modes(), false);
	return 0;
}

/**
 * auxlcd_charlcd_detach() - make /dev/lcd lead nowhere; writes to it are then discarded
 */
void auxlcd_charlcd_detach(void)
{
	auxlcd_calls_detach();
}
