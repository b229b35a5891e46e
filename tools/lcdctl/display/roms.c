// SPDX-License-Identifier: GPL-2.0
/* What the driver's character ROMs show, so that a user can tell which one a module has. */
#include "display.h"

/* As much of the driver's types as its table of ROMs needs. */
struct auxlcd_rom_entry {
	wint_t character;
	unsigned char code;
	bool second_meaning;
};

struct auxlcd_rom {
	const char *name;
	const struct auxlcd_rom_entry *entries;
	unsigned int count;
};

#include "roms-table.h"

/* Returns NULL after the last. */
const char *rom_name(int index)
{
	return auxlcd_roms[index].name;
}

static wint_t character_at(const struct auxlcd_rom *rom, unsigned char code)
{
	for (unsigned int i = 0; i < rom->count; i++)
		if (rom->entries[i].code == code && !rom->entries[i].second_meaning)
			return rom->entries[i].character;
	return '_';
}

/* Returns what that ROM shows for TELLTALE_CODES, or NULL if there is no such ROM. */
const char *telltale_characters(const char *name)
{
	const struct auxlcd_rom *rom = auxlcd_roms;
	const char *characters = "";

	while (rom->name && strcmp(rom->name, name))
		rom++;
	if (!rom->name)
		return NULL;
	for (const char *code = TELLTALE_CODES; *code; code++)
		characters = string_of("%s %lc", characters, character_at(rom, *code));
	return characters + 1;
}
