// SPDX-License-Identifier: GPL-2.0
/* The test pattern, which also tells which ROM a module has. */
#include "lcdctl.h"

#define ROM_CODES_ON	"\033%0"
#define UTF8_ON		"\033%G"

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

/* These tell apart any two ROMs that a user has to choose between. */
static const unsigned char telltale_codes[] = { 0x2e, 0x86, 0xb1, 0xe1 };

static wint_t character_at(const struct auxlcd_rom *rom, unsigned char code)
{
	for (unsigned int i = 0; i < rom->count; i++)
		if (rom->entries[i].code == code && !rom->entries[i].second_meaning)
			return rom->entries[i].character;
	return '_';
}

static void explain_codes(void)
{
	puts("Row 0 has four ROM codes before its block. Find them here (_ is any shape or none):");
	for (const struct auxlcd_rom *rom = auxlcd_roms; rom->name; rom++) {
		for (size_t i = 0; i < COUNT_OF(telltale_codes); i++)
			printf(" %lc", character_at(rom, telltale_codes[i]));
		printf("   rom=%s\n", rom->name);
	}
}

/* Each row has its number, a sample, and a full block in its last column. */
enum exit_code run_test(const struct request *request)
{
	static const wchar_t * const samples[] = {
		L" ABxy 0$@ 123 ", L" äöü°µ\\~[_]é€ ",
		L" abcdefghijklmnopq", L"123456789 "
	};
	struct display display = choose_display(request);
	int codes_at = display.width - 1 - (int)COUNT_OF(telltale_codes);
	struct frame frame;

	begin_frame(&frame, &display, request);
	fputs("\f\033[LD\033[L+", frame.stream);
	for (int row = 0; row < display.height; row++) {
		move_to(&frame, 0, row);
		fprintf(frame.stream, "%d", row);
		for (int column = 1; column < display.width - 1; column++)
			fprintf(frame.stream, "%lc",
				(wint_t)samples[row][(column - 1) % wcslen(samples[row])]);
		move_to(&frame, display.width - 1, row);
		fputs("█", frame.stream);
	}
	if (codes_at > 0) {
		move_to(&frame, codes_at, 0);
		fprintf(frame.stream, "%s%.*s%s", ROM_CODES_ON, (int)sizeof(telltale_codes),
			telltale_codes, UTF8_ON);
		explain_codes();
	}
	send_frame(&frame);
	return EXIT_OK;
}
