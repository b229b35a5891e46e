/* SPDX-License-Identifier: GPL-2.0 */
/* Every test of the kernel's version. The rest is written for the newest. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define AUXLCD_I2C_PROBE	probe_new
#else
#define AUXLCD_I2C_PROBE	probe
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
