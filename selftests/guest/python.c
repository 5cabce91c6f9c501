// SPDX-License-Identifier: GPL-2.0
/* The Python package, under Debian's Python. */

#include "debian.h"
#include "fixture.h"

static struct display *open_in_python(const char *words)
{
	struct display *lcd = attach_with_debian(words);

	python("import gpiolcd; lcd = gpiolcd.Display()");
	return lcd;
}

TEST_F(lcd, pages_fields_and_bars)
{
	struct display *lcd = open_in_python("");

	PY("lcd.show('Kitchen\\n\\033[2J21°C')");
	EXPECT_GLASS(lcd, "Kitchen|21<df>C");
	PY("lcd.print(100, row=1, column=8, width=3); lcd.print(42, 1, 8, 3, align='right')");
	PY("lcd.print('K', column=2)");
	EXPECT_GLASS(lcd, "KiKchen|21<df>C     42");
	PY("lcd.print('mid', align='center')");
	EXPECT_GLASS(lcd, "      mid|21<df>C     42");
	PY("lcd.show('Garage door is still open and more', wrap=True)");
	EXPECT_GLASS(lcd, "Garage door is|still open and");
	EXPECT_PY("print(lcd.pages('Garage door is still open and more'))",
		  "['Garage door is\\nstill open and', 'more']");

	PY("lcd.clear(); lcd.bar(55, row=1, width=4); lcd.bar(120, column=14)");
	EXPECT_GLASS(lcd, "              <ff><ff>|<ff><ff><07>");
	EXPECT_EQ(0x10, lcd->state.glass.pixels[18][3]);
	PY("lcd.write('\\fab\\033[2;3Hcd'); lcd.shift(1)");
	EXPECT_GLASS(lcd, " ab|   cd");
	PY("lcd.home(); lcd.cursor = 0, 9; lcd.leftward = True; lcd.write(b'xy'); lcd.reinit()");
	EXPECT_GLASS(lcd, "ab      yx|  cd");
}

TEST_F_TIMEOUT(lcd, it_lays_text_out_as_lcdctl_does, 300)
{
	open_in_python("size=20x4");
	PY("import random, subprocess\n"
	   "random.seed(1)\n"
	   "bits = ['a', 'word', 'longerword', ' ', '  ', 'é', 'e\\u0301', 'が', '\\t', '\\n']\n"
	   "for _ in range(40):\n"
	   "    text = ''.join(random.choices(bits, k=14))\n"
	   "    align, width = random.choice(['right', 'center']), random.randint(3, 20)\n"
	   "    lcd.clear()\n"
	   "    subprocess.run(['lcdctl', 'print', '--wrap', f'--{align}', f'-w{width}', text])\n"
	   "    expected = lcd.read()\n"
	   "    lcd.clear()\n"
	   "    lcd.print(text, width=width, align=align, wrap=True)\n"
	   "    assert lcd.read() == expected, (text, width, expected, lcd.read())");
}

TEST_F(lcd, glyphs_cursor_light_and_contrast)
{
	struct display *lcd = open_in_python("st7032"), *lit = attach("backlight");

	PY("lcd.show(lcd.define_glyph(2, [0, '.#.#.', 31, '11111', 0x0e, '  #  ']))");
	EXPECT_PIXELS(lcd, 0, heart);
	EXPECT_PY("print(lcd.glyph(2), lcd.glyph(3))", "[0, 10, 31, 31, 14, 4, 0, 0] None");
	PY("lcd.release_glyph(2); lcd.cursor = 1, 2; lcd.cursor_style = 'blink'; lcd.contrast = 9");
	EXPECT_GLASS(lcd, "");
	EXPECT_EQ(18, lcd->state.glass.cursor);
	EXPECT_EQ(1, lcd->state.glass.blink);
	EXPECT_EQ(0, lcd->state.glass.underline);
	EXPECT_EQ(9, lcd->state.contrast);
	EXPECT_PY("print(lcd.cursor, lcd.cursor_style, lcd.contrast, lcd.rows, lcd.columns)",
		  "(1, 2) blink 9 2 16");
	EXPECT_PY("lcd.show('x'); lcd.on = False; print(lcd.on)", "False");
	EXPECT_GLASS(lcd, "");

	PY("lit = gpiolcd.Display(1); lit.backlight = False");
	EXPECT_EQ(0, look(lit)->backlight);
	EXPECT_PY("lit.backlight = True; print(lit.backlight)", "255");
	EXPECT_EQ(255, look(lit)->backlight);
}

TEST_F(lcd, colours_and_levels)
{
	struct display *lcd = open_in_python("aip31068 light=dfrobot-rgb2");

	EXPECT_PY("lcd.color = 255, 85, 0; lcd.backlight = 51; print(lcd.color)", "(255, 85, 0)");
	EXPECT_EQ(0x331100, look(lcd)->color);
	EXPECT_PY("lcd.color = 0, 0, 0", "ValueError color cannot be black");

	PY("from gpiolcd.compat.adafruit_charlcd import Adafruit_RGBCharLCD as RGB");
	PY("RGB(*range(6), 16, 2, 7, 8, 9, enable_pwm=True).set_color(0, 0.2, 0.6)");
	EXPECT_EQ(0x003399, look(lcd)->color);
}

TEST_F(lcd, a_window_comes_moves_and_goes)
{
	struct display *lcd = open_in_python("");

	PY("lcd.show('Pump off\\nall well'); alert = lcd.window(row=1, rows=1, priority=1)");
	PY("alert.show('Door open', align='right'); lcd.show('Pump ON\\nstill well')");
	EXPECT_GLASS(lcd, "Pump ON|       Door open");
	EXPECT_PY("print(lcd.read(), alert.rows)", "['Pump ON         ', '       Door open'] 1");
	EXPECT_PY("print(lcd.wait(0.1))", "False");
	EXPECT_PY("alert.place(0, 12, 1); alert.show('!'); print(lcd.wait(0.1))", "True");
	EXPECT_GLASS(lcd, "Pump ON     !|still well");
	PY("with alert: pass");
	EXPECT_GLASS(lcd, "Pump ON|still well");
}

TEST_F(lcd, threads_do_not_mix_their_pages)
{
	open_in_python("");
	PY("import threading\n"
	   "seen = set()\n"
	   "def pages(letter):\n"
	   "    for _ in range(10):\n"
	   "        lcd.show(letter * 32)\n"
	   "        seen.add(''.join(lcd.read()))\n"
	   "threads = [threading.Thread(target=pages, args=x) for x in 'abc']\n"
	   "[t.start() for t in threads], [t.join() for t in threads]\n"
	   "assert len(seen) > 1 and seen <= {x * 32 for x in 'abc'}, seen");
}

TEST_F(lcd, errors_name_the_remedy_and_leave_the_screen)
{
	struct display *lcd = open_in_python("");

	PY("lcd.show('kept')");
	EXPECT_PY("gpiolcd.Display(7)", "FileNotFoundError [Errno 2] no such display; lcdctl");
	EXPECT_FALSE(exists("/dev/lcd7"));
	EXPECT_PY("gpiolcd.Display('/init')", "not a gpiolcd display");
	EXPECT_PY("gpiolcd.Display('/dev/null')", "not a gpiolcd display");
	EXPECT_PY("lcd.backlight = True", "OSError [Errno 95] this display has no switched");
	EXPECT_PY("lcd.color = 1, 2, 3", "only one colour");
	EXPECT_PY("lcd.contrast", "turn its trimmer");
	EXPECT_PY("lcd.print('x', row=2)", "ValueError row must be a whole number from 0 to 1");
	EXPECT_PY("lcd.print('x', 0, 9, 8)", "ValueError width must be a whole number from 1 to 7");
	EXPECT_PY("lcd.show('x', align='up')", "ValueError align must be");
	EXPECT_PY("lcd.define_glyph(0, [32])", "ValueError a row of a glyph");
	EXPECT_PY("lcd.window(row=1, rows=2)", "ValueError rows must be");
	EXPECT_PY("lcd.bar(float('nan'))", "ValueError percent");
	EXPECT_GLASS(lcd, "kept");

	EXPECT_PY("import os; os.setuid(1000); gpiolcd.Display()", "usermod -aG gpio");
	unbind(lcd);
	EXPECT_PY("lcd.show('x')", "the display was removed");
	EXPECT_PY("lcd.wait()", "the display was removed");
}

TEST_HARNESS_MAIN
