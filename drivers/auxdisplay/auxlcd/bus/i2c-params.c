// SPDX-License-Identifier: GPL-2.0
/*
 * Declares the module parameters. Each is a list with one value for each display, or a single value
 * that serves them all. An empty entry asks for the default.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>

#include "i2c.h"

/* An entry of a list of numbers or flags. The kernel's own types cannot be empty. */
struct entry {
	bool is_given;
	int number;
};

static int set_number(const char *text, const struct kernel_param *parameter)
{
	struct entry *entry = parameter->arg;

	entry->is_given = *text;
	return *text ? kstrtoint(text, 0, &entry->number) : 0;
}

static int get_number(char *text, const struct kernel_param *parameter)
{
	const struct entry *entry = parameter->arg;

	return entry->is_given ? sprintf(text, "%d\n", entry->number) : sprintf(text, "\n");
}

static int set_flag(const char *text, const struct kernel_param *parameter)
{
	struct entry *entry = parameter->arg;
	bool flag = false;
	int err = *text ? kstrtobool(text, &flag) : 0;

	*entry = (struct entry) { *text, flag };
	return err;
}

static int get_flag(char *text, const struct kernel_param *parameter)
{
	const struct entry *entry = parameter->arg;

	return sprintf(text, "%c\n", entry->number ? 'Y' : 'N');
}

/* module_param_array_named() finds these by the name of the type. */
static const struct kernel_param_ops param_ops_number = { .set = set_number, .get = get_number };
static const struct kernel_param_ops param_ops_flag = { .set = set_flag, .get = get_flag };
#define param_check_number(name, pointer)	__param_check(name, pointer, struct entry)
#define param_check_flag			param_check_number

static union list {
	struct entry entries[AUXLCD_LONGEST_LIST];
	char *strings[AUXLCD_LONGEST_LIST];
} lists[AUXLCD_SETTING_COUNT];

static unsigned int lengths[AUXLCD_SETTING_COUNT];

#define DECLARE_NUMBER(name, list, length) \
	module_param_array_named(name, (list).entries, number, length, 0444)
#define DECLARE_NONZERO			DECLARE_NUMBER
#define DECLARE_INDEX			DECLARE_NUMBER
#define DECLARE_FLAG(name, list, length) \
	module_param_array_named(name, (list).entries, flag, length, 0444)
#define DECLARE_WORD(name, list, length) \
	module_param_array_named(name, (list).strings, charp, length, 0444)
#define DECLARE_TEXT(name, list, ...)	module_param_named(name, (list).strings[0], charp, 0444)

/* Each row of the list becomes a module parameter, and its line in modinfo. */
#define DECLARATIONS(...)		__VA_ARGS__
#define SETTING(id, kind, name, help, ...)						 \
	DECLARATIONS(DECLARE_##kind(name, lists[AUXLCD_SET_##id], &lengths[AUXLCD_SET_##id]); \
		     MODULE_INFO(parm, #name ":" help);)
#include "../settings/list.h"
#undef SETTING

/* If the lists name no display, they are the defaults for all others, such as new_device's. */
static struct auxlcd_parameters defaults;

/* Fills in @parameters, which are zero, with the entry for display @n from each list. */
static void gather(struct auxlcd_parameters *parameters, unsigned int n)
{
	for (enum auxlcd_setting setting = 0; setting < AUXLCD_SETTING_COUNT; setting++) {
		enum auxlcd_setting_kind kind = auxlcd_setting_infos[setting].kind;
		const union list *list = &lists[setting];
		unsigned int entry = lengths[setting] > 1 ? n : 0;
		union auxlcd_value value;

		if (kind == AUXLCD_KIND_TEXT ? !list->strings[0] : !lengths[setting])
			continue;
		if (auxlcd_setting_is_string(setting))
			value.string = list->strings[entry];
		else if (list->entries[entry].is_given)
			value.number = list->entries[entry].number;
		else
			continue;
		auxlcd_parameters_set(parameters, setting, value);
	}
}

/* Returns the parameters for the probe of @client: its own if it is listed, else the defaults. */
const struct auxlcd_parameters *auxlcd_i2c_parameters(const struct i2c_client *client)
{
	const struct auxlcd_i2c_listing *listing = auxlcd_i2c_listing_of(&client->dev);

	return listing ? &listing->parameters : &defaults;
}

static bool lists_name_a_display(void)
{
	return lengths[AUXLCD_SET_BUS] || lengths[AUXLCD_SET_ADDR] || lengths[AUXLCD_SET_CHIP];
}

static int count_displays(void)
{
	unsigned int count = 0;

	for (enum auxlcd_setting setting = 0; setting < AUXLCD_SETTING_COUNT; setting++)
		count = max(count, lengths[setting]);

	for (enum auxlcd_setting setting = 0; setting < AUXLCD_SETTING_COUNT; setting++) {
		if (lengths[setting] > 1 && lengths[setting] != count) {
			pr_err("%s= has %u values: give one, or one for each of the %u displays\n",
			       auxlcd_setting_infos[setting].parameter, lengths[setting], count);
			return -EINVAL;
		}
	}
	return count;
}

/*
 * Lists the displays that the parameters name, and reserves their numbers. This runs before the
 * driver is registered, so that no I2C display from the device tree takes such a number first. It
 * fails only if no display can be listed.
 */
int auxlcd_i2c_params_init(void)
{
	int count, err = 0;
	bool any = false;

	if (!lists_name_a_display()) {
		gather(&defaults, 0);
		auxlcd_number_reserve(&defaults);
		return 0;
	}

	count = count_displays();
	for (int n = 0; n < count; n++) {
		struct auxlcd_parameters parameters = { };

		gather(&parameters, n);
		err = auxlcd_i2c_list(&parameters);
		any |= !err;
	}
	return any ? 0 : err ?: count;
}

void auxlcd_i2c_params_exit(void)
{
	auxlcd_number_unreserve(&defaults);
}
