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

/**
 * auxlcd_compare_characters() - compare for bsearch(), in a table that is sorted by character
 * @character: points to the u32 that is sought
 * @row: a row of the table, which begins with a u32
 *
 * Return: less than, equal to or greater than 0.
 */
static inline int auxlcd_compare_characters(const void *character, const void *row)
{
	return *(const u32 *)character - *(const u32 *)row;
}

/**
 * auxlcd_is_cyrillic() - tell whether a character is in Unicode's Cyrillic block
 * @character: a Unicode character
 *
 * Return: true if it is.
 */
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
