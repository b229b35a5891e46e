/* SPDX-License-Identifier: GPL-2.0 */
/* Flushes a display's buffer to its panel, whenever that is due. */
#ifndef AUXLCD_WORKER_H
#define AUXLCD_WORKER_H

#include "buffer.h"
#include "panel.h"

struct auxlcd_worker;

/* The worker calls this with the first error of a series, and with 0 at its end. It may sleep. */
typedef void (*auxlcd_report_t)(void *listener, int err);

int auxlcd_workers_init(void);
void auxlcd_workers_exit(void);

struct auxlcd_worker *auxlcd_worker_create(struct auxlcd_buffer *buffer,
					   struct auxlcd_panel *panel);
void auxlcd_worker_free(struct auxlcd_worker *worker);
void auxlcd_worker_report_to(struct auxlcd_worker *worker, auxlcd_report_t report, void *listener);
int auxlcd_worker_first_flush(struct auxlcd_worker *worker);
void auxlcd_worker_start(struct auxlcd_worker *worker);
void auxlcd_worker_stop(struct auxlcd_worker *worker, bool dark);

void auxlcd_worker_wake(struct auxlcd_worker *worker);
int auxlcd_worker_sync(struct auxlcd_worker *worker);

bool auxlcd_worker_is_online(const struct auxlcd_worker *worker);
unsigned int auxlcd_worker_errors(const struct auxlcd_worker *worker);
unsigned int auxlcd_worker_refresh_ms(const struct auxlcd_worker *worker);
void auxlcd_worker_set_refresh_ms(struct auxlcd_worker *worker, unsigned int refresh_ms);

#endif
