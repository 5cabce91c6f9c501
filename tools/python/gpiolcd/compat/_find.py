# SPDX-License-Identifier: GPL-2.0
"""Finds the display that a script means, for the layers that stand in for a library."""

from __future__ import annotations

import importlib
from contextlib import suppress

from ..display import Display
from . import _wiring
from ._chip import Chip

# Objects for the same panel share its memory, as they do on a real chip.
_chips: dict[int, Chip] = {}


def set_numbering(mode: object) -> None:
    """Scripts count on their library having called GPIO.setmode()."""
    with suppress(ImportError, RuntimeError, ValueError, TypeError, AttributeError):
        importlib.import_module("RPi.GPIO").setmode(mode)


def exact(bus: int | None = None, address: int | None = None, enable: object = None) -> int | None:
    """The number of the display at that address, or with its E on that GPIO of the header."""
    for wiring in _wiring.displays(fresh=True):
        if (address and (wiring.bus, wiring.address) == (bus, address)
                or _wiring.is_header(wiring.gpio_chip) and wiring.pins.get("EN", -1) == enable):
            return wiring.number
    return None


def start(bus: int | None = None, address: int | None = None, two_lines: bool = True,
          enable: object = None) -> Chip:
    """Resets that display, or else the first, and returns its chip."""
    number = exact(bus, address, enable)
    if number is None:
        number = next((wiring.number for wiring in _wiring.displays()), 0)

    # Opened anew, since scripts make a new object to get over an error.
    display = Display(number)
    display._node.carries_on = True
    if number not in _chips:
        _chips[number] = Chip(display)
    chip = _chips[number]
    chip.display = display
    chip.reset(two_lines)
    return chip
