/* SPDX-License-Identifier: GPL-2.0 */
/* Every test of the kernel's version. The rest is written for the newest. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 3
#define AUXLCD_I2C_PROBE	probe_new
#else
#define AUXLCD_I2C_PROBE	probe
#endif

/* The new name came with 6.8 and reached 6.6 in a stable update, so Kbuild looks for it. */
#ifdef AUXLCD_OLD_PWM
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
