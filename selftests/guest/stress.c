// SPDX-License-Identifier: GPL-2.0
/* Many users at once, and users who are killed, careless or left without a display. */

#include <limits.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>

#include "crowd.h"
#include "described.h"
#include "fixture.h"

#define BUSY_PANEL	"backlight +gpiolcd,refresh-ms=100 +gpiolcd,charlcd "

/* The panel shows what read() says. */
static bool shows_screen(struct display *lcd)
{
	char text[64] = "";

	pread(lcd->fd, text, sizeof(text), 0);
	return !look(lcd)->half_byte && !memcmp(lcd->state.glass.codes, text, 16) &&
	       !memcmp(lcd->state.glass.codes + 16, text + 17, 16);
}

/* The same, after seeing to it that no update or repair is under way. */
static bool settles(struct display *lcd)
{
	store(attribute(lcd, "refresh_ms"), "0");
	call_with(lcd->fd, GPIOLCD_SET_DISPLAY, GPIOLCD_DISPLAY_ON);
	sleep_ms(100);
	fsync(lcd->fd);

	return shows_screen(lcd);
}

TEST_F_TIMEOUT(lcd, two_programs_write_a_thousand_rows_each, 300)
{
	struct display *lcd = attach("");

	crowd_add(lcd->node, 2, rounds(1000), write_row);
	crowd_add(lcd->node, 1, rounds(1000), read_rows);
	EXPECT_EQ(0, crowd_wait(0));
	EXPECT_TRUE(settles(lcd));
	EXPECT_EQ(0, read_rows(lcd->fd, 0, NULL));
	EXPECT_EQ(33, strlen(glass(lcd)));
}

/* A repair, a read-back or a raw byte would each paint over what a race had left. */
static TURN(edit_any)
{
	const char *page = format("%016u\n%016u", pick(seed, 1U << 30), pick(seed, 1U << 30));

	if (index % 3 == 0)
		return try_store("/dev/lcd0", page);
	if (index % 3 == 1)
		return call_with(fd, GPIOLCD_SET_DISPLAY, pick(seed, 8) | GPIOLCD_DISPLAY_ON);

	return write_row(fd, pick(seed, 2), seed);
}

TEST_F_TIMEOUT(lcd, the_panel_ends_right_with_no_repair_to_help, 300)
{
	struct display *lcd = attach("+gpiolcd,refresh-ms=0");
	unsigned int round;

	for (round = 0; round < 10; round++) {
		crowd_add(lcd->node, 9, 10, edit_any);
		EXPECT_EQ(0, crowd_wait(0));
		ASSERT_TRUE(shows_screen(lcd));
	}
	EXPECT_EQ(0, counter(lcd, "refreshes") + counter(lcd, "repairs"));
}

TEST_F_TIMEOUT(lcd, sixteen_writers_share_with_callers_and_readers, 300)
{
	struct display *lcd = attach(BUSY_PANEL FLAG);
	unsigned int i;

	crowd_add(lcd->node, 16, 100, write_row);
	crowd_add(lcd->node, 3, 100, call_any);
	crowd_add(lcd->node, 3, 500, read_rows);
	for (i = 0; i < 10; i++) {
		store(attribute(lcd, "rom"), i % 2 ? "a00" : "a02");
		store(attribute(lcd, "delay_percent"), i % 2 ? "100" : "110");
		store("/dev/lcd", "\033[L*");
	}
	EXPECT_EQ(0, crowd_wait(0));
	EXPECT_TRUE(settles(lcd));
}

/* Takes a row with a file of its own, moves to the other, and lets go. */
static TURN(flash_window)
{
	int own = open("/dev/lcd0", O_RDWR), error;

	if (own < 0)
		return errno == ENOENT || errno == ENXIO ? ENODEV : errno;

	error = set_window(own, AT(index % 2, 0, 1, 0, pick(seed, 3))) ?:
		write_row(own, 0, seed) ?:
		set_window(own, AT(pick(seed, 2), 0, 1, 0, 0, pick(seed, 2)));
	close(own);
	return error;
}

TEST_F_TIMEOUT(lcd, windows_come_and_go_among_writers_kills_and_an_unbind, 300)
{
	struct display *lcd = attach(BUSY_PANEL);

	crowd_add(lcd->node, 6, 40, flash_window);
	crowd_add(lcd->node, 4, 40, use_any);
	EXPECT_EQ(0, crowd_wait(0));

	crowd_add(lcd->node, 6, UINT_MAX, flash_window);
	sleep_ms(300);
	crowd_kill();
	EXPECT_EQ(0, crowd_wait(-SIGKILL));
	put(lcd, "\funcovered");
	EXPECT_TRUE(settles(lcd));
	EXPECT_GLASS(lcd, "uncovered");

	crowd_add(lcd->node, 6, UINT_MAX, flash_window);
	sleep_ms(300);
	unbind(lcd);
	EXPECT_EQ(0, crowd_wait(ENODEV));
	EXPECT_GLASS(lcd, "uncovered");
}

static void unbind_under_users(struct __test_metadata *_metadata, const char *words)
{
	struct display *lcd = attach(words);
	unsigned int round;

	for (round = 0; round < 15; round++) {
		crowd_add(lcd->node, 8, UINT_MAX, use_any);
		sleep_ms(round * 7);
		unbind(lcd);
		EXPECT_EQ(0, look(lcd)->half_byte);
		if (round % 2)
			rebind(lcd);
		EXPECT_EQ(0, crowd_wait(ENODEV));
		if (round % 2 == 0)
			rebind(lcd);
	}

	put(lcd, "alive");
	EXPECT_TRUE(settles(lcd));
}

TEST_F_TIMEOUT(lcd, unbinding_sends_blocked_users_away, 300)
{
	unbind_under_users(_metadata, BUSY_PANEL "sleeping " FLAG);
}

TEST_F_TIMEOUT(lcd, so_it_does_on_a_backpack, 300)
{
	unbind_under_users(_metadata, BUSY_PANEL "backpack i2c-khz=400");
}

static TURN(set_trigger)
{
	try_store("/sys/class/leds/lcd0::backlight/trigger", pick(seed, 2) ? "timer" : "none");
	return 0;
}

TEST_F_TIMEOUT(lcd, a_trigger_can_be_set_while_the_display_is_unbound, 600)
{
	struct display *lcd = attach("backlight");
	unsigned int round;

	try_load("ledtrig-timer", "");
	crowd_add("/dev/null", 2, UINT_MAX, set_trigger);
	for (round = 0; round < rounds(100); round++) {
		unbind(lcd);
		store(format("%s/bind", lcd->driver), lcd->device);
	}
	crowd_kill();
	EXPECT_EQ(0, try_store(lcd->node, "alive"));
	EXPECT_GLASS(lcd, "alive");
}

TEST_F_TIMEOUT(lcd, the_module_survives_a_hundred_loads, 600)
{
	struct display *lcd = add_panel(BUSY_PANEL);
	unsigned int round;

	for (round = 0; round < 100; round++) {
		/* Half of the time it goes while the handshake is still under way. */
		if (round % 2)
			store("/dev/lcd0", format("round %u", round));
		unload("gpiolcd");
		EXPECT_GLASS(lcd, round % 2 ? format("round %u", round) : "");
		load("gpiolcd", "");
	}
}

TEST_F_TIMEOUT(lcd, a_killed_writer_never_leaves_half_a_byte, 300)
{
	struct display *lcd = attach("");
	unsigned long long seed = 1;
	unsigned int round;

	for (round = 0; round < 40; round++) {
		int signal = round % 2 ? SIGKILL : SIGTERM, pid = fork();

		while (!pid)
			write_row(lcd->fd, pick(&seed, 2), &seed);

		usleep(5000 + pick(&seed, 20000));
		kill(pid, signal);
		ASSERT_EQ(-signal, reap(pid));
		ASSERT_TRUE(settles(lcd));
	}
}

static sig_atomic_t alarms;

static void count_alarm(int signal)
{
	alarms++;
}

TEST_F_TIMEOUT(lcd, a_handled_signal_neither_loses_text_nor_doubles_it, 300)
{
	struct itimerval often = { { 0, 3000 }, { 0, 3000 } }, before;
	struct display *lcd = attach("+gpiolcd,delay-percent=1000");
	const char *text = "abcdefghijklmnopqrstuvwxyz";
	int pid = fork();

	if (!pid) {
		signal(SIGALRM, count_alarm);
		setitimer(ITIMER_REAL, &often, &before);
		for (; *text; text += 13)
			put_bytes(lcd->fd, text, 13);
		_exit(!alarms);
	}

	EXPECT_EQ(0, reap(pid));
	EXPECT_GLASS(lcd, "abcdefghijklmnop|qrstuvwxyz");
}

TEST_F_TIMEOUT(lcd, a_flood_of_noise_starves_no_one_and_can_be_stopped, 300)
{
	struct display *lcd = attach("");
	unsigned long long seed = 1;
	int pid = fork(), i;

	if (!pid)
		execl("/bin/sh", "sh", "-c", "exec cat /dev/urandom >/dev/lcd0", NULL);

	while (!look(lcd)->counts.data_writes)
		sleep_ms(10);
	for (i = 0; i < 20; i++)
		ASSERT_EQ(0, write_row(lcd->fd, i, &seed));

	kill(pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, reap(pid));
	put(lcd, "\033c0123456789abcdefä");
	EXPECT_GLASS(lcd, "0123456789abcdef|<e1>");
	EXPECT_EQ(0, lcd->state.glass.cursors);
}

TEST_F_TIMEOUT(lcd, one_huge_write_ends_at_a_signal, 300)
{
	struct display *lcd = attach("");
	const size_t size = 1 << 30;
	void *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int pid = fork();

	if (!pid) {
		ssize_t taken;

		signal(SIGALRM, count_alarm);
		alarm(1);
		taken = write(lcd->fd, zeros, size);
		_exit(taken <= 0 || taken == size);
	}

	EXPECT_EQ(0, reap(pid));
}

TEST_F(lcd, a_bad_pointer_takes_only_what_is_there)
{
	struct display *lcd = attach("+gpiolcd,charlcd");
	int legacy = must_open("/dev/lcd", O_WRONLY), page = getpagesize(), taken;
	char *edge = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			  -1, 0) + page;

	ASSERT_EQ(0, mprotect(edge, page, PROT_NONE));
	memcpy(edge - 4, "edge", 4);

	EXPECT_EQ(EFAULT, write(lcd->fd, edge, 8) < 0 ? errno : 0);
	EXPECT_EQ(EFAULT, write(legacy, edge, 8) < 0 ? errno : 0);
	EXPECT_EQ(EFAULT, read(lcd->fd, edge, 8) < 0 ? errno : 0);
	EXPECT_EQ(EFAULT, call(lcd->fd, GPIOLCD_GET_INFO, edge + page - 128));
	EXPECT_EQ(EFAULT, call(lcd->fd, GPIOLCD_SET_GLYPH, edge - 4));

	/* How close to the fault a copy gets is up to the architecture. */
	taken = write(lcd->fd, edge - 4, 8);
	EXPECT_TRUE(taken >= 1 && taken <= 4);
	EXPECT_GLASS(lcd, format("%.*s", taken, "edge"));
	close(legacy);
}

TEST_F(lcd, reading_gives_the_screen_and_no_byte_more)
{
	struct display *lcd = attach("size=4x1");
	int reader = must_open(lcd->node, O_RDONLY | O_TRUNC);
	char text[1024];

	put(lcd, "🔔🔔🔔🔔");
	EXPECT_EQ(17, pread(reader, text, sizeof(text), 0));
	put(lcd, "\fab");
	EXPECT_EQ(5, pread(reader, text, sizeof(text), 0));
	EXPECT_EQ(0, pread(reader, text, sizeof(text), 5));
	EXPECT_EQ(0, pread(reader, text, sizeof(text), 1 << 20));

	EXPECT_EQ(EBADF, write(reader, "x", 1) < 0 ? errno : 0);
	EXPECT_EQ(0, fsync(reader));
	close(reader);
	EXPECT_GLASS(lcd, "ab");
}

/* One process removes a description, while another takes its bus away. */
TEST_F_TIMEOUT(lcd, a_description_races_with_its_bus, 600)
{
	struct display *lcd = add_panel("mcp23017 driver=none");
	char *text = strdup(on_bus_of(lcd, "mcp23017", 0x20));
	unsigned int round, started = 0;
	int pid;

	load_configfs();
	for (round = 0; round < rounds(100); round++) {
		started += !describe("racer", text);
		pid = fork();
		if (!pid)
			_exit(try_store(SIM_DIR "control", "remove 64"));

		usleep(round % 10 * 2000);
		EXPECT_EQ(0, rmdir(DESCRIBED "racer"));
		EXPECT_EQ(0, reap(pid));
		store(SIM_DIR "control", "add 64 mcp23017 driver=none");
	}
	EXPECT_EQ(rounds(100), started);
}

TEST_HARNESS_MAIN
