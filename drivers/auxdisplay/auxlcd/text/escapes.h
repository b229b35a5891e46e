/* SPDX-License-Identifier: GPL-2.0 */
/* What each complete escape sequence does. */
#ifndef AUXLCD_ESCAPES_H
#define AUXLCD_ESCAPES_H

#include "writer.h"

#define AUXLCD_MAX_PARAMETERS	8
#define AUXLCD_PARAMETER_LIMIT	9999

/**
 * struct auxlcd_sequence - the bytes between an introducer and a final byte
 * @marker: the private marker or intermediate byte; 0 for none, 0xff for several
 * @count: parameters begun; those beyond AUXLCD_MAX_PARAMETERS are dropped
 * @parameters: 0 where left out, and at most AUXLCD_PARAMETER_LIMIT
 */
struct auxlcd_sequence {
	u8 marker;
	u8 count;
	u16 parameters[AUXLCD_MAX_PARAMETERS];
};

void auxlcd_run_escape(struct auxlcd_writer *writer, u8 final);
void auxlcd_run_csi(struct auxlcd_writer *writer, const struct auxlcd_sequence *sequence, u8 final);
bool auxlcd_run_lcd_letter(struct auxlcd_writer *writer, u8 letter);
void auxlcd_run_lcd_goto(struct auxlcd_writer *writer, const char *coordinates);

#endif
