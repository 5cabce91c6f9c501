# SPDX-License-Identifier: GPL-2.0
"""Says whether an I2C address or a GPIO line is one of our displays', and gives its decoder."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from . import _wiring
from ._boards.connector import Connector
from ._boards.expanders import Mcp, Pcf8574
from ._boards.lights import Light
from ._boards.serial import Serial
from ._boards.target import Target
from ._wiring import Wiring

_Made = TypeVar("_Made")
HEADER = None  # in place of a label: the chip of a Raspberry Pi's header


class Device(Protocol):
    """A chip on I2C. Each call is one message."""

    def write(self, data: bytes) -> None: ...
    def read(self, count: int) -> bytes: ...


DECODERS: dict[str, Callable[[Target], Device]] = {
    "pcf8574": Pcf8574, "mcp23008": Mcp, "mcp23017": Mcp, "aip31068": Serial, "st7032": Serial}
# The libraries for a backpack that our layers replaced in 1.2, whatever address they had.
_FORGIVEN = {"I2C_LCD_driver", "RPi_I2C_driver", "lcddriver", "drivers.i2c_dev", "rpi_lcd",
             "LCD1602"}
_USUAL_PINS = {"RS": 0, "RW": 1, "EN": 2, "BL": 3, "D4": 4, "D5": 5, "D6": 6, "D7": 7}
_made: dict[tuple[int, str, object], Any] = {}


def _once(wiring: Wiring, kind: Callable[[Target], _Made]) -> _Made:
    """A display has one decoder of each kind, and one target for all of them."""
    key = wiring.inode, wiring.board
    if (*key, kind) not in _made:
        if (*key, Target) not in _made:
            _made[(*key, Target)] = Target(wiring)
        _made[(*key, kind)] = kind(_made[(*key, Target)])
    decoder: _Made = _made[(*key, kind)]
    return decoder


def falls_back() -> bool:
    """Whether the caller is a library that gets the first display if its own is not there."""
    frame = sys._getframe() if "GPIOLCD_COMPAT" in os.environ and _wiring.displays() else None
    while frame and frame.f_globals.get("__name__") not in _FORGIVEN:
        frame = frame.f_back
    return bool(frame)


def has_display(bus: object) -> bool:
    return any(wiring.bus == bus for wiring in _wiring.displays())


def device(bus: object, address: object) -> Device | None:
    for wiring in _wiring.displays():
        if wiring.bus is not None and wiring.bus == bus:
            if address == wiring.address:
                return _once(wiring, DECODERS[wiring.board])
            if wiring.light and address == wiring.light_address:
                return _once(wiring, Light)

    if address in (*range(0x20, 0x28), *range(0x38, 0x3E), 0x3F) and falls_back():
        first = _wiring.displays()[0]
        return _once(Wiring(first.number, first.inode, "any backpack", _USUAL_PINS), Pcf8574)
    return None


class _Pins:
    """The GPIO lines of one display."""

    def __init__(self, target: Target) -> None:
        self.connector = Connector(target)
        self.used = 0
        self.lines = {pin: Line(self, pin, name == "BL")
                      for name, pin in target.wiring.pins.items()}


class Line:
    def __init__(self, pins: _Pins, pin: int, is_light: bool) -> None:
        self._pins, self._connector, self._mask = pins, pins.connector, 1 << pin
        self._is_light = is_light
        self.is_output = False

    def set(self, level: object) -> None:
        """This also makes it an output."""
        before = self._connector.levels
        levels = before | self._mask if level else before & ~self._mask
        # Most calls repeat a level. The light's may have to end a PWM all the same.
        if levels != before or not self.is_output or self._is_light:
            self.is_output = True
            self._pins.used |= self._mask
            self._connector.set(levels, self._pins.used)

    def get(self) -> int:
        return int(bool(self._connector.sense() & self._mask))

    def let_go(self) -> None:
        """Makes it an input. It keeps its level, so that no false pulse is drawn."""
        self.is_output = False

    def pulse(self, duty: float) -> None:
        """PWM, which can only be meant for the backlight."""
        if self._is_light:
            self._connector.dim(duty)


def has_lines(label: str) -> bool:
    return any(wiring.gpio_chip == label for wiring in _wiring.displays())


def line(label: str | None, pin: object) -> Line | None:
    for wiring in _wiring.displays():
        if pin in wiring.pins.values() and (wiring.gpio_chip == label if label
                                            else _wiring.is_header(wiring.gpio_chip)):
            return _once(wiring, _Pins).lines.get(pin)  # type: ignore[call-overload,no-any-return]
    return None
