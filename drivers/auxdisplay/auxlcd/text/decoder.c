// SPDX-License-Identifier: GPL-2.0
/* Decodes text in the three encodings. Escapes and cursor controls have been taken out before. */
#include "decoder.h"
#include "../unicode/kana.h"
#include "../unicode/unicode.h"

#define GLYPH_BYTES		8
#define UTF8_TAIL		0x80
#define UTF8_TAIL_LAST		0xbf
#define UTF8_TAIL_BITS		6

/* Windows-1252 is Latin-1 but for 0x80 to 0x9f. Its five holes print nothing. */
static const u16 cp1252_extras[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static void put_character(struct auxlcd_writer *writer, u32 character)
{
	const char *kana = auxlcd_half_width(character);
	struct auxlcd_canvas *canvas = writer->canvas;

	if (*kana) {
		while (*kana)
			auxlcd_writer_put(writer, auxlcd_next_half_width(&kana));
	} else if (character < GLYPH_BYTES) {
		/* A glyph that nobody has defined is more likely a zero byte of UTF-16. */
		canvas->not_utf8 |= !(canvas->screen.defined & BIT(character));
		auxlcd_writer_put(writer, AUXLCD_USER_GLYPH + character);
	} else if (!auxlcd_is_zero_width(character)) {
		auxlcd_writer_put(writer, auxlcd_plain_form(character));
	} else {
		u32 *letter = auxlcd_writer_last_cell(writer);

		if (letter)
			*letter = auxlcd_compose(*letter & ~AUXLCD_BLINKS, character) |
				  (*letter & AUXLCD_BLINKS);
	}
}

/* Returns how many bytes a character that begins with @byte has, or 0 if none can begin so. */
static unsigned int utf8_length(u8 byte)
{
	switch (byte) {
	case 0x00 ... 0x7f:
		return 1;
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

static bool utf8_continues(const struct auxlcd_decoder *decoder, u8 byte)
{
	if (byte < UTF8_TAIL || byte > UTF8_TAIL_LAST)
		return false;
	if (decoder->count > 1)
		return true;

	/* The second byte rules out overlong forms, surrogates and all beyond U+10FFFF. */
	switch (decoder->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

static void put_utf8(struct auxlcd_decoder *decoder, struct auxlcd_writer *writer, u8 byte)
{
	unsigned int length;
	u32 character;

	if (decoder->count && !utf8_continues(decoder, byte))
		auxlcd_decoder_finish(decoder, writer);
	decoder->bytes[decoder->count++] = byte;

	length = utf8_length(decoder->bytes[0]);
	if (!length)
		auxlcd_decoder_finish(decoder, writer);
	if (!length || decoder->count < length)
		return;

	character = decoder->bytes[0] & (0xff >> length);
	for (unsigned int i = 1; i < length; i++)
		character = character << UTF8_TAIL_BITS | (decoder->bytes[i] & ~UTF8_TAIL);
	decoder->count = 0;
	put_character(writer, character);
}

/**
 * auxlcd_decoder_put() - decode one byte of text, and write the character if that completes one
 * @decoder: the opener's decoder
 * @writer: the writer
 * @encoding: how the bytes are to be read
 * @byte: the byte
 */
void auxlcd_decoder_put(struct auxlcd_decoder *decoder, struct auxlcd_writer *writer,
			enum auxlcd_encoding encoding, u8 byte)
{
	if (encoding == AUXLCD_ENCODING_AUTO) {
		put_utf8(decoder, writer, byte);
		return;
	}

	auxlcd_decoder_finish(decoder, writer);
	if (encoding == AUXLCD_ENCODING_RAW)
		/* Tabs and backspaces arrive as spaces, and must be blank on any ROM. */
		auxlcd_writer_put(writer, byte == ' ' ? ' ' : AUXLCD_RAW | byte);
	else if (byte >= 0x80 && byte < 0xa0)
		put_character(writer, cp1252_extras[byte - 0x80]);
	else
		put_character(writer, byte);
}

/**
 * auxlcd_decoder_finish() - give up waiting for the rest of a character
 * @decoder: the opener's decoder
 * @writer: the writer
 *
 * The bytes that have come were not UTF-8 after all, so they are written as ROM codes.
 */
void auxlcd_decoder_finish(struct auxlcd_decoder *decoder, struct auxlcd_writer *writer)
{
	for (unsigned int i = 0; i < decoder->count; i++)
		auxlcd_writer_put(writer, AUXLCD_RAW | decoder->bytes[i]);
	writer->canvas->not_utf8 |= decoder->count > 0;
	decoder->count = 0;
}

/**
 * auxlcd_decoder_newline() - carry out "\n"
 * @writer: the writer
 * @encoding: how the bytes are to be read
 *
 * After "\r", it keeps the row's text. In the raw encoding it blanks it, as the kernel's own
 * hd44780 driver does.
 */
void auxlcd_decoder_newline(struct auxlcd_writer *writer, enum auxlcd_encoding encoding)
{
	auxlcd_writer_newline(writer, encoding != AUXLCD_ENCODING_RAW);
}

/**
 * auxlcd_utf8_encode() - encode one character as UTF-8
 * @character: a Unicode character
 * @utf8: gets up to AUXLCD_UTF8_MAX bytes, without a NUL
 *
 * The kernel's utf32_to_utf8() would make the driver depend on CONFIG_NLS.
 *
 * Return: the number of bytes.
 */
unsigned int auxlcd_utf8_encode(u32 character, char *utf8)
{
	unsigned int length = 1 + (character >= 0x80) + (character >= 0x800) +
			      (character >= 0x10000);

	for (unsigned int i = length - 1; i; i--, character >>= UTF8_TAIL_BITS)
		utf8[i] = UTF8_TAIL | (character & GENMASK(UTF8_TAIL_BITS - 1, 0));
	utf8[0] = length == 1 ? character : character | 0xff00 >> length;
	return length;
}
