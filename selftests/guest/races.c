// SPDX-License-Identifier: GPL-2.0
/*
 * Hardware that goes while a display starts or is in use. Under exact time, the delay between the
 * two is swept in small steps, and the side that comes second has the higher priority.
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
#define STEPS		(50 + rounds(150))

static void sleep_until(long long time)
{
	struct timespec end = { time / (1000 * MS), time % (1000 * MS) };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}

/* A child writes @text to @path, @ns after this has returned. It exits with that write's errno. */
static int interrupt_with(const char *path, const char *text, long long ns)
{
	long long start = now() + 10 * MS;
	int pid = fork(), fd;

	if (pid) {
		sleep_until(start - MS / 5);
		while (now() < start)
			;
		return pid;
	}

	fd = must_open(path, O_WRONLY);
	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 });
	sleep_until(start + ns);
	_exit(write(fd, text, strlen(text)) < 0 ? errno : 0);
}

/* Homes in on the delay at which the outcome of a race changes, and then goes to and fro there. */
struct search {
	long long delay, step, least_step;
	unsigned int too_early;
};

static void search_on(struct search *search, bool was_too_early)
{
	search->too_early += was_too_early;
	search->delay += was_too_early ? search->step : -search->step;
	search->step = search->step * 2 / 3 + search->least_step / 3;
}

/* Returns how long it takes to start the description, which is left stopped. */
static long long time_start(const char *description)
{
	long long start;

	/* Debian's kernels can be told to preempt, as those of a Raspberry Pi do. */
	try_store("/sys/kernel/debug/sched/preempt", "full");
	/* A start would otherwise sleep until modprobe has ended, and miss its moment. */
	try_store("/proc/sys/kernel/modprobe", "\n");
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
	long long takes = time_start(on_bus_of(lcd, "pcf8574", 0x27));
	struct search search = { 0, takes, 60 };
	unsigned int step;
	int pid, error;

	for (step = 0; step < STEPS; step++) {
		pid = interrupt_with(SIM_DIR "control", "remove 64", search.delay);
		error = try_store(ONE "live", "1");
		EXPECT_EQ(0, reap(pid));
		EXPECT_STREQ("0\n", slurp(ONE "live"));
		search_on(&search, error == ENODEV);
		store(SIM_DIR "control", "add 64 backpack driver=none");
	}
	EXPECT_TRUE(search.too_early && search.too_early < STEPS);
}

/* The other way round. Older kernels, such as 6.1.170, hand out an adapter that is half gone. */
TEST_F_TIMEOUT(lcd, a_display_starts_while_its_bus_goes, 900)
{
	struct display *lcd = add_panel("backpack driver=none");
	struct search search = { 0, time_start(on_bus_of(lcd, "pcf8574", 0x27)), 600 };
	unsigned int step;
	int pid;

	for (step = 0; step < STEPS; step++) {
		pid = interrupt_with(ONE "live", "1", search.delay);
		store(SIM_DIR "control", "remove 64");
		search_on(&search, !reap(pid));
		EXPECT_STREQ("0\n", slurp(ONE "live"));
		store(SIM_DIR "control", "add 64 backpack driver=none");
	}
	EXPECT_TRUE(search.too_early && search.too_early < STEPS);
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

/* Returns whether the trigger has come both before and after the LED went. */
static bool race_with_trigger(struct display *lcd, const char *led)
{
	struct search search = { 0, now(), 6000 };
	unsigned int step;
	int pid;

	unbind(lcd);
	search.step = now() - search.step;
	for (step = 0; step < STEPS / 2; step++) {
		rebind(lcd);
		pid = interrupt_with(format("/sys/class/leds/%s/trigger", led), "timer",
				     search.delay);
		unbind(lcd);
		search_on(&search, reap(pid) != ENODEV);
	}

	rebind(lcd);
	sleep_ms(2000);
	return search.too_early && search.too_early < STEPS / 2;
}

TEST_F_TIMEOUT(lcd, a_trigger_is_set_on_each_led_while_its_display_goes, 900)
{
	struct display *lcd = attach("mcp23017 backlight i2c-khz=1000");

	try_store("/sys/kernel/debug/sched/preempt", "full");
	try_load("ledtrig-timer", "");
	EXPECT_TRUE(race_with_trigger(lcd, "lcd0::backlight"));
	EXPECT_TRUE(race_with_trigger(lcd, "red:backlight-0"));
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
