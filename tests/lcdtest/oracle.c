// SPDX-License-Identifier: GPL-2.0
/*
 * Does the glass show exactly the screen? The text is what reading /dev/lcd0
 * gives; cursor, modes and user glyphs come from the model.
 */
#include <locale.h>
#include <wchar.h>

#include "render/font.h"
#include "lcdtest.h"
#include "unicode/unicode.h"

static int font_slots;

static bool is_from_cgram(const struct lcdemu_cell *cell)
{
	return cell->character - (u32)LCDEMU_CGRAM < 16;
}

/* The streams have no flash. */
static void switch_light(struct auxlcd_canvas *canvas, enum auxlcd_light_request request)
{
	struct model *model = (void *)((char *)canvas - offsetof(struct model, canvas));

	model->light_is_on = request == AUXLCD_LIGHT_ON || request == AUXLCD_LIGHT_RESET ||
			     (request == AUXLCD_LIGHT_REINIT && getenv("IS_OLED"));
}

void open_model(struct model *model, const char *path)
{
	static const struct stream start = { 4, "\033[LI" };
	int glyphs = read_number("/sys/class/misc/lcd0/glyphs");

	write_file("/dev/lcd0", "\033c");
	setlocale(LC_CTYPE, "C.UTF-8");
	font_slots = getenv("FONT_SLOTS") ? number(getenv("FONT_SLOTS")) : glyphs;
	*model = (struct model) { .node = open_or_die(path, O_WRONLY) };
	auxlcd_screen_init(&model->canvas.screen, read_number("/sys/class/misc/lcd0/width"),
			   read_number("/sys/class/misc/lcd0/height"), glyphs);
	model->through_core = !strcmp(path, "/dev/lcd");
	model->canvas.request_light = switch_light;
	auxlcd_parser_init(&model->parser, &model->canvas, AUXLCD_WRITER_PLAIN);
	feed(model, &start);
}

/* In a few writes, cut anywhere; some cuts last long enough for the glass to follow. */
void feed(struct model *model, const struct stream *stream)
{
	for (size_t done = 0, length; done < stream->length; done += length) {
		length = min(1 + pick(60), stream->length - done);
		write_bytes(model->node, stream->bytes + done, length);
		if (!pick(4))
			sleep_ms(1 + pick(6));
	}
	auxlcd_parser_write(&model->parser, AUXLCD_ENCODING_AUTO,
			    (const u8 *)stream->bytes, stream->length);
}

void read_screen(wchar_t *text, size_t size)
{
	int node = open_or_die("/dev/lcd0", O_RDONLY);
	char bytes[1024] = { };

	check(read(node, bytes, sizeof(bytes) - 1) > 0);
	check(mbstowcs(text, bytes, size) != (size_t)-1);
	close(node);
}

/* Text that stands with a stand-in leaves the last free slot alone. */
static bool slots_ran_out(const struct lcdemu_state *glass, const struct lcdemu_cell *cell)
{
	int cells = min(glass->columns * glass->rows, AUXLCD_CELLS);
	int first = (cell - glass->cells) / cells * cells;
	unsigned long free = BIT(font_slots) - 1;

	for (int i = first; i < first + cells; i++)
		if (is_from_cgram(&glass->cells[i]))
			free &= ~BIT(glass->cells[i].character - LCDEMU_CGRAM);
	return hweight16(free) <= 1;
}

/* As the ROM's character, its look-alike, or the font's dots. */
bool shows_exactly(const struct lcdemu_cell *cell, u32 wanted)
{
	u32 shape = auxlcd_look_alike(wanted);
	u8 dots[AUXLCD_GLYPH_ROWS];

	if (is_from_cgram(cell))
		return auxlcd_font_draw(shape, dots) && !memcmp(cell->dots, dots, sizeof(dots));
	/* Three codes of the Japanese ROM have two meanings, and the emulator names one. */
	return cell->character == wanted || cell->character == shape ||
	       (wanted == L'ß' && cell->character == L'β') ||
	       (wanted == L'ﾟ' && cell->character == L'°') ||
	       (wanted == L'･' && cell->character == L'·');
}

static bool cell_is_right(const struct auxlcd_screen *screen, const struct lcdemu_state *glass,
			  const struct lcdemu_cell *cell, u32 wanted)
{
	u8 dots[AUXLCD_GLYPH_ROWS];
	bool readable;

	if (wanted - AUXLCD_USER_GLYPH < screen->glyph_count)
		return is_from_cgram(cell) &&
		       !memcmp(cell->dots, screen->glyphs[wanted - AUXLCD_USER_GLYPH],
			       sizeof(dots));

	while (!shows_exactly(cell, wanted)) {
		wanted = auxlcd_look_alike(wanted);
		if (wanted == '?' ||
		    (auxlcd_font_draw(wanted, dots) && !slots_ran_out(glass, cell)))
			return false;
		wanted = auxlcd_font_stand_in(wanted, &readable);
	}
	return true;
}

static int shift_of(const struct auxlcd_screen *screen, const struct lcdemu_state *glass)
{
	return screen->shift % (glass->lines == 3 ? 16 : 80 / glass->lines);
}

static bool cursor_is_right(const struct auxlcd_screen *screen, const struct lcdemu_state *glass)
{
	if (glass->cursor != screen->modes.cursor || glass->blink != screen->modes.blink)
		return false;
	/* The comparison with the kernel's driver covers the cursor on shifted glass. */
	if (!glass->on || shift_of(screen, glass) || !(glass->cursor || glass->blink))
		return true;
	return glass->cursor_cell == screen->at.y * screen->width + screen->at.x;
}

/* Returns what is wrong, or NULL. */
const char *glass_differs(const struct model *model)
{
	const struct auxlcd_screen *screen = &model->canvas.screen;
	static char complaint[128];
	struct lcdemu_state glass;
	bool is_oled = getenv("IS_OLED");
	wchar_t text[256];

	look(&glass);
	read_screen(text, ARRAY_SIZE(text));
	/* After "\e[LI" the core takes an OLED to be dark, and drops the next "off". */
	if (glass.on != (screen->modes.display && (model->light_is_on || !is_oled)) &&
	    !(is_oled && model->through_core && glass.on && screen->modes.display))
		return "display on or off";
	if (glass.shift != (is_oled ? 0 : shift_of(screen, &glass)))
		return "shift";
	if (!cursor_is_right(screen, &glass))
		return "cursor";
	if (getenv("HAS_BACKLIGHT") && glass.backlight != model->light_is_on)
		return "backlight";

	for (int i = 0; i < screen->width * screen->height; i++) {
		u32 wanted = text[i + i / screen->width], modelled = screen->cells[i];

		snprintf(complaint, sizeof(complaint), "cell %d: written %x, read %x, shown %x", i,
			 modelled, wanted, glass.cells[i].character);
		if (!shift_of(screen, &glass) && !(modelled & AUXLCD_RAW) && modelled != wanted)
			return complaint;
		if (glass.on && !cell_is_right(screen, &glass, &glass.cells[i], wanted))
			return complaint;
	}
	return NULL;
}
