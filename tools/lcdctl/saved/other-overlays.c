// SPDX-License-Identifier: GPL-2.0
/* What the overlays in config.txt that are not for displays mean for ours. */
#include "formats.h"

#define MOST_TYPING_ERRORS	2
/* Far more than a Pi has room for. Each one costs time and memory. */
#define MAX_OTHER_OVERLAYS	128
#define MAX_OTHER_WORDS		1024
#define SOFTWARE_BUS		"i2c-gpio"

static bool differs_by_at_most(const char *one, const char *other, int errors)
{
	for (; *one && *one == *other; one++)
		other++;
	if (!*one || !*other)
		return strlen(one) + strlen(other) <= (size_t)errors;
	return errors && (differs_by_at_most(one + 1, other + 1, errors - 1) ||
			  differs_by_at_most(one + 1, other, errors - 1) ||
			  differs_by_at_most(one, other + 1, errors - 1));
}

/* @line names an overlay that is none of ours. */
void check_spelling(struct saved *saved, const struct line *line)
{
	const char *name = overlay_named_in(line);
	const struct product *meant = NULL;

	for_each_product(product)
		if (after(name, product->name))
			meant = meant ?: product;
	for (int errors = MOST_TYPING_ERRORS; errors; errors--)
		for_each_product(product)
			if (differs_by_at_most(name, product->name, errors))
				meant = product;
	if (meant && !exists(beside_config_txt(string_of("overlays/%s.dtbo", name))))
		add_flaw(saved, string_of("%s names an overlay %s, which does not exist",
					  where_is(line), printable(name)),
			 string_of("write %s there and reboot, or remove that line", meant->name));
}

/* Returns false if that overlay cannot be read. @words counts the parameters of all of them. */
static bool apply_other_overlay(struct overlay *overlay, const struct other_overlay *other,
				int *words)
{
	if (load_overlay(overlay, other->name))
		return false;
	for (int i = 0; i < other->count; i++) {
		struct wording wording = split_config_line(other->lines[i]);

		for_each_word(word, &wording) {
			if (!overlay_takes(overlay, word->name))
				continue;
			if (++*words > MAX_OTHER_WORDS)
				errx(EXIT_FAILED, "the overlays have more than %d parameters",
				     MAX_OTHER_WORDS);
			apply_parameter(overlay, word->name, word->value);
		}
	}
	merge_fragments(overlay);
	return true;
}

static void add_holders(struct gpio_holders *holders, const struct gpio_jobs *jobs,
			const char *name, const struct line *line)
{
	for (int gpio = 0; gpio <= HIGHEST_GPIO; gpio++)
		if (jobs->of[gpio] && !holders->of[gpio])
			holders->of[gpio] = string_of("%s, by %s",
						      *jobs->of[gpio] ? jobs->of[gpio] : name,
						      where_is(line));
}

static void add_bus_holders(struct gpio_holders *holders, const char *label,
			    const struct line *line)
{
	struct gpio_jobs jobs = { };

	add_bus_gpios(&jobs, label);
	if (line)
		add_holders(holders, &jobs, label, line);
}

void add_other_gpio_holders(const struct saved *saved, struct gpio_holders *holders)
{
	const struct config_facts *facts = &saved->config;
	int count = 0, words = 0;

	for (int i = 0; i < facts->other_count; i++) {
		const struct other_overlay *other = &facts->others[i];
		struct gpio_jobs jobs = { };
		struct overlay overlay;

		if (!apply_other_overlay(&overlay, other, &words))
			continue;
		if (++count > MAX_OTHER_OVERLAYS)
			errx(EXIT_FAILED, "config.txt has more than %d overlays",
			     MAX_OTHER_OVERLAYS);
		add_overlay_gpios(&jobs, &overlay);
		add_holders(holders, &jobs, string_of("the overlay %s", printable(other->name)),
			    other->lines[0]);
	}
	add_bus_holders(holders, "i2c1", facts->i2c_on);
	add_bus_holders(holders, "spi0", facts->spi_on);
	add_bus_holders(holders, "i2s", facts->sound_on);
}

/*
 * The stock overlay i2c-gpio makes a bus with the number that it is given. Our overlays' switch for
 * that number names a controller instead. Returns the path of such a bus's node, or NULL.
 */
const char *software_bus_path(const struct saved *saved, const char *bus_name)
{
	for (int i = 0; i < saved->config.other_count; i++) {
		const struct other_overlay *other = &saved->config.others[i];
		uint32_t number = 0;

		for (int line = 0; line < other->count && !strcmp(other->name, SOFTWARE_BUS);
		     line++) {
			struct wording wording = split_config_line(other->lines[line]);

			for_each_word(word, &wording)
				if (!strcmp(word->name, "bus") && word->value)
					read_firmware_number(word->value, &number);
		}
		/* With 0, the kernel chooses the number. */
		if (number && (int)number == bus_number(bus_name))
			return string_of("/i2c@%x", number);
	}
	return NULL;
}
