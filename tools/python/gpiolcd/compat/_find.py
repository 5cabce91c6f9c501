# SPDX-License-Identifier: GPL-2.0
"""Finds the display that a script means."""

from __future__ import annotations

import os

from ..display import Display
from ._chip import Chip

_CLASS = "/sys/class/gpiolcd"
# Objects for the same panel share its memory, as they do on a real chip.
_chips: dict[int, Chip] = {}


def _is_at(number: int, client: str) -> bool:
    """The display is that I2C client, or uses the GPIO lines of that client."""
    device = f"{_CLASS}/lcd{number}/device"
    return (os.path.basename(os.path.realpath(device)) == client
            or os.path.exists(f"{device}/supplier:i2c:{client}"))


def start(bus: int | None = None, address: int | None = None, two_lines: bool = True) -> Chip:
    """Resets the display at that address, or else the first, and returns its chip."""
    numbers = sorted(int(name[3:]) for name in os.listdir(_CLASS)) if os.path.isdir(_CLASS) else []
    there = [n for n in numbers if address and _is_at(n, f"{bus}-{address:04x}")]
    number = (there or numbers or [0])[0]

    # Opened anew, since scripts make a new object to get over an error.
    display = Display(number)
    display._node.carries_on = True
    if number not in _chips:
        _chips[number] = Chip(display)
    chip = _chips[number]
    chip.display = display
    chip.reset(two_lines)
    return chip
