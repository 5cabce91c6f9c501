// SPDX-License-Identifier: GPL-2.0
/* Brings the panel in line with its image, from whatever state it is in. */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "panel.h"

#define FLAG_TRIES	3
#define FLAG_RETRY	(10 * HZ)

int gpiolcd_panel_init(struct gpiolcd_panel *panel, struct device *dev,
		       const struct gpiolcd_config *config)
{
	unsigned int chip;

	/* Apart from the display, which then fits in 4 KiB. */
	panel->mirrors = kcalloc(panel->bus.chips, sizeof(*panel->mirrors), GFP_KERNEL);
	if (!panel->mirrors)
		return -ENOMEM;

	panel->dev = dev;
	panel->config = config;

	for (chip = 0; chip < panel->bus.chips; chip++) {
		struct gpiolcd_controller *ctl = &panel->mirrors[chip].ctl;

		ctl->bus = &panel->bus;
		ctl->config = config;
		ctl->index = chip;
	}

	return 0;
}

void gpiolcd_panel_free(struct gpiolcd_panel *panel)
{
	kfree(panel->mirrors);
}

static bool flag_usable(const struct gpiolcd_panel *panel)
{
	return panel->config->busy_flag &&
	       (!panel->flag_failed || time_after(jiffies, panel->flag_retry));
}

static void give_up_flag(struct gpiolcd_panel *panel, int cause)
{
	if (!panel->flag_failed)
		dev_warn(panel->dev, "%s; using timed waits\n", cause == -ETIMEDOUT ?
			 "the busy flag never clears: check DB7 and R/W" :
			 "the address counter reads wrong: check R/W and the data lines");

	panel->flag_failed = true;
	panel->flag_retry = jiffies + FLAG_RETRY;
}

/* Take note of what a job on the hardware returned, and pass it on. */
static int note(struct gpiolcd_panel *panel, int ret)
{
	if (ret >= 0)
		return ret;

	gpiolcd_panel_distrust(panel, ret == -EIO ? GPIOLCD_COLD : GPIOLCD_LOST);
	panel->faulty = true;

	if (ret == -ETIMEDOUT)
		atomic_inc(&panel->counters.timeouts);
	if (ret != -EIO)
		return ret;

	atomic_inc(&panel->counters.errors);
	if (!panel->unreachable)
		dev_err_ratelimited(panel->dev, "cannot reach the panel (%pe); will keep trying\n",
				    ERR_PTR(panel->bus.error));
	panel->unreachable = true;
	return ret;
}

static void note_success(struct gpiolcd_panel *panel)
{
	if (panel->unreachable)
		dev_info_ratelimited(panel->dev, "the panel is back\n");
	if (panel->faulty)
		atomic_inc(&panel->counters.repairs);

	panel->unreachable = false;
	panel->faulty = false;
	panel->trust = GPIOLCD_TRUSTED;
}

static int audit_chip(struct gpiolcd_panel *panel, struct gpiolcd_mirror *mirror)
{
	return gpiolcd_mirror_audit(mirror, &panel->image, &panel->faulty) ?:
	       gpiolcd_mirror_paint(mirror, &panel->image);
}

/* A cursor that is shown can hold the counter where the polls miss a fault. */
static int paint_chip(struct gpiolcd_panel *panel, struct gpiolcd_mirror *mirror)
{
	bool unwatched = mirror->ctl.polling && !gpiolcd_ready_is_watchful(&mirror->ctl);
	ktime_t sent_at = mirror->ctl.sent_at;
	int ret;

	ret = gpiolcd_mirror_paint(mirror, &panel->image);
	if (!ret && unwatched && mirror->ctl.sent_at != sent_at)
		ret = audit_chip(panel, mirror);

	return ret;
}

static int update_chip(struct gpiolcd_panel *panel, struct gpiolcd_mirror *mirror)
{
	if (panel->trust == GPIOLCD_TRUSTED)
		return paint_chip(panel, mirror);
	if (panel->trust == GPIOLCD_DOUBTED && mirror->ctl.polling)
		return audit_chip(panel, mirror);
	if (panel->trust == GPIOLCD_COLD)
		return gpiolcd_mirror_start(mirror) ?: gpiolcd_mirror_paint(mirror, &panel->image);

	return gpiolcd_mirror_resync(mirror) ?: gpiolcd_mirror_paint(mirror, &panel->image);
}

static int try_update(struct gpiolcd_panel *panel, bool polling)
{
	unsigned int chip;
	int ret = 0;

	panel->bus.delay_percent = panel->config->delay_percent;

	/* Before Linux 6.15 this is also the only way to learn that an expander is gone. */
	if (panel->trust != GPIOLCD_TRUSTED)
		ret = gpiolcd_bus_reset(&panel->bus);

	for (chip = 0; !ret && chip < panel->bus.chips; chip++) {
		panel->mirrors[chip].ctl.polling = polling;
		panel->mirrors[chip].ctl.careful = panel->trust != GPIOLCD_TRUSTED;
		ret = update_chip(panel, &panel->mirrors[chip]);
	}

	if (!ret)
		note_success(panel);
	return note(panel, ret);
}

int gpiolcd_panel_update(struct gpiolcd_panel *panel)
{
	unsigned int tries;
	int ret;

	if (!flag_usable(panel))
		return try_update(panel, false);

	/* A flag that failed has to prove itself on a whole repaint. */
	if (panel->flag_failed)
		gpiolcd_panel_distrust(panel, GPIOLCD_LOST);

	for (tries = panel->flag_failed ? 1 : FLAG_TRIES; tries; tries--) {
		ret = try_update(panel, true);
		if (!ret && panel->flag_failed) {
			dev_info(panel->dev, "the busy flag works again\n");
			panel->flag_failed = false;
		}
		if (!ret || ret == -EIO)
			return ret;
	}

	give_up_flag(panel, ret);
	panel->faulty = false;
	return try_update(panel, false);
}

/* Returns the status register as it is at this moment. */
int gpiolcd_panel_status(struct gpiolcd_panel *panel, unsigned int chip)
{
	if (panel->trust == GPIOLCD_COLD && gpiolcd_panel_update(panel))
		return -EIO;

	return note(panel, gpiolcd_bus_read(&panel->bus, chip, GPIOLCD_INSTRUCTION));
}

static int try_read(struct gpiolcd_panel *panel, unsigned int chip, u8 location,
		    u8 *values, size_t count)
{
	if (panel->trust == GPIOLCD_COLD || panel->flag_failed)
		return -EIO;

	return note(panel, gpiolcd_mirror_read(&panel->mirrors[chip], location, values, count));
}

int gpiolcd_panel_read(struct gpiolcd_panel *panel, unsigned int chip, u8 location,
		       u8 *values, size_t count)
{
	if (try_read(panel, chip, location, values, count) &&
	    (gpiolcd_panel_update(panel) || try_read(panel, chip, location, values, count)))
		return -EIO;

	/* Put the cursor back, but leave what raw bytes have done. */
	if (panel->trust != GPIOLCD_TRUSTED ||
	    !note(panel, gpiolcd_mirror_paint(&panel->mirrors[chip], &panel->image)))
		return 0;

	return gpiolcd_panel_update(panel);
}

int gpiolcd_panel_raw(struct gpiolcd_panel *panel, unsigned int chip,
		      enum gpiolcd_register reg, u8 value)
{
	if (panel->trust == GPIOLCD_COLD && gpiolcd_panel_update(panel))
		return -EIO;

	gpiolcd_panel_distrust(panel, GPIOLCD_LOST);
	return note(panel, gpiolcd_controller_raw(&panel->mirrors[chip].ctl, reg, value));
}
