# SPDX-License-Identifier: GPL-2.0
"""Lets gpiolcd.compat see the imports through which a script reaches I2C and GPIO.

An enabled Python loads this file at every start. So it stands outside the package, imports
next to nothing, and loads the package only once a script asks for one of those modules.
"""

import fcntl
import os
import sys

# Set for a script that "python3 -m gpiolcd.compat" has started, and for its children.
RUNNER = "GPIOLCD_COMPAT"

BUSES = {"smbus", "smbus2", "lgpio", "pigpio", "wiringpi", "gpiod", "RPi.GPIO"}
# The libraries that we have a stand-in for, in case they are missing.
LIBRARIES = {"I2C_LCD_driver", "RPi_I2C_driver", "lcddriver", "drivers", "Adafruit_CharLCD",
             "rpi_lcd", "LCD1602"}
# I2C_SLAVE, I2C_SLAVE_FORCE, I2C_RDWR and I2C_SMBUS, from <linux/i2c-dev.h>.
_I2C_REQUESTS = (0x703, 0x706, 0x707, 0x720)
_real_ioctl = fcntl.ioctl


def _call(module: str, function: str, *args: object) -> object:
    if "gpiolcd" not in sys.modules:
        # A virtual environment may not have the package on its path.
        from importlib import machinery, util
        folder = os.path.normpath(os.path.join(__file__, "../../../.."))
        spec = machinery.PathFinder.find_spec("gpiolcd", [folder])
        assert spec and spec.loader
        sys.modules["gpiolcd"] = util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["gpiolcd"])
    return getattr(__import__(f"gpiolcd.compat.{module}", fromlist=[function]), function)(*args)


def ioctl(fd: object, request: int, *rest: object) -> object:
    if request in _I2C_REQUESTS:
        return _call("_modules.i2c_dev", "ioctl", _real_ioctl, fd, request, *rest)
    return _real_ioctl(fd, request, *rest)  # type: ignore[call-overload]


class Finder:
    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> object:
        if (name in BUSES or name.partition(".")[0] == "RPLCD"
                or (name in LIBRARIES or name == "RPi") and RUNNER in os.environ):
            return _call("_imports", "find_spec", Finder, name, path, RUNNER in os.environ)
        return None


fcntl.ioctl = ioctl  # type: ignore[assignment]
sys.meta_path.insert(0, Finder)  # type: ignore[arg-type]
