// SPDX-License-Identifier: GPL-2.0
/* The clock, and work that the driver has put off. */
#include <time.h>

static struct list_head waiting = { &waiting, &waiting };
static unsigned int sleep_us;

ktime_t ktime_get(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* It is the program that has to sleep, for we serve others meanwhile. */
void usleep_range(unsigned long shortest_us, unsigned long longest_us)
{
	sleep_us += shortest_us;
}

/* Returns how long the driver has wanted to sleep since the last call. */
unsigned int kernel_take_sleep_us(void)
{
	unsigned int wanted = sleep_us;

	sleep_us = 0;
	return wanted;
}

void INIT_DELAYED_WORK(struct delayed_work *work, void (*run)(struct work_struct *work))
{
	work->work.run = run;
	INIT_LIST_HEAD(&work->link);
}

bool delayed_work_pending(const struct delayed_work *work)
{
	return !list_empty(&work->link);
}

/* The driver's worker sleeps until the edits pause. Ours cannot, so it starts that much later. */
void mod_delayed_work(void *queue, struct delayed_work *work, unsigned long delay)
{
	work->due_ms = get_jiffies_64() + (delay ?: 2);
	list_move(&work->link, &waiting);
}

void queue_delayed_work(void *queue, struct delayed_work *work, unsigned long delay)
{
	if (!delayed_work_pending(work))
		mod_delayed_work(queue, work, delay);
}

void cancel_delayed_work(struct delayed_work *work)
{
	list_del(&work->link);
}

/* Runs the work that is due. Returns the milliseconds until the next is, or NO_TIMER. */
int kernel_run_timers(void)
{
	for (u64 now_ms = get_jiffies_64();;) {
		struct delayed_work *work, *first = NULL;

		list_for_each_entry(work, &waiting, link)
			if (!first || work->due_ms < first->due_ms)
				first = work;
		if (!first)
			return NO_TIMER;
		if (first->due_ms > now_ms)
			return first->due_ms - now_ms;
		cancel_delayed_work(first);
		first->work.run(&first->work);
		sleep_us = 0;
	}
}
