// SPDX-License-Identifier: GPL-2.0
/*
 * The one path from the screen to the panel.
 *
 * Callers edit the screen between gpiolcd_update_lock() and
 * gpiolcd_update_unlock_and_send(). A worker does the transfers, so edits that
 * come faster than the panel merge, and no signal can stop a byte half-way. The
 * periodic repair is the same update, with a check of the panel first.
 */

#include "text/render.h"
#include "update.h"

#define RETRY_MS		1000U	/* between attempts to reach a panel that is away */
#define PAGE_MS			250	/* how long the rest of an old page may stay */
#define SLACK_MS		60	/* the longest reset of a chip, and two jiffies */
#define REPAIRS_PER_PERIOD	2	/* the one that a fault slips past, and the next */
#define TIMER_LATE_DIVISOR	8	/* a kernel timer can be late by an eighth of its time */

static struct workqueue_struct *update_queue;

/**
 * gpiolcd_update_schedule_refresh() - set the time of the next periodic repair
 * @display: the display, locked
 *
 * A fault has to be gone one period after it happened. At worst it happens as
 * one repair begins, and lasts until the next one ends. So the pause between
 * them is the period less two repairs, shortened again for a timer that is
 * late. On a slow bus, repairs still get no more than half of the period.
 */
void gpiolcd_update_schedule_refresh(struct gpiolcd_display *display)
{
	unsigned int ms = display->config.refresh_ms;

	lockdep_assert_held(&display->lock);

	ms -= min(REPAIRS_PER_PERIOD * display->refresh_took_ms + SLACK_MS, ms / 2);
	ms = ms * TIMER_LATE_DIVISOR / (TIMER_LATE_DIVISOR + 1);
	if (display->result)
		ms = min_not_zero(ms, RETRY_MS);

	if (ms)
		mod_delayed_work(update_queue, &display->refresh, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&display->refresh);
}

/* Have the next update do more than paint. */
void gpiolcd_update_require(struct gpiolcd_display *display, enum gpiolcd_need need)
{
	lockdep_assert_held(&display->lock);

	display->need = max(display->need, need);
}

/* Have the next update set the contrast. Returns 0, -EOPNOTSUPP or -EINVAL. */
int gpiolcd_update_set_contrast(struct gpiolcd_display *display, u32 contrast)
{
	if (!gpiolcd_config_has_contrast(&display->config))
		return -EOPNOTSUPP;
	if (contrast > GPIOLCD_CONTRAST_MAX)
		return -EINVAL;

	gpiolcd_update_require(display, GPIOLCD_NEED_RESYNC);
	display->config.settings.contrast = contrast;
	return 0;
}

/* Hand the panel all that it needs for an update. Returns the request that this covers. */
static unsigned long update_snapshot(struct gpiolcd_display *display)
{
	struct gpiolcd_panel *panel = &display->panel;
	unsigned long request;

	lockdep_assert_held(&display->io_lock);

	mutex_lock(&display->lock);
	request = display->requested;
	gpiolcd_panel_require(panel, display->need);
	display->need = GPIOLCD_NEED_NOTHING;
	panel->settings = display->config.settings;
	gpiolcd_render_image(&display->screen, panel->settings.rom, &display->glyphs,
			     &panel->image);
	mutex_unlock(&display->lock);

	return request;
}

/* Where the cursor is does not count, since it moves while the same page is written again. */
static bool update_images_differ(const struct gpiolcd_image *a, const struct gpiolcd_image *b)
{
	return a->flags != b->flags || memcmp(a->codes, b->codes, sizeof(a->codes)) ||
	       memcmp(a->bitmaps, b->bitmaps, sizeof(a->bitmaps));
}

static void update_run(struct gpiolcd_display *display, bool periodic)
{
	struct gpiolcd_panel *panel = &display->panel;
	struct gpiolcd_image before;
	enum gpiolcd_need need;
	unsigned long request;
	ktime_t start;
	int ret;

	mutex_lock(&display->io_lock);

	before = panel->image;
	request = update_snapshot(display);
	if (periodic)
		gpiolcd_panel_require(panel, GPIOLCD_NEED_CHECK);
	need = panel->need;
	start = ktime_get();
	ret = gpiolcd_panel_update(panel);

	if (update_images_differ(&before, &panel->image))
		gpiolcd_backlight_wake(&display->backlight);
	if (!ret && need != GPIOLCD_NEED_NOTHING)
		gpiolcd_backlight_repair(&display->backlight, need == GPIOLCD_NEED_INIT);

	mutex_lock(&display->lock);
	WRITE_ONCE(display->result, ret);
	/* Pairs with update_covers(), whose caller goes on to read the result. */
	smp_store_release(&display->completed, request);
	if (periodic)
		display->refresh_took_ms = ktime_ms_delta(ktime_get(), start);
	if ((periodic || ret) && !display->gone)
		gpiolcd_update_schedule_refresh(display);
	mutex_unlock(&display->lock);

	mutex_unlock(&display->io_lock);
	wake_up_all(&display->updated);
}

static void update_work(struct work_struct *work)
{
	update_run(container_of(work, struct gpiolcd_display, update), false);
}

static void update_refresh_work(struct work_struct *work)
{
	struct gpiolcd_display *display = container_of(work, struct gpiolcd_display, refresh.work);

	update_run(display, true);
	atomic_inc(&display->panel.statistics.refreshes);
}

static bool update_covers(struct gpiolcd_display *display, unsigned long request)
{
	/* Pairs with the store at the end of an update. */
	return (long)(smp_load_acquire(&display->completed) - request) >= 0;
}

/**
 * gpiolcd_update_lock() - lock the screen of a display that is still bound
 * @display: the display
 *
 * Return: 0 with &gpiolcd_display.lock held, or -ENODEV.
 */
int gpiolcd_update_lock(struct gpiolcd_display *display)
{
	mutex_lock(&display->lock);
	if (!display->gone)
		return 0;

	mutex_unlock(&display->lock);
	return -ENODEV;
}

void gpiolcd_update_unlock(struct gpiolcd_display *display)
{
	mutex_unlock(&display->lock);
}

/* Queue the worker, and return the number of this request. */
static unsigned long update_request(struct gpiolcd_display *display)
{
	const struct gpiolcd_screen *screen = &display->screen;

	lockdep_assert_held(&display->lock);

	if (screen->page_open && screen->page != display->page_timed) {
		display->page_timed = screen->page;
		mod_delayed_work(update_queue, &display->page_end, msecs_to_jiffies(PAGE_MS));
	}

	queue_work(update_queue, &display->update);
	return ++display->requested;
}

/* Have what is left of the old page blanked, if a page is being written. */
static void update_end_page(struct gpiolcd_display *display)
{
	mutex_lock(&display->lock);
	if (gpiolcd_screen_end_page(&display->screen))
		update_request(display);
	mutex_unlock(&display->lock);
}

static void update_page_end_work(struct work_struct *work)
{
	update_end_page(container_of(work, struct gpiolcd_display, page_end.work));
}

/**
 * gpiolcd_update_unlock_and_send() - unlock the screen and have it sent to the panel
 * @display: the display, locked by gpiolcd_update_lock()
 * @wait: return only when it has been sent
 *
 * The edit stands whatever this returns, so the wait must not end in a restart
 * of the system call. It is short, and only a fatal signal breaks it.
 *
 * Return: 0, -EIO or -EINTR.
 */
int gpiolcd_update_unlock_and_send(struct gpiolcd_display *display, bool wait)
{
	unsigned long request = update_request(display);

	mutex_unlock(&display->lock);

	if (!wait)
		return 0;
	if (wait_event_killable(display->updated, update_covers(display, request)))
		return -EINTR;

	return READ_ONCE(display->result);
}

/**
 * gpiolcd_update_lock_panel() - get the hardware to oneself, after the queued updates
 * @display: the display
 *
 * Return: 0 with &gpiolcd_display.io_lock held, or -ENODEV.
 */
int gpiolcd_update_lock_panel(struct gpiolcd_display *display)
{
	update_end_page(display);
	flush_work(&display->update);

	mutex_lock(&display->io_lock);
	if (!READ_ONCE(display->gone))
		return 0;

	mutex_unlock(&display->io_lock);
	return -ENODEV;
}

void gpiolcd_update_unlock_panel(struct gpiolcd_display *display)
{
	mutex_unlock(&display->io_lock);
}

void gpiolcd_update_init(struct gpiolcd_display *display)
{
	mutex_init(&display->lock);
	mutex_init(&display->io_lock);
	init_waitqueue_head(&display->updated);
	INIT_WORK(&display->update, update_work);
	INIT_DELAYED_WORK(&display->refresh, update_refresh_work);
	INIT_DELAYED_WORK(&display->page_end, update_page_end_work);
}

/* Initialise the panel and begin the periodic repairs, after probe or resume. Does not wait. */
void gpiolcd_update_start(struct gpiolcd_display *display)
{
	if (gpiolcd_update_lock(display))
		return;

	gpiolcd_update_require(display, GPIOLCD_NEED_INIT);
	gpiolcd_update_schedule_refresh(display);
	gpiolcd_update_unlock_and_send(display, false);
}

/* Finish what was written, and end the repairs. The caller sees to it that no more is written. */
void gpiolcd_update_pause(struct gpiolcd_display *display)
{
	cancel_delayed_work_sync(&display->page_end);
	update_end_page(display);
	flush_work(&display->update);
	cancel_delayed_work_sync(&display->refresh);
}

/**
 * gpiolcd_update_unlock_and_stop() - finish what was written, and let go of the hardware
 * @display: the display, locked by gpiolcd_update_lock()
 * @edited: the caller has made one last edit
 *
 * Work is queued only under the lock while the display is not gone, and no page is
 * open after that. So the flush covers every request and wakes every waiter. Whoever
 * else uses the bus holds io_lock, and has checked under it that the display is not gone.
 */
void gpiolcd_update_unlock_and_stop(struct gpiolcd_display *display, bool edited)
{
	if (gpiolcd_screen_end_page(&display->screen) || edited)
		update_request(display);
	WRITE_ONCE(display->gone, true);
	mutex_unlock(&display->lock);

	gpiolcd_update_pause(display);

	mutex_lock(&display->io_lock);
	gpiolcd_panel_release(&display->panel);
	mutex_unlock(&display->io_lock);
}

int gpiolcd_update_create_queue(void)
{
	update_queue = alloc_workqueue(KBUILD_MODNAME, WQ_UNBOUND, 0);

	return update_queue ? 0 : -ENOMEM;
}

void gpiolcd_update_destroy_queue(void)
{
	destroy_workqueue(update_queue);
}
