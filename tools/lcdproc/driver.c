// SPDX-License-Identifier: GPL-2.0
/* LCDd's driver "auxlcd". It writes whole frames, and the kernel sends what has changed. */
#include <locale.h>
#include <time.h>

#include "../lcdctl/display/display.h"
#include "interface.h"

#define SECTION		"auxlcd"

const char *api_version = "0.5", *symbol_prefix = "auxlcd_";
int stay_in_foreground, supports_multiple;

static struct display display;
/* Opened at the start, for LCDd then gives up its rights. */
static int node, contrast_file;
/* For when the display has gone, as with its USB adapter. */
static char given_name[PATH_MAX];
static time_t last_look;
static bool has_told_why;
static locale_t utf8;

static wchar_t cells[MAX_ROWS][MAX_COLUMNS + 1];
static int cursor_x, cursor_y;
static enum lcdd_cursor cursor_kind;
static int lit = NOT_GIVEN, contrast = NOT_GIVEN;

static const struct {
	enum lcdd_icon icon;
	const wchar_t *cells;
} icons[] = {
	{ LCDD_BLOCK, L"█" }, { LCDD_HEART_OPEN, L"♡" }, { LCDD_HEART_FILLED, L"♥" },
	{ LCDD_UP, L"↑" }, { LCDD_DOWN, L"↓" }, { LCDD_LEFT, L"←" }, { LCDD_RIGHT, L"→" },
	{ LCDD_UNCHECKED, L"☐" }, { LCDD_CHECKED, L"☑" }, { LCDD_HALF_CHECKED, L"▒" },
	{ LCDD_SELECTOR_ON_LEFT, L"▶" }, { LCDD_SELECTOR_ON_RIGHT, L"◀" },
	{ LCDD_ELLIPSIS, L"…" }, { LCDD_STOP, L"■ " }, { LCDD_PAUSE, L"⏸ " },
	{ LCDD_PLAY, L"▶ " }, { LCDD_PLAY_BACKWARDS, L"◀ " }, { LCDD_FORWARD, L"⏩ " },
	{ LCDD_REWIND, L"⏪ " }, { LCDD_NEXT, L"⏭ " }, { LCDD_PREVIOUS, L"⏮ " },
	{ LCDD_RECORD, L"● " },
};

/* Returns whether it has opened the display that @found describes. */
static bool take_display(const struct display *found)
{
	node = open(found->node, O_WRONLY | O_CLOEXEC);
	if (node < 0)
		return false;
	close(contrast_file);
	contrast_file = open_attribute(found, "contrast");
	lit = NOT_GIVEN;
	/* As a window on all of it, we neither depend on the display's modes nor change them. */
	dprintf(node, WINDOW_ESCAPE "\033%%G\f", 1, 1, found->height, found->width);
	return true;
}

static int open_display(void)
{
	const char *name = config_get_string ? config_get_string(SECTION, "Device", 0, NULL) : NULL;

	snprintf(given_name, sizeof(given_name), "%s", name ?: "");
	if (!find_display(&display, name)) {
		report(LCDD_REPORT_ERROR, "auxlcd: there is no display %s; see lcdctl doctor",
		       name ?: "yet");
		return -1;
	}
	if (take_display(&display))
		return 0;
	report(LCDD_REPORT_ERROR, "auxlcd: %s: %s; see lcdctl doctor", display.node,
	       strerror(errno));
	return -1;
}

static void lose_display(void)
{
	report(LCDD_REPORT_ERROR, "auxlcd: %s has gone; waiting for it to come back", display.name);
	close(node);
	node = -1;
	has_told_why = false;
}

/*
 * LCDd asks for the size only once. Another display may have got the number of the one that went,
 * while that one's bus may have a new number.
 */
static bool may_be_ours(const struct display *found)
{
	return found->width == display.width && found->height == display.height &&
	       !strcmp(found->chip, display.chip) &&
	       !strcmp(strchr(found->device, '-') ?: "", strchr(display.device, '-') ?: "");
}

static void look_for_display(void)
{
	struct display found;

	if (time(NULL) == last_look)
		return;
	last_look = time(NULL);
	if (!find_display(&found, *given_name ? given_name : display.name) || !may_be_ours(&found))
		return;
	if (take_display(&found)) {
		report(LCDD_REPORT_ERROR, "auxlcd: %s is back", found.name);
		display = found;
		if (contrast != NOT_GIVEN)
			auxlcd_set_contrast(NULL, contrast);
	} else if (!has_told_why) {
		report(LCDD_REPORT_ERROR, "auxlcd: %s: %s; LCDd's User needs the group video",
		       found.node, strerror(errno));
		has_told_why = true;
	}
}

int auxlcd_init(struct lcdd_driver *driver)
{
	long wanted = config_get_int ? config_get_int(SECTION, "Contrast", 0, -1) : -1;

	node = -1;
	contrast_file = -1;
	utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	if (!utf8) {
		report(LCDD_REPORT_ERROR, "auxlcd: the locale C.UTF-8 is missing");
		return -1;
	}
	if (open_display())
		return -1;

	auxlcd_clear(driver);
	if (wanted >= 0)
		auxlcd_set_contrast(driver, wanted);
	return 0;
}

/* LCDd calls this after a failed start too. */
void auxlcd_close(struct lcdd_driver *driver)
{
	close(node);
	close(contrast_file);
	if (utf8)
		freelocale(utf8);
}

const char *auxlcd_get_info(struct lcdd_driver *driver)
{
	return "auxlcd kernel driver";
}

int auxlcd_width(struct lcdd_driver *driver)
{
	return display.width;
}

int auxlcd_height(struct lcdd_driver *driver)
{
	return display.height;
}

void auxlcd_clear(struct lcdd_driver *driver)
{
	for (int y = 0; y < display.height; y++)
		wmemset(cells[y], ' ', display.width);
}

void auxlcd_flush(struct lcdd_driver *driver)
{
	bool line = cursor_kind == LCDD_USUAL_CURSOR || cursor_kind == LCDD_LINE_CURSOR;
	locale_t servers = uselocale(utf8);

	if (node < 0)
		look_for_display();
	/* One call is one write, and so one frame. Rows beyond the last are empty. */
	if (node >= 0 &&
	    dprintf(node, "\033[H%ls\033[2H%ls\033[3H%ls\033[4H%ls\033[%d;%dH\033[?25%c\033[?12%c",
		    cells[0], cells[1], cells[2], cells[3], cursor_y, cursor_x, line ? 'h' : 'l',
		    cursor_kind == LCDD_BLOCK_CURSOR ? 'h' : 'l') < 0 && errno == ENODEV)
		lose_display();
	uselocale(servers);
}

static void put(int x, int y, wchar_t character)
{
	if (x >= 1 && x <= display.width && y >= 1 && y <= display.height)
		cells[y - 1][x - 1] = character;
}

static void put_cells(int x, int y, const wchar_t *text, size_t count)
{
	for (size_t i = 0; i < count; i++)
		put(x + i, y, text[i]);
}

/* Clients send Latin-1. Its controls and its soft hyphen would take no cell. */
void auxlcd_chr(struct lcdd_driver *driver, int x, int y, char byte)
{
	unsigned char character = byte;

	if (character < ' ' || (character >= 0x7f && character < 0xa0))
		character = ' ';
	put(x, y, character == 0xad ? '-' : character);
}

void auxlcd_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	while (*text)
		auxlcd_chr(driver, x++, y, *text++);
}

/* LCDd has rounded the client's dots down to promille; rounding brings them back. */
static int part_of(int promille, int full)
{
	return ((long long)promille * full + LCDD_FULL_SCALE / 2) / LCDD_FULL_SCALE;
}

void auxlcd_hbar(struct lcdd_driver *driver, int x, int y, int length, int promille, int pattern)
{
	int dots = part_of(promille, length * GLYPH_COLUMNS);

	for (; dots > 0 && length--; dots -= GLYPH_COLUMNS)
		put(x++, y, bar_to_the_right(dots));
}

void auxlcd_vbar(struct lcdd_driver *driver, int x, int y, int length, int promille, int pattern)
{
	int dots = part_of(promille, length * GLYPH_ROWS);

	for (; dots > 0 && length--; dots -= GLYPH_ROWS)
		put(x, y--, bar_upwards(dots));
}

void auxlcd_num(struct lcdd_driver *driver, int x, int digit)
{
	int height = display.height >= TALL_ROWS ? TALL_ROWS : BIG_ROWS;
	char character = '0' + digit;

	if (digit < 0 || digit > LCDD_BIG_COLON)
		return;
	if (display.height < BIG_ROWS) {
		put(x, 1, character);
		return;
	}
	for (int y = 0; y < height; y++) {
		const wchar_t *row = big_character(character, height, y);

		put_cells(x, y + 1, row, wcslen(row));
	}
}

/* LCDd makes its heartbeat of these too. */
int auxlcd_icon(struct lcdd_driver *driver, int x, int y, enum lcdd_icon icon)
{
	for (size_t i = 0; i < COUNT_OF(icons); i++) {
		if (icons[i].icon == icon) {
			put_cells(x, y, icons[i].cells, wcslen(icons[i].cells));
			return 0;
		}
	}
	return -1;
}

void auxlcd_cursor(struct lcdd_driver *driver, int x, int y, enum lcdd_cursor kind)
{
	cursor_x = x < 1 ? 1 : x;
	cursor_y = y < 1 ? 1 : y;
	cursor_kind = kind;
}

/* LCDd says so with each frame, which would never let a timeout put the light out. */
void auxlcd_backlight(struct lcdd_driver *driver, int on)
{
	if (lit != !!on)
		dprintf(node, "\033[L%c", on ? '+' : '-');
	lit = !!on;
}

int auxlcd_get_contrast(struct lcdd_driver *driver)
{
	int percent = read_attribute(&display, "contrast");

	return percent == NOT_GIVEN ? 0 : percent * LCDD_FULL_SCALE / 100;
}

void auxlcd_set_contrast(struct lcdd_driver *driver, int promille)
{
	contrast = promille;
	if (dprintf(contrast_file, "%d\n", part_of(promille, 100)) < 0)
		report(LCDD_REPORT_ERROR,
		       "auxlcd: contrast %d was refused: give 0 to 1000, or turn the potentiometer",
		       promille);
}
