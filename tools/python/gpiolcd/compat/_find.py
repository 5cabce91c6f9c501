# SPDX-License-Identifier: GPL-2.0
"""Finds the display that a script means, for the layers that stand in for a library."""

from __future__ import annotations

import importlib
from contextlib import suppress

from ..display import Display
from . import _advice, _bus, _wiring
from ._chip import Chip

# Objects for the same panel share its memory, as they do on a real chip.
_chips: dict[int, Chip] = {}


def set_numbering(mode: object) -> None:
    """Scripts count on their library having called GPIO.setmode()."""
    with suppress(ImportError, RuntimeError, ValueError, TypeError, AttributeError):
        importlib.import_module("RPi.GPIO").setmode(mode)


def is_another_panel(bus: int | None, address: int | None, enable: object) -> bool:
    """Whether the script means a panel that is there, but is none of our displays.

    Pins cannot be asked. A script that was started for a display of ours is taken to mean it.
    """
    if exact(bus, address, enable):
        return False
    return _bus.answers(bus, address) if address else not _advice.is_runner()


def exact(bus: int | None, address: int | None, enable: object) -> _wiring.Wiring | None:
    """The display at that address, or on that GPIO of the header."""
    _wiring.displays(fresh=True)
    return _wiring.find(bus, address) or _wiring.find(_wiring.HEADER, enable)


def start(bus: int | None = None, address: int | None = None, two_lines: bool = True,
          enable: object = None) -> Chip:
    """Resets that display, or else the first, and returns its chip."""
    wiring = exact(bus, address, enable) or next(iter(_wiring.displays()), None)
    number = wiring.number if wiring else 0

    # Opened anew, since scripts make a new object to get over an error.
    display = Display(number, _carries_on=True)
    chip = _chips.setdefault(number, Chip(display))
    before, chip.display = chip.display, display
    if before is not display:
        before.close()
    if before.info != display.info:
        chip = _chips[number] = Chip(display)
    chip.reset(two_lines)
    return chip
