# SPDX-License-Identifier: GPL-2.0
"""How the running displays are wired, as the driver tells it in sysfs."""

from __future__ import annotations

import os
import re
import time
from contextlib import suppress
from typing import NamedTuple

CLASS = "/sys/class/gpiolcd"
_CLIENT = re.compile(r"(?:supplier:i2c:)?(\d+)-([0-9a-f]{4})$")
_FRESH_SECONDS = 1


class Wiring(NamedTuple):
    number: int
    inode: int  # of its sysfs directory: another one if the display has been made anew
    board: str  # pins, pcf8574, mcp23008, mcp23017, aip31068 or st7032
    pins: dict[str, int]  # by the name of the line, such as RS or D4
    inverted: bool = False  # the backlight is on while its pin is low
    gpio_chip: str = ""  # the label of the chip that has the pins, unless an expander has
    bus: int | None = None
    address: int | None = None
    light: str = ""  # the LED chip on that bus
    light_address: int | None = None


_known: list[Wiring] = []
_stale_at = 0.0


def _read(number: int) -> Wiring:
    folder = f"{CLASS}/lcd{number}"
    with open(f"{folder}/uevent") as uevent:
        facts = dict(re.findall(r"^GPIOLCD_(\w+)=(.*)", uevent.read(), re.MULTILINE))
    board, chip = facts.get("BOARD", ""), facts.get("GPIO_CHIP", "")
    names = [os.path.basename(os.path.realpath(f"{folder}/device"))]
    # A display on the GPIO lines of an expander is, to a script, a display on that expander.
    if board == "pins" and chip.startswith(("pcf8574", "mcp23008", "mcp23017")):
        board, chip = chip[:7 if chip[0] == "p" else 8], ""
        names = os.listdir(f"{folder}/device")

    client = next(filter(None, map(_CLIENT.match, names)), None)
    return Wiring(number, os.stat(folder).st_ino, board,
                  {name[4:]: int(pin) for name, pin in facts.items() if name.startswith("PIN_")},
                  "BL_INVERT" in facts, chip,
                  int(client[1]) if client else None, int(client[2], 16) if client else None,
                  facts.get("LIGHT", ""), int(facts.get("LIGHT_ADDR", "0"), 0) or None)


def displays(fresh: bool = False) -> list[Wiring]:
    """In the order of their numbers. It is the same list for as long as nothing changes."""
    global _known, _stale_at
    if fresh or time.monotonic() >= _stale_at:
        found = []
        for name in os.listdir(CLASS) if os.path.isdir(CLASS) else []:
            with suppress(OSError):  # it has just gone
                found.append(_read(int(name[3:])))
        if sorted(found) != _known:
            _known = sorted(found)
        _stale_at = time.monotonic() + _FRESH_SECONDS
    return _known


def is_header(label: str) -> bool:
    """Whether a GPIO chip is that of a Raspberry Pi's header."""
    return label.startswith("pinctrl-")
