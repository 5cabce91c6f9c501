// SPDX-License-Identifier: GPL-2.0
/* Starts and stops the display without a reboot, where that can be done. */

#include <unistd.h>

#include "bus.h"
#include "client.h"
#include "config/boards.h"
#include "config/overlay.h"
#include "plan.h"
#include "setup.h"
#include "start.h"
#include "system/clock.h"
#include "system/display.h"
#include "system/file.h"
#include "system/i2c.h"
#include "system/program.h"
#include "system/tree.h"

#define MAX_DISPLAYS	32
#define START_MS	5000
#define PLATFORM	"/sys/bus/platform/devices/"

/* A bit for each display that exists. */
static __u32 displays(void)
{
	__u32 mask = 0;
	int number;

	for (number = 0; number < MAX_DISPLAYS; number++)
		if (file_exists(format(DISPLAYS "lcd%d", number)))
			mask |= 1U << number;

	return mask;
}

/* The index of our newest run-time overlay with that id, or with any if it is UNSET. */
static int find_overlay(int id)
{
	FILE *list = program_output("dtoverlay -l 2>/dev/null");
	int index, found = UNSET;
	char line[1024], name[64];

	while (list && fgets(line, sizeof(line), list)) {
		const char *param = strstr(line, " id=");

		if (sscanf(line, "%d: %63s", &index, name) == 2 && boards_find(name) &&
		    (id == UNSET || id == (param ? strtol(param + strlen(" id="), NULL, 0) : 0)))
			found = index;
	}

	if (list)
		pclose(list);
	return found;
}

/* The kernel deletes only a device that was made through new_device. */
static void delete_client(const char *client)
{
	unsigned int bus, address;

	if (file_exists(format("%s/gpiolcd", client)) &&
	    sscanf(strrchr(client, '/'), "/%u-%x", &bus, &address) == 2)
		file_store(format(I2C_DEVICES "i2c-%u/delete_device", bus),
			   format("%#x", address));
}

/*
 * Takes away what setup has started: the display of the plan, or with no plan the one with
 * that id, or all of them. One from the boot stays until the next.
 */
void start_undo(const struct setup *setup, int id)
{
	const char **found;
	int index;

	do
		index = setup->is_pi ? find_overlay(id) : UNSET;
	while (index != UNSET && program_run("dtoverlay", "-r", format("%d", index), NULL));

	if (setup->board && setup->board->chip) {
		delete_client(bus_client(setup, plan_address(setup)));
	} else if (!setup->board && id == UNSET) {
		for (found = file_list(I2C_DEVICES "*-00??"); *found; found++)
			delete_client(*found);
	}
}

/* The device in sysfs that the plan makes. */
static const char *device_of(const struct setup *setup)
{
	if (!setup->board->named_by_id)
		return bus_client(setup, plan_address(setup));

	return format(PLATFORM "%s@%lx", setup->board->overlay,
		      overlay_number(&setup->plan, "id", 0));
}

/* Its node, if the display is running already with the lines that it is to have. */
static const char *running_as_planned(const struct setup *setup)
{
	const char **found = file_list(format("%s/gpiolcd/lcd*", device_of(setup))), *node;
	struct display lcd;

	if (setup->by_udev || *plan_edit(setup).shown || !*found)
		return NULL;

	node = format("/dev/%s", basename(*found));
	if (display_try_open(&lcd, node, O_RDONLY))
		return NULL;

	close(lcd.fd);
	return lcd.info.columns == setup->columns && lcd.info.rows == setup->rows ? node : NULL;
}

static bool is_in_the_way(const struct setup *setup)
{
	const struct boot_overlay *old = setup->old;
	int id = overlay_number(&setup->plan, "id", MAX_DISPLAYS);

	return file_exists(device_of(setup)) || (id < MAX_DISPLAYS && displays() & 1U << id) ||
	       (setup->board->chip && file_exists(bus_client(setup, plan_address(setup)))) ||
	       (old && boards_find_stock(old->name) && tree_count("hit,hd44780"));
}

static bool load_overlay(const struct setup *setup)
{
	const struct boot_overlay *plan = &setup->plan;
	const char **params = calloc(plan->count + 3, sizeof(*params));
	bool loaded;
	size_t i;

	if (!params || setup->by_udev || !program_exists("dtoverlay")) {
		free(params);
		return false;
	}

	params[0] = "dtoverlay";
	params[1] = plan->name;
	for (i = 0; i < plan->count; i++)
		params[2 + i] = overlay_spell(&plan->params[i]);
	loaded = program_run_list(params);
	free(params);
	return loaded;
}

static bool add_client(const struct setup *setup)
{
	return client_name(setup) &&
	       file_store(format(I2C_DEVICES "i2c-%d/new_device", setup->bus),
			  format("%s 0x%02x", client_name(setup), plan_address(setup)));
}

/* Returns its number. */
static int await_display(const struct setup *setup, __u32 before)
{
	int waited;

	for (waited = 0; !(displays() & ~before); waited += 50) {
		if (waited > START_MS)
			errx(EXIT_FAILURE, "the driver has not taken the panel; dmesg says why%s",
			     setup->board == &boards[BOARD_PLATE] ?
			     ". The plate needs the module pinctrl-mcp23s08_i2c" : "");
		sleep_ms(50);
	}

	return __builtin_ctz(displays() & ~before);
}

/* Sets @setup->node. Returns false if the plan can take effect only at a reboot. */
bool start_display(struct setup *setup)
{
	const struct boot_overlay *plan = &setup->plan;
	const struct boot_param *param;
	bool by_overlay;
	__u32 before;
	int number;

	setup->node = setup->node ? NULL : running_as_planned(setup);
	if (setup->node)
		return true;

	if (!file_exists("/sys/module/gpiolcd") && !program_run("modprobe", "gpiolcd", NULL))
		errx(EXIT_FAILURE, "the driver cannot be loaded; lcdctl doctor says more");

	start_undo(setup, overlay_number(plan, "id", 0));
	if (is_in_the_way(setup))
		return false;

	before = displays();
	setup->on_trial = true;
	by_overlay = load_overlay(setup);
	if (!by_overlay && !add_client(setup))
		return false;

	number = await_display(setup, before);
	setup->node = format("/dev/lcd%d", number);
	for (param = plan->params; !by_overlay && param < plan->params + plan->count; param++)
		if (client_is_setting(param->name))
			file_store(format(DISPLAYS "lcd%d/%s", number, param->name), param->value);
	return true;
}
