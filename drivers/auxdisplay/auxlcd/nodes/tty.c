// SPDX-License-Identifier: GPL-2.0
/*
 * Makes /dev/ttyLCDN, a terminal that has output only and draws on the display's screen.
 *
 * Files that are hung up but still open keep a tty in memory after its display has gone, and the
 * tty core uses it again for the next display with that number. So a tty does not point to its
 * display, but looks it up for each use.
 */
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>
#include <linux/xarray.h>

#include "../compat.h"
#include "tty.h"

#define MAX_TTYS	256

/* The state of one display's terminal. Its modes last from one open to the next. */
struct terminal {
	struct auxlcd_display *display;
	struct auxlcd_opener opener;
};

static struct tty_driver *driver;

/* Keeps a terminal from being freed while it is in use. */
static DECLARE_RWSEM(terminals_lock);
static DEFINE_XARRAY(terminals);

/* Returns NULL while no display has the tty's number. */
static struct terminal *terminal_of(const struct tty_struct *tty)
{
	lockdep_assert_held(&terminals_lock);
	return xa_load(&terminals, tty->index);
}

static int terminal_install(struct tty_driver *unused, struct tty_struct *tty)
{
	struct tty_port *port = kzalloc(sizeof(*port), GFP_KERNEL);

	if (!port)
		return -ENOMEM;
	tty_port_init(port);
	return tty_port_install(port, driver, tty);
}

static void terminal_cleanup(struct tty_struct *tty)
{
	tty_port_put(tty->port);
}

static int terminal_open(struct tty_struct *tty, struct file *file)
{
	const struct terminal *terminal;

	down_read(&terminals_lock);
	terminal = terminal_of(tty);
	if (terminal) {
		tty->winsize.ws_col = terminal->opener.parser.writer.area.width;
		tty->winsize.ws_row = terminal->opener.parser.writer.area.height;
	}
	up_read(&terminals_lock);
	return terminal ? 0 : -ENODEV;
}

/*
 * Runs at the last close. It drops half an escape sequence, so that the next program starts clean.
 */
static void terminal_shutdown(struct tty_struct *tty)
{
	struct terminal *terminal;

	down_read(&terminals_lock);
	terminal = terminal_of(tty);
	if (terminal)
		auxlcd_display_close(terminal->display, &terminal->opener);
	up_read(&terminals_lock);
}

static auxlcd_tty_result terminal_write(struct tty_struct *tty, const u8 *bytes,
					auxlcd_tty_count count)
{
	struct terminal *terminal;
	int err = -EIO;

	down_read(&terminals_lock);
	terminal = terminal_of(tty);
	if (terminal)
		err = auxlcd_display_write(terminal->display, &terminal->opener, bytes, count);
	up_read(&terminals_lock);
	return err ? -EIO : count;
}

static unsigned int terminal_write_room(struct tty_struct *tty)
{
	return AUXLCD_WHOLE_WRITE;
}

static int terminal_resize(struct tty_struct *tty, struct winsize *size)
{
	if (size->ws_col != tty->winsize.ws_col || size->ws_row != tty->winsize.ws_row)
		return -EINVAL;
	return 0;
}

/* Our write op sleeps, and only the ordinary line discipline allows that. */
static int __maybe_unused terminal_ldisc_ok(struct tty_struct *tty, int ldisc)
{
	return ldisc == N_TTY ? 0 : -EINVAL;
}

static const struct tty_operations terminal_ops = {
	.install = terminal_install,
	.cleanup = terminal_cleanup,
	.open = terminal_open,
	.shutdown = terminal_shutdown,
	.write = terminal_write,
	.write_room = terminal_write_room,
	.resize = terminal_resize,
	AUXLCD_LDISC_OK(terminal_ldisc_ok)
};

static void forget_terminal(int number)
{
	struct tty_struct *tty;

	down_write(&terminals_lock);
	kfree(xa_erase(&terminals, number));
	up_write(&terminals_lock);

	tty = tty_kopen_shared(MKDEV(driver->major, driver->minor_start + number));
	if (IS_ERR_OR_NULL(tty))
		return;
	tty_vhangup(tty);
	tty_kref_put(tty);
}

int auxlcd_tty_add(struct auxlcd_nodes *nodes)
{
	struct terminal *terminal = kzalloc(sizeof(*terminal), GFP_KERNEL);
	int err;

	if (!terminal)
		return -ENOMEM;
	terminal->display = nodes->display;
	auxlcd_opener_init(&terminal->opener, &nodes->display->buffer.compositor,
			   AUXLCD_WRITER_VT100);

	err = xa_insert(&terminals, nodes->number, terminal, GFP_KERNEL);
	if (err) {
		kfree(terminal);
		return err;
	}
	err = PTR_ERR_OR_ZERO(tty_register_device(driver, nodes->number, nodes->dev));
	if (err)
		forget_terminal(nodes->number);
	return err;
}

void auxlcd_tty_remove(struct auxlcd_nodes *nodes)
{
	tty_unregister_device(driver, nodes->number);
	forget_terminal(nodes->number);
}

/**
 * auxlcd_tty_init() - register the tty driver, when the module is loaded
 *
 * Return: 0, or the tty core's error.
 */
int auxlcd_tty_init(void)
{
	int err;

	driver = tty_alloc_driver(MAX_TTYS, TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "auxlcd";
	driver->name = "ttyLCD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	tty_set_operations(driver, &terminal_ops);
	err = tty_register_driver(driver);
	if (err)
		tty_driver_kref_put(driver);
	return err;
}

/**
 * auxlcd_tty_exit() - unregister the tty driver, when the module is unloaded
 */
void auxlcd_tty_exit(void)
{
	tty_unregister_driver(driver);
	tty_driver_kref_put(driver);
}
