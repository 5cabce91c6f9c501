// SPDX-License-Identifier: GPL-2.0
/*
 * Everything at once, for STORM_SECONDS, from SEED. The kernel is the judge: a warning ends the
 * guest, and a process that cannot be killed is a hang. What is poked is found by walking sysfs
 * and /dev, so that a new file is covered too.
 */

#include <glob.h>
#include <linux/gpio.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "crowd.h"
#include "described.h"
#include "fixture.h"

#define ANY(array)	((array)[pick(seed, ARRAY_SIZE(array))])
#define FIRST_PANEL	64
#define PANELS		4

/* Returns any one path that matches, or an empty string. */
static const char *any_path(const char *pattern, unsigned long long *seed)
{
	const char *path = "";
	glob_t found;

	if (!glob(pattern, GLOB_BRACE | GLOB_NOSORT, NULL, &found)) {
		path = format("%s", found.gl_pathv[pick(seed, found.gl_pathc)]);
		globfree(&found);
	}

	return path;
}

/* Walks down from one of our devices, follows no link, and returns the file that it ends at. */
static const char *any_file(unsigned long long *seed)
{
	static const char * const tops[] = {
		"/sys/class/gpiolcd/*", "/sys/class/gpiolcd/*/device/*", "/sys/class/leds/*",
		"/sys/class/leds/*", "/sys/class/input/*", "/sys/bus/gpio/devices/*", DESCRIBED "*",
	};
	const char *path = any_path(ANY(tops), seed);
	struct stat file;

	while (!stat(path, &file) && S_ISDIR(file.st_mode)) {
		if (strstr(path, "/device/") && !lstat(path, &file) && S_ISLNK(file.st_mode))
			return "";
		path = any_path(format("%s/*", path), seed);
		if (!lstat(path, &file) && S_ISLNK(file.st_mode))
			return "";
	}

	return path;
}

/* The file is opened a while before it is used, so that its device may go in between. */
static bool poke_a_file(unsigned long long *seed)
{
	static const char * const values[] = {
		"0", "1", "100", "255", "timer", "heartbeat", "none", "a02", "manual", "change",
	};
	const char *path = any_file(seed), *value = ANY(values);
	/* This one would keep the driver off the device for good. */
	int fd = strstr(path, "driver_override") ? -1 : open(path, O_RDWR);
	char text[4096];
	bool done;

	fd = fd < 0 ? open(path, O_RDONLY) : fd;
	usleep(pick(seed, 20000));
	done = read(fd, text, sizeof(text)) >= 0;
	done |= pwrite(fd, value, strlen(value), 0) >= 0;
	close(fd);
	return done;
}

static bool use_a_node(unsigned long long *seed)
{
	const char *path = any_path("/dev/{lcd*,input/event*}", seed);
	int fd = open(path, strcmp(path, "/dev/lcd") ? O_RDWR : O_WRONLY), turns = pick(seed, 6);

	if (fd >= 0 && !pick(seed, 4))
		set_window(fd, AT(0, 0, 1, 0, pick(seed, 3)));
	while (fd >= 0 && turns--) {
		if (strstr(path, "lcd"))
			pick(seed, 2) ? call_any(fd, turns, seed) : write_row(fd, turns, seed);
		usleep(pick(seed, 30000));
	}

	close(fd);
	return fd >= 0;
}

static bool hold_a_line(unsigned long long *seed)
{
	const char *chip = any_path("/sys/class/gpiolcd/*/device/gpiochip*", seed);
	struct gpio_v2_line_request request = { .offsets = { pick(seed, 6) }, .num_lines = 1 };
	int fd = open(format("/dev/%s", basename(chip)), O_RDONLY);
	bool held;

	request.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP;
	held = !ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request);
	usleep(pick(seed, 100000));
	if (held) {
		ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL,
		      &(struct gpio_v2_line_values){ .mask = 1 });
		close(request.fd);
	}

	close(fd);
	return held;
}

/* Returns the number of a bus of the panels that come and go, or -1. */
static int any_bus(unsigned long long *seed)
{
	const char *path = any_path(SIM_DEVICE "6[4-9]/i2c-*", seed);

	return *path ? atoi(strrchr(path, '-') + 1) : -1;
}

static bool describe_a_display(unsigned long long *seed)
{
	static const char * const on_i2c[] = {
		"pcf8574\nreg=0x27\ngpiolcd,charlcd", "mcp23017\nreg=0x20\ngpiolcd,plate-clone",
		"aip31068\nreg=0x3e\ngpiolcd,rgb=0x62",
	};
	static const char * const chips[] = { "pcf8574", "pcf8574", "panel64", "panel65" };
	const char *name = format("%u", pick(seed, 4));

	if (!pick(seed, 3))
		return !rmdir(format(DESCRIBED "%s", name));
	if (pick(seed, 2))
		return !describe(name, format("i2c-bus=%d\ncompatible=gpiolcd,%s\n", any_bus(seed),
					      ANY(on_i2c)));

	return !describe(name, format("compatible=gpiolcd,hd44780\ngpio-chip=%s\n%s\n%s\n%s\n",
				      ANY(chips), "data-gpios=4 5 6 7\nrs-gpios=0\nenable-gpios=2",
				      "backlight-gpios=3\ndisplay-width-chars=8",
				      "display-height-chars=2"));
}

static bool plug_hardware(unsigned long long *seed)
{
	static const char * const panels[] = {
		"driver=none", "backpack driver=none", "backpack driver=none address=0x26",
		"mcp23017 backlight", "mcp23017 driver=none", "aip31068 rgb=0x62 driver=none",
	};
	static const char * const faults[] = { "unplug", "plug", "plug", "press 1", "press 0" };
	unsigned int id = FIRST_PANEL + pick(seed, PANELS);

	switch (pick(seed, 4)) {
	case 0:
		return !try_store(format(SIM_DIR "panel%u/control", id), ANY(faults));
	case 1:
		/* The I2C core warns if a client comes while another leaves the same address. */
		return !try_store(format("/sys/bus/i2c/devices/i2c-%d/new_device", any_bus(seed)),
				  "pcf8574 0x26");
	default:
		try_store(SIM_DIR "control", format("remove %u", id));
		return !try_store(SIM_DIR "control",
				  format("add %u %s i2c-khz=1000", id, ANY(panels)));
	}
}

static bool rebind_a_device(unsigned long long *seed)
{
	char device[256], *name;
	bool done;

	snprintf(device, sizeof(device), "%s",
		 any_path("/sys/bus/*/drivers/{gpiolcd*,pcf857x,leds-gpio}/*[-.]*", seed));
	name = strrchr(device, '/');
	if (!name)
		return false;

	*name++ = 0;
	done = !try_store(format("%s/unbind", device), name);
	usleep(pick(seed, 50000));
	try_store(format("%s/bind", device), name);
	return done;
}

static bool reload_a_module(unsigned long long *seed)
{
	static const char * const modules[][2] = {
		{ "gpiolcd", "gpiolcd" }, { "gpiolcd_configfs", "gpiolcd-configfs" },
		{ "gpio_pcf857x", "gpio-pcf857x" }, { "leds_gpio", "leds-gpio" },
		{ "led_provider", "led-provider" },
	};
	const char * const *module = ANY(modules);
	bool done = false;
	int tries;

	if (strstr(module[0], "configfs"))
		for (tries = 0; tries < 4; tries++)
			rmdir(format(DESCRIBED "%d", tries));
	/* A module stays while a file of it is open. */
	for (tries = 0; tries < 50 && !done; tries++, usleep(5000))
		done = try_unload(module[0]);

	try_load(module[1], "");
	try_store("/sys/module/led_provider/parameters/present", "1");
	return done;
}

static bool suspend(unsigned long long *seed)
{
	return !try_store("/sys/power/state", "freeze");
}

static const struct actor {
	const char *name;
	bool (*act)(unsigned long long *seed);
	unsigned int pause_ms;
} actors[] = {
	{ "files poked", poke_a_file, 10 }, { "more files poked", poke_a_file, 10 },
	{ "nodes used", use_a_node, 600 }, { "lines held", hold_a_line, 600 },
	{ "descriptions", describe_a_display, 200 },
	{ "more descriptions", describe_a_display, 200 },
	{ "changes of hardware", plug_hardware, 500 }, { "unbinds", rebind_a_device, 300 },
	{ "module reloads", reload_a_module, 4000 }, { "suspends", suspend, 15000 },
};

static int start_actor(size_t index, unsigned int *count)
{
	unsigned long long seed = 100 * atoi(getenv("SEED") ?: "1") + index;
	int pid = fork();

	while (!pid) {
		sleep_ms(pick(&seed, actors[index].pause_ms));
		*count += actors[index].act(&seed);
	}

	return pid;
}

TEST_F_TIMEOUT(lcd, a_storm_leaves_no_warning_and_no_hang, 86400)
{
	unsigned int *counts = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
				    -1, 0);
	long long end = now() + atoi(getenv("STORM_SECONDS") ?: "40") * 1000 * MS;
	int pids[ARRAY_SIZE(actors)];
	struct display *lcd;
	size_t i;

	load("gpiolcd", "");
	load("gpiolcd-sim", "panel=none");
	load("gpio-pcf857x", "");
	load_configfs();
	store("/sys/power/pm_test", "devices");
	store("/sys/module/suspend/parameters/pm_test_delay", "0");

	for (i = 0; i < ARRAY_SIZE(actors); i++)
		pids[i] = start_actor(i, &counts[i]);
	while (now() < end)
		sleep_ms(1000);
	/* On a slow machine, the storm lasts until everything has happened at least once. */
	for (i = 0; i < ARRAY_SIZE(actors); i++)
		while (!counts[i])
			sleep_ms(1000);

	for (i = 0; i < ARRAY_SIZE(actors); i++) {
		kill(pids[i], SIGKILL);
		EXPECT_EQ(-SIGKILL, reap(pids[i]));
		printf("# figure: %u %s\n", counts[i], actors[i].name);
	}

	load("gpiolcd", "");
	load_configfs();
	for (i = 0; i < PANELS; i++)
		try_store(SIM_DIR "control", format("remove %zu", FIRST_PANEL + i));
	lcd = attach("");
	put(lcd, "calm");
	EXPECT_GLASS(lcd, "calm");
}

TEST_HARNESS_MAIN
