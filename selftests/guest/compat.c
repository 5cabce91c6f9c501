// SPDX-License-Identifier: GPL-2.0
/* Other libraries' interfaces leave on the glass what the real libraries do. */

#include "debian.h"
#include "fixture.h"

#define RPLCD	"from gpiolcd.compat.rplcd import CharLCD, cleared\n"
#define HEART	"[0, 10, 31, 31, 14, 4, 0, 0]"

TEST_F(lcd, rplcd_keeps_its_newlines_and_wrapping)
{
	struct display *lcd = attach_with_debian("backpack size=20x4");

	put(lcd, "\033[?25hold");
	PY(RPLCD "lcd = CharLCD('PCF8574', 0x27)");
	EXPECT_GLASS(lcd, "");
	EXPECT_EQ(0, lcd->state.glass.cursors);

	PY("lcd.write_string('ab\\ncd\\r\\nef\\n\\ng\\rh')");
	EXPECT_GLASS(lcd, "hbg|  cd|ef");
	PY("with cleared(lcd): lcd.write_string('x' * 20 + '\\r\\ny' + ' ' * 19 + '\\nz')");
	EXPECT_GLASS(lcd, "xxxxxxxxxxxxxxxxxxxx|y||z");
	PY("lcd.clear(); lcd.cursor_pos = 3, 18; lcd.write_string('123')");
	EXPECT_GLASS(lcd, "3|||                  12");
	EXPECT_PY("print(lcd.cursor_pos); lcd.cursor_pos = 4, 0", "(0, 1)\nValueError");

	PY("lcd.clear(); lcd.auto_linebreaks = False; lcd.write_string('a' * 20 + 'bc')");
	EXPECT_GLASS(lcd, "aaaaaaaaaaaaaaaaaaaa||bc");
}

TEST_F(lcd, rplcd_sends_codes_as_before_and_shows_more_letters)
{
	struct display *lcd = attach_with_debian("");

	PY(RPLCD "lcd = CharLCD(pin_rs=1, cols=16, rows=2); lcd.create_char(0, " HEART ")");
	PY("lcd.write_string('\\0' + chr(223) + '~\\t°ä\\x1b[H'); lcd.write(0xf4)");
	EXPECT_GLASS(lcd, "<00><df><7e> <df><e1> [H<f4>");
	EXPECT_PIXELS(lcd, 0, heart);
	EXPECT_PY("lcd.create_char(8, " HEART ")", "AssertionError");
	EXPECT_PY("lcd.backlight_enabled = True", "ValueError there is no backlight");
}

TEST_F(lcd, rplcd_shifts_and_shows_its_cursor)
{
	struct display *lcd = attach_with_debian("backpack");

	PY(RPLCD "lcd = CharLCD('PCF8574', 0x27, cols=16, rows=2, auto_linebreaks=False)");
	PY("lcd.write_string('0123456789abcdefghij'); lcd.shift_display(-5)");
	PY("lcd.cursor_mode = 'blink'");
	EXPECT_GLASS(lcd, "56789abcdefghij");
	EXPECT_EQ(15, lcd->state.glass.cursor);
	EXPECT_EQ(1, lcd->state.glass.blink);
	PY("lcd.home(); lcd.cursor_mode = 'hide'; lcd.cursor_pos = 1, 5");
	PY("lcd.text_align_mode = 'right'; lcd.write_string('abc')");
	EXPECT_GLASS(lcd, "0123456789abcdef|   cba");
	EXPECT_EQ(0, lcd->state.glass.cursors);
	PY("lcd.write_shift_mode = 'display'; lcd.write_string('d')");
	EXPECT_GLASS(lcd, " 0123456789abcde|   dcba");
	PY("lcd.display_enabled = lcd.backlight_enabled = False");
	EXPECT_GLASS(lcd, "");
	EXPECT_EQ(0, lcd->state.backlight);
}

TEST_F(lcd, an_address_picks_the_display_and_otherwise_the_first)
{
	struct display *first = attach_with_debian("");
	struct display *there = attach("backpack address=0x3f look-at=0x3f");

	PY(format(RPLCD "CharLCD('PCF8574', 0x3f, port=%d).write_string('there')",
		  atoi(there->device)));
	PY("CharLCD('PCF8574', 0x21).write_string('first')");
	EXPECT_GLASS(first, "first");
	EXPECT_GLASS(there, "there");
}

TEST_F(lcd, the_pasted_files_send_low_bytes_and_relight)
{
	struct display *lcd = attach_with_debian("backpack size=20x4");

	PY("from gpiolcd.compat import i2c_lcd_driver, rpi_i2c_driver, lcddriver, drivers");
	PY("lcd = i2c_lcd_driver.lcd(); lcd.backlight(0)");
	EXPECT_EQ(0, look(lcd)->backlight);
	PY("lcd.lcd_display_string('runs on°', 1, 15); lcd.lcd_display_string('ő\\xdf', 2)");
	EXPECT_GLASS(lcd, "               runs|Q<df>|on<b0>");
	EXPECT_EQ(255, lcd->state.backlight);

	PY("lcd = rpi_i2c_driver.lcd(); lcd.lcd_load_custom_chars([[0] * 8, " HEART "])");
	PY("lcd.lcd_write_char(31); lcd.lcd_write(0xc1); lcd.lcd_write_char(1)");
	PY("lcd.lcd_display_string_pos('x', 4, 2)");
	EXPECT_GLASS(lcd, "| <01>||  x");
	EXPECT_PIXELS(lcd, 21, heart);
	EXPECT_EQ(31, lcd->state.cgram[0][16]);
	PY("lcddriver.lcd().lcd_display_string('new', 3)");
	EXPECT_GLASS(lcd, "||new");

	PY("lcd = drivers.Lcd(); lcd.lcd_backlight(0); glyphs = drivers.CustomCharacters(lcd)");
	PY("glyphs.char_2_data[1] = '00100'; glyphs.load_custom_characters_data()");
	PY("lcd.lcd_display_extended_string('{0x01}{0xF4}{0xF}', 1)");
	EXPECT_GLASS(lcd, "<01><f4>{0xF}");
	EXPECT_EQ(0x04, lcd->state.glass.pixels[0][1]);
	EXPECT_EQ(0, lcd->state.backlight);
}

TEST_F(lcd, adafruit_begins_each_line_on_its_own_row)
{
	struct display *lcd = attach_with_debian("backlight");

	PY("from gpiolcd.compat import adafruit_charlcd as A");
	PY("lcd = A.Adafruit_CharLCD(1, 2, 3, 4, 5, 6, 16, 2, 7); lcd.create_char(9, " HEART ")");
	PY("lcd.set_cursor(3, 1); lcd.message('late\\nab\\x01'); lcd.move_right()");
	PY("lcd.show_cursor(True); lcd.set_backlight(0)");
	EXPECT_GLASS(lcd, "| ab<01>late");
	EXPECT_PIXELS(lcd, 19, heart);
	EXPECT_EQ(20, lcd->state.glass.cursor);
	EXPECT_EQ(0, lcd->state.backlight);

	PY("lcd = A.Adafruit_CharLCDPlate(); lcd.set_color(1, 0, 0); lcd.set_cursor(16, 0)");
	PY("lcd.autoscroll(True); lcd.message('in')");
	EXPECT_GLASS(lcd, "              in");
	EXPECT_EQ(255, lcd->state.backlight);
	EXPECT_PY("lcd.is_pressed(A.SELECT)", "NotImplementedError gpiolcd does not read");
}

TEST_F(lcd, rpi_lcd_wraps_and_lcd1602_clamps)
{
	struct display *lcd = attach_with_debian("backpack");

	PY("from gpiolcd.compat import lcd1602, rpi_lcd; lcd = rpi_lcd.LCD(width=16, rows=2)");
	PY("lcd.text('Garage door is still open for all', 1, 'right')");
	EXPECT_GLASS(lcd, "  Garage door is|  still open for");

	EXPECT_PY("print(lcd1602.init(0x27, 0))", "True");
	EXPECT_EQ(255, look(lcd)->backlight);
	PY("lcd1602.write(99, -1, 'ab'); lcd1602.write(1, 5, 'c'); lcd1602.send_data(0xdf)");
	EXPECT_GLASS(lcd, "               a| c<df>");
	EXPECT_EQ(0, lcd->state.backlight);
}

static void write_script(const char *name, const char *text)
{
	shell(format("f=/tmp/s/%s; mkdir -p ${f%%/*}; cat >$f <<'END'\n%s\nEND", name, text));
}

#define RUN_SCRIPT	"python3 -m gpiolcd.compat /tmp/s/"

TEST_F_TIMEOUT(lcd, an_unchanged_script_runs_even_beside_its_library, 300)
{
	struct display *lcd = attach_with_debian("backpack");

	write_script("I2C_LCD_driver.py", "raise SystemExit('the real one')");
	write_script("drivers/__init__.py", "word = 'mine'");
	write_script("a.py", "import sys, I2C_LCD_driver, drivers\n"
		     "if __name__ == '__main__':\n"
		     "    I2C_LCD_driver.lcd().lcd_display_string(drivers.word + sys.argv[1], 2)\n"
		     "    sys.exit(3)");
	EXPECT_SAYS(RUN_SCRIPT "a.py -x", 3, "");
	EXPECT_GLASS(lcd, "|mine-x");

	write_script("b.py", "import pigpio, RPLCD.pigpio, RPi.GPIO as GPIO\n"
		     "from RPLCD.gpio import CharLCD\n"
		     "RPLCD.pigpio.CharLCD(pigpio.pi(), pin_rs=1)\n"
		     "CharLCD(GPIO.BOARD, pin_rs=37, cols=16, rows=2).write_string('pins')\n"
		     "GPIO.cleanup()\n"
		     "GPIO.input(4)");
	EXPECT_SAYS(RUN_SCRIPT "b.py", 1, "needs the real RPi.GPIO");
	EXPECT_GLASS(lcd, "pins");

	write_script("RPi/GPIO.py", "BOARD = 10; cleanup = int; input = lambda pin: print('real')");
	EXPECT_SAYS(RUN_SCRIPT "b.py", 0, "real");
	EXPECT_SAYS(RUN_SCRIPT "c.py", 1, "there is no file /tmp/s/c.py");
	RUN("rm -r /tmp/s");
}

TEST_HARNESS_MAIN
