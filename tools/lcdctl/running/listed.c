// SPDX-License-Identifier: GPL-2.0
/* Starts and stops an I2C display through the driver's files new_display and delete_display. */
#include "running.h"

bool write_sysfs(const char *path, const char *text)
{
	int file = open(path, O_WRONLY | O_CLOEXEC);
	bool is_taken = file >= 0 && write(file, text, strlen(text)) > 0;

	if (file >= 0)
		close(file);
	return is_taken;
}

bool can_be_listed(const struct plan *plan)
{
	return model_of(plan->product)->port == PORT_I2C && bus_of(plan);
}

/* Returns why it cannot, or NULL. */
const char *load_i2c_driver(void)
{
	const char *failure = load_module(I2C_MODULE);

	if (failure)
		return failure;
	if (strverscmp(loaded_version(I2C_MODULE), VERSION) < 0)
		return "the driver that is loaded is older than lcdctl: reboot first";
	return NULL;
}

static bool can_be_in_listing(const struct plan *plan, const struct parameter *value)
{
	return setting_named(value->name).name && !is_among(value->name, "bus chip wait") &&
	       !is_gpio(plan, value->name) && !strchr(value->value, '"');
}

/* Gives the driver each value, so that the defaults of an overlay count too. */
const char *listing_for(const struct plan *plan)
{
	const struct verdict verdict = judge_plan(plan);
	const char *listing;

	listing = string_of("bus=\"%s\" chip=%s wait=1",
			    plan->route == BY_MODPROBE ? bus_name_of(plan) :
							 string_of("%d", bus_of(plan)->number),
			    model_of(plan->product)->name);
	for_each_parameter(value, &verdict.values)
		if (can_be_in_listing(plan, value) && *value->value)
			listing = string_of("%s %s=\"%s\"", listing, value->name, value->value);
	return listing;
}

/* @log is /dev/kmsg, each read of which gives one record: "FIELDS;MESSAGE". */
static const char *drivers_messages(int log)
{
	const char *messages = "";
	char record[1024];
	ssize_t length;

	while ((length = read(log, record, sizeof(record) - 1)) > 0) {
		const char *message;

		record[length] = '\0';
		message = strchr(record, ';');
		if (message && strstr(message, "auxlcd"))
			messages = string_of("%s\n    %.*s", messages,
					     (int)strcspn(message + 1, "\n"), message + 1);
	}
	return messages;
}

/* Returns what the driver has said if it does not take @listing, and otherwise NULL. */
const char *list_display(const char *listing)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	const char *failure = NULL;

	lseek(log, 0, SEEK_END);
	if (!write_sysfs(I2C_DRIVER "/new_display", listing)) {
		failure = string_of("the driver has not started the display (%s)", strerror(errno));
		failure = string_of("%s%s", failure, drivers_messages(log));
	}
	close(log);
	return failure;
}

/* Only the bus and the address of @listing count. */
bool unlist_display(const char *listing)
{
	return write_sysfs(I2C_DRIVER "/delete_display", listing);
}
