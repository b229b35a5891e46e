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

/* The Linux console's "\e]P" is followed by this many digits, and by no terminator. */
#define PALETTE_DIGITS		7

static bool is_vt100(const struct auxlcd_parser *parser)
{
	return parser->writer.kind == AUXLCD_WRITER_VT100;
}

/*
 * On the tty, every byte below a space is a control. Elsewhere only these five are, and the others
 * are user glyphs or print nothing.
 */
static bool is_control(const struct auxlcd_parser *parser, u8 byte)
{
	if (is_vt100(parser))
		return byte < ' ';
	return byte == '\b' || byte == '\t' || byte == '\n' || byte == '\f' || byte == '\r';
}

static void run_control(struct auxlcd_writer *writer, enum auxlcd_encoding encoding, u8 byte)
{
	switch (byte) {
	case '\b':
		auxlcd_writer_move_by_one(writer, AUXLCD_LEFT);
		auxlcd_writer_put(writer, ' ');
		auxlcd_writer_move_by_one(writer, AUXLCD_LEFT);
		break;
	case '\t':
		auxlcd_writer_put(writer, ' ');
		break;
	case '\n':
		auxlcd_decoder_newline(writer, encoding);
		break;
	case '\f':
		auxlcd_writer_clear(writer);
		break;
	case '\r':
		auxlcd_writer_goto(writer, 0, AUXLCD_SAME_ROW);
		break;
	}
}

static enum auxlcd_encoding encoding_in_force(const struct auxlcd_parser *parser)
{
	if (parser->selected_encoding == 'G')
		return AUXLCD_ENCODING_AUTO;
	return parser->selected_encoding == '0' ? AUXLCD_ENCODING_RAW : parser->encoding;
}

static bool is_intercepted(struct auxlcd_parser *parser, u8 final)
{
	return parser->intercept && parser->intercept(parser, final);
}

static void parse_text(struct auxlcd_parser *parser, u8 byte)
{
	enum auxlcd_encoding encoding = encoding_in_force(parser);
	struct auxlcd_writer *writer = &parser->writer;

	if (byte <= ASCII_DELETE)
		auxlcd_decoder_finish(&parser->decoder, writer);

	if (byte == '\f' && is_intercepted(parser, byte))
		return;
	if (is_control(parser, byte) && is_vt100(parser))
		auxlcd_vt100_control(&parser->vt100, writer, byte);
	else if (is_control(parser, byte))
		run_control(writer, encoding, byte);
	else if (!is_vt100(parser) || !auxlcd_vt100_draw(&parser->vt100, writer, byte))
		auxlcd_decoder_put(&parser->decoder, writer, encoding, byte);
}

static void add_marker(struct auxlcd_sequence *sequence, u8 byte)
{
	sequence->marker = sequence->marker ? SEVERAL_MARKERS : byte;
}

static void add_parameter_byte(struct auxlcd_sequence *sequence, u8 byte)
{
	u32 *value;

	if (!sequence->count)
		sequence->count = 1;
	if (sequence->count > AUXLCD_MAX_PARAMETERS)
		return;

	value = &sequence->parameters[sequence->count - 1];
	if (byte == ';')
		sequence->count++;
	else
		*value = min_t(u32, *value * 10 + byte - '0', AUXLCD_PARAMETER_LIMIT);
}

static void parse_escape(struct auxlcd_parser *parser, u8 byte)
{
	u8 marker = parser->sequence.marker;

	if (byte < '0') {
		add_marker(&parser->sequence, byte);
		return;
	}

	parser->state = AUXLCD_IN_TEXT;
	if (marker == '%')
		parser->selected_encoding = byte;

	if (!marker && byte == '[')
		parser->state = AUXLCD_IN_CSI;
	else if (!marker && byte == ']')
		parser->state = is_vt100(parser) ? AUXLCD_IN_COMMAND : AUXLCD_IN_STRING;
	else if (!marker && (byte == 'P' || byte == 'X' || byte == '^' || byte == '_'))
		parser->state = AUXLCD_IN_STRING;
	else if (is_vt100(parser))
		auxlcd_vt100_escape(&parser->vt100, &parser->writer, marker, byte);
	else if (!marker)
		auxlcd_run_escape(&parser->writer, byte);
}

/*
 * Parses what follows "\e]". Programs with TERM=linux send "\e]R" and "\e]P", which have no end
 * mark.
 */
static void parse_command(struct auxlcd_parser *parser, u8 byte)
{
	if (parser->state == AUXLCD_IN_PALETTE) {
		if (++parser->sequence.count == PALETTE_DIGITS)
			parser->state = AUXLCD_IN_TEXT;
	} else if (byte == 'R' || byte == '\a') {
		parser->state = AUXLCD_IN_TEXT;
	} else {
		parser->state = byte == 'P' ? AUXLCD_IN_PALETTE : AUXLCD_IN_STRING;
	}
}

static void parse_csi(struct auxlcd_parser *parser, u8 byte)
{
	struct auxlcd_sequence *sequence = &parser->sequence;

	/* lcd4linux writes columns 10 and 20 as "0:" and "1:", so ':' serves as a digit ten. */
	if (isdigit(byte) || byte == ';' || (byte == ':' && is_vt100(parser))) {
		add_parameter_byte(sequence, byte);
	} else if (byte < '@') {
		add_marker(sequence, byte);
	} else if (is_vt100(parser)) {
		parser->state = AUXLCD_IN_TEXT;
		auxlcd_vt100_csi(&parser->vt100, &parser->writer, sequence, byte);
	} else if (byte == 'L' && !sequence->count && !sequence->marker) {
		parser->state = AUXLCD_IN_LCD_ESCAPE;
		parser->lcd_length = 0;
	} else {
		parser->state = AUXLCD_IN_TEXT;
		if (sequence->marker != '>' || !is_intercepted(parser, byte))
			auxlcd_run_csi(&parser->writer, sequence, byte);
	}
}

/*
 * Ends the current sequence early, and returns whether that has edited the screen. It does so for
 * "\e[L" without one of the charlcd core's letters, which is ECMA-48's "insert line".
 */
static bool end_sequence(struct auxlcd_parser *parser)
{
	bool insert_line = parser->state == AUXLCD_IN_LCD_ESCAPE && !parser->lcd_length;

	if (insert_line)
		auxlcd_run_csi(&parser->writer, &parser->sequence, 'L');
	parser->state = AUXLCD_IN_TEXT;
	return insert_line;
}

static void parse_lcd_escape(struct auxlcd_parser *parser, u8 byte)
{
	char *escape = parser->lcd_escape;

	if (!parser->lcd_length && byte != 'G' && byte != 'x' && byte != 'y') {
		if (auxlcd_run_lcd_letter(&parser->writer, byte)) {
			parser->state = AUXLCD_IN_TEXT;
		} else {
			end_sequence(parser);
			parse_text(parser, byte);
		}
		return;
	}

	escape[parser->lcd_length++] = byte;
	escape[parser->lcd_length] = '\0';
	if (byte == ';' || parser->lcd_length == AUXLCD_LCD_ESCAPE_MAX)
		parser->state = AUXLCD_IN_TEXT;

	if (byte == ';' && escape[0] == 'G')
		auxlcd_screen_define_glyph(&parser->writer.canvas->screen, escape + 1);
	else if (byte == ';')
		auxlcd_run_lcd_goto(&parser->writer, escape);
}

/* Ends a character or a sequence that was waiting for more. Returns whether the screen changed. */
static bool finish_waiting_bytes(struct auxlcd_parser *parser)
{
	bool text_waited = parser->decoder.count;

	auxlcd_decoder_finish(&parser->decoder, &parser->writer);
	return end_sequence(parser) || text_waited;
}

static void parse_byte(struct auxlcd_parser *parser, u8 byte)
{
	if (byte == ASCII_ESCAPE) {
		finish_waiting_bytes(parser);
		parser->sequence = (struct auxlcd_sequence) { };
		parser->state = AUXLCD_IN_ESCAPE;
	} else if (parser->state == AUXLCD_IN_TEXT) {
		parse_text(parser, byte);
	} else if (byte == ASCII_CANCEL || byte == ASCII_SUBSTITUTE) {
		parser->state = AUXLCD_IN_TEXT;
	} else if (byte == '\n' || byte == '\f' ||
		   (byte > ASCII_DELETE && parser->state != AUXLCD_IN_STRING)) {
		/* End the sequence here, so that a broken one swallows one line at most. */
		end_sequence(parser);
		parse_text(parser, byte);
	} else if (parser->state == AUXLCD_IN_STRING) {
		if (byte == '\a')
			parser->state = AUXLCD_IN_TEXT;
	} else if (parser->state == AUXLCD_IN_COMMAND || parser->state == AUXLCD_IN_PALETTE) {
		parse_command(parser, byte);
	} else if (parser->state == AUXLCD_IN_LCD_ESCAPE) {
		parse_lcd_escape(parser, byte);
	} else if (byte < ' ' || byte == ASCII_DELETE) {
		/* A VT100 obeys these in the middle of a sequence. */
		if (is_control(parser, byte))
			parse_text(parser, byte);
	} else if (parser->state == AUXLCD_IN_ESCAPE) {
		parse_escape(parser, byte);
	} else {
		parse_csi(parser, byte);
	}
}

/**
 * auxlcd_parser_init() - prepare a parser, and its writer, for a new opener
 * @parser: the parser
 * @canvas: the canvas
 * @kind: what the writer shares with others
 */
void auxlcd_parser_init(struct auxlcd_parser *parser, struct auxlcd_canvas *canvas,
			enum auxlcd_writer_kind kind)
{
	*parser = (struct auxlcd_parser) { };
	auxlcd_writer_init(&parser->writer, canvas, kind);
}

/**
 * auxlcd_parser_write() - parse bytes, and make the edits that they ask for
 * @parser: the parser
 * @encoding: how the bytes are to be read
 * @bytes: the bytes
 * @count: how many there are
 *
 * A character or an escape sequence may be split between two calls.
 *
 * Return: 0, or an error from the parser's intercept(), after which the other bytes are dropped.
 */
int auxlcd_parser_write(struct auxlcd_parser *parser, enum auxlcd_encoding encoding,
			const u8 *bytes, size_t count)
{
	parser->encoding = encoding;
	parser->error = 0;
	auxlcd_writer_begin(&parser->writer);
	for (size_t i = 0; i < count && !parser->error; i++)
		parse_byte(parser, bytes[i]);
	auxlcd_writer_end(&parser->writer);
	return parser->error;
}

/**
 * auxlcd_parser_close() - finish whatever is incomplete, because no more bytes will come
 * @parser: the parser
 *
 * Return: whether the screen has changed.
 */
bool auxlcd_parser_close(struct auxlcd_parser *parser)
{
	struct auxlcd_writer *writer = &parser->writer;
	bool changed = writer->canvas->cursor_owner == writer;

	auxlcd_writer_begin(writer);
	if (finish_waiting_bytes(parser)) {
		auxlcd_writer_end(writer);
		changed = true;
	}
	auxlcd_writer_close(writer);
	return changed;
}
