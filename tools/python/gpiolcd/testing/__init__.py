# SPDX-License-Identifier: GPL-2.0
"""A display with no kernel behind it, for unit tests and for writing a script on a laptop.

    lcd = FakeDisplay(20, 4)
    lcd.show("Kitchen")
    assert lcd.read()[0].rstrip() == "Kitchen"
"""

from __future__ import annotations

import os
import re
import sys

from ..display import Display, _within
from ._panel import FakeNode, FakePanel

__all__ = ["FakeDisplay"]


class FakeDisplay(Display):
    """It has a backlight of any colour, a contrast and keys, so that every call works."""

    def __init__(self, columns: int = 16, rows: int = 2) -> None:
        if rows not in (1, 2, 4):
            raise ValueError(f"rows must be 1, 2 or 4, not {rows!r}")
        self._panel = FakePanel(_within("columns", columns, 1, 40), rows)
        self._use(FakeNode(self._panel))

    def press(self, key: str) -> None:
        """Has key() return that word: 'up', 'down', 'left', 'right' or 'select'."""
        if key not in ("up", "down", "left", "right", "select"):
            raise ValueError(f"there is no key {key!r}")
        self._panel.keys.put(key)


class _InTerminal(FakeDisplay):
    """What Display() makes if GPIOLCD_FAKE is set. Those of one device share a panel."""

    _panels: dict[tuple[str, str], FakePanel] = {}

    def __init__(self, device: object = None, *, blocking: bool = True) -> None:
        size = os.environ["GPIOLCD_FAKE"]
        numbers = re.fullmatch(r"(\d+)[xX×](\d)", size)
        if not numbers:
            raise ValueError(f"GPIOLCD_FAKE must be a size such as 20x4, not {size!r}")

        super().__init__(int(numbers[1]), int(numbers[2]))
        self._panel.watcher = _Drawing().draw
        self._panel = self._panels.setdefault((size, str(device or 0).split("lcd")[-1]),
                                              self._panel)
        self._use(FakeNode(self._panel))


class _Drawing:
    """On a terminal, each picture takes the place of the last."""

    def __init__(self) -> None:
        self._last: list[str] = []

    def draw(self, rows: list[str]) -> None:
        edge = "─" * len(rows[0])
        lines = [f"┌{edge}┐", *(f"│{re.sub('[^ -￿]', '▒', row)}│" for row in rows), f"└{edge}┘"]
        if lines != self._last:
            up = f"\033[{len(lines)}F" if self._last and sys.stderr.isatty() else ""
            print(up + "\n".join(lines), file=sys.stderr, flush=True)
            self._last = lines
