// SPDX-License-Identifier: GPL-2.0
/* Brings the panel in line with its image, from whatever state it is in. */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "panel.h"
#include "recover.h"

#define FLAG_TRIES	3		/* updates that may fail in a row before it is given up */
#define FLAG_RETRY	(10 * HZ)

/* The panel can be used for as long as the bus's device is bound. */
int gpiolcd_panel_init(struct gpiolcd_panel *panel, struct gpiolcd_bus *bus,
		       const struct gpiolcd_layout *layout)
{
	unsigned int index;

	panel->bus = bus;
	panel->mirrors = kcalloc(bus->chips, sizeof(*panel->mirrors), GFP_KERNEL);
	if (!panel->mirrors)
		return -ENOMEM;

	for (index = 0; index < bus->chips; index++) {
		struct gpiolcd_chip *chip = &panel->mirrors[index].chip;

		chip->ready.bus = bus;
		chip->ready.settings = &panel->settings;
		chip->ready.index = index;
		chip->counter.layout = layout;
	}

	return 0;
}

void gpiolcd_panel_free(struct gpiolcd_panel *panel)
{
	kfree(panel->mirrors);
}

static bool panel_flag_usable(const struct gpiolcd_panel *panel)
{
	return panel->settings.busy_flag &&
	       (!panel->flag_failed || time_after(jiffies, panel->flag_retry));
}

static void panel_give_up_flag(struct gpiolcd_panel *panel, int cause)
{
	if (!panel->flag_failed)
		dev_warn(panel->bus->dev, "%s; using timed waits\n", cause == -ETIMEDOUT ?
			 "the busy flag never clears: check DB7 and R/W" :
			 "the address counter reads wrong: check R/W and the data lines");

	panel->flag_failed = true;
	panel->flag_retry = jiffies + FLAG_RETRY;
}

static void panel_record_error(struct gpiolcd_panel *panel, int error)
{
	unsigned int index;

	gpiolcd_panel_require(panel, GPIOLCD_NEED_RESYNC);
	panel->faulty = true;

	if (error == -ETIMEDOUT)
		atomic_inc(&panel->statistics.timeouts);

	/* Only a part of a message may have arrived, and may have ended in a Clear or a Home. */
	for (index = 0; error == -EIO && index < panel->bus->chips; index++)
		gpiolcd_chip_interrupt(&panel->mirrors[index].chip);
}

/* Note that the board does not answer. It may be without power, so it will need initialising. */
static void panel_record_absence(struct gpiolcd_panel *panel)
{
	struct gpiolcd_bus *bus = panel->bus;

	gpiolcd_panel_require(panel, GPIOLCD_NEED_INIT);
	if (!gpiolcd_retry_failing(&panel->retry))
		dev_err_ratelimited(bus->dev, "cannot reach the panel%s (%pe); will keep trying\n",
				    bus->where, ERR_PTR(bus->error));
	gpiolcd_retry_record(&panel->retry, bus->error);
}

static void panel_record_success(struct gpiolcd_panel *panel)
{
	if (gpiolcd_retry_failing(&panel->retry))
		dev_info_ratelimited(panel->bus->dev, "the panel is back\n");
	if (panel->faulty)
		atomic_inc(&panel->statistics.repairs);

	gpiolcd_retry_record(&panel->retry, 0);
	panel->faulty = false;
	panel->need = GPIOLCD_NEED_NOTHING;
}

/* End a job on the hardware that has returned @ret: deliver its bytes, or record its error. */
static int panel_finish(struct gpiolcd_panel *panel, int ret)
{
	if (ret >= 0)
		ret = gpiolcd_bus_flush(panel->bus) ?: ret;
	if (ret < 0)
		panel_record_error(panel, ret);

	return ret;
}

static int panel_read_and_paint(struct gpiolcd_panel *panel, struct gpiolcd_mirror *mirror)
{
	return gpiolcd_recover_by_reading(mirror, &panel->image, &panel->faulty) ?:
	       gpiolcd_mirror_paint(mirror, &panel->image);
}

/*
 * Paint the image, and check the result. A visible cursor can hold the address counter at an
 * address where a slipped bus would read the same. If the paint began from there, the chip's
 * memory is read back afterwards.
 */
static int panel_paint(struct gpiolcd_panel *panel, struct gpiolcd_mirror *mirror)
{
	const struct gpiolcd_chip *chip = &mirror->chip;
	bool doubtful = chip->ready.polling && !gpiolcd_counter_reveals_faults(&chip->counter);
	unsigned int sent = chip->sent;
	int ret;

	ret = gpiolcd_mirror_paint(mirror, &panel->image);
	if (!ret && doubtful && chip->sent != sent)
		ret = panel_read_and_paint(panel, mirror);

	return ret;
}

static int panel_update_chip(struct gpiolcd_panel *panel, struct gpiolcd_mirror *mirror)
{
	int ret;

	if (panel->need == GPIOLCD_NEED_NOTHING)
		return panel_paint(panel, mirror);
	if (panel->need == GPIOLCD_NEED_CHECK && mirror->chip.ready.polling)
		return panel_read_and_paint(panel, mirror);

	/*
	 * The screen may have been edited since the last update. That edit is painted first, while
	 * our copy still tells which glyph slots the old text uses.
	 */
	if (panel->need == GPIOLCD_NEED_CHECK)
		ret = gpiolcd_mirror_paint(mirror, &panel->image) ?:
		      gpiolcd_recover_by_resync(mirror);
	else if (panel->need == GPIOLCD_NEED_INIT)
		ret = gpiolcd_recover_by_init(mirror);
	else
		ret = gpiolcd_recover_by_resync(mirror);

	return ret ?: gpiolcd_mirror_paint(mirror, &panel->image);
}

static int panel_try_update(struct gpiolcd_panel *panel, bool polling)
{
	bool repairing = panel->need != GPIOLCD_NEED_NOTHING;
	unsigned int index;
	int ret = 0;

	panel->bus->delay_percent = panel->settings.delay_percent;

	/* Before Linux 6.15 this is also the only way to learn that a GPIO expander is gone. */
	if (repairing)
		ret = gpiolcd_bus_reset(panel->bus);

	for (index = 0; !ret && index < panel->bus->chips; index++) {
		struct gpiolcd_mirror *mirror = &panel->mirrors[index];

		mirror->chip.ready.polling = polling;
		mirror->chip.ready.careful = repairing;
		ret = panel_update_chip(panel, mirror);
	}

	ret = panel_finish(panel, ret);
	if (!ret)
		panel_record_success(panel);
	return ret;
}

/* Uses the busy flag if that works, and timed waits otherwise. Returns 0 or -EIO. */
static int panel_update_once(struct gpiolcd_panel *panel)
{
	unsigned int tries;
	int ret;

	if (!panel_flag_usable(panel))
		return panel_try_update(panel, false);

	/* A busy flag that has failed is trusted again only after a whole repaint with it. */
	if (panel->flag_failed)
		gpiolcd_panel_require(panel, GPIOLCD_NEED_RESYNC);

	for (tries = panel->flag_failed ? 1 : FLAG_TRIES; tries; tries--) {
		ret = panel_try_update(panel, true);
		if (!ret && panel->flag_failed) {
			dev_info(panel->bus->dev, "the busy flag works again\n");
			panel->flag_failed = false;
		}
		if (!ret || ret == -EIO)
			return ret;
	}

	panel_give_up_flag(panel, ret);
	panel->faulty = false;
	return panel_try_update(panel, false);
}

int gpiolcd_panel_update(struct gpiolcd_panel *panel)
{
	struct gpiolcd_bus *bus = panel->bus;
	struct gpiolcd_burst burst = {};
	bool answered;

	if (gpiolcd_retry_must_wait(&panel->retry))
		return -EIO;

	do {
		WRITE_ONCE(bus->answered, false);
		if (!panel_update_once(panel))
			return 0;

		/* A board that has been silent twice in a row may have lost its power. */
		answered = READ_ONCE(bus->answered);
		if (burst.failures && !answered)
			gpiolcd_panel_require(panel, GPIOLCD_NEED_INIT);
		else
			atomic_inc(&panel->statistics.errors);
	} while (gpiolcd_retry_at_once(&panel->retry, &burst, bus->error, answered));

	panel_record_absence(panel);
	return -EIO;
}

/* A job other than an update has failed with @error. Repair the panel, so it can be tried again. */
static int panel_recover(struct gpiolcd_panel *panel, int error)
{
	if (error == -EIO && panel->faulty && !gpiolcd_retry_failing(&panel->retry))
		atomic_inc(&panel->statistics.errors);

	return gpiolcd_panel_update(panel);
}

/* Returns the status register as it is at this moment. */
int gpiolcd_panel_status(struct gpiolcd_panel *panel, unsigned int index)
{
	const struct gpiolcd_transfer status = { .chip = index, .reg = GPIOLCD_INSTRUCTION };
	int ret;

	if (panel->need == GPIOLCD_NEED_INIT && gpiolcd_panel_update(panel))
		return -EIO;

	ret = panel_finish(panel, gpiolcd_bus_read(panel->bus, &status));
	if (ret >= 0)
		return ret;

	return panel_recover(panel, ret) ?:
	       panel_finish(panel, gpiolcd_bus_read(panel->bus, &status));
}

static int panel_try_read(struct gpiolcd_panel *panel, struct gpiolcd_mirror *mirror,
			  u8 location, u8 *values, size_t count)
{
	if (panel->need == GPIOLCD_NEED_INIT || panel->flag_failed)
		return -EIO;

	return panel_finish(panel, gpiolcd_mirror_read(mirror, location, values, count));
}

int gpiolcd_panel_read(struct gpiolcd_panel *panel, unsigned int index, u8 location,
		       u8 *values, size_t count)
{
	struct gpiolcd_mirror *mirror = &panel->mirrors[index];
	int ret = panel_try_read(panel, mirror, location, values, count);

	if (ret && (panel_recover(panel, ret) ||
		    panel_try_read(panel, mirror, location, values, count)))
		return -EIO;

	/* Put the cursor back, but leave what raw bytes have done. */
	if (panel->need != GPIOLCD_NEED_NOTHING)
		return 0;

	ret = panel_finish(panel, gpiolcd_mirror_paint(mirror, &panel->image));
	return ret ? panel_recover(panel, ret) : 0;
}

int gpiolcd_panel_raw(struct gpiolcd_panel *panel, unsigned int index,
		      enum gpiolcd_register reg, u8 value)
{
	struct gpiolcd_chip *chip = &panel->mirrors[index].chip;

	if (panel->need == GPIOLCD_NEED_INIT && gpiolcd_panel_update(panel))
		return -EIO;

	/* The repair has undone the caller's earlier raw bytes, so it gets the error. */
	gpiolcd_panel_require(panel, GPIOLCD_NEED_RESYNC);
	if (!panel_finish(panel, gpiolcd_chip_raw(chip, reg, value)))
		return 0;

	panel_recover(panel, -EIO);
	return -EIO;
}

/* Leave the lines at rest. What the panel shows stays. */
void gpiolcd_panel_release(struct gpiolcd_panel *panel)
{
	gpiolcd_bus_reset(panel->bus);
}
