# SPDX-License-Identifier: GPL-2.0
"""Runs a script with our interfaces in place of the libraries that it imports."""

import importlib
import os
import runpy
import sys
import types

USAGE = "usage: python3 -m gpiolcd.compat SCRIPT [ARGUMENT...]"
LIBRARIES = ("RPLCD", "RPLCD.gpio", "RPLCD.i2c", "RPLCD.pigpio", "I2C_LCD_driver",
             "RPi_I2C_driver", "lcddriver", "drivers", "Adafruit_CharLCD", "rpi_lcd", "LCD1602")


def ours(name: str) -> types.ModuleType:
    return importlib.import_module("." + name.lower(), __package__)


def is_missing(name: str) -> bool:
    try:
        importlib.import_module(name)
    except (ImportError, RuntimeError):  # RPi.GPIO raises the second on a board that it lacks
        return True
    return False


def has_other_drivers(folder: str) -> bool:
    """Whether the script has a module of that common name which is not for an LCD."""
    drivers = os.path.join(folder, "drivers")
    return (os.path.exists(f"{drivers}.py")
            or os.path.isdir(drivers) and not os.path.exists(f"{drivers}/i2c_dev.py"))


def main() -> None:
    del sys.argv[0]
    if not sys.argv or sys.argv[0].startswith("-"):
        sys.exit(USAGE)
    if not os.path.isfile(sys.argv[0]):
        sys.exit(f"gpiolcd.compat: there is no file {sys.argv[0]}")

    folder = os.path.dirname(os.path.realpath(sys.argv[0]))
    for name in LIBRARIES:
        if name != "drivers" or not has_other_drivers(folder):
            sys.modules[name] = ours(name)

    # Python has put the working directory here, where it would have put the script's.
    sys.path[0] = folder
    if is_missing("RPi.GPIO"):
        sys.modules["RPi"] = types.ModuleType("RPi")
        vars(sys.modules["RPi"])["GPIO"] = sys.modules["RPi.GPIO"] = ours("_rpi_gpio")
    if is_missing("pigpio"):
        sys.modules["pigpio"] = ours("_pigpio")

    runpy.run_path(sys.argv[0], run_name="__main__")


if __name__ == "__main__":
    main()
