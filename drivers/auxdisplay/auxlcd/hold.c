// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd core does not say where a write ends, and may lose the CPU in the
 * middle of one. A pause alone thus proves nothing, but the writer's task does.
 */
#include <linux/sched.h>
#include <linux/sched/task.h>

#include "display.h"

#ifdef CONFIG_TASK_XACCT
#define PATIENCE_MS	1000

static u64 writes_finished(const struct task_struct *task)
{
	return READ_ONCE(task->ioac.syscw);
}
#else
/* A task that has slept has left its write. One that never sleeps has to wait this long. */
#define PATIENCE_MS	25

static u64 writes_finished(const struct task_struct *task)
{
	return READ_ONCE(task->nvcsw);
}
#endif

/* The current task is about to clear @screen. */
void auxlcd_hold_begin(struct auxlcd_hold *hold, const struct auxlcd_screen *screen,
		       unsigned int edits)
{
	/* A second clear before any text is part of the same frame. */
	if (auxlcd_hold_lasts(hold, edits) && auxlcd_screen_is_blank(screen))
		return;

	auxlcd_hold_end(hold);
	hold->writer = get_task_struct(current);
	hold->writes = writes_finished(current);
	hold->edits = edits;
	hold->deadline = ktime_add_ms(ktime_get(), PATIENCE_MS);
	hold->before = *screen;
}

bool auxlcd_hold_lasts(struct auxlcd_hold *hold, unsigned int edits)
{
	if (hold->writer && (writes_finished(hold->writer) != hold->writes ||
			     edits - hold->edits > AUXLCD_WHOLE_WRITE ||
			     ktime_after(ktime_get(), hold->deadline)))
		auxlcd_hold_end(hold);
	return hold->writer;
}

void auxlcd_hold_end(struct auxlcd_hold *hold)
{
	if (hold->writer)
		put_task_struct(hold->writer);
	hold->writer = NULL;
}
