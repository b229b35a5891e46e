/* SPDX-License-Identifier: GPL-2.0 */
/* The controllers' character ROMs. */
#ifndef AUXLCD_ROM_H
#define AUXLCD_ROM_H

#include <linux/types.h>

enum auxlcd_rom_id {
	AUXLCD_ROM_A00,
	AUXLCD_ROM_A02,
	AUXLCD_ROM_0D,
	AUXLCD_ROM_C,
	AUXLCD_ROM_R,
	AUXLCD_ROM_ASCII,
	AUXLCD_ROM_COUNT
};

/* Consecutive characters at consecutive codes. A length of 0 ends a list. */
struct auxlcd_rom_run {
	u16 character;
	u8 code;
	u8 length;
};

/* Every ROM has the space, '?', the letters and the digits. */
struct auxlcd_rom {
	const char *name;
	const struct auxlcd_rom_run *parts[2];
};

extern const struct auxlcd_rom auxlcd_roms[AUXLCD_ROM_COUNT];

int auxlcd_rom_code(const struct auxlcd_rom *rom, u32 character);
u32 auxlcd_rom_character(const struct auxlcd_rom *rom, u8 code);

#endif
