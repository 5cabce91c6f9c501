# SPDX-License-Identifier: GPL-2.0
"""In place of LCD1602.py: SunFounder's functions, and Freenove's class."""

from __future__ import annotations

import sys

from . import _find
from . import _instructions as op
from ._chip import ROW_STARTS, Chip


class CharLCD1602:
    def __init__(self) -> None:
        self._started: Chip | None = None

    def init_lcd(self, addr: int | None = None, bl: int = 1) -> bool:
        try:
            self._started = _find.start(1, addr or 0x27)
            self._wanted = bl == 1
            self.openlight()
        except OSError as error:
            # Few scripts look at the result.
            print(f"gpiolcd: {error}", file=sys.stderr)
            return False
        return True

    def _chip(self, sends: bool = True) -> Chip:
        """As in the library, init()'s bl takes effect only with the next byte that is sent."""
        if not self._started:
            raise OSError("there is no display, since init() was not called or has failed")
        if sends and self._lit != self._wanted:
            self._started.light(self._wanted)
            self._lit: bool = self._wanted
        return self._started

    def openlight(self) -> None:
        self._chip(sends=False).light(1)
        self._lit = True

    def send_command(self, comm: int) -> None:
        self._chip().send(comm)

    def send_data(self, data: int) -> None:
        self._chip().send(data, True)

    def clear(self) -> None:
        self.send_command(op.LCD_CLEARDISPLAY)

    def write(self, x: int, y: int, str: str) -> None:
        chip = self._chip()
        chip.go_to(ROW_STARTS[y > 0] + min(max(x, 0), 15))
        chip.put_codes(map(ord, str))
        chip.show()

    def display_num(self, x: int, y: int, num: int) -> None:
        self.send_command(op.LCD_SETDDRAMADDR + ROW_STARTS[1] * y + x)
        self.send_data(num)


_only = CharLCD1602()
init = _only.init_lcd
openlight = _only.openlight
send_command = _only.send_command
send_data = _only.send_data
clear = _only.clear
write = _only.write
