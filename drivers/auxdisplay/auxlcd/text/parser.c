// SPDX-License-Identifier: GPL-2.0
/* Splits bytes into text and escape sequences, in constant memory however long those are. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "parser.h"

#define ASCII_CANCEL		0x18
#define ASCII_SUBSTITUTE	0x1a
#define ASCII_ESCAPE		0x1b
#define ASCII_DELETE		0x7f

#define SEVERAL_MARKERS		0xff

/* One write: whose bytes go to which screen. */
struct parse {
	struct auxlcd_parser *parser;
	struct auxlcd_screen *screen;
	enum auxlcd_encoding encoding;
};

static bool is_cursor_control(u8 byte)
{
	return byte == '\b' || byte == '\t' || byte == '\n' || byte == '\f' || byte == '\r';
}

static void parse_text(const struct parse *parse, u8 byte)
{
	struct auxlcd_parser *parser = parse->parser;
	struct auxlcd_screen *screen = parse->screen;
	enum auxlcd_encoding encoding = parser->utf8_selected ? AUXLCD_ENCODING_AUTO :
								  parse->encoding;

	if (!is_cursor_control(byte)) {
		auxlcd_decoder_put(&parser->decoder, screen, encoding, byte);
		return;
	}

	auxlcd_decoder_flush(&parser->decoder, screen);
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
	struct auxlcd_parser *parser = parse->parser;
	u8 marker = parser->sequence.marker;

	if (byte < '0') {
		add_marker(&parser->sequence, byte);
		return;
	}

	parser->state = AUXLCD_IN_TEXT;
	if (marker == '%')
		parser->utf8_selected = byte == 'G';
	if (marker)
		return;

	if (byte == '[')
		parser->state = AUXLCD_IN_CSI;
	else if (byte == ']' || byte == 'P' || byte == 'X' || byte == '^' || byte == '_')
		parser->state = AUXLCD_IN_STRING;
	else
		auxlcd_run_escape(parse->screen, byte);
}

static void parse_csi(const struct parse *parse, u8 byte)
{
	struct auxlcd_parser *parser = parse->parser;
	struct auxlcd_sequence *sequence = &parser->sequence;

	if (isdigit(byte) || byte == ';') {
		add_parameter_byte(sequence, byte);
	} else if (byte < '@') {
		add_marker(sequence, byte);
	} else if (byte == 'L' && !sequence->count && !sequence->marker) {
		parser->state = AUXLCD_IN_LCD_ESCAPE;
		parser->lcd_length = 0;
	} else {
		parser->state = AUXLCD_IN_TEXT;
		auxlcd_run_csi(parse->screen, sequence, byte);
	}
}

/* "\e[L" with none of the core's letters behind it is ECMA-48's "insert line". */
static bool end_sequence(struct auxlcd_parser *parser, struct auxlcd_screen *screen)
{
	bool insert_line = parser->state == AUXLCD_IN_LCD_ESCAPE && !parser->lcd_length;

	if (insert_line)
		auxlcd_run_csi(screen, &parser->sequence, 'L');
	parser->state = AUXLCD_IN_TEXT;
	return insert_line;
}

static void parse_lcd_escape(const struct parse *parse, u8 byte)
{
	struct auxlcd_parser *parser = parse->parser;
	char *escape = parser->lcd_escape;

	if (!parser->lcd_length && byte != 'G' && byte != 'x' && byte != 'y') {
		if (auxlcd_run_lcd_letter(parse->screen, byte)) {
			parser->state = AUXLCD_IN_TEXT;
		} else {
			end_sequence(parser, parse->screen);
			parse_text(parse, byte);
		}
		return;
	}

	escape[parser->lcd_length++] = byte;
	escape[parser->lcd_length] = '\0';
	if (byte == ';' || parser->lcd_length == AUXLCD_LCD_ESCAPE_MAX)
		parser->state = AUXLCD_IN_TEXT;

	if (byte == ';' && escape[0] == 'G')
		auxlcd_screen_define(parse->screen, escape + 1);
	else if (byte == ';')
		auxlcd_run_lcd_goto(parse->screen, escape);
}

static void parse_byte(const struct parse *parse, u8 byte)
{
	struct auxlcd_parser *parser = parse->parser;

	if (byte == ASCII_ESCAPE) {
		auxlcd_parser_close(parser, parse->screen);
		parser->sequence = (struct auxlcd_sequence) { };
		parser->state = AUXLCD_IN_ESCAPE;
	} else if (parser->state == AUXLCD_IN_TEXT) {
		parse_text(parse, byte);
	} else if (byte == ASCII_CANCEL || byte == ASCII_SUBSTITUTE) {
		parser->state = AUXLCD_IN_TEXT;
	} else if (byte == '\n' || byte == '\f' ||
		   (byte > ASCII_DELETE && parser->state != AUXLCD_IN_STRING)) {
		/* A sequence that never ends costs the rest of its line at most. */
		end_sequence(parser, parse->screen);
		parse_text(parse, byte);
	} else if (parser->state == AUXLCD_IN_STRING) {
		if (byte == '\a')
			parser->state = AUXLCD_IN_TEXT;
	} else if (parser->state == AUXLCD_IN_LCD_ESCAPE) {
		parse_lcd_escape(parse, byte);
	} else if (byte < ' ' || byte == ASCII_DELETE) {
		/* A VT100 obeys these in the middle of a sequence. */
		if (is_cursor_control(byte))
			parse_text(parse, byte);
	} else if (parser->state == AUXLCD_IN_ESCAPE) {
		parse_escape(parse, byte);
	} else {
		parse_csi(parse, byte);
	}
}

void auxlcd_parser_write(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
			 enum auxlcd_encoding encoding, const u8 *bytes, size_t count)
{
	const struct parse parse = { parser, screen, encoding };

	for (size_t i = 0; i < count; i++)
		parse_byte(&parse, bytes[i]);
}

/* Settles what was waiting for another byte. Returns whether the screen changed. */
bool auxlcd_parser_close(struct auxlcd_parser *parser, struct auxlcd_screen *screen)
{
	bool text_waited = parser->decoder.count;

	auxlcd_decoder_flush(&parser->decoder, screen);
	return end_sequence(parser, screen) || text_waited;
}
