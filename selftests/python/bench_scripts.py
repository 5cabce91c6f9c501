# SPDX-License-Identifier: GPL-2.0
"""The part "scripts" of make bench: other people's drivers, alone and under gpiolcd.compat."""

import subprocess
import sys
import time

from folder import HEADER, Folder
from harness import SIM, Panel, load, panels
from rounds import SCRIPTS, WITH_SENSOR, pretend_to_be_a_pi, run_rounds, start_daemon

FRAMES = """
import time
start = time.monotonic()
for frame in range(10):
    for address in 0x00, 0x40, 0x14, 0x54:
        lcd.text("ab"[frame % 2] * 20, address)
print((time.monotonic() - start) * 100)
"""
# Neither waits any longer than the chip needs. Real scripts are slower, in both cases alike.
DRIVERS = {
    ("smbus, 100 kHz", "backpack"): """
import hd, smbus
bus = smbus.SMBus(0)
lcd = hd.backpack(lambda byte: bus.write_byte(0x27, byte))""",
    ("smbus2, 400 kHz", "backpack i2c-khz=400"): """
import hd, smbus2
bus = smbus2.SMBus(0)
lcd = hd.backpack(lambda byte: bus.write_byte(0x27, byte))""",
    ("gpiod", HEADER): """
import gpiod, hd, time
chip = gpiod.Chip("pinctrl-sim")
lines = {pin: chip.get_line(pin) for pin in (7, 8, 25, 24, 23, 18)}
for line in lines.values():
    line.request("bench", gpiod.LINE_REQ_DIR_OUT)
lcd = hd.on_pins(lambda pin, level: lines[pin].set_value(level))
send = lcd.send
lcd.send = lambda *byte: (send(*byte), time.sleep(40e-6))""",
}
# For another device than the panel: what opens it, and what reads it.
CALLS = {
    "smbus": ("import smbus; bus = smbus.SMBus(0)", "bus.read_byte_data(0x62, 2)"),
    "smbus2": ("import smbus2; bus = smbus2.SMBus(0)", "bus.read_byte_data(0x62, 2)"),
    "gpiod": ("import gpiod; chip = gpiod.Chip('pinctrl-sim'); line = chip.get_line(4)\n"
              "line.request('bench', gpiod.LINE_REQ_DIR_IN)", "line.get_value()"),
    "pigpio": ("import pigpio; pi = pigpio.pi()", "pi.read(4)"),
    "RPi.GPIO": ("import RPi.GPIO as GPIO; GPIO.setmode(11); GPIO.setup(4, 1)", "GPIO.input(4)"),
}


def judge(what, value, target):
    print(f"  {what:41} {value:10.3f}  target <= {target}: {'MISSED' if value > target else 'met'}")


def frame_ms(folder, driver, words, **options):
    panels.clear()
    panel = Panel(f"size=20x4 {words}")
    ms = float(folder.script(driver + FRAMES, **options))
    panel.shows("|".join(["b" * 20] * 4))
    (SIM / "control").write_text(f"remove {panel.id}")
    return ms


def start_ms():
    start = time.monotonic()
    for _ in range(5):
        subprocess.run([sys.executable, "-c", "pass"], check=True)
    return (time.monotonic() - start) * 200


def costs(folder):
    """Each is what was timed, how many times as long it may take, and its milliseconds."""
    def timed(before, statement, count):
        return float(folder.script(
            f"import sys, time\nsys.path.append('/opt/classic')\n{before}\n"
            f"start = time.monotonic()\nfor _ in range({count}): {statement}\n"
            f"print((time.monotonic() - start) * 1000 / {count})", python=("python3",)))

    for module in "smbus", "smbus2", "gpiod", "pigpio", "RPi.GPIO":
        yield f"import {module}", 2, timed("", f"import {module}", 1)
    for name, (ready, call) in CALLS.items():
        yield f"a call of {name}", 1.1, timed(f"{ready}\n{call}", call, 500)


load("i2c-dev", "gpiolcd", "gpiolcd-sim panel=none")
folder = Folder()
print("\nEvery cell changes, by a script's own driver")
for (name, words), driver in DRIVERS.items():
    alone = frame_ms(folder, driver, f"{words} driver=none", python=("python3",))
    ours = frame_ms(folder, driver, words)
    print(f"  {name:16} {alone:10.3f} ms alone {ours:10.3f} ms under gpiolcd.compat")
    judge("times as long", ours / alone, 1)

start_daemon(), pretend_to_be_a_pi()
print("\n10,000 rounds with the panel and another device")
for name, (words, script) in SCRIPTS.items():
    panel = Panel(words)
    slower, blocks, files = run_rounds(folder, panel, script, 10000)
    judge(f"{name}: last round against first", slower, 1.1)
    judge(f"{name}: blocks and files gained", blocks + 100 * files, 99)
    panel.unplug()

Panel(WITH_SENSOR), Panel(HEADER)
before, *alone = start_ms(), *costs(folder)
folder.run("--enable")
print(f"\nThe start of Python, which takes {before:.1f} ms")
judge("ms more once it is enabled", start_ms() - before, 5)
print("\nA program with no LCD, alone and once Python is enabled")
for (what, target, own), (_, _, enabled) in zip(alone, costs(folder)):
    print(f"  {what:24} {own:10.3f} ms alone {enabled:10.3f} ms enabled")
    judge("times as long", enabled / own, target)
folder.run("--disable")
