/* SPDX-License-Identifier: GPL-2.0 */
/* Joins the charlcd core's calls, one for each byte, into the writes that the user made. */
#ifndef AUXLCD_CHARLCD_CALLS_H
#define AUXLCD_CHARLCD_CALLS_H

#include "../../display/display.h"
#include "abi.h"

/* Where we park the core's cursor. The top of ops.c says why. */
#define AUXLCD_PARKED_COLUMN	1021
#define AUXLCD_PARKED_ROW	0x7ffffff1UL

void auxlcd_calls_init(struct charlcd *core);
void auxlcd_calls_attach(struct auxlcd_display *display, struct auxlcd_writer_modes modes,
			 bool muted);
void auxlcd_calls_detach(void);

struct auxlcd_display *auxlcd_calls_lock(void);
void auxlcd_calls_unlock(void);

/* These need the lock. */
void auxlcd_calls_mute(bool muted);
bool auxlcd_calls_are_muted(void);
void auxlcd_calls_end_write(void);

/* These take the lock, and return the writer for the call's edits. */
struct auxlcd_writer *auxlcd_call_begin_control(void);
struct auxlcd_writer *auxlcd_call_begin_clear(bool ignored);

/* These release it. */
void auxlcd_call_end(struct auxlcd_writer *writer);
void auxlcd_call_end_clear(struct auxlcd_writer *writer);

/* Each of these is a whole call. */
void auxlcd_call_print(u8 byte);
void auxlcd_call_newline(void);

#endif
