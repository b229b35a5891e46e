// SPDX-License-Identifier: GPL-2.0
/* Gives the driver's rules what they ask the kernel for: a device's properties, and a log. */
#include <stdarg.h>

#include "judge.h"

bool device_property_present(const struct device *dev, const char *name)
{
	return find_property(dev->node, name);
}

int device_property_count_u32(const struct device *dev, const char *name)
{
	const struct property *property = find_property(dev->node, name);

	return property ? (int)(property->length / CELL) : -EINVAL;
}

int device_property_read_u32_array(const struct device *dev, const char *name, u32 *values,
				   size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!read_cell(dev->node, name, i * CELL, &values[i]))
			return -EINVAL;
	return 0;
}

int device_property_read_string(const struct device *dev, const char *name, const char **string)
{
	*string = string_property(dev->node, name);
	return *string ? 0 : -EINVAL;
}

int dev_err_probe(struct device *dev, int error, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(dev->message, sizeof(dev->message), format, arguments);
	va_end(arguments);
	return error;
}
