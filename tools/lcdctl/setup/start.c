// SPDX-License-Identifier: GPL-2.0
/* Starts and stops the display without a reboot, where that can be done. */

#include <glob.h>
#include <unistd.h>

#include "setup.h"

#define MAX_DISPLAYS	32
#define START_MS	5000
#define PLATFORM	"/sys/bus/platform/devices/"

/* A bit for each display that exists. */
static __u32 displays(void)
{
	__u32 mask = 0;
	int number;

	for (number = 0; number < MAX_DISPLAYS; number++)
		if (!access(format(DISPLAYS "lcd%d", number), F_OK))
			mask |= 1U << number;

	return mask;
}

/* The index of our newest run-time overlay with that id, or with any if it is UNSET. */
static int find_overlay(int id)
{
	FILE *list = popen("dtoverlay -l 2>/dev/null", "re");
	int index, found = UNSET;
	char line[1024], name[64];

	while (list && fgets(line, sizeof(line), list)) {
		const char *word = strstr(line, " id=");

		if (sscanf(line, "%d: %63s", &index, name) == 2 && boards_find(name) &&
		    (id == UNSET || id == (word ? strtol(word + strlen(" id="), NULL, 0) : 0)))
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

	if (!access(format("%s/gpiolcd", client), F_OK) &&
	    sscanf(strrchr(client, '/'), "/%u-%x", &bus, &address) == 2)
		system_store(format(I2C_DEVICES "i2c-%u/delete_device", bus),
			     format("%#x", address));
}

/*
 * Takes away what setup has started: the display of the plan, or with no plan the one with
 * that id, or all of them. One from the boot stays until the next.
 */
void start_undo(const struct setup *setup, int id)
{
	glob_t found;
	size_t i;
	int index;

	do
		index = setup->is_pi ? find_overlay(id) : UNSET;
	while (index != UNSET && system_run("dtoverlay", "-r", format("%d", index), NULL));

	if (setup->board && setup->board->chip) {
		delete_client(bus_client(setup, plan_address(setup)));
	} else if (!setup->board && id == UNSET && !glob(I2C_DEVICES "*-00??", 0, NULL, &found)) {
		for (i = 0; i < found.gl_pathc; i++)
			delete_client(found.gl_pathv[i]);
		globfree(&found);
	}
}

/* The device in sysfs that the plan makes. */
static const char *device_of(const struct setup *setup)
{
	if (!setup->board->named_by_id)
		return bus_client(setup, plan_address(setup));

	return format(PLATFORM "%s@%lx", setup->board->overlay,
		      bootconfig_number(&setup->plan, "id", 0));
}

/* Its node, if the display is running already with the lines that it is to have. */
static const char *running_as_planned(const struct setup *setup)
{
	const char *node;
	struct display lcd;
	glob_t found;

	if (setup->by_udev || *plan_edit(setup).shown ||
	    glob(format("%s/gpiolcd/lcd*", device_of(setup)), 0, NULL, &found))
		return NULL;

	node = format("/dev/%s", basename(found.gl_pathv[0]));
	if (display_try_open(&lcd, node, O_RDONLY))
		return NULL;

	close(lcd.fd);
	return lcd.info.columns == setup->columns && lcd.info.rows == setup->rows ? node : NULL;
}

static bool is_in_the_way(const struct setup *setup)
{
	const struct boot_overlay *old = setup->old;
	int id = bootconfig_number(&setup->plan, "id", MAX_DISPLAYS);

	return !access(device_of(setup), F_OK) || (id < MAX_DISPLAYS && displays() & 1U << id) ||
	       (setup->board->chip && !access(bus_client(setup, plan_address(setup)), F_OK)) ||
	       (old && boards_find_stock(old->name) && tree_count("hit,hd44780"));
}

static bool load_overlay(const struct setup *setup)
{
	const struct boot_overlay *plan = &setup->plan;
	const char **words = calloc(plan->count + 3, sizeof(*words));
	bool loaded;
	size_t i;

	if (!words || setup->by_udev || !system_has("dtoverlay")) {
		free(words);
		return false;
	}

	words[0] = "dtoverlay";
	words[1] = plan->name;
	for (i = 0; i < plan->count; i++)
		words[2 + i] = bootconfig_spell(&plan->words[i]);
	loaded = system_run_list(words);
	free(words);
	return loaded;
}

static bool add_client(const struct setup *setup)
{
	return client_name(setup) &&
	       system_store(format(I2C_DEVICES "i2c-%d/new_device", setup->bus),
			    format("%s 0x%02x", client_name(setup), plan_address(setup)));
}

/* Returns its number. */
static int await_display(const struct setup *setup, __u32 before)
{
	int waited;

	for (waited = 0; !(displays() & ~before); waited += 50) {
		if (waited > START_MS) {
			start_undo(setup, bootconfig_number(&setup->plan, "id", 0));
			errx(EXIT_FAILURE, "the driver has not taken the panel; dmesg says why%s",
			     setup->board == &boards[BOARD_PLATE] ?
			     ". The plate needs the module pinctrl-mcp23s08_i2c" : "");
		}
		sleep_ms(50);
	}

	return __builtin_ctz(displays() & ~before);
}

/* Sets @setup->node. Returns false if the plan can take effect only at a reboot. */
bool start_display(struct setup *setup)
{
	const struct boot_overlay *plan = &setup->plan;
	const struct boot_word *word;
	bool by_overlay;
	__u32 before;
	int number;

	setup->node = setup->node ? NULL : running_as_planned(setup);
	if (setup->node)
		return true;

	if (access("/sys/module/gpiolcd", F_OK) && !system_run("modprobe", "gpiolcd", NULL))
		errx(EXIT_FAILURE, "the driver cannot be loaded; lcdctl doctor says more");

	start_undo(setup, bootconfig_number(plan, "id", 0));
	if (is_in_the_way(setup))
		return false;

	before = displays();
	by_overlay = load_overlay(setup);
	if (!by_overlay && !add_client(setup))
		return false;

	number = await_display(setup, before);
	setup->node = format("/dev/lcd%d", number);
	for (word = plan->words; !by_overlay && word < plan->words + plan->count; word++)
		if (client_is_setting(word->name))
			system_store(format(DISPLAYS "lcd%d/%s", number, word->name), word->value);
	return true;
}
