/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the order of a compositor's layers, and decides which of them each cell shows. */
#ifndef AUXLCD_STACK_H
#define AUXLCD_STACK_H

#include "compositor.h"

/* The most that a display has above its base. */
#define AUXLCD_MAX_LAYERS	64

enum auxlcd_layer_state {
	AUXLCD_LAYER_SHOWN,
	AUXLCD_LAYER_COVERED,
	AUXLCD_LAYER_WAITING,
	AUXLCD_LAYER_STALE,
	AUXLCD_LAYER_EMPTY,
};

static inline bool auxlcd_layer_is_awake(const struct auxlcd_layer *layer)
{
	return layer->compositor->now_ms < layer->hides_ms;
}

struct auxlcd_layer *auxlcd_stack_add(struct auxlcd_compositor *compositor,
				      const struct auxlcd_layer_plan *plan);
struct auxlcd_layer *auxlcd_stack_join(struct auxlcd_compositor *compositor, u32 name);
void auxlcd_stack_leave(struct auxlcd_layer *layer, bool is_owner);
void auxlcd_stack_remove_all(struct auxlcd_compositor *compositor);
void auxlcd_stack_note_edits(struct auxlcd_layer *layer);
u64 auxlcd_stack_arrange(struct auxlcd_compositor *compositor);
enum auxlcd_layer_state auxlcd_layer_state(const struct auxlcd_layer *layer);

#endif
