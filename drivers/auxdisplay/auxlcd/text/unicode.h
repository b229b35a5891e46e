/* SPDX-License-Identifier: GPL-2.0 */
/* The little of Unicode that a character display needs. */
#ifndef AUXLCD_UNICODE_H
#define AUXLCD_UNICODE_H

#include <linux/types.h>

#define AUXLCD_UNKNOWN_CHARACTER	0xfffd

/* @character is @letter with the combining @accent. */
struct auxlcd_accented {
	u32 character;
	u16 letter;
	u16 accent;
};

/* For bsearch(), in tables whose rows begin with a character of 32 bits. */
static inline int auxlcd_compare_characters(const void *character, const void *row)
{
	return *(const u32 *)character - *(const u32 *)row;
}

static inline bool auxlcd_is_cyrillic(u32 character)
{
	return character >= 0x400 && character <= 0x4ff;
}

bool auxlcd_is_zero_width(u32 character);
u32 auxlcd_plain_form(u32 character);
u32 auxlcd_look_alike(u32 character);
u32 auxlcd_compose(u32 letter, u32 accent);
const struct auxlcd_accented *auxlcd_decompose(u32 character);
u32 auxlcd_bare_letter(u32 character);

#endif
