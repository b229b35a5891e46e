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
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "charlcd-abi.h"
#include "charlcd-door.h"
#include "sequence.h"

/* The core never prints this byte. */
#define WRITTEN_SPACE	'\n'
/* From print and shift_cursor: the core must not move its cursor. */
#define CURSOR_IS_SET	1

enum padding {
	PADDING_NONE,
	PADDING_SOME,
	PADDING_TO_THE_EDGE,
};

/* Guards door.lcd, and nests outside its screen_lock. */
static DEFINE_MUTEX(door_lock);

static struct {
	struct charlcd *core;
	struct auxlcd *lcd;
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
} door;

static struct charlcd_ops door_ops;

/* Not at the core's first open: that may be udev's, which only tells it of the light. */
static void remove_banner(struct auxlcd *lcd)
{
	if (lcd->shows_banner)
		auxlcd_screen_clear(&lcd->screen);
	lcd->shows_banner = false;
}

/* Before an edit from /dev/lcdN: no more bytes belong to what /dev/lcd began. */
void auxlcd_charlcd_give_way(struct auxlcd *lcd)
{
	auxlcd_hold_end(&lcd->hold);
	auxlcd_text_flush(&lcd->charlcd_decoder, &lcd->screen);
	remove_banner(lcd);
}

/* The core reads this without a lock; all that a race can do is to misplace text. */
void auxlcd_charlcd_follow(struct auxlcd *lcd)
{
	if (!lcd->charlcd)
		return;
	WRITE_ONCE(lcd->charlcd->addr.x, lcd->screen.at.x);
	WRITE_ONCE(lcd->charlcd->addr.y, AUXLCD_SAME_ROW);
}

static struct auxlcd *lock_display(void)
{
	mutex_lock(&door_lock);
	if (door.lcd)
		mutex_lock(&door.lcd->screen_lock);
	return door.lcd;
}

static void unlock_display(void)
{
	if (door.lcd) {
		auxlcd_changed(door.lcd);
		mutex_unlock(&door.lcd->screen_lock);
	}
	mutex_unlock(&door_lock);
}

static struct auxlcd *begin_edit(void)
{
	struct auxlcd *lcd = lock_display();

	if (lcd && !door.registering)
		remove_banner(lcd);
	return lcd;
}

/* For every call that stands for a control character or an escape. */
static struct auxlcd_screen *begin_control(void)
{
	struct auxlcd *lcd = begin_edit();

	if (!lcd)
		return &door.nowhere;
	auxlcd_text_flush(&lcd->charlcd_decoder, &lcd->screen);
	return &lcd->screen;
}

static int end_call(void)
{
	if (door.lcd) {
		door.lcd->tail = door.lcd->charlcd_decoder;
		auxlcd_charlcd_follow(door.lcd);
	}
	unlock_display();
	return 0;
}

static int run_letter(u8 letter)
{
	auxlcd_run_lcd_letter(begin_control(), letter);
	return end_call();
}

static int door_print(struct charlcd *core, int converted)
{
	struct auxlcd *lcd;
	u8 byte = converted;

	/* "\n" advances the core's cursor as it pads, and "\e[Lk" does not. */
	if (byte == ' ') {
		door.padding = core->addr.x == core->width - 1 ? PADDING_TO_THE_EDGE : PADDING_SOME;
		return 0;
	}

	lcd = begin_edit();
	if (lcd)
		auxlcd_text_put(&lcd->charlcd_decoder, &lcd->screen, lcd->encoding,
				byte == WRITTEN_SPACE ? ' ' : byte);
	end_call();
	return CURSOR_IS_SET;
}

static int door_gotoxy(struct charlcd *core, unsigned int column, unsigned int row)
{
	/* The arguments are these, cut to 32 bits. */
	unsigned long x = core->addr.x, y = core->addr.y;
	struct auxlcd_screen *screen = begin_control();

	if (door.padding == PADDING_NONE)
		auxlcd_screen_goto(screen, x, y);
	else if (door.padding == PADDING_SOME || x)
		auxlcd_screen_erase_to_row_end(screen);
	else if (door.lcd)
		auxlcd_text_newline(screen, door.lcd->encoding);
	door.padding = PADDING_NONE;
	return end_call();
}

static int door_home(struct charlcd *core)
{
	auxlcd_screen_move(begin_control(), 0, 0);
	return end_call();
}

static int door_clear(struct charlcd *core)
{
	struct auxlcd_screen *screen;

	if (door.unopened) {
		door.unopened = false;
		return 0;
	}

	screen = begin_control();
	if (door.lcd)
		auxlcd_hold_begin(&door.lcd->hold, screen, door.lcd->edits);
	auxlcd_screen_clear(screen);
	return end_call();
}

static int door_init(struct charlcd *core)
{
	if (door.registering) {
		/*
		 * The core has set up its backlight lock by now. With no op, it skips
		 * the flash that would ignore the user for 4 s and end in the dark.
		 */
		door_ops.backlight = NULL;
		return 0;
	}

	door.cursor = true;
	door.blink = true;
	return run_letter('I');
}

static int door_shift_cursor(struct charlcd *core, enum charlcd_shift_dir way)
{
	run_letter(way == CHARLCD_SHIFT_LEFT ? 'l' : 'r');
	return CURSOR_IS_SET;
}

static int door_shift_display(struct charlcd *core, enum charlcd_shift_dir way)
{
	return run_letter(way == CHARLCD_SHIFT_LEFT ? 'L' : 'R');
}

static int door_display(struct charlcd *core, enum charlcd_onoff state)
{
	return run_letter(state == CHARLCD_ON ? 'D' : 'd');
}

static int door_cursor(struct charlcd *core, enum charlcd_onoff state)
{
	door.cursor = state == CHARLCD_ON;
	return run_letter(door.cursor ? 'C' : 'c');
}

static int door_blink(struct charlcd *core, enum charlcd_onoff state)
{
	door.blink = state == CHARLCD_ON;
	return run_letter(door.blink ? 'B' : 'b');
}

static int door_fontsize(struct charlcd *core, enum charlcd_fontsize font)
{
	return run_letter(font == CHARLCD_FONTSIZE_LARGE ? 'F' : 'f');
}

static int door_lines(struct charlcd *core, enum charlcd_lines mode)
{
	return run_letter(mode == CHARLCD_LINES_2 ? 'N' : 'n');
}

/* Called after each byte of "\e[LG"; returns whether the escape is complete. */
static int door_redefine_char(struct charlcd *core, char *escape_so_far)
{
	if (!strchr(escape_so_far, ';'))
		return 0;
	auxlcd_screen_define(begin_control(), escape_so_far + 1);
	end_call();
	return 1;
}

/* May come from the core's timer in the middle of a write, so it touches nothing else. */
static void door_backlight(struct charlcd *core, enum charlcd_onoff state)
{
	struct auxlcd *lcd = lock_display();

	if (lcd)
		lcd->screen.modes.backlight = state == CHARLCD_ON;
	unlock_display();
}

static struct charlcd_ops door_ops = {
	.print = door_print,
	.gotoxy = door_gotoxy,
	.home = door_home,
	.clear_display = door_clear,
	.init_display = door_init,
	.shift_cursor = door_shift_cursor,
	.shift_display = door_shift_display,
	.display = door_display,
	.cursor = door_cursor,
	.blink = door_blink,
	.fontsize = door_fontsize,
	.lines = door_lines,
	.redefine_char = door_redefine_char,
};

/* Runs before the core's notifier, whose message begins with a clear that must count. */
static int before_farewell(struct notifier_block *block, unsigned long event, void *unused)
{
	lock_display();
	door.unopened = false;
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

static void lead_to(struct auxlcd *lcd, struct charlcd *core)
{
	mutex_lock(&door_lock);
	mutex_lock(&lcd->screen_lock);
	door.lcd = lcd;
	core->width = lcd->layout.width + 1;
	core->height = lcd->layout.height;
	lcd->charlcd = core;
	lcd->shows_banner = door.registering;
	lcd->screen.modes.cursor = door.cursor;
	lcd->screen.modes.blink = door.blink;
	end_call();
}

static int register_for_good(struct auxlcd *lcd)
{
	struct charlcd *core;
	int err = check_minor_is_free();

	if (err)
		return err;
	core = charlcd_alloc(0);
	if (!core)
		return -ENOMEM;

	for (unsigned int byte = 0; byte < ARRAY_SIZE(door.char_conv); byte++)
		door.char_conv[byte] = byte == ' ' ? WRITTEN_SPACE : byte;
	core->char_conv = door.char_conv;
	core->ops = &door_ops;
	auxlcd_screen_init(&door.nowhere, 1, 1, 0);

	door.registering = true;
	door.unopened = true;
	lead_to(lcd, core);
	door_ops.backlight = door_backlight;
	err = charlcd_register(core);
	door_ops.backlight = door_backlight;
	door.registering = false;
	if (err) {
		auxlcd_charlcd_detach();
		charlcd_free(core);
		return err;
	}

	__module_get(THIS_MODULE);
	register_reboot_notifier(&reboot_notifier);
	door.core = core;
	return 0;
}

/* Calls to this and to auxlcd_charlcd_detach() must alternate, and not overlap. */
int auxlcd_charlcd_attach(struct auxlcd *lcd)
{
	if (!door.core)
		return register_for_good(lcd);
	lead_to(lcd, door.core);
	return 0;
}

void auxlcd_charlcd_detach(void)
{
	struct auxlcd *lcd = lock_display();

	lcd->charlcd = NULL;
	door.lcd = NULL;
	mutex_unlock(&lcd->screen_lock);
	mutex_unlock(&door_lock);
}
