# SPDX-License-Identifier: GPL-2.0
"""What the driver does for a Display, in Python: one screen, windows in front, and settings."""

from __future__ import annotations

import errno
import math
import queue
import threading
from collections.abc import Callable

from .. import _abi
from .._node import Node
from .screen import Screen

_CAPABILITIES = _abi.CAP_BACKLIGHT | _abi.CAP_DIMMING | _abi.CAP_COLOR | _abi.CAP_CONTRAST
_CHIP_CELLS = 80
_MAX_WINDOWS = 64
# Each call that sets a number of the whole display, and the call that gets it.
_SETTINGS = {_abi.SET_BACKLIGHT: _abi.GET_BACKLIGHT, _abi.SET_COLOR: _abi.GET_COLOR,
             _abi.SET_CONTRAST: _abi.GET_CONTRAST}


class FakePanel:
    def __init__(self, columns: int, rows: int) -> None:
        if rows not in (1, 2, 4):
            raise ValueError(f"rows must be 1, 2 or 4, not {rows!r}")
        if not isinstance(columns, int) or not 1 <= columns <= 40:
            raise ValueError(f"columns must be a whole number from 1 to 40, not {columns!r}")
        chips = 2 if rows * columns > _CHIP_CELLS else 1
        self.info = _abi.Info(rows, columns, 4, 8, 8, _CAPABILITIES, 0, 0, chips)
        self.screen = Screen(rows, columns)
        self.windows: list[FakeNode] = []  # the front one is last
        self.settings = {_abi.GET_BACKLIGHT: 255, _abi.GET_COLOR: 0xFFFFFF, _abi.GET_CONTRAST: 32}
        self.keys: queue.SimpleQueue[str] = queue.SimpleQueue()
        self.changed = threading.Condition()
        self.watcher: Callable[[list[str]], None] | None = None

    def _shifted(self, row: int) -> list[str]:
        """On a chip with four rows, the third goes on from the first in its memory."""
        info, cells = self.info, self.screen.cells
        shares = info.rows == 4 and info.chips == 1
        length = _CHIP_CELLS // min(info.rows, 2)
        line = cells[row % 2] + cells[row % 2 + 2] if shares else cells[row]
        line = line + [" "] * (length - len(line))
        start = self.screen.shift + (row // 2 * info.columns if shares else 0)
        return [line[(start + column) % length] for column in range(info.columns)]

    def rows(self) -> list[str]:
        rows = [self._shifted(row) for row in range(self.info.rows)]
        for window in self.windows:
            for y, cells in enumerate(window.screen.cells if window.shows() else []):
                rows[window.row + y][window.column:window.column + len(cells)] = cells
        return ["".join(row) for row in rows]

    def announce(self) -> None:
        self.changed.notify_all()
        if self.watcher:
            is_on = self.screen.flags & _abi.DISPLAY_ON
            self.watcher([row if is_on else " " * len(row) for row in self.rows()])


class FakeNode(Node):
    """An open file of that panel."""

    def __init__(self, panel: FakePanel) -> None:
        self.path, self.info = "fake", panel.info
        self._panel, self.screen = panel, panel.screen
        self.row = self.column = self.priority = 0
        self._hidden = self._written = self._closed = False
        self._shifted = self._homes = 0
        self._seen: object = None

    def shows(self) -> bool:
        return self._written and not self._hidden

    def _check_open(self) -> None:
        if self._closed:
            raise ValueError("the display has been closed")

    def reopen(self) -> Node:
        return FakeNode(self._panel)

    def fileno(self) -> int:
        raise OSError(errno.EOPNOTSUPP, "a fake display has no file")

    def close(self) -> None:
        panel = self._panel
        with panel.changed:
            if self in panel.windows:
                panel.windows.remove(self)
                panel.screen.shift -= self._shifted * (self._homes == panel.screen.homes)
                panel.announce()
            self._closed = True

    def size(self) -> tuple[int, int]:
        return self.screen.rows, self.screen.columns

    def _place(self, row: int, column: int, rows: int, columns: int, priority: int,
               flags: int) -> None:
        windows = self._panel.windows
        rows, columns = rows or self.info.rows - row, columns or self.info.columns - column
        if self in windows:
            windows.remove(self)
        elif len(windows) == _MAX_WINDOWS:
            raise self._explain(OSError(errno.ENOSPC, ""))
        else:
            self.screen, self._written = Screen(rows, columns), False
        self.screen.resize(rows, columns)
        self.row, self.column, self.priority, self._hidden = row, column, priority, bool(flags)
        windows.insert(sum(window.priority <= priority for window in windows), self)

    def _shift(self, direction: int) -> None:
        """It moves the screen behind the windows. A window takes its part back when it goes."""
        shared, step = self._panel.screen, 1 if direction == _abi.LEFT else -1
        shared.shift += step
        self._shifted = self._shifted * (self._homes == shared.homes) + step
        self._homes = shared.homes

    def _answer(self, call: _abi.Call, first: int) -> tuple[int | bytes, ...] | None:
        screen, glyphs = self.screen, self._panel.screen.glyphs | self.screen.glyphs
        answers: dict[_abi.Call, tuple[int | bytes, ...]] = {
            _abi.GET_INFO: self.info,
            _abi.GET_CURSOR: (screen.row, screen.column),
            _abi.GET_DISPLAY: (screen.flags & ~_abi.DISPLAY_ON
                               | self._panel.screen.flags & _abi.DISPLAY_ON,),
            _abi.GET_ENTRY: (screen.leftward,),
            _abi.GET_GLYPH: (first, first in glyphs, glyphs.get(first, b"")),
            **{get: (value,) for get, value in self._panel.settings.items()}}
        return answers.get(call)

    def _change(self, call: _abi.Call, numbers: list[int], picture: bytes) -> None:
        screen, shared = self.screen, self._panel.screen
        if call in _SETTINGS:
            self._panel.settings[_SETTINGS[call]] = numbers[0]
        elif call == _abi.SET_DISPLAY:
            screen.flags = numbers[0]
            shared.flags = shared.flags & ~_abi.DISPLAY_ON | numbers[0] & _abi.DISPLAY_ON
        elif call == _abi.SET_GLYPH:
            screen.glyphs[numbers[0]] = picture
        elif call == _abi.RELEASE_GLYPH:
            screen.glyphs.pop(numbers[0], None)
        else:
            actions: dict[_abi.Call, Callable[..., object]] = {
                _abi.CLEAR: screen.clear, _abi.HOME: screen.home, _abi.SET_CURSOR: screen.move_to,
                _abi.SET_ENTRY: lambda entry: screen.set_leftward(bool(entry)),
                _abi.SHIFT: self._shift, _abi.SET_WINDOW: self._place, _abi.REINIT: lambda: None}
            actions[call](*numbers)
            self._written |= call == _abi.CLEAR

    def call(self, call: _abi.Call, *fields: int | bytes) -> bytearray:
        self._check_open()
        numbers = [field for field in fields if isinstance(field, int)]
        with self._panel.changed:
            if answer := self._answer(call, [*numbers, 0][0]):
                return bytearray(call.layout.pack(*answer))
            self._change(call, numbers,
                         b"".join(field for field in fields if isinstance(field, bytes)))
            self._panel.announce()
        return bytearray(call.layout.size)

    def write(self, data: bytes) -> None:
        self._check_open()
        with self._panel.changed:
            self.screen.write(data.decode(errors="replace"))
            self._written |= bool(data)
            self._panel.announce()

    def _look(self) -> tuple[list[str], int]:
        own = ["".join(row) for row in self.screen.cells]
        return (own if self in self._panel.windows else self._panel.rows(),
                self._panel.screen.flags & _abi.DISPLAY_ON)

    def read(self) -> str:
        self._check_open()
        with self._panel.changed:
            self._seen = seen = self._look()
        return "".join(f"{row}\n" for row in seen[0])

    def wait(self, seconds: float) -> bool:
        with self._panel.changed:
            return self._panel.changed.wait_for(lambda: self._look() != self._seen,
                                                _timeout(seconds))

    def has_keys(self) -> bool:
        return True

    def press(self, key: str) -> None:
        if key not in ("up", "down", "left", "right", "select"):
            raise ValueError(f"there is no key {key!r}")
        self._panel.keys.put(key)

    def key(self, seconds: float) -> str | None:
        try:
            return self._panel.keys.get(timeout=_timeout(seconds))
        except queue.Empty:
            return None


def _timeout(seconds: float) -> float | None:
    return None if seconds == math.inf else min(max(seconds, 0), threading.TIMEOUT_MAX)
