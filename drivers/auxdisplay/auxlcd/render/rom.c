// SPDX-License-Identifier: GPL-2.0
/* Looks characters and codes up in the charts of roms.txt. */
#include <linux/bsearch.h>
#include <linux/string.h>

#include "../unicode/unicode.h"
#include "rom.h"

/* A ROM's entries are sorted by character. */
struct auxlcd_rom_entry {
	u32 character;
	u8 code;
	bool second_meaning;
};

#include "roms-table.h"

/**
 * auxlcd_rom_find() - look a character ROM up by its name
 * @name: such as "a00", in either case
 *
 * Return: the ROM, or NULL if there is none of that name.
 */
const struct auxlcd_rom *auxlcd_rom_find(const char *name)
{
	for (const struct auxlcd_rom *rom = auxlcd_roms; rom->name; rom++)
		if (!strcasecmp(name, rom->name))
			return rom;
	return NULL;
}

/* Returns the code that shows @character, or -1 if the ROM lacks it. */
int auxlcd_rom_code(const struct auxlcd_rom *rom, u32 character)
{
	const struct auxlcd_rom_entry *entry = bsearch(&character, rom->entries, rom->count,
						       sizeof(*entry), auxlcd_compare_characters);

	return entry ? entry->code : -1;
}

/**
 * auxlcd_rom_character() - tell which character a ROM shows for a code
 * @rom: the controller's ROM
 * @code: the code
 *
 * Return: the character, or AUXLCD_UNKNOWN_CHARACTER if the chart has none there.
 */
u32 auxlcd_rom_character(const struct auxlcd_rom *rom, u8 code)
{
	for (unsigned int i = 0; i < rom->count; i++)
		if (rom->entries[i].code == code && !rom->entries[i].second_meaning)
			return rom->entries[i].character;
	return AUXLCD_UNKNOWN_CHARACTER;
}
