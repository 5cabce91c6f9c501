// SPDX-License-Identifier: GPL-2.0
/* Starts and stops the display without a reboot, by describing it to the kernel. */

#include <fcntl.h>
#include <unistd.h>

#include "setup.h"

#define PLATFORM	"/sys/bus/platform/devices/"

static unsigned int id_of(const struct setup *setup)
{
	return overlay_number(&setup->plan, "id", 0);
}

/* Deletes a display on I2C. The kernel refuses that for one from a device tree. */
static void delete_client(const char *client)
{
	unsigned int bus, address;

	if (file_exists(format("%s/gpiolcd", client)) &&
	    sscanf(strrchr(client, '/'), "/%u-%x", &bus, &address) == 2)
		file_store(format(I2C_DEVICES "i2c-%u/delete_device", bus),
			   format("%#x", address));
}

/* Stops the display with that id, or all if it is UNSET. One from a device tree stays. */
void start_undo(int id)
{
	const char **found;
	int other;

	for (other = 0; other < MAX_DISPLAYS; other++)
		if (id == UNSET || id == other)
			describe_remove(other);

	for (found = file_list(I2C_DEVICES "*-00??"); *found; found++)
		if (id == UNSET)
			delete_client(*found);
}

/* Stops the display that was tried, and starts the one again that it had replaced. */
void start_end_trial(const struct setup *setup)
{
	if (!setup->before || describe_start(id_of(setup), setup->before))
		describe_remove(id_of(setup));
}

/* The device in sysfs that the plan has made, or would make at the next boot. */
static const char *device_of(const struct setup *setup)
{
	if (setup->board->chip)
		return bus_client(setup, plan_address(setup));

	return format(PLATFORM "%s", describe_device(id_of(setup)) ?:
		      format("%s@%x", setup->board->overlay, id_of(setup)));
}

/* Returns the display's path in /dev if it already runs with the planned settings, or NULL. */
static const char *running_as_planned(const struct setup *setup)
{
	const char *node = display_on(device_of(setup));
	struct display lcd;

	if (*plan_edit(setup).shown || !node || display_try_open(&lcd, node, O_RDONLY))
		return NULL;

	close(lcd.fd);
	return lcd.info.columns == setup->columns && lcd.info.rows == setup->rows ? node : NULL;
}

static bool is_in_the_way(const struct setup *setup)
{
	const struct boot_overlay *old = setup->old;

	return file_exists(device_of(setup)) ||
	       (overlay_param(&setup->plan, "id") &&
		file_exists(format(DISPLAYS "lcd%u", id_of(setup)))) ||
	       (old && boards_find_stock(old->name) && tree_count("hit,hd44780"));
}

/*
 * Notes what runs now, so that it can be brought back. Returns NULL, or the reason why the
 * display cannot be started without a reboot.
 */
static const char *begin_trial(struct setup *setup)
{
	const char *obstacle = describe_prepare();

	if (obstacle || setup->on_trial)
		return obstacle;

	describe_hold(id_of(setup), true);
	setup->before = describe_text(id_of(setup));
	if (!setup->before && setup->is_own && setup->old && setup->board->chip &&
	    display_on(device_of(setup)))
		setup->before = description_of(setup->old, setup->site.bus, setup->site.gpio_chip);

	setup->on_trial = true;
	return NULL;
}

/*
 * Stops what is in the planned display's way. Returns NULL, or the reason why the display
 * cannot be started without a reboot.
 */
static const char *make_room(struct setup *setup)
{
	const char *obstacle;

	if (overlay_param(&setup->plan, "pwm"))
		return "a PWM needs a device tree";
	if (boards_uses_gpios(&setup->plan) && !setup->site.gpio_chip)
		return "the GPIO chip cannot be found";
	if (setup->board->chip && !bus_is_on(setup))
		return "the I2C bus is off";

	obstacle = begin_trial(setup);
	if (obstacle)
		return obstacle;

	describe_stop(id_of(setup));
	if (setup->board->chip)
		delete_client(device_of(setup));

	return is_in_the_way(setup) ? "another device has that address, or that id" : NULL;
}

/* Sets @setup->node. Returns false if the plan can take effect only at a reboot. */
bool start_display(struct setup *setup)
{
	const char *fault;

	setup->node = setup->node ? NULL : running_as_planned(setup);
	if (setup->node)
		return true;

	fault = make_room(setup);
	if (fault && setup->is_own)
		errx(EXIT_FAILURE, "%s; nothing has changed", fault);
	if (fault) {
		if (setup->on_trial)
			describe_remove(id_of(setup));
		return false;
	}

	fault = describe_start(id_of(setup),
			       description_of(&setup->plan, setup->site.bus,
					      setup->site.gpio_chip));
	if (fault)
		errx(EXIT_FAILURE, "the driver has not taken the panel: %s", fault);

	setup->node = display_on(device_of(setup));
	return true;
}
