// SPDX-License-Identifier: GPL-2.0
/* Text from arguments and files, however it was saved, to wide characters with "\n". */
#include <iconv.h>

#include "display.h"

#define INPUT_LIMIT	(1024 * 1024)
#define LIST_LIMIT	(16 * INPUT_LIMIT)
#define DOS_END_OF_FILE	0x1a
#define BYTE_ORDER_MARK	0xfeff

static size_t read_file(const char *name, char *bytes, size_t limit)
{
	FILE *file = strcmp(name, "-") ? fopen(name, "rb") : stdin;
	size_t length = file ? fread(bytes, 1, limit + 1, file) : 0;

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
	length = word_count ? join_words(words, word_count, bytes) :
			      read_file(name, bytes, INPUT_LIMIT);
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

/* A list in UTF-16 or UTF-32 becomes UTF-8. Any other keeps its bytes, but loses its mark. */
static struct user_line without_wide_encoding(char *bytes, size_t length)
{
	const char *encoding = marked_encoding(bytes, length);
	wchar_t *wide = allocate(encoding ? length + 1 : 1, sizeof(*wide));
	bool is_guess = same_text(encoding, "UTF-16LE") || same_text(encoding, "UTF-16BE");
	char *narrow;

	if (same_text(encoding, "UTF-8"))
		return (struct user_line) { bytes + 3, length - 3 };
	/* Without a mark, only a line end tells UTF-16 from other text with zero bytes. */
	if (!encoding || convert(encoding, bytes, length, wide) < 0 ||
	    (is_guess && !wcschr(wide, '\n')) || asprintf(&narrow, "%ls", wide) < 0)
		return (struct user_line) { bytes, length };
	return user_line_of(narrow);
}

/* Gives @lines those of standard input, without their line ends. Returns how many they are. */
int read_user_lines(struct user_line **lines)
{
	char *bytes = allocate(LIST_LIMIT + 1, 1), line_end;
	size_t length = read_file("-", bytes, LIST_LIMIT);
	struct user_line rest;
	int count = 0;

	if (length > LIST_LIMIT)
		errx(EXIT_FAILED, "the list is larger than 16 MiB");
	rest = without_wide_encoding(bytes, length);
	line_end = memchr(rest.bytes, '\n', rest.length) ? '\n' : '\r';
	for (*lines = NULL; rest.length; count++) {
		const char *end = memchr(rest.bytes, line_end, rest.length);
		struct user_line line = rest;

		if (end)
			line.length = end - rest.bytes;
		rest.bytes += line.length + !!end;
		rest.length -= line.length + !!end;
		line.length -= line.length && line.bytes[line.length - 1] == '\r';
		*lines = make_room(*lines, count, sizeof(**lines));
		(*lines)[count] = line;
	}
	return count;
}

/* Returns harmless text for one row, whatever the bytes are. The caller frees it. */
wchar_t *cells_of_line(struct user_line line)
{
	wchar_t *text = allocate(line.length + 1, sizeof(*text)), *cells;
	ssize_t count = convert("UTF-8", (char *)line.bytes, line.length, text);

	if (count < 0)
		count = convert("CP1252", (char *)line.bytes, line.length, text);
	if (count < 0)
		count = convert("ISO-8859-1", (char *)line.bytes, line.length, text);
	for (ssize_t i = 0; i < count; i++)
		text[i] = text[i] ?: ' ';
	text[count] = '\0';
	cells = as_one_line(text);
	free(text);
	return cells;
}
