// SPDX-License-Identifier: GPL-2.0
/*
 * Hardware that goes while a display starts or is in use. Under exact time, the delay between the
 * two is swept in small steps, and the side that takes away has the higher priority.
 */

#include <err.h>
#include <sched.h>
#include <sys/stat.h>
#include <time.h>

#include "described.h"
#include "fixture.h"

#define ONE		DESCRIBED "one/"
#define EXPANDERS	"/sys/bus/i2c/drivers/pcf857x/"
#define CHIP		"0-0027"
#define ON_EXPANDER	"compatible=gpiolcd,hd44780\ngpio-chip=pcf8574\ndata-gpios=4 5 6 7\n" \
			"rs-gpios=0\nrw-gpios=1\nenable-gpios=2\n" \
			"display-width-chars=16\ndisplay-height-chars=2\n"
#define STEPS		rounds(300)

/* Writes @text to @path after @ns, in the middle of whatever its parent is doing then. */
static int interrupt_with(const char *path, const char *text, long long ns)
{
	int pid = fork(), fd;

	if (pid) {
		usleep(5000);
		return pid;
	}

	fd = must_open(path, O_WRONLY);
	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 });
	nanosleep(&(struct timespec){ 0, 5 * MS + ns }, NULL);
	_exit(write(fd, text, strlen(text)) < 0);
}

/* Returns how long it takes to start the description, which is left stopped. */
static long long time_start(const char *description)
{
	long long start;

	/* Debian's kernels can be told to preempt, as those of a Raspberry Pi do. */
	try_store("/sys/kernel/debug/sched/preempt", "full");
	load_configfs();
	if (describe("one", description))
		errx(1, "# the display does not start");

	store(ONE "live", "0");
	start = now();
	store(ONE "live", "1");
	start = now() - start;
	store(ONE "live", "0");
	return start;
}

/* A backpack that the kernel's own driver has made a GPIO chip of. */
static struct display *add_expander(void)
{
	struct display *lcd = add_panel("backpack driver=none i2c-khz=1000");

	load("gpio-pcf857x", "");
	store("/sys/bus/i2c/devices/i2c-0/new_device", "pcf8574 0x27");
	return lcd;
}

TEST_F_TIMEOUT(lcd, the_bus_goes_while_a_display_starts, 900)
{
	struct display *lcd = add_panel("backpack driver=none");
	unsigned int step, started = 0;
	int pid;

	time_start(on_bus_of(lcd, "pcf8574", 0x27));
	/* The removal may come first too, and sleeps on its way. */
	for (step = 0; step < STEPS; step++) {
		pid = interrupt_with(SIM_DIR "control", "remove 64", (long long)step * MS / STEPS);
		usleep(200);
		started += !try_store(ONE "live", "1");
		EXPECT_EQ(0, reap(pid));
		EXPECT_STREQ("0\n", slurp(ONE "live"));
		store(SIM_DIR "control", "add 64 backpack driver=none");
	}
	printf("# figure: %u of %u starts came before the bus went\n", started, STEPS);
	EXPECT_LT(started, STEPS);
}

TEST_F_TIMEOUT(lcd, the_gpio_chip_goes_while_a_display_starts, 900)
{
	struct display *lcd = add_expander();
	long long takes = time_start(ON_EXPANDER);
	unsigned int step, started = 0;
	int pid;

	for (step = 0; step < STEPS; step++) {
		pid = interrupt_with(EXPANDERS "unbind", CHIP, 2 * takes * step / STEPS);
		started += !try_store(ONE "live", "1");
		EXPECT_EQ(0, reap(pid));
		EXPECT_FALSE(exists("/dev/lcd0"));
		store(ONE "live", "0");
		store(EXPANDERS "bind", CHIP);
	}
	printf("# figure: %u of %u starts came before the chip went\n", started, STEPS);
	EXPECT_GT(started, 0);
	excuse_breaches(lcd);
}

TEST_F(lcd, live_is_0_once_the_gpio_chip_has_gone)
{
	struct display *lcd = add_expander();

	time_start(ON_EXPANDER);
	store(ONE "live", "1");
	store(EXPANDERS "unbind", CHIP);
	store(EXPANDERS "bind", CHIP);
	EXPECT_STREQ("0\n", slurp(ONE "live"));
	store(ONE "live", "1");
	EXPECT_EQ(0, try_store("/dev/lcd0", "back"));
	excuse_breaches(lcd);
}

TEST_F_TIMEOUT(lcd, a_trigger_is_set_on_each_led_while_its_display_goes, 900)
{
	static const char * const leds[] = { "lcd0::backlight", "red:backlight-0" };
	struct display *lcd = attach("mcp23017 backlight i2c-khz=1000");
	unsigned int step;
	long long takes;
	int pid;

	try_store("/sys/kernel/debug/sched/preempt", "full");
	try_load("ledtrig-timer", "");
	takes = now();
	unbind(lcd);
	takes = now() - takes;

	for (step = 0; step < STEPS; step++) {
		rebind(lcd);
		pid = interrupt_with(format("/sys/class/leds/%s/trigger", leds[step % 2]), "timer",
				     takes * step / STEPS);
		unbind(lcd);
		reap(pid);
		EXPECT_FALSE(exists(format("/sys/class/leds/%s", leds[step % 2])));
	}
	sleep_ms(2000);
}

TEST_F(lcd, a_display_starts_when_all_probes_are_to_be_asynchronous)
{
	struct display *lcd = add_panel("backpack driver=none");

	unload("gpiolcd");
	load("gpiolcd", "async_probe=1");
	load_configfs();
	EXPECT_EQ(0, describe("one", on_bus_of(lcd, "pcf8574", 0x27)));
	EXPECT_TRUE(exists("/dev/lcd0"));
}

TEST_HARNESS_MAIN
