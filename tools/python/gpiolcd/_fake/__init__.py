# SPDX-License-Identifier: GPL-2.0
"""Stands in for the driver behind a FakeDisplay, and can draw the panel in a terminal."""

from __future__ import annotations

import re
import sys

from .panel import FakePanel

_panels: dict[tuple[str, str], FakePanel] = {}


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


def in_terminal(size: str, device: object) -> FakePanel:
    """The panel that GPIOLCD_FAKE asks for. The displays of one device share it."""
    numbers = re.fullmatch(r"(\d+)[xX×](\d)", size)
    if not numbers:
        raise ValueError(f"GPIOLCD_FAKE must be a size such as 20x4, not {size!r}")

    panel = FakePanel(int(numbers[1]), int(numbers[2]))
    panel.watcher = _Drawing().draw
    return _panels.setdefault((size, str(device or 0).split("lcd")[-1]), panel)
