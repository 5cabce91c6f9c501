// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor, with panels that are wrong in the ways that it knows. */

#include <sys/stat.h>

#include "fixture.h"

#define DOCTOR(answers)	"printf '%s\\n' " answers " | lcdctl doctor"

/* What is on the glass when the doctor has had @answers, and waits for the next. */
static const char *pattern_after(struct display *lcd, const char *answers)
{
	FILE *doctor = popen("lcdctl doctor >/dev/null", "w");
	const char *seen;

	fputs(answers, doctor);
	fflush(doctor);
	sleep_ms(1000);
	seen = glass(lcd);
	pclose(doctor);
	return seen;
}

TEST_F(lcd, a_missing_overlay_and_module_are_named)
{
	unload("gpiolcd");
	unload("gpiolcd_sim");
	EXPECT_SAYS("lcdctl doctor", 1, "no display has been set up");
	EXPECT_SAYS("lcdctl doctor", 1, "sudo modprobe gpiolcd");
}

TEST_F(lcd, a_failed_probe_is_looked_for_in_the_log)
{
	add_panel("+display-height-chars=3");
	EXPECT_SAYS("lcdctl doctor", 1, "the node does not exist");
}

TEST_F(lcd, a_user_without_access_is_told_the_group)
{
	struct display *lcd = attach("");
	int pid;

	ASSERT_EQ(0, chown(lcd->node, 0, 997) || chmod(lcd->node, 0660) || chmod("/tmp", 0777));
	unlink("/tmp/output");
	pid = fork();
	if (!pid)
		_exit(setuid(1000) || !shell_says("lcdctl doctor", 1, "usermod -aG gpio"));
	EXPECT_EQ(0, reap(pid));
}

TEST_F(lcd, a_healthy_panel_passes_and_gets_its_screen_back)
{
	struct display *lcd = attach("size=40x4 chips=2 " FLAG);

	ASSERT_EQ(0, define(lcd, 0, heart));
	put_bytes(lcd->fd, "ä\0\n\n\nend\033[?25h", 15);
	EXPECT_SAYS(DOCTOR("1 9 1 1 1"), 0, "memory keeps what is written");
	EXPECT_SAYS(DOCTOR("1 1 1 1"), 0, "the ROM is the one that is set");
	EXPECT_GLASS(lcd, "<e1><00>|||end");
	EXPECT_PIXELS(lcd, 1, heart);
	EXPECT_EQ(123, lcd->state.glass.cursor);

	EXPECT_SAYS("sleep 3 | timeout -s INT 1 lcdctl doctor", 0, "the rest is not checked");
	EXPECT_GLASS(lcd, "<e1><00>|||end");
}

TEST_F(lcd, the_patterns_are_what_the_questions_describe)
{
	struct display *lcd = attach("size=8x2");

	EXPECT_STREQ("<ff> <ff> <ff> <ff>|<ff> <ff> <ff> <ff>", pattern_after(lcd, ""));
	EXPECT_STREQ("Test123|Test123", pattern_after(lcd, "1\n"));
	EXPECT_STREQ("1------>|2------>", pattern_after(lcd, "1\n1\n"));
	EXPECT_STREQ("<b1><b2><b3> <b1><b2><b3>|<b1><b2><b3> <b1><b2><b3>",
		     pattern_after(lcd, "1\n1\n1\n"));
}

TEST_F(lcd, a_split_row_that_is_not_declared_shows_half_the_ruler)
{
	struct display *lcd = attach("size=16x1 split -gpiolcd,split-row");

	EXPECT_STREQ("1-------", pattern_after(lcd, "1\n1\n"));
	EXPECT_SAYS(DOCTOR("1 1 3"), 1, "split_row");
}

TEST_F(lcd, each_answer_leads_to_its_remedy)
{
	attach("backlight");
	EXPECT_SAYS(DOCTOR("2"), 1, "towards ground");
	EXPECT_SAYS(DOCTOR("4"), 1, "gets no instructions");
	EXPECT_SAYS(DOCTOR("1 2"), 1, "two data wires are swapped");
	EXPECT_SAYS(DOCTOR("4"), 1, "delay_percent=300");
	EXPECT_SAYS(DOCTOR("6"), 1, "delay_percent=300");
	EXPECT_SAYS(DOCTOR("1 3"), 1, "slower than its datasheet");
	EXPECT_SAYS(DOCTOR("1 1 2"), 1, "display_width");
	EXPECT_SAYS(DOCTOR("1 1 1 3"), 1, "echo cyrillic | sudo tee /sys/class/gpiolcd/lcd0/rom");
	EXPECT_SAYS("lcdctl backlight off; lcdctl doctor --quick", 1, "the backlight is off");
}

TEST_F(lcd, the_memory_test_finds_swapped_and_stuck_wires)
{
	struct display *lcd = attach(FLAG);

	inject(lcd, "swap 6 7");
	EXPECT_SAYS("lcdctl doctor --quick", 1, "Two data wires are swapped");
	EXPECT_SAYS("lcdctl doctor --quick", 1, "pin 14 DB7");
	excuse_breaches(lcd);

	lcd = attach("bus=8 " FLAG);
	inject(lcd, "stick 0 0x04");
	EXPECT_SAYS("lcdctl -d 1 doctor --quick", 1, "is loose");
}

TEST_F(lcd, the_memory_test_names_the_line_of_a_bad_bit)
{
	struct display *lcd = attach("size=8x1 bus=8 " FLAG);

	/* After the first pattern is written, and before it is read. */
	inject(lcd, "after 12 ddram 0 0 0x31");
	EXPECT_SAYS("lcdctl doctor --quick", 1, "Check the wire of DB5.");
}

TEST_F(lcd, a_panel_that_is_away_is_named_and_returns)
{
	static const char * const chips[][2] = {
		{ "aip31068", "the AiP31068 does not answer" }, { "st7032", "an I2C repeater" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		struct display *lcd = attach(chips[i][0]);

		log_mark();
		inject(lcd, "unplug");
		EXPECT_SAYS(format("lcdctl -d %s doctor", lcd->node), 1, chips[i][1]);
		EXPECT_EQ(EIO, write(lcd->fd, "kept", 4) < 0 ? errno : 0);
		EXPECT_EQ(1, log_count("cannot reach the panel at 0x3e"));
		inject(lcd, "plug");
		sleep_ms(2000);
		EXPECT_GLASS(lcd, "kept");
	}
}

TEST_F(lcd, the_doctor_asks_what_suits_the_chip)
{
	const char *ask = "printf '%%s\\n' %s | lcdctl -d %s doctor";
	struct display *st7032 = attach("st7032"), *aip31068 = attach("aip31068");

	EXPECT_SAYS(format(ask, "2", st7032->node), 1, "lcdctl contrast 40");
	EXPECT_SAYS(format(ask, "3", st7032->node), 1, "add supply_5v");
	EXPECT_SAYS(format(ask, "1 1", st7032->node), 0, "the size is right");
	EXPECT_SAYS(format(ask, "2", aip31068->node), 1, "needs 5 V");
	EXPECT_SAYS(format(ask, "1 1 1", aip31068->node), 0, "the ROM is the one that is set");
}

TEST_F(lcd, a_scroll_that_was_due_is_still_due_afterwards)
{
	struct display *lcd = attach(FLAG);

	RUN("printf 'one\\ntwo\\n' >$LCD; lcdctl doctor --quick; echo three >>$LCD");
	EXPECT_GLASS(lcd, "two|three");
}

TEST_F(lcd, a_shifted_screen_survives_whatever_ends_the_doctor)
{
	static const char * const signals[] = { "TERM", "HUP", "KILL" };
	struct display *lcd = attach(FLAG);
	unsigned int i;

	put(lcd, "shifted");
	ASSERT_EQ(0, call_with(lcd->fd, GPIOLCD_SHIFT, GPIOLCD_LEFT));
	RUN("lcdctl doctor --quick");
	EXPECT_GLASS(lcd, "hifted");

	for (i = 0; i < ARRAY_SIZE(signals); i++) {
		shell(format("sleep 3 | timeout -s %s 2 lcdctl doctor", signals[i]));
		EXPECT_NE(NULL, strstr(shell_output(), "Type a number"));
		EXPECT_GLASS(lcd, "hifted");
	}

	ASSERT_EQ(0, call(lcd->fd, GPIOLCD_HOME, NULL));
	EXPECT_GLASS(lcd, "shifted");
}

TEST_F(lcd, what_others_write_during_the_doctor_is_kept)
{
	struct display *lcd = attach(FLAG);

	RUN("lcdctl print Pump off; (sleep 1; lcdctl print -r 0 Pump ON; lcdctl glyph 0 1f) &\n"
	    "sleep 2 | lcdctl doctor");
	EXPECT_GLASS(lcd, "Pump ON");
	EXPECT_SAYS("lcdctl glyph 0", 0, "#####\n.....");
}

TEST_F(lcd, the_advice_for_a_backpack_names_no_soldered_wire)
{
	attach("backpack");
	EXPECT_SAYS(DOCTOR("2"), 1, "trimmer on the back of the backpack");
	EXPECT_SAYS(DOCTOR("2"), 1, "jumper");
	EXPECT_SAYS(DOCTOR("4"), 1, "the other pin maps");
	EXPECT_SAYS(DOCTOR("1 2"), 1, "the other pin maps");
	EXPECT_EQ(NULL, strstr(shell_output(), "swapped"));
}

TEST_F(lcd, a_backlight_chip_that_is_absent_is_named)
{
	attach("aip31068 +gpiolcd,light=sn3193");
	EXPECT_SAYS("lcdctl doctor --quick", 1, "the chip of the backlight does not answer");
}

TEST_HARNESS_MAIN
