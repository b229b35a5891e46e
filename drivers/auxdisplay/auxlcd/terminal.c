// SPDX-License-Identifier: GPL-2.0
/* Finds where sequences begin and end, in constant memory however long they are. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "terminal.h"

#define ASCII_CANCEL		0x18
#define ASCII_SUBSTITUTE	0x1a
#define ASCII_ESCAPE		0x1b
#define ASCII_DELETE		0x7f

#define SEVERAL_MARKERS		0xff

/* One write: whose bytes go to which screen. */
struct parse {
	struct auxlcd_terminal *terminal;
	struct auxlcd_screen *screen;
	enum auxlcd_encoding encoding;
};

static bool is_cursor_control(u8 byte)
{
	return byte == '\b' || byte == '\t' || byte == '\n' || byte == '\f' || byte == '\r';
}

static void parse_text(const struct parse *parse, u8 byte)
{
	struct auxlcd_terminal *terminal = parse->terminal;
	struct auxlcd_screen *screen = parse->screen;
	enum auxlcd_encoding encoding = terminal->utf8_selected ? AUXLCD_ENCODING_AUTO :
								  parse->encoding;

	if (!is_cursor_control(byte)) {
		auxlcd_text_put(&terminal->decoder, screen, encoding, byte);
		return;
	}

	auxlcd_text_flush(&terminal->decoder, screen);
	switch (byte) {
	case '\b':
		auxlcd_screen_step(screen, AUXLCD_LEFT);
		auxlcd_screen_put(screen, ' ');
		auxlcd_screen_step(screen, AUXLCD_LEFT);
		break;
	case '\t':
		auxlcd_screen_put(screen, ' ');
		break;
	case '\n':
		auxlcd_text_newline(screen, encoding);
		break;
	case '\f':
		auxlcd_screen_clear(screen);
		break;
	case '\r':
		auxlcd_screen_goto(screen, 0, AUXLCD_SAME_ROW);
		break;
	}
}

static void add_marker(struct auxlcd_sequence *sequence, u8 byte)
{
	sequence->marker = sequence->marker ? SEVERAL_MARKERS : byte;
}

static void add_parameter_byte(struct auxlcd_sequence *sequence, u8 byte)
{
	u16 *value;

	if (!sequence->count)
		sequence->count = 1;
	if (sequence->count > AUXLCD_MAX_PARAMETERS)
		return;

	value = &sequence->parameters[sequence->count - 1];
	if (byte == ';')
		sequence->count++;
	else
		*value = min(*value * 10 + byte - '0', AUXLCD_PARAMETER_LIMIT);
}

static void parse_escape(const struct parse *parse, u8 byte)
{
	struct auxlcd_terminal *terminal = parse->terminal;
	u8 marker = terminal->sequence.marker;

	if (byte < '0') {
		add_marker(&terminal->sequence, byte);
		return;
	}

	terminal->state = AUXLCD_IN_TEXT;
	if (marker == '%')
		terminal->utf8_selected = byte == 'G';
	if (marker)
		return;

	if (byte == '[')
		terminal->state = AUXLCD_IN_CSI;
	else if (byte == ']' || byte == 'P' || byte == 'X' || byte == '^' || byte == '_')
		terminal->state = AUXLCD_IN_STRING;
	else
		auxlcd_run_escape(parse->screen, byte);
}

static void parse_csi(const struct parse *parse, u8 byte)
{
	struct auxlcd_terminal *terminal = parse->terminal;
	struct auxlcd_sequence *sequence = &terminal->sequence;

	if (isdigit(byte) || byte == ';') {
		add_parameter_byte(sequence, byte);
	} else if (byte < '@') {
		add_marker(sequence, byte);
	} else if (byte == 'L' && !sequence->count && !sequence->marker) {
		terminal->state = AUXLCD_IN_LCD_ESCAPE;
		terminal->lcd_length = 0;
	} else {
		terminal->state = AUXLCD_IN_TEXT;
		auxlcd_run_csi(parse->screen, sequence, byte);
	}
}

/* "\e[L" with none of the core's letters behind it is ECMA-48's "insert line". */
static bool end_sequence(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool insert_line = terminal->state == AUXLCD_IN_LCD_ESCAPE && !terminal->lcd_length;

	if (insert_line)
		auxlcd_run_csi(screen, &terminal->sequence, 'L');
	terminal->state = AUXLCD_IN_TEXT;
	return insert_line;
}

static void parse_lcd_escape(const struct parse *parse, u8 byte)
{
	struct auxlcd_terminal *terminal = parse->terminal;
	char *escape = terminal->lcd_escape;

	if (!terminal->lcd_length && byte != 'G' && byte != 'x' && byte != 'y') {
		if (auxlcd_run_lcd_letter(parse->screen, byte)) {
			terminal->state = AUXLCD_IN_TEXT;
		} else {
			end_sequence(terminal, parse->screen);
			parse_text(parse, byte);
		}
		return;
	}

	escape[terminal->lcd_length++] = byte;
	escape[terminal->lcd_length] = '\0';
	if (byte == ';' || terminal->lcd_length == AUXLCD_LCD_ESCAPE_MAX)
		terminal->state = AUXLCD_IN_TEXT;

	if (byte == ';' && escape[0] == 'G')
		auxlcd_screen_define(parse->screen, escape + 1);
	else if (byte == ';')
		auxlcd_run_lcd_goto(parse->screen, escape);
}

static void parse_byte(const struct parse *parse, u8 byte)
{
	struct auxlcd_terminal *terminal = parse->terminal;

	if (byte == ASCII_ESCAPE) {
		auxlcd_terminal_close(terminal, parse->screen);
		terminal->sequence = (struct auxlcd_sequence) { };
		terminal->state = AUXLCD_IN_ESCAPE;
	} else if (terminal->state == AUXLCD_IN_TEXT) {
		parse_text(parse, byte);
	} else if (byte == ASCII_CANCEL || byte == ASCII_SUBSTITUTE) {
		terminal->state = AUXLCD_IN_TEXT;
	} else if (byte == '\n' || byte == '\f' ||
		   (byte > ASCII_DELETE && terminal->state != AUXLCD_IN_STRING)) {
		/* A sequence that never ends costs the rest of its line at most. */
		end_sequence(terminal, parse->screen);
		parse_text(parse, byte);
	} else if (terminal->state == AUXLCD_IN_STRING) {
		if (byte == '\a')
			terminal->state = AUXLCD_IN_TEXT;
	} else if (terminal->state == AUXLCD_IN_LCD_ESCAPE) {
		parse_lcd_escape(parse, byte);
	} else if (byte < ' ' || byte == ASCII_DELETE) {
		/* A VT100 obeys these in the middle of a sequence. */
		if (is_cursor_control(byte))
			parse_text(parse, byte);
	} else if (terminal->state == AUXLCD_IN_ESCAPE) {
		parse_escape(parse, byte);
	} else {
		parse_csi(parse, byte);
	}
}

void auxlcd_terminal_write(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			   enum auxlcd_encoding encoding, const u8 *bytes, size_t count)
{
	const struct parse parse = { terminal, screen, encoding };

	for (size_t i = 0; i < count; i++)
		parse_byte(&parse, bytes[i]);
}

/* Settles what was waiting for another byte. Returns whether the screen changed. */
bool auxlcd_terminal_close(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool text_waited = terminal->decoder.count;

	auxlcd_text_flush(&terminal->decoder, screen);
	return end_sequence(terminal, screen) || text_waited;
}
