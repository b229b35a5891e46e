// SPDX-License-Identifier: GPL-2.0
/* Text from arguments and files, however it was saved, to wide characters with "\n". */
#include <iconv.h>

#include "display.h"

#define INPUT_LIMIT	(1024 * 1024)
#define DOS_END_OF_FILE	0x1a
#define BYTE_ORDER_MARK	0xfeff

static size_t read_file(const char *name, char *bytes)
{
	FILE *file = strcmp(name, "-") ? fopen(name, "rb") : stdin;
	size_t length = file ? fread(bytes, 1, INPUT_LIMIT + 1, file) : 0;

	if (!file || ferror(file))
		err(EXIT_FAILED, "%s", name);
	fclose(file);
	return length;
}

static size_t join_words(char *const *words, int count, char *bytes)
{
	size_t length = 0;

	for (int i = 0; i < count && length <= INPUT_LIMIT; i++)
		length += snprintf(bytes + length, INPUT_LIMIT + 1 - length, "%s%s", i ? " " : "",
				   words[i]);
	return length;
}

/* NULL if nothing marks the encoding. */
static const char *marked_encoding(const char *bytes, size_t length)
{
	size_t zeros[2] = { };

	if (length >= 4 && (!memcmp(bytes, "\xff\xfe\0\0", 4) || !memcmp(bytes, "\0\0\xfe\xff", 4)))
		return "UTF-32";
	if (length >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
		return "UTF-16";
	if (length >= 3 && !memcmp(bytes, "\xef\xbb\xbf", 3))
		return "UTF-8";

	/* Without a mark, UTF-16 shows in the zero halves of its ASCII, all on one side. */
	for (size_t i = 0; i < length; i++)
		zeros[i % 2] += !bytes[i];
	if (length % 2 || zeros[0] == zeros[1] || (zeros[0] + zeros[1]) * 20 < length)
		return NULL;
	return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Returns the number of characters, or -1 if @bytes are not in @encoding. */
static ssize_t convert(const char *encoding, char *bytes, size_t length, wchar_t *text)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	size_t room = length * sizeof(*text), result;
	char *end = (char *)text;

	if (converter == (iconv_t)-1)
		err(EXIT_FAILED, "cannot read %s", encoding);
	result = iconv(converter, &bytes, &length, &end, &room);
	iconv_close(converter);
	return result == (size_t)-1 ? -1 : (wchar_t *)end - text;
}

static void unify_line_ends(wchar_t *text, size_t count)
{
	wchar_t *end = text;
	bool after_return = false;

	if (count && text[count - 1] == DOS_END_OF_FILE)
		count--;
	for (size_t i = 0; i < count; i++) {
		wchar_t character = text[i];

		if (character && wcschr(L"\r\x85\x2028\x2029", character))
			*end++ = '\n';
		else if (character && character != BYTE_ORDER_MARK &&
			 !(character == '\n' && after_return))
			*end++ = character;
		after_return = character == '\r';
	}
	/* The last line's end adds no line. */
	end -= end > text && end[-1] == '\n';
	*end = '\0';
}

/* From @words if there are any, else from @file or standard input. */
wchar_t *read_input(const char *file, char *const *words, int word_count)
{
	const char *name = word_count ? "the text" : file ?: "-";
	char *bytes = allocate(INPUT_LIMIT + 1, 1);
	const char *encoding;
	wchar_t *text;
	size_t length;
	ssize_t count;

	if (file && word_count)
		errx(EXIT_USAGE, "give text or --file, not both");
	length = word_count ? join_words(words, word_count, bytes) : read_file(name, bytes);
	if (length > INPUT_LIMIT)
		errx(EXIT_FAILED, "%s is larger than 1 MiB", name);

	text = allocate(length + 1, sizeof(*text));
	encoding = marked_encoding(bytes, length);
	count = convert(encoding ?: "UTF-8", bytes, length, text);
	if (count < 0 && !encoding)
		count = convert("CP1252", bytes, length, text);
	if (count < 0)
		errx(EXIT_FAILED, "%s is not valid %s", name, encoding ?: "UTF-8 or Windows-1252");

	unify_line_ends(text, count);
	free(bytes);
	return text;
}
