# SPDX-License-Identifier: GPL-2.0
"""What the files that people paste beside their scripts have in common."""

from __future__ import annotations

from collections.abc import Iterable

from . import _find
from . import _instructions as op
from ._chip import ROW_STARTS


class Pasted:
    # Most of these files switch the backlight on again with every byte that they send.
    _relights = True

    def __init__(self, bus: int, address: int) -> None:
        self._chip = _find.start(bus, address)
        self.backlight(1)

    def _will_send(self) -> None:
        if self._relights and not self._lit:
            self.backlight(1)

    def _write_codes(self, codes: Iterable[int], line: int, pos: int = 0) -> None:
        self._will_send()
        if line in (1, 2, 3, 4):
            self._chip.go_to(ROW_STARTS[line - 1] + pos)
        self._chip.put_codes(codes)
        self._chip.show()

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        self._write_codes(map(ord, string), line, pos)

    lcd_display_string_pos = lcd_display_string

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        self._will_send()
        self._chip.send(cmd, mode & 1)

    def lcd_write_char(self, charvalue: int, mode: int = 1) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_clear(self) -> None:
        self.lcd_write(op.LCD_CLEARDISPLAY)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        self._will_send()
        self._chip.instruction(op.LCD_SETCGRAMADDR)
        self._chip.put_codes(row for glyph in fontdata for row in glyph)
        self._chip.show()

    def backlight(self, state: int | str) -> None:
        """1 or 0. Some copies take 'on' and 'off'."""
        state = state.lower() if isinstance(state, str) else state
        if state in (0, 1, "off", "on"):
            self._lit: bool = state in (1, "on")
            self._chip.light(self._lit)

    lcd_backlight = backlight
