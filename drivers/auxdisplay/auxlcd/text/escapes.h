/* SPDX-License-Identifier: GPL-2.0 */
/* What each complete escape sequence does. */
#ifndef AUXLCD_ESCAPES_H
#define AUXLCD_ESCAPES_H

#include "writer.h"

#define AUXLCD_MAX_PARAMETERS	8
#define AUXLCD_PARAMETER_LIMIT	99999999

/**
 * struct auxlcd_sequence - what stands between "\e[" and the letter that ends the sequence
 * @marker: a byte such as '?' that changes the meaning; 0 for none, and 0xff for several
 * @count: how many parameters have begun; those beyond AUXLCD_MAX_PARAMETERS are dropped
 * @parameters: the numbers, up to AUXLCD_PARAMETER_LIMIT; 0 where one is left out
 */
struct auxlcd_sequence {
	u8 marker;
	u8 count;
	u32 parameters[AUXLCD_MAX_PARAMETERS];
};

void auxlcd_run_escape(struct auxlcd_writer *writer, u8 final);
void auxlcd_run_csi(struct auxlcd_writer *writer, const struct auxlcd_sequence *sequence, u8 final);
bool auxlcd_run_lcd_letter(struct auxlcd_writer *writer, u8 letter);
void auxlcd_run_lcd_goto(struct auxlcd_writer *writer, const char *coordinates);

#endif
