// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the charlcd core's calls back into what the user wrote. The screen has
 * the real cursor, and after each call we set the core's so that nothing is hidden:
 *
 * - The core is told of one column more than there is. So it never drops a byte
 *   (an accent may follow the last column), and "\n" always pads.
 * - Its row is AUXLCD_SAME_ROW, so that "\r" differs from a move to this row.
 * - Padding bypasses char_conv, so char_conv marks the spaces that were written.
 *
 * The core's files crash once it is unregistered, and nothing tells us whether
 * one is open. So we register once, for good, and displays come and go behind it.
 */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "../../text/escapes.h"
#include "abi.h"
#include "ops.h"
#include "pending-write.h"

/* The core never prints this byte. */
#define WRITTEN_SPACE	'\n'
/* From print and shift_cursor: the core must not move its cursor. */
#define CURSOR_IS_SET	1

enum padding {
	PADDING_NONE,
	PADDING_SOME,
	PADDING_TO_THE_EDGE,
};

/* Guards glue.display, and nests outside the lock of its buffer, which guards the rest. */
static DEFINE_MUTEX(glue_lock);

static struct {
	struct charlcd *core;
	struct auxlcd_display *display;
	struct auxlcd_decoder decoder;
	struct auxlcd_pending pending;
	unsigned int calls;
	bool shows_banner;
	/* Takes the edits while there is no display. */
	struct auxlcd_screen nowhere;
	enum padding padding;
	bool registering;
	/* The next clear is the first open's, and must not wipe what /dev/lcdN has written. */
	bool unopened;
	/* The core reports these only when they change, so the next display inherits them. */
	bool cursor;
	bool blink;
	u8 char_conv[256];
} glue;

static struct charlcd_ops core_ops;

/* Not at the core's first open: that may be udev's, which only tells it of the light. */
static void remove_banner(struct auxlcd_buffer *buffer)
{
	if (glue.shows_banner)
		auxlcd_screen_clear(&buffer->screen);
	glue.shows_banner = false;
}

/* No more bytes belong to what /dev/lcd began. */
static void interrupt(struct auxlcd_buffer *buffer)
{
	auxlcd_pending_end(&glue.pending);
	auxlcd_decoder_flush(&glue.decoder, &buffer->screen);
	remove_banner(buffer);
}

/* The core reads this without a lock; all that a race can do is to misplace text. */
static void follow(struct auxlcd_buffer *buffer)
{
	WRITE_ONCE(glue.core->addr.x, buffer->screen.at.x);
	WRITE_ONCE(glue.core->addr.y, AUXLCD_SAME_ROW);
}

static const struct auxlcd_screen *last_frame(struct auxlcd_buffer *buffer, bool now)
{
	if (now)
		auxlcd_pending_end(&glue.pending);
	return auxlcd_pending_lasts(&glue.pending, glue.calls) ? &glue.pending.before : NULL;
}

static const struct auxlcd_bytewise_ops bytewise_ops = {
	.interrupt = interrupt,
	.follow = follow,
	.last_frame = last_frame,
};

/* Returns NULL, with glue_lock held, while there is no display. */
static struct auxlcd_buffer *lock_display(void)
{
	mutex_lock(&glue_lock);
	if (!glue.display)
		return NULL;
	mutex_lock(&glue.display->buffer.lock);
	return &glue.display->buffer;
}

static void unlock_display(void)
{
	if (glue.display) {
		glue.calls++;
		auxlcd_worker_wake(glue.display->worker);
		mutex_unlock(&glue.display->buffer.lock);
	}
	mutex_unlock(&glue_lock);
}

static struct auxlcd_buffer *begin_edit(void)
{
	struct auxlcd_buffer *buffer = lock_display();

	if (buffer && !glue.registering)
		remove_banner(buffer);
	return buffer;
}

/* For every call that stands for a control character or an escape. */
static struct auxlcd_screen *begin_control(void)
{
	struct auxlcd_buffer *buffer = begin_edit();

	if (!buffer)
		return &glue.nowhere;
	auxlcd_decoder_flush(&glue.decoder, &buffer->screen);
	return &buffer->screen;
}

static int end_call(void)
{
	if (glue.display) {
		glue.display->buffer.unfinished = glue.decoder;
		follow(&glue.display->buffer);
	}
	unlock_display();
	return 0;
}

static int run_letter(u8 letter)
{
	auxlcd_run_lcd_letter(begin_control(), letter);
	return end_call();
}

static int op_print(struct charlcd *core, int converted)
{
	struct auxlcd_buffer *buffer;
	u8 byte = converted;

	/* "\n" advances the core's cursor as it pads, and "\e[Lk" does not. */
	if (byte == ' ') {
		glue.padding = core->addr.x == core->width - 1 ? PADDING_TO_THE_EDGE : PADDING_SOME;
		return 0;
	}

	buffer = begin_edit();
	if (buffer)
		auxlcd_decoder_put(&glue.decoder, &buffer->screen, buffer->encoding,
				   byte == WRITTEN_SPACE ? ' ' : byte);
	end_call();
	return CURSOR_IS_SET;
}

static int op_gotoxy(struct charlcd *core, unsigned int column, unsigned int row)
{
	/* The arguments are these, cut to 32 bits. */
	unsigned long x = core->addr.x, y = core->addr.y;
	struct auxlcd_screen *screen = begin_control();

	if (glue.padding == PADDING_NONE)
		auxlcd_screen_goto(screen, x, y);
	else if (glue.padding == PADDING_SOME || x)
		auxlcd_screen_erase_to_row_end(screen);
	else if (glue.display)
		auxlcd_text_newline(screen, glue.display->buffer.encoding);
	glue.padding = PADDING_NONE;
	return end_call();
}

static int op_home(struct charlcd *core)
{
	auxlcd_screen_move(begin_control(), 0, 0);
	return end_call();
}

static int op_clear(struct charlcd *core)
{
	struct auxlcd_screen *screen;

	if (glue.unopened) {
		glue.unopened = false;
		return 0;
	}

	screen = begin_control();
	if (glue.display)
		auxlcd_pending_begin(&glue.pending, screen, glue.calls);
	auxlcd_screen_clear(screen);
	return end_call();
}

static int op_init(struct charlcd *core)
{
	if (glue.registering) {
		/*
		 * The core has set up its backlight lock by now. With no op, it skips
		 * the flash that would ignore the user for 4 s and end in the dark.
		 */
		core_ops.backlight = NULL;
		return 0;
	}

	glue.cursor = true;
	glue.blink = true;
	return run_letter('I');
}

static int op_shift_cursor(struct charlcd *core, enum charlcd_shift_dir way)
{
	run_letter(way == CHARLCD_SHIFT_LEFT ? 'l' : 'r');
	return CURSOR_IS_SET;
}

static int op_shift_display(struct charlcd *core, enum charlcd_shift_dir way)
{
	return run_letter(way == CHARLCD_SHIFT_LEFT ? 'L' : 'R');
}

static int op_display(struct charlcd *core, enum charlcd_onoff state)
{
	return run_letter(state == CHARLCD_ON ? 'D' : 'd');
}

static int op_cursor(struct charlcd *core, enum charlcd_onoff state)
{
	glue.cursor = state == CHARLCD_ON;
	return run_letter(glue.cursor ? 'C' : 'c');
}

static int op_blink(struct charlcd *core, enum charlcd_onoff state)
{
	glue.blink = state == CHARLCD_ON;
	return run_letter(glue.blink ? 'B' : 'b');
}

static int op_fontsize(struct charlcd *core, enum charlcd_fontsize font)
{
	return run_letter(font == CHARLCD_FONTSIZE_LARGE ? 'F' : 'f');
}

static int op_lines(struct charlcd *core, enum charlcd_lines mode)
{
	return run_letter(mode == CHARLCD_LINES_2 ? 'N' : 'n');
}

/* Called after each byte of "\e[LG"; returns whether the escape is complete. */
static int op_redefine_char(struct charlcd *core, char *escape_so_far)
{
	if (!strchr(escape_so_far, ';'))
		return 0;
	auxlcd_screen_define(begin_control(), escape_so_far + 1);
	end_call();
	return 1;
}

/* May come from the core's timer in the middle of a write, so it touches nothing else. */
static void op_backlight(struct charlcd *core, enum charlcd_onoff state)
{
	struct auxlcd_buffer *buffer = lock_display();

	if (buffer)
		buffer->screen.modes.backlight = state == CHARLCD_ON;
	unlock_display();
}

static struct charlcd_ops core_ops = {
	.print = op_print,
	.gotoxy = op_gotoxy,
	.home = op_home,
	.clear_display = op_clear,
	.init_display = op_init,
	.shift_cursor = op_shift_cursor,
	.shift_display = op_shift_display,
	.display = op_display,
	.cursor = op_cursor,
	.blink = op_blink,
	.fontsize = op_fontsize,
	.lines = op_lines,
	.redefine_char = op_redefine_char,
};

/* Runs before the core's notifier, whose message begins with a clear that must count. */
static int before_farewell(struct notifier_block *block, unsigned long event, void *unused)
{
	lock_display();
	glue.unopened = false;
	unlock_display();
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_farewell,
	.priority = 1,
};

/* A second charlcd_register() corrupts the misc list, so try the minor with a node of our own. */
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

static void lead_to(struct auxlcd_display *display)
{
	struct auxlcd_buffer *buffer = &display->buffer;

	mutex_lock(&glue_lock);
	mutex_lock(&buffer->lock);
	glue.display = display;
	glue.core->width = buffer->screen.width + 1;
	glue.core->height = buffer->screen.height;
	glue.decoder.count = 0;
	glue.shows_banner = glue.registering;
	buffer->bytewise = &bytewise_ops;
	buffer->screen.modes.cursor = glue.cursor;
	buffer->screen.modes.blink = glue.blink;
	end_call();
}

static int register_for_good(struct auxlcd_display *display)
{
	struct charlcd *core;
	int err = check_minor_is_free();

	if (err)
		return err;
	core = charlcd_alloc(0);
	if (!core)
		return -ENOMEM;

	for (unsigned int byte = 0; byte < ARRAY_SIZE(glue.char_conv); byte++)
		glue.char_conv[byte] = byte == ' ' ? WRITTEN_SPACE : byte;
	core->char_conv = glue.char_conv;
	core->ops = &core_ops;
	auxlcd_screen_init(&glue.nowhere, 1, 1, 0);

	glue.registering = true;
	glue.unopened = true;
	glue.core = core;
	lead_to(display);
	core_ops.backlight = op_backlight;
	err = charlcd_register(core);
	core_ops.backlight = op_backlight;
	glue.registering = false;
	if (err) {
		auxlcd_charlcd_detach();
		glue.core = NULL;
		charlcd_free(core);
		return err;
	}

	__module_get(THIS_MODULE);
	register_reboot_notifier(&reboot_notifier);
	return 0;
}

/* Calls to this and to auxlcd_charlcd_detach() must alternate, and not overlap. */
int auxlcd_charlcd_attach(struct auxlcd_display *display)
{
	if (!glue.core)
		return register_for_good(display);
	lead_to(display);
	return 0;
}

void auxlcd_charlcd_detach(void)
{
	struct auxlcd_buffer *buffer = lock_display();

	auxlcd_pending_end(&glue.pending);
	buffer->bytewise = NULL;
	glue.display = NULL;
	mutex_unlock(&buffer->lock);
	mutex_unlock(&glue_lock);
}
