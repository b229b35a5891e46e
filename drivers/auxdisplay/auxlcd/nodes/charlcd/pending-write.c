// SPDX-License-Identifier: GPL-2.0
/*
 * Tells whether a write to /dev/lcd is still under way.
 *
 * The charlcd core does not say where a write ends, and may lose the CPU in the
 * middle of one. A pause alone thus proves nothing, but the writer's task does.
 */
#include <linux/sched.h>
#include <linux/sched/task.h>

#include "../../display/buffer.h"
#include "pending-write.h"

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
void auxlcd_pending_begin(struct auxlcd_pending *pending, const struct auxlcd_screen *screen,
			  unsigned int edits)
{
	/* A second clear before any text is part of the same frame. */
	if (auxlcd_pending_lasts(pending, edits) && auxlcd_screen_is_blank(screen))
		return;

	auxlcd_pending_end(pending);
	pending->writer = get_task_struct(current);
	pending->writes = writes_finished(current);
	pending->edits = edits;
	pending->deadline = ktime_add_ms(ktime_get(), PATIENCE_MS);
	pending->before = *screen;
}

bool auxlcd_pending_lasts(struct auxlcd_pending *pending, unsigned int edits)
{
	if (pending->writer && (writes_finished(pending->writer) != pending->writes ||
				edits - pending->edits > AUXLCD_WHOLE_WRITE ||
				ktime_after(ktime_get(), pending->deadline)))
		auxlcd_pending_end(pending);
	return pending->writer;
}

void auxlcd_pending_end(struct auxlcd_pending *pending)
{
	if (pending->writer)
		put_task_struct(pending->writer);
	pending->writer = NULL;
}
