// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the charlcd core's calls back into what the user wrote.
 *
 * The core has a cursor of its own, which counts bytes and not characters, and by that cursor it
 * drops or pads text before we see it. Our writer has the real cursor. After each call we park the
 * core's cursor in a place where it hides nothing from us:
 *
 * - We tell the core that the display is very wide, and park two columns before that edge. So the
 *   core never drops a byte or a move, and it always pads the row for "\n".
 * - No user types that column, or the row that we park in. When the core passes one of them back,
 *   we know that the user has left that coordinate as it was.
 * - The core's padding does not go through the table char_conv. So that table changes the spaces
 *   that the user wrote into another byte, and a space that reaches us is padding.
 */
#include <linux/string.h>

#include "../../text/escapes.h"
#include "calls.h"
#include "flash.h"
#include "ops.h"

/* Stands for a space that the user wrote. The core never prints this byte for itself. */
#define WRITTEN_SPACE	'\n'
/* When print or shift_cursor returns this, the core leaves its cursor where we have parked it. */
#define CURSOR_IS_SET	1
#define CORE_WIDTH	(AUXLCD_PARKED_COLUMN + 2)

enum padding {
	PADDING_NONE,
	PADDING_SOME,
	PADDING_TO_THE_EDGE,
};

/* What we have learnt of the core's own state from its calls. */
static struct {
	/* What it has printed since the last move of its cursor. */
	enum padding padding;
	/* It clears the screen at the first open, which must not wipe the text of /dev/lcdN. */
	bool unopened;
	/* It reports these only when they change, so the next display has to inherit them. */
	bool cursor;
	bool blink;
} known;

static u8 char_conv[256];

static int run_letter(u8 letter)
{
	struct auxlcd_writer *writer = auxlcd_call_begin_control();

	auxlcd_run_lcd_letter(writer, letter);
	auxlcd_call_end(writer);
	return 0;
}

static int op_print(struct charlcd *core, int converted)
{
	u8 byte = converted;

	/* The core pads for two reasons. For "\n" its cursor moves along, and for "\e[Lk" not. */
	if (byte == ' ') {
		known.padding = core->addr.x == core->width - 1 ? PADDING_TO_THE_EDGE :
								  PADDING_SOME;
		return 0;
	}

	auxlcd_call_print(byte == WRITTEN_SPACE ? ' ' : byte);
	return CURSOR_IS_SET;
}

/* The core calls this after padding too, and only now do we know what the padding stood for. */
static int op_gotoxy(struct charlcd *core, unsigned int column, unsigned int row)
{
	/* @column and @row are these, but cut to 32 bits. */
	unsigned long x = core->addr.x, y = core->addr.y;
	enum padding padding = known.padding;
	struct auxlcd_writer *writer;

	known.padding = PADDING_NONE;
	if (padding == PADDING_SOME)
		return run_letter('k');
	if (padding == PADDING_TO_THE_EDGE) {
		auxlcd_call_newline();
		return 0;
	}

	writer = auxlcd_call_begin_control();
	auxlcd_writer_goto(writer, x == AUXLCD_PARKED_COLUMN ? writer->cursor.x : x,
			   y == AUXLCD_PARKED_ROW ? AUXLCD_SAME_ROW : min(y, AUXLCD_PARKED_ROW));
	auxlcd_call_end(writer);
	return 0;
}

static int op_home(struct charlcd *core)
{
	struct auxlcd_writer *writer = auxlcd_call_begin_control();

	auxlcd_writer_goto(writer, 0, 0);
	auxlcd_call_end(writer);
	return 0;
}

static int op_clear(struct charlcd *core)
{
	struct auxlcd_writer *writer = auxlcd_call_begin_clear(known.unopened);

	auxlcd_writer_clear(writer);
	known.unopened = false;
	auxlcd_call_end_clear(writer);
	return 0;
}

static int op_init(struct charlcd *core)
{
	known.cursor = true;
	known.blink = true;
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
	known.cursor = state == CHARLCD_ON;
	return run_letter(known.cursor ? 'C' : 'c');
}

static int op_blink(struct charlcd *core, enum charlcd_onoff state)
{
	known.blink = state == CHARLCD_ON;
	return run_letter(known.blink ? 'B' : 'b');
}

static int op_fontsize(struct charlcd *core, enum charlcd_fontsize font)
{
	return run_letter(font == CHARLCD_FONTSIZE_LARGE ? 'F' : 'f');
}

static int op_lines(struct charlcd *core, enum charlcd_lines mode)
{
	return run_letter(mode == CHARLCD_LINES_2 ? 'N' : 'n');
}

/* The core calls this after each byte of "\e[LG". Returns whether the escape is complete. */
static int op_redefine_char(struct charlcd *core, char *escape_so_far)
{
	struct auxlcd_writer *writer;

	if (!strchr(escape_so_far, ';'))
		return 0;
	writer = auxlcd_call_begin_control();
	auxlcd_screen_define_glyph(&writer->canvas->screen, escape_so_far + 1);
	auxlcd_call_end(writer);
	return 1;
}

/* The core's timer may call this in the middle of a write, so it leaves the writer alone. */
static void op_backlight(struct charlcd *core, enum charlcd_onoff state)
{
	struct auxlcd_display *display = auxlcd_calls_lock();

	if (display && !auxlcd_calls_are_muted())
		auxlcd_flash_switch_light(&display->buffer.light, state == CHARLCD_ON);
	auxlcd_calls_unlock();
}

const struct charlcd_ops auxlcd_charlcd_ops = {
	.backlight = op_backlight,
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

/* Gives @core, which is not registered yet, the width and the table that the ops rely on. */
void auxlcd_ops_init(struct charlcd *core)
{
	for (unsigned int byte = 0; byte < ARRAY_SIZE(char_conv); byte++)
		char_conv[byte] = byte == ' ' ? WRITTEN_SPACE : byte;
	core->char_conv = char_conv;
	core->width = CORE_WIDTH;
	known.unopened = true;
}

/* Returns the modes that the core believes the display to have. */
struct auxlcd_writer_modes auxlcd_ops_modes(void)
{
	return (struct auxlcd_writer_modes) { .cursor = known.cursor, .blink = known.blink };
}
