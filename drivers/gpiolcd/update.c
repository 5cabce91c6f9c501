// SPDX-License-Identifier: GPL-2.0
/*
 * The one path from the screen to the panel.
 *
 * Callers edit the screen between gpiolcd_lock() and gpiolcd_commit(). A worker
 * does the transfers, so edits that come faster than the panel merge, and no
 * signal can stop a byte half-way. The periodic repair is the same update, with
 * less trust in the panel.
 */

#include "display.h"

#define RETRY_MS	1000U
#define SLACK_MS	30	/* a chip's reset, and two jiffies */

struct workqueue_struct *gpiolcd_wq;

/**
 * gpiolcd_update_schedule() - set the time of the next periodic pass
 * @lcd: the display, locked by gpiolcd_lock()
 *
 * A fault at the start of one pass is repaired by the end of the next, and that
 * has to be within the period although the timer may be an eighth late.
 */
void gpiolcd_update_schedule(struct gpiolcd *lcd)
{
	unsigned int ms = lcd->config.refresh_ms;

	lockdep_assert_held(&lcd->lock);

	ms = (ms - min(2 * lcd->pass_ms + SLACK_MS, ms / 2)) * 8 / 9;
	if (lcd->result)
		ms = min_not_zero(ms, RETRY_MS);

	if (ms)
		mod_delayed_work(gpiolcd_wq, &lcd->refresh, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&lcd->refresh);
}

static void update(struct gpiolcd *lcd, bool periodic)
{
	unsigned long request;
	ktime_t start;
	int ret;

	mutex_lock(&lcd->io_lock);

	mutex_lock(&lcd->lock);
	request = lcd->requested;
	if (lcd->restart || periodic)
		gpiolcd_panel_distrust(&lcd->panel, lcd->restart ? GPIOLCD_COLD : GPIOLCD_DOUBTED);
	lcd->restart = false;
	gpiolcd_render(&lcd->screen, &lcd->panel.image);
	mutex_unlock(&lcd->lock);

	start = ktime_get();
	ret = gpiolcd_panel_update(&lcd->panel);

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->result, ret);
	/* Pairs with covered(), whose caller goes on to read the result. */
	smp_store_release(&lcd->completed, request);
	if (periodic)
		lcd->pass_ms = ktime_ms_delta(ktime_get(), start);
	if ((periodic || ret) && !lcd->gone)
		gpiolcd_update_schedule(lcd);
	mutex_unlock(&lcd->lock);

	mutex_unlock(&lcd->io_lock);
	wake_up_all(&lcd->updated);
}

static void update_work(struct work_struct *work)
{
	update(container_of(work, struct gpiolcd, update), false);
}

static void refresh_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, refresh.work);

	update(lcd, true);
	atomic_inc(&lcd->panel.counters.refreshes);
}

static bool covered(struct gpiolcd *lcd, unsigned long request)
{
	/* Pairs with the store at the end of an update. */
	return (long)(smp_load_acquire(&lcd->completed) - request) >= 0;
}

/**
 * gpiolcd_lock() - lock the screen of a display that is still bound
 * @lcd: the display
 *
 * Return: 0 with @lcd->lock held, or -ENODEV.
 */
int gpiolcd_lock(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;

	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

/**
 * gpiolcd_commit() - unlock the screen and have it sent to the panel
 * @lcd: the display, locked by gpiolcd_lock()
 * @wait: return only when it has been sent
 *
 * The edit stands whatever this returns, so the wait must not end in a restart
 * of the system call. It is short, and only a fatal signal breaks it.
 *
 * Return: 0, -EIO or -EINTR.
 */
int gpiolcd_commit(struct gpiolcd *lcd, bool wait)
{
	unsigned long request = ++lcd->requested;

	lockdep_assert_held(&lcd->lock);
	queue_work(gpiolcd_wq, &lcd->update);
	mutex_unlock(&lcd->lock);

	if (!wait)
		return 0;
	if (wait_event_killable(lcd->updated, covered(lcd, request)))
		return -EINTR;

	return READ_ONCE(lcd->result);
}

/**
 * gpiolcd_lock_panel() - get the hardware to oneself, after the queued updates
 * @lcd: the display
 *
 * Return: 0 with @lcd->io_lock held, or -ENODEV.
 */
int gpiolcd_lock_panel(struct gpiolcd *lcd)
{
	flush_work(&lcd->update);

	mutex_lock(&lcd->io_lock);
	if (!READ_ONCE(lcd->gone))
		return 0;

	mutex_unlock(&lcd->io_lock);
	return -ENODEV;
}

void gpiolcd_update_init(struct gpiolcd *lcd)
{
	mutex_init(&lcd->lock);
	mutex_init(&lcd->io_lock);
	init_waitqueue_head(&lcd->updated);
	INIT_WORK(&lcd->update, update_work);
	INIT_DELAYED_WORK(&lcd->refresh, refresh_work);
}

/* Initialise the panel and begin the periodic passes, after probe or resume. Does not wait. */
void gpiolcd_update_start(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->restart = true;
	gpiolcd_update_schedule(lcd);
	gpiolcd_commit(lcd, false);
}

/* Finish what was written, and end the passes. The caller sees to it that no more is written. */
void gpiolcd_update_pause(struct gpiolcd *lcd)
{
	flush_work(&lcd->update);
	cancel_delayed_work_sync(&lcd->refresh);
}

/*
 * Finish what was written, and let go of the hardware for good. Work is queued
 * only under the lock while the display is not gone, so the flush covers every
 * request and wakes every waiter. Whoever else uses the lines holds io_lock,
 * and has checked under it that the display is not gone.
 */
void gpiolcd_update_stop(struct gpiolcd *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	gpiolcd_update_pause(lcd);

	mutex_lock(&lcd->io_lock);
	gpiolcd_bus_reset(&lcd->panel.bus);
	mutex_unlock(&lcd->io_lock);
}

int gpiolcd_update_register(void)
{
	gpiolcd_wq = alloc_workqueue(KBUILD_MODNAME, WQ_UNBOUND, 0);

	return gpiolcd_wq ? 0 : -ENOMEM;
}

void gpiolcd_update_unregister(void)
{
	destroy_workqueue(gpiolcd_wq);
}
