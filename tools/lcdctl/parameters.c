// SPDX-License-Identifier: GPL-2.0
/* Lists of NAME=VALUE. */
#include "lcdctl.h"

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

/* Adds it even if the list has that name already. */
void append_parameter(struct parameters *parameters, const char *name, const char *value)
{
	if (parameters->count == MAX_PARAMETERS)
		errx(EXIT_FAILED, "a display has more than %d parameters", MAX_PARAMETERS);
	parameters->items[parameters->count++] = (struct parameter) { name, value };
}

/* With a @value of NULL, it is no longer set. */
void set_parameter(struct parameters *parameters, const char *name, const char *value)
{
	int i = index_of(parameters, name);

	if (i < parameters->count && value)
		parameters->items[i].value = value;
	else if (i < parameters->count)
		memmove(&parameters->items[i], &parameters->items[i + 1],
			(--parameters->count - i) * sizeof(parameters->items[i]));
	else if (value)
		append_parameter(parameters, name, value);
}

/* Sets each that @text has. A name alone means 1. A value may stand between double quotes. */
void parse_parameters(struct parameters *parameters, const char *text, const char *separators)
{
	while (*(text += strspn(text, separators))) {
		bool is_quoted = false;
		size_t length = 0;
		char *value, *name;

		for (; text[length] && (is_quoted || !strchr(separators, text[length])); length++)
			is_quoted ^= text[length] == '"';
		value = copy_of(text, length);
		name = strsep(&value, "=");
		if (value && *value == '"' && ends_with(++value, "\""))
			value[strlen(value) - 1] = '\0';
		set_parameter(parameters, name, value ?: "1");
		text += length;
	}
}
