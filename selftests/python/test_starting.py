# SPDX-License-Identifier: GPL-2.0
"""The three ways to start someone else's program: gpiolcd.compat, --enable and lcdctl lend."""

import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

import gpiod
import gpiolcd
from folder import HEADER, Folder
from harness import HEART, Panel, load, main, run, start

DRAW = """
import hd, smbus, sys
bus = smbus.SMBus(0)
hd.backpack(lambda byte: bus.write_byte(0x27, byte)).text(" ".join(sys.argv[1:]))
"""
PLAIN = ("python3",)


def test_a_module_and_a_second_python_have_the_hook_too():
    panel, folder = Panel("backpack"), Folder()
    folder.write("draw.py", DRAW)
    folder.run("-m", "draw", "-m", "works")
    panel.shows("-m works")

    folder.write("more/sitecustomize.py", "print('the old one')")
    os.environ["PYTHONPATH"] = f"{folder.path}/more"
    assert folder.script("import os; os.system('python3 draw.py child')") == "the old one\n" * 2
    panel.shows("child")


def test_an_enabled_python_needs_no_other_command():
    load("i2c-dev")
    panel, folder = Panel("backpack"), Folder()
    assert "resource busy" in folder.script(DRAW, python=PLAIN, status=1)
    file = Path(folder.run("--enable").split()[1].rstrip("."))
    try:
        folder.script(DRAW, "enabled", python=PLAIN)
        panel.shows("enabled")
        assert folder.script("""
            import importlib.util, subprocess, sys
            print("gpiolcd" in sys.modules,
                  *(importlib.util.find_spec(name) for name in ("RPi", "RPLCD", "drivers")))""",
                             python=PLAIN) == "False None None None\n"

        panel.unbind()
        folder.script(DRAW.replace("bus.write", "time.sleep(0.002) or bus.write")
                      .replace("sys\n", "sys, time\n"), "no driver", python=PLAIN)
        panel.shows("no driver")

        package = Path(gpiolcd.__file__).parent
        shutil.move(package, "/tmp/removed")
        said = folder.script("print('fine')", python=PLAIN)
        shutil.move("/tmp/removed", package)
        assert said == "fine\n" and "delete this file" in file.read_text()
    finally:
        assert str(file) in folder.run("--disable")
    assert not file.exists() and "not enabled" in folder.run("--disable")


def dress(panel):
    """Gives the display all that lend has to bring back."""
    with gpiolcd.Display(panel.node) as lcd:
        lcd.show(f"I {lcd.define_glyph(0, HEART)} it\nété")
        lcd.cursor, lcd.cursor_style, lcd.backlight = (1, 5), "underline", False
    (panel.sysfs / "refresh_ms").write_text("5000")
    return panel.glass()


def is_dressed(panel, glass):
    panel.sync()
    panel.shows(glass)
    state = panel.state
    return (panel.pixels(2), state.cursor, state.underline, state.backlight,
            (panel.sysfs / "refresh_ms").read_text()) == (HEART, 21, 1, 0, "5000\n")


def test_lend_gives_the_bus_to_the_caller_and_takes_it_back_with_its_number():
    first, panel = Panel(), Panel("backpack")
    glass = dress(panel)
    first.unbind()
    os.environ.update(SUDO_UID="1000", SUDO_GID="1000", SUDO_USER="pi")
    run("chmod 666 /dev/i2c-0")
    said = run("lcdctl -d 1 lend sh -c 'id -u; i2cset -y 0 0x27 0x08 && lcdctl -d 1 doctor;"
               " exit 7'; echo $?")
    assert said == "1000\nnote     /dev/lcd1 is lent to sh, and is back when that ends\n7\n", said
    assert is_dressed(panel, glass)
    assert "lcdctl lend" in run("lcdctl -d 1 doctor --quick; true")


def test_the_display_comes_back_however_the_program_or_lcdctl_ends():
    panel = Panel(HEADER)
    glass = dress(panel)
    hold = ["lcdctl", "lend", "python3", "-c", "import gpiod, time\n"
            "line = gpiod.Chip('pinctrl-sim').get_line(7); line.request('it'); time.sleep(99)"]
    for kill, number, status in ((os.kill, signal.SIGTERM, 143), (os.kill, signal.SIGKILL, -9),
                                 (os.killpg, signal.SIGKILL, -9)):
        lend = start(hold)
        time.sleep(3)
        assert lend.poll() is None and not Path(panel.node).exists()
        kill(lend.pid, number)
        assert lend.wait() == status
        time.sleep(2)
        assert is_dressed(panel, glass)

    assert "127" in run("lcdctl lend no-such-program; echo $?")
    assert is_dressed(panel, glass)


def test_a_line_that_stays_taken_after_a_loan_fills_neither_the_log_nor_memory():
    panel = Panel(HEADER)
    glass = dress(panel)
    lend = start(["lcdctl", "lend", "sleep", "2"])
    time.sleep(1)
    line = gpiod.Chip("pinctrl-sim").get_line(7)
    line.request("another program")
    assert lend.wait() == 1 and "is not back yet" in lend.stderr.read()

    measure = "grep VmData /proc/$(pidof lcdctl)/status"
    memory, logged = run(measure), run("dmesg").count("cannot get line")
    time.sleep(300)
    assert 0 < run("dmesg").count("cannot get line") - logged < 100
    assert run(measure) == memory
    line.release()
    time.sleep(31)
    assert is_dressed(panel, glass)


def test_lend_names_the_programs_that_would_lose_the_display():
    panel = Panel("backpack")
    clock = start(["lcdctl", "marquee", "the news of the day"])
    time.sleep(1)
    refusal = subprocess.run(["lcdctl", "lend", "true"], text=True, stderr=subprocess.PIPE)
    assert refusal.returncode == 1 and f"lcdctl, process {clock.pid}" in refusal.stderr
    assert clock.poll() is None
    run("lcdctl lend --yes true")
    assert clock.wait() == 1 and Path(panel.node).exists()


def test_lend_keeps_what_is_behind_an_alert():
    panel = Panel("backpack")
    glass = dress(panel)
    alert = start(["lcdctl", "print", "--for", "60", "Alert"])
    time.sleep(1)
    panel.shows("Alert")
    run("lcdctl lend --yes true")
    alert.kill()
    assert is_dressed(panel, glass)


def test_a_loan_lasts_until_the_children_of_the_command_have_ended():
    panel = Panel("backpack")
    glass = dress(panel)
    lend = start(["lcdctl", "lend", "sh", "-c", "sleep 6; true"])
    time.sleep(2)
    lend.kill()
    time.sleep(2)
    assert not Path(panel.node).exists()
    for words in "16x2 --bus 0", "--remove":
        assert "lent" in run(f"! lcdctl setup {words} --yes 2>&1")
    time.sleep(4)
    assert is_dressed(panel, glass)


def test_the_doctor_ends_a_loan_whose_keeper_was_killed():
    panel = Panel("backpack")
    start(["lcdctl", "lend", "sleep", "99"])
    time.sleep(2)
    run("killall -KILL lcdctl; sleep 1")
    assert "Run 'sudo lcdctl start'" in run("! lcdctl doctor")
    run("lcdctl start; echo back >/dev/lcd0")
    panel.shows("back")


main()
