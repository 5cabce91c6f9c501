# SPDX-License-Identifier: GPL-2.0
"""Programs that are meant to keep running, on a bus that fails."""

import subprocess
import sys
import time

import gpiolcd
from harness import Panel, main, raises, start

SLOW_CLOCK = """import time
from gpiolcd.compat.rplcd.i2c import CharLCD
lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
for tick in range(80):
    lcd.cursor_pos = 0, 0
    lcd.write_string(str(tick))
    time.sleep(1)
"""
COUNT = "for n in $(seq 79); do echo $n; sleep 1; done"


def survives_a_minute_away(command, shown):
    panel = Panel("backpack")
    program = start(command)
    time.sleep(8)
    panel.inject("unplug")
    time.sleep(60)
    assert program.poll() is None, command
    assert (panel.sysfs / "away").read_text() == "1\n"
    panel.inject("plug")
    time.sleep(3)
    assert panel.glass(), command
    assert program.communicate()[1].count("does not answer") == 1, command
    assert program.returncode == 0, command
    panel.shows(shown)
    panel.excuse_breaches()


def test_a_marquee_carries_on():
    survives_a_minute_away("lcdctl marquee -i 1000 -n 4 news at ten, or so", "news at ten, or")


def test_follow_carries_on():
    survives_a_minute_away(f"{COUNT} | lcdctl print --follow", "78|79")


def test_pages_carry_on():
    survives_a_minute_away("seq 80 | lcdctl print --pages -i 2000", "79|80")


def test_a_blinking_alarm_carries_on():
    survives_a_minute_away("lcdctl print under && lcdctl print -r 1 --for 80 --blink hot", "under")


def test_a_command_under_run_carries_on():
    survives_a_minute_away(f"{COUNT} | lcdctl run cat", "78|79")


def test_a_script_under_compat_carries_on():
    survives_a_minute_away([sys.executable, "-c", SLOW_CLOCK], "79")


def test_a_command_that_ends_at_once_fails_but_its_text_is_kept():
    panel = Panel("backpack")
    panel.inject("unplug")
    done = subprocess.run(["lcdctl", "print", "kept"], capture_output=True, text=True)
    assert done.returncode == 1 and "does not answer" in done.stderr
    panel.inject("plug")
    time.sleep(2)
    panel.shows("kept")
    panel.excuse_breaches()


def test_calls_of_several_steps_show_whole_when_the_panel_is_back():
    panel, lcd = Panel("backpack"), gpiolcd.Display()
    quick = gpiolcd.Display(blocking=False)
    panel.inject("unplug")
    quick.show("abcdef")
    quick.backlight = False
    with raises(OSError, "does not answer"):
        lcd.shift(3)
    window = lcd.window(1, 0, 1, 2)
    with raises(OSError, "does not answer"):
        window.place(1, 1, 1, 4)
    with raises(OSError, "does not answer"):
        window.print("wxyz")
    panel.inject("plug")
    time.sleep(3)
    panel.shows("   abcdef| wxyz")
    assert not panel.state.backlight
    panel.excuse_breaches()


def test_an_hour_in_which_one_message_in_a_hundred_fails():
    panel, lcd = Panel("backpack"), gpiolcd.Display()
    text = "0123456789abcdefghij"
    marquee = start(["lcdctl", "marquee", "--row", "1", "--interval", "1000", text])
    panel.inject("flaky 100")
    for second in range(3600):
        lcd.print(f"{second // 60:02}:{second % 60:02}")
        time.sleep(1)

    assert marquee.poll() is None
    marquee.terminate()
    assert marquee.communicate()[1] == ""
    panel.sync()
    clock, ring = panel.glass().split("|")
    assert clock == "59:59" and ring in 2 * (text + 4 * " "), panel.glass()
    assert int((panel.sysfs / "errors").read_text()) > 50


main()
