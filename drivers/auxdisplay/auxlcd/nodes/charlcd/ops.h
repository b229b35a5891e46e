/* SPDX-License-Identifier: GPL-2.0 */
/* Translates the charlcd core's calls into edits. */
#ifndef AUXLCD_CHARLCD_OPS_H
#define AUXLCD_CHARLCD_OPS_H

#include "../../text/writer.h"
#include "abi.h"

extern const struct charlcd_ops auxlcd_charlcd_ops;

void auxlcd_ops_init(struct charlcd *core);
struct auxlcd_writer_modes auxlcd_ops_modes(void);

#endif
