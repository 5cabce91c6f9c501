// SPDX-License-Identifier: GPL-2.0
/* Debian's own LCDd and lcdproc, with our driver. */

#include <arpa/inet.h>

#include "debian.h"
#include "fixture.h"

#define CONFIG	"/etc/LCDd-gpiolcd.conf"

static int server, client;

static void configure(const char *settings)
{
	shell("ip link set lo up; hostname shed; cp " EXAMPLES "LCDd-gpiolcd.conf /etc");
	shell("echo nobody:x:65534:65534::/:/bin/false >/etc/passwd");
	shell(format("echo '%s' >>" CONFIG, settings));
}

/* Waits for a few of LCDd's frames. */
static void tell(const char *commands)
{
	put_bytes(client, format("%s\n", commands), strlen(commands) + 1);
	sleep_ms(600);
}

/* Starts LCDd, and gives it a client with the screen "s". */
static void serve(struct display *lcd, const char *settings)
{
	struct sockaddr_in address = { AF_INET, htons(13666), { htonl(INADDR_LOOPBACK) } };

	configure(settings);
	server = start("exec LCDd -s 0 -f -c " CONFIG " >/tmp/LCDd.log 2>&1");
	await(lcd, "LCDproc");

	client = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (connect(client, (void *)&address, sizeof(address)))
		printf("# cannot reach LCDd: %s\n", slurp("/tmp/LCDd.log"));
	tell("hello\nscreen_add s\nscreen_set s -heartbeat off");
}

static void add(const char *kind, const char *arguments)
{
	static int count;

	count++;
	tell(format("widget_add s w%d %s\nwidget_set s w%d %s", count, kind, count, arguments));
}

static const __u8 *pixels(struct display *lcd, unsigned int cell)
{
	return look(lcd)->glass.pixels[cell];
}

TEST_F_TIMEOUT(lcd, text_stays_text_beside_bars_that_are_right_to_the_pixel, 300)
{
	static const __u8 two_columns[8] = { 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18 };
	static const __u8 three_rows[8] = { 0, 0, 0, 0, 0, 0x1f, 0x1f, 0x1f };
	struct display *lcd = attach_with_debian("+gpiolcd,refresh-ms=0");
	unsigned int writes;

	serve(lcd, "");
	add("string", "1 1 {#1 a=b \xe4\x01!}");
	add("hbar", "1 2 12");
	add("vbar", "16 2 11");
	EXPECT_GLASS(lcd, "#1 a=b <e1> !     <04>|<ff><ff><05>            <ff>");
	EXPECT_PIXELS(lcd, 18, two_columns);
	EXPECT_PIXELS(lcd, 15, three_rows);

	/* What it does not send again, it does not put right either. */
	put(lcd, "\033[Hx");
	writes = look(lcd)->counts.writes;
	sleep_ms(1000);
	EXPECT_EQ(writes, look(lcd)->counts.writes);
	stop(server);
}

TEST_F_TIMEOUT(lcd, icons_heartbeat_digits_and_cursor, 300)
{
	static const __u8 top_left[8] = { 0x1f, 0x1f, 0x1f, 0x1f, 0x1c, 0x1c, 0x1c, 0x1c };
	struct display *lcd = attach_with_debian("size=20x4");
	unsigned int open = 0, filled = 0, i;

	serve(lcd, "");
	add("icon", "1 1 PLAY");
	add("icon", "2 1 ARROW_RIGHT");
	add("icon", "3 1 CHECKBOX_ON");
	EXPECT_STREQ("▶→✓", strndup(read_back(lcd), 9));
	tell("screen_set s -cursor under -cursor_x 2 -cursor_y 3");
	EXPECT_EQ(41, look(lcd)->glass.cursor);
	EXPECT_EQ(1, lcd->state.glass.underline);

	tell("screen_set s -heartbeat on -cursor off");
	for (i = 0; i < 20; i++, sleep_ms(100)) {
		open += pixels(lcd, 19)[3] == 0x11;
		filled += pixels(lcd, 19)[3] == 0x1f;
	}
	EXPECT_TRUE(open && filled);
	EXPECT_EQ(0, lcd->state.glass.cursors);

	tell("screen_set s -heartbeat off");
	add("num", "1 0");
	add("num", "4 10");
	EXPECT_SAYS("sed 's/ *$//' $LCD | tr '\\n' /", 0, "▛▜✓/▌▐ ·/▌▐ ·/▙▟/");
	EXPECT_PIXELS(lcd, 0, top_left);
	stop(server);
}

TEST_F_TIMEOUT(lcd, big_digits_leave_no_room_for_the_heartbeat, 300)
{
	struct display *lcd = attach_with_debian("size=20x4");
	unsigned int i;

	serve(lcd, "");
	tell("screen_set s -heartbeat on");
	for (i = 0; i < 6; i++)
		add("num", format("%u %u", 1 + 3 * i, 2 + i));
	for (i = 0; i < 20; i++, sleep_ms(100))
		EXPECT_EQ(NULL, strpbrk(glass(lcd), "#?-")) TH_LOG("%s", glass(lcd));
	EXPECT_EQ(' ', lcd->state.glass.codes[19]);
	stop(server);
}

TEST_F_TIMEOUT(lcd, latin_1_needs_no_gconv_modules, 300)
{
	struct display *lcd = attach_with_debian("");

	RUN("mv /usr/lib/*/gconv /tmp");
	serve(lcd, "");
	add("string", "1 1 \xe4");
	RUN("mv /tmp/gconv /usr/lib/aarch64-linux-gnu");
	EXPECT_GLASS(lcd, "<e1>");
	stop(server);
}

TEST_F_TIMEOUT(lcd, its_settings_choose_the_encoding_and_contrast, 300)
{
	static const char * const cases[][3] = {
		{ "Charset=koi8-r", "\xf1", "Я" }, { "Charset=cp1251", "\xdf", "Я" },
		{ "Charset=iso-8859-5", "\xcf", "Я" }, { "Charset=iso-8859-15", "\xa4", "€" },
		{ "Charset=hd44780_a00\nContrast=500", "\x82", "é" },
	};
	struct display *lcd = attach_with_debian("st7032 +gpiolcd,contrast=9");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(9, look(lcd)->contrast);
		serve(lcd, cases[i][0]);
		add("string", format("1 1 %s", cases[i][1]));
		EXPECT_STREQ(cases[i][2], strtok((char *)read_back(lcd), " "));
		close(client);
		stop(server);
		put(lcd, "\f");
	}
	EXPECT_EQ(32, look(lcd)->contrast);
}

TEST_F_TIMEOUT(lcd, a_wrong_setting_is_named, 300)
{
	static const char * const cases[][2] = {
		{ "Charset=utf-8", "utf-8 has characters of several bytes" },
		{ "Charset=klingon", "klingon is unknown" },
		{ "Brightness=2000", "Brightness must be a number from 0 to 1000" },
		{ "Device=/dev/lcd9", "/dev/lcd9: No such file" },
		{ "Device=/dev/null", "not a gpiolcd display" },
	};
	struct display *lcd = attach_with_debian("");
	unsigned int i;

	put(lcd, "kept");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		configure(cases[i][0]);
		EXPECT_SAYS("LCDd -f -s 0 -c " CONFIG, 1, cases[i][1]);
	}
	EXPECT_GLASS(lcd, "kept");
}

TEST_F_TIMEOUT(lcd, it_switches_the_light_and_outlasts_the_panel, 300)
{
	struct display *lcd = attach_with_debian("backpack");

	serve(lcd, "OffBrightness=100");
	tell("screen_set s -backlight off");
	EXPECT_EQ(0, look(lcd)->backlight);

	inject(lcd, "unplug");
	tell("screen_set s -backlight on");
	add("string", "1 1 meanwhile");
	inject(lcd, "plug");
	EXPECT_STREQ("meanwhile", await(lcd, "meanwhile"));
	EXPECT_EQ(255, lcd->state.backlight);

	/* By now LCDd is nobody, so the new node has to be open to it. */
	unbind(lcd);
	sleep_ms(500);
	rebind(lcd);
	RUN("chmod 666 /dev/lcd0");
	sleep_ms(500);
	EXPECT_STREQ("meanwhile", await(lcd, "meanwhile"));
	stop(server);
	excuse_breaches(lcd);
}

TEST_F_TIMEOUT(lcd, a_light_that_dims_has_two_levels, 300)
{
	struct display *lcd = attach_with_debian("aip31068 light=sn3193");

	serve(lcd, "Brightness=800\nOffBrightness=200");
	EXPECT_EQ(204, look(lcd)->backlight);
	tell("screen_set s -backlight off");
	EXPECT_EQ(51, look(lcd)->backlight);
	stop(server);
}

/* Returns the text after one press of the button on that pin. */
static const char *push(struct display *lcd, unsigned int pin)
{
	inject(lcd, format("press %u", 1 << pin));
	sleep_ms(50);
	inject(lcd, "press 0");
	sleep_ms(600);
	return read_back(lcd);
}

#define EXPECT_AFTER(pin, text)	EXPECT_NE(NULL, strstr(push(lcd, pin), text))

TEST_F_TIMEOUT(lcd, the_five_keys_open_walk_and_leave_the_menu, 300)
{
	enum { SELECT, RIGHT, DOWN, UP, LEFT };
	struct display *lcd;

	load("evdev", "");
	lcd = attach_with_debian("mcp23017 size=20x4");
	serve(lcd, "");
	add("string", "1 1 outside");
	tell("client_set -name Pump\nmenu_add_item {} a checkbox Auto\n"
	     "menu_add_item {} b ring Speed -strings {low\thigh}");

	EXPECT_AFTER(LEFT, "▶Options");
	EXPECT_AFTER(UP, "▶Pump");
	EXPECT_AFTER(SELECT, "▶Auto");
	EXPECT_AFTER(DOWN, "▶Speed");
	EXPECT_AFTER(RIGHT, "high");
	EXPECT_AFTER(UP, "▶Auto");
	EXPECT_AFTER(LEFT, "▶Pump");
	EXPECT_AFTER(LEFT, "outside");
	stop(server);
}

TEST_F_TIMEOUT(lcd, the_lcdproc_client_shows_its_screens, 600)
{
	struct display *lcd = attach_with_debian("");
	int pid;

	serve(lcd, "");
	close(client);
	pid = start("exec lcdproc -f -s 127.0.0.1 -c /dev/null U");
	EXPECT_NE(NULL, strstr(await(lcd, "0d "), "0d 0")) TH_LOG("%s", glass(lcd));
	EXPECT_NE(NULL, strstr(await(lcd, "Linux"), "<ff> Linux")) TH_LOG("%s", glass(lcd));
	stop(pid);
	stop(server);
}

TEST_HARNESS_MAIN
