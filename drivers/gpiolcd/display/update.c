// SPDX-License-Identifier: GPL-2.0
/*
 * The one path from the screen to the panel.
 *
 * Callers lock the display, edit its screen and request an update. A worker does
 * the transfers, so edits that come faster than the panel merge, and no signal
 * can stop a byte half-way. The periodic repair is the same update, with a check
 * of the panel first.
 */

#include "text/render.h"
#include "update.h"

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
 *
 * For a panel that is away, the next repair is the next try to reach it.
 */
void gpiolcd_update_schedule_refresh(struct gpiolcd_display *display)
{
	unsigned int ms = display->config.refresh_ms;

	lockdep_assert_held(&display->lock);

	ms -= min(REPAIRS_PER_PERIOD * display->refresh_took_ms + SLACK_MS, ms / 2);
	ms = ms * TIMER_LATE_DIVISOR / (TIMER_LATE_DIVISOR + 1);

	if (gpiolcd_retry_failing(&display->retry))
		mod_delayed_work(update_queue, &display->refresh,
				 gpiolcd_retry_delay(&display->retry));
	else if (ms)
		mod_delayed_work(update_queue, &display->refresh, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&display->refresh);
}

/* Have the next update repair or initialise the panel before it paints. */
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

/*
 * Render the screen for the panel, with the settings. Returns the latest request that this
 * covers.
 */
static unsigned int update_snapshot(struct gpiolcd_display *display)
{
	struct gpiolcd_panel *panel = &display->panel;
	unsigned int request;

	lockdep_assert_held(&display->io_lock);

	mutex_lock(&display->lock);
	request = gpiolcd_progress_latest(&display->progress);
	if (display->need == GPIOLCD_NEED_INIT)
		gpiolcd_retry_now(&panel->retry);
	gpiolcd_panel_require(panel, display->need);
	display->need = GPIOLCD_NEED_NOTHING;
	panel->settings = display->config.settings;
	gpiolcd_render_image(&display->screen, &display->windows, panel->settings.rom,
			     &display->glyphs, &panel->image);
	mutex_unlock(&display->lock);

	return request;
}

/*
 * Returns whether the text or the glyphs differ. The cursor's place does not count, since it
 * also moves while the same page is written again.
 */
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
	unsigned int request;
	bool was_away, faulted;
	int ret, errors;
	ktime_t start;

	mutex_lock(&display->io_lock);

	before = panel->image;
	request = update_snapshot(display);
	if (periodic)
		gpiolcd_panel_require(panel, GPIOLCD_NEED_CHECK);
	need = panel->need;
	start = ktime_get();
	errors = atomic_read(&panel->statistics.errors);
	ret = gpiolcd_panel_update(panel);
	faulted = errors != atomic_read(&panel->statistics.errors);

	if (update_images_differ(&before, &panel->image))
		gpiolcd_backlight_wake(&display->backlight);
	if (!ret && (need != GPIOLCD_NEED_NOTHING || faulted))
		gpiolcd_backlight_repair(&display->backlight, need == GPIOLCD_NEED_INIT || faulted);
	if (!ret && READ_ONCE(panel->bus->answered))
		gpiolcd_backlight_bus_works(&display->backlight);

	mutex_lock(&display->lock);
	gpiolcd_progress_complete(&display->progress, request, ret);
	if (periodic)
		display->refresh_took_ms = ktime_ms_delta(ktime_get(), start);
	was_away = gpiolcd_retry_failing(&display->retry);
	display->retry = panel->retry;
	if ((periodic || ret || was_away) && !display->gone)
		gpiolcd_update_schedule_refresh(display);
	mutex_unlock(&display->lock);

	mutex_unlock(&display->io_lock);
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

/* Have the screen sent to the panel. */
void gpiolcd_update_request(struct gpiolcd_display *display)
{
	const struct gpiolcd_screen *screen = &display->screen;

	lockdep_assert_held(&display->lock);

	if (screen->page_open && screen->page != display->page_timed) {
		display->page_timed = screen->page;
		mod_delayed_work(update_queue, &display->page_end, msecs_to_jiffies(PAGE_MS));
	}

	gpiolcd_progress_request(&display->progress);
	queue_work(update_queue, &display->update);
}

/* Wait, with no lock held, until what was requested has been sent. Returns 0, -EIO or -EINTR. */
int gpiolcd_update_wait(struct gpiolcd_display *display)
{
	return gpiolcd_progress_wait(&display->progress);
}

/* Have what is left of the old page blanked, if a page is being written. */
void gpiolcd_update_end_page(struct gpiolcd_display *display)
{
	if (gpiolcd_screen_end_page(&display->screen))
		gpiolcd_update_request(display);
}

static void update_page_end_work(struct work_struct *work)
{
	struct gpiolcd_display *display = container_of(work, struct gpiolcd_display, page_end.work);

	mutex_lock(&display->lock);
	gpiolcd_update_end_page(display);
	mutex_unlock(&display->lock);
}

void gpiolcd_update_init(struct gpiolcd_display *display)
{
	gpiolcd_progress_init(&display->progress);
	INIT_WORK(&display->update, update_work);
	INIT_DELAYED_WORK(&display->refresh, update_refresh_work);
	INIT_DELAYED_WORK(&display->page_end, update_page_end_work);
}

/* Initialise the panel and begin the periodic repairs, after probe or resume. Does not wait. */
void gpiolcd_update_start(struct gpiolcd_display *display)
{
	mutex_lock(&display->lock);
	if (!display->gone) {
		gpiolcd_update_require(display, GPIOLCD_NEED_INIT);
		gpiolcd_update_schedule_refresh(display);
		gpiolcd_update_request(display);
	}
	mutex_unlock(&display->lock);
}

/*
 * Send what was written, and stop the periodic repairs. The caller makes sure that nothing
 * more is written.
 */
void gpiolcd_update_pause(struct gpiolcd_display *display)
{
	flush_delayed_work(&display->page_end);
	flush_work(&display->update);
	cancel_delayed_work_sync(&display->refresh);
}

/**
 * gpiolcd_update_stop() - finish what was written, and let go of the hardware
 * @display: the display, which its caller has marked as gone
 *
 * Callers request updates only under the lock while the display is not gone. So
 * the flush covers every request and wakes every waiter. Whoever else uses the
 * bus holds io_lock, and has checked under it that the display is not gone.
 */
void gpiolcd_update_stop(struct gpiolcd_display *display)
{
	gpiolcd_update_pause(display);

	/*
	 * Wake those who wait in poll(). They have made no request, so no update would wake them.
	 */
	wake_up_all(&display->progress.queue);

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
