// SPDX-License-Identifier: GPL-2.0
/*
 * Flushes the buffer to the panel. That is due soon after a change, whenever the compositor asks
 * for it, when the light is to go out, at each refresh, and again after a failure. A recovery is
 * the same flush as any other, but with the panel's shadows invalidated first.
 */
#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/mempool.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

#include "../compat.h"
#include "worker.h"

/* A shell makes one write for each line, so we take a frame to end when the edits pause. */
#define PAUSE_US		1000
#define PAUSE_SLACK_US		100
/* If a writer never pauses, we flush after waiting this many times. The bus rests meanwhile. */
#define MAX_PAUSES		8

#define FIRST_RETRY_MS		10
#define MAX_RETRY_DOUBLINGS	6
#define DEFAULT_REFRESH_MS	5000

/* A timer for fewer jiffies than this is punctual. A longer one may be an eighth late. */
#define PUNCTUAL_JIFFIES	63

/* What one flush shows, and the space in which it first draws that and then sends it. */
struct snapshot {
	struct auxlcd_screen screen;
	struct auxlcd_rgb rgb;
	union {
		struct auxlcd_easel easel;
		struct auxlcd_update update;
	};
};

/* A display is idle nearly always, so all share one reserve, for when memory is short. */
static mempool_t snapshots;

/* Documentation/architecture.md has the order in which all the locks are taken. */
struct auxlcd_worker {
	struct auxlcd_buffer *buffer;
	/* The panel is freed with the device, so we use it only while running is set. */
	struct auxlcd_panel *panel;
	auxlcd_report_t report;
	void *listener;
	struct delayed_work work;

	/* Held for a whole flush. It guards the three members below. */
	struct mutex flush_lock;
	bool has_answered;
	bool reported_offline;
	unsigned int errors;

	/* Guards the members below, which say what is due. The times are jiffies. */
	spinlock_t timer_lock;
	bool running;
	bool dirty;
	unsigned int wakes;
	/* Flushes that have failed in a row. */
	unsigned int failures;
	unsigned long retry_at;
	unsigned int refresh_ms;
	unsigned long refreshed;
	struct auxlcd_countdown light_change;
	struct auxlcd_countdown screen_change;
};

static unsigned long jiffies_until(unsigned long when)
{
	return max((long)(when - jiffies), 0L);
}

static unsigned long until_refresh(const struct auxlcd_worker *worker)
{
	lockdep_assert_held(&worker->timer_lock);
	if (!worker->refresh_ms)
		return ULONG_MAX;
	return jiffies_until(worker->refreshed + msecs_to_jiffies(worker->refresh_ms));
}

/* A long timer is set short, and set again when it has run out, so that the last is punctual. */
static unsigned long until_end_of(const struct auxlcd_countdown *countdown)
{
	unsigned long delay = jiffies_until(countdown->end);

	if (!countdown->running)
		return ULONG_MAX;
	return delay < PUNCTUAL_JIFFIES ? delay : delay - delay / 7;
}

/* Schedules the work for whatever is due next. */
static void set_timer(struct auxlcd_worker *worker)
{
	unsigned long delay = min(until_refresh(worker), until_end_of(&worker->screen_change));

	if (worker->failures)
		delay = jiffies_until(worker->retry_at);
	delay = min(delay, until_end_of(&worker->light_change));
	if (worker->dirty)
		delay = 0;

	if (worker->running && delay != ULONG_MAX)
		mod_delayed_work(system_dfl_wq, &worker->work, delay);
	else
		cancel_delayed_work(&worker->work);
}

/**
 * auxlcd_worker_wake() - ask for a flush, after a change to the buffer or to its light
 * @worker: the display's worker
 *
 * This may be called from an interrupt.
 */
void auxlcd_worker_wake(struct auxlcd_worker *worker)
{
	unsigned long flags;

	spin_lock_irqsave(&worker->timer_lock, flags);
	WRITE_ONCE(worker->wakes, worker->wakes + 1);
	if (!worker->dirty) {
		WRITE_ONCE(worker->dirty, true);
		set_timer(worker);
	}
	spin_unlock_irqrestore(&worker->timer_lock, flags);
}

/*
 * Fills in @snapshot, and returns whether a refresh is due. With @now, it takes even a frame that
 * is half drawn.
 */
static bool take_snapshot(struct auxlcd_worker *worker, struct snapshot *snapshot, bool now)
{
	struct auxlcd_buffer *buffer = worker->buffer;
	struct auxlcd_compositor *compositor = auxlcd_buffer_lock(buffer);
	struct auxlcd_canvas *base = &compositor->base.canvas;
	bool is_being_written, refresh;
	u64 next_ms;

	if (now)
		auxlcd_compositor_end_holds(compositor);
	is_being_written = auxlcd_buffer_is_being_written(buffer);
	next_ms = auxlcd_compositor_advance(compositor, &snapshot->easel, &snapshot->screen);
	if (compositor->text_is_new)
		auxlcd_light_note_new_text(&buffer->light);

	spin_lock_irq(&worker->timer_lock);
	WRITE_ONCE(worker->dirty, is_being_written);
	/* Read the light after clearing dirty, or a request in between would not wake us. */
	snapshot->rgb = auxlcd_light_output(&buffer->light, &worker->light_change);
	worker->screen_change.end = jiffies + msecs_to_jiffies(next_ms - compositor->now_ms);
	/* Nothing has to move on a dark OLED. But a hold may end with text that lights it. */
	worker->screen_change.running = next_ms != AUXLCD_NEVER &&
					(!auxlcd_light_hides_text(&buffer->light, snapshot->rgb) ||
					 auxlcd_compositor_is_holding(compositor));
	refresh = base->refresh_wanted || !until_refresh(worker);
	spin_unlock_irq(&worker->timer_lock);

	compositor->text_is_new = false;
	base->refresh_wanted = false;
	auxlcd_buffer_unlock(buffer);
	return refresh;
}

static void note_result(struct auxlcd_worker *worker, int err, bool refreshed)
{
	unsigned int doublings = min_t(unsigned int, worker->failures, MAX_RETRY_DOUBLINGS);
	/* We take one failure for noise. After two, the module was probably without power. */
	bool cold = worker->failures || !worker->has_answered;

	if (err)
		auxlcd_panel_invalidate(worker->panel,
					cold ? AUXLCD_SHADOW_COLD : AUXLCD_SHADOW_STALE);
	if (err && worker->has_answered)
		WRITE_ONCE(worker->errors, worker->errors + 1);
	worker->has_answered |= !err;

	spin_lock_irq(&worker->timer_lock);
	WRITE_ONCE(worker->failures, err ? doublings + 1 : 0);
	worker->retry_at = jiffies + msecs_to_jiffies(FIRST_RETRY_MS << doublings);
	if (refreshed)
		worker->refreshed = jiffies;
	set_timer(worker);
	spin_unlock_irq(&worker->timer_lock);
}

/* The controller is silent, but the lamp may be reached another way, and should still obey. */
static void set_lamp_alone(struct auxlcd_worker *worker, const struct snapshot *snapshot)
{
	if (worker->has_answered)
		auxlcd_panel_set_lamp(worker->panel, snapshot->rgb);
}

static int show(struct auxlcd_worker *worker, struct snapshot *snapshot, bool wake)
{
	return auxlcd_panel_show(worker->panel, &snapshot->screen, snapshot->rgb, wake,
				 &snapshot->update);
}

static int flush(struct auxlcd_worker *worker, bool now, bool dark)
{
	struct snapshot *snapshot = mempool_alloc(&snapshots, GFP_KERNEL);
	bool refreshing;
	int err;

	lockdep_assert_held(&worker->flush_lock);

	if (take_snapshot(worker, snapshot, now))
		auxlcd_panel_invalidate(worker->panel, AUXLCD_SHADOW_STALE);
	if (dark) {
		snapshot->screen.modes.display = false;
		snapshot->rgb = (struct auxlcd_rgb) { };
	}

	refreshing = !auxlcd_panel_is_valid(worker->panel);
	err = show(worker, snapshot, worker->failures);
	/* The bus has found out that it needs shorter messages, so this is no fault to report. */
	if (err == -EMSGSIZE) {
		auxlcd_panel_invalidate(worker->panel, AUXLCD_SHADOW_STALE);
		err = show(worker, snapshot, true);
	}
	if (err)
		set_lamp_alone(worker, snapshot);
	mempool_free(snapshot, &snapshots);
	note_result(worker, err, refreshing);
	return err;
}

/* Runs between two retries: it serves the lamp, and leaves the controller alone. */
static void flush_lamp(struct auxlcd_worker *worker)
{
	struct snapshot *snapshot = mempool_alloc(&snapshots, GFP_KERNEL);

	lockdep_assert_held(&worker->flush_lock);

	take_snapshot(worker, snapshot, false);
	set_lamp_alone(worker, snapshot);
	mempool_free(snapshot, &snapshots);

	spin_lock_irq(&worker->timer_lock);
	set_timer(worker);
	spin_unlock_irq(&worker->timer_lock);
}

static int flush_and_report(struct auxlcd_worker *worker)
{
	int err;

	if (!worker->running)
		return -ENODEV;

	err = flush(worker, false, false);
	if (worker->reported_offline != !!err)
		worker->report(worker->listener, err);
	worker->reported_offline = err;
	return err;
}

static void wait_for_pause(const struct auxlcd_worker *worker)
{
	for (unsigned int i = 0; i < MAX_PAUSES && READ_ONCE(worker->dirty); i++) {
		unsigned int wakes = READ_ONCE(worker->wakes);

		usleep_range(PAUSE_US, PAUSE_US + PAUSE_SLACK_US);
		if (wakes == READ_ONCE(worker->wakes))
			break;
	}
}

static void auxlcd_work(struct work_struct *work)
{
	struct auxlcd_worker *worker = container_of(work, struct auxlcd_worker, work.work);

	wait_for_pause(worker);
	mutex_lock(&worker->flush_lock);
	if (worker->running && worker->failures && jiffies_until(worker->retry_at))
		flush_lamp(worker);
	else
		flush_and_report(worker);
	mutex_unlock(&worker->flush_lock);
}

/**
 * auxlcd_worker_sync() - flush now, and wait until the glass shows all that is not held back
 * @worker: the display's worker
 *
 * Return: 0, the bus's error, -ENODEV if the worker is stopped, or -EINTR.
 */
int auxlcd_worker_sync(struct auxlcd_worker *worker)
{
	int err = mutex_lock_killable(&worker->flush_lock);

	if (err)
		return err;
	err = flush_and_report(worker);
	mutex_unlock(&worker->flush_lock);
	return err;
}

/**
 * auxlcd_worker_first_flush() - start the controller, before the worker is started
 * @worker: the display's worker
 *
 * Return: 0, or the bus's error, which the caller has to log.
 */
int auxlcd_worker_first_flush(struct auxlcd_worker *worker)
{
	int err;

	mutex_lock(&worker->flush_lock);
	err = flush(worker, true, false);
	worker->reported_offline = err;
	mutex_unlock(&worker->flush_lock);
	return err;
}

static void set_running(struct auxlcd_worker *worker, bool running)
{
	lockdep_assert_held(&worker->flush_lock);

	spin_lock_irq(&worker->timer_lock);
	worker->running = running;
	worker->refreshed = jiffies;
	WRITE_ONCE(worker->dirty, true);
	set_timer(worker);
	spin_unlock_irq(&worker->timer_lock);
}

/**
 * auxlcd_worker_start() - begin to flush whenever that is due
 * @worker: the display's worker
 */
void auxlcd_worker_start(struct auxlcd_worker *worker)
{
	mutex_lock(&worker->flush_lock);
	set_running(worker, true);
	mutex_unlock(&worker->flush_lock);
}

/**
 * auxlcd_worker_stop() - flush one last time, and then leave the bus alone
 * @worker: the display's worker
 * @dark: whether that flush turns the display and its light off
 *
 * The last flush makes sure that a message at shutdown is seen.
 */
void auxlcd_worker_stop(struct auxlcd_worker *worker, bool dark)
{
	mutex_lock(&worker->flush_lock);
	if (worker->running)
		flush(worker, true, dark);
	set_running(worker, false);
	mutex_unlock(&worker->flush_lock);
	cancel_delayed_work_sync(&worker->work);
}

/**
 * auxlcd_worker_is_online() - tell whether the display answers
 * @worker: the display's worker
 *
 * Return: false from a failed flush until one succeeds.
 */
bool auxlcd_worker_is_online(const struct auxlcd_worker *worker)
{
	return !READ_ONCE(worker->failures);
}

/**
 * auxlcd_worker_errors() - count the flushes that have failed
 * @worker: the display's worker
 *
 * Return: their number since the display first answered.
 */
unsigned int auxlcd_worker_errors(const struct auxlcd_worker *worker)
{
	return READ_ONCE(worker->errors);
}

/**
 * auxlcd_worker_refresh_ms() - read the time between two refreshes
 * @worker: the display's worker
 *
 * Return: the milliseconds, or 0 if there is no refresh.
 */
unsigned int auxlcd_worker_refresh_ms(const struct auxlcd_worker *worker)
{
	return READ_ONCE(worker->refresh_ms);
}

/**
 * auxlcd_worker_set_refresh_ms() - change the time between two refreshes
 * @worker: the display's worker
 * @refresh_ms: the milliseconds, or 0 for no refresh
 */
void auxlcd_worker_set_refresh_ms(struct auxlcd_worker *worker, unsigned int refresh_ms)
{
	spin_lock_irq(&worker->timer_lock);
	WRITE_ONCE(worker->refresh_ms, refresh_ms);
	/* Count from now: the last refresh may be so long ago that jiffies have wrapped. */
	worker->refreshed = jiffies;
	set_timer(worker);
	spin_unlock_irq(&worker->timer_lock);
}

struct auxlcd_worker *auxlcd_worker_create(struct auxlcd_buffer *buffer, struct auxlcd_panel *panel)
{
	struct auxlcd_worker *worker = kzalloc(sizeof(*worker), GFP_KERNEL);

	if (!worker)
		return NULL;

	worker->buffer = buffer;
	worker->panel = panel;
	worker->refresh_ms = DEFAULT_REFRESH_MS;
	worker->refreshed = jiffies;
	INIT_DELAYED_WORK(&worker->work, auxlcd_work);
	mutex_init(&worker->flush_lock);
	spin_lock_init(&worker->timer_lock);
	return worker;
}

/**
 * auxlcd_worker_report_to() - name who is told when the display goes offline or comes back
 * @worker: a worker that has not been started yet
 * @report: the function to call
 * @listener: its first argument
 */
void auxlcd_worker_report_to(struct auxlcd_worker *worker, auxlcd_report_t report, void *listener)
{
	worker->report = report;
	worker->listener = listener;
}

/* Frees a worker that has been stopped, or that was never started. */
void auxlcd_worker_free(struct auxlcd_worker *worker)
{
	kfree(worker);
}

/**
 * auxlcd_workers_init() - reserve the memory for a flush, when the module is loaded
 *
 * Return: 0, or -ENOMEM.
 */
int auxlcd_workers_init(void)
{
	return mempool_init_kmalloc_pool(&snapshots, 1, sizeof(struct snapshot));
}

/**
 * auxlcd_workers_exit() - free that memory, when the module is unloaded
 */
void auxlcd_workers_exit(void)
{
	mempool_exit(&snapshots);
}
