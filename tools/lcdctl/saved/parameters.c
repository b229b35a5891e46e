// SPDX-License-Identifier: GPL-2.0
/* Lists of NAME=VALUE, as overlays and kernel modules take them. */
#include "saved.h"

static int index_of(const struct parameters *parameters, const char *name)
{
	int i = 0;

	while (i < parameters->count && strcmp(parameters->items[i].name, name))
		i++;
	return i;
}

/* Returns NULL if it is not set. */
const char *get_parameter(const struct parameters *parameters, const char *name)
{
	int i = index_of(parameters, name);

	return i < parameters->count ? parameters->items[i].value : NULL;
}

int get_number(const struct parameters *parameters, const char *name, int otherwise)
{
	const char *value = get_parameter(parameters, name);

	return value ? strtol(value, NULL, 0) : otherwise;
}

/* With a @value of NULL, it is no longer set. */
void set_parameter(struct parameters *parameters, const char *name, const char *value)
{
	int i = index_of(parameters, name);

	if (!value && i < parameters->count) {
		memmove(&parameters->items[i], &parameters->items[i + 1],
			(--parameters->count - i) * sizeof(parameters->items[i]));
	} else if (value) {
		if (i == MAX_PARAMETERS)
			errx(EXIT_FAILED, "a display has more than %d parameters", MAX_PARAMETERS);
		parameters->items[i] = (struct parameter) { name, value };
		parameters->count += i == parameters->count;
	}
}

/* Sets each that @text has. A name alone means 1. A separator between quotes does not count. */
void parse_parameters(struct parameters *parameters, const char *text, const char *separators)
{
	while (*(text += strspn(text, separators))) {
		bool is_quoted = false;
		int length = 0;
		char *value, *name;

		for (; text[length] && (is_quoted || !strchr(separators, text[length])); length++)
			is_quoted ^= text[length] == '"';
		value = string_of("%.*s", length, text);
		name = strsep(&value, "=");
		set_parameter(parameters, name, value ?: "1");
		text += length;
	}
}
