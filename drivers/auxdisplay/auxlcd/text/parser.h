/* SPDX-License-Identifier: GPL-2.0 */
/* The parser of /dev/lcdN: the charlcd core's escapes, and ECMA-48. */
#ifndef AUXLCD_PARSER_H
#define AUXLCD_PARSER_H

#include "escapes.h"
#include "decoder.h"

/* What the charlcd core accepts after "\e[L". */
#define AUXLCD_LCD_ESCAPE_MAX	22

enum auxlcd_parser_state {
	AUXLCD_IN_TEXT,
	AUXLCD_IN_ESCAPE,
	AUXLCD_IN_CSI,
	AUXLCD_IN_STRING,
	AUXLCD_IN_LCD_ESCAPE,
};

/* One for each writer. All zeros is the state to begin in. */
struct auxlcd_parser {
	enum auxlcd_parser_state state;
	struct auxlcd_decoder decoder;
	bool utf8_selected;
	struct auxlcd_sequence sequence;
	u8 lcd_length;
	char lcd_escape[AUXLCD_LCD_ESCAPE_MAX + 1];
};

void auxlcd_parser_write(struct auxlcd_parser *parser, struct auxlcd_screen *screen,
			 enum auxlcd_encoding encoding, const u8 *bytes, size_t count);
bool auxlcd_parser_close(struct auxlcd_parser *parser, struct auxlcd_screen *screen);

#endif
