// SPDX-License-Identifier: GPL-2.0
/*
 * The core passes "\e[L*" on as a plain "on", if at all, and later its timer says "off". Only
 * then do we learn that it was a flash, and ours may be longer. That "off" is as old as the
 * escape, so it must not undo a switch that has come by another way since.
 */
#include <linux/workqueue.h>

#include "flash.h"

#define CORE_FLASH_S	4
/* The kernel's timers may be an eighth late. */
#define TIMER_LAG_MS	(CORE_FLASH_S * MSEC_PER_SEC / 8)

/* When the core last switched the light. */
static ktime_t core_switched_at;

static void end_cores_flash(struct auxlcd_light *light)
{
	ktime_t switched_at = auxlcd_light_switched_at(light);
	unsigned int timeout_s = auxlcd_light_timeout(light);

	if (switched_at != core_switched_at &&
	    ktime_ms_delta(ktime_get(), switched_at) < CORE_FLASH_S * MSEC_PER_SEC + TIMER_LAG_MS)
		return;
	auxlcd_light_switch_off_after(light, switched_at,
				      timeout_s > CORE_FLASH_S ? timeout_s - CORE_FLASH_S : 0);
}

/* Call this with the lock of calls.c. */
void auxlcd_flash_switch_light(struct auxlcd_light *light, bool on)
{
	if (current_work()) {
		end_cores_flash(light);
		return;
	}
	auxlcd_light_request(light, on ? AUXLCD_LIGHT_ON : AUXLCD_LIGHT_OFF);
	core_switched_at = auxlcd_light_switched_at(light);
}
