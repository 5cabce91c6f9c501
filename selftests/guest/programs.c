// SPDX-License-Identifier: GPL-2.0
/* Debian's own programs, and our examples. */

#include <sched.h>
#include <signal.h>
#include <sys/mount.h>

#include "debian.h"
#include "fixture.h"

TEST_F(lcd, a_status_loop_in_bash_sends_nothing_for_the_same_page)
{
	struct display *lcd = attach_with_debian("+gpiolcd,refresh-ms=0");
	unsigned int writes;

	put(lcd, "Temp 21\nRain 0");
	writes = look(lcd)->counts.writes;
	RUN("bash -c 'for i in 1 2 3; do printf \"Temp 21\\nRain 0\\n\" >$LCD; done'");
	EXPECT_GLASS(lcd, "Temp 21|Rain 0");
	EXPECT_EQ(writes, lcd->state.counts.writes);

	RUN("lcdctl run bash -c 'clear; tput cup 1 $((COLUMNS - 3)); printf $(tput cols)'");
	EXPECT_GLASS(lcd, "|             16");
}

TEST_F(lcd, clear_and_tput_work_for_common_terminals)
{
	static const char * const terminals[] = { "linux", "vt100", "xterm", "gpiolcd" };
	struct display *lcd = attach_with_debian("");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(terminals); i++) {
		store(lcd->node, "old text on both rows");
		setenv("TERM", terminals[i], true);
		RUN("exec >>$LCD; clear; tput bold; echo -n a; tput sgr0; tput cup 1 3; echo b");
		EXPECT_GLASS(lcd, "a|   b");
	}
}

TEST_F_TIMEOUT(lcd, watch_follows_its_command_into_the_last_cell, 300)
{
	struct display *lcd = attach_with_debian("");
	int pid;

	RUN("printf '10000000 B\\n21°C\\n' >/tmp/f");
	pid = start("exec lcdctl run watch -t -n 1 cat /tmp/f");
	EXPECT_STREQ("10000000 B|21<df>C", await(lcd, "C"));
	RUN("printf 'up\\n0123456789abcdef\\nunseen\\n' >/tmp/f");
	EXPECT_STREQ("up|0123456789abcdef", await(lcd, "ef"));
	stop(pid);
	EXPECT_EQ(0, look(lcd)->glass.cursors);

	RUN("date -s '2026-03-01 12:00:00'");
	pid = start("exec lcdctl run watch -t date");
	EXPECT_NE(NULL, strstr(await(lcd, "2026"), "Sun Mar  1 12:00|"));
	stop(pid);
}

TEST_F_TIMEOUT(lcd, the_status_screen_tells_of_the_machine, 300)
{
	struct display *lcd = attach_with_debian(""), *large = attach("size=20x4");
	int pid;

	RUN("hostname shed");
	pid = start("exec lcdctl -d 1 run lcd-status");
	EXPECT_NE(NULL, strstr(await(large, "Load"), "shed|no network|Temp unknown|Load "));
	stop(pid);
	EXPECT_GLASS(large, "");

	ASSERT_EQ(0, unshare(CLONE_NEWNS) || mount("none", "/sys/class/thermal", "tmpfs", 0, NULL));
	RUN("cd /sys/class/thermal; mkdir thermal_zone0; echo 48312 >thermal_zone0/temp");
	RUN("ip link set lo up; ip address add 192.0.2.7/24 dev lo scope global");
	pid = start("exec lcdctl run --priority 0 lcd-status");
	EXPECT_STREQ("shed|192.0.2.7", await(lcd, "shed"));
	EXPECT_NE(NULL, strstr(await(lcd, "Load"), "Temp 48.3<df>C|Load "));
	EXPECT_STREQ("shed|192.0.2.7", await(lcd, "shed"));
	put(lcd, "behind");
	kill(-pid, SIGKILL);
	stop(pid);
	EXPECT_GLASS(lcd, "behind");
}

TEST_F_TIMEOUT(lcd, the_python_example_shows_text_a_glyph_and_light, 300)
{
	struct display *lcd = attach_with_debian("backlight +gpiolcd,backlight-off");
	struct display *unlit = attach("");

	RUN("hello.py; hello.py /dev/lcd1");
	EXPECT_GLASS(lcd, "I <01> Python|21<df>C");
	EXPECT_PIXELS(lcd, 2, heart);
	EXPECT_EQ(255, lcd->state.backlight);
	EXPECT_GLASS(unlit, "I <01> Python|21<df>C");
	EXPECT_STREQ("", shell_output());
}

TEST_F(lcd, the_examples_do_what_they_say)
{
	struct display *lcd = attach("size=8x2");

	RUN("prompt");
	EXPECT_EQ(13, look(lcd)->glass.cursor);
	EXPECT_EQ(1, lcd->state.glass.blink);
	RUN("battery /dev/lcd0");
	EXPECT_GLASS(lcd, "PIN?   <01>");
	EXPECT_EQ(0x0e, lcd->state.glass.pixels[7][0]);
}

TEST_F_TIMEOUT(lcd, two_scripts_take_turns_with_flock, 300)
{
	const char *script = "while sleep 0.1; do flock /tmp/lcd0 lcdctl print --for 1 %s; done";
	struct display *lcd = attach_with_debian("");
	int first = start(format(script, "one")), second = start(format(script, "two"));
	unsigned int ones = 0, twos = 0, look;

	for (look = 0; look < 60; look++) {
		sleep_ms(100);
		ones += !strcmp(glass(lcd), "one");
		twos += !strcmp(glass(lcd), "two");
	}
	stop(first);
	stop(second);
	EXPECT_GE(ones, 24);
	EXPECT_GE(twos, 24);
}

TEST_HARNESS_MAIN
