// SPDX-License-Identifier: GPL-2.0
/*
 * gpiolcd against the in-tree driver, on the same simulated 20x4 panel, in guest
 * time. A wrong glass or a breach fails the run. A missed target is only reported.
 */

#include <err.h>

#include "debian.h"

#define BOTH_PORTS	"wires=,,,,,d4,d5,rs,d6,d7,en"
#define PANEL		"size=20x4 third-row=20"
#define FRAMES		10
#define CELLS		80
#define EXEC_US		37.0
#define TRACING		"/sys/kernel/tracing/"

/* Of one run of a job: microseconds, bytes to the chip, and messages and bits on I2C. */
struct cost {
	double wall, cpu, bytes, i2c, wire_bits;
};

struct meter {
	long long start;
	struct sim_state state;
};

static void meter_start(struct meter *meter, struct display *lcd)
{
	sleep_ms(5);
	meter->state = *look(lcd);
	meter->start = now();
}

/* Until the chip is done with the last byte. CPU time is all that is not idle. */
static struct cost meter_stop(const struct meter *meter, struct display *lcd, int runs)
{
	long long end = now();
	const struct sim_state *state = look(lcd);
	double idle = state->idle_us - meter->state.idle_us;
	struct cost cost = {
		.wall = ((end > state->ready_at ? end : state->ready_at) - meter->start) / 1e3,
		.cpu = (end - meter->start) / 1e3 - idle,
		.bytes = state->counts.writes - meter->state.counts.writes,
		.i2c = state->counts.transfers - meter->state.counts.transfers,
		.wire_bits = state->counts.wire_bits - meter->state.counts.wire_bits,
	};

	return (struct cost){
		cost.wall / runs, cost.cpu / runs, cost.bytes / runs, cost.i2c / runs,
		cost.wire_bits / runs,
	};
}

static void expect_glass(struct display *lcd, const char *cells)
{
	if (memcmp(look(lcd)->glass.codes, cells, CELLS))
		errx(1, "wrong glass: %s", glass(lcd));
}

static void finish(void)
{
	if (detach_all())
		errx(1, "the panel's rules were broken");
}

/* From one frame to the next, the last @changed cells differ. No newline ends it. */
static size_t make_frame(char *frame, char *cells, int number, int changed)
{
	int cell;

	for (cell = 0; cell < CELLS; cell++)
		cells[cell] = 'A' + (cell + (cell >= CELLS - changed ? number : 0)) % 26;

	return sprintf(frame, "\033[H%.20s\n%.20s\n%.20s\n%.20s",
		       cells, cells + 20, cells + 40, cells + 60);
}

static struct cost time_frames(struct display *lcd, int changed)
{
	char frames[FRAMES][128], cells[FRAMES][CELLS];
	struct meter meter;
	struct cost cost;
	size_t length;
	int i;

	/* First with a look at each, then against the clock. */
	for (i = 0; i < FRAMES; i++) {
		length = make_frame(frames[i], cells[i], i, changed);
		put_bytes(lcd->fd, frames[i], length);
		expect_glass(lcd, cells[i]);
	}

	meter_start(&meter, lcd);
	for (i = 0; i < FRAMES; i++)
		put_bytes(lcd->fd, frames[i], length);
	cost = meter_stop(&meter, lcd, FRAMES);

	expect_glass(lcd, cells[FRAMES - 1]);
	finish();
	return cost;
}

/* Lines of 64 bytes. One driver ends with the last wrapped, the other with four clipped. */
static void make_log(int kib, char *cells, bool clipped)
{
	FILE *log = fopen("/tmp/log", "w");
	unsigned long long seed = 1;
	char text[CELLS];
	int line, i;

	for (line = 0; line < kib * 16; line++) {
		for (i = 0; i < CELLS; i++)
			text[i] = i < 63 ? 'a' + pick(&seed, 26) : ' ';
		fprintf(log, "%.63s\n", text);

		if (clipped)
			memcpy(cells + line % 4 * 20, text, 20);
		else
			memcpy(cells, text, CELLS);
	}
	fclose(log);
}

static struct cost time_log(struct display *lcd, int kib)
{
	struct meter meter;
	char cells[CELLS];
	struct cost cost;

	make_log(kib, cells, !strcmp(lcd->node, "/dev/lcd"));
	close(lcd->fd);
	lcd->fd = -1;

	meter_start(&meter, lcd);
	if (system(format("exec cat /tmp/log > %s", lcd->node)))
		errx(1, "cat failed");
	cost = meter_stop(&meter, lcd, 1);

	expect_glass(lcd, cells);
	finish();
	return cost;
}

static void print(const char *who, struct cost cost)
{
	printf("  %-16s %10.3f ms %9.3f ms CPU %8.0f bytes", who, cost.wall / 1e3, cost.cpu / 1e3,
	       cost.bytes);
	printf(cost.i2c ? " %5.0f on I2C\n" : "\n", cost.i2c);
}

static void judge(const char *what, double value, char sense, double target)
{
	printf("  %-41s %10.3f  target %c= %g: %s\n", what, value, sense, target,
	       (sense == '>' ? value >= target : value <= target) ? "met" : "MISSED");
}

static void compare(const char *title, struct cost theirs, struct cost ours, int cells,
		    double speed)
{
	printf("\n%s\n", title);
	print("in-tree", theirs);
	print("gpiolcd", ours);
	printf("  %-16s %10.3f ms\n", "the chip's limit", cells * EXEC_US / 1e3);
	if (speed)
		judge("times as fast", theirs.wall / ours.wall, '>', speed);
}

static void bench_frames(void)
{
	struct cost theirs = time_frames(attach_in_tree(PANEL), CELLS);
	struct cost ours = time_frames(attach(PANEL), CELLS);

	compare("Every cell changes, 4-bit, timed waits", theirs, ours, CELLS, 2.5);
	judge("times less CPU", theirs.cpu / ours.cpu, '>', 8);

	ours = time_frames(attach(PANEL " " FLAG), CELLS);
	compare("Every cell changes, 4-bit, busy flag", theirs, ours, CELLS, 2.9);

	theirs = time_frames(attach_in_tree(PANEL " bus=8"), CELLS);
	ours = time_frames(attach(PANEL " bus=8 " FLAG), CELLS);
	compare("Every cell changes, 8-bit, busy flag", theirs, ours, CELLS, 0);

	theirs = time_frames(attach_in_tree(PANEL), 1);
	ours = time_frames(attach(PANEL), 1);
	compare("A whole frame, one cell differs", theirs, ours, 1, 90);

	printf("\nEvery cell changes, 4-bit, chip at 190 kHz\n");
	print("timed waits", time_frames(attach(PANEL " khz=190"), CELLS));
	print("busy flag", time_frames(attach(PANEL " khz=190 " FLAG), CELLS));
}

/* No driver can send a character with fewer than four bytes of nine bits. */
static void bench_backpack(int khz, double speed)
{
	struct cost theirs = time_frames(attach_in_tree(format(PANEL " i2c i2c-khz=%d", khz)),
					 CELLS);
	struct cost ours = time_frames(attach(format(PANEL " backpack i2c-khz=%d", khz)), CELLS);
	double least_us = CELLS * 4 * 9 * 1e3 / khz;

	compare(format("Every cell changes, PCF8574 at %d kHz", khz), theirs, ours, CELLS, speed);
	print("on gpio-pcf857x",
	      time_frames(attach(format(PANEL " i2c i2c-khz=%d", khz)), CELLS));
	printf("  %-16s %10.3f ms, and %.3f ms for what gpiolcd sent\n", "the wire's time",
	       least_us / 1e3, ours.wire_bits / khz);
	if (speed)
		judge("per cent over the wire's time", 100 * ours.wall / least_us - 100, '<', 10);
}

/* A row needs the chip's address, an instruction and 16 characters, and two control bytes. */
static void bench_serial(const char *chip, int khz)
{
	static const char * const frames[] = {
		"\033[H0123456789abcdefghijklmnopqrstuv", "\033[HABCDEFGHIJKLMNOPQRSTUVWXYZ012345",
	};
	struct display *lcd = attach(format("%s i2c-khz=%d", chip, khz));
	double least_us = 2 * 20 * 9 * 1e3 / khz;
	struct meter meter;
	struct cost cost;
	int i;

	meter_start(&meter, lcd);
	for (i = 0; i < FRAMES; i++)
		put(lcd, frames[i % 2]);
	cost = meter_stop(&meter, lcd, FRAMES);
	if (strcmp(glass(lcd), "ABCDEFGHIJKLMNOP|QRSTUVWXYZ012345"))
		errx(1, "wrong glass: %s", glass(lcd));
	finish();

	printf("\nEvery cell of 16x2 changes, %s at %d kHz\n", chip, khz);
	print("gpiolcd", cost);
	printf("  %-16s %10.3f ms\n", "the wire's time", least_us / 1e3);
	if (khz == 100)
		judge("per cent over the wire's time", 100 * cost.wall / least_us - 100, '<', 15);
}

static void bench_i2c(void)
{
	struct cost cost;

	bench_backpack(100, 3.7);
	bench_backpack(400, 0);
	bench_serial("aip31068", 100);
	bench_serial("st7032", 100);
	bench_serial("st7032", 400);

	printf("\nEvery cell changes, MCP23008\n");
	cost = time_frames(attach(PANEL " mcp23008"), CELLS);
	print("100 kHz", cost);
	print("400 kHz", time_frames(attach(PANEL " mcp23008 i2c-khz=400 khz=190"), CELLS));
	judge("us for a character at 100 kHz", cost.wall / CELLS, '<', 400);

	print("through pinctrl", time_frames(attach(PANEL " mcp23008 pinctrl"), CELLS));

	printf("\nEvery cell changes, MCP23017 at 100 kHz\n");
	cost = time_frames(attach(PANEL " mcp23017"), CELLS);
	print("the plate", cost);
	judge("ms for a frame on the plate", cost.wall / 1e3, '<', 33);
	cost = time_frames(attach(PANEL " mcp23017 " BOTH_PORTS), CELLS);
	print("on both ports", cost);
	judge("ms for a frame on both ports", cost.wall / 1e3, '<', 70);
}

/* Row by row, as scripts do it. */
static void bench_python(void)
{
	struct display *lcd = attach_with_debian(PANEL " backpack");
	struct meter meter;
	struct cost cost;
	char cells[CELLS];

	python("from gpiolcd.compat.rplcd.i2c import CharLCD\n"
	       "lcd = CharLCD('PCF8574', 0x27)\n"
	       "def frames(count):\n"
	       "    for number in range(count):\n"
	       "        for row in range(4):\n"
	       "            lcd.cursor_pos = row, 0\n"
	       "            lcd.write_string('ab'[number % 2] * 20)");
	meter_start(&meter, lcd);
	python(format("frames(%d)", FRAMES));
	cost = meter_stop(&meter, lcd, FRAMES);
	expect_glass(lcd, memset(cells, 'b', CELLS));
	finish();

	printf("\nEvery cell changes, through the RPLCD interface, PCF8574 at 100 kHz\n");
	print("gpiolcd.compat", cost);
	judge("ms for a frame", cost.wall / 1e3, '<', 36);
}

static void bench_log(void)
{
	struct cost theirs = time_log(attach_in_tree(PANEL), 64);
	struct cost ours = time_log(attach(PANEL), 64);
	struct cost more = time_log(attach(PANEL), 640);

	compare("cat of a 64 KiB log", theirs, ours, 63, 300);
	print("gpiolcd, 640 KiB", more);
	judge("times as long for ten times the log", more.wall / ours.wall, '<', 10);
}

static double time_nonblocking(void)
{
	struct display *lcd = attach(PANEL);
	char frame[128], cells[CELLS];
	long long begin, worst = 0;
	size_t length;
	int i;

	fcntl(lcd->fd, F_SETFL, O_NONBLOCK);
	for (i = 0; i < FRAMES; i++) {
		length = make_frame(frame, cells, i, CELLS);
		begin = now();
		put_bytes(lcd->fd, frame, length);
		worst = now() - begin > worst ? now() - begin : worst;
		sleep_ms(i % 8);
	}
	fsync(lcd->fd);
	expect_glass(lcd, cells);
	finish();
	return worst / 1e3;
}

static double number_from(const char *command)
{
	if (shell(command))
		errx(1, "%s: %s", command, shell_output());
	return atof(shell_output());
}

/* What this process takes from kmalloc() during one write. */
static double bytes_for_write(size_t size)
{
	struct display *lcd = attach(PANEL);
	char *text = memset(malloc(size), 'x', size);
	int on = must_open(TRACING "events/kmem/kmalloc/enable", O_WRONLY);

	store(TRACING "set_event_pid", format("%d", getpid()));
	store(TRACING "trace", "");
	put_bytes(on, "1", 1);
	put_bytes(lcd->fd, text, size);
	put_bytes(on, "0", 1);
	close(on);
	expect_glass(lcd, text);
	free(text);
	finish();
	return number_from("awk -F bytes_alloc= '{ n += $2 } END { print n }' " TRACING "trace");
}

/* Objects in use, after those that are only cached have been dropped. */
static double slab_kib(void)
{
	return number_from("for turn in 1 2; do sleep 1; "
			   "for s in /sys/kernel/slab/*/shrink; do echo 1 >$s; done; "
			   "echo 2 >/proc/sys/vm/drop_caches; done; "
			   "awk '{ n += $2 * $4 } END { print n / 1024 }' /proc/slabinfo");
}

/* The growth of the slabs while displays are bound to panels that exist already. */
static double kib_for_display(const char *words)
{
	struct display *lcds[32];
	double kib;
	int i;

	for (i = 0; i < ARRAY_SIZE(lcds); i++) {
		lcds[i] = attach(words);
		close(lcds[i]->fd);
		lcds[i]->fd = -1;
		unbind(lcds[i]);
	}
	slab_kib();
	kib = -slab_kib();

	/* One by one, or the kernel would start a thread for each handshake. */
	for (i = 0; i < ARRAY_SIZE(lcds); i++) {
		store(format("%s/bind", lcds[i]->driver), lcds[i]->device);
		sleep_ms(100);
	}
	kib += slab_kib();

	finish();
	return kib / ARRAY_SIZE(lcds);
}

static void bench_windows(void)
{
	struct cost plain = time_frames(attach(PANEL), CELLS), under;
	struct display *lcd = attach(PANEL);
	int fds[64], i;
	double kib;

	/* The frame is itself a window, in front of seven more that each cover the panel. */
	for (i = 0; i < 7; i++)
		fds[i] = open_window(lcd, AT(0), "behind");
	if (set_window(lcd->fd, AT(0)))
		errx(1, "no window");
	under = time_frames(lcd, CELLS);
	while (i--)
		close(fds[i]);

	printf("\nEvery cell changes, with 8 windows\n");
	print("no window", plain);
	print("8 windows", under);
	judge("per cent more time", 100 * under.wall / plain.wall - 100, '<', 10);
	judge("per cent more CPU", 100 * under.cpu / plain.cpu - 100, '<', 10);

	lcd = attach(PANEL);
	for (i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = must_open(lcd->node, O_RDWR);
	slab_kib();
	kib = -slab_kib();
	for (i = 0; i < ARRAY_SIZE(fds); i++)
		if (set_window(fds[i], AT(0)))
			errx(1, "no window");
	judge("KiB of slab for a window", (kib + slab_kib()) / ARRAY_SIZE(fds), '<', 2);
	while (i--)
		close(fds[i]);
	finish();
}

static void bench_rest(void)
{
	double small;

	printf("\ngpiolcd alone\n");
	judge("bytes sent for an unchanged frame", time_frames(attach(PANEL), 0).bytes, '<', 0);
	judge("us for a non-blocking frame, at worst", time_nonblocking(), '<', 50);
	judge("KiB of slab for a display", kib_for_display(PANEL), '<', 16);
	judge("the same with a backlight", kib_for_display(PANEL " backlight"), '<', 16);
	judge("the same on a backpack", kib_for_display(PANEL " backpack"), '<', 16);

	number_from("mount -t tracefs none " TRACING);
	small = bytes_for_write(64000);
	printf("  %-41s %10.3f\n", "bytes allocated by a write of 64 kB", small);
	judge("bytes allocated by a write of 640 kB", bytes_for_write(640000), '<', small);
}

/* A minute of the whole machine's time, with a display that no one writes to. */
static struct cost time_idle(const char *words)
{
	struct display *lcd = attach(words);
	char frame[128], cells[CELLS];
	struct meter meter;
	struct cost cost;

	put_bytes(lcd->fd, frame, make_frame(frame, cells, 0, CELLS));
	meter_start(&meter, lcd);
	sleep_ms(60000);
	cost = meter_stop(&meter, lcd, 1);

	if (strncmp(glass(lcd), cells, 20))
		errx(1, "wrong glass: %s", glass(lcd));
	finish();
	return cost;
}

static void judge_repair(const char *what, const char *words, double baseline)
{
	struct cost cost = time_idle(words);

	judge(what, 100 * (cost.cpu - baseline) / cost.wall, '<', 0.1);
}

/* Without the busy flag, a new setting is followed by the steps of a periodic repair. */
static void time_repair(const char *what, const char *words)
{
	struct display *lcd = attach(words);
	struct meter meter;

	meter_start(&meter, lcd);
	store(attribute(lcd, "rom"), "a00");
	print(what, meter_stop(&meter, lcd, 1));
	finish();
}

static void bench_others(void)
{
	if (system("PATH=/usr/bin:/bin python3 /python/bench_scripts.py"))
		errx(1, "the scripts have failed");
}

static void bench_repair(void)
{
	struct cost never = time_idle(PANEL " +gpiolcd,refresh-ms=0");

	printf("\nThe periodic repair, in per cent of a CPU\n");
	judge_repair("20x4, timed waits", PANEL, never.cpu);
	judge_repair("20x4, busy flag", PANEL " " FLAG, never.cpu);
	judge_repair("20x4, backpack", PANEL " backpack", never.cpu);
	judge_repair("40x4, busy flag", "size=40x4 chips=2 " FLAG, never.cpu);
	judge("bytes sent with a period of 0", never.bytes, '<', 0);

	printf("\nOne repair of a 20x4 panel, timed waits\n");
	time_repair("GPIO", PANEL);
	time_repair("PCF8574", PANEL " backpack");
	time_repair("MCP23017", PANEL " mcp23017");
}

/* The argument names the parts to run, with commas between them. Without one, all run. */
int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} parts[] = {
		{ "frames", bench_frames }, { "log", bench_log }, { "alone", bench_rest },
		{ "repair", bench_repair }, { "i2c", bench_i2c }, { "windows", bench_windows },
		{ "python", bench_python }, { "scripts", bench_others },
	};
	unsigned int i;

	setlinebuf(stdout);
	printf("A simulated 20x4 panel at 270 kHz, default settings, exact guest time\n");

	/* The kernel is still at work for a while after it has started init. */
	sleep_ms(15000);
	for (i = 0; i < ARRAY_SIZE(parts); i++)
		if (argc < 2 || strstr(argv[1], parts[i].name))
			parts[i].run();
	return 0;
}
