# SPDX-License-Identifier: GPL-2.0
"""big(), marquee() and the fake display, held against lcdctl and the real driver."""

import os
import random
import time

import gpiolcd
from folder import Folder
from gpiolcd.testing import FakeDisplay
from harness import HEART, Panel, main, raises, run

PIECES = ["word ", "A long line of text ", "é", "e\u0301", "Я", "が", "🇳🇴", "\u200b", "\1", "\n",
          "\n", "\r", "\t", "\b", "\f", "\033[H", "\033[2;5H", "\033[K", "\033[1K", "\033[J",
          "\033[1J", "\033[2J", "\033[A", "\033[B", "\033[3C", "\033[2D", "\033[7G", "\033[1m",
          "\033[?7l", "\033[?7h", "\033[?25h", "\033c"]


def test_big_draws_what_lcdctl_draws():
    for size in "16x2", "20x4":
        panel = Panel(f"size={size}")
        lcd = gpiolcd.Display(panel.node)
        for text in ("0123", "4567", "89-", "1:2_3", "2.5°C", "8 %F", "12:34:56", "0123456",
                     "789-°", "1.2_C F%"):
            run(f"lcdctl -d {panel.node} big '{text}'")
            drawn = lcd.read()
            lcd.show("x" * 80)
            lcd.big(text)
            assert lcd.read() == drawn, text

    lcd.show("x" * 80)
    lcd.big(1, 2, 3, 4)
    assert lcd.read()[1:] == ["x" * 20, *["xxx  █ " + "x" * 13] * 2]
    for wrong, why in (("A",), "only digits"), (("1" * 9,), "columns wide"), ((1, 3), "rows high"):
        with raises(ValueError, why):
            lcd.big(*wrong)


def test_a_marquee_scrolls_until_its_block_ends():
    panel, lcd = Panel(), gpiolcd.Display()
    lcd.show("07")
    with lcd.marquee("A title that is long", column=3, width=8) as line:
        time.sleep(0.75)
        line.text = "A title that is long"
        panel.shows("07 title th")
        time.sleep(0.3 * 19)
        panel.shows("07    A tit")
        line.text = "short"
        time.sleep(1)
        panel.shows("07 short")
        line.text = "0123456789"
    time.sleep(1)
    panel.shows("07 01234567")


def any_call(pick, lcd):
    """Returns a function that makes one random call on a display of that size."""
    text = "".join(pick.choices(PIECES, k=pick.randrange(6)))
    row, column = pick.randrange(lcd.rows + 1), pick.randrange(lcd.columns)
    number, flag = pick.randrange(-5, 6), pick.random() < 0.3
    align = pick.choice(["left", "center", "right"])
    return pick.choice([
        *[lambda lcd: lcd.write(text)] * 6,
        lambda lcd: lcd.show(text, align=align, wrap=flag),
        lambda lcd: lcd.print(text, row, column, align=align, wrap=flag),
        lambda lcd: lcd.print(text, row, None, number),
        lambda lcd: lcd.bar(number * 17, row, column),
        lambda lcd: lcd.big(number, row, column),
        lambda lcd: lcd.shift(number),
        lambda lcd: lcd.clear() if flag else lcd.home(),
        lambda lcd: lcd.define_glyph(number, HEART) if flag else lcd.glyph(number),
        lambda lcd: setattr(lcd, "cursor", (row, column)),
        lambda lcd: setattr(lcd, "leftward", flag),
        lambda lcd: setattr(lcd, "on", flag)])


def outcome(call, lcd):
    try:
        return call(lcd)
    except ValueError as error:
        return str(error)


def test_the_fake_and_the_driver_agree_on_random_calls():
    for seed, (columns, rows) in enumerate([(16, 2), (20, 4), (8, 1), (40, 4)]):
        pick = random.Random(seed)
        panel = Panel(f"size={columns}x{rows} chips={1 + (columns * rows > 80)}")
        pairs = [(gpiolcd.Display(panel.node, blocking=False), FakeDisplay(columns, rows))]
        for step in range(1000):
            if pick.random() < 0.03:
                place, priority = (pick.randrange(rows), pick.randrange(columns)), pick.randrange(2)
                pairs.append(tuple(lcd.window(*place, priority=priority) for lcd in pairs[0]))
            elif pick.random() < 0.05 and len(pairs) > 1:
                for window in pairs.pop(pick.randrange(1, len(pairs))):
                    window.close()

            pair = pick.choice(pairs)
            call = any_call(pick, pair[0])
            real, fake = ((outcome(call, lcd), lcd.read(), whole.read(), lcd.cursor, lcd.on,
                           lcd.cursor_style) for lcd, whole in zip(pair, pairs[0]))
            assert real == fake, (seed, step, real, fake)


def test_the_fake_has_keys_and_settings_and_names_an_escape_that_it_lacks():
    lcd = FakeDisplay()
    lcd.color, lcd.backlight = (255, 0, 9), 7
    lcd.press("up")
    assert (lcd.color, lcd.backlight, lcd.key(), lcd.key(0)) == ((255, 0, 9), 7, "up", None)
    with raises(ValueError, r"\x1b[2L"):
        lcd.write("lost\033[2L")
    assert lcd.read() == [" " * 16] * 2 and not lcd.wait(0.1)
    lcd.write("x")
    assert lcd.wait()


def test_a_script_draws_itself_on_a_system_with_no_fcntl():
    os.environ["GPIOLCD_FAKE"] = "8x2"
    assert Folder().script("""
        import sys
        sys.modules["fcntl"] = sys.modules["termios"] = None
        import gpiolcd
        gpiolcd.Display().show("Hi")
        with gpiolcd.Display(0).window(1) as alert:
            alert.show("21°C")""", python=("python3",)).split("┌────────┐\n")[1:] == [
        f"│Hi      │\n│{row:8}│\n└────────┘\n" for row in ("", "21°C", "")]


main()
