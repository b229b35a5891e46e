// SPDX-License-Identifier: GPL-2.0
/*
 * Does the glass show exactly the screen? The text is what reading /dev/lcd0
 * gives; cursor, modes and user glyphs come from the model.
 */
#include <locale.h>
#include <wchar.h>

#include "render/font.h"
#include "lcdtest.h"
#include "text/unicode.h"

static int font_slots;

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

static void read_screen(wchar_t *text, size_t size)
{
	int node = open_or_die("/dev/lcd0", O_RDONLY);
	char bytes[512] = { };

	check(read(node, bytes, sizeof(bytes) - 1) > 0);
	check(mbstowcs(text, bytes, size) != (size_t)-1);
	close(node);
}

static bool slots_ran_out(const struct auxlcd_screen *screen, const struct lcdemu_state *glass)
{
	unsigned long taken = screen->defined;

	for (int i = 0; i < screen->width * screen->height; i++) {
		if (screen->cells[i] - AUXLCD_USER_GLYPH < screen->glyph_count)
			taken |= BIT(screen->cells[i] - AUXLCD_USER_GLYPH);
		if (glass->cells[i].character - (u32)LCDEMU_CGRAM < 16)
			taken |= BIT(glass->cells[i].character - LCDEMU_CGRAM);
	}
	return !(~taken & (BIT(font_slots) - 1));
}

static bool cell_is_right(const struct auxlcd_screen *screen, const struct lcdemu_state *glass,
			  const struct lcdemu_cell *cell, u32 wanted)
{
	bool from_cgram = cell->character - (u32)LCDEMU_CGRAM < 16;
	u32 shape = auxlcd_look_alike(wanted);
	u8 dots[AUXLCD_GLYPH_ROWS];
	bool drawable = auxlcd_font_draw(shape, dots);

	if (wanted - AUXLCD_USER_GLYPH < screen->glyph_count)
		return from_cgram && !memcmp(cell->dots, screen->glyphs[wanted - AUXLCD_USER_GLYPH],
					     sizeof(dots));
	if (from_cgram)
		return drawable && !memcmp(cell->dots, dots, sizeof(dots));
	if (cell->character == wanted || cell->character == shape)
		return true;
	/* Three codes of the Japanese ROM have two meanings, and the emulator names one. */
	if ((wanted == L'ß' && cell->character == L'β') ||
	    (wanted == L'ﾟ' && cell->character == L'°') ||
	    (wanted == L'･' && cell->character == L'·'))
		return true;
	return (cell->character == auxlcd_font_nearest_ascii(wanted) || cell->character == '?') &&
	       (!drawable || slots_ran_out(screen, glass));
}

static bool cursor_is_right(const struct auxlcd_screen *screen, const struct lcdemu_state *glass)
{
	if (glass->cursor != screen->modes.cursor || glass->blink != screen->modes.blink)
		return false;
	/* The comparison with the kernel's driver covers the cursor on shifted glass. */
	if (!glass->on || glass->shift || !(glass->cursor || glass->blink))
		return true;
	return glass->cursor_cell == screen->at.y * screen->width + screen->at.x;
}

/* Returns what is wrong, or NULL. */
const char *glass_differs(const struct model *model)
{
	const struct auxlcd_screen *screen = &model->canvas.screen;
	static char complaint[128];
	struct lcdemu_state glass;
	wchar_t text[128];

	look(&glass);
	read_screen(text, ARRAY_SIZE(text));
	if (glass.on != screen->modes.display)
		return "display on or off";
	if (glass.shift != screen->shift % (80 / glass.lines))
		return "shift";
	if (!cursor_is_right(screen, &glass))
		return "cursor";
	if (getenv("HAS_BACKLIGHT") && glass.backlight != screen->modes.backlight)
		return "backlight";

	for (int i = 0; i < screen->width * screen->height; i++) {
		u32 wanted = text[i + i / screen->width], modelled = screen->cells[i];

		snprintf(complaint, sizeof(complaint), "cell %d: written %x, read %x, shown %x", i,
			 modelled, wanted, glass.cells[i].character);
		if (!glass.shift && !(modelled & AUXLCD_RAW) && modelled != wanted)
			return complaint;
		if (glass.on && !cell_is_right(screen, &glass, &glass.cells[i], wanted))
			return complaint;
	}
	return NULL;
}
