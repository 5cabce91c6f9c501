# SPDX-License-Identifier: GPL-2.0
"""Makes the decoders of each display, and keeps them unless it comes back as another board."""

from __future__ import annotations

import copy
import errno
from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from .._wiring import Wiring
from .expanders import Mcp, Pcf8574
from .lights import Light
from .lines import Line, lines_of
from .serial import Serial
from .target import Target

_Made = TypeVar("_Made")


class Device(Protocol):
    """A chip on I2C. Each call is one message."""

    def write(self, data: bytes) -> None: ...
    def read(self, count: int) -> bytes: ...


DECODERS: dict[str, Callable[[Target], Device]] = {
    "pcf8574": Pcf8574, "mcp23008": Mcp, "mcp23017": Mcp, "aip31068": Serial, "st7032": Serial}
_USUAL_PINS = {"RS": 0, "RW": 1, "EN": 2, "BL": 3, "D4": 4, "D5": 5, "D6": 6, "D7": 7}
# By the number of a display: its target, and its decoder of each kind.
_made: dict[int, tuple[Target, dict[object, Any]]] = {}


def _once(wiring: Wiring, kind: Callable[[Target], _Made]) -> _Made:
    made = _made.get(wiring.number)
    if not made or made[0].wiring.facts != wiring.facts:
        if made:
            made[0].display.close()
        made = _made[wiring.number] = Target(wiring), {}
    if kind not in made[1]:
        made[1][kind] = kind(made[0])
    decoder: _Made = made[1][kind]
    return decoder


def on_i2c(wiring: Wiring, address: int) -> Device:
    if wiring.board not in DECODERS:
        raise OSError(errno.ENOTTY, "the gpiolcd driver that is loaded is of another version "
                      "than this package; reboot")
    return _once(wiring, DECODERS[wiring.board] if address == wiring.address else Light)


def _usual_backpack(target: Target) -> Device:
    target = copy.copy(target)
    target.wiring = copy.copy(target.wiring)
    target.wiring.pins, target.wiring.inverted = _USUAL_PINS, False
    return Pcf8574(target)


def any_backpack(wiring: Wiring) -> Device:
    """Lets a script for the usual backpack draw on this display, whatever its board."""
    return _once(wiring, _usual_backpack)


def lines(wiring: Wiring) -> dict[int, Line]:
    return _once(wiring, lines_of)
