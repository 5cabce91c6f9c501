# SPDX-License-Identifier: GPL-2.0
"""Lets gpiolcd.compat see the imports and the ioctls through which a script reaches hardware.

An enabled Python loads this file at every start. So it stands outside the package, imports
next to nothing, and loads the rest only once a script needs it.
"""

import fcntl
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_BUSES = {"smbus", "smbus2", "lgpio", "pigpio", "wiringpi", "gpiod", "RPi.GPIO"}
# A script that "python3 -m gpiolcd.compat" has started gets ours if it lacks one of these.
_SPARES = {"I2C_LCD_driver", "RPi_I2C_driver", "lcddriver", "drivers", "Adafruit_CharLCD",
           "rpi_lcd", "LCD1602", "RPi"}
# I2C_SLAVE, I2C_SLAVE_FORCE, I2C_RDWR and I2C_SMBUS; and the two requests for GPIO lines.
_I2C_REQUESTS = (0x720, 0x703, 0x706, 0x707)
_GPIO_REQUESTS = (0xC16CB403, 0xC250B407)
_EBUSY = 16
# The package is loaded by this name, since a script may have a gpiolcd.py of its own.
_PACKAGE = "_gpiolcd"
_parts: "dict[str, Any]" = {}


def _part(name: str) -> "Any":
    """A module of gpiolcd.compat; or None, if gpiolcd has been removed since Python started."""
    if name not in _parts:
        package = type(sys)(_PACKAGE)
        package.__path__ = [os.path.normpath(os.path.join(__file__, "../../.."))]
        sys.modules.setdefault(_PACKAGE, package)
        is_there = os.path.exists(__file__)
        _parts[name] = is_there and __import__(f"{_PACKAGE}.compat.{name}", fromlist=["__name__"])
    return _parts[name] or None


def ioctl(real: "Any", fd: object, request: int, /, *rest: object) -> object:
    if request in _I2C_REQUESTS and rest and (ours := _part("_modules.i2c_dev")):
        return ours.ioctl(real, fd, request, *rest)
    try:
        return real(fd, request, *rest)
    except OSError as error:
        if (error.errno == _EBUSY and request in _GPIO_REQUESTS and not isinstance(rest[0], int)
                and (ours := _part("_modules.gpio_dev"))):
            ours.was_busy(real, fd, rest[0])
        raise


class Finder:
    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> object:
        if (name in _BUSES or name.partition(".")[0] == "RPLCD"
                or name in _SPARES and "GPIOLCD_COMPAT" in os.environ
                or name == "subprocess" and "_imports" in _parts):
            return (ours := _part("_imports")) and ours.find_spec(Finder, name, path)
        return None


def at_exit() -> None:
    if isinstance(getattr(sys, "last_value", None), OSError) and (ours := _part("_advice")):
        ours.at_exit()


# As a bound method it acts like the function in C: a class that holds it does not bind it again.
fcntl.ioctl = ioctl.__get__(fcntl.ioctl)
sys.meta_path.insert(0, Finder)  # type: ignore[arg-type]
if "GPIOLCD_COMPAT" in os.environ:
    __import__("atexit").register(at_exit)
