# SPDX-License-Identifier: GPL-2.0
"""Says which display an I2C address or a GPIO line leads to, and gives its decoder.

Every call for another device passes through here too, so the decoders are loaded on demand.
"""

from __future__ import annotations

import errno
import fcntl
import sys

from . import _advice, _wiring

TYPE_CHECKING = False  # importing it from typing would take longer than all the rest
if TYPE_CHECKING:
    from types import ModuleType

    from ._boards.decoders import Device
    from ._boards.lines import Line

I2C_SLAVE = 0x703
# The addresses that a PCF8574 can have, less those of the panels with a port of their own.
BACKPACKS = frozenset((*range(0x20, 0x28), *range(0x38, 0x3E), 0x3F))
# The libraries for a backpack that our layers replaced in 1.2, whatever address they had.
_FORGIVEN = {"I2C_LCD_driver", "RPi_I2C_driver", "lcddriver", "drivers.i2c_dev", "rpi_lcd",
             "LCD1602"}
_answered: dict[tuple[object, object], bool] = {}
_loaded: ModuleType | None = None


def _decoders() -> ModuleType:
    global _loaded
    if not _loaded:
        from ._boards import decoders
        _loaded = decoders
    return _loaded


def answers(bus: object, address: int) -> bool:
    """Whether some device is at that address. It is asked once, by reading a byte."""
    if (bus, address) not in _answered:
        _answered[bus, address] = True  # so that the calls below are not diverted
        try:
            with open(f"/dev/i2c-{bus}", "rb", 0) as node:
                fcntl.ioctl(node, I2C_SLAVE, address)
                node.read(1)
        except OSError as error:
            _answered[bus, address] = error.errno == errno.EBUSY
    return _answered[bus, address]


def is_forgiven() -> bool:
    """Whether the caller is a library that gets the first display if its own is not there."""
    frame = sys._getframe() if _advice.is_runner() and _wiring.displays() else None
    while frame and frame.f_globals.get("__name__") not in _FORGIVEN:
        frame = frame.f_back
    return bool(frame)


def device(bus: object, address: object) -> Device | None:
    decoder: Device | None = None
    if wiring := _wiring.find(bus, address):
        decoder = _decoders().on_i2c(wiring, address)
    elif (isinstance(address, int) and address in BACKPACKS and bus is not None
          and is_forgiven() and not answers(bus, address)):
        decoder = _decoders().any_backpack(_wiring.displays()[0])
    return decoder


def line(label: str, pin: object) -> Line | None:
    wiring = _wiring.find(label, pin)
    return _decoders().lines(wiring)[pin] if wiring else None


def can_do_without(bus: object) -> bool:
    """For a bus that could not be opened: whether the script may want only a display of it."""
    if _wiring.is_used(bus) or is_forgiven():
        return True
    if _advice.is_runner():
        _advice.give()
    return False
