// SPDX-License-Identifier: GPL-2.0
/* What the driver makes of characters: which take a cell, and what its ROMs show. */
#include "judge.h"
#include "render/rom.h"
#include "unicode/unicode.h"

bool takes_a_cell(wchar_t character)
{
	return !auxlcd_is_zero_width(character);
}

/* Returns NULL after the last. */
const char *rom_name(int index)
{
	return auxlcd_roms[index].name;
}

/* Returns what that ROM shows for @codes, with _ where that is unknown; NULL if it is no ROM. */
const char *characters_for(const char *rom_name, const char *codes)
{
	const struct auxlcd_rom *rom = auxlcd_rom_find(rom_name);
	const char *characters = "";

	if (!rom)
		return NULL;
	for (; *codes; codes++) {
		wint_t character = auxlcd_rom_character(rom, *codes);

		if (character == AUXLCD_UNKNOWN_CHARACTER)
			character = '_';
		characters = joined(characters, " ", string_of("%lc", character));
	}
	return characters;
}
