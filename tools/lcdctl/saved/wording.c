// SPDX-License-Identifier: GPL-2.0
/* The words of a line, for both kinds of file. */
#include "text-file.h"

/* The result lasts until the next word is added. */
struct word *add_word(struct wording *wording, const char *lead, const char *text)
{
	const char *value = strchr(text, '=');

	wording->words = make_room(wording->words, wording->count, sizeof(*wording->words));
	wording->words[wording->count] = (struct word) {
		.lead = lead,
		.text = text,
		.name = value ? copy_of(text, value - text) : text,
		.value = value ? value + 1 : NULL,
	};
	return &wording->words[wording->count++];
}

/* With a @text of NULL, the word goes. */
void rewrite_word(struct wording *wording, struct word *word, const char *text)
{
	word->text = text;
	wording->is_edited = true;
}

bool has_words(const struct wording *wording)
{
	for_each_word(word, wording)
		if (word->text)
			return true;
	return false;
}
