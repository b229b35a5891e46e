/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's rules for settings and its tables of names use, beyond kernel.h. */
#ifndef SHIM_DEVICE_H
#define SHIM_DEVICE_H

#include <errno.h>
#include <stdio.h>

#include "kernel.h"

/**
 * struct device - a display that is being judged or simulated
 * @node: its properties, or NULL
 * @driver_data: what the simulator keeps for the driver
 * @message: why it was refused
 */
struct device {
	const struct node *node;
	void *driver_data;
	char message[256];
};

struct regulator;

#define kernel_ulong_t		unsigned long

struct of_device_id {
	const char *compatible;
	const void *data;
};

struct i2c_device_id {
	const char *name;
	kernel_ulong_t driver_data;
};

#define spi_device_id		i2c_device_id
#define MODULE_DEVICE_TABLE(...)
#define static_assert(...)

#define MINORMASK		(BIT(20) - 1)
#define max3(a, b, c)		max(max(a, b), c)
#define IS_REACHABLE(...)	true
#define dev_fwnode(dev)		((dev)->node)
#define dev_warn(...)		((void)0)
#define regulator_get_voltage(...)	0

#define scnprintf(text, size, ...) \
	({ int l_ = (size); min(snprintf(text, l_, __VA_ARGS__), l_ - 1); })

static inline int match_string(const char * const *choices, int count, const char *string)
{
	for (int i = 0; i < count; i++)
		if (!strcmp(choices[i], string))
			return i;
	return -EINVAL;
}

/* The program defines these. */
bool device_property_present(const struct device *dev, const char *name);
int device_property_count_u32(const struct device *dev, const char *name);
int device_property_read_u32_array(const struct device *dev, const char *name, u32 *values,
				   size_t count);
int device_property_read_string(const struct device *dev, const char *name, const char **string);
__attribute((format(printf, 3, 4)))
int dev_err_probe(struct device *dev, int error, const char *format, ...);

#define device_property_read_bool	device_property_present
#define device_property_read_u32(dev, name, value) \
	device_property_read_u32_array(dev, name, value, 1)

#endif
