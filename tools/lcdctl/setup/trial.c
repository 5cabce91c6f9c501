// SPDX-License-Identifier: GPL-2.0
/* Starts and stops the display without a reboot, by describing it to the kernel. */

#include "setup.h"

#define PLATFORM	"/sys/bus/platform/devices/"

/* Deletes a display on I2C. The kernel refuses that for one from a device tree. */
static void delete_client(const char *client)
{
	unsigned int bus, address;

	if (file_exists(format("%s/gpiolcd", client)) &&
	    sscanf(file_name(client), "%u-%x", &bus, &address) == 2)
		file_store(format(I2C_DEVICES "i2c-%u/delete_device", bus),
			   format("%#x", address));
}

/* Stops the display with that id, or all if it is UNSET. One from a device tree stays. */
void trial_stop_all(int id)
{
	const char **found;
	int other;

	for (other = 0; other < GPIOLCD_MAX_DISPLAYS; other++)
		if (id == UNSET || id == other)
			describe_remove(other);

	for (found = file_list(I2C_DEVICES "*-00??"); *found; found++)
		if (id == UNSET)
			delete_client(*found);
}

/* Stops the display that was tried, and starts the one again that it had replaced. */
void trial_end(const struct setup *setup)
{
	if (!setup->before || describe_start(setup->plan->id, setup->before))
		describe_remove(setup->plan->id);
}

/* The device in sysfs that the plan has made, or would make at the next boot. */
static const char *device_of(const struct display_spec *plan)
{
	if (plan->address)
		return site_client(plan->site.bus, plan->address);

	return format(PLATFORM "%s", describe_device(plan->id) ?:
		      format("%s@%lx", plan->board->overlay, plan->id));
}

/* Returns the display's path in /dev if it already runs as planned, or NULL. */
static const char *running_as_planned(const struct setup *setup)
{
	const struct display_spec *running = running_at(setup->plan);

	/* Of a display that tells so little, we can only assume that it runs as its line says. */
	if (!running || (running->source == SPEC_GLIMPSED && plan_edit(setup).changes))
		return NULL;

	return spec_difference(setup->plan, running, NULL) ? NULL : running->where;
}

static bool is_in_the_way(const struct setup *setup)
{
	const struct display_spec *plan = setup->plan;

	return file_exists(device_of(plan)) || (plan->has_id && running_spec(plan->id)) ||
	       (setup->old && setup->old->is_stock && tree_count("hit,hd44780"));
}

/*
 * Notes what runs now, so that it can be brought back. Returns NULL, or the reason why the
 * display cannot be started without a reboot.
 */
static const char *begin(struct setup *setup)
{
	const char *obstacle = describe_prepare();
	const struct display_spec *plan = setup->plan;

	if (obstacle || setup->on_trial)
		return obstacle;

	setup->before = describe_text(plan->id);
	/* The udev rule of 1.2 starts its display with no description. */
	if (!setup->before && setup->store.migrated && setup->old && plan->address &&
	    display_on(device_of(plan)) && !site_resolve(setup->old))
		setup->before = description_of(setup->old);

	setup->on_trial = true;
	return NULL;
}

/*
 * Stops what is in the planned display's way. Returns NULL, or the reason why the display
 * cannot be started without a reboot.
 */
static const char *make_room(struct setup *setup)
{
	const struct display_spec *plan = setup->plan;
	const char *obstacle;

	if (spec_param(plan, "pwm"))
		return "a PWM needs a device tree";
	if (spec_uses_gpios(plan) && !plan->site.gpio_chip)
		return "the GPIO chip cannot be found";
	if (plan->address && !where_bus_is_on(setup))
		return "the I2C bus is off";

	obstacle = begin(setup);
	if (obstacle)
		return obstacle;

	describe_stop(plan->id);
	if (plan->address)
		delete_client(device_of(plan));

	return is_in_the_way(setup) ?
	       "another device has that address, or that id; lcdctl doctor says more" : NULL;
}

/* Sets @setup->node. Returns false if the plan can take effect only at a reboot. */
bool trial_start(struct setup *setup)
{
	const struct display_spec *plan = setup->plan;
	const char *fault;

	setup->node = setup->node ? NULL : running_as_planned(setup);
	if (setup->node)
		return true;

	fault = make_room(setup);
	if (fault && setup->home == SPEC_ETC)
		errx(EXIT_FAILURE, "%s; nothing has changed", fault);
	if (fault) {
		if (setup->on_trial)
			describe_remove(plan->id);
		return false;
	}

	fault = describe_start(plan->id, description_of(plan));
	if (fault)
		errx(EXIT_FAILURE, "the driver has not taken the panel, so %s: %s",
		     "nothing has changed", fault);

	setup->node = display_on(device_of(plan));
	return true;
}
