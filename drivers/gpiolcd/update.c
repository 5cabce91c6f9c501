// SPDX-License-Identifier: GPL-2.0
/*
 * The one path from the screen to the panel.
 *
 * Callers edit the screen between gpiolcd_lock() and gpiolcd_commit(). A worker
 * does the transfers, so edits that come faster than the panel merge, and no
 * signal can stop a byte half-way.
 */

#include "display.h"

struct workqueue_struct *gpiolcd_wq;

static void update_work(struct work_struct *work)
{
	struct gpiolcd *lcd = container_of(work, struct gpiolcd, update);
	unsigned long request;
	int ret;

	mutex_lock(&lcd->io_lock);

	mutex_lock(&lcd->lock);
	request = lcd->requested;
	if (lcd->restart)
		gpiolcd_panel_distrust(&lcd->panel, GPIOLCD_COLD);
	lcd->restart = false;
	gpiolcd_render(&lcd->screen, &lcd->panel.image);
	mutex_unlock(&lcd->lock);

	ret = gpiolcd_panel_update(&lcd->panel);

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->result, ret);
	/* Pairs with covered(), whose caller goes on to read the result. */
	smp_store_release(&lcd->completed, request);
	mutex_unlock(&lcd->lock);

	mutex_unlock(&lcd->io_lock);
	wake_up_all(&lcd->updated);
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

	flush_work(&lcd->update);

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
