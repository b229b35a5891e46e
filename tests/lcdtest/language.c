// SPDX-License-Identifier: GPL-2.0
/* How the letters of real sentences come out on the glass. */
#include <locale.h>
#include <wchar.h>
#include <wctype.h>

#include "lcdtest.h"
#include "unicode/unicode.h"

#define MO_MAGIC	0x950412de

enum outcome { RIGHT, READABLE, MISLEADING, LOST, OUTCOMES };

/* This judgement is the measure's own: it does not ask the font. */
static const wchar_t * const readable_pairs[] = {
	L"вBнHмMтTкKьbз3б6З3ЬbУY", L"κKιiνvτtυuχxωwηnςs",
	L"łlŁLøoØOđdĐDıi",
};

static bool is_readable_as(const struct lcdemu_cell *cell, u32 letter)
{
	for (size_t script = 0; script < ARRAY_SIZE(readable_pairs); script++)
		if (wcsstr(readable_pairs[script], (wchar_t []){ letter, cell->character, 0 }) &&
		    cell->character < 0x80)
			return true;
	if (wcschr(L"йЙўЎ", letter) || auxlcd_bare_letter(letter) == letter)
		return false;
	letter = auxlcd_bare_letter(letter);
	return shows_exactly(cell, letter) || is_readable_as(cell, letter);
}

static enum outcome judge(const struct lcdemu_cell *cell, u32 letter)
{
	if (shows_exactly(cell, letter))
		return RIGHT;
	if (cell->character == '?')
		return LOST;
	return is_readable_as(cell, letter) ? READABLE : MISLEADING;
}

/* Fills the screen with the start of @message, less its conversions and line ends. */
static void show_message(int node, const char *message)
{
	static struct stream stream;
	int room = 80;

	stream.length = sprintf(stream.bytes, "\f");
	for (const char *next = message; *next; next++) {
		bool begins = (*next & 0xc0) != 0x80;

		if (begins && !room--)
			break;
		if (*next == '%')
			next += strspn(next + 1, "0123456789$.*lz") + !!next[1];
		else
			stream.bytes[stream.length++] = (u8)*next < ' ' ? ' ' : *next;
	}
	write_bytes(node, stream.bytes, stream.length);
	check(!fsync(node));
}

/* language CATALOGUE: prints the share of each outcome, over the messages of a gettext file. */
void run_language(char **arguments)
{
	int node = open_or_die("/dev/lcd0", O_WRONLY);
	long counts[OUTCOMES] = { }, letters = 0;
	static u32 file[1 << 18];
	struct lcdemu_state glass;
	wchar_t text[128];

	setlocale(LC_CTYPE, "C.UTF-8");
	check(read(open_or_die(*arguments, O_RDONLY), file, sizeof(file)) > 0 && *file == MO_MAGIC);
	write_text(node, "\033[?7h");
	/* The first message is the catalogue's header. */
	for (u32 message = 1; message < file[2]; message++) {
		show_message(node, (char *)file + file[file[4] / 4 + 2 * message + 1]);
		look(&glass);
		read_screen(text, ARRAY_SIZE(text));
		for (int i = 0; i < glass.columns * glass.rows; i++) {
			wchar_t letter = text[i + i / glass.columns];

			if (iswalpha(letter)) {
				counts[judge(&glass.cells[i], letter)]++;
				letters++;
			}
		}
	}
	for (enum outcome outcome = 0; outcome < OUTCOMES; outcome++)
		printf(" %.1f |", 100.0 * counts[outcome] / letters);
	printf("\n");
}
