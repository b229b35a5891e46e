// SPDX-License-Identifier: GPL-2.0
/* Prints Documentation/font.svg: all that the driver's font can draw. */
#include <stdio.h>

#include "render/font.h"
#include "text/decoder.h"

#define LAST_CHARACTER	0x1ffff
#define PER_ROW		32
/* In dots: a glyph, its gap, and its label below. */
#define CELL_WIDTH	8
#define CELL_HEIGHT	16

static void draw_glyph(const u8 *rows, int left, int top)
{
	printf("<path d=\"");
	for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++) {
		for (int x = 0, length = 0; x <= 5; x++) {
			if (rows[y] << x & 0x10) {
				length++;
			} else if (length) {
				printf("M%d %dh%d", left + x - length, top + y, length);
				length = 0;
			}
		}
	}
	printf("\"/>");
}

/* Returns how many there are. */
static int lay_out(bool draw)
{
	u8 rows[AUXLCD_GLYPH_ROWS];
	int count = 0;

	for (u32 character = ' '; character <= LAST_CHARACTER; character++) {
		int left = 2 + count % PER_ROW * CELL_WIDTH,
		    top = 2 + count / PER_ROW * CELL_HEIGHT;
		char label[AUXLCD_UTF8_MAX + 1] = { };

		if (!auxlcd_font_draw(character, rows))
			continue;
		count++;
		if (!draw)
			continue;
		auxlcd_utf8_encode(character, label);
		draw_glyph(rows, left, top);
		printf("<text x=\"%d\" y=\"%d\">%s</text>\n", left, top + 12, label);
	}
	return count;
}

int main(void)
{
	int width = 2 + PER_ROW * CELL_WIDTH;
	int height = DIV_ROUND_UP(lay_out(false), PER_ROW) * CELL_HEIGHT;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" viewBox=\"0 -.5 %d %d\">\n",
	       4 * width, width, height);
	printf("<style>path{stroke:#1c2a10}text{font:4px sans-serif;fill:#55691e}</style>\n");
	printf("<rect y=\"-1\" width=\"%d\" height=\"%d\" fill=\"#a4c639\"/>\n", width, height + 1);
	lay_out(true);
	printf("</svg>\n");
	return 0;
}
