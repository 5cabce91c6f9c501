# SPDX-License-Identifier: GPL-2.0
"""The Python package, on the real driver."""

import os
import random
import subprocess
import threading
import time

import gpiolcd
from gpiolcd.compat.adafruit_charlcd import Adafruit_RGBCharLCD
from harness import HEART, Panel, load, main, raises, run


def test_pages_fields_and_bars():
    panel, lcd = Panel(), gpiolcd.Display()
    lcd.show("Kitchen\n\033[2J21°C")
    panel.shows("Kitchen|21<df>C")
    lcd.print(100, row=1, column=8, width=3)
    lcd.print(42, 1, 8, 3, align="right")
    lcd.print("K", column=2)
    panel.shows("KiKchen|21<df>C     42")
    lcd.print("mid", align="center")
    panel.shows("      mid|21<df>C     42")

    text = "Garage door is still open and more"
    lcd.show(text, wrap=True)
    panel.shows("Garage door is|still open and")
    assert lcd.pages(text) == ["Garage door is\nstill open and", "more"]

    lcd.clear()
    lcd.bar(55, row=1, width=4)
    lcd.bar(120, column=14)
    panel.shows("              <ff><ff>|<ff><ff><07>")
    assert panel.pixels(18)[3] == 0x10
    lcd.write("\fab\033[2;3Hcd")
    lcd.shift(1)
    panel.shows(" ab|   cd")
    lcd.home()
    lcd.cursor, lcd.leftward = (0, 9), True
    lcd.write(b"xy")
    lcd.reinit()
    panel.shows("ab      yx|  cd")


def test_it_lays_text_out_as_lcdctl_does():
    Panel("size=20x4")
    lcd, rng = gpiolcd.Display(), random.Random(1)
    bits = ["a", "word", "longerword", " ", "  ", "é", "e\u0301", "が", "\t", "\n"]
    for _ in range(40):
        text = "".join(rng.choices(bits, k=14))
        align, width = rng.choice(["right", "center"]), rng.randint(3, 20)
        lcd.clear()
        subprocess.run(["lcdctl", "print", "--wrap", f"--{align}", f"-w{width}", text], check=True)
        expected = lcd.read()
        lcd.clear()
        lcd.print(text, width=width, align=align, wrap=True)
        assert lcd.read() == expected, (text, width, expected, lcd.read())


def test_glyphs_cursor_light_and_contrast():
    panel, lcd = Panel("st7032"), gpiolcd.Display()
    lcd.show(lcd.define_glyph(2, [0, ".#.#.", 31, "11111", 0x0e, "  #  "]))
    assert panel.pixels(0) == lcd.glyph(2) == HEART and lcd.glyph(3) is None
    lcd.release_glyph(2)
    lcd.cursor, lcd.cursor_style, lcd.contrast = (1, 2), "blink", 9
    panel.shows("")
    state = panel.state
    assert (state.cursor, state.blink, state.underline, state.contrast) == (18, 1, 0, 9)
    assert (lcd.cursor, lcd.cursor_style, lcd.contrast) == ((1, 2), "blink", 9)
    assert (lcd.rows, lcd.columns) == (2, 16)
    lcd.show("x")
    lcd.on = False
    assert lcd.on is False
    panel.shows("")

    panel, lcd = Panel("backlight"), gpiolcd.Display(1)
    lcd.backlight = False
    assert panel.state.backlight == 0
    lcd.backlight = True
    assert panel.state.backlight == lcd.backlight == 255


def test_colours_and_levels():
    panel, lcd = Panel("aip31068 light=dfrobot-rgb2"), gpiolcd.Display()
    lcd.color, lcd.backlight = (255, 85, 0), 51
    assert lcd.color == (255, 85, 0) and panel.state.color == 0x331100
    with raises(ValueError, "color cannot be black"):
        lcd.color = 0, 0, 0

    lcd.backlight = 255
    for name in "red", "Orange", "yellow", "green", "cyan", "blue", "magenta", "white", "#12AB3f":
        run(f"lcdctl backlight '{name}'")
        wanted, lcd.color = panel.state.color, (1, 2, 3)
        lcd.color = name
        assert panel.state.color == wanted, name
    with raises(ValueError, "or one of red, orange"):
        lcd.color = "#ff80"

    Adafruit_RGBCharLCD(*range(6), 16, 2, 7, 8, 9, enable_pwm=True).set_color(0, 0.2, 0.6)
    assert panel.state.color == 0x003399


def test_only_the_plate_has_keys():
    Panel("backpack"), Panel("mcp23017")
    assert [gpiolcd.Display(number).has_keys for number in (0, 1)] == [False, True]


def test_a_marquee_has_its_own_pace_and_rests_at_its_start():
    panel, lcd = Panel(), gpiolcd.Display()
    with lcd.marquee("abcdefghij", width=4, interval=2, pause=10):
        for seconds, shown in (9, "abcd"), (2, "bcde"), (4, "defg"):
            time.sleep(seconds)
            panel.shows(shown)
    for options in {"interval": 0}, {"interval": "1"}, {"pause": -1}:
        with raises(ValueError, f"{[*options][0]} must be"):
            lcd.marquee("text", **options)


def test_a_window_comes_moves_and_goes():
    panel, lcd = Panel(), gpiolcd.Display()
    lcd.show("Pump off\nall well")
    with lcd.window(row=1, rows=1, priority=1) as alert:
        alert.show("Door open", align="right")
        lcd.show("Pump ON\nstill well")
        panel.shows("Pump ON|       Door open")
        assert lcd.read() == ["Pump ON         ", "       Door open"] and alert.rows == 1
        assert not lcd.wait(0.1)
        alert.place(0, 12, 1)
        alert.show("!")
        assert lcd.wait(0.1)
        panel.shows("Pump ON     !|still well")
    panel.shows("Pump ON|still well")


def test_threads_do_not_mix_their_pages():
    Panel()
    lcd, seen = gpiolcd.Display(), set()

    def pages(letter):
        for _ in range(10):
            lcd.show(letter * 32)
            seen.add("".join(lcd.read()))

    threads = [threading.Thread(target=pages, args=letter) for letter in "abc"]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert len(seen) > 1 and seen <= {letter * 32 for letter in "abc"}, seen


def test_errors_name_the_remedy_and_leave_the_screen():
    panel, lcd = Panel(), gpiolcd.Display()
    lcd.show("kept")
    for call, kind, text in [
        (lambda: gpiolcd.Display(7), FileNotFoundError, "[Errno 2] no such display; lcdctl"),
        (lambda: gpiolcd.Display("/init"), OSError, "not a gpiolcd display"),
        (lambda: gpiolcd.Display("/dev/null"), OSError, "not a gpiolcd display"),
        (lambda: setattr(lcd, "backlight", True), OSError, "[Errno 95] this display has no switch"),
        (lambda: setattr(lcd, "color", (1, 2, 3)), OSError, "only one colour"),
        (lambda: lcd.contrast, OSError, "turn its trimmer"),
        (lambda: lcd.print("x", row=2), ValueError, "row must be a whole number from 0 to 1"),
        (lambda: lcd.print("x", 0, 9, 8), ValueError, "width must be a whole number from 1 to 7"),
        (lambda: lcd.show("x", align="up"), ValueError, "align must be"),
        (lambda: lcd.define_glyph(0, [32]), ValueError, "a row of a glyph"),
        (lambda: lcd.window(row=1, rows=2), ValueError, "rows must be"),
        (lambda: lcd.bar(float("nan")), ValueError, "percent"),
    ]:
        with raises(kind, text):
            call()
    assert not os.path.exists("/dev/lcd7")
    panel.shows("kept")

    os.seteuid(1000)
    with raises(PermissionError, "usermod -aG gpio"):
        gpiolcd.Display()
    os.seteuid(0)
    panel.unbind()
    with raises(OSError, "the display was removed"):
        lcd.show("x")
    with raises(OSError, "the display was removed"):
        lcd.wait()


def test_keys_are_waited_for_and_none_is_missed():
    load("evdev")
    panel = Panel("mcp23017")
    with gpiolcd.Display() as lcd:
        assert lcd.key(0.1) is None
        for pins in 8, 0, 1, 0:
            panel.inject(f"press {pins}")
            time.sleep(0.05)
        assert [lcd.key(), lcd.key(1), lcd.key(0)] == ["up", "select", None]
    with raises(OSError, "no keys"):
        gpiolcd.Display(Panel().node).key(0)


main()
