# SPDX-License-Identifier: GPL-2.0
"""Other libraries' interfaces leave on the glass what the real libraries do."""

from pathlib import Path

from folder import Folder
from gpiolcd.compat import (
    adafruit_charlcd,
    drivers,
    i2c_lcd_driver,
    lcd1602,
    lcddriver,
    rpi_i2c_driver,
    rpi_lcd,
)
from gpiolcd.compat.rplcd import CharLCD, cleared
from harness import HEART, Panel, main, raises


def test_rplcd_keeps_its_newlines_and_wrapping():
    panel = Panel("backpack size=20x4")
    Path(panel.node).write_text("\033[?25hold")
    lcd = CharLCD("PCF8574", 0x27)
    panel.shows("")
    assert panel.state.cursors == 0

    lcd.write_string("ab\ncd\r\nef\n\ng\rh")
    panel.shows("hbg|  cd|ef")
    with cleared(lcd):
        lcd.write_string("x" * 20 + "\r\ny" + " " * 19 + "\nz")
    panel.shows("xxxxxxxxxxxxxxxxxxxx|y||z")
    lcd.clear()
    lcd.cursor_pos = 3, 18
    lcd.write_string("123")
    panel.shows("3|||                  12")
    assert lcd.cursor_pos == (0, 1)
    with raises(ValueError):
        lcd.cursor_pos = 4, 0

    lcd.clear()
    lcd.auto_linebreaks = False
    lcd.write_string("a" * 20 + "bc")
    panel.shows("aaaaaaaaaaaaaaaaaaaa||bc")


def test_rplcd_sends_codes_as_before_and_shows_more_letters():
    panel, lcd = Panel(), CharLCD(pin_rs=1, cols=16, rows=2)
    lcd.create_char(0, HEART)
    lcd.write_string("\0" + chr(223) + "~\t°ä\x1b[H")
    lcd.write(0xf4)
    panel.shows("<00><df><7e> <df><e1> [H<f4>")
    assert panel.pixels(0) == HEART
    with raises(AssertionError):
        lcd.create_char(8, HEART)
    with raises(ValueError, "there is no backlight"):
        lcd.backlight_enabled = True


def test_rplcd_shifts_and_shows_its_cursor():
    panel = Panel("backpack")
    lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2, auto_linebreaks=False)
    lcd.write_string("0123456789abcdefghij")
    lcd.shift_display(-5)
    lcd.cursor_mode = "blink"
    panel.shows("56789abcdefghij")
    assert (panel.state.cursor, panel.state.blink) == (15, 1)
    lcd.home()
    lcd.cursor_mode, lcd.cursor_pos, lcd.text_align_mode = "hide", (1, 5), "right"
    lcd.write_string("abc")
    panel.shows("0123456789abcdef|   cba")
    assert panel.state.cursors == 0
    lcd.write_shift_mode = "display"
    lcd.write_string("d")
    panel.shows(" 0123456789abcde|   dcba")
    lcd.display_enabled = lcd.backlight_enabled = False
    panel.shows("")
    assert panel.state.backlight == 0


def test_an_address_picks_the_display_and_otherwise_the_first():
    first, there = Panel(), Panel("backpack address=0x3f look-at=0x3f")
    CharLCD("PCF8574", 0x3f, port=there.bus).write_string("there")
    CharLCD("PCF8574", 0x21).write_string("first")
    first.shows("first")
    there.shows("there")


def test_the_pasted_files_send_low_bytes_and_relight():
    panel, lcd = Panel("backpack size=20x4"), i2c_lcd_driver.lcd()
    lcd.backlight(0)
    assert panel.state.backlight == 0
    lcd.lcd_display_string("runs on°", 1, 15)
    lcd.lcd_display_string("ő\xdf", 2)
    panel.shows("               runs|Q<df>|on<b0>")
    assert panel.state.backlight == 255

    lcd = rpi_i2c_driver.lcd()
    lcd.lcd_load_custom_chars([[0] * 8, HEART])
    lcd.lcd_write_char(31)
    lcd.lcd_write(0xc1)
    lcd.lcd_write_char(1)
    lcd.lcd_display_string_pos("x", 4, 2)
    panel.shows("| <01>||  x")
    assert panel.pixels(21) == HEART and panel.state.cgram[0][16] == 31
    lcddriver.lcd().lcd_display_string("new", 3)
    panel.shows("||new")

    lcd = drivers.Lcd()
    lcd.lcd_backlight(0)
    glyphs = drivers.CustomCharacters(lcd)
    glyphs.char_2_data[1] = "00100"
    glyphs.load_custom_characters_data()
    lcd.lcd_display_extended_string("{0x01}{0xF4}{0xF}", 1)
    panel.shows("<01><f4>{0xF}")
    assert panel.pixels(0)[1] == 0x04 and panel.state.backlight == 0


def test_adafruit_begins_each_line_on_its_own_row():
    panel = Panel("backlight")
    lcd = adafruit_charlcd.Adafruit_CharLCD(1, 2, 3, 4, 5, 6, 16, 2, 7)
    lcd.create_char(9, HEART)
    lcd.set_cursor(3, 1)
    lcd.message("late\nab\x01")
    lcd.move_right()
    lcd.show_cursor(True)
    lcd.set_backlight(0)
    panel.shows("| ab<01>late")
    assert panel.pixels(19) == HEART and (panel.state.cursor, panel.state.backlight) == (20, 0)

    lcd = adafruit_charlcd.Adafruit_CharLCDPlate()
    lcd.set_color(1, 0, 0)
    lcd.set_cursor(16, 0)
    lcd.autoscroll(True)
    lcd.message("in")
    panel.shows("              in")
    assert panel.state.backlight == 255
    with raises(OSError, "has no keys"):
        lcd.is_pressed(adafruit_charlcd.SELECT)


def test_rpi_lcd_wraps_and_lcd1602_clamps():
    panel = Panel("backpack")
    rpi_lcd.LCD(width=16, rows=2).text("Garage door is still open for all", 1, "right")
    panel.shows("  Garage door is|  still open for")

    assert lcd1602.init(0x27, 0) is True and panel.state.backlight == 255
    lcd1602.write(99, -1, "ab")
    lcd1602.write(1, 5, "c")
    lcd1602.send_data(0xdf)
    panel.shows("               a| c<df>")
    assert panel.state.backlight == 0


def test_a_library_that_is_missing_has_a_stand_in():
    panel, folder = Panel("backpack"), Folder()
    folder.write("drivers/__init__.py", "word = 'mine'")
    folder.write("a.py", """
        import sys, I2C_LCD_driver, drivers
        if __name__ == '__main__':
            I2C_LCD_driver.lcd().lcd_display_string(drivers.word + sys.argv[1], 2)
            sys.exit(3)""")
    folder.run("a.py", "-x", status=3)
    panel.shows("|mine-x")

    folder.write("b.py", """
        import pigpio, RPLCD.pigpio, RPi.GPIO as GPIO
        from RPLCD.gpio import CharLCD
        RPLCD.pigpio.CharLCD(pigpio.pi(), pin_rs=1)
        CharLCD(GPIO.BOARD, pin_rs=37, cols=16, rows=2).write_string('pins')
        GPIO.cleanup()
        GPIO.input(4)""")
    assert "needs the real RPi.GPIO" in folder.run("b.py", status=1)
    panel.shows("pins")

    folder.write("RPi/GPIO.py", "BOARD = 10; cleanup = int; input = lambda pin: print('real')")
    assert "real" in folder.run("b.py")
    assert "there is no file c.py" in folder.run("c.py", status=1)


main()
