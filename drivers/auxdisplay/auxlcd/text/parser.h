/* SPDX-License-Identifier: GPL-2.0 */
/* The parser of /dev/lcdN and the tty: the charlcd core's escapes, and ECMA-48. */
#ifndef AUXLCD_PARSER_H
#define AUXLCD_PARSER_H

#include "decoder.h"
#include "vt100.h"

/* The charlcd core accepts this many bytes after "\e[L". */
#define AUXLCD_LCD_ESCAPE_MAX	22

enum auxlcd_parser_state {
	AUXLCD_IN_TEXT,
	AUXLCD_IN_ESCAPE,
	AUXLCD_IN_CSI,
	AUXLCD_IN_STRING,
	AUXLCD_IN_COMMAND,
	AUXLCD_IN_PALETTE,
	AUXLCD_IN_LCD_ESCAPE,
};

struct auxlcd_parser {
	/*
	 * If this is set, it is offered each "\f", and each sequence that begins with "\e[>", by
	 * its last byte. It returns whether it has dealt with that, and may set the error.
	 */
	bool (*intercept)(struct auxlcd_parser *parser, u8 final);
	/* Ends the present write. */
	int error;
	struct auxlcd_writer writer;
	struct auxlcd_vt100 vt100;
	enum auxlcd_parser_state state;
	struct auxlcd_decoder decoder;
	enum auxlcd_encoding encoding;
	/* The letter of the last "\e%", by which an opener chooses an encoding of its own. */
	u8 selected_encoding;
	struct auxlcd_sequence sequence;
	u8 lcd_length;
	char lcd_escape[AUXLCD_LCD_ESCAPE_MAX + 1];
};

void auxlcd_parser_init(struct auxlcd_parser *parser, struct auxlcd_canvas *canvas,
			enum auxlcd_writer_kind kind);
int auxlcd_parser_write(struct auxlcd_parser *parser, enum auxlcd_encoding encoding,
			const u8 *bytes, size_t count);
bool auxlcd_parser_close(struct auxlcd_parser *parser);

#endif
