// SPDX-License-Identifier: GPL-2.0
/* Takes a dtoverlay or dtparam line of config.txt apart, and puts it together within 98 columns. */
#include "formats.h"

#define BLANKS		" \t\r"
#define SEPARATORS	"," BLANKS

/* Returns NULL unless it is a dtoverlay line. One without a name ends the overlay before it. */
const char *overlay_named_in(const struct line *line)
{
	const char *name = after(statement_of(line), OVERLAY_KEY);

	return name ? copy_of(name, strcspn(name, ":" SEPARATORS)) : NULL;
}

static size_t length_of_word(const char *text)
{
	size_t length;

	if (!after(text, "greeting="))
		return strcspn(text, SEPARATORS);
	/* Nobody means the words of a greeting to be parameters. */
	for (length = 1; text[length] && text[length] != ',' && !after(text + length, " #");)
		length++;
	while (strchr(BLANKS, text[length - 1]))
		length--;
	return length;
}

/* The head has the keyword, and the overlay's name. The tail has blanks, or a remark after "#". */
struct wording split_config_line(struct line *line)
{
	const char *overlay = overlay_named_in(line);
	const char *rest = strchr(line->text, '=') + 1 + strlen(overlay ?: "");
	struct wording wording = { line, copy_of(line->text, rest - line->text) };

	while (true) {
		size_t lead = strspn(rest, overlay && !wording.count ? ":" SEPARATORS : SEPARATORS);
		size_t length;

		if (!rest[lead] || (lead && rest[lead] == '#'))
			break;
		length = length_of_word(rest + lead);
		add_word(&wording, copy_of(rest, lead), copy_of(rest + lead, length));
		rest += lead + length;
	}
	wording.tail = rest;
	return wording;
}

bool is_too_long(const struct wording *wording)
{
	return strlen(wording->line->text) - strlen(wording->tail) > LONGEST_LINE;
}

/* Nothing that we know of says how the firmware reads those. */
bool has_blanks_within(const struct wording *wording)
{
	for_each_word(word, wording)
		if (strpbrk(word->lead, BLANKS))
			return true;
	return strchr(wording->tail, '#');
}

static size_t most_bytes_for(const struct wording *wording)
{
	size_t size = strlen(wording->head) + strlen(wording->tail) + sizeof("\n");

	for_each_word(word, wording)
		size += strlen("\n" PARAMETER_KEY) + strlen(word->lead) + strlen(word->text ?: "");
	return size;
}

/*
 * Returns one line or several, or none for a dtparam line that has lost all its words. A remark
 * gets a line of its own above them.
 */
const char *join_config_line(const struct wording *wording)
{
	char *lines = allocate(most_bytes_for(wording), 1), *line = lines, *end;
	const char *remark = strchr(wording->tail, '#');
	bool needs_comma = !ends_with(wording->head, "=");

	if (!needs_comma && !has_words(wording))
		return remark ?: "";
	if (remark)
		line = stpcpy(stpcpy(lines, remark), "\n");
	end = stpcpy(line, wording->head);
	for_each_word(word, wording) {
		const char *lead = strpbrk(word->lead, BLANKS) ? "," : word->lead;

		if (!word->text)
			continue;
		if (!needs_comma && (word != wording->words || lead != word->lead))
			lead = "";
		if (needs_comma &&
		    end - line + strlen(lead) + strlen(word->text) > OUR_LONGEST_LINE) {
			line = stpcpy(end, "\n");
			end = stpcpy(line, PARAMETER_KEY);
			lead = "";
		}
		end = stpcpy(stpcpy(end, lead), word->text);
		needs_comma = true;
	}
	stpcpy(end, remark ? "" : wording->tail);
	return lines;
}
