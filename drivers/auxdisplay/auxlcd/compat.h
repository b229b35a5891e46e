/* SPDX-License-Identifier: GPL-2.0 */
/* Every test of the kernel's version. The rest is written for the newest. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/pwm.h>
#include <linux/version.h>

#define AUXLCD_BEFORE_6(minor)	(LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < (minor))

#if AUXLCD_BEFORE_6(3)
#define AUXLCD_I2C_PROBE	probe_new
#else
#define AUXLCD_I2C_PROBE	probe
#endif

#if AUXLCD_BEFORE_6(8)
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
