# SPDX-License-Identifier: GPL-2.0
"""The driver's terminal, as far as the fake display has it."""

from __future__ import annotations

import re
import unicodedata

from .. import _abi, _cells

_TOKEN = re.compile(r"\x1b(?:\[[ -?]*[@-~]?|[ -/]*[0-~]?)|[^\x1b]+")
_SEQUENCE = re.compile(r"\x1b\[(\??)([0-9;]*)([@-~])")
_TAB_WIDTH = 4
_MODE_FLAGS = {12: _abi.DISPLAY_BLINK, 25: _abi.DISPLAY_CURSOR}
_MODE_WRAP, _MODE_ASIDE = 7, 4478


class Screen:
    def __init__(self, rows: int, columns: int) -> None:
        self.rows, self.columns = rows, columns
        self.glyphs: dict[int, bytes] = {}
        self.homes = 0  # how often the shift has been undone
        self._aside: tuple[int, int, bool, bool, bool] | None = None
        self.reset()

    def reset(self) -> None:
        self.flags, self.leftward, self._wraps = _abi.DISPLAY_ON, False, True
        self._aside = None
        self.clear()

    def clear(self) -> None:
        self.cells = [[" "] * self.columns for _ in range(self.rows)]
        self.home()

    def home(self) -> None:
        self.shift = 0
        self.homes += 1
        self.move_to(0, self._from_start(0))

    def resize(self, rows: int, columns: int) -> None:
        if (rows, columns) != (self.rows, self.columns):
            self.cells = [(row + [" "] * columns)[:columns]
                          for row in (self.cells + [[]] * rows)[:rows]]
            self.rows, self.columns = rows, columns
            self.move_to(self.row, self.column)

    def move_to(self, row: int, column: int) -> None:
        self.row = min(max(row, 0), self.rows - 1)
        self.column = min(max(column, 0), self.columns - 1)
        # A wrap, and a scroll, wait for the next character.
        self._past_end = self._scroll_due = False

    def set_leftward(self, leftward: bool) -> None:
        self._past_end &= leftward == self.leftward
        self.leftward = leftward

    def _from_start(self, column: int) -> int:
        """Turns a column into its distance from where the row's text starts, and back."""
        return self.columns - 1 - column if self.leftward else column

    def _go_along(self, distance: int) -> None:
        self.column = self._from_start(min(distance, self.columns - 1))
        self._past_end = distance >= self.columns

    def _scroll_if_due(self) -> None:
        if self._scroll_due:
            self.cells = [*self.cells[1:], [" "] * self.columns]
        self._scroll_due = False

    def _newline(self) -> None:
        self._scroll_if_due()
        self._scroll_due = self.row == self.rows - 1
        self.row += not self._scroll_due
        self._go_along(0)

    def _put(self, cell: str) -> None:
        if self._past_end and not self._wraps:
            return
        if self._past_end:
            self._newline()
        self._scroll_if_due()
        self.cells[self.row][self.column] = unicodedata.normalize("NFC", cell)[0]
        self._go_along(self._from_start(self.column) + 1)

    def _take(self, cell: str) -> None:
        distance = self._from_start(self.column)
        if not "\b" <= cell < " ":
            self._put(cell)
        elif cell == "\n":
            self._newline()
        elif cell == "\f":
            self.clear()
        elif cell in "\r\b\t":
            self._go_along({"\r": 0, "\b": max(distance - 1, 0),
                            "\t": distance // _TAB_WIDTH * _TAB_WIDTH + _TAB_WIDTH}[cell])

    def _move_by(self, rows: int, columns: int) -> None:
        due = self._scroll_due
        self.move_to(self.row + rows + (due and rows < 0), self.column + columns)
        self._scroll_due = due and rows >= 0

    def _erase(self, extent: int, only_row: bool) -> None:
        if only_row and self._scroll_due:
            return
        first = self.row * self.columns
        start, end = (first, first + self.columns) if only_row else (0, self.rows * self.columns)
        at = first + (self.columns - 1 if self._scroll_due else self.column)
        if extent == 0:
            start = at + (self._past_end or self._scroll_due)
        elif extent == 1:
            end = at + 1
        for cell in range(start, end):
            self.cells[cell // self.columns][cell % self.columns] = " "

    def _set_mode(self, mode: int, on: bool) -> None:
        if mode in _MODE_FLAGS:
            self.flags = self.flags & ~_MODE_FLAGS[mode] | _MODE_FLAGS[mode] * on
        elif mode == _MODE_WRAP:
            self._wraps = on
        elif on and not self._aside:
            self._aside = self.row, self.column, self._past_end, self._scroll_due, self.leftward
            self.set_leftward(False)
        elif not on and self._aside:
            self.row, self.column, self._past_end, self._scroll_due, self.leftward = self._aside
            self._aside = None

    def _carry_out(self, numbers: list[int], final: str) -> None:
        count = numbers[0] or 1
        if final in "Hf":
            self.move_to(count - 1, [*numbers, 0][1] - 1)
        elif final in "ABCDG":
            self._move_by(*{"A": (-count, 0), "B": (count, 0), "C": (0, count), "D": (0, -count),
                            "G": (0, count - 1 - self.column)}[final])
        elif final in "JK":
            self._erase(numbers[0], final == "K")
        elif final in "hl":
            for mode in numbers:
                self._set_mode(mode, final == "h")

    @staticmethod
    def _parse(escape: str) -> tuple[list[int], str]:
        found = _SEQUENCE.fullmatch(escape)
        numbers = [int(number or 0) for number in found[2].split(";")] if found else []
        if found and (found[3] in "hl" and {*numbers} <= {*_MODE_FLAGS, _MODE_WRAP, _MODE_ASIDE}
                      if found[1] else found[3] in "HfABCDGm"
                      or found[3] in "JK" and numbers[0] <= 2):
            return numbers, found[3]
        raise ValueError(f"the fake display does not know the escape {escape!r}")

    def write(self, text: str) -> None:
        """If it has an escape that is not known here, nothing changes."""
        tokens = _TOKEN.findall(text)
        parsed = {token: self._parse(token) for token in tokens
                  if token[0] == "\033" and token != "\033c"}
        for token in tokens:
            if token in parsed:
                self._carry_out(*parsed[token])
            elif token == "\033c":
                self.reset()
            else:
                for cell in _cells.cut(token):
                    self._take(cell)
