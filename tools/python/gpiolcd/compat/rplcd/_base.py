# SPDX-License-Identifier: GPL-2.0
"""What RPLCD's three classes have in common."""

from __future__ import annotations

import functools
import sys
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar, cast

from ... import _cells
from .. import _find
from .. import _instructions as op
from .._chip import cell_of
from .codecs import OWN_CODE

_CURSORS = {"hide": 0, "line": op.LCD_CURSORON, "blink": op.LCD_BLINKON}
_ALIGNMENTS = {"left": op.LCD_ENTRYLEFT, "right": op.LCD_ENTRYRIGHT}
_SHIFTS = {"cursor": 0, "display": op.LCD_ENTRYSHIFTINCREMENT}
_Start = TypeVar("_Start", bound=Callable[..., None])


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _one_of(name: str, value: str, choices: Sequence[str]) -> str:
    if value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(choices)}, not {value!r}")
    return value


class _AnotherPanel(Exception):
    pass


def or_real(start: _Start) -> _Start:
    """For a constructor: makes the object one of the real RPLCD's, if its panel is not ours."""
    @functools.wraps(start)
    def either(self: Any, *args: object, **options: object) -> None:
        try:
            return start(self, *args, **options)
        except _AnotherPanel:
            pass
        real = self._real_class(start.__module__.rpartition(".")[2])
        # The real class goes behind any of the script's own, and in front of ours.
        kind, ours = type(self), sys.modules[start.__module__].CharLCD
        both = type("CharLCD", (real, ours), {})
        self.__class__ = both if kind is ours else type(kind.__name__, (kind, both), {})
        real.__init__(self, *args, **options)
    return cast(_Start, either)


class BaseCharLCD:
    # Set if this stands in for an RPLCD that is installed. It takes the name of a module there.
    _real_class: Callable[[str], type] | None = None

    def __init__(self, cols: int, rows: int, dotsize: int, charmap: str, auto_linebreaks: bool,
                 bus: int | None = None, address: int | None = None, enable: object = None) -> None:
        if self._real_class and _find.is_another_panel(bus, address, enable):
            raise _AnotherPanel
        if dotsize not in (8, 10):
            raise AssertionError(f"dotsize must be 8 or 10, not {dotsize!r}")
        self._own_code = OWN_CODE[_one_of("charmap", charmap, list(OWN_CODE))]
        self.lcd = LCDConfig(rows, cols, dotsize)
        self.auto_linebreaks = auto_linebreaks

        self._chip = _find.start(bus, address, rows in (2, 4), enable)
        self._place = (0, 0)
        # RPLCD skips a cell that has its character already, and so does not shift for it.
        self._sent: dict[tuple[int, int], str] = {}
        self._just_wrapped = False
        self._enabled = True
        self._cursor, self._alignment, self._shift = "hide", "left", "cursor"

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()

    def _go(self, row: int, col: int) -> None:
        self._chip.go_to((0, 0x40, self.lcd.cols, 0x40 + self.lcd.cols)[row] + col)
        self._place = (row, col)

    def _row_start(self) -> int:
        return 0 if self._alignment == "left" else self.lcd.cols - 1

    def _put(self, cell: str) -> None:
        row, col = self._place
        is_new = self._sent.get(self._place, " ") != cell or not 0 <= col < self.lcd.cols
        if is_new:
            self._chip.put(cell)
            self._sent[self._place] = cell

        col += 1 if self._alignment == "left" else -1
        self._just_wrapped = self.auto_linebreaks and not 0 <= col < self.lcd.cols
        if self._just_wrapped:
            self._go((row + 1) % self.lcd.rows, self._row_start())
        elif is_new:
            self._place = (row, col)
        else:
            self._go(row, col)

    def write_string(self, value: str) -> None:
        text = "".join(value).replace("\x7f", " ")
        cells = list(text) if text.isascii() else _cells.cut(text)
        cells.reverse()
        while cells:
            cell = cells.pop()
            row, col = self._place
            if cell in self._own_code or cell < "\b":
                self._put(cell_of(ord(cell)))
            elif cell not in ("\r", "\n"):
                self._put(max(cell, " "))
            elif self._just_wrapped and cells and {cell, cells[-1]} == {"\r", "\n"}:
                cells.pop()
            elif cell == "\r":
                self._go(row, self._row_start())
            else:
                self._go(row + 1 if row + 1 < self.lcd.rows else 0, col)
        self._chip.show()

    def write(self, value: int) -> None:
        self._put(cell_of(value))
        self._chip.show()

    def command(self, value: int) -> None:
        self._chip.send(value)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._place, self._sent = (0, 0), {}
        self.command(op.LCD_CLEARDISPLAY)

    def home(self) -> None:
        self._place = (0, 0)
        self.command(op.LCD_RETURNHOME)

    def shift_display(self, amount: int) -> None:
        direction = op.LCD_MOVELEFT if amount < 0 else op.LCD_MOVERIGHT
        for _ in range(abs(amount)):
            self._chip.instruction(op.LCD_CURSORSHIFT | op.LCD_DISPLAYMOVE | direction)
        self._chip.show()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if location not in range(8) or len(bitmap) != 8:
            raise AssertionError("create_char takes a location from 0 to 7, and 8 rows")
        self._chip.instruction(op.LCD_SETCGRAMADDR + 8 * location)
        self._chip.put_codes(bitmap)
        self._go(*self._place)
        self._chip.show()

    def _get_cursor_pos(self) -> tuple[int, int]:
        return self._place

    def _set_cursor_pos(self, value: tuple[int, int]) -> None:
        if not hasattr(value, "__len__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be a row and a column, not {value!r}")
        row, col = value
        if self.auto_linebreaks and not (0 <= row < self.lcd.rows and 0 <= col < self.lcd.cols):
            raise ValueError(f"{value!r} is outside of {self.lcd.rows} rows of {self.lcd.cols}")
        self._go(row, col)
        self._chip.show()

    def _send_control(self) -> None:
        on = op.LCD_DISPLAYON if self._enabled else 0
        self.command(op.LCD_DISPLAYCONTROL | on | _CURSORS[self._cursor])

    def _send_entry(self) -> None:
        self.command(op.LCD_ENTRYMODESET | _ALIGNMENTS[self._alignment] | _SHIFTS[self._shift])

    def _get_display_enabled(self) -> bool:
        return self._enabled

    def _set_display_enabled(self, value: bool) -> None:
        self._enabled = bool(value)
        self._send_control()

    def _get_cursor_mode(self) -> str:
        return self._cursor

    def _set_cursor_mode(self, value: str) -> None:
        self._cursor = _one_of("cursor_mode", value, list(_CURSORS))
        self._send_control()

    def _get_text_align_mode(self) -> str:
        return self._alignment

    def _set_text_align_mode(self, value: str) -> None:
        self._alignment = _one_of("text_align_mode", value, list(_ALIGNMENTS))
        self._send_entry()

    def _get_write_shift_mode(self) -> str:
        return self._shift

    def _set_write_shift_mode(self, value: str) -> None:
        self._shift = _one_of("write_shift_mode", value, list(_SHIFTS))
        self._send_entry()

    def _start_light(self, is_wired: bool, level: float) -> None:
        self._light = level if is_wired else None
        if is_wired:
            self._chip.light(level)

    def _get_backlight_enabled(self) -> float:
        """True or False; or from 0 to 1, where the backlight dims."""
        if self._light is None:
            raise ValueError("there is no backlight, since no pin_backlight was given")
        return self._light

    def _set_backlight_enabled(self, value: float) -> None:
        if self._light is None:
            raise ValueError("there is no backlight, since no pin_backlight was given")
        self._start_light(True, value)

    # Some programs call the methods behind these, so they have the names that RPLCD gives them.
    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)
    display_enabled = property(_get_display_enabled, _set_display_enabled)
    cursor_mode = property(_get_cursor_mode, _set_cursor_mode)
    text_align_mode = property(_get_text_align_mode, _set_text_align_mode)
    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode)
    backlight_enabled = property(_get_backlight_enabled, _set_backlight_enabled)
