/* SPDX-License-Identifier: GPL-2.0 */
/* Passes the charlcd core's requests for the light on. */
#ifndef AUXLCD_CHARLCD_FLASH_H
#define AUXLCD_CHARLCD_FLASH_H

#include "../../display/light.h"

void auxlcd_flash_switch_light(struct auxlcd_light *light, bool on);

#endif
